version: 1
unit: map80
about: A row outlasts a wait that leaves it alone for 2 ms, here 8,000 half-clocks, but not a clock more
halves: 18000
parts: {eprom: firmware/map80/decay-limit.bin}
set: {LB2_14: 2, LB2_11: 1}
events:
  # With no wait the strobes are 36 half-clocks apart, and a wait is one shorter than its event.
  - {when: {cpu_m1_n: 0, cpu_a: f102}, pins: {wait_n: 0}, for: 7965}
  - {when: {cpu_m1_n: 0, cpu_a: f107}, pins: {wait_n: 0}, for: 7967}
expect:
  - {finding: dram-refresh}
  - {sequence: [{net_ram_oe: 1, cpu_di: 55}, {net_ram_oe: 1, cpu_di: "00"}, {halt_n: 0}]}
