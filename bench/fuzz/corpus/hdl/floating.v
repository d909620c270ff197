`line 1 "t.v" 0
module child #(parameter W = 2) (input e, output reg [1:0] q, inout p);
  always @* if (e) q = 2'b01; else q = 2'bzz;
  assign p = e ? 1'b0 : 1'bz;
endmodule
module t (input e, output [1:0] \q+ , inout p);
  wire [1:0] inner;
  child #(.W(2)) c (.e(e), .q(inner), .p);
  assign \q+ = inner;
endmodule
