/* The fast side of the board: what may change at every edge. It is a header so that the rig can
 * inline a whole row; only the rig and step.c include it. */
#pragma once
#include "models/boards/z64/board.h"
#include "models/hints.h"

#define RAS_LINES HC_FIELD(HC_Z64_RAS_N, HC_Z64_BANKS)
#define RAM_OUTPUTS HC_FIELD(HC_Z64_RAM_OE, HC_Z64_BANKS)

HC_INLINE const hc_z64_logic *settle_logic(hc_z64 *board, uint64_t cpu) {
    uint64_t levels = (cpu & HC_Z64_DECODED_PINS) | board->lines.levels;
    /* Any odd constant that mixes well would do. */
    hc_z64_logic *logic =
        &board->kept[levels * UINT64_C(0xbf58476d1ce4e5b9) >> (64 - HC_Z64_KEPT_BITS)];
    if (HC_SELDOM(logic->levels != levels))
        *logic = hc_z64_evaluate(board, levels);
    return logic;
}

/* Everything that drives the data bus, but for the Z80. */
HC_INLINE uint8_t board_data(const hc_z64 *board, uint64_t cpu, uint64_t nets) {
    uint8_t data = board->ram_byte;
    if (!(nets & HC_BIT(HC_Z64_PROM_N)))
        data &= board->eprom[hc_z80_a(cpu) & board->eprom_mask];
    if (hc_z64_inward(nets, HC_Z64_R4_CS_N))
        data &= board->lines.di;
    if (nets & HC_BIT(HC_Z64_INTA))
        data &= board->lines.encoder;
    return data;
}

HC_INLINE uint64_t cpu_inputs(const hc_z64 *board, uint64_t cpu, uint64_t nets) {
    uint64_t inputs = board->lines.requests | (uint64_t)board_data(board, cpu, nets)
                                                  << HC_Z80_DI_SHIFT;
    if (nets & HC_BIT(HC_Z64_WAIT) && board->out_flops & HC_BIT(HC_Z64_SYNC))
        inputs &= ~HC_Z80_WAIT_N;
    return inputs;
}

/* II:2-2. T2 switches the multiplexers, and that clocks RSTA into R1, whose output is /CAS. */
HC_INLINE void clock_mux_and_cas(hc_z64 *board, bool rising, bool access) {
    const uint64_t mux = HC_BIT(HC_Z64_MUX), cas_n = HC_BIT(HC_Z64_CAS_N);
    if (!access) {
        board->net_flops = (board->net_flops | mux | cas_n) & ~RAM_OUTPUTS;
        board->ram_byte = 0xff;
    } else if (rising && board->net_flops & mux && board->access) {
        board->net_flops &= board->reset.rsta ? ~mux : ~(mux | cas_n);
    }
    board->access = access;
}

HC_INLINE uint8_t ram_address(uint64_t nets) {
    return (uint8_t)hc_field(nets, HC_Z64_RAM_A, 7);
}

HC_INLINE void open_rows(hc_z64 *board, unsigned banks, uint8_t address) {
#pragma GCC unroll 4
    for (unsigned bank = 0; bank < HC_Z64_BANKS; bank++)
        if (banks >> bank & 1)
            hc_dram_open_row(&board->banks[bank], &board->ram[bank * HC_Z64_BANK_SIZE],
                             &board->dram, address, board->half);
}

/* Gives the nets with the address that L1 and M1 pass, and the banks that now drive. */
HC_INLINE uint64_t run_ram(hc_z64 *board, uint64_t cpu, uint64_t nets) {
    nets |= board->net_flops;
    nets |= (nets & HC_BIT(HC_Z64_MUX) ? cpu : cpu >> 7) & HC_FIELD(HC_Z64_RAM_A, 7);
    uint64_t fell = board->nets & ~nets;
    if (fell & HC_BIT(HC_Z64_CAS_N))
        nets |= hc_z64_strobe_columns(board, cpu, nets);
    if (fell & RAS_LINES)
        open_rows(board, fell & RAS_LINES, ram_address(nets));
    return nets;
}

/* II:3-2. N4 copies the low byte, in place of P4 or, with a faulty EF5, against it. */
HC_INLINE uint64_t bus_address(uint64_t cpu, uint64_t nets) {
    uint64_t address = cpu & HC_Z80_A;
    if (nets & HC_BIT(HC_Z64_N4_CS_N))
        return address;
    const uint64_t low_byte = HC_FIELD(HC_Z80_A_SHIFT, 8);
    if (!hc_z64_outward(nets, HC_Z64_P4_CS_N))
        address |= low_byte << 8;
    return address & ((address & low_byte) << 8 | low_byte);
}

/* Clocks U2, and T3, which takes SY at a falling edge (II:1-4). */
HC_INLINE void clock_outputs(hc_z64 *board, uint64_t clock) {
    board->out_flops ^= board->clock_toggles[clock];
    if (!clock)
        board->out_flops = (board->out_flops & ~HC_Z64_SYNC_BITS) | board->next_sync;
}

HC_INLINE void finish_row(hc_z64 *board, hc_row *row, uint64_t cpu, uint64_t clock) {
    clock_outputs(board, clock);
    if (HC_SELDOM(board->resetting))
        hc_z64_clock_reset(board, clock, board->socket, cpu);
    const hc_z64_logic *logic = settle_logic(board, cpu);
    clock_mux_and_cas(board, clock, logic->access);

    uint64_t nets = run_ram(board, cpu, logic->nets);
    uint64_t socket = cpu, out = logic->out | board->out_flops;
    if (HC_MOSTLY(logic->plain)) {
        socket |= board->lines.requests | (uint64_t)board->ram_byte << HC_Z80_DI_SHIFT;
        out |= cpu & HC_Z80_A;
    } else {
        socket |= cpu_inputs(board, cpu, nets);
        out |= bus_address(cpu, nets) | hc_z64_level(!(socket & HC_Z80_WAIT_N), HC_Z64_PWAIT);
    }
    out |= socket & socket << (HC_Z80_DO_SHIFT - HC_Z80_DI_SHIFT) & HC_Z80_DO;

    board->half++;
    board->socket = socket;
    board->nets = nets;
    board->next_sync = logic->sync;
    uint64_t floating = logic->floating;
    row->value[HC_WORD_CPU] = socket | clock;
    row->value[HC_WORD_OUT] = out | floating;
    row->value[HC_WORD_NET] = nets;
    row->floating[HC_WORD_OUT] = floating;
    row->floating[HC_WORD_NET] = 0;
    row->unknown[HC_WORD_CPU] = row->unknown[HC_WORD_OUT] = row->unknown[HC_WORD_NET] = 0;
}

HC_INLINE void hc_z64_take_inputs(void *state, uint64_t inputs) {
    hc_z64 *board = state;
    if (HC_SELDOM((uint32_t)inputs != board->inputs))
        hc_z64_settle_before_edge(board, (uint32_t)inputs);
}

HC_INLINE void hc_z64_edge(void *state, hc_row *row, bool rising) {
    hc_z64 *board = state;
    uint64_t cpu = hc_z80_next_edge(&board->cpu, board->socket);
    row->floating[HC_WORD_CPU] = board->cpu.floating;
    finish_row(board, row, cpu, rising);
}
