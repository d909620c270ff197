// A 93L422 in two lanes, with a counter that never gets to 3.
module lanes (
  input        clk,
  input  [7:0] a,
  input  [3:0] di,
  input        cs1_n, cs2, we_n, oe_n,
  output [3:0] dout
);
  reg [1:0] turn = 0;
  wire selected = !cs1_n && cs2;
  wire stalled = turn == 2'd3 && a[1];
  wire [3:0] word, shown;

  always @(posedge clk) turn <= turn == 2'd2 ? 2'd0 : turn + 2'd1;

  genvar i;
  generate
    for (i = 0; i < 2; i = i + 1) begin : lane
      reg [1:0] cells [0:255];
      always @(posedge clk) if (selected && !we_n) cells[a] <= di[2*i+:2];
      assign word[2*i+:2] = cells[a];
    end
  endgenerate

  buffer #(.WIDTH(4)) out (.from(word), .to(shown));
  assign dout = selected && we_n && !oe_n && !stalled ? shown : 4'bz;
endmodule

// Yosys cannot read this loop.
module buffer (from, to);
  parameter WIDTH = 1;
  input [WIDTH-1:0] from;
  output reg [WIDTH-1:0] to;
  integer n;
  always @* begin
    to = from;
    for (n = from[0]; n < WIDTH; n = n + 1) to[n] = from[n];
  end
endmodule
