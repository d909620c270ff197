version: 1
unit: mcz
about: Random bytes as PROM and RAM, with BREAK and resets
halves: 300000
stretch: true
set: {scratch: ff}
load:
  - {store: eprom, at: 0, random: 4096}
  - {at: 1000, random: 61440}
  # The first start, which finds 0 at 9004h, pops every register. After that, reset and BREAK push
  # them as they are. Each then jumps to a new address.
  - {at: 9004, bytes: 00}
  - {store: eprom, at: 0, bytes: 3a 04 90 b7 20 60 31 00 80 f1 c1 d1 e1 08 d9 f1 c1 d1 e1 dd e1 fd e1 3e 01 32 04 90 18 48}
  - {store: eprom, at: 66, bytes: f5 c5 d5 e5 dd e5 fd e5 2a 02 90 11 35 07 19 22 02 90 e9}
events:
  - {every: [300, 3000], pins: {break_n: 0}, for: [1, 9], from: 1000}
  - {every: [100, 3000], pins: {reset_n: 0}, for: [1, 20], from: 1000}
waive:
  dram-refresh: random code loads R
