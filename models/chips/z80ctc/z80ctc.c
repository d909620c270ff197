#include "models/chips/z80ctc/z80ctc.h"
#include "models/chips/zilog/part.h"

enum {
    CONTROL_WORD = 0x01,
    STOP = 0x02,
    CONSTANT_FOLLOWS = 0x04,
    TRIGGERED = 0x08,
    RISING = 0x10,
    PRESCALE_256 = 0x20,
    COUNTER = 0x40,
    INTERRUPT = 0x80,
};
enum { LONGEST_NAP = 1 << 30 };

static unsigned prescaler_bits(const hc_z80ctc_channel *channel) {
    return channel->control & PRESCALE_256 ? 8 : 4;
}

static inline void count_down(hc_z80ctc *ctc, unsigned number, unsigned steps) {
    hc_z80ctc_channel *channel = &ctc->channel[number];
    channel->count = (uint8_t)(channel->count - steps);
    if (channel->count)
        return;
    channel->count = channel->constant;
    ctc->part.out |= HC_Z80CTC_ZC(number) & HC_Z80CTC_ZCS;
    if (channel->control & INTERRUPT)
        ctc->requests |= (uint8_t)(1U << number);
}

/* A nap ends at the first zero, so no timer passes one before the last of these clocks. */
static inline void run_timers(hc_z80ctc *ctc, uint32_t clocks) {
    for (unsigned timers = ctc->timers; timers; timers &= timers - 1) {
        unsigned number = (unsigned)__builtin_ctz(timers);
        hc_z80ctc_channel *channel = &ctc->channel[number];
        if (channel->state == HC_Z80CTC_STARTING) {
            channel->state = HC_Z80CTC_RUNNING;
            continue;
        }
        unsigned bits = prescaler_bits(channel);
        uint32_t steps = ((channel->prescaler & ((1U << bits) - 1)) + clocks) >> bits;
        channel->prescaler = (uint8_t)(channel->prescaler + clocks);
        if (steps)
            count_down(ctc, number, steps);
    }
}

static inline void plan_nap(hc_z80ctc *ctc) {
    uint32_t nap = LONGEST_NAP;
    if (ctc->part.out & HC_Z80CTC_ZCS) {
        nap = 1;
    } else {
        for (unsigned timers = ctc->timers; timers; timers &= timers - 1) {
            const hc_z80ctc_channel *channel = &ctc->channel[__builtin_ctz(timers)];
            unsigned bits = prescaler_bits(channel);
            uint32_t steps = (uint8_t)(channel->count - 1) + 1U;
            uint32_t clocks = (steps << bits) - (channel->prescaler & ((1U << bits) - 1));
            nap = clocks < nap ? clocks : nap;
        }
    }
    ctc->nap = ctc->nap_left = nap;
}

static void write_constant(hc_z80ctc_channel *channel, uint8_t byte) {
    channel->constant = byte;
    channel->wants_constant = false;
    if (channel->state == HC_Z80CTC_RUNNING)
        return;
    channel->count = byte;
    channel->prescaler = 0;
    if (channel->control & COUNTER)
        channel->state = HC_Z80CTC_RUNNING;
    else
        channel->state = channel->control & TRIGGERED ? HC_Z80CTC_WAITING : HC_Z80CTC_STARTING;
}

static void write_channel(hc_z80ctc *ctc, unsigned number, uint8_t byte) {
    hc_z80ctc_channel *channel = &ctc->channel[number];
    if (channel->wants_constant) {
        write_constant(channel, byte);
    } else if (byte & CONTROL_WORD) {
        /* The edge detector comes after the slope's inverter, and keeps its old sample. */
        if ((channel->control ^ byte) & RISING)
            ctc->part.rest.last ^= HC_Z80CTC_TRG(number);
        channel->control = byte;
        channel->wants_constant = byte & CONSTANT_FOLLOWS;
        if (byte & STOP)
            channel->state = HC_Z80CTC_STOPPED;
        if (!(byte & INTERRUPT))
            ctc->requests &= (uint8_t) ~(1U << number);
    } else if (number == 0) {
        ctc->vector = byte & 0xF8;
    }
}

static void reset(hc_z80ctc *ctc) {
    for (unsigned number = 0; number < HC_Z80CTC_CHANNELS; number++) {
        hc_z80ctc_channel *channel = &ctc->channel[number];
        channel->control = 0;
        channel->state = HC_Z80CTC_STOPPED;
        channel->wants_constant = false;
    }
    ctc->requests = ctc->timers = 0;
    ctc->part.out &= ~HC_Z80CTC_ZCS;
    hc_zilog_reset(&ctc->part);
    plan_nap(ctc);
}

