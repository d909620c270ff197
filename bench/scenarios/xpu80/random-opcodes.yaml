version: 1
unit: xpu80
about: The supervisor runs instructions of every table from the bus, and takes interrupts
halves: 500000
stretch: true
power-up: random
parts: {eprom: firmware/xpu80/to-bus.bin}
set: {J2: A, J6: B-C, J8: B, rtc_scale: 10, mult_io: off}
events:
  - {every: 0, pins: {di: random}}
  # Prefixes, the groups after ED, PUSH AF to show the flags, and bytes at the ends of the range.
  - {every: [0, 30], pins: {di: ed}}
  - {every: [0, 40], pins: {di: 0b11x11101}}
  - {every: [0, 50], pins: {di: cb}}
  - {every: [0, 20], pins: {di: f5}}
  - {every: [0, 40], pins: {di: 0b0000000x}}
  - {every: [0, 90], pins: {di: 0bx1111111}}
  - {when: {cpu_m1_n: 0, cpu_di: ed}, times: always, after: 2, for: [1, 14], pins: {di: 0b01xxxxxx}}
  - {every: [0, 24], pins: {di: 0b101xx0xx}}
  - {every: [0, 200], pins: {di: fb}}
  - {every: [50, 900], for: [1, 80], pins: {vi_n: random}}
  - {when: {cpu_halt_n: 0}, times: always, after: 40, for: 2, pins: {nmi_n: 0}}
  - {every: [30000, 90000], for: [1, 9], pins: {reset_n: 0}}
expect:
  - {count: {sinp: 1, pdbin: 1}, is: [50, 100000000]}
  - {count: {net_call: 1}, is: [10, 100000000]}
  - {pulse: {net_tick: 0}, lasts: 8000}
