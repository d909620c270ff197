version: 1
unit: z64
about: Random code is cut short by every kind of reset, at any point of a cycle
halves: 200000
stretch: true
power-up: random
set: {JP1: on, JP3: on, JP6: on, AB5: on, doubler: off}
load:
  - {store: eprom, at: 0, random: 2048}
events:
  - {every: 0, pins: {di: random}}
  - {every: [0, 8], pins: {di: 0b1101x011}} # IN and OUT
  - {every: [1, 150], pins: {phantom_n: 0}, for: [1, 150]}
  - {every: [5, 200], pins: {xrdy: 0}, for: [1, 12]}
  - {every: [50, 600], pins: {vi_n: random}, for: [1, 80]}
  - {every: [50, 600], pins: {int_n: 0}, for: [1, 80]}
  - {every: [2, 600], pins: {nmi_n: 0}, for: [1, 9]}
  - {every: [100, 1000], pins: {hold_n: 0}, for: [1, 60]}
  - {every: [2, 1500], pins: {reset_n: 0}, for: [1, 60]}
  # The button bounces, so that releases come while the last reset is still on its way.
  - {when: {reset_n: 1}, times: always, after: 1, for: [1, 9], pins: {reset_n: random}}
  - {every: [2, 3000], pins: {button_n: 0}, for: [1, 60]}
  - {every: [2, 3000], pins: {poc_n: 0}, for: [1, 9]}
  - {when: {cpu_iorq_n: 0, di: 0b000000xx}, times: always, pins: {poc_n: 0}, for: 1}
waive:
  dram-refresh: each reset clears R
  eprom-write: random code writes anywhere
  bus-contention: PHANTOM changes, and a power-on clear turns the EPROM on, in the middle of cycles
expect:
  - {while: {cpu_rfsh_n: 0}, then: {net_cas_n: 1}}
  - {while: {net_rsta: 1}, then: {a: z, do: z}}
  - {count: {cpu_reset_n: 0}, is: [50, 100000000]}
