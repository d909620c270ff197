/* The loop of a board and its rig, made to cost little while the rig has nothing to do. */
#pragma once
#include "csim/core/rig.h"
#include "models/hints.h"

/* A rig whose answer mostly stands for many rows. It need not be asked before the row that `due`
 * gives, for as long as each row is calm. */
typedef struct {
    hc_rig_drive *drive;
    uint64_t (*due)(const void *state);
    bool (*is_calm)(const void *state, const hc_row *last);
} hc_resting_rig;

typedef void hc_board_take_inputs(void *board, uint64_t inputs);
typedef void hc_board_edge(void *board, hc_row *row, bool rising);

/* Rows from here to the one that is due, within the batch; at least one. */
static inline uint64_t hc_steady_rows(const hc_bench *bench, uint64_t due, uint64_t end) {
    if (HC_SELDOM(bench->attention || due <= bench->half))
        return 1;
    return (due < end ? due : end) - bench->half;
}

/* The same as hc_rig_loop for such a rig, and a board whose step is inline in two parts. The board
 * is told of inputs only when they may have changed, and has each kind of edge compiled apart. */
HC_INLINE size_t hc_resting_loop(void *state, hc_bench *bench, void *board, hc_row *rows,
                                 size_t count, hc_resting_rig rig,
                                 hc_board_take_inputs *take_inputs, hc_board_edge *edge) {
    const uint64_t from_rig = ~bench->forced.word[HC_WORD_IN],
                   force = bench->force.word[HC_WORD_IN];
    const uint64_t end = bench->half + count;
    const hc_row *last = &bench->last;
    hc_row *row = rows;
    do {
        const uint64_t inputs = (rig.drive(state, bench, last) & from_rig) | force;
        take_inputs(board, inputs);
        uint64_t left = hc_steady_rows(bench, rig.due(state), end);
        bool rising = !(bench->half & 1);
        bench->half += left;
        do {
            if (rising) {
                row->value[HC_WORD_IN] = inputs;
                edge(board, row++, true);
                if (!--left || !rig.is_calm(state, row - 1))
                    break;
            }
            rising = true;
            row->value[HC_WORD_IN] = inputs;
            edge(board, row++, false);
        } while (--left && rig.is_calm(state, row - 1));
        bench->half -= left;
        last = row - 1;
    } while (bench->half != end && !bench->attention);
    bench->last = *last;
    return (size_t)(row - rows);
}
