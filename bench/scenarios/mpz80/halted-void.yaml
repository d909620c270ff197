version: 1
unit: mpz80
about: A halted CPU fetches from the next segment, which has no access
halves: 3400
parts: {eprom: firmware/mpz80/halted.bin}
load:
  - {at: 8000, bytes: ff 1f 08}
  - {at: 1fff, bytes: 76}
expect:
  - {sequence: [{cpu_halt_n: 0, net_pre_trap: 0}, {cpu_halt_n: 0, net_trap_void: 1, net_pre_trap: 1}, {net_trap: 1}]}
  - {at: 3399, pins: {cpu_halt_n: 0, net_trap: 1}, about: a trap does not wake the CPU}
