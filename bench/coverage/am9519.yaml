version: 1
unit: am9519
exclude:
  - group: pins
    names: ['pause_n *', 'rip_n *']
    reason: these outputs are open-drain, so they are never driven high
