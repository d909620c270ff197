#include "bench/tests/support/support.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define NOPS "bench/tests/data/waves/nops.csv"

static void assert_refused(hc_test_result result, const char *message) {
    ASSERT_STATUS(result, 2);
    ASSERT_HAS(result.err, message);
    cr_assert_str_empty(result.out);
}

Test(usage, a_slip_of_the_finger_suggests_the_nearest) {
    assert_refused(HALFCLOCK("verfy"), "did you mean 'verify'?");
    assert_refused(HALFCLOCK("pins", "mpz08"), "did you mean 'mpz80'?");
    assert_refused(HALFCLOCK("run", "z80", "--havles", "9"), "did you mean '--halves'?");
    assert_refused(HALFCLOCK("run", "mpz80", "--set", "J22=nmi"), "did you mean 'J2'?");
    assert_refused(HALFCLOCK("run", "mpz80", "--part", "epron=x"), "did you mean 'eprom'?");
    assert_refused(HALFCLOCK("run", "74s471", "randm"), "did you mean 'random'?");
    assert_refused(HALFCLOCK("vectors", "z80", hc_test_write("s.csv", "half,wiat_n\n0,1\n"), "-o",
                             hc_test_path("out.csv")),
                   "did you mean 'wait_n'?");
}

/* What a passing run shows on a terminal, with one more variable in its environment. */
static bool has_colour_on_a_terminal(const char *variable) {
    int user = posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC);
    cr_assert(user >= 0 && grantpt(user) == 0 && unlockpt(user) == 0);
    const char *run[] = {"sh",
                         "-c",
                         "env -u NO_COLOR TERM=xterm \"$1\" \"$2\" diff \"$3\" \"$3\" >\"$0\"",
                         ptsname(user),
                         variable,
                         hc_test_program(),
                         NOPS,
                         NULL};
    ASSERT_STATUS(hc_test_exec(run), 0);
    char screen[1024] = "";
    for (size_t shown = 0; !strchr(screen, '\n'); shown++)
        cr_assert(shown < sizeof screen - 1 && read(user, screen + shown, 1) == 1);
    close(user);
    ASSERT_HAS(screen, "agree");
    return strchr(screen, '\033');
}

Test(usage, colour_is_only_for_a_terminal_that_wants_it) {
    cr_assert(has_colour_on_a_terminal("NO_COLOR="), "an empty NO_COLOR counts as unset");
    cr_assert_not(has_colour_on_a_terminal("NO_COLOR=1"));
    cr_assert_not(has_colour_on_a_terminal("TERM=dumb"));
    hc_test_result piped = HALFCLOCK("diff", NOPS, NOPS);
    ASSERT_HAS(piped.out, "agree");
    cr_assert_null(strchr(piped.out, '\033'));
}

Test(usage, bad_values_are_refused) {
    assert_refused(HALFCLOCK("run", "z80", "--halves", "0"), "--halves takes a number from 1");
    assert_refused(HALFCLOCK("run", "z80", "--halves"), "needs a value");
    assert_refused(HALFCLOCK("run", "z80", "--side", "left"), "both|model|rtl");
    assert_refused(HALFCLOCK("run", "z80", "--power-up=some"), "zero|ones|random|any");
    assert_refused(HALFCLOCK("run", "mpz80", "--set", "S6=ajar"), "S6 cannot be 'ajar'");
    assert_refused(HALFCLOCK("run", "z80", "--load", "100"), "ADDR=FILE");
    assert_refused(HALFCLOCK("run", "z80", "--load", "100=absent.bin"), "absent.bin");
    assert_refused(HALFCLOCK("run", "z80", "--load",
                             hc_test_format("ffff=%s", hc_test_write("two.bin", "ab"))),
                   "do not fit");
    assert_refused(HALFCLOCK("run", "z80", "--disk", "LICENSE"), "no disk drive");
    assert_refused(HALFCLOCK("vectors", "z80"), "needs -o");
    assert_refused(HALFCLOCK("replay", "z80"), "usage:");
    assert_refused(HALFCLOCK("verify", "--rtl", "rtl"), "needs a unit");
    assert_refused(HALFCLOCK("run", "z80", "--rtl", "rtl", "--side", "model"),
                   "leave your design out");
}

Test(usage, every_command_has_help_with_an_example) {
    const char *overview = HALFCLOCK("--help").out;
    size_t commands = 0;
    for (const char *line = strstr(overview, "\n  "); line;
         line = strstr(line + 1, "\n  "), commands++) {
        char *name = hc_test_format("%.*s", (int)strcspn(line + 3, " "), line + 3);
        hc_test_result help = HALFCLOCK(name, "--help");
        ASSERT_STATUS(help, 0);
        ASSERT_HAS(help.out, hc_test_format("example: halfclock %s", name));
    }
    cr_assert_geq(commands, 6);
}

Test(usage, list_and_pins_describe_a_unit) {
    ASSERT_HAS(HALFCLOCK("list").out, "mpz80.socket");
    ASSERT_HAS(HALFCLOCK("list", "74s471", "--json").out, "{\"name\":\"every-input\"");
    ASSERT_HAS(HALFCLOCK("pins", "mpz80").out, "S6=on");
    ASSERT_HAS(HALFCLOCK("pins", "mpz80.socket", "--json").out,
               "{\"name\":\"cpu_a\",\"width\":16,\"role\":\"late input\"");
}

Test(usage, an_until_that_is_never_seen_fails) {
    hc_test_result result = HALFCLOCK("run", "z80", "--until", "ready\\r", "--halves", "5000");
    ASSERT_STATUS(result, 1);
    ASSERT_HAS(result.out, "never printed 'ready\\r' in 5,000 half-clocks");
}

Test(usage, a_failed_run_leaves_existing_output_whole) {
    char *path = hc_test_write("out.csv", "old");
    char *stimulus = hc_test_write("s.csv", "half,wait_n\n0,1\n1,1\n3,1\n");
    ASSERT_STATUS(HALFCLOCK("vectors", "z80", stimulus, "-o", path), 2);
    cr_assert_str_eq(hc_test_read(path), "old");
}
