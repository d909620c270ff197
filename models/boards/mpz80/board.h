/* The MPZ80's state, and what the files of its model share. Names and places (as 15A) are those of
 * the six sheets of the schematic.
 *
 * edge.h      a row: the clocks, and the moves of the CPU
 * logic.h     the logic that every bus cycle goes through
 * step.c      the parts of a row that are seldom needed
 * traps.c     reset, task switches, traps and interrupts, which are rare
 * local.c     the local devices
 * parts.c     15A and 5C */
#pragma once
#include "models/boards/mpz80/mpz80.h"
#include "models/chips/93l422/93l422.h"
#include "models/chips/am9512/am9512.h"
#include "models/chips/pal/pal.h"
#include "models/chips/prom/prom.h"
#include "models/chips/z80/z80.h"

/* Bits of hc_mpz80.nets. */
#define NET(name) HC_BIT(HC_MPZ80_##name##_SHIFT)
#define NULL_BUS_N NET(NULL_BUS)
#define LOCAL NET(LOCAL)
#define DELAY_N NET(DELAY)
#define XCHG_N NET(XCHG)
#define PRE_TRAP NET(PRE_TRAP)
#define TRAP NET(TRAP)
#define TRAP_VOID NET(TRAP_VOID)
#define TRAP_HALT_N NET(TRAP_HALT)
#define TRAP_RESET_N NET(TRAP_RESET)
#define MM1 NET(MM1)
#define STB_ENBL NET(STB_ENBL)
#define SEL_MEM NET(SEL_MEM)
#define TASK_N NET(TASK)
#define MASK_N NET(MASK)
#define TRAP_ADDR_N NET(TRAP_ADDR)
#define KEYBOARD_N NET(KEYBOARD)
#define SWITCH_N NET(SWITCH)
#define STATUS_N NET(STATUS)
#define WM0_N NET(WM0)
#define WM1_N NET(WM1)
#define RAM_N NET(RAM)
#define ROM_N NET(ROM)
#define FPP_N NET(FPP)
#define T7_0 HC_FIELD(HC_MPZ80_T_SHIFT, 8)
#define SELECTS_N                                                                                  \
    HC_FIELD(HC_MPZ80_DISP_SEG_SHIFT, HC_MPZ80_FPP_SHIFT + 1 - HC_MPZ80_DISP_SEG_SHIFT)

/* The mask register, 8C. */
enum {
    STOP_ENBL_N = 0x01,
    AUX_ENBL = 0x02,
    TINT_ENBL_N = 0x04,
    RUN_ENBL = 0x08,
    HALT_ENBL_N = 0x10,
    SINT_ENBL = 0x20,
    IO_ENBL_N = 0x40,
    ZIO_MODE_N = 0x80,
};

/* The attribute RAM, 6B. */
enum { R8 = 1, R9 = 2, R10 = 4 };

enum {
    EPROM_SIZE = 2048,
    LOCAL_RAM_SIZE = 1024,
    INIT_END = 8,  /* the first half of 4D */
    DELAY_END = 8, /* its second half */
    STEP_END = 15, /* 15B */
};

/* Two flip-flops of 1C, which make a shift register. */
enum { M1A = 1, STADR = 2 };

/* 5C's combinational outputs, pins 18 and 19. */
enum { PAL_MM1_N = 1, PAL_MM1 = 2 };

/* Reasons for a row to leave the usual path. */
enum {
    CARE_STORING = 1,     /* a RAM's write strobe is on */
    CARE_DISABLED = 2,    /* a bus driver is off, or S8 */
    CARE_FPP = 4,         /* the Am9512 is fitted */
    CARE_PAL = 8,         /* 5C has a fuse map whose outputs cannot be tabled */
    CARE_INIT_OR_IO = 16, /* the next rising edge has INIT to count or 3C to clear */
    CARE_WAKING = 32,     /* a scrambled board whose fetches may still be junk */
};

/* Bits 32 to 47 of HC_WORD_OUT, the status and control pins, as a 16-bit word. */
enum { CYCLE_SHIFT = HC_S100_SM1_SHIFT };
#define CYCLE(pins) ((uint16_t)((pins) >> CYCLE_SHIFT))

typedef struct {
    uint8_t value;
    uint8_t unknown;
} hc_mpz80_data;

