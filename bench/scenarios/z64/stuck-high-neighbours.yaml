version: 1
unit: z64
about: A bit that is stuck high leaves alone the 16 addresses that differ in one line
halves: 6000
power-up: random
set: {stuck: high, stuck_at: a55a, stuck_bit: 7}
load:
  - {at: 0, file: firmware/z64/neighbours.bin}
  - {at: 80, bytes: 5a a5}
expect:
  - {store: ram, at: 82, holds: 80 ff}
  - {store: ram, at: 84, holds: 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff}
  - {store: ram, at: 94, holds: 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff 00 ff}
