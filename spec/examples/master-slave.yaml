# What a slave takes from its master, on any chip that is built on parts/master-slave.yaml.
format: 1

examples:
  slave-straps:
    source: $master-pins
    script: "slave right\nexpect MS=1\nselect slave\nexpect MS=0"

  slave-shares-the-levels:
    source: $two-chips
    script: |
      set vout=10.5
      slave right vout=0
      reset
      cmd 2b 24 81 3f
      select slave
      cmd 2f 20 # Its own supplies stay off.
      expect VOUT=0 V0=10.5
      select master
      cmd a5
      select slave
      expect V0=0 V1=0 V2=0 V3=0 V4=0 power_save=0

  slave-keeps-in-step:
    source: $shared-signals
    script: |
      slave right
      reset
      select slave
      wait 1.1ms
      expect M=0 line=5
      select master
      expect M=0 line=5

  slave-stops-with-its-master:
    source: $shared-signals; Power Save
    script: |
      slave right
      reset
      cmd a5
      select slave
      cmd af
      wait 1ms
      expect line=0 frameHz=0
      select master
      cmd ad 03 # In standby the oscillator runs.
      wait 1.1ms
      select slave
      expect line=5

  slave-has-its-own-registers:
    source: $two-chips
    script: |
      slave right
      reset
      cmd b1
      data 11
      select slave
      cmd b2 a7
      data 22
      expect page=2 reverse=1 ram[2][0]=0x22 ram[1][0]=null
      select master
      expect page=1 reverse=0 ram[1][0]=0x11 ram[2][0]=null
