/* The steps of the board and of its socket, and the parts of a row that are seldom needed. */
#include "models/boards/mpz80/edge.h"

/* The EPROM's enable 5B, and the devices that RD turns on. */
void hc_mpz80_read_locally(hc_mpz80 *board) {
    const uint64_t nets = board->nets;
    hc_mpz80_data data = {read_eprom(board, nets), 0};
    if (nets & ROM_N) {
        const bool eprom_on = (nets & (XCHG_N | TRAP_HALT_N | TRAP_VOID)) != (XCHG_N | TRAP_HALT_N);
        data = eprom_on ? hc_mpz80_contend(board, data.value) : hc_mpz80_read_device(board);
    }
    put_data(board, data.value, data.unknown);
}

/* 9C and 8C load as their strobes end. */
static void load_registers(hc_mpz80 *board, uint64_t ended) {
    const uint64_t ld = hc_mpz80_ld(board);
    if (ended & TASK_N)
        board->nets = (board->nets & ~T7_0) | ld << HC_MPZ80_T_SHIFT;
    if (ended & MASK_N)
        board->mask = (uint8_t)ld;
}

/* A register's strobe changes the traps, which can change the strobes, so this goes round until
 * the two strobes rest. Each starts or ends only once. */
void hc_mpz80_settle(hc_mpz80 *board) {
    follow_sel_mem(board);
    uint64_t moved;
    do {
        hc_mpz80_hold_traps(board);
        follow_mm1(board);
        const uint64_t before = board->nets;
        decode(board);
        moved = (before ^ board->nets) & (TASK_N | MASK_N);
        load_registers(board, moved & board->nets);
    } while (moved);
    if (board->care & CARE_FPP)
        hc_mpz80_follow_fpp(board);
    drive_address(board);
    drive_controls(board);
    drive_data(board);
    hc_mpz80_follow_hit(board);
    hc_mpz80_follow_requests(board);
    if (~board->nets & (STATUS_N | SWITCH_N)) /* they show what those two have just changed */
        drive_data(board);
    board->care = (uint8_t)hc_mpz80_with(board->care, CARE_INIT_OR_IO,
                                         board->io_seen || hc_mpz80_in_init(board));
}

void hc_mpz80_other_inputs_move(hc_mpz80 *board, uint64_t moved) {
    const bool disabled = (~board->inputs & HC_S100_DISABLES) || !board->mwrt_on;
    board->care = (uint8_t)hc_mpz80_with(board->care, CARE_DISABLED, disabled);
    if (moved & (HC_S100_RESET_N | HC_S100_POC_N)) {
        hc_mpz80_settle(board);
    } else {
        hc_mpz80_follow_requests(board);
        drive_data(board);
    }
}

/* 7D, and the R10 trap. */
void hc_mpz80_stval_finds_trap(hc_mpz80 *board) {
    if (board->fault)
        board->nets |= TRAP_VOID;
    hc_mpz80_settle(board);
}

void hc_mpz80_clock_fpp(hc_mpz80 *board) {
    if (!hc_mpz80_in_reset(board))
        hc_am9512_clock(&board->fpp);
    hc_mpz80_follow_fpp(board);
    if (!(board->nets & FPP_N)) {
        hc_mpz80_follow_requests(board);
        drive_data(board);
    }
}

/* 4D and 3C. */
void hc_mpz80_leave_init_or_io(hc_mpz80 *board) {
    board->io_seen = false;
    if (hc_mpz80_in_init(board))
        board->init_count++;
    hc_mpz80_settle(board);
}

/* The drivers' enables, and MWRITE, which 6D makes from the bus lines whoever drives them. */
static void disable_drivers(const hc_mpz80 *board, hc_row *row) {
    const uint64_t off = ~board->inputs;
    const uint64_t floating = (off & HC_S100_ADSB_N ? HC_S100_A : 0) |
                              (off & HC_S100_DODSB_N ? HC_S100_DO : 0) |
                              (off & HC_S100_SDSB_N ? HC_S100_STATUS | HC_S100_SXTRQ_N : 0) |
                              (off & HC_S100_CDSB_N ? HC_S100_CONTROLS & ~HC_S100_PSYNC : 0) |
                              (board->mwrt_on ? 0 : HC_S100_MWRT);
    const uint64_t mwrite_lines = HC_S100_SOUT | HC_S100_PWR_N;
    uint64_t value = row->value[HC_WORD_OUT], unknown = row->unknown[HC_WORD_OUT];
    if (floating & mwrite_lines) {
        unknown |= value & mwrite_lines & ~floating ? 0 : HC_S100_MWRT;
        value &= ~HC_S100_MWRT;
    }
    row->value[HC_WORD_OUT] = value | floating | (off & HC_S100_CDSB_N ? HC_S100_PSYNC : 0);
    row->floating[HC_WORD_OUT] |= floating;
    row->unknown[HC_WORD_OUT] = unknown & ~floating;
}

void hc_mpz80_finish_with_care(hc_mpz80 *board, hc_row *row) {
    if (board->care & CARE_PAL)
        hc_mpz80_settle(board);
    if (board->care & CARE_STORING)
        hc_mpz80_store(board);
    write_row(board, row, !hc_mpz80_clock_is_low(board));
    if (board->care & CARE_DISABLED)
        disable_drivers(board, row);
    if (board->care & CARE_WAKING)
        hc_mpz80_doubt_row(board, row);
}

void hc_mpz80_step(void *state, hc_row *row) {
    hc_mpz80_take_inputs(state, row->value[HC_WORD_IN]);
    hc_mpz80_edge(state, row, hc_row_rising(row));
}

void hc_mpz80_step_socket(void *state, hc_row *row) {
    hc_mpz80 *board = state;
    const uint64_t floating = row->floating[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    const uint64_t unknown = row->unknown[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    const uint64_t z80 = (row->value[HC_WORD_CPU] & HC_Z80_OUTPUTS) | floating;
    hc_mpz80_take_inputs(board, row->value[HC_WORD_IN]);
    if (hc_row_rising(row))
        rising_row(board, row, &z80, &floating);
    else
        falling_row(board, row, &z80, &floating);
    row->unknown[HC_WORD_CPU] |= unknown;
}
