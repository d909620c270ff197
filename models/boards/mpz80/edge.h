/* One row of the MPZ80, in the four steps of its page's "Order within a row". The usual events
 * work out only the nets that they can change; every other one ends in hc_mpz80_settle. It is a
 * header so that the rig can inline a whole row; only the rig and step.c include it. */
#pragma once
#include "models/boards/mpz80/logic.h"

#define OTHER_INPUTS                                                                               \
    (HC_S100_RESET_N | HC_S100_POC_N | HC_S100_XRDY | HC_S100_PRDY | HC_S100_INT_N |               \
     HC_S100_NMI_N | HC_S100_HOLD_N | HC_S100_DISABLES | HC_MPZ80_STOP_N | HC_MPZ80_DIAG_N)

HC_INLINE void hc_mpz80_take_inputs(void *state, uint64_t inputs) {
    hc_mpz80 *board = state;
    const uint64_t moved = inputs ^ board->inputs;
    if (!moved)
        return;
    board->inputs = inputs;
    if (HC_SELDOM(moved & OTHER_INPUTS))
        hc_mpz80_other_inputs_move(board, moved);
    else if ((board->bus.controls & PDBIN) || (board->nets & MM1))
        drive_data(board);
}

/* 1C's half that delays M1. True if the address latches have opened. */
HC_INLINE bool delay_m1(hc_mpz80 *board) {
    const unsigned before = board->m1_delays;
    if (board->z80 & HC_Z80_M1_N) {
        if (!before)
            return false;
        board->m1_delays = before << 1 & STADR;
    } else {
        board->m1_delays = (before << 1 & STADR) | M1A;
    }
    if (before == M1A)
        hold_address(board);
    board->cpu_in.requests = hc_mpz80_with_m1_wait(board);
    return before == STADR;
}

/* True if the address latches have opened. */
HC_INLINE bool clock_rises(hc_mpz80 *board) {
    const bool latches_open = delay_m1(board);
    board->bus.controls ^= PHI | CLOCK_OUT;
    board->sync_q = board->cycle & SYNC_ENBL;
    if (board->sync_q && !(board->nets & STB_ENBL)) {
        board->bus.controls &= (uint16_t)~PSTVAL_N;
        if (HC_SELDOM(board->fault || ((board->attributes & R10) && !(board->nets & PRE_TRAP))))
            hc_mpz80_stval_finds_trap(board);
    }
    if (HC_SELDOM(board->care)) {
        if ((board->care & CARE_FPP) && (board->bus.controls & CLOCK_OUT))
            hc_mpz80_clock_fpp(board);
        if (board->care & CARE_INIT_OR_IO)
            hc_mpz80_leave_init_or_io(board);
    }
    return latches_open;
}

/* 3C, and 12B, which it clocks. True if STB ENBL has changed. */
HC_INLINE bool clock_falls(hc_mpz80 *board) {
    const bool was_strobing = board->nets & STB_ENBL;
    board->bus.controls |= PHI;
    if (board->sync_q && !was_strobing) {
        board->nets |= STB_ENBL;
        board->bus.controls |= PSTVAL_N;
        board->history = (uint8_t)((board->addr >> 8 & 0xf0) | board->history >> 4);
        if (HC_SELDOM((board->nets & (DELAY_N | PRE_TRAP)) == PRE_TRAP))
            hc_mpz80_follow_hit(board);
    } else if (!board->sync_q) {
        board->nets &= ~STB_ENBL;
        board->bus.controls |= board->cycle & SYNC_ENBL;
    }
    if (HC_SELDOM(hc_mpz80_in_init(board)))
        hc_mpz80_settle(board);
    return board->sync_q != was_strobing;
}

/* What M1 clocks: 5C and the delay counter. True if DELAY ends. */
HC_INLINE bool m1_moves(hc_mpz80 *board) {
    if (board->z80 & HC_Z80_M1_N) {
        const uint8_t ld = hc_mpz80_ld(board);
        if (board->pal_clocks[ld].key == hc_mpz80_pal_key(board))
            board->pal.registers = board->pal_clocks[ld].registers;
        else
            hc_mpz80_clock_pal(board);
        follow_mm1(board);
        return false;
    }
    follow_mm1(board);
    return HC_SELDOM(!(board->nets & DELAY_N)) && ++board->delay_count == DELAY_END;
}

/* Most moves of the CPU leave a memory cycle on the bus, in a segment where nothing can be
 * forbidden. Then no select and no trap net changes. False if this is not such a move. */
