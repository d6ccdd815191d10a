// Plays the first +count= events of events.hex. Each is the picoseconds to wait, OSC, and the pin word.
`timescale 1ps / 1ps
module icarus;
  parameter EVENTS = 1;
  reg [47:0] events [0:EVENTS-1];
  reg [47:0] next;
  reg [13:0] pins;
  integer count, index;
  top top (.levels(pins[12:0]), .OSC(pins[13]));

  initial begin
    if (!$value$plusargs("count=%d", count)) count = EVENTS;
    $readmemh("events.hex", events);
    for (index = 0; index < count; index = index + 1) begin
      next = events[index];
      #(next[47:16]) pins = next[13:0];
    end
    #1 top.report;
  end
endmodule
