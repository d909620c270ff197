/* That `mutate` counts a fault as caught only when it shows, and as harmless only when it is. */
#include "bench/tests/support/support.h"
#include "csim/analysis/mutate/names.h"
#include <jansson.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#define RAM                                                                                        \
    "mutate", "93l422", "--map", "bench/tests/data/mutate/ram.yaml", "--faults", "40",             \
        "--proof-time", "0"
#define LANES "mutate", "93l422", "--map", "bench/tests/data/mutate/lanes.yaml", "--faults", "60"

static json_t *lines_of(hc_test_result result) {
    ASSERT_STATUS(result, 0);
    json_t *lines = json_array();
    for (const char *line = result.out; *line; line = strchr(line, '\n') + 1)
        cr_assert_eq(json_array_append_new(lines, json_loads(line, JSON_DISABLE_EOF_CHECK, NULL)),
                     0);
    return lines;
}

static bool has(const json_t *lines, size_t index, const char *key, const char *part) {
    const char *text = json_string_value(json_object_get(json_array_get(lines, index), key));
    return text && strstr(text, part);
}

/* Two half-clocks catch little, which leaves nearly every fault to the solver. */
Test(mutate, no_fault_that_a_scenario_catches_is_called_harmless) {
    json_t *strong = lines_of(HALFCLOCK(RAM, "--json"));
    json_t *weak = lines_of(HALFCLOCK(RAM, "random", "--halves", "2", "--json"));
    cr_assert_eq(json_array_size(strong), 41);
    cr_assert_eq(json_array_size(weak), 41);
    unsigned missed = 0, redundant = 0, in_counter = 0;
    for (size_t i = 0; i < 40; i++) {
        const json_t *change = json_object_get(json_array_get(weak, i), "change");
        cr_assert(has(strong, i, "change", json_string_value(change)), "one seed, one sample");
        cr_expect_eq(has(weak, i, "result", "harmless"), has(strong, i, "result", "harmless"));
        missed += has(strong, i, "result", "caught") && has(weak, i, "result", "survived");
        redundant += has(strong, i, "result", "harmless") && has(strong, i, "place", "ram.v:12");
        in_counter += has(strong, i, "result", "survived") && has(strong, i, "place", "ram.v:17") &&
                      has(strong, i, "source", "age <= age + 1'b1;");
    }
    cr_expect(missed && redundant && in_counter, "%u, %u, %u", missed, redundant, in_counter);
    json_decref(strong);
    json_decref(weak);
}

/* Its stores lie in a generate loop, and the spared module is wider than by default: a proof that
 * lost its upper inputs would call faults in them harmless. */
Test(mutate, induction_clears_only_faults_that_need_an_unreachable_state) {
    json_t *strong = lines_of(HALFCLOCK(LANES, "--spare", "buffer", "--json"));
    json_t *weak =
        lines_of(HALFCLOCK(LANES, "--spare", "buffer", "random", "--halves", "1", "--json"));
    unsigned by_induction = 0, missed = 0;
    for (size_t i = 0; i < 60; i++) {
        cr_expect_eq(has(weak, i, "result", "harmless"), has(strong, i, "result", "harmless"));
        cr_expect_not(has(strong, i, "source", "from"), "the spared module has a fault");
        by_induction +=
            has(strong, i, "reason", "induction") && has(strong, i, "source", "stalled");
        missed += has(strong, i, "result", "caught") && has(weak, i, "result", "survived");
    }
    cr_expect(by_induction && missed, "%u, %u", by_induction, missed);
    json_decref(strong);
    json_decref(weak);
    ASSERT_STATUS(HALFCLOCK(LANES), 125);
    ASSERT_HAS(HALFCLOCK(LANES, "--spare", "buffer", "--spare", "bufer").err, "no module 'bufer'");
}

Test(mutate, an_array_that_became_registers_is_an_array_again) {
    static const char netlist[] = "module m(d);\n  input d;\n  reg [7:0] \\cpu.regs[0] ;\n"
                                  "  reg [7:0] \\cpu.regs[5]  = 8'h01;\n  wire \\cpu.other ;\n"
                                  "  assign \\cpu.other  = \\cpu.regs[5] [2];\nendmodule\n";
    hc_strings paths = {0};
    hc_strings_add(&paths, "cpu.regs[0]");
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    hc_restore_paths(netlist, &paths, out);
    fclose(out);
    ASSERT_HAS(text, "begin : \\cpu \nreg [7:0] \\regs [0:5];\nend");
    ASSERT_HAS(text, "assign \\cpu.other  = \\cpu .\\regs [5] [2];");
    ASSERT_HAS(text, "initial \\cpu .\\regs [5]= 8'h01;");
    free(text);
    hc_strings_free(&paths);
}

