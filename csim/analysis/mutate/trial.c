#include "csim/analysis/mutate/trial.h"
#include "csim/analysis/mutate/flips.h"
#include "csim/analysis/mutate/rtl.h"
#include "csim/analysis/mutate/suspect.h"
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

enum { FIRST_STEP = 64, WORTH_A_SUSPECT = 2048 };

/* Left to itself, the checker runs on long after a divergence, to tell its kind. */
typedef struct {
    hc_bits decisive; /* compared, and under no waiver */
    bool differs;
    hc_recent *recent; /* NULL unless a suspect is wanted */
} tripwire;

static tripwire set_tripwire(const hc_job *job) {
    const hc_replica_info *replica = hc_replica_about(job->replica);
    const hc_pinout *pinout = job->source.pinout;
    tripwire wire = {.decisive = replica->offered};
    for (unsigned w = 0; w < HC_WORDS; w++)
        wire.decisive.word[w] &= pinout->outputs.word[w] | pinout->probes.word[w];
    for (size_t i = 0; i < replica->waiver_count; i++)
        wire.decisive.word[replica->waivers[i].pin->word] &= ~replica->waivers[i].mask;
    return wire;
}

static bool watch_rows(void *context, const hc_row *expected, const hc_row *actual, size_t count,
                       hc_error *error) {
    (void)error;
    tripwire *wire = context;
    wire->differs |= hc_rows_diverge(expected, actual, count, &wire->decisive);
    if (wire->recent)
        hc_recent_take(wire->recent, expected, count);
    return true;
}

/* A run that the limit cuts short leaves `outcome` empty. */
static hc_trial_result run(hc_job job, const hc_mutant_group *in_rtl, uint64_t limit,
                           hc_outcome *outcome) {
    *outcome = (hc_outcome){0};
    hc_trial_result result = {0};
    tripwire wire = set_tripwire(&job);
    job.sinks[job.sink_count++] = (hc_sink){&wire, watch_rows};
    hc_session *session = hc_session_open(&job, &outcome->error);
    if (!session)
        return result;
    if (!in_rtl || hc_rtl_faults_activate(job.replica, *in_rtl, &outcome->error)) {
        bool more = true;
        while (more && !wire.differs && result.halves < limit) {
            if (wire.recent)
                hc_recent_mark(wire.recent);
            else if (in_rtl && in_rtl->count > 2 && result.halves > WORTH_A_SUSPECT)
                wire.recent = hc_recent_open(job.replica, &wire.decisive);
            more = hc_session_step(session, FIRST_STEP + result.halves / 4);
            result.halves = hc_source_half(hc_session_source(session));
        }
        if (!more || wire.differs)
            hc_session_conclude(session, outcome);
    }
    if (in_rtl && wire.recent && wire.differs)
        result.suspect = hc_recent_suspect(wire.recent, *in_rtl);
    hc_recent_close(wire.recent);
    hc_session_close(session);
    return result;
}

static bool require_pass(const hc_trial *trial, hc_outcome *outcome, const char *what,
                         const char *hint, hc_error *error) {
    bool passed = !*outcome->error.text;
    if (!passed)
        *error = outcome->error;
    else if (hc_comparison_differs(&outcome->comparison))
        passed = hc_fail_with(
            error, HC_EXIT_DIVERGE,
            "with no fault planted, %s diverges in %s at half-clock %" PRIu64 "; %s", what,
            trial->job.stimulus, hc_comparison_first_half(&outcome->comparison), hint);
    else if (outcome->failures.count)
        passed = hc_fail_with(error, HC_EXIT_DIVERGE, "with no fault planted, %s fails %s: %s; %s",
                              what, trial->job.stimulus, outcome->failures.items[0], hint);
    hc_outcome_free(outcome);
    return passed;
}

bool hc_trial_start(hc_trial *trial, hc_error *error) {
    hc_source *source = hc_source_open(&trial->job.source, error);
    if (!source)
        return false;
    const size_t size = trial->job.source.pinout->model->state_size;
    trial->model = memcpy(hc_alloc(1, size), source->machine.model, size);
    hc_source_close(source);
    hc_outcome outcome;
    trial->halves = run(trial->job, NULL, HC_NEVER, &outcome).halves;
    return require_pass(trial, &outcome, "the design", "`halfclock verify` tells more", error);
}

bool hc_trial_trust(hc_trial *trial, hc_error *error) {
    if (trial->passed >= trial->relied_on)
        return true;
    hc_outcome outcome;
    trial->passed = run(trial->job, NULL, trial->relied_on, &outcome).halves;
    if (require_pass(trial, &outcome, "Yosys's netlist of the design",
                     "the design itself passes, so Yosys reads it differently from Verilator",
                     error))
        return true;
    error->status = HC_EXIT_INPUT;
    return false;
}

static hc_trial_result run_flipped(const hc_trial *trial, hc_mutant_group flips, uint64_t limit,
                                   hc_outcome *outcome) {
    hc_job job = trial->job;
    hc_scenario scenario = *job.source.scenario;
    job.source.scenario = &scenario;
    /* A model that has gone astray may never print what the scenario waits for. */
    job.halves = trial->halves;
    uint32_t *values = hc_alloc(flips.count, sizeof *values);
    scenario.loads = hc_alloc(scenario.load_count + flips.count, sizeof *scenario.loads);
    for (size_t i = 0; i < scenario.load_count; i++)
        scenario.loads[i] = trial->job.source.scenario->loads[i];
    scenario.load_count +=
        hc_flips_load(flips, trial->model, scenario.loads + scenario.load_count, values);
    const hc_trial_result result = run(job, NULL, limit, outcome);
    free(scenario.loads);
    free(values);
    return result;
}

bool hc_trial_run(hc_trial *trial, hc_mutant_group faults, uint64_t limit, hc_trial_result *result,
                  hc_error *error) {
    const bool in_model = faults.members[0]->part;
    hc_outcome outcome;
    *result = in_model ? run_flipped(trial, faults, limit, &outcome)
                       : run(trial->job, &faults, limit, &outcome);
    /* A flipped bit may also fail what the scenario expects of the model, but that says nothing
     * about whether a replica's pins would have shown it. */
    const bool stopped = *outcome.error.text && outcome.error.status == HC_EXIT_DIVERGE;
    result->shown = hc_comparison_differs(&outcome.comparison) ||
                    (!in_model && (outcome.failures.count || stopped));
    if (!in_model && !result->shown && result->halves > trial->passed)
        trial->passed = result->halves;
    const bool ok = result->shown || !*outcome.error.text;
    if (!ok)
        *error = outcome.error;
    hc_outcome_free(&outcome);
    return ok;
}
