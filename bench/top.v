// The exported KS0741 on 4-pin SPI, or with PARALLEL on the 8080 bus. `levels` is stnsim's pin word. Without SCAN the
// drivers are left unconnected, so that Verilator can drop their logic.
`timescale 1ps / 1ps
module top (
`ifdef SCAN
  output wire [3*128-1:0] SEG,
  output wire [3*129-1:0] COM,
`endif
  input wire [12:0] levels,
  input wire OSC
);
  wire [7:0] DB = levels[11:4];
  ks0741 chip (
`ifdef SCAN
    .SEG(SEG), .COM(COM),
`else
    .SEG(), .COM(),
`endif
`ifdef PARALLEL
    .PS0(1'b1), .PS1(1'b0),
`else
    .PS0(1'b0), .PS1(1'b1),
`endif
    .RESETB(levels[0]), .RS(levels[1]), .RW_WR(levels[2]), .E_RD(levels[3]), .DB(DB), .CSB(levels[12]),
    .OSC(OSC), .CL(), .FR(), .M());

  integer page, column;
  task report;
    begin
      $write("%0d %0d %0d %0d %0d ", chip.volume, chip.page, chip.column, chip.line, chip.tick);
      for (page = 0; page < 16; page = page + 1)
        for (column = 0; column < 256; column = column + 1) $write("%h", chip.ram[page][column]);
      $write("\n");
    end
  endtask
`ifdef VERILATOR
  final report;
`endif
endmodule
