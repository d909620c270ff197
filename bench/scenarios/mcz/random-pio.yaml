version: 1
unit: mcz
about: The MCB PIO in every mode, with nested interrupts and random pins
halves: 130000
stretch: true
load:
  - {store: eprom, at: 0, bytes: c3 00 10}
  - {store: eprom, at: 8, bytes: ed 4d}
  - {store: eprom, at: 38, bytes: c9}
  - {at: 1000, file: firmware/mcz/hardware/pio-traffic.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [1, 300]}
  - {every: [1, 600], pins: {astb_n: 0}, for: [1, 100]}
  - {every: [1, 600], pins: {bstb_n: 0}, for: [1, 100]}
  - {every: [5000, 30000], pins: {reset_n: 0}, for: [1, 20]}
expect:
  - {count: {cpu_m1_n: 0, cpu_iorq_n: 0}, is: [10, 1000], to: 129999}
  - {sequence: [{ardy: 1}, {brdy: 1}, {pa_out: z}, {ardy: 0, brdy: 0}]}
