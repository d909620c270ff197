version: 1
unit: mpz80
about: Hundreds of short tasks from the bus, which meet every trap in every kind of cycle
halves: 500000
parts: {eprom: firmware/mpz80/random-traps.bin}
stretch: true
power-up: random
set: {S3: on, S5: on, S8: off, J2: error, mult_io: off}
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
  - {every: [20, 9000], for: [1, 9], pins: {nmi_n: 0}, from: 240}
  - {every: [20, 400], for: [1, 9], pins: {diag_n: 0}, from: 240}
  - {every: [2000, 9000], for: [1, 5], pins: {reset_n: 0}, from: 240}
  # A reset soon ends the supervisor's own random code, and its interrupts.
  - {when: {net_trap: 1, net_local: 0, sm1: 1}, times: always, after: 300, for: 1, pins: {reset_n: 0}}
  - {when: {net_trap: 1, net_ram_n: 0, cpu_m1_n: 0}, times: always, after: 30, for: 1, pins: {reset_n: 0}}
expect:
  - {count: {net_trap: 1}, is: [200, 100000000]}
  - {count: {net_trap_void: 1}, is: [50, 100000000]}
  - {while: {net_trap_void: 1, cdsb_n: 1}, then: {pdbin: 0, pwr_n: 1}}
