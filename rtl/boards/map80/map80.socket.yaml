version: 1
unit: map80.socket
reuse:
  - {map: rtl/chips/z80ctc/z80ctc.yaml}
  - {map: rtl/chips/z80pio/z80pio.yaml}
  - {map: rtl/chips/z80sio/z80sio.yaml}
sources:
  - ../../chips/dram/hc_dram_cells.sv
  - ../../chips/dram/hc_dram_decay.sv
  - hc_map80_clocks.sv
  - hc_map80_eprom.sv
  - hc_map80_links.sv
  - hc_map80_mapper.sv
  - hc_map80_ports.sv
  - hc_map80_ram.sv
  - hc_map80_reset.sv
  - hc_map80_rom.sv
  - hc_map80_socket.sv
top: hc_map80_socket
# The further clock reads the EPROM for a core whose address comes as late as its /MREQ.
clock: {system: clk, rise: ce_rise, fall: ce_fall, after: 1, synchronous: true}
stores:
  ram: ram.array.cells
  mapper: mapper.entries
  eprom: eprom.rom.bytes
