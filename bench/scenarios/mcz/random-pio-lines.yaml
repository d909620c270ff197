version: 1
unit: mcz
about: Each line and strobe of the PIO interrupts alone, while nothing else stirs the chip
halves: 130000
stretch: true
load:
  - {store: eprom, at: 0, bytes: c3 00 10}
  - {store: eprom, at: 8, bytes: ed 4d}
  - {store: eprom, at: 38, bytes: c9}
  - {at: 1000, file: firmware/mcz/hardware/pio-lines.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [20, 200]}
  - {every: [600, 1400], pins: {astb_n: 0}, for: [2, 20]}
  - {every: [600, 1400], pins: {bstb_n: 0}, for: [2, 20]}
expect:
  - {count: {cpu_m1_n: 0, cpu_iorq_n: 0}, is: [32, 200], to: 129999}
