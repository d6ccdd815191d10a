# The checks that the S6B0756 alone needs. Its top level is VOUT, and its frame register has no slow value.
format: 1
optional: true
extends: [programmable-rules.yaml]

wires:
  board_gives_top: given(v0) or given(vout)

analog:
  board_vout: max(vout, v0)
  slowest_frame: null

rules:
  supply-conflict/v0: null
  slow-frame: null
  duty-out-of-range:
    severity: warning
    source: Set Partial Display Duty Ratio
    reading: The datasheet does not say what duty 16 does once icons go on. We scan 15 rows and the icon line.
    at: end
    when: icon and duty == DUTY_MIN
    message: Icons are on at duty {duty}, and with icons the least duty is {DUTY_MIN + 1}. One row of the picture is lost.
    fix: Turn icons on first, and then set a duty that counts their line.
