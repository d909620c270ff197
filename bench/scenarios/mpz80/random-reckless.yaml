version: 1
unit: mpz80
about: The same with task 0, map reads, junk on DI, the Am9512 and resets at any edge
halves: 500000
parts: {eprom: firmware/mpz80/random.bin}
stretch: true
power-up: random
set:
  {S1: on, FPP: am9512, mult_io: off, memory_lines: 16, memory_waits: 1, random_waits: on,
   dma: random, dma_gap: 3000, interrupts: random, interrupt_gap: 1500, interrupt_halves: 400}
load:
  - {at: 0, random: 65536}
events:
  - {at: 0, for: 2000, pins: {diag_n: 0}}
  - {every: [500, 3000], for: [1, 40], pins: {stop_n: 0}, from: 240}
  - {every: [500, 6000], for: [1, 40], pins: {error_n: 0}, from: 240}
  - {every: [5000, 40000], for: [1, 4], pins: {nmi_n: 0}, from: 240}
  - {every: [50, 600], for: [1, 8], pins: {di: random}, from: 240}
  - {every: [200, 2000], for: [1, 12], pins: {di: 76}, from: 240}
  - {every: [100, 1500], for: [1, 9], pins: {xrdy: 0}, from: 240}
  - {every: [500, 9000], for: [1, 5], pins: {reset_n: 0}, from: 100000}
  - {every: [20000, 90000], for: [1, 5], pins: {poc_n: 0}, from: 100000}
expect:
  - {count: {cpu_reset_n: 0}, from: 100000, is: [5, 100000000]}
  - {count: {net_trap_void: 1}, is: [20, 100000000], about: forbidden accesses are tried}
  - {count: {net_fpp_end: 1}, is: [20, 100000000]}
  - {while: {net_trap_void: 1, cdsb_n: 1}, then: {pdbin: 0, pwr_n: 1}}
