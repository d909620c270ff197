version: 1
unit: mpz80
about: A task runs instructions of every table from the bus, and takes interrupts
halves: 500000
stretch: true
power-up: random
parts: {eprom: firmware/mpz80/one-task.bin}
set: {J2: open, mult_io: off}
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
  - {every: [50, 900], for: [1, 80], pins: {int_n: 0}, from: 240}
  - {every: [200, 6000], for: [1, 9], pins: {nmi_n: 0}, from: 240}
  - {when: {cpu_halt_n: 0}, times: always, after: 100, for: 2, pins: {reset_n: 0}}
expect:
  - {count: {sinp: 1, pdbin: 1}, is: [50, 100000000]}
  - {count: {sinta: 1, pdbin: 1}, is: [10, 100000000]}
