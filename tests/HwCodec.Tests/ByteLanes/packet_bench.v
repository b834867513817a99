// A plain AXI4-Stream source and sink around the module `DUT. It knows bytes and packets, and nothing of any code.
// packets.txt has, for each packet: its length, 1 if tlast comes on an empty beat of its own, and its bytes in hex.
// Each packet that comes out is printed in hex, followed by its tuser. Both sides stall, and null bytes are X.
module packet_bench;
  parameter BYTES = 1;
  parameter PACKETS = 1;
  parameter CYCLES = 1000000;

  reg clk = 0, rst = 1;
  always #1 clk = !clk;

  reg [8*BYTES-1:0] s_data;
  reg [BYTES-1:0] s_keep;
  reg s_valid = 0, s_last, m_ready = 0;
  wire [8*BYTES-1:0] m_data;
  wire [BYTES-1:0] m_keep;
  wire s_ready, m_valid, m_last, framing_error;

  `DUT dut (
    .clk(clk), .rst(rst), .framing_error(framing_error),
    .s_axis_tdata(s_data), .s_axis_tkeep(s_keep), .s_axis_tvalid(s_valid), .s_axis_tready(s_ready), .s_axis_tlast(s_last),
    .m_axis_tdata(m_data), .m_axis_tkeep(m_keep), .m_axis_tvalid(m_valid), .m_axis_tready(m_ready), .m_axis_tlast(m_last));

  integer file, fields, left, ends_empty, lane;
  reg [7:0] value;
  reg is_last;

  initial begin
    file = $fopen("packets.txt", "r");
    @(posedge clk) rst <= 0;
    repeat (PACKETS) begin
      fields = $fscanf(file, "%d %d", left, ends_empty);
      is_last = 0;
      while (!is_last) begin
        while ($random % 4 == 0) @(posedge clk);
        is_last = ends_empty ? left == 0 : left <= BYTES;
        for (lane = 0; lane < BYTES; lane = lane + 1) begin
          value = 8'bx;
          s_keep[lane] <= left > 0;
          if (left > 0) begin
            fields = $fscanf(file, "%h", value);
            left = left - 1;
          end
          s_data[8*lane +: 8] <= value;
        end
        s_last <= is_last;
        s_valid <= 1;
        @(posedge clk);
        while (s_ready !== 1) @(posedge clk);
        {s_valid, s_data, s_keep, s_last} <= {1'b0, {9*BYTES+1{1'bx}}};
      end
    end
  end

  integer received = 0, pulses = 0, cycle = 0, out_lane;

  always @(posedge clk) begin
    m_ready <= $random % 4 != 0;
    cycle = cycle + 1;
    if (!rst && framing_error) pulses = pulses + 1;
    if (!rst && m_valid && m_ready) begin
      for (out_lane = 0; out_lane < BYTES; out_lane = out_lane + 1)
        if (m_keep[out_lane]) $write("%h", m_data[8*out_lane +: 8]);
      if (m_last) begin
`ifdef DECODER
        $write(" %0d", dut.m_axis_tuser);
`endif
        $write("\n");
        received = received + 1;
      end
    end
    if (received == PACKETS || cycle == CYCLES) begin
      $display("%0d framing errors", pulses);
      $finish(0);
    end
  end
endmodule
