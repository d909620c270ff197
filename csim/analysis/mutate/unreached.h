/* Flips that lie where the exclusions from coverage say that no run can get. */
#pragma once
#include "csim/analysis/mutate/campaign.h"

/* Marks each survivor whose place is excluded, by the unit's list or one of `files`, and is reached
 * by none of the trials. Adds a line to `reasons` for each exclusion that applies. */
bool hc_flips_exclude(const hc_campaign *campaign, const hc_strings *files, hc_mutants *flips,
                      hc_strings *reasons, hc_error *error);
