version: 1
unit: am9519
exclude:
  - group: lines
    names: ['rtl/chips/am9519/*:* else ()']
    source: 'if (ce_rise || ce_fall) begin'
    reason: no bundled pin map gives this logic a system clock without an enable
  - group: pins
    names: ['pause_n *', 'rip_n *']
    reason: these outputs are open-drain, so they are never driven high
