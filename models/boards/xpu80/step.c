/* The steps of the board and of its socket, and the parts of a row that are seldom needed. */
#include "models/boards/xpu80/edge.h"

/* Figures 6 and 10. */
void hc_xpu80_choose_device(hc_xpu80 *board, uint16_t address) {
    if (board->call) {
        board->target = SUPERVISOR_CALL;
        board->odd_reads = TAKES_DATA;
        return;
    }
    if ((address & WINDOW_LINES) == LOAD_WINDOW_AT && !(board->control & LOAD_N))
        board->target = LOAD_WINDOW;
    else if ((address & WINDOW_LINES) == CONTROL_WINDOW_AT && board->attributes & SYSTEM_CONTROL)
        board->target = CONTROL_WINDOW;
    else
        return;
    board->key |= KEY_WINDOW;
    board->alerts |= CYCLE;
    board->odd_reads = TAKES_DATA;
}

uint8_t hc_xpu80_read_elsewhere(hc_xpu80 *board) {
    const unsigned flags = board->moment.flags;
    const uint16_t address = hc_z80_a(board->z80);
    if (flags & ACK || (flags & MEM && board->call))
        board->nets &= ~NET(IACK);
    if (board->jammed)
        return (uint8_t)(board->inputs >> HC_XPU80_PANEL_DI_SHIFT);
    if (flags & ACK)
        return hc_xpu80_read_device(board);
    switch (flags & MEM ? board->target : BUS) {
    case BUS:
    case EPROM: return read_memory_or_port(board);
    case LOAD_WINDOW: return board->mmu[hc_xpu80_load_index(address)];
    default: return hc_xpu80_read_device(board);
    }
}

void hc_xpu80_settle(hc_xpu80 *board) {
    follow_buses(board);
    follow_cycle(board);
}

void hc_xpu80_step(void *state, hc_row *row) {
    hc_xpu80_take_inputs(state, row->value[HC_WORD_IN]);
    hc_xpu80_edge(state, row, hc_row_rising(row));
}

void hc_xpu80_step_socket(void *state, hc_row *row) {
    hc_xpu80 *board = state;
    const uint64_t clock = row->value[HC_WORD_CPU] & HC_CLK;
    row->floating[HC_WORD_CPU] &= HC_Z80_OUTPUTS;
    row->unknown[HC_WORD_CPU] &= HC_Z80_OUTPUTS;
    hc_xpu80_take_inputs(board, row->value[HC_WORD_IN]);
    clock_flip_flops(board, clock);
    board->z80 = (row->value[HC_WORD_CPU] & HC_Z80_OUTPUTS) | row->floating[HC_WORD_CPU];
    hc_xpu80_settle(board);
    write_row(board, row, clock);
}
