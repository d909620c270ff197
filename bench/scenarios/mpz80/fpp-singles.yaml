version: 1
unit: mpz80
about: The Am9512 on single operands that tie, cancel or differ in one bit
halves: 525000
parts: {eprom: firmware/mpz80/fpp-pairs.bin}
power-up: random
set: {FPP: am9512}
load:
  - {at: 1000, file: firmware/mpz80/fpp-singles.bin}
expect:
  - {store: memory, at: 8000, holds: 3f 80 00 00  3f 80 00 02  40 00 00 00, about: ties go to even}
  - {store: memory, at: 800c, holds: 3f 80 00 01  3f 80 00 01, about: short of a tie and past one}
  - {count: {net_fpp_end: 1}, is: 302}
