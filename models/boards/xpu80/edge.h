/* One row of the XPU-80: the MMU, the data paths and the bus cycle. It is a header so that the rig
 * can inline a whole row; only the rig and step.c include it. */
#pragma once
#include "models/boards/xpu80/board.h"
#include "models/hints.h"

enum {
    OFFSET = 0x0fff,
    WINDOW_LINES = 0x0ff0,
    LOAD_WINDOW_AT = 0x0ff0,
    CONTROL_WINDOW_AT = 0x0fe0
};

/* Section 2.14.1. */
HC_INLINE void translate(hc_xpu80 *board, uint64_t z80) {
    const uint16_t address = hc_z80_a(z80);
    const uint8_t *entry = &board->mmu[(address >> 8 & 0xf0) + 2 * board->space];
    const uint8_t attributes = board->attributes = entry[0];
    if (z80 & HC_Z80_RFSH_N)
        board->address = (uint32_t)entry[1] << 12 | (address & OFFSET);
    const unsigned protection = attributes & (READ_PROTECT | DIRTY | IO_PROTECT | WRITE_PROTECT);
    board->key = (uint16_t)(board->steady_key | protection * KEY_D0);
    board->target = board->eprom_on || attributes & EPROM_PAGE ? EPROM : BUS;
    board->alerts = board->steady_alerts;
    board->odd_reads = board->steady_odd_reads;
    if (HC_SELDOM(board->led != !!(attributes & LED_ON)))
        board->alerts |= CYCLE;
    if (HC_SELDOM((address & OFFSET) >= CONTROL_WINDOW_AT || board->call))
        hc_xpu80_choose_device(board, address);
}

HC_INLINE uint8_t read_memory_or_port(const hc_xpu80 *board) {
    if (board->target == EPROM && board->moment.flags & MEM)
        return board->eprom[hc_z80_a(board->z80) & board->eprom_lines];
    return hc_s100_di(board->inputs);
}

HC_INLINE void drive_cpu(hc_xpu80 *board) {
    const unsigned flags = board->moment.flags;
    uint64_t data = 0xff;
    if (flags & TAKES_DATA) {
        if (HC_SELDOM(flags & board->odd_reads))
            data = hc_xpu80_read_elsewhere(board);
        else
            data = read_memory_or_port(board);
    }
    board->cpu_inputs = board->steady_cpu_inputs | data << HC_Z80_DI_SHIFT;
    if (HC_SELDOM(board->moment.waiting & board->software_waits))
        board->cpu_inputs &= ~HC_Z80_WAIT_N;
}

/* Section 2.11.1. */
HC_INLINE void drive_data(hc_xpu80 *board, uint8_t data) {
    board->data_out =
        (uint64_t)data << HC_S100_DO_SHIFT | (__builtin_parity(data) ? 0 : HC_S100_PARITY_OUT);
}

HC_INLINE void follow_buses(hc_xpu80 *board) {
    const uint64_t z80 = board->z80, place = z80 & (HC_Z80_A | HC_Z80_RFSH_N);
    if (place != board->translated) {
        board->translated = place;
        translate(board, z80);
    }
    if (hc_z80_do(z80) != hc_s100_do(board->data_out))
        drive_data(board, hc_z80_do(z80));
}

HC_INLINE void follow_cycle(hc_xpu80 *board) {
    board->moment = board->moments[(uint8_t)(board->z80 >> HC_Z80_M1_SHIFT)][board->age];
    const unsigned flags = board->moment.flags;
    const uint16_t u14 = board->u14_table[board->key | (flags & (MEM | IO | RD))];

    uint64_t bus = (uint64_t)board->moment.bus << 32;
    if (flags & BEGUN)
        board->held_status = bus & HELD_STATUS;
    board->nets = board->steady_nets;
    if (HC_SELDOM(u14)) {
        board->moment.flags |= u14;
        board->nets ^= u14 & VIOLATION;
        if (u14 & INHIBIT)
            bus = (bus | HC_S100_PWR_N) & ~HC_S100_MWRT;
    }
    board->bus = bus | board->held_status | board->address;
    drive_cpu(board);
}

HC_INLINE void hc_xpu80_take_inputs(void *state, uint64_t inputs) {
    hc_xpu80 *board = state;
    const uint64_t changes = inputs ^ board->inputs;
    if (!changes)
        return;
    board->inputs = inputs;
    if (HC_SELDOM(changes & ~HC_S100_DI)) {
        hc_xpu80_stir(board);
        hc_xpu80_settle(board);
    } else if (hc_xpu80_is_bus_read(board)) {
        board->cpu_inputs ^= (uint64_t)hc_s100_di(changes) << HC_Z80_DI_SHIFT;
    }
}

/* True if control.c has run. */
HC_INLINE bool clock_flip_flops(hc_xpu80 *board, bool rising) {
    const uint16_t flags = board->moment.flags;
    if (flags & LATE && !board->error) {
        board->status.bus = board->bus;
        board->status.inputs = board->inputs;
        board->status.service = board->service;
        board->status.parity_error = board->status.bus_error = false;
    }
    board->age = board->moment.next_age;
    board->divider = board->divider_next[board->divider];
    const bool alerted = HC_SELDOM(--board->until_flip == 0 || flags & board->alerts);
    if (alerted)
        hc_xpu80_clock_controls(board, rising);
    board->flags_before = flags;
    return alerted;
}

HC_INLINE void write_row(const hc_xpu80 *restrict board, hc_row *restrict row, uint64_t clock) {
    const uint8_t data = hc_z80_do(board->z80);
    const uint64_t bus = board->bus | board->data_out | board->divider_bus[board->divider] |
                         (clock ^ 1) << HC_S100_PHI_SHIFT;
    row->value[HC_WORD_CPU] = clock | board->z80 | board->cpu_inputs;
    row->value[HC_WORD_OUT] = (bus & board->may_be_high) | board->steady_high;
    row->value[HC_WORD_NET] = board->nets | (uint64_t)(data & hc_z80_di(board->cpu_inputs))
                                                << HC_XPU80_PANEL_DO_SHIFT;
    row->floating[HC_WORD_OUT] = board->disabled | (board->bus & HC_S100_PARITY_OUT);
    row->floating[HC_WORD_NET] = board->nets_floating;
    row->unknown[HC_WORD_OUT] = row->unknown[HC_WORD_NET] = 0;
}

HC_INLINE void hc_xpu80_edge(void *state, hc_row *row, bool rising) {
    hc_xpu80 *board = state;
    hc_z80_next_edge(&board->cpu, board->cpu_inputs);
    const bool moved = clock_flip_flops(board, rising) || board->z80 != board->cpu.out;
    if (moved) {
        board->z80 = board->cpu.out;
        follow_buses(board);
    }
    if (moved || board->moment.flags & CYCLE) /* outside a cycle, no moment depends on its age */
        follow_cycle(board);
    write_row(board, row, rising);
    row->floating[HC_WORD_CPU] = board->cpu.floating;
    row->unknown[HC_WORD_CPU] = 0;
}
