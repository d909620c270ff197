version: 1
unit: mcz
about: The 8251 in every mode, looped back over a noisy line
halves: 1000000
parts: {eprom: firmware/mcz/hardware/usart.bin}
stretch: true
load:
  - {at: 7ffe, random: 32770}
events:
  # The loop: a low TxD is seen afresh in each clock.
  - {when: {txd: 0, clk: 1}, times: always, pins: {rxd: 0}, for: 2}
  - {every: [2000, 20000], pins: {rxd: random}, for: [1, 200]}
  - {every: [10000, 60000], pins: {rxd: random}, for: [300, 3000]}
  - {every: [1000, 12000], pins: {cts_n: random, dsr_n: random}, for: [1, 900]}
  - {every: [20000, 150000], pins: {reset_n: 0}, for: [1, 20]}
expect:
  - {count: {net_rxrdy: 1}, is: [100, 1000000], to: 999999}
