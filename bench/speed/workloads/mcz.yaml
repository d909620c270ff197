version: 1
unit: mcz
about: The benchmark's mix in DRAM, with the baud clock running and a disk turning
halves: 200000
stretch: true
power-up: zero
parts: {eprom: firmware/mcz/hardware/benchmark.bin}
set: {scratch: 1}
load:
  - {at: 1000, file: firmware/speed/mix-1000.bin}
expect:
  - {count: {cpu_a: 50c8, cpu_wr_n: 0}, is: [20, 1000000000], about: primes are counted}
