format: 1
extends: [board-rules.yaml]

examples:
  duty-change:
    source: Partial Duty Changing
    script: "set v0=9\nreset"
    commands:
      29 af 48 20: no-finding=duty-changed-live # There is no clock yet.
      ab 48 20: no-finding=duty-changed-live
      ae 48 21 af: no-finding=duty-changed-live
      a9 48 22 e1: no-finding=duty-changed-live
      28 48 23 29: no-finding=duty-changed-live
      48 24: finding=duty-changed-live
  duty-change-on-an-external-ladder:
    source: Partial Duty Changing
    script: "set v0=10 v1=8 v2=6 v3=4 v4=2\nreset\ncmd ab af 48 20\nexpect finding=duty-changed-live"
  ladder-above-v0:
    source: $absolute-maximum
    script: "set v0=10 v1=10.31\nexpect finding=voltage-range"
  ladder-just-above-v0:
    source: $absolute-maximum
    script: "set v0=10 v1=10.29\nexpect no-finding=voltage-range"
