version: 1
unit: z64
about: A read and a refresh in every 2 KB, with and without PHANTOM, while the power-on jump lasts
halves: 8600
power-up: zero
set: {JP3: on, JP6: on, doubler: off}
# A read with A1 high would end the jump, so the program is pairs of bytes joined by RSTs, and an
# interrupt takes it on from LD I,A.
load:
  - {store: reg_de, at: 0, bytes: 0800}
  - {store: reg_hl, at: 0, bytes: 0000}
  - {store: reg_sp, at: 0, bytes: 0400}
  - {store: eprom, at: 0, bytes: 4e cf} # LD C,(HL)
  - {store: eprom, at: 8, bytes: 19 d7} # ADD HL,DE
  - {store: eprom, at: 10, bytes: 7c df} # LD A,H
  - {store: eprom, at: 18, bytes: fb e7} # EI
  - {store: eprom, at: 20, bytes: ed 47} # LD I,A
  - {store: eprom, at: 38, bytes: c7}
events:
  - {when: {cpu_mreq_n: 0, cpu_m1_n: 1}, times: always, pins: {phantom_n: 0}, for: 1}
  - {when: {cpu_m1_n: 0, cpu_a: 0021}, times: always, pins: {int_n: 0}, for: 16}
expect:
  - {never: {net_poj_n: 1}, about: "II:6, only a read with A1 high ends the jump"}
  - {while: {cpu_rd_n: 0, phantom_n: 1}, then: {net_ras_n: f, net_prom_n: 0, net_wait: 1}}
  - {while: {cpu_rd_n: 0, phantom_n: 0}, then: {net_ras_n: f, net_prom_n: 1, net_bufena: 1}}
  - {while: {cpu_mreq_n: 0, cpu_rfsh_n: 0, cpu_a: 0b11111xxxxxxxxxxx}, then: {net_ras_n: 0}}
