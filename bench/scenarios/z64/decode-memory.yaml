version: 1
unit: z64
about: A read and a refresh in every 2 KB, each with PHANTOM for one row of it
halves: 2800
power-up: zero
set: {doubler: off}
load:
  - {store: reg_de, at: 0, bytes: 0800}
  - {store: reg_hl, at: 0, bytes: 0000}
  - {store: reg_ix, at: 0, bytes: 0000}
  - {at: 0, bytes: 4e 19 7c ed 47 dd e9} # LD C,(HL); ADD HL,DE; LD A,H; LD I,A; JP (IX)
events:
  - {when: {cpu_mreq_n: 0, cpu_m1_n: 1}, times: always, pins: {phantom_n: 0}, for: 1}
expect:
  - {while: {cpu_mreq_n: 0, cpu_rfsh_n: 0}, then: {net_ras_n: 0, net_prom_n: 1}, about: "II:2-2"}
  - {while: {cpu_rd_n: 0, phantom_n: 0}, then: {net_ras_n: f, net_prom_n: 1, net_bufena: 1}}
  - {while: {cpu_rd_n: 0, phantom_n: 1, cpu_a: 4800}, then: {net_ras_n: d}}
  - {while: {cpu_rd_n: 0, phantom_n: 1, cpu_a: f000}, then: {net_ras_n: 7, net_prom_n: 1}}
  - {while: {cpu_rd_n: 0, phantom_n: 1, cpu_a: f800}, then: {net_ras_n: f, net_prom_n: 0}}
