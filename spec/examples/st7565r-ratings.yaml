# The ST7565R's ratings, each from both sides.
format: 1

examples:
  lowest-ratings:
    source: $dc
    script: |
      set vdd=1.8 vci=2.4 vout=6 temp=-30
      cmd 20 2b
      expect no-finding=voltage-range no-finding=temperature-range supplies_safe=1
  highest-ratings:
    source: $dc
    script: |
      set vdd=3.3 vout=13.5 v0=13.5 temp=85
      cmd 29
      expect no-finding=voltage-range no-finding=temperature-range no-finding=bias-order
  vdd-low: { source: $dc, script: "set vdd=1.79\nexpect finding=voltage-range" }
  vdd-high: { source: $dc, script: "set vdd=3.31\nexpect finding=voltage-range" }
  vdd2-low: # Table 8 has VDD2 feed each of the three stages.
    source: $dc; $power-combinations
    script: set vci=2.39
    commands:
      2c: finding=voltage-range
      2a: finding=voltage-range
      "29": finding=voltage-range
      "28": no-finding=voltage-range
  vdd2-high: { source: $dc, script: "set vci=3.31\ncmd 2c\nexpect finding=voltage-range" }
  vout-low:
    source: $dc
    script: set vout=5.99
    commands: { "28": no-finding=voltage-range, 20 2a: finding=voltage-range supplies_safe=0 }
  vout-open: { source: $dc, script: "cmd 2a\nexpect VOUT=0 no-finding=voltage-range" }
  v0-lowest: { source: $dc, script: "set v0=4\nexpect no-finding=voltage-range" }
  v0-low: { source: $dc, script: "set v0=3.99\nexpect finding=voltage-range supplies_safe=0" }
  too-cold: { source: $absolute-maximum, script: "set temp=-30.1\nexpect finding=temperature-range" }
  too-hot: { source: $absolute-maximum, script: "set temp=85.1\nexpect finding=temperature-range" }
  absolute-maximums: { source: $absolute-maximum, script: "set vdd=3.6 vci=3.6\nexpect no-finding=error" }
  vdd2-at-its-maximum:
    source: $absolute-maximum
    script: "set vci=3.6\nreset\ncmd 29\nexpect finding=voltage-range no-finding=error"
  vdd-at-its-maximum: { source: $absolute-maximum, script: "set vdd=3.6\nexpect finding=warning" }
  vdd-destroys: { source: $absolute-maximum, script: "set vdd=3.61\nexpect finding=error no-finding=warning" }
  vdd2-destroys:
    source: $absolute-maximum
    script: "set vci=3.61\nreset\nexpect finding=error\ncmd 29\nexpect no-finding=warning"
  vout-destroys: { source: $absolute-maximum, script: "set vout=13.51\nexpect finding=error no-finding=warning supplies_safe=0" }
  v0-destroys: { source: $absolute-maximum, script: "set v0=13.51\nexpect finding=error no-finding=warning supplies_safe=0" }
  ladder-far-too-high: { script: "set v4=13.51\nexpect finding=voltage-range" }
  ladder-at-its-maximum: { source: $absolute-maximum, script: "set v1=13.5\nexpect no-finding=voltage-range" }
  ladder-at-v0: { source: $absolute-maximum, script: "set v0=10 v1=10\nexpect no-finding=voltage-range" }
  ladder-above-a-low-v0: { source: $absolute-maximum, script: "set v0=0.5 v1=0.51\nexpect finding=error" }
  ladder-above-v0: { source: $absolute-maximum, script: "set v0=10 v1=10.01\nexpect finding=voltage-range" }
  v0-above-vout: { source: $absolute-maximum, script: "set vout=9 v0=9.01\nexpect finding=bias-order" }
  v0-above-a-low-vout: { source: $absolute-maximum, script: "set vout=0.5 v0=4\nexpect finding=bias-order" }

  converter-input-is-judged-only-if-given:
    source: $absolute-maximum
    script: "set vdd=5.9\nexpect finding=voltage-range/vdd-absolute no-finding=voltage-range/vci-absolute"
