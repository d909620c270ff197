version: 1
unit: mpz80
about: The same with the disables, and resets aimed at the cycles in which they change the most
halves: 500000
parts: {eprom: firmware/mpz80/random-traps.bin}
stretch: true
power-up: random
set: {S2: on, S4: on, S6: off, FPP: am9512, mult_io: off}
load:
  - {store: map_attr, at: 0, file: firmware/mpz80/random-attributes.bin}
events:
  - {every: 0, pins: {di: random}}
  # Prefixes, port cycles, HALT, and the high bytes of local devices.
  - {every: [0, 20], pins: {di: 0b11xx1101}}
  - {every: [0, 60], pins: {di: cb}}
  - {every: [0, 30], pins: {di: 0b1101x011}}
  - {every: [0, 200], for: [1, 6], pins: {di: 76}}
  - {every: [0, 30], pins: {di: 0b0000x1xx}}
  - {every: [20, 600], for: [1, 80], pins: {int_n: 0}, from: 240}
  - {every: [20, 900], for: [1, 40], pins: {stop_n: 0}, from: 240}
  - {every: [20, 900], for: [1, 40], pins: {error_n: 0}, from: 240}
  - {every: [20, 900], for: [1, 40], pins: {pwrfail_n: 0}, from: 240}
  - {every: [20, 300], for: [1, 6], pins: {xrdy: 0}, from: 240}
  - {every: [50, 900], for: [1, 20], pins: {hold_n: 0}, from: 240}
  - {every: [20, 2000], for: [1, 9], pins: {nmi_n: 0}, from: 240}
  - {every: [50, 900], for: [1, 9], pins: {adsb_n: random, dodsb_n: random, sdsb_n: random, cdsb_n: random}, from: 240}
  - {every: [200, 3000], for: [1, 5], pins: {poc_n: 0}, from: 240}
  # DIAG, which only the keyboard register shows, picks the rows.
  - {every: [0, 40], pins: {diag_n: 0}, from: 240}
  - {when: {diag_n: 0, cpu_m1_n: 0, net_mm1: 0, net_trap: 0}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {diag_n: 0, cpu_iorq_n: 0}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {diag_n: 0, cpu_wr_n: 0, cpu_a: 0bxxxx010xxxxxxx1x}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {diag_n: 0, net_fpp_n: 0}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {diag_n: 0, net_trap_void: 1}, times: always, for: [1, 3], pins: {reset_n: 0}}
waive:
  s100-hand-over: the disables are pulled at random
expect:
  - {count: {cpu_reset_n: 0}, is: [200, 100000000]}
  - {count: {net_trap_void: 1}, is: [50, 100000000]}
  - {while: {net_trap_void: 1, cdsb_n: 1}, then: {pdbin: 0, pwr_n: 1}}
