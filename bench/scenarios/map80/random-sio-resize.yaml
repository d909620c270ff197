version: 1
unit: map80
about: Both SIO channels, looped back over a noisy line, for sizes that change within a character
halves: 130000
parts: {eprom: firmware/map80/run-ram.bin}
stretch: true
set: {LB2_9: 2, LB2_10: 2}
load:
  - {at: 8, bytes: ed 4d}
  - {at: 38, bytes: c9}
  - {at: 100, bytes: c3 00 10}
  - {at: 1000, file: firmware/map80/sio-resize.bin}
  - {at: 8000, random: 32768}
events:
  # The loops: a low TxD is seen afresh in each clock.
  - {when: {txd_a: 0, clk: 1}, times: always, pins: {rxd_a: 0}, for: 2}
  - {when: {txd_b: 0, clk: 1}, times: always, pins: {rxd_b: 0}, for: 2}
  - {every: [1000, 9000], pins: {rxd_a: random, rxd_b: random}, for: [1, 100]}
  - {every: [4000, 20000], pins: {rxd_a: random, rxd_b: random}, for: [200, 1200]}
  - every: [500, 6000]
    pins: {cts_a_n: random, dcd_a_n: random, cts_b_n: random, dcd_b_n: random}
    for: [1, 300]
  - {every: [500, 5000], pins: {iei: 0}, for: [1, 300]}
  - {every: [30000, 70000], pins: {por_n: 0}, for: [1, 10]}
waive:
  chain-settled: IEI changes at any time
expect:
  - {count: {txd_a: 0}, is: [100, 10000], to: 129999}
  - {count: {txd_b: 0}, is: [100, 10000], to: 129999}
