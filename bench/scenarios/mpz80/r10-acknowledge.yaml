version: 1
unit: mpz80
about: A stop or auxiliary trap at the end of a forbidden acknowledge records R10
halves: 4500
parts: {eprom: firmware/mpz80/r10-acknowledge.bin}
set: {J2: error}
events:
  - {when: {cpu_a: 1a01, sm1: 1}, times: always, pins: {int_n: 0}, for: 30}
  - {when: {cpu_m1_n: 0, cpu_iorq_n: 0}, pins: {stop_n: 0}, for: 8}
  - {when: {cpu_m1_n: 0, cpu_iorq_n: 0}, from: 3200, pins: {error_n: 0}, for: 8}
expect:
  - {count: {cpu_m1_n: 0, cpu_iorq_n: 0}, is: 2}
  - {store: local_ram, at: 0, holds: ef df}
