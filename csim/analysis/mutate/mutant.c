#include "csim/analysis/mutate/mutant.h"
#include <stdlib.h>

const char *const hc_mutant_fate_names[] = {"survived", "caught", "harmless", "excluded"};

void hc_mutant_settle(hc_mutant *mutant, hc_mutant_fate fate, const char *reason) {
    free(mutant->reason);
    mutant->fate = fate;
    mutant->reason = hc_copy_text(reason);
}

size_t hc_mutants_count(const hc_mutants *mutants, hc_mutant_fate fate) {
    size_t count = 0;
    for (size_t i = 0; i < mutants->count; i++)
        count += mutants->items[i].fate == fate;
    return count;
}

hc_mutant_group hc_mutants_survivors(const hc_mutants *mutants) {
    hc_mutant_group group = {hc_alloc(mutants->count + 1, sizeof(hc_mutant *)), 0};
    for (size_t i = 0; i < mutants->count; i++)
        if (mutants->items[i].fate == HC_MUTANT_SURVIVED)
            group.members[group.count++] = &mutants->items[i];
    return group;
}

void hc_mutants_free(hc_mutants *mutants) {
    for (size_t i = 0; i < mutants->count; i++) {
        free(mutants->items[i].place);
        free(mutants->items[i].change);
        free(mutants->items[i].source);
        free(mutants->items[i].command);
        free(mutants->items[i].point);
        free(mutants->items[i].reason);
    }
    free(mutants->items);
    *mutants = (hc_mutants){0};
}
