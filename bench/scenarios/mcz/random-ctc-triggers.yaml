version: 1
unit: mcz
about: The CTC in every mode, with triggers that often meet in one clock
halves: 130000
stretch: true
load:
  - {store: eprom, at: 0, bytes: c3 40 00}
  - {store: eprom, at: 8, bytes: db de ed 4d}
  - {store: eprom, at: 38, bytes: c9}
  # The 8251 is turned on, so that TxRDY and RxRDY can move. It is read before each RETI.
  - {store: eprom, at: 40, bytes: 3e 41 d3 df 3e 05 d3 df c3 00 10}
  - {at: 1000, file: firmware/mcz/hardware/ctc-traffic.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {hole_n: random, cts_n: random}, for: [1, 4]}
  - {every: [5000, 30000], pins: {reset_n: 0}, for: [1, 20]}
expect:
  - {count: {cpu_m1_n: 0, cpu_iorq_n: 0}, is: [10, 1000], to: 129999}
  - {sequence: [{net_baud: 1}, {net_baud: 0}, {net_txrdy: 1}]}
