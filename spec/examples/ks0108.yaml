# What the modules share. CSB stands for the first chip's select, and is 0 when it selects.
# Findings add up, so a script that tries a rule stays just inside it first, and breaks it last.
format: 1

examples:
  instruction-table:
    source: $instructions
    script: reset
    commands:
      3f: display_on=1
      3e: display_on=0
      7f: column=63
      "45": column=5
      bf: page=7
      ba: page=2
      ff: start_line=63
      c9: start_line=9 no-finding=unknown-instruction no-finding=busy no-finding=no-reset
      b3: page=2 finding=unknown-instruction

  reset-state:
    source: $reset
    script: |
      reset
      cmd 3f c9 ba 45
      data 5a
      reset
      expect display_on=0 start_line=0 page=2 column=6 ram[2][5]=0x5a no-finding=address-never-set
  reset-acts-at-once:
    source: $reset
    script: "reset\ncmd 3f c9\npin RSTB=0\nexpect display_on=0 start_line=0"
  reset-counts-when-it-ends:
    source: $reset
    script: "pin RSTB=0\nwait 1us\nexpect reset_seen=0\npin RSTB=1\nexpect reset_seen=1"
  no-reset: { source: $reset, script: "cmd 3f\nexpect display_on=1 finding=no-reset" }
  write-during-reset: { source: $reset, script: "pin RSTB=0\ncmd 3f\nexpect display_on=0 finding=busy" }
  page-never-set: { source: $reset, script: "reset\ncmd 40 3f c1\nstatus\ndata 00\nexpect finding=address-never-set" }
  y-never-set: { source: $reset, script: "reset\ncmd b8 3f c1\nstatus\ndata 00\nexpect finding=address-never-set" }

  status:
    source: $status
    script: |
      pin RSTB=0
      status
      expect read=0x30
      pin RSTB=1
      status
      expect read=0x20
      cmd 3f
      status
      expect read=0x80
      wait 5us
      status
      expect read=null
      wait 10us
      status
      expect read=0x00 no-finding=busy

  reading-ram:
    source: $busy; $output-register
    script: |
      reset
      cmd b9 44
      data 11 22
      cmd 44
      read # The dummy read.
      expect read=null column=5
      read
      expect read=0x11 column=6
      status
      read
      expect read=0x22 column=7
      read
      expect read=null no-finding=error no-finding=warning

  # At 500 kHz a cycle of CLK1 is 4 µs.
  busy-for-one-cycle:
    source: $busy
    script: |
      set fosc=500000
      reset
      pin CSB=0 DB=b9
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      wait 3499ns
      pin E=1 DB=ba
      wait 500ns
      pin E=0
      expect page=1 finding=busy finding=error
  doubtful-after-one-cycle:
    source: $busy
    script: |
      set fosc=500000
      reset
      pin CSB=0 DB=b9
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      wait 3500ns
      pin E=1 DB=ba
      wait 500ns
      pin E=0
      expect page=2 finding=busy no-finding=error
  ready-after-three-cycles:
    source: $busy
    script: |
      set fosc=500000
      reset
      pin CSB=0 DB=b9
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      wait 11500ns
      pin E=1 DB=ba
      wait 500ns
      pin E=0
      expect page=2 no-finding=busy
      wait 11499ns
      pin E=1 DB=bb
      wait 500ns
      pin E=0
      expect page=3 finding=busy no-finding=error
  polling-host:
    source: $busy
    script: |
      reset
      cmd b9
      wait 5us
      status
      pin CSB=0 RW=0 DB=ba
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect page=2 no-finding=busy

  # With no fosc given, the shortest busy time is two cycles of 585 kHz, and the longest six of 430 kHz.
  busy-at-the-default-rate:
    source: $busy; $clock-range
    script: expect shortest_busy=3418803 longest_busy=13953488
  polling-too-early-is-no-excuse:
    source: $busy
    script: |
      reset
      cmd b9
      status
      wait 5us
      pin CSB=0 RW=0 DB=ba
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect page=2 finding=busy no-finding=error
  one-poll-excuses-one-access:
    source: $busy
    script: |
      reset
      status
      cmd b9
      wait 5us
      pin CSB=0 DB=ba
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect page=2 finding=busy no-finding=error
  read-while-busy:
    source: $busy
    script: |
      reset
      cmd b8 40
      data 11 22
      cmd 40
      read
      pin CSB=0
      wait 1us
      pin E=1
      wait 500ns
      pin E=0
      expect read=null column=1 finding=busy finding=error
  read-during-reset:
    source: $reset
    script: "reset\ncmd b8 40\ndata 11\ncmd 40\nread\npin RSTB=0\nread\nexpect read=null column=1 finding=busy"
  no-reset-is-said-once: { source: $reset, script: "expect reset_seen=0\ncmd 3f\nexpect reset_seen=1" }
  address-set-in-either-order:
    source: $addressing
    script: "reset\ncmd 3f 40 b8\ndata 00\nexpect no-finding=address-never-set"
  y-set-after-a-wrap:
    source: $addressing
    script: "reset\ncmd 3f b8 7f\ndata 00\ncmd 40\ndata 00\nexpect no-finding=column-wrapped"

  select-cuts-a-write:
    source: $pins
    script: |
      reset
      pin CSB=0 DB=bb
      wait 1us
      pin E=1
      wait 20us
      pin E=0
      wait 1us
      expect page=3 no-finding=write-lost
      pin E=1 DB=bc
      wait 20us
      pin CSB=1
      wait 1us
      pin E=0
      expect page=3 finding=write-lost
  select-cuts-a-read:
    source: $pins
    script: "reset\npin CSB=0 RW=1\nwait 1us\npin E=1\nwait 1us\npin CSB=1\nexpect no-finding=write-lost reading=0"
  select-cuts-a-write-in-reset:
    source: $pins
    script: "pin RSTB=0 CSB=0 DB=bb\nwait 1us\npin E=1\nwait 1us\npin CSB=1\nexpect no-finding=write-lost"
  floating-rs:
    source: $pins
    script: "reset\ncmd 3f\npin CSB=0 RS=z\nwait 1us\nexpect no-finding=floating-input\npin E=1\nexpect finding=floating-input"
  floating-rw:
    source: $pins
    script: "pin CSB=0 RW=z\nwait 1us\nexpect no-finding=floating-input\npin E=1\nexpect finding=floating-input"
  floating-select:
    source: $pins
    script: "pin CSB=z\nwait 1us\nexpect no-finding=floating-input\npin E=1\nexpect finding=floating-input"
  floating-data:
    source: $pins
    script: "reset\npin CSB=0 DB=z\nwait 1us\npin E=1\nwait 1us\nexpect no-finding=floating-input\npin E=0\nexpect finding=floating-input"
  floating-enable:
    source: $pins
    script: "pin E=z\nwait 1us\nexpect no-finding=floating-input\npin CSB=0\nexpect finding=floating-input"

  y-wraps:
    source: $addressing
    script: |
      reset
      cmd b8 40
      data 00*64
      cmd b9
      data 11 00*62 22
      expect ram[1][0]=0x11 ram[1][63]=0x22 column=0 no-finding=column-wrapped
      data 33
      expect ram[1][0]=0x33 page=1 finding=column-wrapped
  only-an-address-ends-a-wrap:
    source: $addressing
    script: "reset\ncmd b8 7f\ndata 00\ncmd 3f c1\nstatus\nreset\ndata 00\nexpect finding=column-wrapped no-finding=address-never-set"
  reading-the-last-byte:
    source: $addressing
    script: |
      reset
      cmd b8 7f
      data 5a
      cmd 7f
      read 2
      expect read=0x5a no-finding=column-wrapped
      read
      expect finding=column-wrapped
  reading-on-at-a-new-address:
    source: $addressing
    script: |
      reset
      cmd b8 7f
      read 2
      cmd 40
      read 3
      expect column=3 no-finding=column-wrapped

  picture:
    source: $start-line; $on-off; $clock
    script: "reset\ncmd b8 40\ndata 01\ncmd bf 7f\ndata 80"
    commands:
      3f: panel[0][0]=1 panel[1][0]=0 panel[63][63]=1 frameHz=70±0.02 finding=uninitialised-ram
      c1: panel[63][0]=1 panel[0][0]=0 panel[62][63]=1
      3e: panel[63][0]=0 finding=display-off
  mirrored-by-straps:
    source: $ram-map; S6B0107 p. 9, Table 1
    script: "set ADC=0 SHL=0\nreset\ncmd 3f b8 40\ndata 01 02\nwait 500us\nexpect no-finding=busy panel[63][63]=1 panel[62][63]=0 panel[63][62]=0 panel[62][62]=1"
  mirrored-and-scrolled:
    source: $start-line; S6B0107 p. 9, Table 1
    script: "set SHL=0\nreset\ncmd 3f c1 b8 40\ndata 02\nexpect panel[63][0]=1 panel[62][0]=0"
  blank-and-black:
    source: $ram-map
    script: |
      set glass-com=0..7
      reset
      select all
      cmd 3f b8 40
      data 00*64
      expect finding=blank-picture finding=rows-without-glass no-finding=black-picture no-finding=uninitialised-ram
      cmd 40
      data ff*64
      expect finding=black-picture no-finding=blank-picture no-finding=display-off no-finding=power-off
  half-the-pages:
    source: $ram-map
    script: |
      reset
      select all
      cmd 3f b8 40
      data 55*64
      cmd b9
      data 55*64
      expect finding=uninitialised-ram no-finding=warning no-finding=rows-without-glass

  narrow-rectangle:
    source: $ram-map
    script: "reset\nselect all\ncmd 3f b8 40\ndata 55*31\ncmd b9 40\ndata 55*31\nexpect finding=uninitialised-ram finding=warning"
  least-rectangle:
    source: $ram-map
    script: |
      reset
      select all
      cmd 3f b8 40
      data 55*32
      expect finding=uninitialised-ram finding=warning
      cmd b9 40
      data 55*32
      expect finding=uninitialised-ram no-finding=warning
  whole-glass:
    source: $ram-map
    script: |
      reset
      select all
      cmd 3f b8 40
      data ff*64
      expect no-finding=black-picture
      cmd b9
      data ff*64
      cmd ba
      data ff*64
      cmd bb
      data ff*64
      expect finding=black-picture
      cmd bc
      data 55*64
      cmd bd
      data 55*64
      cmd be
      data 55*64
      cmd bf
      data 55*64
      expect no-finding=uninitialised-ram no-finding=black-picture no-finding=note no-finding=warning no-finding=error
  blank-because-off: { source: $on-off, script: "reset\nexpect finding=display-off no-finding=blank-picture" }

  ladder: { source: $ladder, script: "set v0=9 vout=15\nexpect VOUT=15 V0=9 V1=8 V2=7 V3=2 V4=1 no-finding=bias-order" }
  ladder-below-vee: { source: $absolute-maximum, script: "set v0=10.01 vout=10\nexpect finding=bias-order" }
  trimmer-at-vdd: { source: $circuit, script: "set v0=0 vout=10\nreset\nexpect no-finding=power-off\ncmd 3f\nexpect finding=power-off" }
  blank-because-unpowered:
    source: $circuit
    script: "set v0=0 vout=10 glass-seg=0 glass-com=0\nreset\ncmd 3f b8 40\ndata 00\nexpect finding=power-off no-finding=blank-picture"
  nearly-right-contrast: { source: $circuit, script: "set glass-v0=10.28\ncmd 3f\nexpect no-finding=faint-picture" }
  right-contrast: { source: $circuit, script: "set glass-v0=10\ncmd 3f\nexpect no-finding=faint-picture no-finding=dark-picture" }
  just-faint: { source: $circuit, script: "set glass-v0=10.3\ncmd 3f\nexpect finding=faint-picture" }
  just-not-dark: { source: $circuit, script: "set glass-v0=9.68\ncmd 3f\nexpect no-finding=dark-picture" }
  just-dark: { source: $circuit, script: "set glass-v0=9.64\ncmd 3f\nexpect finding=dark-picture" }
  faint: { source: $circuit, script: "set glass-v0=11\ncmd 3f\nexpect finding=faint-picture" }
  dark: { source: $circuit, script: "set glass-v0=9\ncmd 3f\nexpect finding=dark-picture" }

  lowest-ratings:
    source: $dc; $clock-range
    script: |
      set vdd=4.5 v0=8 vout=8 temp=-30 fosc=100000
      expect no-finding=voltage-range no-finding=temperature-range no-finding=oscillator-range no-finding=error
  highest-ratings:
    source: $dc; $clock-range
    script: "set vdd=5.5 vout=17 temp=85 fosc=600000\nexpect no-finding=warning no-finding=error"
  vdd-low: { source: $dc, script: "set vdd=4.49\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=5.51\nexpect finding=voltage-range" }
  supply-low: { source: $dc, script: "set v0=7 vout=7.99\nexpect finding=voltage-range finding=warning" }
  supply-not-given: { source: $dc, script: "set v0=7\nexpect finding=voltage-range no-finding=warning" }
  supply-high: { source: $dc, script: "set vout=17.01\nexpect finding=voltage-range" }
  absolute-vdd: { source: $absolute-maximum, script: "set vdd=7\nexpect finding=voltage-range no-finding=error" }
  absolute-lcd-supply: { source: $absolute-maximum, script: "set vout=19\nexpect finding=voltage-range no-finding=error" }
  vdd-far-too-high: { source: $absolute-maximum, script: "set vdd=7.01\nexpect finding=error no-finding=warning" }
  supply-far-too-high: { source: $absolute-maximum, script: "set vout=19.01\nexpect finding=error no-finding=warning" }
  too-cold: { source: $absolute-maximum, script: "set temp=-31\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=86\nexpect finding=temperature-range" }
  oscillator-slow: { source: $clock-range, script: "set fosc=99999\nexpect finding=oscillator-range" }
  oscillator-fast: { source: $clock-range, script: "set fosc=600001\nexpect finding=oscillator-range" }

  usual-board: { source: $circuit; $clock, script: expect ADC=1 SHL=1 vdd=5 temp=25 fosc=430000 V0=10 VOUT=10 RSTB=1 E=0 }
  bus-limits:
    source: $bus-timing
    buses: ["6800"]
    vdd: [4.5, 5.5]
    limits:
      address-setup: tASU=140
      address-hold: tAH=10
      write-cycle: tC=1000
      read-cycle: tC=1000
      write-pulse: tWH=450
      write-gap: tWL=450
      read-pulse: tWH=450
      read-gap: tWL=450
      data-setup: tDSU=200
      data-hold: tDHW=10
      access: tD=320
      output-hold: tDHR=20
      output-disable: tDHR=20
  reset-limit: { source: "S6B0108 p. 18, Table 2", vdd: [4.5, 5.5], limits: { reset-pulse: tRS=1000 } }

  # Each of these rules is tripped before and after the display is on and an address is set, so that neither can silence it.
  ladder-above-supply-fresh:
    source: $circuit
    script: "set v0=12 vout=10 fosc=99k\nreset\nexpect finding=bias-order finding=oscillator-range"
  ratings-fresh:
    source: $circuit
    script: "set vout=19.1 vdd=7.1 temp=99\nreset\nexpect finding=voltage-range/lcd-absolute finding=voltage-range/vdd-absolute finding=temperature-range"
  low-supply-fresh:
    source: $circuit
    script: "set v0=7.9\nreset\nexpect finding=voltage-range/vout"
  ladder-above-supply-set-up:
    source: $circuit
    script: "set v0=12 vout=10 fosc=99k\nreset\nselect all\ncmd 3f b8 40\nexpect finding=bias-order finding=oscillator-range"
  ratings-set-up:
    source: $circuit
    script: "set vout=19.1 vdd=7.1 temp=99\nreset\nselect all\ncmd 3f b8 40\nexpect finding=voltage-range/lcd-absolute finding=voltage-range/vdd-absolute finding=temperature-range"
  low-supply-set-up:
    source: $circuit
    script: "set v0=7.9\nreset\nselect all\ncmd 3f b8 40\nexpect finding=voltage-range/vout"
  supply-past-its-maximum:
    source: $circuit
    script: "set vout=19.1\nexpect no-finding=voltage-range/vout"
  picture-rules-with-no-address:
    source: $ram-map
    script: "set glass-seg=0 glass-com=0..7 glass-v0=20\nreset\nselect all\ncmd 3f\ndata 00\nexpect finding=blank-picture finding=rows-without-glass finding=faint-picture"
  black-and-dark-with-no-address:
    source: $ram-map
    script: "set glass-seg=0 glass-com=0..7 glass-v0=5\nreset\nselect all\ncmd 3f\ndata ff\nexpect finding=black-picture finding=dark-picture"
  one-unwritten-pixel:
    source: $ram-map
    script: "set glass-seg=0 glass-com=0..8\nreset\nselect all\ncmd 3f b8 40\ndata 01\nexpect finding=uninitialised-ram"
