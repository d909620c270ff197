version: 1
unit: mpz80
about: A thousand tasks of a few instructions, in which the causes of a trap come together
halves: 500000
parts: {eprom: firmware/mpz80/random-causes.bin}
stretch: true
power-up: random
set: {J2: pwrfail, mult_io: off}
load:
  - {store: map_attr, at: 0, file: firmware/mpz80/random-attributes.bin}
  - {store: map_attr, at: 20, random: 96}
events:
  - {every: 0, pins: {di: random}}
  # Port cycles, stores, jumps, prefixes and HALT.
  - {every: [0, 6], pins: {di: 0b1101x011}}
  - {every: [0, 10], pins: {di: 0b01110xxx}}
  - {every: [0, 8], pins: {di: 0b110x1001}}
  - {every: [0, 16], pins: {di: dd}}
  - {every: [0, 16], pins: {di: 76}}
  # No mask asks for single steps or the supervisor's interrupts. Some tasks start as a segment ends.
  - {when: {net_trap: 1, cpu_a: 2001}, times: always, for: 5, pins: {di: 0bxx0x1xxx}}
  - {when: {net_trap: 1, cpu_a: 2002, di: 0b0xxxxxxx}, times: always, for: 5, pins: {di: 0b1111111x}}
  - {when: {net_trap: 1, cpu_a: 2003, di: 0b0xxxxxxx}, times: always, for: 5, pins: {di: 0bxxxx1111}}
  - {every: [0, 40], for: [1, 16], pins: {int_n: 0}, from: 240}
  - {every: [0, 120], for: [1, 12], pins: {stop_n: 0}, from: 240}
  - {every: [0, 120], for: [1, 12], pins: {pwrfail_n: 0}, from: 240}
  - {every: [0, 3000], for: [1, 4], pins: {nmi_n: 0}, from: 240}
  - {when: {net_trap: 0, cpu_iorq_n: 0}, times: always, for: 5, pins: {int_n: random, stop_n: random, pwrfail_n: random}}
  - {when: {net_trap: 0, cpu_mreq_n: 0, cpu_rd_n: 1, cpu_rfsh_n: 1}, times: always, for: 2,
     pins: {int_n: random, stop_n: random, pwrfail_n: random}}
  - {every: [2000, 9000], for: [1, 5], pins: {reset_n: 0}, from: 240}
  - {when: {net_trap: 1, net_ram_n: 0, cpu_m1_n: 0}, times: always, after: 30, for: 1, pins: {reset_n: 0}}
  - {when: {net_trap: 1, cpu_halt_n: 0}, times: always, after: 30, for: 1, pins: {reset_n: 0}}
expect:
  - {count: {net_trap: 1}, is: [500, 100000000]}
  - {count: {net_trap_void: 1, cpu_iorq_n: 0}, is: [30, 100000000]}
  - {while: {net_trap_void: 1}, then: {pdbin: 0, pwr_n: 1}}
