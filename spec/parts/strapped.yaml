# The chips whose duty is set by pins: the S6B0717 and ST7565R. It adds to controller.yaml and mono.yaml.
# A chip adds the pin CS2, and the wires `rows_scanned` and `bias`.
format: 1

registers:
  start_line: { width: 6 }
  bias_code: { width: 1 }
  shl: { soft-reset: true }

wires:
  selected: { is: not CS1B and CS2, source: Chip Select Input }
  select_unknown: unknown(CS1B) or unknown(CS2)
  lines: rows_scanned + 1
  scan_index: if shl then rows_scanned - 1 - line else line

instructions:
  set-start-line:
    title: Initial display line
    source: $instructions; Initial Display Line
    bits: [01ss ssss]
    do: start_line <= s
  select-bias:
    title: Select LCD bias
    source: $instructions; Select LCD Bias
    bits: [1010 001b]
    do: bias_code <= b

rules:
  display-off/power-save: { fix: Send a4 and af to leave power save. }
  weak-bias: null # Every bias that these chips have suits its duty.
