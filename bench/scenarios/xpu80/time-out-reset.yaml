version: 1
unit: xpu80
about: A reset at the very edge of a time-out leaves no NMI
halves: 12100
parts: {eprom: firmware/xpu80/time-out.bin}
set: {rtc_scale: 1000}
# As time-out, whose NMI comes as the 1 Hz wave rises.
load:
  - {at: 2000, bytes: 00}
  - {at: 10000, bytes: f3 18 fe}
events:
  - {at: 4000, for: 20, pins: {vi_n: fd}}
  - {at: 12011, for: 8, pins: {reset_n: 0}}
expect:
  - {at: 12010, pins: {net_user: 1, cpu_int_n: 0, net_second: 0}}
  - {at: 12011, pins: {net_second: 1}}
  - {never: {cpu_nmi_n: 0}}
