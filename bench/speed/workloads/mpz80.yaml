version: 1
unit: mpz80
about: The benchmark's mix as a user task, in memory on the bus
halves: 200000
stretch: true
power-up: zero
parts: {eprom: firmware/mpz80/benchmark.bin}
load:
  - {at: 0, file: firmware/speed/mix.bin}
expect:
  - {count: {cpu_a: 50c8, cpu_wr_n: 0}, is: [20, 1000000000], about: primes are counted}
