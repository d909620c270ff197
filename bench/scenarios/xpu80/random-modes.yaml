version: 1
unit: xpu80
about: Hundreds of short turns of a user, whose code and addresses lean to the windows
halves: 500000
parts: {eprom: firmware/xpu80/random-modes.bin}
stretch: true
power-up: random
set: {J1: B, J2: A, J8: C, rtc_scale: 10, mult_io: off}
events:
  - {every: 0, pins: {di: random, parity_in: random, panel_di: random}}
  # Port cycles, EI, and both bytes of an address in the windows.
  - {every: [0, 40], pins: {di: 0b1101x011}}
  - {every: [0, 40], pins: {di: fb}}
  - {every: [0, 12], pins: {di: 0bxxxx1111}}
  - {every: [0, 12], pins: {di: 0b111xxxxx}}
  - {every: [20, 900], for: [1, 60], pins: {vi_n: random, int_n: random}}
  - {every: [20, 900], for: [1, 12], pins: {paren_in_n: 0}}
  - {every: [20, 3000], for: [1, 4], pins: {error_n: 0}}
  - {every: 0, for: [1, 60], pins: {pwrfail_n: random, off_req_n: random}}
  - {every: [20, 3000], for: [1, 9], pins: {service_in: 0}}
  - {every: [20, 3000], for: [1, 9], pins: {panel_dsb_n: 0}}
  - {every: [20, 300], for: [1, 9], pins: {xrdy: random, prdy: random}}
  - {every: [50, 900], for: [1, 30], pins: {hold_n: 0}}
  - {every: [200, 9000], for: [1, 20], pins: {nmi_n: 0}}
  - {every: [2000, 9000], for: [1, 12], pins: {reset_n: 0}}
expect:
  - {pulse: {net_tick: 0}, lasts: 12000}
  - {count: {net_user: 1}, is: [50, 100000000]}
  - {count: {net_mmu_error_n: 0}, is: [50, 100000000]}
  - {while: {net_call: 1, cpu_iorq_n: 1}, then: {mwrt: 0}}
