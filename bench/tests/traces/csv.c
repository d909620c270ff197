#include "bench/tests/traces/fixtures.h"
#include <criterion/redirect.h>
#include <ctype.h>
#include <stdio.h>
#include <string.h>

static fixture_trace clean, trace;

static void read_text(const char *text) {
    fixture_read(&trace, hc_test_write("t.csv", text), fixture_z80(), NULL);
}

static char *refusal(const char *text) {
    return fixture_refusal(hc_test_write("t.csv", text), fixture_z80(), NULL);
}

static char *column(const char *pin) {
    return fixture_column(&trace, fixture_z80(), pin);
}

static void assert_reads_as_nops(const char *path) {
    fixture_read(&clean, WAVES "nops.csv", fixture_z80(), NULL);
    fixture_read(&trace, path, fixture_z80(), NULL);
    fixture_assert_rows(fixture_z80(), clean.rows, 120, &trace);
}

/* nops.csv, with other text for its commas, line ends and whatever opens a line. */
static char *respelt(const char *opening, const char *comma, const char *line_end) {
    static char text[1 << 16];
    char *out = text;
    const char *nops = hc_test_read(WAVES "nops.csv");
    for (const char *c = nops; *c; c++) {
        if (c == nops || c[-1] == '\n')
            out = stpcpy(out, opening);
        out = stpcpy(out, *c == ',' ? comma : *c == '\n' ? line_end : (char[]){*c, '\0'});
    }
    return text;
}

Test(csv, values_are_hex_floating_unknown_or_mixed) {
    read_text("a,do,m1_n\n0b10,z,1\n1e05,0b10xz10zz,z\n0xBEEF,X,x\n7,0B,0\n");
    cr_assert_str_eq(column("a"), "0b10 1e05 beef 0007");
    cr_assert_eq(hc_pin_get(hc_pinout_find(fixture_z80(), "a"), &trace.rows[0]).value, 0x0B10);
    cr_assert_str_eq(column("do"), "z 0b10xz10zz x 0b");
    cr_assert_str_eq(column("m1_n"), "1 z x 0");
    cr_assert_str_eq(column("clk"), "1 0 1 0");
    cr_assert_str_eq(column("di"), "x x x x");
    cr_assert(!hc_bits_have(&trace.present, hc_pinout_find(fixture_z80(), "di")));
}

Test(csv, written_text_is_as_documented) {
    read_text("reset_n,di,a,do,m1_n,rd_n\n0,0f,00c3,z,1,z\n1,x,0b0000zzzz1111xxxx,a5,0,1\n");
    hc_trace_tag tags[] = {{"set", "JP6=on", 0}, {"command", "two\nlines", 0}};
    hc_trace_layout layout = {fixture_z80(), tags, 2, .first_half = 98};
    cr_assert_str_eq(hc_test_read(fixture_write("out.csv", &layout, trace.rows, NULL, 2)),
                     "# unit: z80\n# format: 1\n# set: JP6=on\n# command: two\\x0alines\n"
                     "half,clk,reset_n,wait_n,int_n,nmi_n,busrq_n,di,a,do,m1_n,mreq_n,iorq_n,rd_n,"
                     "wr_n,rfsh_n,halt_n,busak_n\n"
                     "98,1,0,x,x,x,x,0f,00c3,z,1,x,x,z,x,x,x,x\n"
                     "99,0,1,x,x,x,x,x,0b0000zzzz1111xxxx,a5,0,x,x,1,x,x,x,x\n");
}

Test(csv, may_start_in_mid_run) {
    read_text("half,m1_n\n1001,0\n1002,1\n");
    cr_assert_eq(trace.first_half, 1001);
    cr_assert_str_eq(column("clk"), "0 1");
    read_text("m1_n,clk\n1,0\n1,1\n");
    cr_assert_eq(trace.first_half, 1);
}

Test(csv, tags_survive_a_spreadsheet) {
    read_text("# A plain comment: no tag\n# Unit: Z80;;\n\"# set: A=1\",,\na\n# seed: 5\n1\n");
    cr_assert_str_eq(trace.tags, "unit=Z80\nset=A=1\nseed=5\n");
}

