version: 1
unit: z64
about: An endless random program from the bus, with holds and disables
halves: 200000
stretch: true
power-up: random
set: {JP1: on, JP3: on, AB5: on, vi_code: direct, doubler: off}
load:
  - {store: eprom, at: 0, random: 2048}
events:
  - {at: 0, pins: {phantom_n: 0}}
  - {every: 0, pins: {di: random}}
  - {every: [0, 20], pins: {di: fb}} # EI
  - {every: [5, 200], pins: {xrdy: 0}, for: [1, 12]}
  - {every: [5, 300], pins: {prdy: 0}, for: [1, 12]}
  - {every: [50, 600], pins: {vi_n: random}, for: [1, 80]}
  - {every: [50, 600], pins: {int_n: 0}, for: [1, 80]}
  - {every: [20, 600], pins: {nmi_n: 0}, for: [1, 9]}
  - {every: [20, 400], pins: {hold_n: 0}, for: [1, 60]}
  - {every: [200, 1500], pins: {adsb_n: 0}, for: [1, 30]}
  - {every: [200, 1500], pins: {dodsb_n: 0}, for: [1, 30]}
  - {every: [200, 1500], pins: {sdsb_n: 0}, for: [1, 30]}
  - {every: [200, 1500], pins: {cdsb_n: 0}, for: [1, 30]}
waive:
  dram-refresh: random code may keep loading R
expect:
  - {while: {cpu_rfsh_n: 0}, then: {net_cas_n: 1}}
  - {while: {cpu_rfsh_n: 1}, then: {net_ras_n: f, net_prom_n: 1, net_ram_oe: 0}}
  - {while: {phlda: 1}, then: {a: ffff, do: z}}
  - {count: {sinp: 1}, is: [10, 100000000], about: the opcodes are random too}
