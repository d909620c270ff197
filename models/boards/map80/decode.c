/* The port decoder's image, and tables of the logic that the Z80's controls and the mapper drive.
 */
#include "models/boards/map80/board.h"

/* "IO port assignment". */
enum { PIO = 0xb4, CTC = 0xb8, SIO = 0xbc, LATCH = 0xf8, MAPPER = 0xfc, A1 = 2 };

static uint64_t selected_by(unsigned address, unsigned keyboard) {
    if (!(address & HC_MAP80_PROM_M1_N))
        return hc_map80_if(address & HC_MAP80_PROM_CLAIMED, HC_MAP80(LOCAL_N));
    unsigned port = (address & 1) | (address & 0x7e) << 1;
    switch (port) {
    case PIO:
    case PIO + 1: return HC_MAP80(PIO_N) | HC_MAP80(LOCAL_N);
    case CTC:
    case CTC + 1: return HC_MAP80(CTC_N) | HC_MAP80(LOCAL_N);
    case SIO:
    case SIO + 1: return HC_MAP80(SIO_N) | HC_MAP80(LOCAL_N);
    case LATCH: return HC_MAP80(LATCH_N);
    case MAPPER: return HC_MAP80(MAP_N);
    default:
        return hc_map80_if((port | A1) == (keyboard | A1), HC_MAP80(KBD_N) | HC_MAP80(LOCAL_N));
    }
}

void hc_map80_program_prom(hc_map80 *board) {
    for (unsigned address = 0; address < HC_74S472_SIZE; address++)
        board->prom[address] = (uint8_t)~selected_by(address, board->settings[HC_MAP80_KBD_PORT]);
}

static uint64_t floating_by_links(const uint32_t *settings) {
    return hc_map80_if(settings[HC_MAP80_LK8] != HC_MAP80_A19_ON_49, HC_MAP80(LINE49)) |
           hc_map80_if(settings[HC_MAP80_LK8] != HC_MAP80_A19_ON_66, HC_MAP80(LINE66)) |
           hc_map80_if(settings[HC_MAP80_LB2_11] == HC_MAP80_LB2_OPEN, HC_MAP80(AUX_CLK)) |
           hc_map80_if(settings[HC_MAP80_LB2_12] == HC_MAP80_LB2_OPEN, HC_MAP80(CLOCK));
}

/* `low` has the Z80's active lines. */
static hc_map80_controls decode_controls(uint64_t low) {
    const uint64_t granted = HC_FIELD(HC_MAP80_A, 20) | HC_MAP80(LINE49) | HC_MAP80(LINE66) |
                             (HC_Z80_CONTROLS & ~(HC_Z80_HALT_N | HC_Z80_BUSAK_N));
    bool mreq = low & HC_Z80_MREQ_N, rd = low & HC_Z80_RD_N;
    bool access = mreq && !(low & HC_Z80_RFSH_N);
    bool outward = !(low & (HC_Z80_RD_N | HC_Z80_M1_N | HC_Z80_RFSH_N | HC_Z80_BUSAK_N));
    return (hc_map80_controls){
        .floating = hc_map80_if(low & HC_Z80_BUSAK_N, granted) | hc_map80_if(!outward, HC_Z80_DO),
        .nets = (uint32_t)(HC_MAP80_SELECTS | HC_MAP80(CAS_N) | HC_MAP80(MUX) | HC_MAP80(EPROM_N) |
                           hc_map80_if(!mreq, HC_MAP80(RAS_N)) |
                           hc_map80_if(!access || rd, HC_MAP80(WE_N))),
        .cycle = (uint8_t)(hc_map80_if(access, HC_MAP80_ACCESS) |
                           hc_map80_if(mreq && rd, HC_MAP80_MEMORY_READ) |
                           hc_map80_if(low & HC_Z80_IORQ_N, HC_MAP80_IO) |
                           hc_map80_if(low & HC_Z80_M1_N && !rd, HC_MAP80_BARE_M1)),
    };
}

void hc_map80_decode_controls(hc_map80 *board) {
    uint64_t unlinked = floating_by_links(board->settings);
    for (uint64_t levels = 0; levels < HC_COUNT(board->by_controls); levels++) {
        board->by_controls[levels] = decode_controls(~levels << HC_Z80_M1_SHIFT);
        board->by_controls[levels].floating |= unlinked;
    }
}

static bool holds_eprom(const hc_map80 *board, unsigned slot) {
    return board->flood || (!board->removed && slot == HC_MAP80_SLOTS - 1);
}

void hc_map80_decode_slot(hc_map80 *board, unsigned slot) {
    uint32_t entry = board->mapper[slot];
    board->slots[slot] = (hc_map80_slot){
        .out =
            entry << 12 | (uint32_t)hc_map80_if(entry & 0x80, HC_MAP80(LINE49) | HC_MAP80(LINE66)),
        .ram = (uint16_t)(entry << 12),
        .match = entry >> 4 == hc_map80_bank(board->settings),
        .eprom = holds_eprom(board, slot),
    };
}

void hc_map80_set_latch(hc_map80 *board, bool flood, bool removed) {
    if (flood == board->flood && removed == board->removed)
        return;
    board->flood = flood;
    board->removed = removed;
    for (unsigned slot = 0; slot < HC_MAP80_SLOTS; slot++)
        board->slots[slot].eprom = holds_eprom(board, slot);
}