Test(csv, tags_may_hold_a_megabyte_of_memory) {
    static char text[1 << 22];
    char *end = text;
    for (unsigned at = 0; at < 1 << 20; at += 64)
        end += sprintf(end, "# contents: ram@%x=%0128d\n", at, 0);
    stpcpy(end, "a\n1\n");
    hc_error error;
    hc_trace_reader *reader =
        hc_trace_open(hc_test_write("t.csv", text), fixture_z80(), NULL, &error);
    cr_assert_not_null(reader);
    cr_assert_eq(hc_trace_about(reader)->tag_count, 1 << 14);
    hc_trace_close(reader);
}

Test(csv, a_board_and_its_socket_share_traces) {
    fixture_read(&trace, hc_test_write("1.csv", "# unit: board\na\n1\n"), fixture_board(true),
                 NULL);
    fixture_read(&trace, hc_test_write("2.csv", "# unit: board.socket\na\n1\n"),
                 fixture_board(false), NULL);
    ASSERT_HAS(refusal("# unit: z80ctc\na\n1\n"), ":1: this is a trace of unit 'z80ctc'");
}

Test(csv, clear_names_are_matched_and_reported) {
    read_text("/M1,nRD,A0,A1,a[15:8],dout\n0,1,0,1,c3,55\n1,0,1,0,00,aa\n");
    cr_assert_str_eq(column("a"), "0b11000011xxxxxx10 0b00000000xxxxxx01");
    cr_assert_str_eq(column("rd_n"), "1 0");
    cr_assert_str_eq(trace.matching, "/M1 = m1_n, nRD = rd_n, A0...A1 = a[1:0], "
                                     "a[15:8] = a[15:8], dout = do");
}

Test(csv, faults_name_their_line_and_cause) {
    static const char *const cases[][2] = {
        {"", "is empty"},
        {"# unit: z80\n\n", "is empty"},
        {"half,a\n", ":1: has a header but no rows"},
        {"0,1\n1,0\n", ":1: a row comes before any header"},
        {"half,mreg_n\n0,1\n", ":1: column 'mreg_n' is no pin of z80; did you mean 'mreq_n'?"},
        {"half,mreq\n0,1\n", "did you mean 'mreq_n'?"},
        {"Title\nhlaf,rfhs_n\n0,1\n", ":2: column 'hlaf' is no pin of z80; did you mean 'half'?"},
        {"a,m1_n,A\n0,1,0\n", ":1: column 'a' is there twice"},
        {"half,a,half\n0,1,0\n", "column 'half' is there twice"},
        {"# format: 2\na\n1\n", ":1: trace format 2 needs a newer halfclock"},
        {"# format: one\na\n1\n", "not a version number"},
        {"half,m1_n\n0,1\n1,1\n3,1\n", ":4: half is 3 after 1: a gap"},
        {"half,m1_n\n0,1\n0,1\n", ":3: half is 0 after 0: rows are repeated"},
        {"half,m1_n\n0,1\n-1,1\n", ":3: '-1' in column half"},
        {"clk,m1_n\n1,1\n0,1\n0,1\n", ":4: clk is 0 in half 2"},
        {"half,clk\n0,0\n", ":2: clk is 0 in half 0"},
        {"clk,m1_n\n1,1\n0,1\nx,1\n", ":4: clk must be 0 or 1"},
        {"di,m1_n\n00,1\n00\n00,1\n", ":3: the row is cut short"},
        {"di,m1_n\n00,1\n00,1,1\n", ":3: the row is too long"},
        {"di,m1_n\n00,1\n,1\n", ":3: column di is empty"},
        {"di,m1_n\n00,1\n100,1\n", ":3: '100' is too wide for column di"},
        {"di,m1_n\n00,1\n00,2\n", ":3: '2' is too wide for column m1_n"},
        {"di,m1_n\n00,1\n0g,1\n", ":3: '0g' in column di is not hex"},
        {"m1_n,a\n1,1234\n1,12", ":3: the file is cut short in column a"},
        {"m1_n;a\n1;1,00E+05\n", "spreadsheet"},
        {"m1_n,a\n1,1E+02\n", "spreadsheet"},
        {"m1_n,a\n1,12.5\n", "spreadsheet"},
        {"half,a\n#REF!,0\n1,0\n", ":2: '#REF!' in column half"},
        {"a,di,m1_n\n0,0,0\n#N/A,0,0\n", ":3: '#N/A' in column a"},
        {"a,di,m1_n\n####,####,####\n0,0,0\n", ":2: '####' in column a"},
        {"a,di,m1_n\n-,-,1\n0,0,0\n", ":2: '-' in column a"},
        {"a,di,m1_n\n0,0,0\n-,-,-\n", ":3: '-' in column a"},
        {"m1_n\n1\n\x1a"
         "0\n",
         ":3: has a Ctrl-Z"},
    };
    for (size_t i = 0; i < HC_COUNT(cases); i++)
        ASSERT_HAS(refusal(cases[i][0]), cases[i][1]);
}

