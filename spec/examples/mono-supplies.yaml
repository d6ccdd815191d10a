# The supply rules of the chips with one bit a pixel, each with only the stage that it is about switched on.
# a9 and e1 enter and leave power save on the S6B0756, and a5 and a4 on the others. A chip ignores those that it lacks.
format: 1

examples:
  booster-feeds-a-supplied-vout:
    source: $power-combinations
    script: "set vout=0.5\nreset"
    commands: { a5 a9 2c: no-finding=supply-conflict, a4 e1: finding=supply-conflict }
  follower-feeds-a-supplied-level:
    source: $power-combinations
    script: "set v4=0.5\nreset"
    commands: { a5 a9 29: no-finding=supply-conflict, a4 e1: finding=supply-conflict }
  stages-with-open-pins:
    source: $power-combinations
    script: "reset\ncmd 2f\nexpect no-finding=supply-conflict"

  all-but-v0-given: { source: $supply-pins, script: "set v1=9 v2=8 v3=2 v4=1\nexpect no-finding=bias-order" }
  all-but-v1-given: { source: $supply-pins, script: "set v0=10 v2=8 v3=2 v4=1\nexpect no-finding=bias-order" }
  all-but-v2-given: { source: $supply-pins, script: "set v0=10 v1=9 v3=2 v4=1\nexpect no-finding=bias-order" }
  all-but-v3-given: { source: $supply-pins, script: "set v0=10 v1=9 v2=8 v4=1\nexpect no-finding=bias-order" }
  all-but-v4-given: { source: $supply-pins, script: "set v0=10 v1=8 v2=9 v3=2\nexpect no-finding=bias-order" }
