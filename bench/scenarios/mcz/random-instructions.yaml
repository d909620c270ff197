version: 1
unit: mcz
about: Instructions of every kind with their results pushed, under interrupts
halves: 600000
parts: {eprom: firmware/common/page-zero.bin}
stretch: true
set: {decay: off}
load:
  - {at: 0, random: 65536}
  # Every line of the MCB PIO's port A is an input. CTC 3 interrupts every 1,008 clocks, with the
  # vector FEh, which in mode 0 is CP n. JP 1000h
  - {store: eprom, at: 100, bytes: 3e ff d3 da d3 da 3e f8 d3 d4 3e 87 d3 d7 3e 3f d3 d7 c3 00 10}
  - {at: 1000, file: firmware/mcz/hardware/instructions.bin}
events:
  - {every: 0, pins: {pa_in: random}, for: [20, 200]}
  - {every: [200, 3000], pins: {break_n: 0}, for: [1, 8], from: 1500}
waive:
  dram-refresh: the program loads R
expect:
  - {sequence: [{cpu_m1_n: 0, a: 1000}, {cpu_m1_n: 0, a: 0b0111xxxxxxxxxxxx}, {cpu_m1_n: 0, a: 1000}]}
  - {never: {cpu_m1_n: 0, a: 0b1xxxxxxxxxxxxxxx}, about: no jump goes astray}
