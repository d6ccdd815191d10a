# The S6B1741 and S6B0717 switch their supplies on one at a time.
format: 1

examples:
  follower-after-1-ms:
    source: $set-up-flow
    script: |
      reset
      wait 5ms
      cmd 2c 2e
      wait 1ms
      cmd 2f 2f
      expect no-finding=power-sequence
  follower-too-soon:
    source: $set-up-flow
    script: |
      reset
      wait 5ms
      cmd 2c 2e
      wait 995us
      cmd 2f
      expect finding=power-sequence
  regulator-repeated:
    source: $set-up-flow
    script: "reset\ncmd 2c 2e\nwait 1ms"
    commands: { 2e 2f: no-finding=power-sequence }
  converter-with-regulator: { source: $set-up-flow, script: "cmd 2e\nexpect finding=power-sequence" }
  converter-with-follower: { source: $set-up-flow, script: "cmd 2d\nexpect finding=power-sequence" }
  regulator-with-follower: { source: $set-up-flow, script: "wait 5ms\ncmd 2c 2f\nexpect finding=power-sequence" }
  no-converter:
    source: $power-combinations
    script: "set vout=12\ncmd 2b 28 2a 2b\nexpect no-finding=power-sequence"
