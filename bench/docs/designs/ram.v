// A 93L422 in Verilog-2005.
module ram (
  input        clk, cs1_n, cs2, we_n, oe_n,
  input  [7:0] a,
  input  [3:0] di,
  output [3:0] dout,
  output       dout_oe
);
  reg [3:0] cells[0:255];
  wire selected = !cs1_n && cs2;

  always @(posedge clk) if (selected && !we_n) cells[a] <= di;

  assign dout    = cells[a];
  assign dout_oe = selected && we_n && !oe_n;
endmodule
