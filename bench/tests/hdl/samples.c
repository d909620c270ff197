/* Outputs that are read later, from samples, must be those that the design had in each row. */
#include "bench/tests/hdl/probe_unit.h"
#include <criterion/redirect.h>
#include <stdlib.h>

enum { ROWS = 300 };

/* `out` is the sum of `in` at rising edges, and floats while `late` is odd. */
static hc_replica *start_adder(const char *inner, const char *more_map) {
    hc_test_write("adder.sv",
                  hc_test_format("module adder (input clk, ce_rise, ce_fall, input [23:0] in,\n"
                                 "    input [7:0] late, output [7:0] out, net_inner);\n"
                                 "  logic [7:0] sum = 0, seen [1024];\n"
                                 "  always_ff @(posedge clk) if (ce_rise) sum <= sum + in[7:0];\n"
                                 "  always_ff @(posedge clk) seen[in[17:8]] <= in[7:0];\n"
                                 "  assign out = late[0] ? 'z : sum;\n"
                                 "  assign net_inner = %s;\n"
                                 "endmodule\n",
                                 inner));
    return probe_start(
        hc_test_format("version: 1\nsources: adder.sv\n"
                       "clock: {system: clk, rise: ce_rise, fall: ce_fall, synchronous: true}\n%s",
                       more_map),
        &(probe_state){0}, 0, 0);
}

static hc_level level_of(const char *pin, const hc_row *row) {
    return hc_pin_get(hc_pinout_find(probe_pinout(), pin), row);
}

static void assert_rows(hc_replica *replica, bool inner_is_in) {
    static hc_row rows[ROWS], actual[ROWS];
    hc_random random = {5};
    for (unsigned i = 0; i < ROWS; i++)
        rows[i] = probe_row(i, hc_random_below(&random, 1 << 24), hc_random_below(&random, 256));
    hc_error error = {0};
    size_t done;
    if (hc_replica_sample_size(replica)) {
        void *samples = hc_alloc(ROWS, hc_replica_sample_size(replica));
        cr_assert(hc_replica_run_sampled(replica, rows, samples, ROWS, &done, &error));
        hc_replica_read_samples(replica, samples, actual, ROWS);
        free(samples);
    } else {
        cr_assert(hc_replica_run(replica, rows, actual, ROWS, &done, &error));
    }
    cr_assert_eq(done, ROWS);

    uint8_t sum = 0;
    for (unsigned i = 0; i < ROWS; i++) {
        const uint8_t in = level_of("in", &rows[i]).value;
        sum += i % 2 ? 0 : in;
        const uint8_t late = level_of("late", &rows[i]).value;
        const hc_level out = level_of("out", &actual[i]);
        cr_assert_eq(out.floating, late & 1 ? 0xFF : 0, "row %u", i);
        cr_assert(out.floating || out.value == sum, "row %u", i);
        cr_assert_eq(level_of("net_inner", &actual[i]).value, inner_is_in ? in : sum ^ late);
    }
    hc_replica_close(replica);
}

Test(hdl_samples, give_each_row_its_own_outputs) {
    hc_replica *replica = start_adder("sum ^ late", "");
    cr_assert_gt(hc_replica_sample_size(replica), 0);
    assert_rows(replica, false);
}

Test(hdl_samples, a_memory_behind_an_output_is_read_as_it_was) {
    assert_rows(start_adder("seen[in[17:8]]", ""), true);
}

Test(hdl_samples, are_not_taken_with_delayed_inputs, .init = cr_redirect_stderr) {
    hc_replica *replica =
        start_adder("sum ^ late", "waive: [{pin: late, skew: 1, reason: a test}]\n");
    cr_assert_eq(hc_replica_sample_size(replica), 0);
    hc_replica_close(replica);
}
