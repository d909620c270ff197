/* A design that stops, crashes or spins is a failure with its cause. */
#include "bench/tests/hdl/probe_unit.h"
#include <criterion/redirect.h>
#include <pthread.h>

static const char troubled[] =
    "module troubled (input clk, input [23:0] in, output logic [7:0] out);\n"
    "  wire ring = in == 5 && !ring;\n"
    "  always @(posedge clk) begin\n"
    "    if (in == 1) $finish;\n"
    "    if (in == 2) $fatal(1, \"parity %0d\", 7);\n"
    "    if (in == 3) while (in == 3) out = out + 1;\n"
    "    if (in == 4) $c(\"*(volatile int *)8 = 0;\");\n"
    "    if (ring) out = 0;\n"
    "  end\n"
    "endmodule\n";

typedef struct {
    hc_replica *replica;
    uint32_t trouble;
    size_t done;
    bool ok;
    hc_error error;
} attempt;

static void *run_into_trouble(void *context) {
    attempt *self = context;
    hc_row rows[10], actual[10] = {0};
    for (unsigned half = 0; half < 10; half++)
        rows[half] = probe_row(half, half == 6 ? self->trouble : 0, 0);
    self->ok = hc_replica_run(self->replica, rows, actual, 10, &self->done, &self->error);
    return NULL;
}

Test(hdl_failures, each_has_its_cause_and_half_clock_on_a_second_thread,
     .init = cr_redirect_stderr) {
    static const char *const causes[] = {
        NULL,           "called $finish at ",          "troubled.sv:5: parity 7",
        "endless loop", "crashed: Segmentation fault", "never settles"};
    hc_test_write("troubled.sv", troubled);
    hc_replica *replica =
        probe_start("version: 1\nsources: troubled.sv\n", &(probe_state){0}, 0, 0);
    for (uint32_t trouble = HC_COUNT(causes); trouble--;) {
        attempt self = {.replica = replica, .trouble = trouble};
        pthread_t thread;
        cr_assert(hc_replica_power_up(replica, (uint32_t[2]){0}, &(probe_state){0}, &self.error));
        cr_assert_eq(pthread_create(&thread, NULL, run_into_trouble, &self), 0);
        pthread_join(thread, NULL);
        cr_assert_eq(self.ok, trouble == 0);
        cr_assert_eq(self.done, trouble ? 6 : 10, "%s", self.error.text);
        if (trouble) {
            ASSERT_HAS(self.error.text, causes[trouble]);
            cr_assert_eq(self.error.status, HC_EXIT_DIVERGE);
        }
    }
    hc_replica_close(replica);
}

Test(hdl_failures, finish_fails_the_run_and_display_stays_off_standard_output) {
    const char *source = hc_test_write(
        "chatty.v",
        "module chatty (input [7:0] a, output [7:0] q);\n"
        "  initial begin $display(\"hello\"); $fdisplay(32'h8000_0001, \"there\"); end\n"
        "  assign q = 0;\n  initial $finish;\nendmodule\n");
    hc_test_result run = HALFCLOCK("verify", "74s471", "random", "--rtl", source, "--json");
    ASSERT_STATUS(run, 1);
    ASSERT_HAS(run.err, "hello");
    ASSERT_HAS(run.err, "there");
    ASSERT_HAS(run.out, "chatty.v:4");
    cr_assert(run.out[0] == '{' && !strstr(run.out, "hello") && !strstr(run.out, "there"), "%s",
              run.out);
}

Test(hdl_failures, a_design_that_does_not_build_exits_125_with_the_first_error) {
    static const char *const cases[][3] = {
        {"it's \"here\"/a.sv", "module a (input x);\n  wire w = ;\n  wire v = ;\nendmodule\n",
         "it's \"here\"/a.sv:2:"},
        {"b.v", "module b (input x);\n\n  missing m (x);\nendmodule\n", "b.v:3:"},
        {"c.v", "`include \"absent.vh\"\n", "c.v:1:"},
        {"d d.vhd",
         "entity d is port (x : in bit); end;\narchitecture a of d is begin\n  y <= x;\nend;\n",
         "d d.vhd:3:"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_test_result run =
            HALFCLOCK("verify", "74s471", "--rtl", hc_test_write(cases[i][0], cases[i][1]));
        ASSERT_STATUS(run, 125);
        ASSERT_HAS(run.err, cases[i][2]);
        cr_assert_null(strstr(run.err, "a.sv:3:"));
    }
}
