/* The control registers, supervisor circuit, error latch, real-time clock, DMA sequencer and the
 * wiring of the Am9519. */
#include "models/boards/xpu80/board.h"

/* Figure 11. Requests 4 to 7 go to the Am9519. */
enum { MODIFY_CONTROL, EPROM_RESET, SERVICE_TOGGLE, EXIT_SUPERVISOR, NO_REQUEST = 8 };
enum { U41_SELECT = 4, FOURTH_CYCLE = 8, FLIPS_IN_A_BEAT = 50 };

/* The longest chain of flip-flops that one event sets going: the end of a write, the error latch
 * that it clears, the Am9519's view of that, and the time-out's view of the group interrupt. */
enum { EDGES_TO_REST = 4 };

#define RESETS (HC_S100_RESET_N | HC_S100_POC_N)

static bool in_reset(const hc_xpu80 *board) {
    return (board->inputs & RESETS) != RESETS;
}

static bool is_acknowledging(const hc_xpu80 *board) {
    const unsigned flags = board->moment.flags;
    return flags & ACK || (board->call && flags & MEM && flags & RD);
}

static uint32_t interrupt_requests(const hc_xpu80 *board) {
    static const uint8_t j8_lines[] = {7, 4, 0, 3};
    const uint32_t vi = hc_field(board->inputs, HC_S100_VI_SHIFT, 8);
    const uint32_t j7 = board->settings[HC_XPU80_J7] ? vi >> 5 & 1 : board->second;
    const uint32_t j8 = vi >> j8_lines[board->settings[HC_XPU80_J8]] & 1;
    return (board->inputs & HC_S100_INT_N ? 1U : 0U) | (vi & 0x46) | (board->tick ? 0x08U : 0U) |
           (board->error ? 0U : 0x10U) | j7 << 5 | j8 << 7;
}

static uint32_t u41_pins(const hc_xpu80 *board) {
    const uint16_t address = hc_z80_a(board->z80);
    const bool selected =
        board->moment.flags & MEM && board->target == CONTROL_WINDOW && address & U41_SELECT;
    return (uint32_t)(hc_z80_do(board->z80) | interrupt_requests(board) << HC_AM9519_IREQ_SHIFT |
                      (selected ? 0 : HC_AM9519_CS_N) | (address & 1 ? HC_AM9519_CD : 0) |
                      (board->z80 & HC_Z80_RD_N ? HC_AM9519_RD_N : 0) |
                      (board->z80 & HC_Z80_WR_N ? HC_AM9519_WR_N : 0) |
                      (is_acknowledging(board) ? 0 : HC_AM9519_IACK_N) | HC_AM9519_EI |
                      HC_AM9519_RIP_IN_N);
}

static unsigned bit(uint64_t level, unsigned place) {
    return level ? 1U << place : 0;
}

/* Figure 12. */
static uint8_t status_register(const hc_xpu80 *board, unsigned number) {
    const hc_xpu80_status *status = &board->status;
    const uint64_t bus = status->bus, inputs = status->inputs;
    const bool pulled_low =
        board->settings[HC_XPU80_J5] == HC_XPU80_A_B && !(inputs & HC_XPU80_SERVICE_IN);
    switch (number) {
    case 1:
        return (uint8_t)(bit(status->service && !pulled_low, 0) | bit(bus & HC_S100_SINP, 1) |
                         bit(bus & HC_S100_SOUT, 2) | bit(inputs & HC_XPU80_OFF_REQ_N, 3) |
                         bit(!status->bus_error, 4) | bit(!status->parity_error, 5) |
                         bit(inputs & HC_S100_PWRFAIL_N, 6) | bit(inputs & HC_S100_NMI_N, 7));
    case 2: return (uint8_t)bus;
    case 3:
        return (uint8_t)(hc_field(bus, 8, 4) | bit(bus & HC_S100_SMEMR, 4) |
                         bit(bus & HC_S100_SM1, 5) | bit(bus & HC_S100_SWO_N, 6) |
                         bit(bus & HC_S100_SHLTA, 7));
    default: return (uint8_t)(bus >> 12);
    }
}

uint8_t hc_xpu80_read_device(const hc_xpu80 *board) {
    const uint16_t address = hc_z80_a(board->z80);
    if (is_acknowledging(board) || address & U41_SELECT)
        return (uint8_t)hc_am9519_drive(&board->u41, u41_pins(board)).value;
    return status_register(board, 1 + (address & 3U));
}

