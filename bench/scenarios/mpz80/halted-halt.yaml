version: 1
unit: mpz80
about: A CPU that halted after a prefix meets a HALT in its idle fetches
halves: 3400
parts: {eprom: firmware/mpz80/halted.bin}
load:
  - {at: 8000, bytes: 00 50 18}
  - {at: 5000, bytes: dd 76 76}
expect:
  - {sequence: [{cpu_halt_n: 0, net_pre_trap: 0}, {cpu_halt_n: 0, net_trap_void: 0, net_pre_trap: 1}, {net_trap: 1}]}
  - {at: 3399, pins: {cpu_halt_n: 0, net_trap: 1}, about: a trap does not wake the CPU}
