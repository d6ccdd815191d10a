# picture-shows-ram, said again for the one line that is starting. A claim about one step can be proved, and one about
# whole frames cannot.
format: 1
optional: true

invariants:
  line-shows-ram:
    source: Display Data RAM; Line Address Circuit; LCD Driver Circuit
    after: [scan-step]
    for: { seg: COLUMNS }
    lets-from: picture-shows-ram
    let:
      com: selected_com
      turn: nth_line
      starts_on: darkness > 0
    # A new start line waits for the next frame.
    when: line != past(line) and showing and not power_save and RESETB and frame_start_line == start_line
    holds:
      - COM(com) == 'V0' or COM(com) == 'VSS'
      - has_line
      - line == (if com == COM_PINS then picture_rows else turn)
      - (SEG(seg) == 'V0' or SEG(seg) == 'VSS') == starts_on
