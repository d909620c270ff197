// The bundled Z80 as a user might have written it: other port names, and pins that float.
module my_cpu (
  input  wire        CLK, CEN_p, CEN_n,
  input  wire        nRESET, nWAIT, nINT, nNMI, nBUSRQ,
  input  wire [7:0]  DI,
  output wire [7:0]  DO,
  output wire [15:0] A,
  output wire        nM1, nMREQ, nIORQ, nRD, nWR, nRFSH, nHALT, nBUSACK
);
  wire [15:0] a;
  wire [7:0]  dout;
  wire        a_oe, dout_oe, mreq_n, mreq_n_oe, iorq_n, iorq_n_oe, rd_n, rd_n_oe, wr_n, wr_n_oe;

  hc_z80 cpu (
    .*, .clk(CLK), .ce_rise(CEN_p), .ce_fall(CEN_n), .reset_n(nRESET), .wait_n(nWAIT), .int_n(nINT),
    .nmi_n(nNMI), .busrq_n(nBUSRQ), .di(DI), .m1_n(nM1), .rfsh_n(nRFSH), .halt_n(nHALT),
    .busak_n(nBUSACK)
  );

  assign A     = a_oe ? a : 16'bz;
  assign DO    = dout_oe ? dout : 8'bz;
  assign nMREQ = mreq_n_oe ? mreq_n : 1'bz;
  assign nIORQ = iorq_n_oe ? iorq_n : 1'bz;
  assign nRD   = rd_n_oe ? rd_n : 1'bz;
  assign nWR   = wr_n_oe ? wr_n : 1'bz;
endmodule
