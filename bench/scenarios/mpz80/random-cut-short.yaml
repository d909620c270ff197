version: 1
unit: mpz80
about: Resets at each edge of a task's port cycles, acknowledges and fetches after a prefix
halves: 300000
parts: {eprom: firmware/mpz80/random-causes.bin}
stretch: true
power-up: random
set: {mult_io: off}
load:
  - {store: map_attr, at: 0, file: firmware/mpz80/random-attributes.bin}
events:
  - {every: 0, pins: {di: random}}
  - {every: [0, 2], pins: {di: 0b1101x011}}
  - {every: [0, 3], pins: {di: 0b11x11101}}
  - {when: {net_trap: 1, cpu_a: 2001}, times: always, for: 5, pins: {di: 0bxx0xxxxx}}
  - {every: [0, 60], for: [1, 16], pins: {int_n: 0}, from: 240}
  - {every: [0, 60], for: [1, 4], pins: {xrdy: 0}, from: 240}
  - {every: [1000, 4000], for: 1, pins: {poc_n: 0}, from: 240}
  # DIAG, which only the keyboard register shows, picks the rows.
  - {every: [0, 12], pins: {diag_n: 0}, from: 240}
  - {when: {diag_n: 0, cpu_m1_n: 0, net_mm1: 0, net_trap: 0, net_pre_trap: 1}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {diag_n: 0, cpu_iorq_n: 0}, times: always, for: [1, 3], pins: {reset_n: 0}}
expect:
  - {count: {reset_n: 0, cpu_iorq_n: 0}, is: [10, 100000000]}
  - {count: {reset_n: 0, cpu_m1_n: 0, net_xchg_n: 0}, is: [10, 100000000]}
