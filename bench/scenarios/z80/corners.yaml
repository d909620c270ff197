version: 1
unit: z80
about: Counts that end, sums of a single bit, the rarer instructions' flags and each bit of WZ
halves: 346000
load:
  - {at: 0, file: firmware/z80/corners.bin}
expect:
  - {count: {halt_n: 0}, is: 1}
  - {count: {iorq_n: 0, wr_n: 0}, is: 268, about: 'one OUTD in each of 256 rounds, and 12 outputs that set WZ'}