static void plan_rest(hc_z80ctc *ctc) {
    hc_zilog_watch(&ctc->part, HC_ZILOG_RESET_N, HC_ZILOG_RESET_N);
    ctc->timers = 0;
    for (unsigned number = 0; number < HC_Z80CTC_CHANNELS; number++) {
        const hc_z80ctc_channel *channel = &ctc->channel[number];
        if (channel->state == HC_Z80CTC_STOPPED)
            continue;
        if (channel->state == HC_Z80CTC_STARTING ||
            (channel->state == HC_Z80CTC_RUNNING && !(channel->control & COUNTER)))
            ctc->timers |= (uint8_t)(1U << number);
        else
            hc_zilog_watch(&ctc->part, HC_Z80CTC_TRG(number),
                           channel->control & RISING ? 0 : HC_Z80CTC_TRGS);
        if (channel->state == HC_Z80CTC_STARTING)
            ctc->part.rest.watch |= HC_ZILOG_RESTLESS;
    }
    plan_nap(ctc);
}

/* `triggers` has the pins with an active edge, of counters and of channels that wait. */
static __attribute__((noinline)) void edge(hc_z80ctc *ctc, uint64_t in, uint64_t triggers) {
    uint32_t slept = ctc->nap - ctc->nap_left - 1;
    if (slept)
        run_timers(ctc, slept);
    if (!(in & HC_ZILOG_RESET_N)) {
        reset(ctc);
        return;
    }

    unsigned addressed = hc_field(in, HC_Z80_A_SHIFT, 2);
    hc_zilog_access access = hc_zilog_follow_bus(&ctc->part, in);
    uint8_t source = hc_zilog_follow_chain(&ctc->part, in);
    if (source) {
        ctc->requests &= (uint8_t)~source;
        hc_zilog_drive(&ctc->part, (uint8_t)(ctc->vector | __builtin_ctz(source) << 1));
    }
    if (access == HC_ZILOG_READ)
        hc_zilog_drive(&ctc->part, ctc->channel[addressed].count);

    ctc->part.out &= ~HC_Z80CTC_ZCS;
    run_timers(ctc, 1);
    for (; triggers; triggers &= triggers - 1) {
        unsigned number = (unsigned)__builtin_ctzll(triggers) - HC_Z80CTC_TRG_SHIFT;
        if (ctc->channel[number].state == HC_Z80CTC_WAITING)
            ctc->channel[number].state = HC_Z80CTC_RUNNING;
        else
            count_down(ctc, number, 1);
    }

    if (access == HC_ZILOG_WRITE)
        write_channel(ctc, addressed, hc_z80_di(in));
    hc_zilog_settle(&ctc->part, in, ctc->requests);
    plan_rest(ctc);
}

void hc_z80ctc_step(hc_z80ctc *ctc, uint64_t in) {
    uint64_t stirred = hc_zilog_stirred(&ctc->part.rest, in, HC_Z80CTC_TRGS);
    ctc->nap_left--;
    edge(ctc, in, stirred & HC_Z80CTC_TRGS);
}

/* An edge at which the bus is quiet, and channels only count. */
static __attribute__((noinline)) void count_only(hc_z80ctc *ctc, uint64_t in, uint64_t triggers) {
    uint8_t requests = ctc->requests;
    ctc->part.out &= ~HC_Z80CTC_ZCS;
    run_timers(ctc, ctc->nap - ctc->nap_left);
    if (triggers)
        count_down(ctc, (unsigned)__builtin_ctzll(triggers) - HC_Z80CTC_TRG_SHIFT, 1);
    if (ctc->requests == requests) {
        plan_nap(ctc);
        return;
    }
    hc_zilog_settle(&ctc->part, in, ctc->requests);
    plan_rest(ctc);
}

static bool is_one_counter(const hc_z80ctc *ctc, uint64_t stirred) {
    return !(stirred & (~HC_Z80CTC_TRGS | (stirred - 1))) &&
           ctc->channel[__builtin_ctzll(stirred) - HC_Z80CTC_TRG_SHIFT].state == HC_Z80CTC_RUNNING;
}

void hc_z80ctc_wake(hc_z80ctc *ctc, uint64_t in, uint64_t stirred) {
    if (!stirred || is_one_counter(ctc, stirred))
        count_only(ctc, in, stirred);
    else
        edge(ctc, in, stirred & HC_Z80CTC_TRGS);
}

void hc_z80ctc_power_up(hc_z80ctc *ctc) {
    *ctc = (hc_z80ctc){0};
    reset(ctc);
}

void hc_z80ctc_scramble(hc_z80ctc *ctc, hc_random *random) {
    ctc->vector = hc_random_next(random) & 0xF8;
    for (unsigned number = 0; number < HC_Z80CTC_CHANNELS; number++)
        ctc->channel[number].count = (uint8_t)hc_random_next(random);
}
