# The ratings and the external regulator options of the four chips with a V0 pin: all but the S6B0756.
format: 1

examples:
  external-vout:
    source: $power-combinations
    script: "set vout=12 v0=5\nreset\ncmd 81 3f"
    commands:
      2b 27: VOUT=12 V0=12
      "29": VOUT=12 V0=5

  regulator-with-no-vout:
    source: $power-combinations
    script: reset
    commands: { 2b af: V0=0 finding=power-off no-finding=regulator-headroom }

  external-reference:
    source: $vref
    script: "set vout=12 vext=1.5 ra=1M rb=3M temp=85\nreset"
    commands: { 2a 81 3f: VREF=1.5 V0=6 }

  exact-headroom:
    source: Voltage Regulator Circuits
    script: "set vout=8 vext=2 ra=1M rb=3M\nreset"
    commands: { 2a 81 3f: V0=8 no-finding=regulator-headroom }

  vout-high: { source: $dc, script: "set vout=15.01\nexpect finding=voltage-range supplies_safe=0" }
  v0-low: { source: $dc, script: "set v0=3.99\nexpect finding=voltage-range supplies_safe=0" }
  too-cold: { source: $absolute-maximum, script: "set temp=-40.1\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=85.1\nexpect finding=temperature-range" }
  absolute-maximums: { source: $absolute-maximum, script: "set vdd=7 vout=17 v0=17\nexpect no-finding=error" }
  vdd-destroys: { source: $absolute-maximum, script: "set vdd=7.01\nexpect finding=error" }
  vout-destroys: { source: $absolute-maximum, script: "set vout=17.01\nexpect finding=error" }
  v0-destroys: { source: $absolute-maximum, script: "set v0=17.01\nexpect finding=error" }