/* Words of a row, with names for the parts that change apart. A row is then a plain copy. */
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define LOW_THEN_HIGH(low, high) low high
#else
#define LOW_THEN_HIGH(low, high) high low
#endif

typedef union {
    uint64_t word; /* HC_WORD_OUT */
    struct {
        LOW_THEN_HIGH(uint32_t address;, LOW_THEN_HIGH(uint16_t controls;, uint16_t unused;))
    };
    struct { /* DO is the top byte of `address`, and LD that of `unused` */
        LOW_THEN_HIGH(LOW_THEN_HIGH(uint8_t below[3];, uint8_t data;),
                      LOW_THEN_HIGH(uint8_t between[3];, uint8_t ld;))
    };
} hc_mpz80_bus_word;

typedef union {
    uint64_t word; /* HC_WORD_CPU, but for the CPU's outputs */
    struct {
        LOW_THEN_HIGH(uint8_t requests;, LOW_THEN_HIGH(uint8_t data;, uint8_t above[6];))
    };
} hc_mpz80_cpu_word;

typedef struct {
    /* The pins as they stand, before the four disables. */
    uint64_t z80; /* the CPU's outputs */
    uint64_t inputs;
    uint64_t z80_floating; /* side by side with z80, gcc would copy the two as a slower vector */
    hc_mpz80_cpu_word cpu_in, cpu_in_unknown;
    hc_mpz80_bus_word bus;
    uint64_t nets;
    hc_mpz80_bus_word bus_floating, bus_unknown;
    uint8_t ready; /* cpu_in.requests without the M1 wait state */
    uint8_t care;

    /* Nets that are no pins. */
    uint16_t addr;         /* the CPU's address, with a level for floating bits */
    uint32_t addr_unknown; /* the bits of the bus address that then have none */
    uint16_t cycle;        /* from `cycles` */
    uint8_t ma, attributes, pal_outputs;
    bool fault;

    /* Flip-flops that are not in `nets` or `bus`. */
    uint8_t init_count, delay_count;     /* 4D */
    uint8_t step;                        /* 15B */
    uint8_t mask;                        /* 8C */
    uint8_t status, history, trap_addr;  /* 14B, 12B, 13B */
    uint8_t m1_delays;                   /* 1C: M1A and STADR */
    bool sync_q;                         /* 1C, true when active */
    bool io_seen;                        /* 3C, the other side of SEL MEM */
    bool access;                         /* 7D */
    bool nmi_latch;                      /* 4C */
    uint32_t held_address, held_unknown; /* 7C, 10D, 10C */

    /* What real boards differ in. */
    uint16_t floating_addr;
    uint8_t floating_data, floating_page, floating_attributes;
    uint8_t contended_data; /* the bits that read high when two drivers differ */
    bool slow_status;       /* 14B is clocked after the refresh address has reached R10 */
    uint8_t waking_fetches; /* see CARE_WAKING */
    bool waking_in_m1;

    uint8_t switches; /* S1 to S6 as 15D reads them */
    bool mwrt_on;
    uint64_t aux_line; /* the input that J2 picks, if any */

    hc_z80 cpu;
    hc_am9512 fpp;
    hc_93l422 map_attr, map_high, map_low;
    uint8_t local_ram[LOCAL_RAM_SIZE];
    uint8_t eprom[EPROM_SIZE];
    uint8_t prom[HC_82S123_SIZE];
    hc_pal pal;

    /* 15A and the gates behind it, by NULL BUS and the CPU's eight control outputs: the CYCLE bits
     * of the status, of pHLDA, of the strobes under STB ENBL, and of SYNC ENBL as pSYNC. */
    uint16_t cycles[2][256];
    /* 5C's outputs by M1 and hc_mpz80_pal_key, and by LD the last clock that was worked out. */
    uint8_t pal_table[2][32];
    struct {
        uint8_t key, registers;
    } pal_clocks[256];
} hc_mpz80;

static inline uint64_t hc_mpz80_with(uint64_t word, uint64_t bits, bool level) {
    return level ? word | bits : word & ~bits;
}

static inline uint8_t hc_mpz80_ld(const hc_mpz80 *board) {
    return board->bus.data;
}

static inline bool hc_mpz80_in_init(const hc_mpz80 *board) {
    return board->init_count < INIT_END;
}

static inline bool hc_mpz80_in_reset(const hc_mpz80 *board) {
    return ~board->inputs & (HC_S100_RESET_N | HC_S100_POC_N);
}