Test(csv, a_data_frame_or_a_pasted_table_reads_as_the_clean_file, .init = cr_redirect_stderr) {
    read_text("```csv\nHalf,M1 N,a\n-,level,hex\n1.0E+01,1.0,8000.0\n"
              "#0b,0,00FF\n11.0,0E+00,\xef\xbc\x91\xef\xbd\x86\n```\n");
    fflush(stderr);
    cr_assert_stderr_eq_str(hc_test_format(
        "halfclock: warning: %s:3: no cell is a value, so this is taken for a line of units\n",
        hc_test_path("t.csv")));
    cr_assert_eq(trace.first_half, 10);
    cr_assert_str_eq(column("m1_n"), "1 0");
    cr_assert_str_eq(column("a"), "8000 001f");
}

Test(csv, sample_files_give_their_results) {
    assert_reads_as_nops(WAVES "spreadsheet.csv");
    ASSERT_HAS(column("a"), "x z z z z z z z z 0000 0000 0000 0000 0000 0000 0000 0000 0001");
    char *damaged = fixture_refusal(WAVES "spreadsheet-damaged.csv", fixture_z80(), NULL);
    ASSERT_HAS(damaged, ":42: '1.00E+05'");
    ASSERT_HAS(damaged, "spreadsheet has");
    ASSERT_HAS(fixture_refusal(WAVES "cut.csv", fixture_z80(), NULL),
               ":121: the file is cut short");
}

Test(csv, other_spellings_read_as_the_clean_file) {
    static const char *const spellings[][3] = {
        {"", "\t", "\n"},          {"", ";", "\r\n"},   {"", ",", "\r"},
        {"\"", "\",\"", "\"\n"},   {" ", " , ", " \n"}, {"", ",", ",\n"},
        {"", ",", "\n\n,,,\n"},    {",", ",", "\n"},    {"  ", "   ", "\n"},
        {"=\"", "\",=\"", "\"\n"}, {"", "|", "\n"},     {"", ",", "\n# note\n"},
    };
    for (size_t i = 0; i < HC_COUNT(spellings); i++)
        assert_reads_as_nops(
            hc_test_write("t.csv", respelt(spellings[i][0], spellings[i][1], spellings[i][2])));

    char *text =
        hc_test_format("Half a second of a Z80\nTaken 1 May,,\n\n%s", respelt("", ",", "\n"));
    assert_reads_as_nops(hc_test_write("title.csv", text));
    for (char *c = text; *c; c++)
        *c = (char)toupper(*c);
    text[strlen(text) - 1] = '\0';
    assert_reads_as_nops(hc_test_write("UPPER.CSV", text));
}

Test(csv, utf16_reads_as_the_clean_file) {
    static char wide[1 << 16] = "\xFF\xFE";
    const char *text = respelt("", "\t", "\r\n");
    for (size_t i = 0; text[i]; i++)
        wide[2 + 2 * i] = text[i];
    assert_reads_as_nops(hc_test_write_bytes("t.csv", wide, 2 + 2 * strlen(text)));
}

Test(csv, columns_come_in_any_order) {
    static char text[1 << 16];
    for (unsigned stride = 1; stride < 18; stride += stride % 6 == 1 ? 4 : 2) {
        char *nops = hc_test_read(WAVES "nops.csv"), *out = text;
        for (char *line; (line = strsep(&nops, "\n")) && *line;) {
            char *cells[18];
            for (unsigned i = 0; i < 18; i++)
                cells[(i * stride + 5) % 18] = strsep(&line, ",");
            for (unsigned i = 0; i < 18; i++)
                out = stpcpy(stpcpy(out, cells[i]), i < 17 ? "," : "\n");
        }
        assert_reads_as_nops(hc_test_write("t.csv", text));
    }
}
