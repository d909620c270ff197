version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 15, LB1_2: 18, LB1_3: open, LB1_4: 12, LB1_5: 17, LB1_6: 20, LB1_7: 11, LB1_8: 16, LB1_9: 19,
  LB2_9: 4, LB2_10: 13, LB2_11: 2, LB2_12: 5, LB2_14: 1, divider: 15, kbd_port: b6,
  LK2: 8bit, LK3: high, LK4: low, LK5: high, LK6: low, LK7: positive, LK8: 66}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 0, about: another device has that port}
  - {while: {net_cas_n: 0}, then: {a: 0b1010xxxxxxxxxxxxxxxx}}
