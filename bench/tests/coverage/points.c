/* What --coverage counts. Each expected set of points is worked out from the stimulus. */
#include "csim/analysis/coverage/points.h"
#include "bench/tests/support/support.h"
#include <string.h>

/* The names of a group's points that were reached, joined by "; ". */
static char *reached(const char *path, const char *unit, hc_cover_group group) {
    json_t *coverage = json_object();
    hc_error error = {0};
    cr_assert(hc_coverage_merge_file(coverage, path, &error), "%s", error.text);
    json_t *points = hc_coverage_points(json_object_get(coverage, unit), group);
    cr_assert_not_null(points);
    hc_strings names = {0};
    hc_coverage_names(points, false, &names);
    char *text = hc_test_format("%s", "");
    for (size_t i = 0; i < names.count; i++)
        if (json_is_true(json_object_get(points, names.items[i])))
            text = hc_test_format("%s%s%s", text, *text ? "; " : "", names.items[i]);
    hc_strings_free(&names);
    json_decref(coverage);
    return text;
}

static char *cover(const char *unit, const char *keys, int status) {
    char *scenario =
        hc_test_write("s.yaml", hc_test_format("version: 1\nunit: %s\n%s", unit, keys));
    char *path = hc_test_path("coverage.json");
    ASSERT_STATUS(HALFCLOCK("run", unit, scenario, "--coverage", path), status);
    return path;
}

#define THREE_READS                                                                                \
    "halves: 6\nevents:\n- {at: 0, pins: {a: 01, ce_n: 0}}\n- {at: 2, pins: {a: 03}}\n"            \
    "- {at: 4, pins: {a: 13, ce_n: 1}}\nload: [{store: contents, at: 0, bytes: 00 80 00 01}]\n"

Test(coverage, a_prom_counts_only_while_enabled_and_floating_is_no_toggle) {
    char *path = cover("82s123", THREE_READS, 0);
    cr_assert_str_eq(reached(path, "82s123", HC_COVER_PROMS), "contents 00001; contents 00011");
    cr_assert_str_eq(reached(path, "82s123", HC_COVER_PINS),
                     "a[1] rises; a[4] rises; ce_n rises; q[0] rises; q[7] falls");
}

Test(coverage, a_run_that_fails_reaches_nothing) {
    char *path = cover("82s123", THREE_READS "expect: [{at: 0, pins: {q: 55}}]\n", 1);
    cr_assert_str_empty(reached(path, "82s123", HC_COVER_PROMS));
    cr_assert_str_empty(reached(path, "82s123", HC_COVER_PINS));
}

/* The default fuse map is a counter that i0 loads from i4 to i7. The load of zero in row 1 meets no
 * rising edge; that of 0Eh in row 2 does. */
Test(coverage, a_registered_term_counts_only_at_a_clock) {
    char *path = cover("pal16r4",
                       "halves: 3\nevents:\n- {at: 0, pins: {i: f1}}\n"
                       "- {at: 1, pins: {i: 01}}\n- {at: 2, pins: {i: e1}}\n",
                       0);
    char *terms = reached(path, "pal16r4", HC_COVER_TERMS), *term = strstr(terms, " := ");
    ASSERT_HAS(terms, "contents /q0 := i0 & /i4");
    cr_assert_null(strstr(term + 1, " := "), "%s", terms);
}

Test(coverage, opcodes_are_told_from_operands_in_every_table) {
    /* LD A,0CBH; RLC B; NEG; INC IX; DEC IY after an idle DD; BIT 0,(IX+5); BIT 1,(IY+5); HALT */
    char *path = cover("z80",
                       "halves: 300\nload: [{at: 0, bytes: "
                       "3e cb cb 00 ed 44 dd 23 dd fd 2b dd cb 05 46 fd cb 05 4e 76 04}]\n",
                       0);
    cr_assert_str_eq(reached(path, "z80", HC_COVER_OPCODES),
                     "3E; 76; CB 00; DD 23; DD CB 46; ED 44; FD 2B; FD CB 4E");
    /* Three tables of 256 less four prefixes, and four whole ones. */
    ASSERT_HAS(HALFCLOCK("coverage", path).out, "8 of 1,780");
}

Test(coverage, a_wait_belongs_to_its_cycle_and_the_built_in_one_is_none) {
    /* LD (8000H),A with one wait state; OUT (10H),A; HALT, during which INT comes in vain */
    char *path = cover("z80",
                       "halves: 140\nload: [{at: 0, bytes: 32 00 80 d3 10 76}]\nevents:\n"
                       "- {when: {wr_n: 1, mreq_n: 0, a: 8000}, pins: {wait_n: 0}, for: 2}\n"
                       "- {at: 110, pins: {int_n: 0}}\n",
                       0);
    cr_assert_str_eq(
        reached(path, "z80", HC_COVER_CYCLES),
        "fetch; halted; halted + INT; out; read; reset; reset + RESET; write; write + wait");
}

Test(coverage, a_board_tells_its_terms_and_traps) {
    char *path = hc_test_path("coverage.json");
    ASSERT_STATUS(HALFCLOCK("run", "xpu80", "protect-input", "--coverage", path), 0);
    ASSERT_HAS(reached(path, "xpu80", HC_COVER_TERMS), "U14 /mmu_error_n = d5 & user & io");
    char *traps = reached(path, "xpu80", HC_COVER_TRAPS);
    ASSERT_HAS(traps, "in + violation");
    cr_assert_null(strstr(traps, "write + violation"), "%s", traps);
}

Test(coverage, rtl_lines_and_toggles_follow_the_stimulus) {
    char *rtl = hc_test_write(
        "prom.sv", "module prom(input [4:0] a, input ce_n, output logic [7:0] q, output q_oe);\n"
                   "  assign q_oe = !ce_n;\n"
                   "  always_comb\n"
                   "    case (a)\n"
                   "      1: q = 8'h80;\n"
                   "      2: q = 8'h00;\n"
                   "      default: q = 8'h01;\n"
                   "    endcase\n"
                   "endmodule\n");
    char *scenario = hc_test_write("s.yaml", "version: 1\nunit: 82s123\n" THREE_READS);
    char *lines = hc_test_path("lines.info"), *path = hc_test_path("coverage.json");
    ASSERT_STATUS(
        HALFCLOCK("verify", "82s123", scenario, "--rtl", rtl, "--lcov", lines, "--coverage", path),
        0);
    char *lcov = hc_test_read(lines), *toggles = reached(path, "82s123", HC_COVER_TOGGLES);
    ASSERT_HAS(lcov, "prom.sv\n");
    ASSERT_HAS(lcov, "\nDA:5,1\n");
    ASSERT_HAS(lcov, "\nDA:6,0\n");
    ASSERT_HAS(lcov, "\nDA:7,1\n");
    cr_assert_null(strstr(lcov, "wrapper"));
    ASSERT_HAS(HALFCLOCK("coverage", path).out, "case (6)  2: q = 8'h00;\n");
    ASSERT_HAS(toggles, "prom.sv:1 q[7]");
    cr_assert_null(strstr(toggles, "a[4]"), "it only rises: %s", toggles);
}
