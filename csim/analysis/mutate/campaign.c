/* A survivor costs every scenario in full, so faults are switched on together, and a group is
 * halved only when its run fails. A fault counts as caught only by a run in which it is alone. */
#include "csim/analysis/mutate/campaign.h"
#include "csim/analysis/mutate/flips.h"
#include <stdlib.h>
#include <string.h>

/* Most faults show early in some scenario, so all scenarios are run to one of these before any is
 * run to the next. */
static const uint64_t horizons[] = {0, 1 << 10, 1 << 13, 1 << 17, HC_NEVER};

bool hc_campaign_start(hc_campaign *campaign, hc_error *error) {
    for (size_t i = 0; i < campaign->trial_count; i++) {
        campaign->progress(campaign->context, "without faults", campaign->halves,
                           (double)i / (double)campaign->trial_count);
        if (!hc_trial_start(&campaign->trials[i], error))
            return false;
        campaign->halves += campaign->trials[i].halves;
    }
    return true;
}

typedef struct {
    hc_campaign *campaign;
    hc_trial *trial;
    double fraction;
    hc_error *error;
} search;

/* Moves those that are left to the front, in their order. */
static hc_mutant_group drop_caught(hc_mutant_group group) {
    size_t left = 0;
    for (size_t i = 0; i < group.count; i++) {
        hc_mutant *member = group.members[i];
        if (member->fate != HC_MUTANT_SURVIVED)
            continue;
        group.members[i] = group.members[left];
        group.members[left++] = member;
    }
    return (hc_mutant_group){group.members, left};
}

static bool credit(const search *self, hc_mutant *mutant, uint64_t halves) {
    if (!mutant->part && !hc_trial_trust(self->trial, halves ? halves : 1, self->error))
        return false;
    hc_mutant_settle(mutant, HC_MUTANT_CAUGHT, self->trial->job.stimulus);
    self->trial->catches++;
    return true;
}

static bool search_group(const search *self, hc_mutant_group group, uint64_t limit);

// NOLINTNEXTLINE(misc-no-recursion): each call halves the group
static bool search_halves(const search *self, hc_mutant_group group, uint64_t limit) {
    const size_t half = group.count / 2;
    return search_group(self, (hc_mutant_group){group.members, half}, limit) &&
           search_group(self, (hc_mutant_group){group.members + half, group.count - half}, limit);
}

/* Finds the members that show within `limit` rows. */
// NOLINTNEXTLINE(misc-no-recursion)
static bool search_group(const search *self, hc_mutant_group group, uint64_t limit) {
    hc_campaign *campaign = self->campaign;
    while (group.count) {
        hc_trial_result result;
        campaign->progress(campaign->context, self->trial->job.stimulus, campaign->halves,
                           self->fraction);
        if (!hc_trial_run(self->trial, group, limit, &result, self->error))
            return false;
        campaign->halves += result.halves;
        if (!result.shown)
            return true;
        if (group.count == 1)
            return credit(self, group.members[0], result.halves);
        const uint64_t near = result.halves + result.halves / 2 + horizons[1];
        if (near >= limit || near >= self->trial->halves)
            return search_halves(self, group, limit);
        if (!search_halves(self, group, near))
            return false;
        const hc_mutant_group left = drop_caught(group);
        /* It took several faults together to fail the run. */
        if (left.count == group.count)
            return search_halves(self, group, limit);
        group = left;
    }
    return true;
}

/* The fuses of a PAL lie so close together that they would often hide each other. */
static bool search_trial(const search *self, const hc_mutants *mutants, uint64_t limit) {
    hc_mutant_group survivors = hc_mutants_survivors(mutants);
    size_t together = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < survivors.count; i++) {
        hc_mutant *mutant = survivors.members[i];
        if (self->campaign->singly || (mutant->part && mutant->part->kind == HC_STORE_FUSES))
            ok = search_group(self, (hc_mutant_group){&mutant, 1}, limit);
        else
            survivors.members[together++] = mutant;
    }
    ok = ok && search_group(self, (hc_mutant_group){survivors.members, together}, limit);
    free((void *)survivors.members);
    return ok;
}

/* Half-clocks for each catch so far; at first that is the scenario's length. */
static int by_price(const void *first, const void *second) {
    const hc_trial *a = first, *b = second;
    const uint64_t a_price = a->halves / (a->catches + 1), b_price = b->halves / (b->catches + 1);
    return a_price == b_price  ? strcmp(a->job.stimulus, b->job.stimulus)
           : a_price < b_price ? -1
                               : 1;
}

static bool hunt(hc_campaign *campaign, hc_mutants *mutants, hc_error *error) {
    for (size_t stage = 1; stage < HC_COUNT(horizons); stage++) {
        qsort(campaign->trials, campaign->trial_count, sizeof *campaign->trials, by_price);
        for (size_t i = 0; i < campaign->trial_count; i++) {
            const search self = {campaign, &campaign->trials[i],
                                 (double)i / (double)campaign->trial_count, error};
            if (self.trial->halves > horizons[stage - 1] &&
                !search_trial(&self, mutants, horizons[stage]))
                return false;
        }
    }
    return true;
}

static void use_replica(hc_campaign *campaign, hc_replica *replica) {
    for (size_t i = 0; i < campaign->trial_count; i++)
        campaign->trials[i].job.replica = replica;
}

bool hc_campaign_rtl(hc_campaign *campaign, const hc_yosys *yosys, const hc_design *design,
                     hc_mutants *faults, hc_error *error) {
    hc_replica *plain = campaign->trials[0].job.replica;
    hc_replica *replica = hc_rtl_faults_build(yosys, design, faults, error);
    if (!replica)
        return false;
    hc_replica_mute(replica, true);
    use_replica(campaign, replica);
    const bool ok = hunt(campaign, faults, error);
    use_replica(campaign, plain);
    hc_replica_close(replica);
    if (!ok)
        return false;
    campaign->progress(campaign->context, "proofs", campaign->halves, -1);
    hc_error unproved;
    if (!hc_rtl_faults_prove(yosys, faults, &unproved))
        hc_warn("harmless faults may be counted as survivors. %s", unproved.text);
    return true;
}

bool hc_campaign_parts(hc_campaign *campaign, hc_mutants *flips, hc_error *error) {
    for (size_t n = 0; n < flips->count; n++) {
        hc_mutant *flip = &flips->items[n];
        /* Jumpers and scenarios can change what a part holds. */
        size_t i = 0;
        while (i < campaign->trial_count && !hc_flip_matters(flip, campaign->trials[i].model))
            i++;
        if (i == campaign->trial_count && flip->fate == HC_MUTANT_SURVIVED)
            hc_mutant_settle(flip, HC_MUTANT_HARMLESS,
                             flip->part->kind == HC_STORE_FUSES
                                 ? "the fuse map has the same function at every connected pin"
                                 : "the output is not connected");
    }
    return hunt(campaign, flips, error);
}

void hc_campaign_free(hc_campaign *campaign) {
    for (size_t i = 0; i < campaign->trial_count; i++)
        free(campaign->trials[i].model);
    free(campaign->trials);
}
