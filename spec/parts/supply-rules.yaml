# Faults in the supplies that the board brings. It adds to power.yaml.
format: 1
optional: true

wires:
  board_gives_top: given(v0)
  board_gives_ladder: board_gives_top and given(v1) and given(v2) and given(v3) and given(v4)

analog:
  board_vout: vout
  ladder_limit:
    is: if V0 > 0 then V0 + 0.3 else LCD_ABSOLUTE
    source: $absolute-maximum
    reading: >-
      V1..V4 may be 0.3 V above V0. Before V0 is up they are held only to the limit of V0 itself, since a real ladder
      hangs from V0 and rises with it.

rules:
  voltage-range/ladder-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: max(V1, V2, V3, V4) > ladder_limit
    message: One of V1..V4 is at {max(V1, V2, V3, V4)} V, past the absolute maximum of {ladder_limit} V.
    fix: Check the external ladder. This limit holds with the display off too.
  bias-order:
    when: (display_on and not power_save or board_gives_ladder) and not (V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4)
    message: V0..V4 are at {V0}, {V1}, {V2}, {V3} and {V4} V, which do not fall in order.
  supply-conflict/vout:
    severity: warning
    source: $power-combinations
    at: always
    when: converting and board_vout > 0
    message: The board feeds VOUT with {board_vout} V while the converter drives it too.
    fix: Clear VC in Power Control, or leave VOUT open.
  supply-conflict/v0:
    severity: warning
    source: $power-combinations
    at: always
    when: regulating and v0 > 0
    message: The board feeds V0 with {v0} V while the regulator drives it too.
    fix: Clear VC and VR in Power Control, or leave V0 open.
  supply-conflict/ladder:
    severity: warning
    source: $power-combinations
    at: always
    when: following and max(v1, v2, v3, v4) > 0
    message: The board feeds V1..V4 while the follower drives them too.
    fix: Clear VF in Power Control, or leave V1..V4 open.

not-modelled:
  supply-removal: Switching VDD off, and so the advice to shut the LCD supplies down first.
