/* The logic that every bus cycle goes through, inline for edge.h and step.c. */
#pragma once
#include "models/boards/mpz80/board.h"
#include "models/hints.h"

enum {
    PHI = CYCLE(HC_S100_PHI),
    CLOCK_OUT = CYCLE(HC_S100_CLOCK_OUT),
    PSYNC = CYCLE(HC_S100_PSYNC),
    PSTVAL_N = CYCLE(HC_S100_PSTVAL_N),
    PDBIN = CYCLE(HC_S100_PDBIN),
    PWR_N = CYCLE(HC_S100_PWR_N),
    PHLDA = CYCLE(HC_S100_PHLDA),
    MWRT = CYCLE(HC_S100_MWRT),
    SOUT = CYCLE(HC_S100_SOUT),
    SINTA = CYCLE(HC_S100_SINTA),
    STATUS = CYCLE(HC_S100_STATUS | HC_S100_SXTRQ_N),
    SYNC_ENBL = PSYNC, /* in hc_mpz80.cycle, where it still lacks the clock */
};

enum { A23_0 = 0xffffff, A19_12 = 0xff000, A15_8 = 0xff00 };
enum { HALT_OPCODE = 0x76, FORCED_ADDRESS = 0x3f0 };

/* 6C and 12A, under LOCAL STB. */
HC_INLINE uint64_t selected_device(const hc_mpz80 *board) {
    const unsigned addr = board->addr;
    if (addr & 0x800)
        return addr & 0x400 ? FPP_N : ROM_N;
    if (!(addr & 0x400))
        return RAM_N;
    if (addr & 0x200)
        return addr & 1 ? WM1_N : WM0_N;
    return (board->z80 & HC_Z80_WR_N ? TRAP_ADDR_N : NET(DISP_SEG)) << (addr & 3);
}

/* 1A, while TRAP and DELAY leave it enabled. */
HC_INLINE bool forbidden(const hc_mpz80 *board, uint64_t nets) {
    if (HC_SELDOM(!(nets & SEL_MEM)))
        return board->mask & IO_ENBL_N;
    switch (board->attributes & (R9 | R8)) {
    case R9 | R8: return false;
    case R9: return board->access && !(nets & MM1);
    case R8: return board->z80 & HC_Z80_RD_N;
    default: return true;
    }
}

HC_INLINE void read_attributes(hc_mpz80 *board, bool local) {
    board->ma = hc_mpz80_entry(board, local);
    board->attributes = hc_93l422_read(&board->map_attr, board->ma);
}

/* From the CPU's pins to the selects, NULL BUS and 15A. */
HC_INLINE void decode(hc_mpz80 *board) {
    const uint64_t z80 = board->z80;
    const bool local = hc_mpz80_local(board);
    uint64_t nets = (board->nets & ~(LOCAL | NULL_BUS_N)) | SELECTS_N;
    read_attributes(board, local);
    if (local) {
        nets |= LOCAL;
        if (!(z80 & HC_Z80_WR_N) || (!(z80 & HC_Z80_RD_N) && (nets & XCHG_N))) { /* 3A, 4A */
            nets ^= selected_device(board);
            if (!(z80 & HC_Z80_WR_N) || (~nets & (WM0_N | WM1_N)))
                board->care |= CARE_STORING;
            if (HC_SELDOM(!(nets & WM1_N)))
                board->attributes = board->floating_attributes;
        }
    }
    board->fault = (nets & (TRAP | DELAY_N)) == DELAY_N && forbidden(board, nets);
    const bool null_bus_n = !local && !board->fault && !(nets & TRAP_VOID); /* 8D */
    board->cycle = board->cycles[null_bus_n][(uint8_t)(z80 >> HC_Z80_M1_SHIFT)];
    board->nets = null_bus_n ? nets | NULL_BUS_N : nets;
}

/* The inputs of 7C, 10D and 10C. */
HC_INLINE uint32_t mapped_address(const hc_mpz80 *board) {
    const uint32_t bank = hc_field(board->nets, HC_MPZ80_T_SHIFT + 4, 4);
    const uint32_t page = (uint32_t)hc_93l422_read(&board->map_high, board->ma) << 4 |
                          hc_93l422_read(&board->map_low, board->ma);
    return (bank << 8 | page) << 12 | (board->addr & 0xfffU);
}

HC_INLINE void hold_address(hc_mpz80 *board) {
    board->held_address = mapped_address(board);
    board->held_unknown = board->addr_unknown;
    if (HC_SELDOM(!(board->nets & WM0_N))) {
        board->held_address &= ~(uint32_t)A19_12;
        board->held_address |= (uint32_t)board->floating_page << 12;
        board->held_unknown |= A19_12;
    }
}

