version: 1
unit: xpu80
about: Random code in the EPROM and in memory, with short resets and noise on HOLD* and the disables
halves: 300000
set: {J2: A, J5: B-C, rtc_scale: 1000, memory_lines: 16, mult_io: off, parity: good}
stretch: true
power-up: random
waive:
  s100-hand-over: the disables are pulled at random
# After each reset the program turns on the control window and writes R to some of its addresses.
load:
  - {at: 0, random: 65536}
  - {store: eprom, at: 0, random: 4096}
  - {store: eprom, at: 0, bytes: 3e 18 32 fe 0f ed 5f f6 e0 6f 26 0f 74 ed 5f 77 32 e0 0f 2c 7e 2c 77 31 00 10 32 e1 0f}
events:
  - {every: [300, 3000], for: [1, 60], pins: {vi_n: random}}
  - {every: [500, 8000], for: [1, 30], pins: {xrdy: 0}}
  - {every: [3000, 30000], for: [1, 4], pins: {error_n: 0}}
  - {every: [2000, 20000], for: [1, 6], pins: {parity_in: random}}
  - {every: [500, 5000], for: [1, 900], pins: {pwrfail_n: random, off_req_n: random}}
  - {every: [2, 2000], for: [1, 4], pins: {nmi_n: 0}}
  - {when: {nmi_n: 1}, times: always, after: 20, for: 2, pins: {nmi_n: random}}
  - {every: [2000, 20000], for: [1, 9], pins: {service_in: 0, panel_di: random}}
  - {every: [100, 2000], for: [1, 30], pins: {hold_n: 0}}
  - {when: {hold_n: 1}, times: always, after: 1, for: 1, pins: {hold_n: random}}
  - {every: [3000, 20000], for: [1, 9], pins: {adsb_n: random, dodsb_n: random, sdsb_n: random, cdsb_n: random}}
  - {every: [500, 4000], for: [1, 12], pins: {reset_n: 0}}
  - {every: [20000, 90000], for: [1, 12], pins: {poc_n: 0}}
expect:
  - {count: {cpu_reset_n: 0}, is: [50, 100000000]}
  - {count: {net_eprom: 0}, is: [10, 100000000]}
  - {count: {cdsb_out_n: 0}, is: [20, 100000000]}
  - {count: {cpu_wr_n: 0, cpu_a: 0bxxxx1111111xxxxx}, is: [100, 100000000]}
