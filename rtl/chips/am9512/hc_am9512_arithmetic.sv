// The result of one Am9512 command, a bit a step around one adder. Operands and result have their
// sign in bit 63, so a single fills the upper half. The slowest command takes under 80 steps.
module hc_am9512_arithmetic (
  input  logic        clk_i,
  input  logic        ce_i,
  input  logic        run_i,
  input  logic        start_i,      // with run_i; the result follows, and then stays
  input  logic [3:0]  operation_i,
  input  logic        double_i,
  input  logic [63:0] a_i,          // the top of the stack
  input  logic [63:0] b_i,
  output logic [63:0] result_o = '0,
  output logic [2:0]  errors_o = '0  // division by zero, underflow, overflow
);
  localparam logic [3:0] DONE = 4'd0, ALIGN = 4'd1, SUM = 4'd2, PRODUCT = 4'd3, QUOTIENT = 4'd4,
      TAKE_QUOTIENT = 4'd5, NORMALIZE = 4'd6, ROUND = 4'd7, PACK = 4'd8;

  // A significand has its leading one in bit 55 and a carry above it. Bit 0 is sticky: it is set
  // if anything was lost below it.
  logic [56:0] x_q = '0;
  logic [55:0] y_q = '0;
  logic [55:0] z_q = '0;  // multiplier or quotient

  // One word, since Verilator copies each register twice at every clock.
  typedef struct packed {
    logic [12:0] x_exponent;  // biased, in two's complement
    logic [10:0] y_exponent;
    logic        x_sign;
    logic        y_sign;
    logic [5:0]  bits_left;
    logic [3:0]  state;
  } work_t;
  work_t work_q = '0;

  function automatic logic [10:0] exponent(input logic [62:52] number);
    exponent = double_i ? number : {3'b0, number[62:55]};
  endfunction

  function automatic logic [55:0] significand(input logic [62:0] number);
    if (exponent(number[62:52]) == '0) significand = '0;
    else significand = double_i ? {1'b1, number[51:0], 3'b0} : {1'b1, number[54:32], 32'b0};
  endfunction

  function automatic logic [55:0] halved(input logic [56:0] value);
    halved = {value[56:2], |value[1:0]};
  endfunction

  function automatic logic rounds_up();
    rounds_up = double_i ? x_q[2] && (x_q[3] || |x_q[1:0]) : x_q[31] && (x_q[32] || |x_q[30:0]);
  endfunction

  task automatic finish(input logic [63:0] result);
    result_o     <= result;
    work_q.state <= DONE;
  endtask

  task automatic start;
    logic [12:0] a_exponent, b_exponent, bias;
    a_exponent = {2'b0, exponent(a_i[62:52])};
    b_exponent = {2'b0, exponent(b_i[62:52])};
    bias       = double_i ? 13'd1023 : 13'd127;
    x_q               <= operation_i == hc_am9512_pkg::MULTIPLY ? '0 :
        {1'b0, significand(b_i[62:0])};
    y_q               <= significand(a_i[62:0]);
    z_q               <= significand(b_i[62:0]);
    work_q.y_exponent <= a_exponent[10:0];
    work_q.x_sign     <= b_i[63] ^ (a_i[63] && operation_i >= hc_am9512_pkg::MULTIPLY);
    work_q.y_sign     <= a_i[63] ^ (operation_i == hc_am9512_pkg::SUBTRACT);
    work_q.bits_left  <= 6'd55;
    errors_o          <= '0;
    case (operation_i)
      hc_am9512_pkg::ADD, hc_am9512_pkg::SUBTRACT: begin
        work_q.x_exponent <= b_exponent;
        work_q.state      <= ALIGN;
      end
      hc_am9512_pkg::MULTIPLY: begin
        work_q.x_exponent <= b_exponent + a_exponent - (bias - 13'd1);
        work_q.state      <= PRODUCT;
      end
      hc_am9512_pkg::DIVIDE: begin
        work_q.x_exponent <= b_exponent - a_exponent + bias;
        errors_o          <= {a_exponent == '0, 2'b00};
        if (a_exponent == '0) finish(b_i);
        else work_q.state <= QUOTIENT;
      end
      hc_am9512_pkg::NEGATE:
        finish(a_exponent != '0 ? {!a_i[63], a_i[62:0]} : double_i ? a_i : '0);
      hc_am9512_pkg::DUPLICATE: finish(a_exponent != '0 ? a_i : '0);
      hc_am9512_pkg::EXCHANGE: finish({b_i[63:32], a_i[63:32]});
      default: finish(b_i);
    endcase
  endtask

  task automatic swap;
    x_q               <= {1'b0, y_q};
    y_q               <= x_q[55:0];
    work_q.x_exponent <= {2'b0, work_q.y_exponent};
    work_q.y_exponent <= work_q.x_exponent[10:0];
    work_q.x_sign     <= work_q.y_sign;
    work_q.y_sign     <= work_q.x_sign;
  endtask

  task automatic align;
    if (work_q.x_exponent[10:0] < work_q.y_exponent) begin
      swap();
    end else if (work_q.x_exponent[10:0] == work_q.y_exponent || y_q[55:1] == '0) begin
      work_q.state <= SUM;
    end else begin
      y_q               <= halved({1'b0, y_q});
      work_q.y_exponent <= work_q.y_exponent + 11'd1;
    end
  endtask

  task automatic count_bit(input logic [3:0] next);
    work_q.bits_left <= work_q.bits_left - 6'd1;
    if (work_q.bits_left == '0) work_q.state <= next;
  endtask

  task automatic normalize;
    if (x_q == '0) begin
      finish('0);
    end else if (x_q[56]) begin
      x_q               <= {1'b0, halved(x_q)};
      work_q.x_exponent <= work_q.x_exponent + 13'd1;
    end else if (!x_q[55]) begin
      x_q               <= x_q << 1;
      work_q.x_exponent <= work_q.x_exponent - 13'd1;
    end else begin
      y_q          <= !rounds_up() ? '0 : double_i ? 56'd1 << 3 : 56'd1 << 32;
      work_q.state <= ROUND;
    end
  endtask

  task automatic pack;
    logic negative;
    negative = work_q.x_exponent[12];
    errors_o <= {1'b0, negative || work_q.x_exponent == '0,
                 !negative && work_q.x_exponent >= (double_i ? 13'd2047 : 13'd255)};
    finish(double_i ? {work_q.x_sign, work_q.x_exponent[10:0], x_q[54:3]} :
                      {work_q.x_sign, work_q.x_exponent[7:0], x_q[54:32], 32'b0});
  endtask

  task automatic advance;
    logic subtracts, borrow;
    logic [56:0] sum;
    subtracts = work_q.state == QUOTIENT || (work_q.state == SUM && work_q.x_sign != work_q.y_sign);
    {borrow, sum} = {1'b0, x_q} + ({2'b0, y_q} ^ {58{subtracts}}) + 58'(subtracts);
    case (work_q.state)
      ALIGN: align();
      SUM:
        if (borrow) begin
          swap();
        end else begin
          x_q          <= sum;
          work_q.state <= NORMALIZE;
        end
      PRODUCT: begin
        x_q <= {1'b0, halved(z_q[0] ? sum : x_q)};
        z_q <= z_q >> 1;
        count_bit(NORMALIZE);
      end
      QUOTIENT: begin
        x_q <= (borrow ? x_q : sum) << 1;
        z_q <= {z_q[54:0], !borrow};
        count_bit(TAKE_QUOTIENT);
      end
      TAKE_QUOTIENT: begin
        x_q          <= {1'b0, z_q[55:1], z_q[0] || x_q != '0};
        work_q.state <= NORMALIZE;
      end
      NORMALIZE: normalize();
      ROUND: begin
        // A carry out of the rounding leaves a fraction of zero, which needs no shift.
        x_q               <= sum;
        work_q.x_exponent <= work_q.x_exponent + 13'(sum[56]);
        work_q.state      <= PACK;
      end
      PACK: pack();
      default: ;
    endcase
  endtask

  always_ff @(posedge clk_i)
    if (run_i) begin
      if (ce_i && start_i) start();
      else if (ce_i) advance();
    end
endmodule
