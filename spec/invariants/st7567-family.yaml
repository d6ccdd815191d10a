format: 1
extends: [cog-132.yaml]

effects:
  resets:
    reset-pulse: { boost_code: 0 }
  changes:
    select-boost: [boost_code]

invariants:
  column-end:
    let: { wraps_round: column_end == 'wrap' }
  status-byte:
    let: { expected: 64 * adc + 32 - 32 * display_on }
  frame-rate:
    source: $dc
    let: { expected: if display_on or not entire then 75 else 0 }

  converter-output:
    source: Set Booster
    when: not power_save
    holds: near(VOUT, if not converter then 0 else if boost_code then 5 * vci else 4 * vci)

  regulator-output:
    source: $ratios; Voltage Converter Circuits
    let:
      wanted: (3 + ratio_code / 2) * (99 + volume) / 162 * (2.1 - 2.1 * 0.05 / 100 * (temp - 25))
      from_negative_booster: (VOUT - vci) * bias / (bias - 2)
    when: not power_save
    holds: near(V0, if converter and regulator then min(wanted, VOUT, from_negative_booster) else 0)

  own-levels:
    source: $ladder; $output-levels
    when: follower
    holds:
      - near(VG * bias, 2 * V0) and near(VM * bias, V0)
      - near(VG - XV0, V0)
