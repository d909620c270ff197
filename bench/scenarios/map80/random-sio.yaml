version: 1
unit: map80
about: Both SIO channels in every mode, looped back over a noisy line
halves: 1200000
parts: {eprom: firmware/map80/sio.bin}
stretch: true
set: {LB2_9: 2, LB2_10: 2}
load:
  - {at: 38, bytes: c9}
  - {at: 7ffe, random: 32770}
events:
  # The loops: a low TxD is seen afresh in each clock.
  - {when: {txd_a: 0, clk: 1}, times: always, pins: {rxd_a: 0}, for: 2}
  - {when: {txd_b: 0, clk: 1}, times: always, pins: {rxd_b: 0}, for: 2}
  - {every: [2000, 20000], pins: {rxd_a: random, rxd_b: random}, for: [1, 200]}
  - {every: [10000, 60000], pins: {rxd_a: random, rxd_b: random}, for: [300, 3000]}
  - every: [2000, 20000]
    pins: {cts_a_n: random, dcd_a_n: random, cts_b_n: random, dcd_b_n: random}
    for: [1, 900]
  - {every: [1000, 20000], pins: {iei: 0}, for: [1, 900]}
  - {every: [50000, 200000], pins: {por_n: 0}, for: [1, 20]}
waive:
  chain-settled: IEI changes at any time
expect:
  - {count: {cpu_rd_n: 0, net_sio_n: 0, cpu_a: 0bxxxxxxxxxxxxxx0x}, is: [400, 1000000], to: 1199999}
  - {count: {m1_n: 0, iorq_n: 0, net_local_n: 0}, is: [20, 1000000], to: 1199999}
