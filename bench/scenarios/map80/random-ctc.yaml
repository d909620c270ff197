version: 1
unit: map80
about: The CTC in every mode, with nested interrupts, while its pins change at random
halves: 130000
parts: {eprom: firmware/map80/run-ram.bin}
stretch: true
set: {LB1_1: 20, LB1_2: 11, LB1_3: 12, LB1_4: 18, LB2_10: 5}
load:
  - {at: 8, bytes: ed 4d}
  - {at: 38, bytes: c9}
  - {at: 100, bytes: c3 00 10}
  - {at: 1000, file: firmware/map80/ctc-traffic.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [1, 60]}
  - {every: [100, 2000], pins: {iei: 0}, for: [1, 200]}
  - {every: [100, 2000], pins: {wait_n: 0}, for: [1, 20]}
  - {every: [10000, 40000], pins: {por_n: 0}, for: [1, 10]}
waive:
  chain-settled: IEI changes at any time
expect:
  - {count: {m1_n: 0, iorq_n: 0, net_local_n: 0}, is: [20, 1000], to: 129999}
  - {sequence: [{net_zc: 0b1xx}, {net_zc: 0bx1x}, {net_zc: 0bxx1}]}
