# The faults of parts/strobe-rules.yaml and parts/supply-rules.yaml, each beside the nearest case that is right.
format: 1

examples:
  strobes-together:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin /WR=0 /RD=0
      wait 1us
      pin /WR=1 /RD=1
      status
      cmd a4
      expect no-finding=strobe-conflict
      pin CSB=0 /WR=0 /RD=0
      expect finding=strobe-conflict
  floating-strobe-is-no-conflict:
    source: $bus-pins
    script: "bus 8080\nreset\npin /WR=0 /WR=z /RD=0 CSB=0\nexpect finding=floating-input no-finding=strobe-conflict"
  select-cuts-a-write-during-reset:
    source: Reset Circuit
    script: "bus 8080\npin RESETB=0 CSB=0 DB=b3 /WR=0\nwait 2us\npin CSB=1\nexpect no-finding=write-lost"
  select-cuts-a-write:
    source: $bus-pins
    script: |
      bus 8080
      reset
      pin CSB=0 RS=0 DB=b3 /WR=0
      wait 1us
      pin CSB=1 /WR=1
      wait 1us
      expect page=3 no-finding=write-lost
      pin CSB=0 DB=b4 /WR=0
      wait 1us
      pin CSB=1
      wait 1us
      pin /WR=1
      expect page=3 finding=write-lost
  bits-during-reset:
    source: Reset Circuit
    script: |
      pin RESETB=0 CSB=0
      wait 2us
      pin SCLK=1
      wait 2us
      pin CSB=1
      expect no-finding=partial-byte
  ladder-out-of-order-in-the-dark:
    source: $absolute-maximum
    script: "set v0=10 v1=8 v2=9 v3=2 v4=1\nexpect finding=bias-order no-finding=voltage-range"
  ladder-in-order-in-the-dark:
    source: $absolute-maximum
    script: "set v0=10 v1=9 v2=8 v3=2 v4=1\nreset\nexpect no-finding=error no-finding=supply-conflict"
  ladder-before-v0:
    source: $absolute-maximum
    script: "set v1=9 v2=8 v3=2 v4=1\nreset\nexpect no-finding=error"
  ladder-far-too-high:
    source: $absolute-maximum
    script: "set v4=17.1\nexpect finding=voltage-range"
  vout-fed-twice:
    source: $power-combinations
    script: "set vout=9\nreset"
    commands: { 2b: no-finding=supply-conflict, 2f: finding=supply-conflict }
  ladder-fed-twice:
    source: $power-combinations
    script: "set v3=1\nreset"
    commands: { 2e: no-finding=supply-conflict, 2f: finding=supply-conflict }
  v0-fed-twice:
    source: $power-combinations
    script: "set v0=9\nreset"
    commands: { "29": no-finding=supply-conflict, 2f: finding=supply-conflict }
  uneven-ladder:
    source: $ladder
    script: "set v0=10 v1=9 v2=8 v3=2.21 v4=1\nreset\ncmd ab af\ndata 00*4\nexpect finding=glass-dc"
  even-ladder:
    source: $ladder
    script: "set v0=10 v1=9 v2=8 v3=2.19 v4=1\nreset\ncmd ab af\ndata 00*4\nexpect no-finding=glass-dc"
  v4-above-v3: # The board gives all five levels, so it need not wait for the display.
    script: "set v0=9 v1=8 v2=7 v3=1 v4=1.01\nexpect finding=bias-order"
    commands: null
  written-rectangle:
    source: Display Data RAM
    script: |
      set v0=9
      reset
      cmd ab 29 af b0 10 00
      data 00*64
      cmd b1 10 00
      data 00*64
      expect finding=uninitialised-ram no-finding=warning
      data 00 00
      expect finding=uninitialised-ram finding=warning
