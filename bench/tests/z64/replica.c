/* That a run of the Z-64 can fail, and says where; and what no bundled scenario tries.
 *
 * The half-clocks come from the Z80's timing. The plain rig's first fetch starts in row 42, a NOP
 * takes 8 rows, and /MREQ falls one row into a fetch. */
#include "bench/tests/support/support.h"
#include <stdio.h>

#define SOCKET_MAP "rtl/boards/z64/z64.socket.yaml"

static void assert_diverges(hc_test_result result, unsigned half, const char *pins) {
    ASSERT_STATUS(result, 1);
    ASSERT_HAS(result.out, hc_test_format("\"divergence\":{\"half\":%u,\"pins\":[%s]", half, pins));
}

/* JP 4000h in rows 42 to 61, then NOPs. */
static const char *jump_to_bank_1(void) {
    return hc_test_write("jump.yaml", "version: 1\nunit: z64\nhalves: 120\npower-up: zero\n"
                                      "load:\n  - {at: 0, bytes: c3 00 40}\n");
}

Test(z64_replica, a_flipped_bit_of_l2_shows_at_its_first_use) {
    enum { A14 = 0x04, NO_REFRESH = 0x10, NO_JUMP = 0x40, RAS2 = 0x04 };
    const char *path = hc_test_path("L2.bin");
    ASSERT_STATUS(HALFCLOCK("part", "z64:L2", "-o", path), 0);
    unsigned char image[256];
    FILE *file = fopen(path, "rb");
    cr_assert_not_null(file);
    cr_assert_eq(fread(image, 1, sizeof image, file), sizeof image);
    fclose(file);
    ASSERT_STATUS(
        HALFCLOCK("verify", "z64", jump_to_bank_1(), "--part", hc_test_format("L2=%s", path)), 0);

    image[A14 | NO_REFRESH | NO_JUMP] ^= RAS2;
    char *part = hc_test_format("L2=%s", hc_test_write_bytes("bad.bin", image, sizeof image));
    assert_diverges(HALFCLOCK("verify", "z64", jump_to_bank_1(), "--part", part, "--json"), 63,
                    "{\"name\":\"net_ras_n\",\"expected\":\"9\",\"actual\":\"d\"}");
}

/* Copies the socket's map and sources, with one piece of one file replaced, and gives the map. */
static const char *socket_with(const char *faulty, const char *old, const char *replacement) {
    const char *copy = hc_test_path("rtl");
    ASSERT_STATUS(hc_test_exec((const char *const[]){"cp", "-r", "rtl", copy, NULL}), 0);
    hc_test_write(faulty, hc_test_replace(hc_test_read(faulty), old, replacement));
    return hc_test_path(SOCKET_MAP);
}

Test(z64_replica, a_planted_fault_shows_on_its_pin) {
    /* SM1 as the manual's II:1-4 has it, /M1 inverted, comes half a clock before II:1-4.1's. */
    const char *map =
        socket_with("rtl/boards/z64/hc_z64_s3.sv", "!(m1_ni || mreq_ni || rd_ni)", "!m1_ni");
    assert_diverges(HALFCLOCK("verify", "z64.socket", jump_to_bank_1(), "--map", map, "--json"), 42,
                    "{\"name\":\"sm1\",\"expected\":\"0\",\"actual\":\"1\"}");
}

Test(z64_replica, the_socket_agrees_when_every_input_is_random) {
    const char *scenario = "random-resets";
    ASSERT_STATUS(HALFCLOCK("verify", "z64.socket", scenario, "--seed", "2"), 0);
    ASSERT_STATUS(HALFCLOCK("verify", "z64.socket", scenario, "--set", "JP15=J1"), 0);
}

/* A simulation clears decayed cells as well as marking them, which would hide a missing mark. */
Test(z64_replica, decay_holds_in_the_form_that_is_synthesized) {
    ASSERT_STATUS(HALFCLOCK("verify", "4116", "random-starved", "random-pins", "--map",
                            "rtl/chips/4116/4116.yaml", "-D", "SYNTHESIS", "--power-up", "random"),
                  0);
}
