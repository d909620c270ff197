// The Z80's registers, and the address and data buses.
//
// A machine cycle reads its address at the rising edge of T1, and stores that address, adjusted,
// at the falling edge. An operation takes the three edges after its start, whatever the bus is
// doing: it reads its operand (rising), goes through the ALU (falling) and is stored (rising).
// So the two never write at the same edge.
module hc_z80_datapath (
  input  logic        clk_i,
  input  logic        rise_i,
  input  logic        fall_i,
  input  logic        reset_i,
  input  logic [3:0]  t_i,
  input  logic [7:0]  opcode_i,
  input  logic        iff2_i,
  // The machine cycle and the operation, from the sequencer.
  input  logic [2:0]  cycle_i,
  input  logic        m1_i,
  input  logic [3:0]  address_i,
  input  logic [1:0]  adjust_i,
  input  logic [3:0]  adjusted_i,
  input  logic [5:0]  store_i,
  input  logic        start_i,
  input  logic [4:0]  op_i,
  input  logic [5:0]  source_i,
  input  logic [5:0]  target_i,
  output logic [7:0]  f_o,
  output logic [15:0] bc_o,
  input  logic [7:0]  di_i,
  output logic [15:0] a_o = '1,
  output logic        a_oe_o = 1'b0,
  output logic [7:0]  dout_o = '1,
  output logic        dout_oe_o = 1'b0
);
  // The stores, which neither power-up nor reset defines.
  logic [15:0] reg_af, reg_bc, reg_de, reg_hl, reg_af2, reg_bc2, reg_de2, reg_hl2;
  logic [15:0] reg_ix, reg_iy, reg_sp, reg_wz;

  logic [15:0] pc_q = '0;
  logic [15:0] ir_q = '0;       // I and R
  logic [15:0] data_q = '0;
  logic [15:0] address_q = '0;  // the cycle's own address, even if the pins do not show it
  logic [15:0] shown_q = '0;    // the last address on the pins, which outlasts a bus grant
  logic [15:0] operand_q = '0;
  logic        computed_q = 1'b0;
  logic [1:0]  flagged_q = '0;  // flags were computed by this instruction (0), the one before (1)
  logic [15:0] result;
  logic [7:0]  flags;

  assign f_o  = reg_af[7:0];
  assign bc_o = reg_bc;

  hc_z80_alu alu (
    .clk_i,
    .compute_i(fall_i && start_i),
    .op_i,
    .opcode_i,
    .operand_i(operand_q),
    .address_i(address_q),
    .offset_i (data_q[15:8]),
    .a_i      (reg_af[15:8]),
    .f_i      (reg_af[7:0]),
    .bc_i     (reg_bc),
    .l_i      (reg_hl[7:0]),
    .w_i      (reg_wz[15:8]),
    .iff2_i,
    .q_i      (flagged_q[1]),
    .result_o (result),
    .flags_o  (flags)
  );

  function automatic logic [15:0] read_pair(input logic [3:0] name);
    case (name)
      hc_z80_pkg::BC: read_pair = reg_bc;
      hc_z80_pkg::DE: read_pair = reg_de;
      hc_z80_pkg::HL: read_pair = reg_hl;
      hc_z80_pkg::SP: read_pair = reg_sp;
      hc_z80_pkg::AF: read_pair = reg_af;
      hc_z80_pkg::IX: read_pair = reg_ix;
      hc_z80_pkg::IY: read_pair = reg_iy;
      hc_z80_pkg::WZ: read_pair = reg_wz;
      hc_z80_pkg::PC: read_pair = pc_q;
      hc_z80_pkg::IR: read_pair = ir_q;
      hc_z80_pkg::DATA: read_pair = data_q;
      hc_z80_pkg::PORT: read_pair = {reg_af[15:8], data_q[15:8]};
      hc_z80_pkg::STACK: read_pair = reg_sp - 16'd1;
      hc_z80_pkg::TABLE: read_pair = {ir_q[15:8], opcode_i};
      default: read_pair = 16'h0000;
    endcase
  endfunction

  task automatic write_pair(input logic high, low, input logic [3:0] name,
                            input logic [15:0] value);
    case (name)
      hc_z80_pkg::BC: begin
        if (high) reg_bc[15:8] <= value[15:8];
        if (low) reg_bc[7:0] <= value[7:0];
      end
      hc_z80_pkg::DE: begin
        if (high) reg_de[15:8] <= value[15:8];
        if (low) reg_de[7:0] <= value[7:0];
      end
      hc_z80_pkg::HL: begin
        if (high) reg_hl[15:8] <= value[15:8];
        if (low) reg_hl[7:0] <= value[7:0];
      end
      hc_z80_pkg::AF: begin
        reg_af[15:8] <= value[15:8];
        if (low) reg_af[7:0] <= value[7:0];
      end
      hc_z80_pkg::IX: begin
        if (high) reg_ix[15:8] <= value[15:8];
        if (low) reg_ix[7:0] <= value[7:0];
      end
      hc_z80_pkg::IY: begin
        if (high) reg_iy[15:8] <= value[15:8];
        if (low) reg_iy[7:0] <= value[7:0];
      end
      hc_z80_pkg::IR: begin
        if (high) ir_q[15:8] <= value[15:8];
        if (low) ir_q[7:0] <= value[7:0];
      end
      hc_z80_pkg::SP: reg_sp <= value;
      hc_z80_pkg::WZ: reg_wz <= value;
      hc_z80_pkg::PC: pc_q <= value;
      hc_z80_pkg::DATA: data_q <= value;
      default: ;
    endcase
  endtask

  // A byte comes in the low half.
  function automatic logic [15:0] read_operand(input logic [5:0] name);
    read_operand = read_pair(name[3:0]);
    if (name[5:4] == hc_z80_pkg::HIGH) read_operand[7:0] = read_operand[15:8];
  endfunction

  task automatic exchange;
    logic [15:0] af, bc, de, hl;
    {af, bc} = {reg_af, reg_bc};
    {de, hl} = {reg_de, reg_hl};
    case (op_i)
      hc_z80_pkg::OP_EX_AF: {reg_af, reg_af2} <= {reg_af2, af};
      hc_z80_pkg::OP_EX_DE: {reg_de, reg_hl} <= {hl, de};
      hc_z80_pkg::OP_EXX: begin
        {reg_bc, reg_bc2} <= {reg_bc2, bc};
        {reg_de, reg_de2} <= {reg_de2, de};
        {reg_hl, reg_hl2} <= {reg_hl2, hl};
      end
      default: ;
    endcase
  endtask

  task automatic finish_operation;
    exchange();
    if (op_i >= hc_z80_pkg::OP_ARITHMETIC) begin
      reg_af[7:0]  <= flags;
      flagged_q[0] <= 1'b1;
    end
    write_pair(target_i[5], target_i[4], target_i[3:0],
               target_i[5:4] == hc_z80_pkg::HIGH ? {2{result[7:0]}} : result);
  endtask

  task automatic show_address(input logic [15:0] address);
    a_o     <= address;
    a_oe_o  <= 1'b1;
    shown_q <= address;
  endtask

  task automatic float_data;
    dout_o    <= '1;
    dout_oe_o <= 1'b0;
  endtask

  task automatic rising_edge;
    logic [15:0] address;
    if (t_i == hc_z80_pkg::T1) begin
      address = read_pair(address_i);
      address_q <= address;
      show_address(cycle_i == hc_z80_pkg::CYCLE_IDLE ? shown_q : address);
      float_data();
    end else if (t_i == hc_z80_pkg::T3) begin
      if (m1_i) begin
        show_address(ir_q);
        ir_q[6:0] <= ir_q[6:0] + 7'd1;
        flagged_q <= {flagged_q[0], 1'b0};
      end
    end else if (t_i == hc_z80_pkg::GRANTED || t_i == hc_z80_pkg::PARKED) begin
      a_o    <= '1;
      a_oe_o <= 1'b0;
      float_data();
    end
  endtask

  task automatic drive_data;
    if (cycle_i == hc_z80_pkg::CYCLE_WRITE || cycle_i == hc_z80_pkg::CYCLE_OUTPUT) begin
      dout_o    <= 8'(read_operand(store_i));
      dout_oe_o <= 1'b1;
    end
  endtask

  task automatic store_address(input logic [15:0] value);
    case (adjusted_i)
      hc_z80_pkg::A_Z: reg_wz <= {reg_af[15:8], value[7:0]};
      hc_z80_pkg::WZ: reg_wz <= value;
      hc_z80_pkg::DE: reg_de <= value;
      hc_z80_pkg::HL: reg_hl <= value;
      hc_z80_pkg::SP: reg_sp <= value;
      hc_z80_pkg::PC: pc_q <= value;
      default: ;
    endcase
  endtask

  task automatic falling_edge;
    if (t_i == hc_z80_pkg::T1) begin
      store_address(address_q + {{14{adjust_i[1]}}, adjust_i});
    end else if (t_i == hc_z80_pkg::T3) begin
      if (cycle_i == hc_z80_pkg::CYCLE_READ || cycle_i == hc_z80_pkg::CYCLE_INPUT)
        data_q <= {di_i, data_q[15:8]};
    end
  endtask

  // Results are stored last: Verilator copies, at every clock, each register that is read below a
  // place that writes it.
  always_ff @(posedge clk_i) begin
    if (fall_i) begin
      if (t_i == hc_z80_pkg::T1 && !reset_i) drive_data();
    end else if (rise_i) begin
      if (start_i) operand_q <= read_operand(source_i);
      rising_edge();
      if (computed_q) finish_operation();
    end
    if (fall_i) begin
      if (!reset_i) begin
        falling_edge();
      end else begin
        pc_q      <= '0;
        ir_q      <= '0;
        flagged_q <= '0;
      end
      computed_q <= start_i && !reset_i;
    end
  end
endmodule
