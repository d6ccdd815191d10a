# The S6B0717 switches off the display, then VR, then VF after 50 ms, and then VC after 1 ms.
format: 1

examples:
  power-off-flow:
    source: Figure 34
    script: |
      cmd 2c 2e
      wait 1ms
      cmd 2f af 2f ae 2d
      wait 50ms
      cmd 2c
      wait 1ms
      cmd 28
      expect no-finding=power-sequence
  power-off-with-the-display-on:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f af\nexpect no-finding=power-sequence\ncmd 2d\nexpect finding=power-sequence"
  converter-off-with-the-display-on:
    source: Figure 34
    script: "cmd 2c af\nexpect no-finding=power-sequence\ncmd 28\nexpect finding=power-sequence"
  power-off-at-once:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f\nexpect no-finding=power-sequence\ncmd 28\nexpect finding=power-sequence"
  follower-off-first:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f\nexpect no-finding=power-sequence\ncmd 2e\nexpect finding=power-sequence"
  converter-off-first:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f\nexpect no-finding=power-sequence\ncmd 2b\nexpect finding=power-sequence"
  regulator-and-follower-off-together:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f\nexpect no-finding=power-sequence\ncmd 2c\nexpect finding=power-sequence"
  regulator-and-converter-off-together:
    source: Figure 34
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f\nexpect no-finding=power-sequence\ncmd 29\nexpect finding=power-sequence"
  converter-off-before-the-follower:
    source: Figure 34
    script: "cmd 2c 2d\nexpect no-finding=power-sequence\ncmd 29\nexpect finding=power-sequence"
  converter-and-follower-off-together:
    source: Figure 34
    script: "cmd 2c 2d\nexpect no-finding=power-sequence\ncmd 28\nexpect finding=power-sequence"
  converter-off-before-the-regulator:
    source: Figure 34
    script: "cmd 2c 2e\nexpect no-finding=power-sequence\ncmd 2a\nexpect finding=power-sequence"

  power-off-in-power-save:
    source: Figure 30
    script: "cmd 2c 2e\nwait 1ms\ncmd 2f a5 28\nexpect no-finding=power-sequence"
  power-off-with-no-converter: { source: $power-combinations, script: "cmd 2b af 28\nexpect no-finding=power-sequence" }
  power-off-on-a-slave: { source: Table 5, script: "set MS=0\ncmd 2c af 28\nexpect no-finding=power-sequence" }
  first-stage-off-needs-no-wait: { source: Figure 34, script: "cmd 2c 28\nexpect no-finding=power-sequence" }
  regulator-off-needs-no-wait: { source: Figure 34, script: "cmd 2c 2e 2c 2e 2c\nexpect no-finding=power-sequence" }

  follower-off-after-exactly-50-ms:
    source: Figure 34
    script: |
      bus 8080
      cmd 2c 2e
      wait 1ms
      cmd 2f
      pin CSB=0 RS=0 DB=2d /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=2c /WR=0
      wait 49.999ms
      pin /WR=1
      expect no-finding=power-sequence follower=0
  follower-off-too-soon:
    source: Figure 34
    script: |
      bus 8080
      cmd 2c 2e
      wait 1ms
      cmd 2f
      pin CSB=0 RS=0 DB=2d /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=2c /WR=0
      wait 49.998999ms
      pin /WR=1
      expect finding=power-sequence
  converter-off-after-exactly-1-ms:
    source: Figure 34
    script: |
      bus 8080
      cmd 2c 2e
      pin CSB=0 RS=0 DB=2c /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=28 /WR=0
      wait 999us
      pin /WR=1
      expect no-finding=power-sequence converter=0
  converter-off-too-soon:
    source: Figure 34
    script: |
      bus 8080
      cmd 2c 2e
      wait 1ms
      pin CSB=0 RS=0 DB=2c /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=28 /WR=0
      wait 998.999us
      pin /WR=1
      expect finding=power-sequence
