version: 1
unit: map80
about: An input from every port, and another card's acknowledge with each port's number on A7-A0
halves: 13000
power-up: zero
load:
  - {store: reg_hl, at: 0, bytes: 0000}
  - {store: reg_sp, at: 0, bytes: 0f00}
  # XOR A; OUT (FEh),A; IM 1; JP 38h
  - {store: eprom, at: 0, bytes: af d3 fe ed 56 c3 38 00}
  # INC L; SET 1,L; LD C,L; IN A,(C); EI; JP (HL). The decoder does not see A1.
  - {store: eprom, at: 38, bytes: 2c cb cd 4d ed 78 fb e9}
events:
  - {at: 0, pins: {int_n: 0}}
expect:
  - {never: {ieo: 0}}
  - {while: {m1_n: 0, iorq_n: 0}, then: {net_local_n: 1, net_inward: 1, net_ctc_n: 1}}
  - {while: {net_pio_n: 0}, then: {cpu_a: 0bxxxxxxxx101101xx}, about: IO port assignment}
  - {while: {net_ctc_n: 0}, then: {cpu_a: 0bxxxxxxxx101110xx}}
  - {while: {net_sio_n: 0}, then: {cpu_a: 0bxxxxxxxx101111xx}}
  - {while: {net_latch_n: 0}, then: {cpu_a: 0bxxxxxxxx111110x0}}
  - {while: {net_map_n: 0}, then: {cpu_a: 0bxxxxxxxx111111x0}}
