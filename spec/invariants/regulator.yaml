# The converter and regulator of the chips that have a V0 pin and can take external resistors.
format: 1

invariants:
  converter-output:
    source: Voltage Converter Circuits
    when: not power_save
    holds: near(VOUT, if converter and powered then multiple * input else vout)

  regulator-output:
    source: Voltage Regulator Circuits, Eq. 1 and Eq. 2
    let:
      reference: if given(vext) then vext else 2.1 + 2.1 * percent_per_degree / 100 * (temp - 25)
      divider: if given(ra) then (ra + rb) / ra else RATIO[ratio_code]
      wanted: divider * reference * (steps - 63 + volume) / steps
    when: not power_save
    holds: near(V0, if regulator and powered then min(wanted, VOUT) else v0)

  power-save-supplies:
    source: Power Save
    when: power_save and not given(vout) and not given(v0) and not given(v1)
    holds: VOUT == 0 and V0 == 0 and V1 == 0
