/* The fast side of the board: what may change at every edge. */
#include "models/boards/mcz/board.h"
#include "models/hints.h"

#define RAM_ADDRESS HC_FIELD(HC_MCZ_RAM_A, 7)
#define CAS_N HC_BIT(HC_MCZ_CAS_N)
#define PROM_N HC_BIT(HC_MCZ_PROM_N)

HC_INLINE bool is_access(uint64_t cpu) {
    return (cpu & (HC_Z80_MREQ_N | HC_Z80_RFSH_N)) == HC_Z80_RFSH_N;
}

/* A rising edge with no IORQ, while the PIOs rest and nothing is in the interrupt chain. */
HC_INLINE void clock_quiet_ports(hc_mcz *board) {
    uint64_t zc = board->ctc.part.out;
    hc_8251_rise(&board->usart, board->wires.usart);
    hc_z80ctc_rise(&board->ctc,
                   board->wires.ctc | (board->socket & HC_ZILOG_FROM_CPU) | HC_ZILOG_RESET_N);
    hc_mcz_divide_clocks(board, zc);
    if (HC_SELDOM(hc_zilog_decode(&board->decoder, board->socket) & HC_ZILOG_M1_RESET))
        hc_mcz_reset_pios(board);
    if (HC_SELDOM(board->ctc.part.pending || board->usart.part.out != board->usart_out)) {
        hc_mcz_gather(board);
        board->stirred = true;
    }
}

HC_INLINE void clock_ports(hc_mcz *board, bool rising) {
    if (!rising) {
        if (HC_SELDOM(board->ready_moves))
            hc_mcz_clock_ready(board);
    } else if (HC_SELDOM(board->stirred || !(board->socket & HC_Z80_IORQ_N))) {
        hc_mcz_clock_ports(board);
    } else {
        clock_quiet_ports(board);
    }
}

HC_INLINE uint8_t ram_address(uint64_t nets) {
    return (uint8_t)hc_field(nets, HC_MCZ_RAM_A, 7);
}

HC_INLINE void open_row(hc_mcz *board, unsigned bank, uint64_t nets) {
    hc_dram_open_row(&board->banks[bank], &board->ram[bank * HC_MCZ_BANK_SIZE], &board->dram,
                     ram_address(nets), board->half);
}

/* /CAS falls. Write enable is the inverse of /RD, so every write is an early write. */
HC_INLINE void strobe_column(hc_mcz *board, unsigned bank, uint64_t cpu, uint64_t nets) {
    uint8_t *cell = &board->ram[bank * HC_MCZ_BANK_SIZE +
                                hc_dram_cell(&board->banks[bank], &board->dram, ram_address(nets))];
    if (cpu & HC_Z80_RD_N) {
        *cell = hc_z80_do(cpu);
    } else {
        board->ram_byte = *cell;
        hc_mcz_join_data(board);
    }
}

HC_INLINE uint64_t access_memory(hc_mcz *board, uint64_t cpu, bool rising) {
    uint64_t before = board->nets, nets = before & CAS_N;
    if (rising && is_access(board->socket))
        nets = 0;
    nets |= (nets ? cpu : cpu >> 7) & RAM_ADDRESS;
    if (hc_z80_a(cpu) < HC_MCZ_PROM_SIZE)
        return nets | HC_MCZ_RAS_LINES;

    unsigned bank = hc_z80_a(cpu) / HC_MCZ_BANK_SIZE;
    uint64_t ras_n = HC_BIT(HC_MCZ_RAS_N + bank);
    if (before & ras_n)
        open_row(board, bank, nets);
    else if (before & ~nets & CAS_N)
        strobe_column(board, bank, cpu, nets);
    return nets | PROM_N | (HC_MCZ_RAS_LINES ^ ras_n);
}

