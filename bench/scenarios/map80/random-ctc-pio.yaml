version: 1
unit: map80
about: The CTC and PIO in every mode, with nested interrupts, while their pins change at random
halves: 600000
parts: {eprom: firmware/map80/ctc-pio.bin}
stretch: true
set: {LB1_1: 20, LB1_2: 11, LB1_3: 12, LB1_4: 18, LB2_10: 4}
load:
  - {at: 38, bytes: c9}
  - {at: 7ffe, random: 32770}
events:
  - {every: [1, 60], pins: {kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [1, 60]}
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [1, 600]}
  - {every: [1, 1500], pins: {astb_n: 0}, for: [1, 200]}
  - {every: [1, 1500], pins: {bstb_n: 0}, for: [1, 200]}
  - {every: [100, 4000], pins: {iei: 0}, for: [1, 500]}
  - {every: [100, 2000], pins: {wait_n: 0}, for: [1, 40]}
  - {every: [10000, 90000], pins: {por_n: 0}, for: [1, 20]}
waive:
  chain-settled: IEI changes at any time
expect:
  - {count: {m1_n: 0, iorq_n: 0, net_local_n: 0}, is: [50, 1000000], to: 599999}
  - {sequence: [{net_zc: 0b1xx}, {net_zc: 0bx1x}, {net_zc: 0bxx1}, {ardy: 1}, {brdy: 1}]}
