version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 16, LB1_2: 19, LB1_3: 10, LB1_4: 15, LB1_5: 18, LB1_6: open, LB1_7: 12, LB1_8: 17, LB1_9: 20,
  LB2_9: 5, LB2_10: open, LB2_11: 3, LB2_12: 8, LB2_14: 4, divider: 6, kbd_port: f8,
  LK2: 7bit, LK3: high, LK4: low, LK5: low, LK6: high, LK7: positive, LK8: cut}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
waive:
  dram-refresh: the refresh cannot keep up with so slow a clock
  aux-clock: no other card needs the crystal
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 0, about: another device has that port}
  - {while: {net_cas_n: 0}, then: {a: 0b1001xxxxxxxxxxxxxxxx}}
