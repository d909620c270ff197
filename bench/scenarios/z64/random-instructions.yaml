version: 1
unit: z64
about: Instructions of every kind in one straight line, with their results pushed
halves: 480000
stretch: true
set: {JP1: on, JP3: on, decay: off, doubler: off, card: phantom, card_from: f800}
power-up: random
load:
  - {at: 0, file: firmware/common/page-zero.bin}
  - {at: 1000, file: firmware/map80/instructions.bin}
events:
  - {when: {sinp: 1}, times: always, pins: {di: random}, for: 5}
  - {every: [20, 400], pins: {xrdy: 0}, for: [1, 6]}
  - {every: [50, 900], pins: {hold_n: 0}, for: [1, 16]}
  - {every: [100, 1500], pins: {int_n: 0}, for: [1, 50]}
  - {every: [200, 5000], pins: {nmi_n: 0}, for: [1, 8], from: 3000}
waive:
  dram-refresh: the program loads R
expect:
  - {sequence: [{cpu_m1_n: 0, cpu_a: 1000}, {cpu_m1_n: 0, cpu_a: 0b0111xxxxxxxxxxxx}, {cpu_m1_n: 0, cpu_a: 1000}]}
  - {never: {cpu_m1_n: 0, cpu_a: 0b1xxxxxxxxxxxxxxx}, about: no jump goes astray}
