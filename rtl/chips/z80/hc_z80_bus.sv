// The Z80's T-states and control pins: the shape of each machine cycle, WAIT, bus grants and the
// way into and out of reset.
module hc_z80_bus (
  input  logic       clk_i,
  input  logic       rise_i,
  input  logic       fall_i,
  input  logic       reset_ni,
  input  logic       wait_ni,
  input  logic       busrq_ni,
  input  logic [2:0] cycle_i,
  input  logic       m1_i,               // the cycle is a fetch or an acknowledge
  input  logic       last_i,             // t_o is the cycle's last T-state
  input  logic       halted_i,
  output logic [3:0] t_o = hc_z80_pkg::PARKED,  // the T-state of the next edge
  output logic       reset_o = 1'b1,     // the next falling edge resets the CPU
  output logic       forget_nmi_o,
  output logic       strobes_oe_o = 1'b1,
  output logic       m1_no = 1'b1,
  output logic       mreq_no = 1'b1,
  output logic       iorq_no = 1'b1,
  output logic       rd_no = 1'b1,
  output logic       wr_no = 1'b1,
  output logic       rfsh_no = 1'b1,
  output logic       halt_no = 1'b1,
  output logic       busak_no = 1'b1
);
  // Bit 0 of each is from the last rising edge, bit 1 from the one before.
  logic [1:0] reset_seen_q = 2'b11;
  logic [1:0] reset_deferred_q = 2'b00;
  logic       requested_q = 1'b0;

  assign forget_nmi_o = reset_seen_q[1];

  // RESET acts three edges after it is sampled, or five if it is first seen at T2 of an M1 cycle.
  task automatic sample_reset;
    reset_o <= (reset_seen_q[0] && !reset_deferred_q[0]) || reset_deferred_q[1];
    reset_deferred_q <= {reset_deferred_q[0],
                         !reset_ni && !reset_seen_q[0] && m1_i && t_o == hc_z80_pkg::T2};
    reset_seen_q <= {reset_seen_q[0], !reset_ni};
  endtask

  task automatic end_transfer;
    mreq_no <= 1'b1;
    iorq_no <= 1'b1;
    rd_no   <= 1'b1;
    wr_no   <= 1'b1;
  endtask

  task automatic rising_edge;
    case (t_o)
      hc_z80_pkg::T1, hc_z80_pkg::GRANTED, hc_z80_pkg::PARKED: begin
        m1_no        <= !(m1_i && t_o == hc_z80_pkg::T1);
        rfsh_no      <= 1'b1;
        busak_no     <= t_o != hc_z80_pkg::GRANTED;
        strobes_oe_o <= t_o != hc_z80_pkg::GRANTED;
      end
      hc_z80_pkg::T2: begin
        if (cycle_i == hc_z80_pkg::CYCLE_INPUT) {iorq_no, rd_no} <= 2'b00;
        if (cycle_i == hc_z80_pkg::CYCLE_OUTPUT) {iorq_no, wr_no} <= 2'b00;
      end
      hc_z80_pkg::T3:
        if (m1_i) begin
          end_transfer();
          m1_no   <= 1'b1;
          rfsh_no <= 1'b0;
        end
      hc_z80_pkg::T5: rfsh_no <= 1'b1;
      default: ;
    endcase
  endtask

  task automatic falling_edge;
    case (t_o)
      hc_z80_pkg::T1: begin
        if (cycle_i == hc_z80_pkg::CYCLE_FETCH || cycle_i == hc_z80_pkg::CYCLE_READ)
          {mreq_no, rd_no} <= 2'b00;
        if (cycle_i == hc_z80_pkg::CYCLE_WRITE) mreq_no <= 1'b0;
      end
      hc_z80_pkg::T2: if (cycle_i == hc_z80_pkg::CYCLE_WRITE) wr_no <= 1'b0;
      hc_z80_pkg::TA: iorq_no <= 1'b0;
      hc_z80_pkg::T3:
        if (m1_i) mreq_no <= 1'b0;
        else end_transfer();
      hc_z80_pkg::T4: mreq_no <= 1'b1;
      hc_z80_pkg::GRANTED: busak_no <= !requested_q;
      default: ;
    endcase
  endtask

  function automatic logic [3:0] after_t2();
    case (cycle_i)
      hc_z80_pkg::CYCLE_ACKNOWLEDGE: after_t2 = hc_z80_pkg::TA;
      hc_z80_pkg::CYCLE_INPUT, hc_z80_pkg::CYCLE_OUTPUT: after_t2 = hc_z80_pkg::TW;
      hc_z80_pkg::CYCLE_IDLE: after_t2 = hc_z80_pkg::T3;
      default: after_t2 = wait_ni ? hc_z80_pkg::T3 : hc_z80_pkg::TW;
    endcase
  endfunction

  function automatic logic [3:0] next_t();
    if (last_i || t_o == hc_z80_pkg::GRANTED)
      next_t = requested_q ? hc_z80_pkg::GRANTED : hc_z80_pkg::T1;
    else
      case (t_o)
        hc_z80_pkg::T2: next_t = after_t2();
        hc_z80_pkg::TW: next_t = wait_ni ? hc_z80_pkg::T3 : hc_z80_pkg::TW;
        hc_z80_pkg::PARKED: next_t = hc_z80_pkg::T1;
        default: next_t = t_o + 4'd1;
      endcase
  endfunction

  always_ff @(posedge clk_i)
    if (fall_i) begin
      if (reset_o) begin
        end_transfer();
        busak_no <= 1'b1;
        halt_no  <= 1'b1;
        // A deferred reset of one clock is over by now.
        t_o      <= reset_seen_q[1] ? hc_z80_pkg::PARKED : hc_z80_pkg::T1;
      end else begin
        falling_edge();
        if (reset_seen_q[0]) halt_no <= 1'b1;
        else if (last_i) halt_no <= !halted_i;
        t_o <= next_t();
      end
    end else if (rise_i) begin
      rising_edge();
      sample_reset();
      requested_q <= !busrq_ni;
    end
endmodule
