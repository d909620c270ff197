version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 12, LB1_2: 17, LB1_3: 20, LB1_4: 11, LB1_5: 16, LB1_6: 19, LB1_7: 10, LB1_8: 15, LB1_9: 18,
  LB2_9: 3, LB2_10: 8, LB2_11: 1, LB2_12: 4, LB2_14: 3, divider: 8, kbd_port: a8,
  LK2: 7bit, LK3: low, LK4: high, LK5: low, LK6: high, LK7: negative, LK8: 49}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 2, about: A1 is not decoded}
  - {while: {net_cas_n: 0}, then: {a: 0b0101xxxxxxxxxxxxxxxx}}
