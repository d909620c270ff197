version: 1
unit: z64
exclude:
  - group: pins
    names: ['net_l2_spare *']
    reason: this output of L2 is always high
  - group: proms
    names: ['S3 1???????', 'S3 01??????']
    reason: only six address lines of S3 carry signals
  - group: proms
    names: ['S3 ???00???']
    reason: a Z80 never reads and writes at once
  - group: proms
    names: ['S3 ?????00?']
    reason: a Z80 never asks for memory and I/O at once
