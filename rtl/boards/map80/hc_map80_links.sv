// The link block LB1 (manual, Link blocks). Each of pins 1 to 9 picks one of the levels, by an index
// that depends on the links alone. Two of the sources are LB2's pins 10 and 9, and so links again.
module hc_map80_links (
  input  logic [35:0] links_i,     // four bits a pin, pin 1 highest: open, then 10-12 and 15-20
  input  logic [2:0]  clock_1_i,   // the links of LB2 pins 10 and 9
  input  logic [2:0]  clock_2_i,
  input  logic [7:0]  lb2_i,       // bit 0 is an open pin, which is high
  input  logic [2:0]  zc_i,
  input  logic        spare_a_i,
  input  logic        spare_b_i,
  input  logic        strobe_i,
  output logic [3:0]  triggers_o,  // pins 1 to 4, pin 1 highest
  output logic        rxc_a_o,
  output logic        txc_a_o,
  output logic        clock_b_o,
  output logic        spare_a_o,
  output logic        spare_b_o
);
  localparam logic [3:0] Open = 4'd0, Zc0 = 4'd8, Zc1 = 4'd9, Zc2 = 4'd10, SpareA = 4'd11,
                         SpareB = 4'd12, Strobe = 4'd13, Ground = 4'd14;

  logic [15:0] levels;
  logic [3:0]  source [1:9];

  always_comb
    for (int pin = 1; pin <= 9; pin++)
      case (links_i[4*(9-pin)+:4])
        4'd1: source[pin] = Ground;
        4'd2: source[pin] = SpareB;
        4'd3: source[pin] = SpareA;
        4'd4: source[pin] = Zc2;
        4'd5: source[pin] = Zc1;
        4'd6: source[pin] = Zc0;
        4'd7: source[pin] = {1'b0, clock_1_i};
        4'd8: source[pin] = {1'b0, clock_2_i};
        4'd9: source[pin] = Strobe;
        default: source[pin] = Open;
      endcase

  assign levels     = {2'b00, strobe_i, spare_b_i, spare_a_i, zc_i, lb2_i};
  assign triggers_o = {levels[source[1]], levels[source[2]], levels[source[3]], levels[source[4]]};
  assign rxc_a_o    = levels[source[5]];
  assign txc_a_o    = levels[source[6]];
  assign clock_b_o  = levels[source[7]];
  assign spare_a_o  = levels[source[8]];
  assign spare_b_o  = levels[source[9]];
endmodule
