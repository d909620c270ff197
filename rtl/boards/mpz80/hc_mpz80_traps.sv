// Finds forbidden accesses and the other causes of a trap, and records them for the supervisor.
module hc_mpz80_traps (
  input  logic        clk_i,
  input  logic        ce_i,
  input  logic        init_i,
  input  logic [3:0]  segment_i,  // A15-A12
  input  logic        m1_i,
  input  logic        mm1_i,
  input  logic        iorq_i,
  input  logic        rd_i,
  input  logic [7:0]  di_i,
  input  logic        stop_i,
  input  logic        aux_i,
  input  logic        int_pend_i,
  input  logic [7:0]  mask_i,
  input  logic [10:8] r_i,
  input  logic        delay_i,
  input  logic        trap_i,
  input  logic        trap_now_i,
  input  logic        sel_mem_i,
  input  logic        stval_i,
  input  logic        stval_starts_i,   // at this clock
  input  logic        strobe_starts_i,  // at this clock
  output logic        fault_o,
  output logic        trap_void_o,
  output logic        trap_halt_o,
  output logic        halt_seen_o,      // trap_halt at the last enabled clock of mm1
  output logic        pre_trap_o,
  output logic        pre_trap_before_o = 1'b1,  // before the CPU's strobes moved
  output logic [7:0]  status_o = 8'hFF,
  output logic [7:0]  trap_address_o = '0
);
  logic [7:0] segments_q = '0;  // of the last two bus cycles
  logic       trap_q = 1'b1, trap_void_q = 1'b0;

  // What the last enabled clock of mm1 saw. Outside mm1, that is what its end has clocked in.
  logic [3:0] causes_q = '0;
  logic       access_q = 1'b0, r10_q = 1'b0, mm1_q = 1'b0;

  function automatic logic forbidden(input logic io_traps, input logic mm1);
    if (!sel_mem_i) forbidden = io_traps;
    else if (r_i[9]) forbidden = !r_i[8] && access_q && !mm1;
    else forbidden = !r_i[8] || !rd_i;
  endfunction

  // Auxiliary, stop, interrupt and halt. A reset has cleared the mask, which asks for a stop.
  function automatic logic [3:0] causes();
    if (init_i) causes = 4'b0100;
    else
      causes = {mask_i[hc_mpz80_pkg::AUX_TRAPS] && aux_i,
                !mask_i[hc_mpz80_pkg::NO_STOP_TRAP] && (stop_i || !mask_i[hc_mpz80_pkg::RUN]),
                mask_i[hc_mpz80_pkg::INTERRUPTS_TRAP] && int_pend_i, trap_halt_o};
  endfunction

  always_comb begin
    trap_halt_o = 1'b0;
    if (di_i == 8'h76) trap_halt_o = mm1_i && mask_i[hc_mpz80_pkg::HALT_TRAPS] && !init_i;
  end

  assign halt_seen_o = causes_q[0] && mm1_i;

  always_comb begin
    fault_o     = 1'b0;
    trap_void_o = trap_void_q;
    pre_trap_o  = 1'b1;
    if (trap_i) begin
      trap_void_o = 1'b0;
    end else if (delay_i) begin
      pre_trap_o = trap_void_q || (stval_i && r_i[10]);
    end else begin
      fault_o    = forbidden(mask_i[hc_mpz80_pkg::IO_TRAPS], mm1_i);
      pre_trap_o = pre_trap_before_o || (mm1_q && !mm1_i && causes_q != '0);
    end
  end

  task automatic load_status(input logic r10, input logic [3:0] found, input logic is_void);
    status_o <= ~{rd_i, !r10, found, iorq_i, is_void};
  endtask

  task automatic check_cycle(input logic [3:0] found, input logic mm1);
    logic is_void;
    is_void = !delay_i && forbidden(mask_i[hc_mpz80_pkg::IO_TRAPS] && !init_i, mm1);
    if (is_void) trap_void_q <= 1'b1;
    if (is_void || r_i[10]) begin
      if (!pre_trap_o) load_status(r_i[10], found, is_void);
      pre_trap_before_o <= 1'b1;
    end
  endtask

  // A reset brings on mm1 in the fetch after a prefix.
  task automatic sample;
    logic [3:0] found;
    logic mm1;
    mm1 = mm1_i || (m1_i && init_i);
    mm1_q <= mm1;
    if (mm1 || stval_starts_i) begin
      found = causes();
      if (stval_starts_i && !trap_now_i) check_cycle(found, mm1);
      if (mm1) begin
        causes_q <= found;
        r10_q    <= r_i[10];
        access_q <= r_i[8];
      end
    end
  endtask

  // The status and trap address registers cannot be read in the half-clock in which a strobe
  // loads them, so the next enabled clock does it.
  always_ff @(posedge clk_i)
    if (ce_i) begin
      if (trap_now_i) begin
        if (!trap_q) trap_address_o <= trap_i ? segments_q : '0;
        trap_void_q <= 1'b0;
      end else begin
        if (pre_trap_o && !pre_trap_before_o) load_status(r10_q, causes_q, 1'b0);
        pre_trap_before_o <= delay_i ? trap_void_q : pre_trap_o;
      end
      trap_q <= trap_now_i;
      sample();
      if (strobe_starts_i) segments_q <= {segment_i, segments_q[7:4]};
      if (init_i) segments_q <= '0;
    end
endmodule