/* Section 2.12. edge.h has already loaded the registers, if it is their time. */
static void clock_error_latch(hc_xpu80 *board, bool cycle_ends) {
    const unsigned flags = board->moment.flags;
    const uint64_t inputs = board->inputs;
    if (board->error)
        return;
    const bool checks = board->control & ERRORS_ON;
    if (checks && flags & LATE && hc_xpu80_is_bus_read(board) && !(inputs & HC_S100_PAREN_IN_N))
        board->status.parity_error = !__builtin_parityll(inputs & (HC_S100_DI | HC_S100_PARITY_IN));
    const bool bus_error = checks && !(inputs & HC_S100_ERROR_N);
    board->status.bus_error |= bus_error;
    board->error = bus_error || (flags & LATE && flags & VIOLATION) ||
                   (cycle_ends && board->status.parity_error);
}

/* Gives the request that the write makes. */
static unsigned finish_write(hc_xpu80 *board) {
    const uint16_t address = hc_z80_a(board->z80);
    const uint8_t data = hc_z80_do(board->z80);
    if (board->target == SUPERVISOR_CALL) {
        board->mmu[hc_xpu80_load_index(address & 0xf001)] = data; /* space 0 */
    } else if (board->target == LOAD_WINDOW) {
        board->mmu[hc_xpu80_load_index(address)] = data;
        board->error = false;
    }
    const unsigned request = board->target == CONTROL_WINDOW ? address & 7U : NO_REQUEST;
    if (request == MODIFY_CONTROL)
        board->control = data;
    board->eprom_on &= request != EPROM_RESET;
    board->service ^= request == SERVICE_TOGGLE;
    return request;
}

/* Section 2.17. */
static void clock_supervisor(hc_xpu80 *board, bool cycle_ends, unsigned request) {
    if (board->moment.flags & ACK) {
        board->call = true;
        board->user = false;
        board->exit = 0;
        return;
    }
    board->call &= !!(board->z80 & HC_Z80_M1_N);
    if (cycle_ends) {
        board->user |= !!(board->exit & FOURTH_CYCLE);
        board->exit = (uint8_t)((board->exit << 1 & 0xf) | (request == EXIT_SUPERVISOR));
    }
}

/* Section 2.4. */
static void clock_real_time(hc_xpu80 *board) {
    bool beat = false;
    if (board->until_flip == 0) {
        board->until_flip = board->flip_period;
        board->tick = !board->tick;
        board->fiftieths = (uint8_t)((board->fiftieths + 1) % FLIPS_IN_A_BEAT);
        beat = board->fiftieths == 0;
        board->second ^= beat;
    }
    const bool armed = board->user && !(board->cpu_inputs & HC_Z80_INT_N) &&
                       board->inputs & HC_S100_XRDY && !(board->moment.flags & GRANTED);
    board->timeout = armed && beat && board->overdue;
    board->overdue = armed && board->overdue != beat;
}

/* Section 2.10. PHI rises as the Z80's clock falls. Without `asked`, a request that came back
 * just after the Z80 had seen it go would disable the buses as BUSAK rose. */
static void clock_dma(hc_xpu80 *board, bool rising) {
    const bool hold = !(board->inputs & HC_S100_HOLD_N);
    if (!(board->moment.flags & GRANTED) ||
        board->settings[HC_XPU80_DISABLES] == HC_XPU80_MASTER_DISABLES) {
        board->adsb = board->cdsb = false;
    } else if (rising) {
        board->cdsb |= board->adsb && hold;
        board->adsb &= hold || board->cdsb;
    } else {
        board->adsb |= board->asked && hold;
        board->cdsb &= hold;
    }
    if (rising)
        board->asked = !(board->cpu_inputs & HC_Z80_BUSRQ_N);
}

/* Section 2.8. */
static void reset(hc_xpu80 *board) {
    board->control = board->exit = 0;
    board->held_status = 0;
    board->user = board->call = board->error = board->led = false;
    board->overdue = board->timeout = board->adsb = board->cdsb = false;
    board->eprom_on = true;
    if (board->inputs & HC_S100_POC_N)
        return;
    board->service = board->tick = board->second = true;
    board->divider = board->fiftieths = 0;
    board->until_flip = board->flip_period;
}

/* Whether a flip-flop here might move at a later edge with no new alert or input to tell of it. */
static bool is_busy(const hc_xpu80 *board) {
    const uint64_t levels = RESETS | HC_S100_HOLD_N | HC_S100_ERROR_N | HC_S100_PAREN_IN_N;
    return (board->inputs & levels) != levels || board->call || board->exit || board->adsb ||
           (board->status.parity_error && !board->error);
}

static uint64_t cpu_inputs(const hc_xpu80 *board) {
    const uint64_t inputs = board->inputs, ready = HC_S100_XRDY | HC_S100_PRDY;
    const uint64_t u41 = hc_am9519_drive(&board->u41, HC_AM9519_IDLE).value;
    return (in_reset(board) ? 0 : HC_Z80_RESET_N) |
           ((inputs & ready) == ready && u41 & HC_AM9519_PAUSE_N ? HC_Z80_WAIT_N : 0) |
           (u41 & HC_AM9519_GINT ? HC_Z80_INT_N : 0) |
           (inputs & HC_S100_NMI_N && !board->timeout ? HC_Z80_NMI_N : 0) |
           (inputs & HC_S100_HOLD_N && !board->adsb ? HC_Z80_BUSRQ_N : 0);
}

