/* A rig that rests between its events must make the rows of one that is asked at every row, which
 * a batch of one row forces it to be. */
#include "bench/tests/support/support.h"
#include "csim/run/source.h"

enum { BATCH = 999, BATCHES = 60 };

static hc_source *open_source(const hc_scenario *scenario) {
    hc_error error;
    hc_source *source = hc_source_open(
        &(hc_source_plan){scenario, &scenario->pinout, .power_up = scenario->power_up}, &error);
    cr_assert_not_null(source, "%s", error.text);
    return source;
}

static void fill(hc_source *source, hc_row *rows, size_t wanted) {
    hc_error error;
    size_t count = 0;
    if (!hc_source_fill(source, rows, NULL, wanted, &count, &error) || count != wanted)
        cr_assert_fail("%s ends early", source->plan.scenario->path);
}

static void assert_batches_change_no_row(const char *path) {
    static hc_row together[BATCH], singly[BATCH];
    hc_error error;
    hc_scenario *scenario = hc_scenario_read(path, NULL, &error);
    cr_assert_not_null(scenario, "%s", error.text);
    hc_source *first = open_source(scenario), *second = open_source(scenario);
    for (unsigned batch = 0; batch < BATCHES; batch++) {
        fill(first, together, BATCH);
        for (size_t i = 0; i < BATCH; i++)
            fill(second, &singly[i], 1);
        cr_assert_arr_eq(together, singly, sizeof together, "%s, batch %u", path, batch);
    }
    hc_source_close(first);
    hc_source_close(second);
    hc_scenario_free(scenario);
}

Test(batches, change_no_row_of_a_board) {
    static const char *const names[] = {
        "z64/random-program",   "z64/ramtest",       "mpz80/random",      "xpu80/random",
        "map80/random-traffic", "map80/monitor-map", "mcz/random-program"};
    for (size_t i = 0; i < HC_COUNT(names); i++)
        assert_batches_change_no_row(hc_test_format("bench/scenarios/%s.yaml", names[i]));
}

/* Each expects the results of its program, so a figure cannot be that of a CPU gone astray. */
Test(benchmark, workloads_run_their_program) {
    static const char *const units[] = {"z80", "z64", "mpz80", "xpu80", "map80", "mcz"};
    for (size_t i = 0; i < HC_COUNT(units); i++)
        ASSERT_STATUS(
            HALFCLOCK("run", units[i], hc_test_format("bench/speed/workloads/%s.yaml", units[i])),
            0);
}
