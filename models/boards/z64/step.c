/* The steps of the board and of its socket, and the parts of a row that are not inline. */
#include "models/boards/z64/edge.h"

void hc_z64_settle_before_edge(hc_z64 *board, uint32_t inputs) {
    hc_z64_apply_inputs(board, inputs);
    uint64_t cpu = board->socket & HC_Z80_OUTPUTS;
    board->socket = cpu | cpu_inputs(board, cpu, settle_logic(board, cpu)->nets);
}

/* II:2-3. Write enable is steady through a cycle, so every write is an early write. */
HC_INLINE void strobe_column(hc_z64 *board, unsigned bank, uint64_t cpu, uint64_t nets) {
    unsigned cell = bank * HC_Z64_BANK_SIZE +
                    hc_dram_cell(&board->banks[bank], &board->dram, ram_address(nets));
    if (!(nets & HC_BIT(HC_Z64_WE_N))) {
        board->ram[cell] = hc_z80_do(cpu) & board_data(board, cpu, nets);
        return;
    }
    uint8_t byte = board->ram[cell];
    if (cell == board->settings[HC_Z64_STUCK_AT])
        byte = (uint8_t)((byte & ~board->stuck_low) | board->stuck_high);
    board->ram_byte &= byte;
    board->net_flops |= HC_BIT(HC_Z64_RAM_OE + bank);
}

uint64_t hc_z64_strobe_columns(hc_z64 *board, uint64_t cpu, uint64_t nets) {
    for (unsigned open = ~(board->nets | nets) & RAS_LINES; open; open &= open - 1)
        strobe_column(board, (unsigned)__builtin_ctz(open), cpu, nets);
    return board->net_flops & RAM_OUTPUTS;
}

void hc_z64_step(void *state, hc_row *row) {
    hc_z64_take_inputs(state, row->value[HC_WORD_IN]);
    hc_z64_edge(state, row, hc_row_rising(row));
}

void hc_z64_step_socket(void *state, hc_row *row) {
    uint64_t floating = row->floating[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    uint64_t unknown = row->unknown[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    hc_z64_take_inputs(state, row->value[HC_WORD_IN]);
    finish_row(state, row, (row->value[HC_WORD_CPU] & HC_Z80_OUTPUTS) | floating,
               hc_row_rising(row));
    row->floating[HC_WORD_CPU] = floating;
    row->unknown[HC_WORD_CPU] = unknown;
}
