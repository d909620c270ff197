/* One scenario, run with some faults switched on. */
#pragma once
#include "csim/analysis/mutate/mutant.h"
#include "csim/run/session.h"

typedef struct {
    hc_job job; /* in lockstep, without a trace; the rest starts as zero */
    uint64_t halves;
    void *model;        /* as it was before row 0 */
    uint64_t relied_on; /* the most rows that a catch in the netlist has taken */
    uint64_t passed; /* the most that the netlist has passed since, and so without those faults */
    uint64_t catches;
} hc_trial;

typedef struct {
    bool shown;         /* the run failed */
    uint64_t halves;    /* that were run, which may be a few more than it took */
    hc_mutant *suspect; /* a guess at the fault that failed it; may be NULL */
} hc_trial_result;

/* The whole scenario without a fault, which must pass: if not, that is HC_EXIT_DIVERGE. */
bool hc_trial_start(hc_trial *trial, hc_error *error);
/* Runs about `limit` rows. */
bool hc_trial_run(hc_trial *trial, hc_mutant_group faults, uint64_t limit, hc_trial_result *result,
                  hc_error *error);
/* Fails unless the netlist, without the faults that were caught, passes the rows that caught them.
 */
bool hc_trial_trust(hc_trial *trial, hc_error *error);
