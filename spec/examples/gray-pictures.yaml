# Why a four-gray picture is blank, faint or black. Each rule trips with as little switched on as it needs, and is then
# missed by one term at a time. The board gives the levels, so that no rule can lean on the follower.
format: 1

examples:
  nothing-but-display-on:
    source: Oscillator; $power-combinations
    script: reset
    commands:
      af: finding=oscillator-off finding=power-off no-finding=slow-frame no-finding=blank-picture
      a9: no-finding=oscillator-off no-finding=power-off
      ae: finding=display-off
  least-levels:
    source: $power-combinations
    script: "set v0=0.5 v1=0.4\nreset\ncmd af\nexpect no-finding=power-off"

  blank-by-each-cause:
    source: Display Data RAM
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2 fosc=200\nreset\ncmd 48 10\ndata 00 00"
    commands:
      af: no-finding=blank-picture
      ab: frameHz=0.694 finding=blank-picture finding=slow-frame no-finding=faint-palette no-finding=black-picture
      ae: no-finding=blank-picture
      af a7: finding=palette-above-pwm no-finding=blank-picture
      "93": no-finding=blank-picture no-finding=palette-above-pwm

  reset-palette:
    source: Gray Scale Tables
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2\nreset\ncmd 48 10 ab\ndata ff ff"
    commands:
      ae: no-finding=palette-above-pwm
      af: finding=palette-above-pwm

  faintest-palette:
    source: Gray Scale Tables
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2\nreset\ncmd 48 10 ab 93 af\ndata ff ff"
    commands:
      8e 44 8f 55: panel[0][0]=0.3 no-finding=faint-palette # 18 / 60
      8f 54: finding=faint-palette

  half-known-and-black:
    source: Display Data RAM
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2 glass-seg=0,1 glass-com=0..7\nreset\ncmd 48 10 ab 93 af\ndata ff ff"
    commands:
      a6: finding=black-picture
      40 01: no-finding=black-picture # Row 8 was never written.

  two-grays-are-not-black:
    source: Gray Scale Tables
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2 glass-seg=0 glass-com=0..7\nreset\ncmd 48 10 ab 93 af\ndata ff 0f"
    commands: { a6: finding=black-picture, 8c ee: no-finding=black-picture }

  one-pixel-unwritten:
    source: Display Data RAM
    script: |
      bus 8080
      set v0=10 v1=8 v2=6 v3=4 v4=2 glass-seg=0 glass-com=0
      reset
      cmd 48 10 ab af
      read
      data 00 # The low bit of the gray level.
      expect finding=uninitialised-ram
      cmd 00
      data 00
      expect no-finding=uninitialised-ram

  least-rectangle:
    source: Display Data RAM
    script: |
      set v0=10 v1=8 v2=6 v3=4 v4=2
      reset
      cmd 48 10 ab 93 af
      data 0f*62
      cmd b1 10 00
      data 0f*62
      expect finding=uninitialised-ram finding=warning no-finding=note # 31 x 16
      data 0f 0f
      cmd b0 11 0f
      data 0f 0f
      expect finding=uninitialised-ram no-finding=warning # 32 x 16
      cmd 40 01
      expect finding=uninitialised-ram finding=warning no-finding=uninitialised-ram/beside-glass # 32 x 15

  one-icon-unwritten:
    source: Display Data RAM
    script: |
      set v0=10 v1=8 v2=6 v3=4 v4=2
      set column-end=lock # It drops the bytes that a narrower chip has no room for.
      reset
      cmd 48 10 ab af
      data 00*256
      cmd b1 10 00
      data 00*256
      cmd a3 10 01
      data 00*254
      expect finding=uninitialised-ram
      cmd a2
      expect no-finding=uninitialised-ram

  glass-rows-in-the-dark:
    source: Set Partial Display Duty Ratio
    script: "set glass-com=0..16\nreset\ncmd ab"
    commands:
      48 10: finding=glass-not-scanned
      48 12: finding=rows-without-glass

  no-contrast-at-the-right-v0:
    source: $ladder
    script: "set v0=10 v1=10 v2=10 v3=0 v4=0 glass-v0=10\nreset\ncmd 48 10 ab af\nexpect no-finding=faint-picture"

  # The best bias for N lines is 1 / (sqrt(N) + 1). It gives an on/off ratio of sqrt((sqrt(N) + 1) / (sqrt(N) - 1)).
  best-bias:
    source: $ladder
    script: "set v0=10\nreset\ncmd 48 40\nexpect best_on_off_ratio=1.133893±0.000001"
  weak-bias-unused:
    source: $ladder
    script: "set v0=10\nreset\ncmd 50"
    commands:
      ae 29: no-finding=weak-bias
      28 af: no-finding=weak-bias
      "29": finding=weak-bias

  every-frame-is-compared:
    source: Gray Scale Tables
    script: reset
    commands:
      88 99 89 99 8a 99 8b 99 8c 99 8d 99 8e 99 8f 99: levels_varying=0
      88 19 89 19 8a 19 8b 19: levels_varying=3 # The second frame differs.
      88 99 89 99 8c 19 8d 19: levels_varying=6
      8a 99 8b 99 8e 19 8f 19: levels_varying=12
      88 99 8c 99 8e 99 89 19 8b 19: levels_varying=15 # The fourth does.
      "94": levels_varying=0
      89 98 8b 98 8d 98 8f 98: levels_varying=15 # The third does.
