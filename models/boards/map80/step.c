/* The steps of the board and of its socket, and the parts of a row that are seldom needed. */
#include "models/boards/map80/edge.h"

#define LINKED_INPUTS (HC_MAP80(KBD_STROBE) | HC_MAP80(SPARE_IN_A) | HC_MAP80(SPARE_IN_B))
/* Inputs that only the data bus's logic looks at. */
#define DATA_INPUTS (HC_Z80_DI | HC_MAP80(RAMDIS_N) | HC_FIELD(HC_MAP80_KBD, 8))

void hc_map80_apply_inputs(hc_map80 *board, uint64_t inputs) {
    uint64_t changed = inputs ^ board->inputs;
    board->inputs = inputs;
    if (changed & LINKED_INPUTS)
        board->by_inputs = hc_map80_link_inputs(board);
    if (changed & ~DATA_INPUTS) {
        board->unsettled = hc_map80_settle_reset(board, board->socket);
        hc_map80_settle_slow(board);
    }
    settle(board, board->socket & HC_Z80_OUTPUTS);
}

/* "Memory mapping", and IC27 in "CPU section". */
void hc_map80_end_output(hc_map80 *board) {
    uint8_t byte = hc_z80_do(board->socket);
    if (!(board->nets & HC_MAP80(MAP_N))) {
        unsigned slot = hc_z80_a(board->socket) >> 12;
        board->mapper[slot] = byte;
        hc_map80_decode_slot(board, slot);
    }
    if (!(board->nets & HC_MAP80(LATCH_N))) {
        hc_map80_set_latch(board, false, byte & 1);
        hc_map80_settle_slow(board);
    }
}

void hc_map80_clock_slow(hc_map80 *board, bool rising, uint64_t cpu) {
    if (!rising)
        hc_z80pio_fall(&board->pio);
    hc_map80_clock_reset(board, rising);
    board->unsettled = hc_map80_settle_reset(board, cpu);
    hc_map80_settle_slow(board);
}

void hc_map80_step(void *state, hc_row *row) {
    hc_map80_take_inputs(state, row->value[HC_WORD_IN]);
    hc_map80_edge(state, row, hc_row_rising(row));
}

void hc_map80_step_socket(void *state, hc_row *row) {
    const hc_row given = *row;
    uint64_t floating = given.floating[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    hc_map80_take_inputs(state, given.value[HC_WORD_IN]);
    finish_row(state, row, (given.value[HC_WORD_CPU] & HC_Z80_OUTPUTS) | floating,
               hc_row_rising(&given));
    row->floating[HC_WORD_CPU] = floating;
    row->unknown[HC_WORD_CPU] = given.unknown[HC_WORD_CPU] & HC_Z80_OUTPUTS;
}

bool hc_map80_part_inputs(const void *state, const hc_row *row, const hc_store *part,
                          uint32_t *inputs) {
    (void)part;
    *inputs = prom_address(state, row->value[HC_WORD_CPU]);
    return controls_of(state, row->value[HC_WORD_CPU])->cycle & HC_MAP80_IO;
}
