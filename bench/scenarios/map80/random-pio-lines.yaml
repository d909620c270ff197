version: 1
unit: map80
about: Each line and strobe of the PIO interrupts alone, while nothing else stirs the chip
halves: 130000
parts: {eprom: firmware/map80/run-ram.bin}
stretch: true
load:
  - {at: 8, bytes: ed 4d}
  - {at: 38, bytes: c9}
  - {at: 100, bytes: c3 00 10}
  - {at: 1000, file: firmware/map80/pio-lines.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [20, 200]}
  - {every: [600, 1400], pins: {astb_n: 0}, for: [2, 20]}
  - {every: [600, 1400], pins: {bstb_n: 0}, for: [2, 20]}
expect:
  - {count: {m1_n: 0, iorq_n: 0, net_local_n: 0}, is: [32, 200], to: 129999}
