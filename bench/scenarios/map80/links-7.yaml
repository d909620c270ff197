version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 18, LB1_2: open, LB1_3: 12, LB1_4: 17, LB1_5: 20, LB1_6: 11, LB1_7: 16, LB1_8: 19, LB1_9: 10,
  LB2_9: 13, LB2_10: 2, LB2_11: 5, LB2_12: open, LB2_14: 5, divider: 4, kbd_port: 93,
  LK2: 7bit, LK3: low, LK4: high, LK5: high, LK6: high, LK7: negative, LK8: 66}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
waive:
  dram-refresh: the refresh cannot keep up with so slow a clock
  aux-clock: no other card needs the crystal
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 2, about: A1 is not decoded}
  - {while: {net_cas_n: 0}, then: {a: 0b0111xxxxxxxxxxxxxxxx}}
