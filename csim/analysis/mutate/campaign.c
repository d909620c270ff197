/* A survivor costs every scenario in full, so faults are switched on together, and a group is
 * halved only when its run fails. A fault counts as caught only by a run in which it is alone. */
#include "csim/analysis/mutate/campaign.h"
#include "csim/analysis/mutate/flips.h"
#include "csim/analysis/mutate/reach.h"
#include <stdlib.h>
#include <string.h>

/* Most faults show early in some scenario, so all scenarios are run to one of these before any is
 * run to the next. */
static const uint64_t horizons[] = {0, 1 << 10, 1 << 13, 1 << 17, HC_NEVER};

enum { SIGHTINGS_TRIED = 4, AFTER_SIGHTING = 512 };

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

static void credit(hc_trial *trial, hc_mutant *mutant, uint64_t halves) {
    hc_mutant_settle(mutant, HC_MUTANT_CAUGHT, trial->job.stimulus);
    trial->catches++;
    trial->passed = 0;
    if (halves >= trial->relied_on)
        trial->relied_on = halves ? halves : 1;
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
        if (group.count == 1) {
            credit(self->trial, group.members[0], result.halves);
            return true;
        }
        if (result.suspect &&
            !search_group(self, (hc_mutant_group){&result.suspect, 1}, result.halves))
            return false;
        if (result.suspect && result.suspect->fate == HC_MUTANT_CAUGHT) {
            group = drop_caught(group);
            continue;
        }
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

/* Flips that widen a PAL's terms run apart from those that narrow them, which would hide them. */
static bool search_trial(const search *self, const hc_mutants *mutants, bool widening,
                         uint64_t limit) {
    hc_mutant_group survivors = hc_mutants_survivors(mutants);
    size_t count = 0;
    for (size_t i = 0; i < survivors.count; i++)
        if (survivors.members[i]->widens == widening)
            survivors.members[count++] = survivors.members[i];
    const size_t size = self->campaign->singly ? 1 : count;
    bool ok = true;
    for (size_t i = 0; ok && i < count; i += size)
        ok = search_group(self, (hc_mutant_group){survivors.members + i, size}, limit);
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
                !(search_trial(&self, mutants, false, horizons[stage]) &&
                  search_trial(&self, mutants, true, horizons[stage])))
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
    bool ok = hunt(campaign, faults, error);
    for (size_t i = 0; ok && i < campaign->trial_count; i++)
        ok = hc_trial_trust(&campaign->trials[i], error);
    use_replica(campaign, plain);
    hc_replica_close(replica);
    if (!ok)
        return false;
    campaign->progress(campaign->context, "proofs", campaign->halves, -1);
    hc_error unproved;
    if (!hc_rtl_faults_prove(yosys, campaign->proof_seconds, faults, &unproved))
        hc_warn("harmless faults may be counted as survivors. %s", unproved.text);
    return true;
}

/* Jumpers and scenarios can change what a part holds. */
static bool matters_anywhere(const hc_campaign *campaign, hc_mutant *flip) {
    const size_t offset = flip->part->offset, size = flip->part->count;
    const char *first = campaign->trials[0].model;
    for (size_t i = 0; i < campaign->trial_count; i++) {
        const char *model = campaign->trials[i].model;
        if ((!i || memcmp(model + offset, first + offset, size) != 0) &&
            hc_flip_matters(flip, model))
            return true;
    }
    return false;
}

/* Nearly every flip shows as soon as the part gets an input at which it acts. */
static bool try_soonest(hc_campaign *campaign, const hc_reach *reach, hc_mutants *flips,
                        hc_error *error) {
    for (size_t i = 0; i < flips->count; i++) {
        hc_mutant *flip = &flips->items[i];
        const hc_sighting *seen = NULL;
        for (int tries = SIGHTINGS_TRIED; tries-- && flip->fate == HC_MUTANT_SURVIVED &&
                                          (seen = hc_reach_next(reach, flip, seen));) {
            const search self = {campaign, seen->trial, (double)i / (double)flips->count, error};
            if (!search_group(&self, (hc_mutant_group){&flip, 1}, seen->half + AFTER_SIGHTING))
                return false;
        }
    }
    return true;
}

bool hc_campaign_parts(hc_campaign *campaign, const hc_strings *exclusions, hc_mutants *flips,
                       hc_strings *reasons, hc_error *error) {
    for (hc_mutant *flip = flips->items; flip < flips->items + flips->count; flip++)
        if (!matters_anywhere(campaign, flip) && flip->fate == HC_MUTANT_SURVIVED)
            hc_mutant_settle(flip, HC_MUTANT_HARMLESS,
                             flip->part->kind == HC_STORE_FUSES
                                 ? "the fuse map has the same function at every connected pin"
                                 : "the output is not connected");
    hc_reach *reach = hc_reach_measure(campaign->trials, campaign->trial_count, error);
    const bool ok = reach && try_soonest(campaign, reach, flips, error) &&
                    hunt(campaign, flips, error) &&
                    hc_reach_exclude(reach, exclusions, flips, reasons, error);
    hc_reach_close(reach);
    return ok;
}

void hc_campaign_free(hc_campaign *campaign) {
    for (size_t i = 0; i < campaign->trial_count; i++)
        free(campaign->trials[i].model);
    free(campaign->trials);
}