/* Sheet 2. This spoils DO, so drive_data must follow. */
HC_INLINE void drive_address(hc_mpz80 *board) {
    const bool held = board->m1_delays & STADR;
    if (!(board->nets & NULL_BUS_N)) {
        board->bus.address = board->bus_floating.address = A23_0;
        board->bus_unknown.address = 0;
        return;
    }
    uint32_t address = held ? board->held_address : mapped_address(board);
    if (HC_SELDOM(!(board->nets & SEL_MEM))) { /* 11C, 11D */
        const uint32_t port = board->mask & ZIO_MODE_N ? (uint32_t)board->addr << 8 : board->addr;
        address = (address & ~(uint32_t)A15_8) | (port & A15_8);
    }
    board->bus.address = address;
    board->bus_floating.address = 0;
    board->bus_unknown.address = held ? board->held_unknown : board->addr_unknown;
}

/* Sheet 4: the status latch 14A, the pSYNC latch 4C, the strobes, and MWRITE. */
HC_INLINE void drive_controls(hc_mpz80 *board) {
    const unsigned cycle = board->cycle;
    unsigned controls = board->bus.controls;
    if (board->nets & STB_ENBL) {
        controls &= STATUS | PHI | CLOCK_OUT;
        controls |= PSTVAL_N | (cycle & (PDBIN | PWR_N | PHLDA));
        if (!(controls & (PWR_N | SOUT)))
            controls |= MWRT;
    } else {
        controls &= PHI | CLOCK_OUT | PSYNC | PSTVAL_N;
        controls |= PWR_N | (cycle & (STATUS | PHLDA));
        if (controls & PHI)
            controls |= cycle & SYNC_ENBL;
    }
    board->bus.controls = (uint16_t)controls;
}

/* 17C, with 16C and 15C before its address pins. */
HC_INLINE uint8_t read_eprom(const hc_mpz80 *board, uint64_t nets) {
    const bool forced = ~nets & (LOCAL | XCHG_N);
    const unsigned address = forced ? FORCED_ADDRESS + (unsigned)board->step : board->addr & 0x3ffU;
    return board->eprom[nets & TRAP_RESET_N ? address + 0x400 : address];
}

HC_INLINE void put_data(hc_mpz80 *board, uint8_t value, uint8_t unknown) {
    board->bus.data = board->bus.ld = board->cpu_in.data = value;
    board->bus_unknown.data = board->bus_unknown.ld = board->cpu_in_unknown.data = unknown;
}

HC_INLINE void drive_data(hc_mpz80 *board) {
    const uint8_t di = hc_s100_di(board->inputs);
    const bool trap_halt = HC_SELDOM(di == HALT_OPCODE) && (board->nets & MM1) &&
                           (board->mask & HALT_ENBL_N); /* 8D, 9D */
    board->nets = hc_mpz80_with(board->nets, TRAP_HALT_N, !trap_halt);
    if (!(board->z80_floating & HC_BIT(HC_Z80_DO_SHIFT))) {
        put_data(board, hc_z80_do(board->z80), 0);
        board->cpu_in_unknown.data = 0xff;
    } else if ((board->bus.controls & PDBIN) && !trap_halt) { /* 14D */
        put_data(board, di, 0);
    } else if (!(board->z80 & HC_Z80_RD_N) && (trap_halt || !(board->nets & NULL_BUS_N))) {
        hc_mpz80_read_locally(board);
    } else {
        put_data(board, board->floating_data, 0xff);
    }
}

/* Then none of the traps that wait for the end of a fetch is asked for, whatever else is masked. */
HC_INLINE bool is_undisturbed(const hc_mpz80 *board) {
    return (board->inputs | HC_S100_DI) == UINT64_MAX && !board->nmi_latch &&
           (board->mask & RUN_ENBL) && (board->nets & TRAP_HALT_N);
}

/* 5C's two outputs, and the flip-flops that they clock. */
HC_INLINE void follow_mm1(hc_mpz80 *board) {
    const bool m1_n = board->z80 & HC_Z80_M1_N;
    const uint8_t outputs = HC_SELDOM(board->care & CARE_PAL)
                                ? hc_mpz80_settle_pal(board, m1_n)
                                : board->pal_table[m1_n][hc_mpz80_pal_key(board)];
    const unsigned rose = outputs & ~(unsigned)board->pal_outputs;
    const uint64_t traps = board->nets & (DELAY_N | PRE_TRAP | TRAP);
    board->pal_outputs = outputs;
    board->nets = hc_mpz80_with(board->nets, MM1, outputs & PAL_MM1);
    if (rose & PAL_MM1_N) {
        board->access = board->attributes & R8;
        if ((traps & ~TRAP) == DELAY_N && HC_SELDOM(!is_undisturbed(board)))
            hc_mpz80_look_for_traps(board);
    }
    if (HC_SELDOM(traps == (DELAY_N | PRE_TRAP)) && (rose & PAL_MM1))
        hc_mpz80_take_trap(board);
}

/* 3C. With its set and clear both on, SEL MEM is high. */
HC_INLINE void follow_sel_mem(hc_mpz80 *board) {
    const bool m1a = board->m1_delays & M1A;
    board->io_seen = !(board->z80 & HC_Z80_IORQ_N) || (board->io_seen && !m1a);
    board->nets = hc_mpz80_with(board->nets, SEL_MEM, m1a || !board->io_seen);
}
