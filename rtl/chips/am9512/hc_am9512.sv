// AMD's Am9512 floating-point processor: its bus, stack and timer. docs/chips/am9512.md has the
// rules. It takes a step at each ce_i, and needs at least four steps for each period of its CLK.
//
// A command loads its operands, computes, and waits for the timer. Only then is the result stored,
// a byte a step, so a reset before that leaves the stack alone. A pop is held for longer than the
// storing takes, and a push goes above the result.
module hc_am9512 (
  input  logic       clk_i,
  input  logic       ce_i,
  input  logic       tick_i,  // with ce_i: the CLK pin rises
  input  logic       reset_i,
  input  logic       cs_i,    // /CS is low, and one of /RD and /WR
  input  logic       rd_ni,
  input  logic       cd_i,
  input  logic [7:0] d_i,
  output logic [7:0] d_o,  // ones while it floats
  output logic       pause_o,
  output logic       end_o,
  output logic       error_o,
  output logic       svreq_o = 1'b0
);
  // Bit 1 runs the arithmetic.
  localparam logic [2:0] IDLE = 3'd0, LOAD = 3'd1, START = 3'd2, COMPUTE = 3'd3, STORE = 3'd4;

  logic [7:0] stack[16];
  logic [3:0] pointer_q = '0;

  // The access that the last step found.
  logic       cs_q = 1'b0, write_q = 1'b0, cd_q = 1'b0;
  logic [7:0] written_q = '0, top_byte_q = '0;
  logic [2:0] read_ticks_q = '0;
  logic       completed;

  logic       end_q = 1'b0, error_q = 1'b0;
  logic [6:1] status_q = '0;

  // One word, since Verilator copies each register twice at every clock.
  typedef struct packed {
    logic [12:0] ticks_left;
    logic [3:0]  operation;
    logic        is_double;
    logic        service;
    logic [3:0]  place;  // the byte of A and then B, or of the result; high bytes first
    logic        busy;
    logic [2:0]  state;
  } job_t;
  job_t job_q = '0;

  logic [3:0]  store_at_q = '0;
  logic        store_long_q = 1'b0;
  logic [63:0] a_q = '0, b_q = '0, result;
  logic [2:0]  errors;

  hc_am9512_arithmetic arithmetic (
    .clk_i,
    .ce_i,
    .run_i      (job_q.state[1]),
    .start_i    (job_q.state == START),
    .operation_i(job_q.operation),
    .double_i   (job_q.is_double),
    .a_i        (a_q),
    .b_i        (b_q),
    .result_o   (result),
    .errors_o   (errors)
  );

  function automatic logic read_ready(input logic status);
    read_ready = read_ticks_q >= (status ? 3'd2 : 3'd4);
  endfunction

  always_comb begin
    pause_o = 1'b0;
    d_o     = '1;
    if (cs_i) begin
      pause_o = rd_ni ? job_q.busy && !reset_i : reset_i || !read_ready(cd_i);
      if (!pause_o && !rd_ni) d_o = cd_i ? {job_q.busy, status_q, 1'b0} : top_byte_q;
    end
  end

  // An access ends between two steps. The pins show that at once; the next step acts on it.
  always_comb begin
    completed = 1'b0;
    end_o     = end_q;
    error_o   = error_q;
    if (cs_q) begin
      completed = !cs_i && (write_q ? !job_q.busy : read_ready(cd_q));
      if (completed) {end_o, error_o} = {1'b0, error_q && !cd_q};
    end
  end

  function automatic logic [3:0] operation(input logic [6:0] command);
    if (command[6:3] == 4'h0 || command[6:3] == 4'h5) operation = {1'b0, command[2:0]};
    else operation = command == 7'h08 ? hc_am9512_pkg::EXCHANGE : hc_am9512_pkg::CLEAR;
  endfunction

  function automatic logic [12:0] duration(input logic [6:0] command);
    case (operation(command))
      hc_am9512_pkg::ADD: duration = command[5] ? 13'd578 : 13'd58;
      hc_am9512_pkg::SUBTRACT: duration = command[5] ? 13'd578 : 13'd56;
      hc_am9512_pkg::MULTIPLY: duration = command[5] ? 13'd1748 : 13'd198;
      hc_am9512_pkg::DIVIDE: duration = command[5] ? 13'd4560 : 13'd228;
      hc_am9512_pkg::NEGATE: duration = command[5] ? 13'd24 : 13'd10;
      hc_am9512_pkg::DUPLICATE: duration = command[5] ? 13'd40 : 13'd16;
      hc_am9512_pkg::POP: duration = command[5] ? 13'd26 : 13'd14;
      hc_am9512_pkg::EXCHANGE: duration = 13'd26;
      default: duration = 13'd4;
    endcase
  endfunction

  function automatic logic [3:0] size();
    size = job_q.is_double ? 4'd8 : 4'd4;
  endfunction

  function automatic logic [3:0] pointer_after();
    case (job_q.operation)
      hc_am9512_pkg::NEGATE, hc_am9512_pkg::EXCHANGE: pointer_after = pointer_q;
      hc_am9512_pkg::DUPLICATE: pointer_after = pointer_q + size();
      default: pointer_after = pointer_q - size();
    endcase
  endfunction

  function automatic logic result_is_zero();
    result_is_zero = job_q.is_double ? result[62:52] == '0 : result[62:55] == '0;
  endfunction

  function automatic logic pushes();
    pushes = completed && write_q && !cd_q;
  endfunction

  task automatic begin_command;
    job_q.operation  <= operation(written_q[6:0]);
    job_q.is_double  <= written_q[5];
    job_q.service    <= written_q[7];
    job_q.ticks_left <= duration(written_q[6:0]) - 13'(tick_i);
    status_q         <= '0;
    job_q.busy       <= 1'b1;
  endtask

  task automatic finish_command;
    job_q.busy <= 1'b0;
    end_q      <= 1'b1;
    svreq_o    <= job_q.service;
    if (job_q.operation != hc_am9512_pkg::CLEAR) begin
      status_q     <= {result[63], result_is_zero(), 1'b0, errors};
      error_q      <= |errors;
      pointer_q    <= pointer_after();
      store_at_q   <= pointer_after() - 4'd1;
      store_long_q <= job_q.is_double || job_q.operation == hc_am9512_pkg::EXCHANGE;
      job_q.place  <= '0;
      job_q.state  <= STORE;
    end
  endtask

  task automatic complete_access;
    end_q <= 1'b0;
    if (!cd_q) begin
      pointer_q <= write_q ? pointer_q + 4'd1 : pointer_q - 4'd1;
    end else begin
      error_q <= 1'b0;
      if (write_q) begin_command();
    end
  endtask

  task automatic follow_access;
    read_ticks_q <= !cs_i || rd_ni ? '0 :
        read_ticks_q + 3'(tick_i && !read_ticks_q[2] && (cd_i || !job_q.busy));
    cs_q      <= cs_i;
    write_q   <= rd_ni;
    cd_q      <= cd_i;
    written_q <= d_i;
  endtask

  // The stack has one port for reading and one for writing.
  task automatic use_stack;
    logic [3:0] address;
    logic [7:0] value;
    address = pointer_q - 4'd1;
    if (job_q.state == LOAD)
      address = address - {1'b0, job_q.place[2:0]} - (job_q.place[3] ? size() : 4'd0);
    value = stack[address];
    top_byte_q <= value;
    if (job_q.state == LOAD)
      {a_q, b_q} <= {a_q[55:0], b_q, job_q.is_double || !job_q.place[2] ? value : 8'h00};
    if (pushes() || job_q.state == STORE)
      stack[pushes() ? pointer_q : store_at_q] <=
          pushes() ? written_q : result[{~job_q.place[2:0], 3'b0}+:8];
  endtask

  task automatic work;
    case (job_q.state)
      IDLE:
        if (job_q.busy && job_q.operation != hc_am9512_pkg::CLEAR) begin
          job_q.place <= '0;
          job_q.state <= LOAD;
        end
      LOAD: begin
        job_q.place <= job_q.place + 4'd1;
        if (&job_q.place) job_q.state <= START;
      end
      START: job_q.state <= COMPUTE;
      STORE:
        if (!pushes()) begin
          job_q.place <= job_q.place + 4'd1;
          store_at_q  <= store_at_q - 4'd1;
          if (job_q.place[2:0] == {store_long_q, 2'b11}) job_q.state <= IDLE;
        end
      default: ;
    endcase
  endtask

  task automatic clear;
    {job_q.busy, end_q, error_q, svreq_o, cs_q} <= '0;
    status_q     <= '0;
    pointer_q    <= '0;
    read_ticks_q <= '0;
    if (job_q.state != STORE) job_q.state <= IDLE;
  endtask

  task automatic step;
    use_stack();
    work();
    follow_access();
    if (completed) complete_access();
    if (job_q.busy && tick_i) begin
      job_q.ticks_left <= job_q.ticks_left - 13'd1;
      if (job_q.ticks_left == 13'd1) finish_command();
    end
    if (reset_i) clear();
  endtask

  // An idle chip has nothing to do, and a simulation then skips it all.
  always_ff @(posedge clk_i)
    if (cs_i || cs_q || reset_i || {job_q.busy, job_q.state} != '0) if (ce_i) step();
endmodule
