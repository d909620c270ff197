/* The fast side of the board: what may change at every edge. It is a header so that the rig can
 * inline a whole row; only the rig and step.c include it. */
#pragma once
#include "models/boards/map80/board.h"
#include "models/hints.h"

#define RAM_ADDRESS HC_FIELD(HC_MAP80_RAM_A, 8)

typedef struct {
    uint64_t socket, nets, out;
} settled;

HC_INLINE const hc_map80_slot *slot_of(const hc_map80 *board, uint64_t cpu) {
    return &board->slots[hc_z80_a(cpu) >> 12];
}

HC_INLINE const hc_map80_controls *controls_of(const hc_map80 *board, uint64_t cpu) {
    return &board->by_controls[(uint8_t)(cpu >> HC_Z80_M1_SHIFT)];
}

HC_INLINE void drive_data(settled *now, uint8_t byte) {
    now->socket &= (uint64_t)byte << HC_Z80_DI_SHIFT | ~HC_Z80_DI;
}

HC_INLINE void turn_buffer_inward(const hc_map80 *board, settled *now) {
    now->nets |= HC_MAP80(INWARD);
    now->socket &= board->inputs | ~HC_Z80_DI;
}

HC_INLINE unsigned prom_address(const hc_map80 *board, uint64_t cpu) {
    unsigned port = hc_z80_a(cpu) & 0xff;
    return (port & 1) | (port >> 1 & 0x7e) | (cpu & HC_Z80_M1_N ? HC_MAP80_PROM_M1_N : 0) |
           board->claimed;
}

HC_INLINE void settle_ports(const hc_map80 *board, uint64_t cpu, settled *now) {
    now->nets &= hc_prom_read(board->prom, prom_address(board, cpu), 0).value | ~HC_MAP80_SELECTS;
    if (!(now->nets & HC_MAP80(KBD_N)) && !(cpu & HC_Z80_RD_N))
        drive_data(now, (uint8_t)(board->inputs >> HC_MAP80_KBD) &
                            (board->settings[HC_MAP80_LK2] ? 0x7f : 0xff));
    if (now->nets & HC_MAP80(LOCAL_N) && ~cpu & (HC_Z80_RD_N | HC_Z80_M1_N))
        turn_buffer_inward(board, now);
}

HC_INLINE void settle_memory_read(const hc_map80 *board, uint64_t cpu, settled *now) {
    const hc_map80_slot *slot = slot_of(board, cpu);
    if (slot->eprom) {
        now->nets &= ~HC_MAP80(EPROM_N);
        now->out &= ~HC_MAP80(RAMDIS_OUT_N);
        drive_data(now, board->eprom[hc_z80_a(cpu) % HC_MAP80_EPROM_SIZE]);
    } else if (!slot->match || !(board->inputs & HC_MAP80(RAMDIS_N))) {
        turn_buffer_inward(board, now);
    } else if (!(now->nets & HC_MAP80(CAS_N))) {
        now->nets |= HC_MAP80(RAM_OE);
        drive_data(now, board->ram_out);
    }
}

/* All logic between the flip-flops, under these outputs of the Z80. */
HC_INLINE void settle(hc_map80 *board, uint64_t cpu) {
    const hc_map80_controls *controls = controls_of(board, cpu);
    const hc_map80_slot *slot = slot_of(board, cpu);
    unsigned offset = hc_z80_a(cpu) & 0xfff;
    settled now = {
        .socket = cpu | board->requests,
        .nets = controls->nets | board->slow_nets,
        .out = (cpu & (HC_Z80_DO | HC_Z80_CONTROLS)) | offset | slot->out | board->slow_out,
    };
    if (controls->cycle & HC_MAP80_ACCESS && board->column) {
        now.nets &= slot->match ? ~(HC_MAP80(MUX) | HC_MAP80(CAS_N)) : ~HC_MAP80(MUX);
        now.nets |= (uint64_t)(slot->ram | offset) << 8 & RAM_ADDRESS;
    } else {
        now.nets |= cpu & RAM_ADDRESS;
    }
    if (controls->cycle & HC_MAP80_MEMORY_READ)
        settle_memory_read(board, cpu, &now);
    if (HC_SELDOM(controls->cycle & HC_MAP80_IO))
        settle_ports(board, cpu, &now);
    board->socket = now.socket;
    board->nets = now.nets;
    board->out = now.out | controls->floating;
    board->floating = controls->floating;
    board->cycle = controls->cycle;
    board->z80 = cpu;
}

