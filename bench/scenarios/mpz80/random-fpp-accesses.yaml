version: 1
unit: mpz80
about: The Am9512 is read, written and reset at any time, and waits let its PAUSE hold a write
halves: 200000
parts: {eprom: firmware/mpz80/random-fpp-accesses.bin}
stretch: true
power-up: random
set: {FPP: am9512, mult_io: off}
events:
  - {every: 0, pins: {di: random}}
  - {when: {cpu_a: 0b00001100xxxxxxxx, cpu_mreq_n: 0, di: 0b0xxxxxxx}, times: always, for: 2, pins: {xrdy: 0}}
  # DI, which local cycles ignore, picks the rows.
  - {when: {di: 0b000000xx, net_fpp_n: 0, cpu_wait_n: 0}, times: always, for: [1, 3], pins: {reset_n: 0}}
  - {when: {net_fpp_end: 1, di: 0b000xxxxx}, times: always, for: [1, 3], pins: {poc_n: 0}}
expect:
  - {count: {net_fpp_end: 1}, is: [20, 100000000]}
  - {count: {net_fpp_n: 0, cpu_wr_n: 0, cpu_wait_n: 0, xrdy: 1}, is: [10, 100000000], about: writes are held}
  - {count: {cpu_reset_n: 0}, is: [50, 100000000]}
