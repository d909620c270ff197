/* Runs scenarios against mutants, the most telling first, until each is caught. */
#pragma once
#include "csim/analysis/mutate/rtl.h"
#include "csim/analysis/mutate/trial.h"

typedef struct {
    hc_trial *trials;
    size_t trial_count;
    bool singly; /* no run has more than one fault on */
    unsigned proof_seconds;
    uint64_t halves; /* run so far */
    void *context;
    void (*progress)(void *context, const char *stage, uint64_t halves, double fraction);
} hc_campaign;

/* Comes first: every trial must pass without a fault. One that does not is HC_EXIT_DIVERGE. */
bool hc_campaign_start(hc_campaign *campaign, hc_error *error);
/* Each decides the fates of the mutants that have survived so far. */
bool hc_campaign_rtl(hc_campaign *campaign, const hc_yosys *yosys, const hc_design *design,
                     hc_mutants *faults, hc_error *error);
/* `exclusions` are the user's files of them; `reasons` gets a line for each one that applies. */
bool hc_campaign_parts(hc_campaign *campaign, const hc_strings *exclusions, hc_mutants *flips,
                       hc_strings *reasons, hc_error *error);
void hc_campaign_free(hc_campaign *campaign);
