version: 1
unit: z64
about: Cells all over the RAM are written and read back, across waits that lose some of the rows
halves: 500000
stretch: true
power-up: random
parts: {eprom: firmware/z64/random-cells.bin}
set: {JP4: 2MHz, JP6: on, doubler: off}
events:
  - {every: 0, for: 7, pins: {di: random}}
  - {every: [3000, 14000], pins: {prdy: 0}, for: [5500, 7600], from: 20000}
expect:
  - {finding: dram-refresh}
  - {count: {net_ram_oe: 1}, is: [100, 100000000]}
  - {count: {net_ram_oe: 8}, is: [100, 100000000]}
