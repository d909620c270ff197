version: 1
unit: mcz
about: The CTC and both PIOs in every mode, with nested interrupts, while their pins change at random
halves: 800000
parts: {eprom: firmware/mcz/hardware/ctc-pio.bin}
stretch: true
load:
  - {at: 7ffe, random: 32770}
events:
  - {every: [1, 90], pins: {hole_n: random}, for: [1, 90]}
  - {every: 0, pins: {pa_in: random, pb_in: random}, for: [1, 600]}
  - every: 0
    pins: {ready_n: random, track0_n: random, protect_n: random, attached_n: random, cts_n: random}
    for: [1, 600]
  - {every: [1, 1500], pins: {astb_n: 0}, for: [1, 200]}
  - {every: [1, 1500], pins: {bstb_n: 0}, for: [1, 200]}
  - {every: [10000, 90000], pins: {reset_n: 0}, for: [1, 20]}
expect:
  - {count: {cpu_m1_n: 0, cpu_iorq_n: 0}, is: [50, 1000000], to: 799999}
  - {sequence: [{net_baud: 1}, {ardy: 1}, {brdy: 1}, {step: 1}, {select: 1}]}
