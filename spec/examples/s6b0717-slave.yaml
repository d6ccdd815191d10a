# The S6B0717 as a slave. A master with fewer lines shows that the slave follows M, and does not just count for itself.
format: 1

examples:
  slave-ladder:
    source: $two-chips; $ladder
    script: "set v0=12\nslave right\nreset\ncmd 29\nselect slave\nexpect V0=12 V1=10.5 V2=9 V3=3 V4=1.5"

  slave-follows-both-edges:
    source: $shared-signals
    script: |
      set DUTY=0
      slave below DUTY=1
      reset
      select slave
      wait 13ms
      expect M=1 line=2
      wait 12.143ms
      expect M=0 line=2

  slave-latches-the-first-line:
    source: $shared-signals
    script: |
      set DUTY=0 v0=9
      slave below DUTY=1
      reset
      select both
      cmd 29 af
      data 01
      cmd b4 00
      data 00 # Row 34, which the slave has begun when the master starts a frame.
      select slave
      expect panel[0][0]=1 panel[1][0]=0

  slave-on-an-external-clock:
    source: $shared-signals
    script: "set CLS=0 fcl=5k\nslave right\nreset\nwait 12.1ms\nexpect M=1 line=5\nselect slave\nexpect M=1 line=5"
