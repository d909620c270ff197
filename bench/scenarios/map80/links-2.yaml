version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 11, LB1_2: 16, LB1_3: 19, LB1_4: 10, LB1_5: 15, LB1_6: 18, LB1_7: open, LB1_8: 12, LB1_9: 17,
  LB2_9: 2, LB2_10: 5, LB2_11: open, LB2_12: 3, LB2_14: 1, divider: 1, kbd_port: 55,
  LK2: 8bit, LK3: high, LK4: high, LK5: low, LK6: low, LK7: negative, LK8: cut}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 2, about: A1 is not decoded}
  - {while: {net_cas_n: 0}, then: {a: 0b1100xxxxxxxxxxxxxxxx}}
