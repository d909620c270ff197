/* One scenario, run with some faults switched on. */
#pragma once
#include "csim/analysis/mutate/mutant.h"
#include "csim/run/session.h"

typedef struct {
    hc_job job; /* in lockstep, without a trace; the rest starts as zero */
    uint64_t halves;
    void *model;      /* as it was before row 0 */
    uint64_t trusted; /* rows for which the netlist is known to pass with no fault on */
    uint64_t catches;
} hc_trial;

typedef struct {
    bool shown;      /* the run failed */
    uint64_t halves; /* that were run, which may be a few more than it took */
} hc_trial_result;

/* The whole scenario without a fault, which must pass: if not, that is HC_EXIT_DIVERGE. */
bool hc_trial_start(hc_trial *trial, hc_error *error);
/* Runs about `limit` rows. */
bool hc_trial_run(hc_trial *trial, hc_mutant_group faults, uint64_t limit, hc_trial_result *result,
                  hc_error *error);
/* Fails unless the replica, a netlist with all its faults off, passes that many rows. */
bool hc_trial_trust(hc_trial *trial, uint64_t halves, hc_error *error);
