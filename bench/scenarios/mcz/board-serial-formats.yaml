version: 1
unit: mcz
about: The 8251 gets its own characters and breaks in every format, and each break is detected
halves: 145000
parts: {eprom: firmware/mcz/hardware/usart-formats.bin}
events:
  # The loop: a low TxD is seen afresh in each clock.
  - {when: {txd: 0, clk: 1}, times: always, pins: {rxd: 0}, for: 2}
expect:
  - {count: {cpu_iorq_n: 0, cpu_wr_n: 0, a: 40df}, is: 32, about: a reset ends each format}
  - {at: 144999, pins: {cpu_halt_n: 0}}