static uint64_t nets(const hc_xpu80 *board) {
    return board->control | (board->user ? NET(USER) : 0) | (board->call ? NET(CALL) : 0) |
           (board->eprom_on ? NET(EPROM) : 0) | (board->error ? 0 : NET(ERROR)) | NET(MMU_ERROR) |
           NET(IACK) | (board->tick ? NET(TICK) : 0) | (board->second ? NET(SECOND) : 0) |
           (board->inputs & HC_S100_POC_N ? NET(SLAVE_CLR) : 0) |
           (board->service ? NET(SERVICE_OUT) : 0) | (board->led ? NET(LED) : 0) |
           (board->control & POWER_OFF ? 0 : NET(POWER_OFF)) | board->nets_floating;
}

static void settle_drivers(hc_xpu80 *board) {
    const uint64_t released = (board->adsb ? 0 : HC_S100_DISABLES_OUT & ~HC_S100_CDSB_OUT_N) |
                              (board->cdsb ? 0 : HC_S100_CDSB_OUT_N);
    const uint64_t on = board->inputs & released >> (HC_S100_ADSB_OUT_SHIFT - HC_S100_ADSB_SHIFT);
    board->disabled = (on & HC_S100_ADSB_N ? 0 : HC_S100_A) |
                      (on & HC_S100_DODSB_N ? 0 : HC_S100_DO | HC_S100_PARITY_OUT) |
                      (on & HC_S100_SDSB_N ? 0 : HC_S100_STATUS) |
                      (on & HC_S100_CDSB_N ? 0 : HC_S100_CONTROLS & ~HC_S100_PHLDA) |
                      (board->settings[HC_XPU80_J9] == HC_XPU80_B_C ? HC_S100_MWRT : 0);
    board->steady_high =
        released | board->disabled | (on & HC_S100_DODSB_N ? 0 : HC_S100_PAREN_OUT_N);
    board->may_be_high = ~(board->disabled & (HC_S100_SOUT | HC_S100_PWR_N) ? HC_S100_MWRT : 0);
}

static void settle(hc_xpu80 *board) {
    static const uint64_t j5_lines[] = {0, HC_XPU80_SERVICE_IN, HC_XPU80_PANEL_DSB_N};
    const bool two_waits = board->call || !(board->control & TWO_WAITS_N);
    const bool one_wait = board->eprom_on || !(board->control & ONE_WAIT_N);
    board->software_waits = (uint8_t)(1 << (two_waits ? 2 : one_wait));
    board->jammed = ~board->inputs & j5_lines[board->settings[HC_XPU80_J5]];
    board->space = board->user ? board->control & SPACE : SUPERVISOR_SPACE;
    board->steady_key = (uint16_t)((board->user ? KEY_USER : 0) | (board->call ? KEY_CALL : 0));
    board->steady_alerts = (uint16_t)(ACK | GRANTED | VIOLATION | (board->unrest ? ALWAYS : 0));
    board->steady_odd_reads = board->jammed ? TAKES_DATA : ACK;
    board->steady_cpu_inputs = cpu_inputs(board);
    board->steady_nets = nets(board);
    settle_drivers(board);
    board->translated = UINT64_MAX;
}

void hc_xpu80_stir(hc_xpu80 *board) {
    board->unrest = EDGES_TO_REST;
    settle(board);
}

void hc_xpu80_clock_controls(hc_xpu80 *board, bool rising) {
    const unsigned flags = board->moment.flags, ended = board->flags_before & ~flags;
    const bool cycle_ends = board->flags_before & CYCLE && !(flags & CYCLE);
    const bool nmi_n = board->cpu_inputs & HC_Z80_NMI_N;
    if (flags & board->alerts & ~(unsigned)ALWAYS || board->until_flip == 0 || is_busy(board))
        board->unrest = EDGES_TO_REST;
    else
        board->unrest--;

    hc_am9519_sample(&board->u41, u41_pins(board));
    clock_real_time(board);
    clock_dma(board, rising);
    clock_error_latch(board, cycle_ends);
    const bool stores = ended & MEMORY_WRITE && !in_reset(board);
    clock_supervisor(board, cycle_ends, stores ? finish_write(board) : NO_REQUEST);
    if (flags & CYCLE)
        board->led = board->attributes & LED_ON;
    board->eprom_on |= board->nmi_was && !nmi_n;
    board->nmi_was = nmi_n;
    if (in_reset(board))
        reset(board);
    settle(board);
}
