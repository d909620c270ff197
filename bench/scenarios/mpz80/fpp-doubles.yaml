version: 1
unit: mpz80
about: The Am9512 on double operands that tie, cancel or differ in one bit
halves: 470000
parts: {eprom: firmware/mpz80/fpp-pairs.bin}
power-up: random
set: {FPP: am9512}
load:
  - {at: 1000, file: firmware/mpz80/fpp-doubles.bin}
expect:
  - {store: memory, at: 8000, holds: 3f f0 00 00 00 00 00 00  3f f0 00 00 00 00 00 02, about: ties go to even}
  - {store: memory, at: 8010, holds: 40 00 00 00 00 00 00 00, about: rounding carries}
  - {store: memory, at: 8018, holds: 3f f0 00 00 00 00 00 01  3f f0 00 00 00 00 00 01, about: past a tie}
  - {count: {net_fpp_end: 1}, is: 98}