static void expect_same_fates(json_t *first, json_t *second) {
    cr_assert_eq(json_array_size(first), json_array_size(second));
    for (size_t i = 0; i < json_array_size(first); i++)
        cr_expect(json_equal(json_object_get(json_array_get(first, i), "result"),
                             json_object_get(json_array_get(second, i), "result")),
                  "line %zu", i + 1);
    json_decref(first);
    json_decref(second);
}

Test(mutate, faults_in_groups_fare_as_they_do_alone) {
    expect_same_fates(lines_of(HALFCLOCK(RAM, "--json")),
                      lines_of(HALFCLOCK(RAM, "--json", "--singly")));
}

Test(mutate, a_retry_adds_to_the_catches_of_the_same_sample_only) {
    const char *first = hc_test_write("first.json", HALFCLOCK(RAM, "write-read", "--json").out);
    expect_same_fates(
        lines_of(HALFCLOCK(RAM, "random", "--halves", "20", "--json", "--retry", first)),
        lines_of(HALFCLOCK(RAM, "random", "write-read", "--halves", "20", "--json")));
    const hc_test_result other = HALFCLOCK(RAM, "--retry", first, "--seed", "1");
    ASSERT_STATUS(other, 2);
    ASSERT_HAS(other.err, "first.json:1: is of another sample");
    ASSERT_HAS(HALFCLOCK(RAM, "--retry", "README.md").err, "README.md:1: is not a line");
}

Test(mutate, survivors_can_fail_the_command) {
    const hc_test_result result = HALFCLOCK(RAM, "write-read", "--require", "100");
    ASSERT_STATUS(result, 1);
    ASSERT_HAS(result.out, "ram.v:17: survived: ");
    ASSERT_HAS(result.err, "less than the required 100%");
}

Test(mutate, a_design_that_fails_unmutated_catches_nothing) {
    const hc_test_result result = HALFCLOCK(RAM, "-G", "AGE_BITS=3");
    ASSERT_STATUS(result, 1);
    ASSERT_HAS(result.err, "with no fault planted, the design diverges");
    cr_expect_str_empty(result.out);
}

Test(mutate, a_miscompiled_netlist_is_an_error) {
    const char *yosys = hc_test_write(
        "yosys",
        "#!/bin/sh\nyosys \"$@\" && { [ ! -f netlist.v ] || sed -i 's/&&/||/' netlist.v; }");
    cr_assert_eq(chmod(yosys, S_IRWXU), 0);
    cr_assert_eq(setenv("YOSYS", yosys, 1), 0);
    const hc_test_result result = HALFCLOCK("mutate", "93l422", "--faults", "1");
    ASSERT_STATUS(result, 2);
    ASSERT_HAS(result.err, "Yosys's netlist of the design diverges");
    cr_expect_str_empty(result.out);
}

/* EF5 alone has an open output, bit 7. With no more than a reset, little else is reached. */
Test(mutate, only_flips_of_an_open_output_are_harmless) {
    const char *scenario = hc_test_write("short.yaml", "version: 1\nunit: z64\nhalves: 100\n");
    json_t *flips = lines_of(
        HALFCLOCK("mutate", "z64.socket", scenario, "--faults", "0", "--flips", "400", "--json"));
    cr_assert_eq(json_array_size(flips), 401);
    unsigned caught = 0;
    for (size_t i = 0; i < 400; i++) {
        cr_expect_eq(has(flips, i, "result", "harmless"),
                     has(flips, i, "place", "EF5") && has(flips, i, "change", "bit 7"));
        caught += has(flips, i, "result", "caught");
    }
    cr_expect(caught > 0 && caught < 100, "%u", caught);
    json_decref(flips);
}

Test(mutate, an_exclusion_holds_only_for_what_no_run_reaches) {
    const char *scenario = hc_test_write("short.yaml", "version: 1\nunit: z64\nhalves: 100\n");
    const char *all = hc_test_write("all.yaml", "version: 1\nunit: z64\nexclude:\n"
                                                "  - {group: proms, names: ['L2 *'], reason: r}\n"
                                                "  - {group: terms, names: ['S3 *'], reason: r}\n");
#define FLIPS "mutate", "z64.socket", scenario, "--faults", "0", "--flips", "600", "--json"
    json_t *plain = lines_of(HALFCLOCK(FLIPS));
    const hc_test_result result = HALFCLOCK(FLIPS, "--exclusions", all);
    ASSERT_HAS(result.err, "'L2 *' is excluded, but");
    ASSERT_HAS(result.err, "'S3 *' is excluded, but");
    json_t *excused = lines_of(result);
    for (size_t i = 0; i < 600; i++) {
        cr_expect_eq(has(excused, i, "result", "caught"), has(plain, i, "result", "caught"));
        cr_expect_eq(has(excused, i, "result", "survived"),
                     has(plain, i, "result", "survived") && has(plain, i, "place", "EF5"));
    }
    json_decref(plain);
    json_decref(excused);
}
