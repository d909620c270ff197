version: 1
unit: map80
about: Instructions of every kind with their results pushed, under waits, grants and interrupts
halves: 600000
parts: {eprom: firmware/map80/run-ram.bin}
stretch: true
set: {decay: off}
load:
  - {at: 0, random: 65536}
  - {at: 0, file: firmware/common/page-zero.bin}
  - {at: 100, bytes: 3e 01 d3 f8 c3 00 10} # remove the EPROM; JP 1000h
  - {at: 1000, file: firmware/map80/instructions.bin}
events:
  - {every: 0, pins: {kbd: random}, for: [20, 200]}
  - {every: [20, 400], pins: {wait_n: 0}, for: [1, 6]}
  - {every: [50, 900], pins: {busrq_n: 0}, for: [1, 16]}
  - {every: [100, 1500], pins: {int_n: 0}, for: [1, 50]}
  - {every: [200, 5000], pins: {nmi_n: 0}, for: [1, 8], from: 3000}
waive:
  dram-refresh: the program loads R
expect:
  - {sequence: [{cpu_m1_n: 0, cpu_a: 1000}, {cpu_m1_n: 0, cpu_a: 0b0111xxxxxxxxxxxx}, {cpu_m1_n: 0, cpu_a: 1000}]}
  - {never: {cpu_m1_n: 0, cpu_a: 0b1xxxxxxxxxxxxxxx}, from: 2000, about: no jump goes astray}
