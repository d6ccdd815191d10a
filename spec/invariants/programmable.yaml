# The invariants of the four chips that set their duty, inversion and power save by instruction.
format: 1
extends: [controller.yaml]

invariants:
  bias-order:
    let: { powered: not power_save }

  no-dc:
    let:
      # M shifts by half its period after some whole number of frames only if N has at least the twos that the frame has.
      inverts_evenly: n_line == 0 or (-lines & lines) <= (-(n_line + 2) & (n_line + 2))

  picture-shows-ram:
    let:
      unmirrored: if shl then COM_PINS - 1 - com else com
      nth_line: if unmirrored >= com0 then unmirrored - com0 else unmirrored + COM_PINS - com0
      icons_on: icon
      lit: display_on

  inversion-interval:
    source: Set N-line Inversion Register
    after: [picture]
    when: frame_hz > 0
    holds: near(lines_per_inversion, if n_line == 0 then lines else n_line + 2)

  power-save-keeps-registers:
    source: Power Save
    after: [set-power-save, release-power-save]
    holds: unchanged(display_on) and unchanged(converter) and unchanged(regulator) and unchanged(follower) and unchanged(oscillator_on)

stimulus:
  corners:
    light-up: [send oscillator-on, send power-control c=1 r=1 f=1, send display-on-off d=1]
    power-save: [send set-power-save p=1]
    short-frames: [send oscillator-on, send set-duty d=17, wait 7ms]
    short-inversion: [send oscillator-on, send set-n-line n=1, wait 1ms]
