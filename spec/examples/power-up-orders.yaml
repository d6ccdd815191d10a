# The ways into a state with the converter on that staged-power-up.yaml leaves out, and its 1 ms to the nanosecond.
format: 1

examples:
  all-at-once: { source: $set-up-flow, script: "wait 1ms\ncmd 2f\nexpect finding=power-sequence" }
  regulator-before-converter:
    source: $set-up-flow
    script: "cmd 2a\nwait 1ms\nexpect no-finding=power-sequence\ncmd 2e\nexpect finding=power-sequence"
  follower-before-converter:
    source: $set-up-flow
    script: "cmd 29\nwait 1ms\nexpect no-finding=power-sequence\ncmd 2d\nexpect finding=power-sequence"
  converter-last:
    source: $set-up-flow
    script: "cmd 2b\nwait 1ms\nexpect no-finding=power-sequence\ncmd 2f\nexpect finding=power-sequence"
  follower-before-regulator:
    source: $set-up-flow
    script: "cmd 2c 2d\nwait 1ms\nexpect no-finding=power-sequence\ncmd 2f\nexpect finding=power-sequence"
  converter-starts-alone: { source: $set-up-flow, script: "cmd 2b 2c\nexpect no-finding=power-sequence" }
  other-commands-between-stages:
    source: $set-up-flow
    script: "wait 1ms\ncmd 2c 25 2e\nwait 1ms\ncmd 81 20 2f\nexpect no-finding=power-sequence"
  follower-after-exactly-1-ms:
    source: $set-up-flow
    script: |
      bus 8080
      wait 1ms
      cmd 2c
      pin CSB=0 RS=0 DB=2e /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=2f /WR=0
      wait 999us
      pin /WR=1
      expect no-finding=power-sequence follower=1
  follower-1-ns-early:
    source: $set-up-flow
    script: |
      bus 8080
      wait 1ms
      cmd 2c
      pin CSB=0 RS=0 DB=2e /WR=0
      wait 1us
      pin /WR=1
      wait 1us
      pin DB=2f /WR=0
      wait 998.999us
      pin /WR=1
      expect finding=power-sequence follower=1
  follower-already-on:
    source: $set-up-flow
    script: "cmd 2f 2f\nexpect no-finding=power-sequence/rushed"
