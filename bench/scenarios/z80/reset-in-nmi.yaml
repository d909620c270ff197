version: 1
unit: z80
about: A fall of NMI is lost in the row in which a short reset ends the response to the last one
halves: 80
load:
  - {at: 0, bytes: 00 00 00 00 00 00 00 00}
events:
  - {at: 18, for: 2, pins: {nmi_n: 0}}
  # T2 rising of the response's fetch, so the reset acts in row 31 and is over in row 32.
  - {at: 26, for: 1, pins: {reset_n: 0}}
  - {at: 31, for: 2, pins: {nmi_n: 0}}
expect:
  - {at: 32, pins: {a: 0000, m1_n: 0}}
  - {at: 48, pins: {a: 0002, m1_n: 0}}
  - {never: {wr_n: 0}}
