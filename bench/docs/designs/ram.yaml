# For ram.v or ram.vhd.
version: 1
clock: {system: clk}
stores: {cells: cells}
