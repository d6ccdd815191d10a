# The four-gray chips' supply rules, each at its threshold and with only the stage that it is about switched on.
format: 1

examples:
  vdd-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vdd=7\nexpect finding=warning" }
  vout-at-its-absolute-maximum: { source: $absolute-maximum, script: "set vout=17\nexpect finding=warning" }
  v0-at-its-absolute-maximum: { source: $absolute-maximum, script: "set v0=17\nexpect finding=warning" }
  past-the-absolute-maximums:
    source: $absolute-maximum
    script: "set vdd=7.01 vout=17.01 v0=17.01\nexpect finding=error no-finding=warning"
  ladder-at-its-absolute-maximum: { source: $absolute-maximum, script: "set v1=17\nexpect no-finding=voltage-range" }
  ladder-above-a-low-v0: { source: $absolute-maximum, script: "set v0=0.5 v2=0.81\nexpect finding=error" }
  only-vci-unsafe: { source: $dc, script: "set vci=1.79\nreset\ncmd 65 2c\nexpect vout_in_range=1 supplies_safe=0" }

  headroom-on-an-external-vout:
    source: Voltage Regulator Circuits
    script: "set vout=0.5\nreset"
    commands:
      2a: V0=0.5 finding=regulator-headroom
      a9: no-finding=regulator-headroom

  converter-alone-conflicts:
    source: $power-combinations
    script: "set vout=0.5\nreset"
    commands: { a9 2c: no-finding=supply-conflict, e1: finding=supply-conflict }
  regulator-alone-conflicts:
    source: $power-combinations
    script: "set v0=0.5\nreset"
    commands: { a9 2a: no-finding=supply-conflict, e1: finding=supply-conflict }
  follower-alone-conflicts:
    source: $power-combinations
    script: "set v4=0.5\nreset"
    commands: { a9 29: no-finding=supply-conflict, e1: finding=supply-conflict }

  ladder-without-v1:
    source: $supply-pins
    script: "set v0=10 v2=8 v3=2 v4=1\nreset\nexpect no-finding=bias-order"
    commands: { a9 af: no-finding=bias-order, e1: finding=bias-order }
  ladder-without-v2: { source: $supply-pins, script: "set v0=10 v1=9 v3=2 v4=1\nexpect no-finding=bias-order" }
  ladder-without-v3: { source: $supply-pins, script: "set v0=10 v1=9 v2=8 v4=1\nexpect no-finding=bias-order" }
  ladder-without-v4: { source: $supply-pins, script: "set v0=10 v1=8 v2=9 v3=2\nexpect no-finding=bias-order" }
