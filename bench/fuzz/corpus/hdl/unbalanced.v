module t (output q, r);
 wire i = 1'bz;
 assign q = i;
 assign r = i;
endmodule
endmodule
module u (output reg q);
 always @* q = 1'bz;
 always @* q = 0
endmodule ;
