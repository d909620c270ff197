/* The XPU-80's state, shared by its files.
 *
 * decode.c turns the cycle timing and U14's fuses into tables. edge.h makes a row from them, and
 * clocks the few flip-flops that move in every cycle. control.c has all the others, and runs only
 * at edges where one of them might move. */
#pragma once
#include "models/boards/xpu80/xpu80.h"
#include "models/chips/am9519/am9519.h"
#include "models/chips/pal/pal.h"
#include "models/chips/z80/z80.h"

enum { EPROM_SIZE = 4096, MMU_SIZE = 256, SUPERVISOR_SPACE = 7, AGES = 8, DIVIDER_STATES = 6 };

/* The attribute byte (figure 9). */
enum {
    READ_PROTECT = 0x01,
    DIRTY = 0x04,
    EPROM_PAGE = 0x08,
    SYSTEM_CONTROL = 0x10,
    IO_PROTECT = 0x20,
    WRITE_PROTECT = 0x40,
    LED_ON = 0x80,
};

/* The control register (figure 13). */
enum {
    SPACE = 0x07,
    ERRORS_ON = 0x08,
    TWO_WAITS_N = 0x10,
    ONE_WAIT_N = 0x20,
    POWER_OFF = 0x40,
    LOAD_N = 0x80,
};

/* What the Z80 is doing. The first three are inputs of U14. */
enum {
    MEM = 0x001,
    IO = 0x002,
    RD = 0x004,
    MEMORY_WRITE = 0x008,
    BEGUN = 0x010,
    LATE = 0x020, /* pSYNC is over */
    TAKES_DATA = 0x040,
    ACK = 0x080,
    GRANTED = 0x100,
    ALWAYS = 0x200,
    VIOLATION = 1 << HC_XPU80_MMU_ERROR_SHIFT, /* from U14 */
    CYCLE = MEM | IO,
};

/* U14's other inputs, as an index into its table; and its outputs there, besides VIOLATION. */
enum {
    KEY_D0 = 0x008,
    KEY_WINDOW = 0x010,
    KEY_D2 = 0x020,
    KEY_USER = 0x040,
    KEY_CALL = 0x080,
    KEY_D5 = 0x100,
    KEY_D6 = 0x200,
    KEYS = 0x400,
    INHIBIT = 0x8000,
};

/* What answers a memory cycle at the present address. */
typedef enum { BUS, EPROM, CONTROL_WINDOW, LOAD_WINDOW, SUPERVISOR_CALL } hc_xpu80_target;

#define HELD_STATUS (HC_S100_SM1 | HC_S100_SMEMR | HC_S100_SINP | HC_S100_SOUT)
#define NET(name) HC_BIT(HC_XPU80_##name##_SHIFT)

/* One moment of a machine cycle. */
typedef struct {
    uint32_t bus; /* the upper half of HC_WORD_OUT */
    uint16_t flags;
    uint8_t next_age;
    uint8_t waiting; /* bit n: WAIT is low if the software asks for n waits */
} hc_xpu80_moment;

/* Registers 1-4 as they came, to be put in order only when one is read. */
typedef struct {
    uint64_t bus, inputs;
    bool service, parity_error, bus_error;
} hc_xpu80_status;

typedef struct {
    /* The row as it stands. */
    uint64_t inputs, z80, cpu_inputs, bus, data_out, nets;
    hc_xpu80_moment moment;
    uint16_t flags_before;

    /* From the address, for as long as it equals `translated`. */
    uint64_t translated;
    uint32_t address;
    uint16_t key;
    uint16_t alerts;    /* flags at which control.c must run */
    uint16_t odd_reads; /* flags at which the data is not plainly the bus's or the EPROM's */
    uint8_t attributes, target;

    /* From control.c, for as long as it need not run. */
    uint64_t steady_cpu_inputs, steady_nets, steady_high, may_be_high, disabled;
    uint16_t steady_key, steady_alerts, steady_odd_reads;
    uint8_t space, software_waits, unrest;
    bool jammed;

    /* Flip-flops. */
    uint64_t held_status;
    hc_xpu80_status status;
    uint32_t until_flip;
    uint8_t age, divider, fiftieths, control, exit;
    bool user, call, eprom_on, error, service, led, nmi_was;
    bool tick, second, overdue, timeout, asked, adsb, cdsb;

    /* Jumpers, and what follows from them. */
    uint8_t settings[HC_XPU80_SETTING_COUNT];
    uint64_t nets_floating;
    uint32_t flip_period;
    uint16_t eprom_lines;
    uint64_t divider_bus[DIVIDER_STATES];
    uint8_t divider_next[DIVIDER_STATES];

    hc_z80 cpu;
    hc_am9519 u41;
    uint8_t mmu[MMU_SIZE], eprom[EPROM_SIZE];
    hc_pal u14;
    uint16_t u14_table[KEYS];
    hc_xpu80_moment moments[256][AGES]; /* by the Z80's control outputs */
} hc_xpu80;

static inline bool hc_xpu80_is_bus_read(const hc_xpu80 *board) {
    const unsigned flags = board->moment.flags;
    return flags & RD && (flags & IO || (flags & MEM && board->target == BUS)) && !board->jammed;
}

/* Figure 6: A15-A12 choose the page, and A3-A0 the space and the byte. */
static inline uint8_t hc_xpu80_load_index(uint16_t address) {
    return (uint8_t)((address >> 8 & 0xf0) | (address & 0x0f));
}

/* decode.c */
extern const char *const hc_xpu80_pal_nets[HC_PAL_PINS];
void hc_xpu80_program_pal(hc_xpu80 *board);
void hc_xpu80_make_tables(hc_xpu80 *board);
bool hc_xpu80_part_inputs(const void *state, const hc_row *row, const hc_store *part,
                          uint32_t *inputs);
extern const char *const hc_xpu80_trap_names[];
uint32_t hc_xpu80_trap_causes(const void *state);

/* control.c */
void hc_xpu80_clock_controls(hc_xpu80 *board, bool rising);
/* Follows a change in the inputs, other than the data of a read. */
void hc_xpu80_stir(hc_xpu80 *board);
uint8_t hc_xpu80_read_device(const hc_xpu80 *board);

/* step.c */
void hc_xpu80_choose_device(hc_xpu80 *board, uint16_t address);
uint8_t hc_xpu80_read_elsewhere(hc_xpu80 *board);
void hc_xpu80_settle(hc_xpu80 *board);
void hc_xpu80_step(void *state, hc_row *row);
void hc_xpu80_step_socket(void *state, hc_row *row);