HC_INLINE uint64_t rest_or_refresh_memory(hc_mcz *board, uint64_t cpu) {
    uint64_t before = board->nets, nets = (cpu & RAM_ADDRESS) | CAS_N | PROM_N;
    if (!(before & CAS_N)) {
        board->ram_byte = 0xFF;
        hc_mcz_join_data(board);
    }
    if (cpu & HC_Z80_MREQ_N)
        return nets | HC_MCZ_RAS_LINES;
    if (before & HC_MCZ_RAS_LINES) {
#pragma GCC unroll 4
        for (unsigned bank = 0; bank < HC_MCZ_BANKS; bank++)
            if (before & HC_BIT(HC_MCZ_RAS_N + bank))
                open_row(board, bank, nets);
    }
    return nets;
}

/* Lets the board settle around the Z80's new outputs. */
HC_INLINE void finish_row(hc_mcz *board, hc_row *row, uint64_t cpu, bool rising) {
    uint64_t nets, socket;
    if (is_access(cpu)) {
        nets = access_memory(board, cpu, rising);
        socket = cpu | board->requests | board->data;
        if (!(nets & PROM_N) && !(cpu & HC_Z80_RD_N))
            socket &= ~HC_Z80_DI | (uint64_t)board->eprom[hc_z80_a(cpu)] << HC_Z80_DI_SHIFT;
    } else {
        nets = rest_or_refresh_memory(board, cpu);
        socket = cpu | board->requests | board->data;
    }
    if (HC_SELDOM(!(cpu & HC_Z80_IORQ_N)))
        socket = hc_mcz_port_cycle(board, socket);

    board->half++;
    board->socket = socket;
    board->nets = nets;
    row->value[HC_WORD_CPU] = socket | rising;
    row->value[HC_WORD_OUT] = board->out | (cpu & HC_Z80_A);
    row->value[HC_WORD_NET] = nets;
    row->floating[HC_WORD_OUT] = board->floating;
    row->floating[HC_WORD_NET] = 0;
    row->unknown[HC_WORD_CPU] = row->unknown[HC_WORD_OUT] = row->unknown[HC_WORD_NET] = 0;
}

HC_INLINE void take_inputs(hc_mcz *board, uint64_t inputs) {
    if (HC_SELDOM(inputs != board->inputs))
        hc_mcz_apply_inputs(board, inputs);
}

/* The ports come first, so that they see the Z80's levels from before the edge. */
HC_INLINE void make_edge(hc_mcz *board, hc_row *row, bool rising) {
    clock_ports(board, rising);
    uint64_t cpu = hc_z80_next_edge(&board->cpu, board->socket);
    row->floating[HC_WORD_CPU] = board->cpu.floating;
    finish_row(board, row, cpu, rising);
}

void hc_mcz_step(void *state, hc_row *row) {
    take_inputs(state, row->value[HC_WORD_IN]);
    make_edge(state, row, hc_row_rising(row));
}

size_t hc_mcz_run(void *state, uint64_t inputs, uint64_t watched, hc_row *rows, size_t count) {
    hc_mcz *board = state;
    const uint64_t at_first = board->out;
    hc_row *row = rows, *const end = rows + count;
    take_inputs(board, inputs);
    if (board->half & 1) {
        row->value[HC_WORD_IN] = inputs;
        make_edge(board, row++, false);
    }
    while (row != end) {
        row->value[HC_WORD_IN] = inputs;
        make_edge(board, row++, true);
        if (row == end || ((board->out ^ at_first) & watched))
            break;
        row->value[HC_WORD_IN] = inputs;
        make_edge(board, row++, false);
    }
    return (size_t)(row - rows);
}

void hc_mcz_step_socket(void *state, hc_row *row) {
    uint64_t floating = row->floating[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    uint64_t unknown = row->unknown[HC_WORD_CPU] & HC_Z80_OUTPUTS;
    bool rising = hc_row_rising(row);
    take_inputs(state, row->value[HC_WORD_IN]);
    clock_ports(state, rising);
    finish_row(state, row, (row->value[HC_WORD_CPU] & HC_Z80_OUTPUTS) | floating, rising);
    row->floating[HC_WORD_CPU] = floating;
    row->unknown[HC_WORD_CPU] = unknown;
}
