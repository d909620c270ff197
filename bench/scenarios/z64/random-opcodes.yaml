version: 1
unit: z64
about: Instructions of every table from the bus, on operands that carry, overflow and run out
halves: 500000
stretch: true
power-up: random
set: {JP1: on, JP3: on, doubler: off}
events:
  - {at: 0, pins: {phantom_n: 0}}
  - {every: 0, pins: {di: random}}
  # Prefixes, the groups after ED, PUSH AF to show the flags, EI, and bytes at the ends of the range.
  - {every: [0, 30], pins: {di: ed}}
  - {every: [0, 40], pins: {di: 0b11x11101}}
  - {every: [0, 50], pins: {di: cb}}
  - {every: [0, 20], pins: {di: f5}}
  - {every: [0, 200], pins: {di: fb}}
  - {every: [0, 40], pins: {di: 0b0000000x}}
  - {every: [0, 90], pins: {di: 0bx1111111}}
  - {when: {cpu_m1_n: 0, cpu_di: ed}, times: always, after: 2, for: [1, 12], pins: {di: 0b01xxxxxx}}
  - {every: [0, 24], pins: {di: 0b101xx0xx}}
  - {every: [50, 900], pins: {int_n: 0}, for: [1, 80]}
  - {every: [200, 4000], pins: {nmi_n: 0}, for: [1, 9]}
  - {when: {shlta: 1}, times: always, after: 20, for: 2, pins: {nmi_n: 0}}
waive:
  dram-refresh: random code may keep loading R
expect:
  - {count: {sinp: 1}, is: [100, 100000000]}
  - {count: {sinta: 1}, is: [30, 100000000]}
  - {while: {pdbin: 1}, then: {net_ram_oe: 0, net_prom_n: 1}}
