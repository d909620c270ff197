version: 1
unit: z64
about: A bit that is stuck low leaves alone the 16 addresses that differ in one line
halves: 6000
power-up: random
set: {stuck: low, stuck_at: 5aa5, stuck_bit: 2}
load:
  - {at: 0, file: firmware/z64/neighbours.bin}
  - {at: 80, bytes: a5 5a}
expect:
  - {store: ram, at: 82, holds: 00 fb}
  - {store: ram, at: 84, holds: 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff}
  - {store: ram, at: 94, holds: 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff}
