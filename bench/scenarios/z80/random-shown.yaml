version: 1
unit: z80
about: Random code among many a PUSH AF, EI and DI, with interrupts and bytes of few ones or few zeros
halves: 200000
stretch: true
set: {code: random}
events:
  - {every: [1, 40], pins: {di: f5}, for: [4, 8]}
  - {every: [1, 200], pins: {di: 00}, for: [4, 14]}
  - {every: [1, 400], pins: {di: ff}, for: [4, 8]}
  - {every: [1, 600], pins: {di: 01}, for: [4, 8]}
  - {every: [1, 600], pins: {di: 80}, for: [4, 8]}
  - {every: [1, 150], pins: {di: fb}, for: [4, 8]}
  - {every: [1, 300], pins: {di: f3}, for: [4, 8]}
  - {every: [1, 60], pins: {int_n: 0}, for: [1, 12]}
expect:
  - {pulse: {m1_n: 0, iorq_n: 0}, lasts: 3}
  - {never: {rd_n: 0, wr_n: 0}}
