/* Shows faults in RTL harmless, with a miter of the design and its mutant. */
#include "csim/analysis/mutate/yosys.h"
#include "csim/core/process.h"
#include "csim/hdl/stream.h"
#include <string.h>

#define SELECTOR "hc_fault"
#define SOLVE "strash; miter gates/sound.aig; iprove -L 100000"

enum { SELECTOR_BITS = 16 };

/* Flip-flops, latches, memories, three-state drivers and spared modules are cut out: what they give
 * is free, and what they take is compared. `check` refuses a loop or a net with two drivers, either
 * of which could make the solver's assumptions contradict each other. */
static const char cut[] =
    "hierarchy -top " HC_YOSYS_TOP "\nopt_clean\n"
    "expose a:keep w:* %i i:* %d\n"
    "select -set cut t:$*ff* t:$*latch* t:$sr t:$mem* t:$tribuf a:" HC_YOSYS_SPARED "\n"
    "setattr -set hc_cut 1 @cut\nrename -enumerate -pattern hc_cut% @cut\nexpose -evert a:hc_cut\n"
    "setattr -unset keep -unset init\nopt_clean -purge\ncheck -assert\n"
    "simplemap\ntechmap\nsetundef -zero\nwrite_blif design.blif\n";

typedef struct {
    const hc_yosys *yosys;
    hc_mutant_group faults;
    char *gates; /* made when the cache first lacks a verdict */
    const hc_mutant *fault;
} prover;

/* A black box has the ports of its default parameters, at which `expose` would cut its connections
 * short. Read again with -defer, it gets those of each instance. */
static char *cut_design(const prover *self, hc_error *error) {
    char *script;
    size_t size;
    FILE *out = hc_text_stream(&script, &size);
    fputs("read_rtlil design/plain.il\n", out);
    for (size_t i = 0; i < self->faults.count; i++)
        fprintf(out, "%s -ctrl " SELECTOR " %d %u\n", self->faults.members[i]->command,
                SELECTOR_BITS, self->faults.members[i]->number);
    fputs(HC_YOSYS_AFTER_PLANTING, out);
    if (self->yosys->spared.count)
        fputs("delete =A:blackbox\nread_verilog -sv -defer design/design.sv\n", out);
    fputs(cut, out);
    fclose(out);
    char *folder = hc_yosys_run(self->yosys, script, error);
    free(script);
    return folder;
}

/* ABC comes with Yosys. It first merges all that a fault leaves alike in the two copies, which
 * makes it many times faster than Yosys's own `sat`. Gives what it printed. */
static char *run_abc(const char *folder, const char *before, uint32_t fault, const char *after,
                     hc_error *error) {
    char *script;
    size_t size;
    FILE *out = hc_text_stream(&script, &size);
    fputs(before, out);
    for (unsigned bit = 0; bit < SELECTOR_BITS; bit++)
        fprintf(out, "; cof " SELECTOR "[%u] %u", bit, fault >> bit & 1);
    fprintf(out, "; %s", after);
    fclose(out);
    int status;
    hc_process process = {(char *[]){"yosys-abc", "-s", "-c", script, NULL}, folder, "log", "log"};
    const bool ran = hc_process_run(&process, &status, error);
    free(script);
    return ran ? hc_read_in(folder, "log", error) : NULL;
}

static bool require(char *log, const char *word, const char *other, hc_error *error) {
    const bool ok = log && (strstr(log, word) || strstr(log, other) ||
                            hc_fail(error, "ABC failed: %.500s", log));
    free(log);
    return ok;
}

/* Makes all.aig, which has the selector, and sound.aig, which ignores it. */
static bool make_gates(void *cut_folder, const char *folder, hc_error *error) {
    return hc_link_in(folder, "cut", cut_folder, error) &&
           require(run_abc(folder,
                           "read_blif cut/design.blif; strash; write_aiger -s all.aig; logic", 0,
                           "strash; write_aiger -s sound.aig; print_stats", error),
                   "i/o =", "i/o =", error);
}

static bool need_gates(prover *self, hc_error *error) {
    char *folder = self->gates ? NULL : cut_design(self, error);
    if (folder) {
        hc_hash key = {0};
        hc_hash_text(&key, folder);
        self->gates = hc_cache_get("gates", key, make_gates, folder, error);
    }
    free(folder);
    return self->gates;
}

static bool solve(void *context, const char *folder, hc_error *error) {
    prover *self = context;
    return need_gates(self, error) && hc_link_in(folder, "gates", self->gates, error) &&
           require(run_abc(folder, "read_aiger gates/all.aig; logic", self->fault->number, SOLVE,
                           error),
                   "SATISFIABLE", "UNDECIDED", error);
}

static bool prove(prover *self, hc_mutant *fault, hc_error *error) {
    hc_hash key = self->yosys->key;
    hc_hash_text(&key, HC_YOSYS_AFTER_PLANTING SOLVE);
    hc_hash_text(&key, cut);
    hc_hash_text(&key, fault->command);
    self->fault = fault;
    char *folder = hc_cache_get("proof", key, solve, self, error);
    char *log = folder ? hc_read_in(folder, "log", error) : NULL;
    const bool ok = log;
    if (ok && strstr(log, "UNSATISFIABLE"))
        hc_mutant_settle(fault, HC_MUTANT_HARMLESS,
                         "SAT: outputs and next state are the same in every state");
    free(log);
    free(folder);
    return ok;
}

bool hc_rtl_faults_prove(const hc_yosys *yosys, hc_mutants *faults, hc_error *error) {
    prover self = {yosys, .faults = hc_mutants_survivors(faults)};
    bool ok = true;
    for (size_t i = 0; ok && i < self.faults.count; i++)
        ok = prove(&self, self.faults.members[i], error);
    free((void *)self.faults.members);
    free(self.gates);
    return ok;
}
