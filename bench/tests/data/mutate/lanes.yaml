version: 1
sources: [lanes.v]
top: lanes
clock: {system: clk, synchronous: true}
stores:
  cells: ['lane[1].cells', 'lane[0].cells']
