version: 1
unit: mcz
about: No port has a mirror, for reads or writes; every switch is on
halves: 48000
parts: {eprom: firmware/mcz/hardware/every-port.bin}
set: {SW1: on, SW2: on, SW3: on, SW4: on, attached: off}
expect:
  - {store: ram, at: 10c0, holds: ff ff ff ff ff ff ff ff}
  - {store: ram, at: 10d0, holds: 21 22 ff ff 11}
  - {store: ram, at: 10d8, holds: 31 32 ff ff ff f0}
  - {store: ram, at: 10f0, holds: ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff ff 21 22 ff ff 11}
  - {store: ram, at: 1108, holds: 31 32}
  - {at: 47999, pins: {cpu_halt_n: 0}}
