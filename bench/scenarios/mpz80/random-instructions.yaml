version: 1
unit: mpz80
about: Instructions of every kind in one straight line, with their results pushed
halves: 560000
stretch: true
parts: {eprom: firmware/mpz80/one-task.bin}
set: {J2: open, mult_io: off}
load:
  - {at: 0, random: 65536}
  - {at: 0, file: firmware/common/page-zero.bin}
  - {at: 1000, file: firmware/map80/instructions.bin}
events:
  - {when: {sinp: 1, pdbin: 1}, times: always, for: 3, pins: {di: random}}
  - {every: [50, 900], for: [1, 16], pins: {hold_n: 0}, from: 240}
  - {every: [100, 1500], for: [1, 50], pins: {int_n: 0}, from: 3000}
  - {every: [20, 900], for: [1, 8], pins: {nmi_n: 0}, from: 3000}
expect:
  - {sequence: [{cpu_m1_n: 0, cpu_a: 1000}, {cpu_m1_n: 0, cpu_a: 0b0111xxxxxxxxxxxx}, {cpu_m1_n: 0, cpu_a: 1000}]}
  - {never: {cpu_m1_n: 0, cpu_a: 0b1xxxxxxxxxxxxxxx}, about: no jump goes astray}
