version: 1
unit: xpu80
about: The load window and a supervisor call inhibit stores, but not outputs
halves: 3400
parts: {eprom: firmware/xpu80/decode-ports.bin}
events:
  - {at: 3000, for: 20, pins: {vi_n: fd}}
expect:
  - {count: {cpu_a: 0ff0, sout: 1, pwr_n: 0}, is: 1, about: section 2.6.1 gates memory writes}
  - {count: {net_call: 1, sout: 1, pwr_n: 0}, is: 1}