/* "Memory section". The 74LS608 gives /RAS to every cycle; IC14 gates only /CAS. True if the
 * multiplexer has switched. */
HC_INLINE bool clock_ram(hc_map80 *board, bool rising) {
    uint64_t found = board->socket;
    bool mreq = !(found & HC_Z80_MREQ_N);
    if (mreq && !board->had_mreq)
        hc_dram_open_row(&board->rows, board->ram, &board->dram, (uint8_t)hc_z80_a(found),
                         board->half);
    board->had_mreq = mreq;
    bool access = board->cycle & HC_MAP80_ACCESS;
    if (!rising || access == board->column)
        return false;
    if (access && slot_of(board, found)->match) {
        uint8_t *cell = &board->ram[slot_of(board, found)->ram | (hc_z80_a(found) & 0xfff)];
        if (found & HC_Z80_RD_N)
            *cell = hc_z80_do(found);
        else
            board->ram_out = *cell;
    }
    board->column = access;
    return true;
}

/* With no I/O and nothing in the chain, the bus is nothing to the chips but for M1, which holds
 * back new requests, and the PIO rests. False if all three have rested. */
HC_INLINE bool clock_chips(hc_map80 *board) {
    uint64_t found = board->socket;
    if (HC_SELDOM(board->attentive || board->cycle & (HC_MAP80_IO | HC_MAP80_BARE_M1) ||
                  board->decoder.strobes == HC_ZILOG_SAW_M1)) {
        hc_map80_clock_chips(board);
        return true;
    }
    hc_zilog_decode(&board->decoder,
                    found & (found >> (HC_Z80_DO_SHIFT - HC_Z80_DI_SHIFT) | ~HC_Z80_DI));
    const hc_map80_linked *clocks = hc_map80_clocks(board);
    uint64_t m1_n = found & HC_ZILOG_M1_N;
    bool woke = hc_z80sio_rise(&board->sio, board->sio_in | clocks->sio | m1_n);
    woke |= hc_z80ctc_rise(&board->ctc, board->ctc_in | clocks->ctc | m1_n);
    if (HC_MOSTLY(!woke))
        return false;
    const hc_zilog_part *sio = &board->sio.part, *ctc = &board->ctc.part;
    if (sio->out != board->sio_seen || sio->pending || ctc->pending)
        hc_map80_settle_slow(board);
    else if (ctc->out != board->ctc_seen)
        hc_map80_follow_ctc(board);
    return true;
}

HC_INLINE void finish_row(hc_map80 *board, hc_row *row, uint64_t cpu, uint64_t clock) {
    bool moved = clock_ram(board, clock);
    if (clock && clock_chips(board))
        moved = true;
    if (HC_SELDOM(board->cycle & HC_MAP80_IO) && cpu & ~board->socket & HC_Z80_WR_N)
        hc_map80_end_output(board);
    if (HC_SELDOM(board->unsettled)) {
        hc_map80_clock_slow(board, clock, cpu);
        moved = true;
    }
    if (moved || cpu != board->z80)
        settle(board, cpu);
    board->phase += board->phase_step;
    board->half++;

    row->value[HC_WORD_CPU] = board->socket | clock;
    row->value[HC_WORD_OUT] = board->out | hc_map80_clocks(board)->out;
    row->value[HC_WORD_NET] = board->nets;
    row->floating[HC_WORD_OUT] = board->floating;
    row->floating[HC_WORD_NET] = board->floating_nets;
    row->unknown[HC_WORD_CPU] = row->unknown[HC_WORD_OUT] = row->unknown[HC_WORD_NET] = 0;
}

HC_INLINE void hc_map80_take_inputs(void *state, uint64_t inputs) {
    hc_map80 *board = state;
    if (inputs != board->inputs)
        hc_map80_apply_inputs(board, inputs);
}

HC_INLINE void hc_map80_edge(void *state, hc_row *row, bool rising) {
    hc_map80 *board = state;
    uint64_t cpu = hc_z80_next_edge(&board->cpu, board->socket);
    row->floating[HC_WORD_CPU] = board->cpu.floating;
    finish_row(board, row, cpu, rising);
}
