# Why a picture of one bit a pixel is blank or black. The board gives the levels, so no rule can lean on the follower.
# ab starts the S6B0756's oscillator, and the other chips ignore it.
format: 1

examples:
  display-on-and-nothing-else:
    source: $power-combinations
    script: "reset\ncmd ab af\nexpect finding=power-off no-finding=blank-picture no-finding=oscillator-off"
  v0-without-v1: { source: $power-combinations, script: "set v0=9\ncmd ab af\nexpect finding=power-off" }
  lowest-levels: { source: $power-combinations, script: "set v0=0.5 v1=0.4\ncmd ab af\nexpect no-finding=power-off" }

  blank-then-black:
    source: Display Data RAM; Reverse Display ON / OFF
    script: "set v0=10 v1=9 v2=8 v3=2 v4=1 glass-seg=0,1 glass-com=0..7\nreset\ncmd ab\ndata 00 00"
    commands:
      ae: no-finding=blank-picture
      af: finding=blank-picture no-finding=black-picture
      a7: finding=black-picture no-finding=blank-picture

  black-on-half-the-glass:
    source: Display Data RAM
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1 glass-seg=0,1 glass-com=0..7
      reset
      cmd ab af
      data ff
      expect finding=black-picture
      data fe
      expect no-finding=black-picture
  black-on-under-half-the-glass:
    source: Display Data RAM
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1 glass-seg=0..2 glass-com=0..7
      reset
      cmd ab af
      data ff
      expect no-finding=black-picture

  single-unwritten-pixel:
    source: Display Data RAM
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1 glass-seg=0 glass-com=0
      reset
      cmd ab af
      expect finding=uninitialised-ram
      data 00
      expect no-finding=uninitialised-ram

  smallest-rectangle:
    source: Display Data RAM
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1
      reset
      cmd ab af
      data 0f*31
      cmd b1 10 00
      data 0f*31
      expect finding=uninitialised-ram finding=warning no-finding=note # 31 x 16
      data 0f
      cmd b0 11 0f
      data 0f
      expect finding=uninitialised-ram no-finding=warning # 32 x 16
  too-low-a-rectangle:
    source: Display Data RAM
    script: |
      set v0=10 v1=9 v2=8 v3=2 v4=1
      reset
      cmd ab af
      data 0f*32
      expect finding=uninitialised-ram finding=warning no-finding=note

  no-contrast-on-the-right-glass:
    source: $ladder
    script: "set v0=10 v1=10 v2=10 v3=0 v4=0 glass-v0=10\nreset\ncmd ab af\nexpect no-finding=faint-picture"
