/* The JSON lines of a mutation run, written and read back. */
#pragma once
#include "csim/analysis/mutate/mutant.h"

/* A line for each mutant, and a summary. */
void hc_mutants_print_json(const char *unit, const hc_mutants *mutants);
/* Gives the mutants the fates that such a file records. Fails if it is of another sample. */
bool hc_mutants_recall(const char *path, const char *unit, hc_mutants *mutants, hc_error *error);
