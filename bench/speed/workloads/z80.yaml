version: 1
unit: z80
about: The benchmark's mix, with no wait states
halves: 200000
stretch: true
power-up: zero
load:
  - {at: 0, file: firmware/speed/mix.bin}
expect:
  - {count: {a: 50c8, wr_n: 0}, is: [20, 1000000000], about: primes are counted}
