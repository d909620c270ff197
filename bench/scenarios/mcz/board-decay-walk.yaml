version: 1
unit: mcz
about: With the refresh starved, a cell in every column is found lost, then written and read
halves: 240000
parts: {eprom: firmware/mcz/hardware/decay.bin}
load:
  - {at: 0, random: 65536}
expect:
  - {finding: dram-refresh}
  - {count: {net_cas_n: 0, net_prom_n: 1, cpu_rd_n: 0, cpu_di: "00"}, is: [450, 800], about: one read in each visit}
