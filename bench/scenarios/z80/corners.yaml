version: 1
unit: z80
about: Counts that end, sums of a single bit, the rarer instructions' flags and each bit of WZ
halves: 354000
load:
  - {at: 0, file: firmware/z80/corners.bin}
events:
  - {when: {iorq_n: 0, rd_n: 0, a: 0077}, times: always, pins: {di: 00}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 0177}, times: always, pins: {di: 01}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 0277}, times: always, pins: {di: 02}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 0477}, times: always, pins: {di: 04}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 0877}, times: always, pins: {di: 08}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 1077}, times: always, pins: {di: 10}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 2077}, times: always, pins: {di: 20}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 4077}, times: always, pins: {di: 40}, for: 5}
  - {when: {iorq_n: 0, rd_n: 0, a: 8077}, times: always, pins: {di: 80}, for: 5}
expect:
  - {count: {halt_n: 0}, is: 1}
  - {count: {iorq_n: 0, wr_n: 0}, is: 285, about: '12 that set WZ, 17 of a single bit, and 256 rounds'}
