# A second chip that takes its clock, polarity, blanking and drive levels from the first.
# A chip adds the straps MS and CLS, and the pins CL, M and DISP.
# With another name for DISP it sets `showing` and `cascade.pins` too.
format: 1

wires:
  supplies_run:
    is: MS and not power_save
    source: $master-pins
    reading: A slave's supplies are off whatever Power Control says. It takes V0..V4 from the master.
  showing: { is: display_on and DISP }

scan:
  follow-master:
    source: $shared-signals
    on: [rise M, fall M]
    reading: The datasheet does not say how a slave finds the first line. M changes once a frame, so it restarts there.
    do:
      - if not MS: line <= 0

cascade:
  source: $master-pins; $two-chips
  slave: { MS: 0 }
  pins: [CL, M, DISP]
  levels: { v0: V0, v1: V1, v2: V2, v3: V3, v4: V4 }

rules:
  oscillator-off: { fix: "Tie MS and CLS high, or clock CL from a master or with the setting fcl." }
