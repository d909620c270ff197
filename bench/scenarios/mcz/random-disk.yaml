version: 1
unit: mcz
about: The disk controller with its gates, transfers and read cells at random
halves: 130000
stretch: true
set: {decay: off}
load:
  - {store: eprom, at: 0, bytes: c3 00 10}
  - {at: 1000, file: firmware/mcz/hardware/disk-traffic.bin}
  - {at: 8000, random: 32768}
events:
  - {every: [1, 12], pins: {read_clock: 1, read_data: random}, for: [1, 6]}
  - {every: [2000, 12000], pins: {reset_n: 0}, for: [1, 20]}
waive:
  dram-refresh: transfers wait for most of the time
expect:
  - {count: {write_clock: 1}, is: [1000, 7000], to: 129999}
  - {never: {cpu_wait_n: 0, write_gate: 0, net_read_gate: 0}}
  - {sequence: [{net_read_gate: 1, write_gate: 0, cpu_wait_n: 0}, {net_crc_gate: 1, write_data: 1}]}
