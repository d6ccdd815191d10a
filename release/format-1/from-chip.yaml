# A chip that extends a built-in one: it adds a register and an instruction, and removes a rule.
format: 1
chip: st7567
title: A user's own chip, under a name that a built-in chip may also have
extends: [s6b0717]
params: { COLUMNS: 120 }
registers:
  backlight: { width: 3, reset: 2, doc: A level that the board reads }
wires:
  dimmed: backlight < 2
instructions:
  set-backlight:
    bits: [1110 0101, xxxx xbbb]
    do: backlight <= b
  indicator-off:
    do: [indicator <= 0, backlight <= 0]
rules:
  adc-changed: null
  dim-backlight: { severity: note, at: end, when: dimmed, message: "The backlight is at {backlight}." }
examples:
  backlight: { script: reset, commands: { e5 07: backlight=7, ac: backlight=0 } }
