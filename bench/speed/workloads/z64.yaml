version: 1
unit: z64
about: The benchmark's mix in the board's DRAM
halves: 200000
stretch: true
power-up: zero
load:
  - {at: 0, file: firmware/speed/mix.bin}
expect:
  - {count: {cpu_a: 50c8, cpu_wr_n: 0}, is: [20, 1000000000], about: primes are counted}
