#include "csim/analysis/mutate/unreached.h"
#include "csim/analysis/coverage/inside.h"
#include "csim/analysis/coverage/verdict.h"
#include <stdlib.h>

static void watch_model(void *inside, const void *state, const hc_row *row) {
    hc_inside_coverage_take(inside, state, row);
}

static bool add_reach(const hc_trial *trial, json_t *unit, hc_error *error) {
    hc_job job = trial->job;
    hc_inside_coverage *inside = hc_inside_coverage_open(job.source.pinout);
    if (!inside)
        return true;
    job.kind = HC_JOB_MODEL;
    job.replica = NULL;
    job.source.watch = watch_model;
    job.source.watcher = inside;
    hc_outcome outcome;
    hc_job_run(&job, &outcome);
    hc_inside_coverage_tell(inside, unit);
    hc_inside_coverage_close(inside);
    const bool ok = !*outcome.error.text;
    if (!ok)
        *error = outcome.error;
    hc_outcome_free(&outcome);
    return ok;
}

/* As coverage names it. */
static char *address_of(const hc_mutant *flip) {
    char digits[33] = "", *end = digits;
    for (uint32_t line = flip->part->count / 2; line; line /= 2)
        *end++ = flip->number / flip->part->bits & line ? '1' : '0';
    return hc_format("%s %s", flip->part->name, digits);
}

static void mark_excluded(const json_t *points, const hc_group_verdict *verdict,
                          hc_mutants *flips) {
    for (hc_mutant *flip = flips->items; flip < flips->items + flips->count; flip++) {
        if (flip->fate != HC_MUTANT_SURVIVED || flip->part->kind != HC_STORE_PROM)
            continue;
        char *point = address_of(flip), *reason = hc_format("no run can reach %s", point);
        if (json_object_get(points, point) && !json_object_get(verdict->counted, point))
            hc_mutant_settle(flip, HC_MUTANT_EXCLUDED, reason);
        free(reason);
        free(point);
    }
}

bool hc_flips_exclude(const hc_campaign *campaign, const hc_strings *files, hc_mutants *flips,
                      hc_strings *reasons, hc_error *error) {
    json_t *coverage = json_object();
    json_t *unit = hc_coverage_unit(coverage, campaign->trials[0].job.source.pinout->name);
    hc_coverage_verdict verdict = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < campaign->trial_count; i++)
        ok = add_reach(&campaign->trials[i], unit, error);
    if (ok && (ok = hc_coverage_judge(coverage, files, &verdict, error))) {
        const hc_group_verdict *proms = &verdict.units[0].groups[HC_COVER_PROMS];
        mark_excluded(hc_coverage_points(unit, HC_COVER_PROMS), proms, flips);
        for (size_t i = 0; i < proms->reasons.count; i++)
            hc_strings_add(reasons, proms->reasons.items[i]);
        for (size_t i = 0; i < proms->complaints.count; i++)
            hc_warn("%s", proms->complaints.items[i]);
    }
    hc_coverage_verdict_free(&verdict);
    json_decref(coverage);
    return ok;
}
