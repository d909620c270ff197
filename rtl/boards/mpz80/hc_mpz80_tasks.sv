// Who is running: reset, the task and mask registers, the delay into a task, the forced reads out
// of one, and the local device that all this selects.
module hc_mpz80_tasks (
  input  logic        clk_i,
  input  logic        ce_i,
  input  logic        rise_i,
  input  logic        clock_i,  // the level of the CPU clock
  input  logic        reset_i,
  input  logic [15:9] a_i,
  input  logic [1:0]  register_i,  // A1 and A0
  input  logic [7:0]  dout_i,
  input  logic        m1_i,
  input  logic        mm1_i,
  input  logic        mreq_i,
  input  logic        rd_i,
  input  logic        wr_i,
  input  logic        pre_trap_i,     // before the CPU's strobes moved
  output logic        trap_reset_o = 1'b1,  // but for the task strobe, which hides it
  output logic        delay_o,
  output logic        trap_o,
  output logic        xchg_o,
  output logic        local_o,
  output logic [7:0]  t_o,
  output logic [7:0]  mask_o,
  output logic [12:0] select_no,
  // These follow reset_i without a clock.
  output logic        init_o,
  output logic        trap_now_o,
  output logic        xchg_now_o,
  output logic [3:0]  step_now_o
);
  logic [3:0] init_count_q = 4'd0, delay_count_q = 4'd8, step_q = 4'd0;
  logic [7:0] t_q = '0, mask_q = '0, written_q = '0;
  logic       trap_q = 1'b1;
  logic       m1_q = 1'b0, rd_q = 1'b0, task_strobe_q = 1'b0, mask_strobe_q = 1'b0;
  logic [3:0] delay_count, step;

  function automatic logic [12:0] device();
    casez (a_i[11:9])
      3'b00?:  device = 13'd1 << hc_mpz80_pkg::RAM;
      3'b010:  device = 13'd1 << {!wr_i, register_i};
      3'b011:  device = {11'b0, register_i[0], !register_i[0]} << hc_mpz80_pkg::MAP_PAGE;
      3'b10?:  device = 13'd1 << hc_mpz80_pkg::EPROM;
      default: device = 13'd1 << hc_mpz80_pkg::FPP;
    endcase
  endfunction

  function automatic logic writes_task();
    writes_task = wr_i && a_i[11:9] == 3'b010 && register_i == 2'd2;
  endfunction

  // What the CPU's strobes have done since the last enabled clock. The task strobe starts the
  // delay, which keeps the strobe on; that loop is cut by taking the strobe last.
  always_comb begin
    delay_count = delay_count_q;
    trap_o      = trap_q;
    step        = step_q;
    t_o         = t_q;
    mask_o      = mask_q;
    if (!delay_count_q[3]) begin
      trap_o = 1'b0;
      if (m1_i && !m1_q) delay_count = delay_count_q + 4'd1;
      if (task_strobe_q && !wr_i) t_o = written_q;
    end else if (!trap_q) begin
      trap_o = pre_trap_i && mm1_i && !m1_q;
    end else if (step_q != 4'd15) begin
      if (rd_q && !rd_i && (init_count_q[3] || clock_i)) step = step_q + 4'd1;
    end
    if (mask_strobe_q) mask_o = wr_i ? mask_q : written_q;

    xchg_o = trap_o && step != 4'd15;
    if (xchg_o) t_o = '0;
    local_o = xchg_o || !delay_count[3] || (mreq_i && {t_o[3:0], a_i[15:12]} == '0);
    select_no = '1;
    if (local_o && (wr_i || (rd_i && !xchg_o))) begin
      select_no = ~device();
      if (!select_no[hc_mpz80_pkg::TASK]) {delay_count, trap_o, xchg_o} = '0;
    end
    delay_o = !delay_count[3];
  end

  // A reset acts before the edge. It brings on mm1 in the fetch after a prefix, which takes a trap
  // that was waiting, and it restarts the forced reads while the clock is low.
  always_comb begin
    init_o     = reset_i || !init_count_q[3];
    trap_now_o = trap_o;
    xchg_now_o = xchg_o;
    step_now_o = step;
    if (reset_i) begin
      if (m1_i && !mm1_i && pre_trap_i && !delay_o) trap_now_o = 1'b1;
      if (!clock_i || !trap_o) {xchg_now_o, step_now_o} = {trap_now_o, 4'd0};
    end
  end

  task automatic initialize;
    init_count_q  <= reset_i ? '0 : init_count_q + 4'(rise_i);
    trap_reset_o  <= 1'b1;
    mask_q        <= '0;
    mask_strobe_q <= 1'b0;
    step_q        <= '0;
    // The forced reads restart, so a write that is under way turns local.
    if (trap_now_o) begin
      t_q <= '0;
      if (writes_task()) {task_strobe_q, delay_count_q} <= {1'b1, 4'd0};
    end
  endtask

  always_ff @(posedge clk_i)
    if (ce_i) begin
      m1_q          <= m1_i;
      rd_q          <= rd_i;
      written_q     <= dout_i;
      task_strobe_q <= !select_no[hc_mpz80_pkg::TASK];
      mask_strobe_q <= !select_no[hc_mpz80_pkg::MASK];
      delay_count_q <= delay_count;
      trap_q        <= trap_now_o;
      step_q        <= trap_o ? step : 4'd0;
      t_q           <= t_o;
      mask_q        <= mask_o;
      if (init_o) initialize();
      else if (!select_no[hc_mpz80_pkg::TASK]) trap_reset_o <= 1'b0;
    end
endmodule
