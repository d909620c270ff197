version: 1
unit: xpu80
exclude:
  - group: pins
    names: ['a[20] *', 'a[21] *', 'a[22] *', 'a[23] *']
    reason: the MMU makes 20 bits of address
  - group: pins
    names: ['sinta *']
    reason: acknowledges are answered on the board
  - group: traps
    names: ['fetch + supervisor call', 'read + supervisor call', 'write + supervisor call', 'in + supervisor call', 'out + supervisor call', 'halted + supervisor call', 'NMI acknowledge + supervisor call']
    reason: only the acknowledge of an INT starts a supervisor call
  - group: traps
    names: ['INT acknowledge + violation']
    reason: U14 checks only memory and port cycles
