version: 1
unit: xpu80
about: Instructions of every kind in one straight line, with their results pushed
halves: 480000
stretch: true
parts: {eprom: firmware/xpu80/one-user.bin}
set: {J2: A, J6: B-C, J8: B, rtc_scale: 10, mult_io: off}
load:
  - {at: 0, random: 65536}
  - {at: 0, file: firmware/common/page-zero.bin}
  - {at: 1000, file: firmware/map80/instructions.bin}
events:
  - {when: {sinp: 1, pdbin: 1}, times: always, for: 3, pins: {di: random}}
  - {every: [50, 900], for: [1, 16], pins: {hold_n: 0}}
  # A NOP takes the place of HALT, since an interrupt would end the user's turn.
  - {when: {sm1: 1, net_user: 1, cpu_di: 76}, times: always, for: 2, pins: {di: 00}}
expect:
  - {sequence: [{cpu_m1_n: 0, cpu_a: 1000}, {cpu_m1_n: 0, cpu_a: 0b0111xxxxxxxxxxxx}, {cpu_m1_n: 0, cpu_a: 1000}]}
  - {never: {cpu_m1_n: 0, cpu_a: 0b1xxxxxxxxxxxxxxx}, about: no jump goes astray}
  - {pulse: {net_tick: 0}, lasts: 8000}
