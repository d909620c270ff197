// Decides, at the rising edge of an instruction's last T-state, how the next one begins: with a
// fetch, a HALT cycle or the response to NMI or INT.
module hc_z80_interrupts (
  input  logic       clk_i,
  input  logic       rise_i,
  input  logic       fall_i,
  input  logic       reset_i,
  input  logic       forget_nmi_i,
  input  logic       int_ni,
  input  logic       nmi_ni,
  input  logic       last_i,
  input  logic [6:0] next_step_i,
  input  logic [2:0] effect_i,
  input  logic [1:0] mode_field_i,  // bits 4 and 3 of the opcode of IM
  output logic [2:0] entry_o = hc_z80_pkg::ENTRY_FETCH,
  output logic       hold_pc_o = 1'b0,  // the instruction did not come from memory at PC
  output logic       iff2_o = 1'b0
);
  logic       iff1_q = 1'b0;
  logic [2:0] int_entry_q = hc_z80_pkg::ENTRY_MODE_0;
  logic       nmi_nq = 1'b1;
  logic       nmi_pending_q = 1'b0;
  logic       was_in_nmi_q = 1'b0;

  // Edges are lost during the response to an NMI, and up to the rising edge that follows it.
  function automatic logic nmi_requested();
    nmi_requested = (nmi_pending_q || (nmi_nq && !nmi_ni)) &&
        !(forget_nmi_i || was_in_nmi_q || entry_o == hc_z80_pkg::ENTRY_NMI);
  endfunction

  // RETN copies IFF2 at this same edge, so an INT that it enables waits for the next instruction.
  function automatic logic int_requested();
    int_requested = !int_ni && iff1_q &&
        effect_i != hc_z80_pkg::EFFECT_EI && effect_i != hc_z80_pkg::EFFECT_DI;
  endfunction

  function automatic logic [2:0] int_entry();
    if (effect_i != hc_z80_pkg::EFFECT_MODE) int_entry = int_entry_q;
    else if (!mode_field_i[1]) int_entry = hc_z80_pkg::ENTRY_MODE_0;
    else int_entry = mode_field_i[0] ? hc_z80_pkg::ENTRY_MODE_2 : hc_z80_pkg::ENTRY_MODE_1;
  endfunction

  task automatic end_instruction;
    logic [2:0] entry;
    logic iff1, iff2;
    case (effect_i)
      hc_z80_pkg::EFFECT_DI: {iff1, iff2} = 2'b00;
      hc_z80_pkg::EFFECT_EI: {iff1, iff2} = 2'b11;
      hc_z80_pkg::EFFECT_RETN: {iff1, iff2} = {2{iff2_o}};
      default: {iff1, iff2} = {iff1_q, iff2_o};
    endcase
    if (nmi_requested()) begin
      entry = hc_z80_pkg::ENTRY_NMI;
      iff1  = 1'b0;
    end else if (int_requested()) begin
      entry = int_entry();
      {iff1, iff2} = 2'b00;
    end else begin
      entry = effect_i == hc_z80_pkg::EFFECT_HALT ? hc_z80_pkg::ENTRY_HALTED :
          hc_z80_pkg::ENTRY_FETCH;
    end
    int_entry_q <= int_entry();
    entry_o     <= entry;
    hold_pc_o   <= entry != hc_z80_pkg::ENTRY_FETCH;
    iff1_q      <= iff1;
    iff2_o      <= iff2;
  endtask

  task automatic latch_nmi;
    nmi_pending_q <= nmi_requested();
    nmi_nq        <= nmi_ni;
  endtask

  always_ff @(posedge clk_i) begin
    if (rise_i && last_i) begin
      if (next_step_i < hc_z80_pkg::PREFIX) end_instruction();
      else if (next_step_i == hc_z80_pkg::PREFIX) entry_o <= hc_z80_pkg::ENTRY_FETCH;
    end
    // The test of the pin changes nothing but the speed of simulation.
    if (nmi_ni != nmi_nq || nmi_pending_q) if (rise_i || fall_i) latch_nmi();
    if (rise_i) begin
      was_in_nmi_q <= entry_o == hc_z80_pkg::ENTRY_NMI;
    end else if (fall_i && reset_i) begin
      int_entry_q  <= hc_z80_pkg::ENTRY_MODE_0;
      entry_o      <= hc_z80_pkg::ENTRY_FETCH;
      hold_pc_o    <= 1'b0;
      iff1_q       <= 1'b0;
      iff2_o       <= 1'b0;
      was_in_nmi_q <= 1'b0;
    end
  end
endmodule