HC_INLINE bool stay_on_bus(hc_mpz80 *board, bool address_moved) {
    const uint64_t on_bus = NULL_BUS_N | SEL_MEM | XCHG_N;
    if ((board->nets & on_bus) != on_bus)
        return false;
    if (address_moved)
        read_attributes(board, false);
    if (!board->ma || ((~board->attributes & (R9 | R8)) && !(board->nets & TRAP)))
        return false;
    board->cycle = board->cycles[true][(uint8_t)(board->z80 >> HC_Z80_M1_SHIFT)];
    return true;
}

/* False if a register or the Am9512 is, or was, selected. */
HC_INLINE bool decode_plainly(hc_mpz80 *board) {
    const uint64_t before = board->nets;
    decode(board);
    if (!HC_SELDOM(~(before & board->nets) & (TASK_N | MASK_N | FPP_N)))
        return true;
    board->nets = before;
    return false;
}

HC_INLINE void cpu_moves(hc_mpz80 *board, uint64_t z80, uint64_t floating, bool latches_open) {
    const uint64_t moved = z80 ^ board->z80;
    const uint16_t cycle = board->cycle;
    bool unusual = (floating | board->z80_floating) & HC_Z80_A;
    board->z80 = z80;
    board->z80_floating = floating;
    board->addr = hc_z80_a(z80);

    if (HC_SELDOM(unusual) || HC_SELDOM(moved & HC_Z80_IORQ_N) ||
        HC_SELDOM(!(board->bus.controls & PSTVAL_N))) {
        hc_mpz80_follow_addr(board);
        unusual = true;
    }
    if (HC_SELDOM(!(board->nets & XCHG_N)) && (moved & z80 & HC_Z80_RD_N)) /* 15B */
        unusual |= ++board->step == STEP_END;
    if (moved & HC_Z80_M1_N)
        unusual |= m1_moves(board);

    if (HC_MOSTLY(!unusual && stay_on_bus(board, moved & HC_Z80_A))) {
        if (latches_open || (moved & HC_Z80_A))
            drive_address(board);
    } else if (!unusual && decode_plainly(board)) {
        drive_address(board);
    } else {
        hc_mpz80_settle(board);
        return;
    }
    drive_controls(board);
    drive_data(board);
    if (HC_SELDOM((cycle | board->cycle) & SINTA))
        hc_mpz80_follow_requests(board);
}

HC_INLINE void write_row(const hc_mpz80 *restrict board, hc_row *restrict row, uint64_t clock) {
    row->value[HC_WORD_CPU] = clock | board->z80 | board->cpu_in.word;
    row->value[HC_WORD_OUT] = board->bus.word;
    row->value[HC_WORD_NET] = board->nets;
    row->floating[HC_WORD_CPU] = board->z80_floating;
    row->floating[HC_WORD_OUT] = board->bus_floating.word;
    row->floating[HC_WORD_NET] = 0;
    row->unknown[HC_WORD_CPU] = board->cpu_in_unknown.word;
    row->unknown[HC_WORD_OUT] = board->bus_unknown.word;
    row->unknown[HC_WORD_NET] = 0;
}

HC_INLINE void finish(hc_mpz80 *board, hc_row *row, uint64_t clock) {
    if (HC_SELDOM(board->care))
        hc_mpz80_finish_with_care(board, row);
    else
        write_row(board, row, clock);
}

HC_INLINE bool cpu_has_moved(const hc_mpz80 *board, const uint64_t *z80, const uint64_t *floating) {
    return *z80 != board->z80 || HC_SELDOM(*floating != board->z80_floating);
}

HC_INLINE void rising_row(hc_mpz80 *board, hc_row *row, const uint64_t *z80,
                          const uint64_t *floating) {
    const bool latches_open = clock_rises(board);
    if (latches_open || cpu_has_moved(board, z80, floating))
        cpu_moves(board, *z80, *floating, latches_open);
    finish(board, row, HC_CLK);
}

HC_INLINE void falling_row(hc_mpz80 *board, hc_row *row, const uint64_t *z80,
                           const uint64_t *floating) {
    const bool stb_enbl_moved = clock_falls(board);
    if (cpu_has_moved(board, z80, floating)) {
        cpu_moves(board, *z80, *floating, false);
    } else if (stb_enbl_moved) {
        drive_controls(board);
        drive_data(board);
    }
    finish(board, row, 0);
}

HC_INLINE void hc_mpz80_edge(void *state, hc_row *row, bool rising) {
    hc_mpz80 *board = state;
    hc_z80_next_edge(&board->cpu, board->cpu_in.word);
    if (rising)
        rising_row(board, row, &board->cpu.out, &board->cpu.floating);
    else
        falling_row(board, row, &board->cpu.out, &board->cpu.floating);
}
