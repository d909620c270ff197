/* Which inputs the scenarios give to a model's PROMs and PALs, and so which flips can show. */
#pragma once
#include "csim/analysis/mutate/trial.h"

typedef struct hc_reach hc_reach;

/* The soonest that any trial gives a part these inputs. */
typedef struct {
    uint32_t inputs;
    hc_trial *trial;
    uint64_t half;
} hc_sighting;

/* Runs the trials on the model alone. NULL on error. */
hc_reach *hc_reach_measure(hc_trial *trials, size_t count, hc_error *error);
/* The inputs at which a flip acts, the soonest first: the one after `last`, which starts as NULL.
 * NULL if there are no more. They hold until the trials are sorted anew. */
const hc_sighting *hc_reach_next(const hc_reach *reach, const hc_mutant *flip,
                                 const hc_sighting *last);
/* Marks each survivor that the unit's exclusions, or those in `files`, name: by itself, or by a
 * PROM address that no trial has reached. Adds a line to `reasons` for each exclusion. */
bool hc_reach_exclude(const hc_reach *reach, const hc_strings *files, hc_mutants *flips,
                      hc_strings *reasons, hc_error *error);
void hc_reach_close(hc_reach *reach);
