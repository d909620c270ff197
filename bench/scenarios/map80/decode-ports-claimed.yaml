version: 1
unit: map80
about: The same inputs and acknowledges as decode-ports, while the CTC is under service
halves: 13400
power-up: zero
load:
  - {store: reg_hl, at: 0, bytes: 0000}
  - {store: reg_sp, at: 0, bytes: 0f00}
  # XOR A; OUT (FEh),A; IM 1; channel 0 as a timer that interrupts, with a constant of 1; EI; HALT
  - {store: eprom, at: 0, bytes: af d3 fe ed 56 3e 85 d3 b8 3e 01 d3 b8 fb 76}
  # INC L; SET 1,L; LD C,L; IN A,(C); EI; JP (HL). There is never a RETI.
  - {store: eprom, at: 38, bytes: 2c cb cd 4d ed 78 fb e9}
events:
  - {when: {m1_n: 0, iorq_n: 0}, pins: {int_n: 0}}
expect:
  - {never: {ieo: 1}, from: 400}
  - {while: {m1_n: 0, iorq_n: 0}, then: {net_local_n: 0, net_inward: 0, net_ctc_n: 1}}
  - {while: {net_pio_n: 0}, then: {cpu_a: 0bxxxxxxxx101101xx}, about: IO port assignment}
  - {while: {net_ctc_n: 0}, then: {cpu_a: 0bxxxxxxxx101110xx}}
  - {while: {net_sio_n: 0}, then: {cpu_a: 0bxxxxxxxx101111xx}}
