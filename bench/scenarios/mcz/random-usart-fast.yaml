version: 1
unit: mcz
about: The 8251 looped back over a noisy line; synchronous, and asynchronous with the clock over 1
halves: 130000
stretch: true
load:
  - {store: eprom, at: 0, bytes: c3 00 10}
  - {store: eprom, at: 8, bytes: ed 4d}
  - {store: eprom, at: 38, bytes: c9}
  - {at: 1000, file: firmware/mcz/hardware/usart-fast.bin}
  - {at: 8000, random: 32768}
events:
  # The loop: a low TxD is seen afresh in each clock.
  - {when: {txd: 0, clk: 1}, times: always, pins: {rxd: 0}, for: 2}
  - {every: [1000, 9000], pins: {rxd: random}, for: [1, 60]}
  - {every: [4000, 20000], pins: {rxd: random}, for: [200, 1200]}
  - {every: [300, 4000], pins: {cts_n: random, dsr_n: random}, for: [1, 300]}
  - {every: [10000, 50000], pins: {reset_n: 0}, for: [1, 20]}
expect:
  - {count: {net_rxrdy: 1}, is: [100, 10000], to: 129999}
