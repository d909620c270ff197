version: 1
unit: z64
about: Every kind of cycle, and a grant, under every mix of the three disables that EF5 sees
halves: 5000
stretch: true
power-up: zero
set: {JP3: on, doubler: off}
load:
  - {store: reg_bc, at: 0, bytes: 1234}
  - {store: reg_hl, at: 0, bytes: 4000}
  - {store: reg_sp, at: 0, bytes: 8000}
  - {at: 0, bytes: ed 78 ed 79 7e 77 fb 76} # IN A,(C); OUT (C),A; LD A,(HL); LD (HL),A; EI; HALT
  - {at: 38, bytes: e1 21 00 40 c3 00 00} # POP HL; LD HL,4000h; JP 0
events:
  - {at: 0, pins: {int_n: 0}}
  - {every: 1, pins: {adsb_n: random, dodsb_n: random, cdsb_n: random}}
  - {when: {cpu_a: 4000, cpu_mreq_n: 0}, times: always, pins: {phantom_n: 0}, for: 3}
  - {every: [100, 200], pins: {hold_n: 0}, for: 16}
expect:
  - {while: {phlda: 1}, then: {net_r4_cs_n: 1}, about: "II:3"}
  - {while: {net_inta: 1}, then: {net_r4_cs_n: 1}}
  - {while: {adsb_n: 0}, then: {net_r4_cs_n: 1, net_n4_cs_n: 1}}
  - {while: {dodsb_n: 0}, then: {net_r4_cs_n: 1, net_n4_cs_n: 1}}
  - {while: {cdsb_n: 0}, then: {net_r4_cs_n: 1, net_n4_cs_n: 1}}
  - {while: {sinp: 1, adsb_n: 1, dodsb_n: 1, cdsb_n: 1}, then: {a: 3434, net_r4_dir: 0}}
