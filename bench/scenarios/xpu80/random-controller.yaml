version: 1
unit: xpu80
about: The Am9519 gets random commands and requests, and its responses are taken
halves: 500000
parts: {eprom: firmware/xpu80/random-controller.bin}
stretch: true
power-up: random
set: {J2: A, J7: B, J8: D, rtc_scale: 1000, mult_io: off}
events:
  - {every: 0, for: 5, pins: {di: random}}
  - {every: [0, 60], pins: {di: 0b1101x011}} # IN or OUT, as a response in mode 0
  - {every: [0, 3000], for: [1, 200], pins: {vi_n: random, int_n: random}}
  - {every: [20, 3000], for: [1, 4], pins: {error_n: 0}}
  - {every: [5000, 20000], for: [1, 9], pins: {reset_n: 0}}
expect:
  - {count: {net_call: 1}, is: [100, 100000000]}
  - {count: {net_call: 1, cpu_rd_n: 0}, is: [100, 100000000]}