static inline bool hc_mpz80_clock_is_low(const hc_mpz80 *board) {
    return board->bus.controls & CYCLE(HC_S100_PHI);
}

static inline bool hc_mpz80_int_pend(const hc_mpz80 *board) {
    return board->nmi_latch || !(board->inputs & HC_S100_INT_N);
}

static inline void hc_mpz80_follow_addr(hc_mpz80 *board) {
    const bool floats = board->z80_floating & HC_Z80_A;
    board->addr = floats ? board->floating_addr : hc_z80_a(board->z80);
    board->addr_unknown = floats ? 0xfffff : 0;
}

/* 4A pulls PRDY for one clock of each M1. */
static inline uint8_t hc_mpz80_with_m1_wait(const hc_mpz80 *board) {
    return (uint8_t)(board->m1_delays == M1A ? board->ready & ~HC_Z80_WAIT_N : board->ready);
}

/* 11A and 10A. */
static inline bool hc_mpz80_local(const hc_mpz80 *board) {
    const bool low = !(board->z80 & HC_Z80_MREQ_N) && board->addr < 0x1000 &&
                     !(board->nets & HC_FIELD(HC_MPZ80_T_SHIFT, 4));
    return low || (~board->nets & (XCHG_N | DELAY_N));
}

/* 10B and 11B. */
static inline uint8_t hc_mpz80_entry(const hc_mpz80 *board, bool local) {
    const unsigned task = (unsigned)(board->nets >> HC_MPZ80_T_SHIFT);
    return (uint8_t)(local ? board->addr >> 1U : task << 4U | board->addr >> 12U);
}

/* 5C's inputs other than M1 and LD. */
static inline uint8_t hc_mpz80_pal_key(const hc_mpz80 *board) {
    return (uint8_t)(board->pal.registers | (board->nets & TRAP_RESET_N ? 16 : 0));
}

/* step.c */
void hc_mpz80_step_socket(void *state, hc_row *row);
/* Brings every net in line with the flip-flops and pins, at any cost. */
void hc_mpz80_settle(hc_mpz80 *board);
void hc_mpz80_read_locally(hc_mpz80 *board);
__attribute__((cold)) void hc_mpz80_other_inputs_move(hc_mpz80 *board, uint64_t moved);
__attribute__((cold)) void hc_mpz80_stval_finds_trap(hc_mpz80 *board);
__attribute__((cold)) void hc_mpz80_clock_fpp(hc_mpz80 *board);
__attribute__((cold)) void hc_mpz80_leave_init_or_io(hc_mpz80 *board);
void hc_mpz80_finish_with_care(hc_mpz80 *board, hc_row *row);

/* traps.c. None of these settles the nets that follow. */
void hc_mpz80_hold_traps(hc_mpz80 *board);
void hc_mpz80_follow_hit(hc_mpz80 *board);
void hc_mpz80_follow_requests(hc_mpz80 *board);
void hc_mpz80_take_trap(hc_mpz80 *board);
void hc_mpz80_look_for_traps(hc_mpz80 *board);
extern const char *const hc_mpz80_trap_names[];
uint32_t hc_mpz80_trap_causes(const void *state);

/* mpz80.c */
void hc_mpz80_doubt_row(hc_mpz80 *board, hc_row *row);

/* local.c */
hc_mpz80_data hc_mpz80_read_device(const hc_mpz80 *board);
hc_mpz80_data hc_mpz80_contend(const hc_mpz80 *board, uint8_t from_eprom);
void hc_mpz80_store(hc_mpz80 *board);
void hc_mpz80_follow_fpp(hc_mpz80 *board);

/* parts.c */
extern const char *const hc_mpz80_prom_inputs[], *const hc_mpz80_prom_outputs[];
extern const char *const hc_mpz80_pal_nets[HC_PAL_PINS];
void hc_mpz80_program_parts(hc_mpz80 *board);
void hc_mpz80_prepare_parts(hc_mpz80 *board);
/* PAL_MM1_N and PAL_MM1, fuse by fuse. */
uint8_t hc_mpz80_settle_pal(hc_mpz80 *board, bool m1_n);
/* M1 ends. Notes the result in pal_clocks. */
void hc_mpz80_clock_pal(hc_mpz80 *board);
bool hc_mpz80_part_inputs(const void *state, const hc_row *row, const hc_store *part,
                          uint32_t *inputs);
