/* What no bundled scenario tries on the MAP 80's replica. */
#include "bench/tests/support/support.h"

/* At the slower clocks DRAM rows decay all the time. */
Test(map80_replica, the_socket_agrees_at_each_clock_rate) {
    for (int pin = 1; pin <= 5; pin++)
        ASSERT_STATUS(HALFCLOCK("verify", "map80.socket", "random-everything", "--set",
                                hc_test_format("LB2_14=%d", pin), "--set", "LB2_11=1", "--set",
                                "divider=15"),
                      0);
}

Test(map80_replica, a_write_survives_in_the_row_that_its_strobe_finds_decayed) {
    /* A DRAM row lasts 1,000 half-clocks at 250 kHz. The loop takes over 11,000, in which LD R,A
     * keeps the refresh from row 70h. */
    const char *path = hc_test_write(
        "decayed.yaml",
        "version: 1\nunit: map80\nhalves: 11500\nset: {LB2_14: 5, LB2_11: 1}\npower-up: zero\n"
        "load:\n"
        "  # XOR A; LD B,0; LD R,A; DJNZ $-2; LD A,55h; LD (0170h),A; HALT\n"
        "  - {store: eprom, at: 0, bytes: af 06 00 ed 4f 10 fc 3e 55 32 70 01 76}\n"
        "  - {at: 0170, bytes: 11}\n"
        "  - {at: 01f0, bytes: 22}\n"
        "waive: {dram-refresh: the program starves it}\n"
        "expect:\n"
        "  - {store: ram, at: 0170, holds: 55}\n"
        "  - {store: ram, at: 01f0, holds: 00}\n");
    ASSERT_STATUS(HALFCLOCK("run", "map80", path, "--side", "model"), 0);
    ASSERT_STATUS(HALFCLOCK("run", "map80", path, "--side", "rtl"), 0);
}
