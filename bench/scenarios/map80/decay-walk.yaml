version: 1
unit: map80
about: With the refresh starved, a cell in every column is found lost, then written and read
halves: 240000
parts: {eprom: firmware/map80/decay.bin}
set: {LB2_14: 2}
load:
  - {at: 0, random: 65536}
expect:
  - {finding: dram-refresh}
  - {count: {net_ram_oe: 1, cpu_di: "00"}, is: [450, 800], about: one read in each visit}
