// The 74LS163, and the levels that the link block LB2 offers (manual, Link blocks). A link's setting
// is an index into them.
module hc_map80_clocks (
  input  logic        clk_i,
  input  logic        rise_i,
  input  logic        fall_i,
  input  logic [2:0]  tap_i,      // the Z80 runs at the crystal's rate over 2 ** tap_i
  input  logic [3:0]  start_i,    // the count at power-up
  output logic [7:0]  lb2_o       // open, then pins 1-5, 8 and 13
);
  // An initialiser cannot take a setting, so the register counts from 0 and the start is added.
  logic [3:0] elapsed_q = '0;
  logic       phi_q = 1'b0;

  // What follows from the settings is public, or Verilator would work it out at every clock.
  logic [3:0] start /*verilator public_flat_rd*/, stride /*verilator public_flat_rd*/;
  logic       divided /*verilator public_flat_rd*/;

  // The stride is the crystal's cycles in a half-clock. Undivided, the one cycle of a clock counts
  // at its rise.
  assign divided = tap_i != '0;
  assign start   = start_i & 4'hF << tap_i;
  assign stride  = divided ? 4'd1 << tap_i - 3'd1 : 4'd1;
  assign lb2_o   = {phi_q, 1'b0, elapsed_q + start, phi_q || divided, 1'b1};

  always_ff @(posedge clk_i)
    if (rise_i || fall_i) begin
      if (rise_i || divided) elapsed_q <= elapsed_q + stride;
      phi_q <= rise_i;
    end
endmodule
