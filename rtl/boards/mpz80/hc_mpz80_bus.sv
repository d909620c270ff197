// The timing of an S-100 cycle, its status and strobes, and the wait state of M1.
module hc_mpz80_bus (
  input  logic       clk_i,
  input  logic       rise_i,
  input  logic       fall_i,
  input  logic       m1_i,
  input  logic       mreq_i,
  input  logic       iorq_i,
  input  logic       rd_i,
  input  logic       wr_i,
  input  logic       rfsh_i,
  input  logic       halt_i,
  input  logic       null_bus_i,
  input  logic       xchg_now_i,       // a reset can bring on a null bus just before the edge
  output logic       clock_o = 1'b0,
  output logic       half_rate_o = 1'b0,
  output logic       stadr_o = 1'b0,
  output logic       m1_wait_o,
  output logic       sel_mem_o,
  output logic       sync_o,
  output logic       stval_o,
  output logic       stval_starts_o,   // at this clock
  output logic       stb_enbl_o = 1'b0,
  output logic       strobe_starts_o,  // at this clock
  output logic       inta_o,
  output logic       dbin_o,
  output logic       write_o,
  output logic [6:0] status_o          // sHLTA, sINTA, sWO*, sOUT, sINP, sMEMR, sM1
);
  localparam logic [5:0] IDLE_STATUS = 6'b010000;

  logic [7:0] prom;
  logic [6:0] status_q = '0;
  logic       m1a_q = 1'b0, io_seen_q = 1'b0, started_q = 1'b0, sync_q = 1'b0;
  logic       starts, unused_prom;

  hc_mpz80_status_prom status_prom (
    .a_i(~{mreq_i, iorq_i, rd_i, m1_i, null_bus_i}),
    .q_o(prom)
  );

  assign starts      = prom[5] && !rfsh_i;
  assign inta_o      = prom[3];
  assign unused_prom = prom[2];

  assign m1_wait_o       = m1a_q && !stadr_o;
  assign sel_mem_o       = m1a_q || !(iorq_i || io_seen_q);
  assign sync_o          = !stb_enbl_o && (sync_q || (starts && !clock_o));
  assign stval_o         = started_q && !stb_enbl_o;
  assign stval_starts_o  = rise_i && starts && !stb_enbl_o;
  assign strobe_starts_o = fall_i && stval_o;
  assign status_o        = stb_enbl_o ? status_q :
      {halt_i, prom[3], prom[4], prom[0], prom[1], prom[7], prom[6]};

  always_comb begin
    {dbin_o, write_o} = '0;
    if (stb_enbl_o && !null_bus_i) begin
      if (rd_i || inta_o) dbin_o = !wr_i;
      else write_o = wr_i;
    end
  end

  // Only an acknowledge does not start under a null bus.
  function automatic logic starts_now();
    starts_now = starts && !(inta_o && xchg_now_i);
  endfunction

  always_ff @(posedge clk_i)
    if (fall_i) begin
      // The low clock sets pSYNC before the CPU's strobes move.
      sync_q     <= !started_q && (sync_o || starts_now());
      clock_o    <= 1'b0;
      io_seen_q  <= iorq_i || (io_seen_q && !m1a_q);
      stb_enbl_o <= started_q;
      if (stval_o) status_q <= xchg_now_i ? {halt_i, IDLE_STATUS} : status_o;
    end else if (rise_i) begin
      sync_q      <= sync_o;
      clock_o     <= 1'b1;
      half_rate_o <= !half_rate_o;
      stadr_o     <= m1a_q;
      m1a_q       <= m1_i;
      io_seen_q   <= iorq_i;
      started_q   <= starts_now();
    end
endmodule
