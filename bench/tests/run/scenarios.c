/* The scenario language, on the bare Z80. The times follow from the Z80's cycle tables: the first
 * fetch starts in row 16, and each T-state has two rows. */
#include "bench/tests/support/rows.h"
#include <string.h>

/* LD A,55h (rows 16-29); LD (8000h),A (30-55, WR low in 53-54); HALT. */
static const char opening[] = "version: 1\nunit: z80\nhalves: 200\n"
                              "load: [{at: 0, bytes: 3e 55 32 00 80 76}]\n";

static char *scenario(const char *rest) {
    return hc_test_write("case.yaml", hc_test_format("%s%s\n", opening, rest));
}

static hc_test_result expect(const char *expectation) {
    return HALFCLOCK("run", "z80", scenario(hc_test_format("expect: [%s]", expectation)));
}

Test(scenario, each_expectation_can_hold_and_can_fail) {
    static const struct {
        const char *holds, *fails, *says;
    } cases[] = {
        {"{at: 53, pins: {wr_n: 0, do: 55}}", "{at: 52, pins: {wr_n: 0}}", "52 wr_n is 1, not 0"},
        {"{at: 16, pins: {do: z}}", "{at: 500, pins: {do: z}}", "never put to the test"},
        {"{while: {wr_n: 0}, then: {a: 0b1xxxxxxxxxxxxxxx}}", "{while: {wr_n: 0}, then: {a: 8001}}",
         "a is 8000, not 8001"},
        {"{when: {wr_n: 0}, after: 2, then: {wr_n: 1}}",
         "{when: {wr_n: 0}, after: 1, then: {wr_n: 1}}", "half-clock 54"},
        {"{when: {m1_n: 0}, then: {rd_n: 1}}", "{when: {iorq_n: 0}, then: {rd_n: 1}}",
         "never put to the test"},
        {"{never: {wr_n: 0}, from: 55}", "{never: {wr_n: 0}, from: 54}", "holds at half-clock 54"},
        {"{count: {wr_n: 0}, is: 1}", "{count: {wr_n: 0}, is: [2, 3]}", "1 times, not 2 to 3"},
        {"{pulse: {wr_n: 0}, lasts: 2}", "{pulse: {wr_n: 0}, lasts: 3}", "lasts 2 rows, not 3"},
        {"{pulse: {m1_n: 0}, lasts: 4}", "{pulse: {halt_n: 0}, lasts: 4}", "rows, not 4"},
        {"{sequence: [{wr_n: 0}, {halt_n: 0}]}", "{sequence: [{halt_n: 0}, {wr_n: 0}]}", "step 2"},
        {"{store: ram, at: 8000, holds: 55}", "{store: ram, at: 7fff, holds: 00 56}",
         "ram[8000] holds 55, not 56"},
        {"{never-prints: x}", "{prints: x, about: Greets}",
         "Greets: the console never printed 'x'"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        ASSERT_STATUS(expect(cases[i].holds), 0);
        hc_test_result failed = expect(cases[i].fails);
        ASSERT_STATUS(failed, 1);
        ASSERT_HAS(failed.out, "case.yaml:5: ");
        ASSERT_HAS(failed.out, cases[i].says);
    }
}

static void assert_low_rows(const char *events, size_t first, size_t last) {
    hc_test_result made = HALFCLOCK("vectors", "z80", scenario(events), "-o", "-");
    ASSERT_STATUS(made, 0);
    for (size_t half = 0; half < 200; half++)
        cr_assert_str_eq(hc_test_cell(made.out, half, "int_n"),
                         half >= first && half <= last ? "0" : "1", "row %zu of %s", half, events);
}

Test(scenario, events_start_and_end_in_the_stated_rows) {
    assert_low_rows("events: [{at: 40, pins: {int_n: 0}, for: 3}]", 40, 42);
    assert_low_rows("events: [{at: 40, pins: {int_n: 0}}, {at: 50, pins: {int_n: 1}}]", 40, 49);
    assert_low_rows("events: [{when: {wr_n: 0}, pins: {int_n: 0}, for: 2}]", 54, 55);
    assert_low_rows("events: [{when: {m1_n: 0}, from: 20, after: 5, pins: {int_n: 0}, for: 1}]", 36,
                    36);
    assert_low_rows("events: [{every: 30, from: 100, to: 150, pins: {int_n: 0}, for: 4}]", 130,
                    133);
}

Test(scenario, a_seed_decides_everything_random) {
    char *path = scenario("events: [{every: [1, 9], for: [1, 3], pins: {wait_n: random}}]");
    const char *rows[3];
    for (int i = 0; i < 3; i++)
        rows[i] = strstr(HALFCLOCK("vectors", "z80", path, "--seed", i ? "5" : "6", "-o", "-").out,
                         "\nhalf,");
    cr_assert_str_neq(rows[0], rows[1]);
    cr_assert_str_eq(rows[1], rows[2]);
}

Test(scenario, a_mistake_is_named_with_its_line) {
    static const char *const cases[][2] = {
        {"evnts: []", ":5: unknown key 'evnts'; did you mean 'events'?"},
        {"halves: 3", ":5: this key is given twice"},
        {"events:\n- {at: 1, pins: {wiat_n: 0}}",
         ":6: z80 has no pin 'wiat_n'; did you mean 'wait_n'?"},
        {"events:\n- {at: 1, pins: {m1_n: 0}}", ":6: m1_n is no input"},
        {"events:\n- {at: 1, pins: {wait_n: 2}}", ":6: '2' is no value for wait_n"},
        {"events:\n- {at: 1}", ":6: this event does nothing"},
        {"expect:\n- {pulse: {wr_n: 0}}", ":6: 'pulse' needs 'lasts'"},
        {"expect:\n- {never: {a: x}}", ":6: this condition asks nothing"},
        {"expect:\n- {count: {wr_n: 0}, is: [3, 2]}", ":6: this range runs backwards"},
        {"expect:\n- {store: ram, at: ffff, holds: 1 2}", ":6: ram ends at FFFFh"},
        {"parts: {eprom: absent.bin}", ":5: there is no file"},
        {"set: {nonesuch: 1}", ":5: z80 has no jumper or setting"},
        {"expect: [", ":6: not valid YAML"},
        {"about: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[1]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]",
         ":5: nested deeper"},
        {"a: &a [1,1,1,1,1,1,1,1,1]\nb: &b [*a,*a,*a,*a,*a,*a,*a,*a,*a]\nc: &c "
         "[*b,*b,*b,*b,*b,*b,*b,*b,*b]\n"
         "d: &d [*c,*c,*c,*c,*c,*c,*c,*c,*c]\ne: &e [*d,*d,*d,*d,*d,*d,*d,*d,*d]\n"
         "f: &f [*e,*e,*e,*e,*e,*e,*e,*e,*e]\ng: [*f,*f,*f,*f,*f,*f,*f,*f,*f]",
         ":11: with its aliases unfolded"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++) {
        hc_test_result result = HALFCLOCK("run", "z80", scenario(cases[i][0]));
        ASSERT_STATUS(result, 2);
        ASSERT_HAS(result.err, hc_test_format("case.yaml%s", cases[i][1]));
    }
}

Test(scenario, a_code_page_or_a_no_break_space_changes_nothing) {
    hc_test_result result = HALFCLOCK("run", "z80",
                                      scenario("# Gr\xfc\xdf"
                                               "e\nexpect:\xc2\xa0[{count: {wr_n: 0}, is: 2}]"));
    ASSERT_STATUS(result, 1);
    ASSERT_HAS(result.out, "1 times, not 2");
    ASSERT_HAS(result.err, "case.yaml:5: not UTF-8");
}

Test(scenario, markdown_fences_change_nothing) {
    char *text = hc_test_format("```yaml\n%sexpect: [{count: {wr_n: 0}, is: 2}]\n```", opening);
    ASSERT_HAS(HALFCLOCK("run", "z80", hc_test_write("a.yaml", text)).out, "1 times, not 2");
}

Test(scenario, tabs_indent_unless_spaces_do_too) {
    ASSERT_HAS(HALFCLOCK("run", "z80", scenario("expect:\n\t- count: {wr_n: 0}\n\t\tis: 2")).out,
               "1 times, not 2");
    hc_test_result mixed =
        HALFCLOCK("run", "z80", scenario("expect:\n  - count: {wr_n: 0}\n\tis: 2"));
    ASSERT_STATUS(mixed, 2);
    ASSERT_HAS(mixed.err, "case.yaml:7: not valid YAML: a tab");
}

Test(scenario, a_newer_version_or_another_unit_is_refused) {
    hc_test_result newer =
        HALFCLOCK("run", "z80", hc_test_write("a.yaml", "version: 2\nunit: z80\n"));
    ASSERT_STATUS(newer, 2);
    ASSERT_HAS(newer.err, "version 2 is unknown");
    hc_test_result other = HALFCLOCK("run", "mpz80", scenario(""));
    ASSERT_STATUS(other, 2);
    ASSERT_HAS(other.err, "is for z80, not for mpz80");
}
