version: 1
unit: z80
about: Many a HALT, among short resets, interrupts and bus requests
halves: 60000
stretch: true
set: {code: random}
events:
  - {every: [1, 60], pins: {di: 76}, for: [4, 8]}
  - {every: [1, 60], pins: {di: fb}, for: [4, 8]}
  - {every: [1, 120], pins: {reset_n: 0}, for: [1, 6]}
  - {every: [1, 60], pins: {int_n: 0}, for: [1, 20]}
  - {every: [1, 150], pins: {nmi_n: 0}, for: [1, 4]}
  - {every: [1, 150], pins: {busrq_n: 0}, for: [1, 10]}
  - {every: [1, 100], pins: {wait_n: 0}, for: [1, 4]}
expect:
  - {sequence: [{halt_n: 0, reset_n: 0}, {halt_n: 0, busak_n: 0}, {m1_n: 0, iorq_n: 0}]}
  - {never: {halt_n: 0, wr_n: 0}}
