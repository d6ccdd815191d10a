# The rules of the chips of parts/cog-132.yaml. Each trips with as little switched on as it needs, and is missed by one
# term at a time.
format: 1

examples:
  nothing-but-display-on:
    source: Power Control; Power Save
    script: "reset\nexpect no-finding=power-off"
    commands:
      af: frameHz=76±1.5 finding=power-off no-finding=display-off no-finding=blank-picture # 75 or 77 Hz
      ae a5: frameHz=0 finding=display-off no-finding=power-off

  one-blank-pixel:
    source: Display Data RAM
    script: |
      set glass-seg=0 glass-com=0
      reset
      cmd 2f af
      expect finding=uninitialised-ram
      data 00
      expect finding=blank-picture no-finding=uninitialised-ram
    commands:
      ae: no-finding=blank-picture
      af 28: no-finding=blank-picture

  half-known-and-black:
    source: Display Data RAM
    script: "set glass-seg=0,1 glass-com=0..7\nreset\ncmd 2f af\ndata ff"
    commands:
      a6: finding=black-picture
      "41": no-finding=black-picture # Row 8 was never written.

  written-rectangle:
    source: Display Data RAM
    script: |
      reset
      cmd 24 2f af
      data 0f*31
      cmd b1 10 00
      data 0f*31
      expect finding=uninitialised-ram finding=warning no-finding=note # 31 x 16
      data 0f
      cmd b0 11 0f
      data 0f
      expect finding=uninitialised-ram no-finding=warning # 32 x 16
      data 0f
      expect finding=uninitialised-ram finding=warning no-finding=note # It is no rectangle now.

  low-rectangle:
    source: Display Data RAM
    script: "reset\ncmd 24 2f af\ndata 0f*32\nexpect finding=uninitialised-ram finding=warning no-finding=note"

  all-but-one-icon:
    source: Display Data RAM
    script: "reset\ncmd 2f af\n\
      data 0f*132\ncmd b1 10 00\ndata 0f*132\ncmd b2 10 00\ndata 0f*132\ncmd b3 10 00\ndata 0f*132\n\
      cmd b4 10 00\ndata 0f*132\ncmd b5 10 00\ndata 0f*132\ncmd b6 10 00\ndata 0f*132\ncmd b7 10 00\ndata 0f*132\n\
      cmd b8 10 00\ndata 00*131\nexpect finding=uninitialised-ram\ndata 00\nexpect no-finding=uninitialised-ram"

  # The reset values give 8.5 V. At 1/65 duty and 1/9 bias the mean squares of on and off pixels are as 145 to 113, so a
  # shade is a quarter out when V0 is 2.8% under the glass's voltage, or 3.5% over it.
  nearly-faint: { source: $vref, script: "set glass-v0=8.73\nreset\ncmd 2f af\nexpect no-finding=faint-picture" }
  just-faint: { source: $vref, script: "set glass-v0=8.76\nreset\ncmd 2f af\nexpect finding=faint-picture no-finding=dark-picture" }
  nearly-dark: { source: $vref, script: "set glass-v0=8.23\nreset\ncmd 2f af\nexpect no-finding=dark-picture" }
  just-dark: { source: $vref, script: "set glass-v0=8.2\nreset\ncmd 2f af\nexpect finding=dark-picture no-finding=faint-picture" }

  glass-fits: { source: $com-map, script: "set glass-com=0..63\ncmd af\nexpect no-finding=rows-without-glass no-finding=glass-not-scanned" }
  glass-too-short: { source: $com-map, script: "set glass-com=0..62\ncmd af\nexpect finding=rows-without-glass" }

  strobes-together:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin /WR=0 /RD=0
      wait 1us
      pin /WR=1 /RD=1
      status
      cmd e3
      expect no-finding=strobe-conflict
      pin CSB=0 /WR=0 /RD=0
      expect finding=strobe-conflict adc=0 bias_code=0 entire=0 reverse=0 display_on=0 shl=0 modify_read=0
      expect converter=0 regulator=0 follower=0
  floating-strobe-is-no-conflict:
    source: $bus-pins
    script: "bus 8080\nreset\npin /WR=0 /WR=z /RD=0 CSB=0\nexpect finding=floating-input no-finding=strobe-conflict"

  select-cuts-a-write:
    source: $bus-pins
    script: |
      bus 8080
      pin RESETB=0 CSB=0 DB=b4 /WR=0 CSB=1
      reset
      pin /WR=1
      cmd b3
      expect no-finding=write-lost
      pin CSB=0 DB=b4 /WR=0
      wait 1us
      pin CSB=1
      expect page=3 finding=write-lost
  select-cuts-a-6800-write:
    source: $bus-pins
    script: |
      bus 6800
      pin RESETB=0 CSB=0 E=1 CSB=1
      reset
      pin E=0
      cmd b2
      pin RW=1 DB=z CSB=0 E=1 CSB=1 # A read may be cut short.
      wait 1us
      expect no-finding=write-lost
      pin RW=0 CSB=0 DB=b3
      wait 1us
      pin CSB=1
      expect page=2 finding=write-lost
  rw-rises-inside-a-write:
    source: Parallel Interface
    script: "bus 6800\nreset\npin DB=af CSB=0 E=1\nwait 1us\npin RW=1\nwait 1us\npin E=0\nexpect display_on=0"

  reset-drops-serial-bits:
    source: Reset Circuit
    script: |
      pin CSB=0 SID=1 SCLK=1 SCLK=0
      wait 1us
      pin RESETB=0
      expect shift=0 bit_count=0
      pin SCLK=1 SCLK=0 CSB=1
      expect no-finding=partial-byte
  reset-restarts-the-scan:
    source: Reset Circuit
    script: |
      reset
      cmd 45 af
      wait 14ms
      expect FR=1 M=1 frame_start_line=5
      pin RESETB=0
      expect FR=0 M=0 CL=0 line=0 row=0
