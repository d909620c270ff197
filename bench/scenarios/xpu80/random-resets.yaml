version: 1
unit: xpu80
about: The same with the disables, and resets aimed at calls, grants and writes to the windows
halves: 500000
parts: {eprom: firmware/xpu80/random-modes.bin}
stretch: true
power-up: random
set: {J2: C, J4: B, J6: B-C, J7: B, rtc_scale: 100, mult_io: off}
events:
  - {every: 0, pins: {di: random, parity_in: random, panel_di: random}}
  # Port cycles, EI, and both bytes of an address in the windows.
  - {every: [0, 10], pins: {di: 0b1101x011}}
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
  - {every: [50, 900], for: [1, 9], pins: {adsb_n: random, dodsb_n: random, sdsb_n: random, cdsb_n: random}}
  - {every: [200, 12000], for: [1, 4], pins: {reset_n: 0}}
  - {every: [200, 20000], for: [1, 4], pins: {poc_n: 0}}
  # The panel's byte, which is ignored unless data in is disabled, picks the rows.
  - {when: {panel_di: 0b0000000x, net_call: 1}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {panel_di: 00, phlda: 1}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {panel_di: 00, cpu_wr_n: 0, cpu_a: 0bxxxx1111111xxxxx}, times: always, after: 1, pins: {reset_n: 0}, for: 1}
  - {when: {panel_di: 0b00xxxxxx, cpu_iorq_n: 0, cpu_wr_n: 0}, times: always, for: 2, pins: {reset_n: 0}}
  - {when: {panel_di: 0b01xxxxxx, cpu_iorq_n: 0, cpu_wr_n: 0}, times: always, for: 2, pins: {nmi_n: 0, hold_n: 0}}
  - {when: {panel_di: 0b1000xxxx, cpu_reset_n: 0}, times: always, for: 2, pins: {nmi_n: 0}}
waive:
  s100-hand-over: the disables are pulled at random
expect:
  - {count: {cpu_reset_n: 0}, is: [100, 100000000]}
  - {count: {net_user: 1}, is: [50, 100000000]}
  - {count: {net_mmu_error_n: 0}, is: [50, 100000000]}
  - {while: {net_call: 1, cpu_iorq_n: 1}, then: {mwrt: 0}}
