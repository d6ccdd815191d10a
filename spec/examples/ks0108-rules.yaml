format: 1

examples:
  rolled-by-start-line:
    source: $start-line
    script: |
      reset
      cmd c1
      expect no-finding=picture-rolled # The display is off.
      cmd 3f
      expect finding=picture-rolled
      cmd c0
      expect no-finding=picture-rolled

  narrow-writing-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 3f b8 40\ndata 55*31\ncmd b9 40\ndata 55*31\nexpect no-finding=uninitialised-ram/beside-glass"
  one-page-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 3f b8 40\ndata 55*32\nexpect no-finding=uninitialised-ram/beside-glass"
  one-row-without-glass:
    source: $ram-map
    script: "set glass-com=0..62\nreset\ncmd 3f\nexpect finding=rows-without-glass"
  any-ladder-drives-the-glass:
    source: $circuit
    script: "set v0=0.5 vout=10\nreset\ncmd 3f\nexpect no-finding=power-off"

  # What the chip remembers of its addresses must not matter to the other rules. So they are tripped after a wrap, with
  # the display on, and again on a chip that has been sent nothing.
  ranges-after-a-wrap:
    source: $dc; $clock-range
    script: |
      set vdd=4.4 v0=7 vout=7.9 temp=99 fosc=99k glass-v0=20
      reset
      select all
      cmd 3f c1 b8 7f
      data 00
      expect finding=voltage-range/vdd finding=voltage-range/vout finding=temperature-range finding=oscillator-range
      expect finding=picture-rolled finding=faint-picture
      cmd 3e
      expect finding=display-off
  low-vdd-fresh: { source: $dc, script: "set vdd=4.4\nexpect finding=voltage-range/vdd" }
  bus-faults-after-a-wrap:
    source: $pins; $busy
    script: |
      set fosc=500000
      reset
      cmd 3f b8 7f
      data 00
      expect shortest_busy=4000000
      pin CSB=0 RS=0 DB=3f
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect finding=busy/too-soon no-finding=busy/doubtful
      wait 4us
      pin E=1
      wait 500ns
      pin E=0
      expect finding=busy/doubtful
      wait 20us
      pin E=1
      wait 1us
      pin CSB=1
      expect finding=write-lost
  floating-rs-after-a-wrap:
    source: $pins
    script: "reset\ncmd 3f b8 7f\ndata 00\nwait 20us\npin CSB=0 RS=z\nwait 1us\npin E=1\nexpect finding=floating-input"
  floating-data-after-a-wrap:
    source: $pins
    script: |
      reset
      cmd 3f b8 7f
      data 00
      wait 20us
      pin CSB=0 DB=z
      wait 1us
      pin E=1
      wait 1us
      pin E=0
      expect finding=floating-input
  polling-after-a-wrap:
    source: $busy
    script: "reset\ncmd 3f b8 7f\ndata 00\nwait 5us\nstatus\nexpect polled=1"
  bus-faults-fresh:
    source: $pins; $busy
    script: |
      reset
      pin CSB=0 DB=3e
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect finding=busy/too-soon
      wait 20us
      pin E=1
      wait 1us
      pin CSB=1
      expect finding=write-lost
  polling-fresh: { source: $busy, script: "reset\nstatus\nexpect polled=1" }
  wrap-with-no-address:
    source: $addressing
    script: "reset\ndata 00\nexpect finding=address-never-set\ndata 00*63\nexpect wrapped=1\nread 2\nexpect finding=column-wrapped"
  unwritten-ram-with-no-address:
    source: $ram-map
    script: "reset\nselect all\ncmd 3f\nexpect finding=uninitialised-ram finding=warning"
  reading-on-after-a-wrap:
    source: $addressing
    script: "reset\ncmd b8 7e\nread 3\nexpect no-finding=column-wrapped\nread\nexpect finding=column-wrapped"
  wrap-with-the-display-on:
    source: $addressing
    script: "reset\ncmd 3f b8 7f\ndata 00 00\nexpect finding=column-wrapped"
