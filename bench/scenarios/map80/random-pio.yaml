version: 1
unit: map80
about: The PIO in every mode, with nested interrupts, while its pins change at random
halves: 130000
parts: {eprom: firmware/map80/run-ram.bin}
stretch: true
load:
  - {at: 8, bytes: ed 4d}
  - {at: 38, bytes: c9}
  - {at: 100, bytes: c3 00 10}
  - {at: 1000, file: firmware/map80/pio-traffic.bin}
  - {at: 8000, random: 32768}
events:
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [1, 300]}
  - {every: [1, 600], pins: {astb_n: 0}, for: [1, 100]}
  - {every: [1, 600], pins: {bstb_n: 0}, for: [1, 100]}
  - {every: [100, 2000], pins: {iei: 0}, for: [1, 200]}
  - {every: [100, 2000], pins: {wait_n: 0}, for: [1, 20]}
  - {every: [10000, 40000], pins: {por_n: 0}, for: [1, 10]}
waive:
  chain-settled: IEI changes at any time
expect:
  - {count: {m1_n: 0, iorq_n: 0, net_local_n: 0}, is: [20, 1000], to: 129999}
  - {sequence: [{ardy: 1}, {brdy: 1}, {pa_out: z}, {ardy: 0, brdy: 0}]}
