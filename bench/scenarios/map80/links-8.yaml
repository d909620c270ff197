version: 1
unit: map80
about: One of ten wirings that between them join every pin of LB1 and LB2 to every source
halves: 26000
parts: {eprom: firmware/map80/links.bin}
set: {LB1_1: 19, LB1_2: 10, LB1_3: 15, LB1_4: 18, LB1_5: open, LB1_6: 12, LB1_7: 17, LB1_8: 20, LB1_9: 11,
  LB2_9: 2, LB2_10: 3, LB2_11: 4, LB2_12: 5, LB2_14: 1, divider: 11, kbd_port: fd,
  LK2: 8bit, LK3: high, LK4: high, LK5: high, LK6: low, LK7: positive, LK8: cut}
events:
  - {every: 0, pins: {kbd: random, kbd_strobe: random, spare_in_a: random, spare_in_b: random}, for: [2, 20]}
  - {every: 0, pins: {rxd_a: random, rxd_b: random}, for: [10, 100]}
expect:
  - {at: 25999, pins: {halt_n: 0}}
  - {count: {net_kbd_n: 0}, is: 2, about: A1 is not decoded}
  - {while: {net_cas_n: 0}, then: {a: 0b1110xxxxxxxxxxxxxxxx}}
