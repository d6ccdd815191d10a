# Converter, regulator and follower. A chip adds `bias`, `stages`, the table RATIO and its ratings.
format: 1

params:
  VOLUME_DIVISOR: 210
  VREF_PER_DEGREE: -0.0005
  RATIO_RESET: 0

settings:
  vdd: { default: 3, unit: V, min: 0, max: 100, doc: The logic supply }
  vci: { same-as: vdd, unit: V, min: 0, max: 100, doc: The converter's input }
  temp: { default: 25, unit: °C, min: -273, max: 500, doc: The temperature }
  boost: { whole: true, min: 1, max: 8, doc: "The boost stages that are wired, if fewer than instructed" }
  vout: { unit: V, min: 0, max: 100, doc: An external supply on VOUT }
  v0: { unit: V, min: 0, max: 100, doc: An external supply on V0 }
  v1: { unit: V, min: 0, max: 100, doc: An external supply on V1 }
  v2: { unit: V, min: 0, max: 100, doc: An external supply on V2 }
  v3: { unit: V, min: 0, max: 100, doc: An external supply on V3 }
  v4: { unit: V, min: 0, max: 100, doc: An external supply on V4 }

registers:
  converter: { width: 1, reset: 0, doc: VC - the converter is on, source: Power Control }
  regulator: { width: 1, reset: 0, doc: VR - the regulator is on, source: Power Control }
  follower: { width: 1, reset: 0, doc: VF - the follower is on, source: Power Control }
  ratio_code:
    { width: 3, reset: RATIO_RESET, soft-reset: true, doc: Chooses 1 + Rb/Ra, source: Select Regulator Resistor }
  volume: { width: 6, reset: 32, soft-reset: true, doc: The electronic volume, source: Voltage Regulator Circuits }
  bias_code: { width: 3, reset: BIAS_RESET, doc: Chooses the bias, source: Select LCD Bias }

wires:
  supplies_run: not power_save
  converting: converter and supplies_run
  regulating: regulator and supplies_run
  following: follower and supplies_run
  vout_in_range: VOUT <= VOUT_MAX and (VOUT == 0 or VOUT >= VOUT_MIN)
  v0_in_range: V0 <= V0_MAX and (V0 == 0 or V0 >= V0_MIN)
  short_of_headroom: regulating and v0_ceiling > 0 and v0_asked > v0_ceiling
  supplies_safe: vout_in_range and v0_in_range and vci_in_range and not short_of_headroom

analog:
  internal_vref:
    is: 2.1 * (1 + VREF_PER_DEGREE * (temp - 25))
    source: $vref
  VREF: internal_vref
  alpha: volume
  VEV:
    is: (1 - (63 - alpha) / VOLUME_DIVISOR) * VREF
    source: Voltage Regulator Circuits, Eq. 2
  gain: { is: "RATIO[ratio_code]", source: $ratios }
  v0_asked:
    is: gain * VEV
    source: Voltage Regulator Circuits, Eq. 1
  boosted: { is: stages * vci, source: Voltage Converter Circuits }
  v0_ceiling: VOUT
  VOUT:
    is: if converting then boosted else vout
    source: $power-combinations
    reading: >-
      Levels settle at once and do not wait for the oscillator, because the datasheet gives no time constants.
      VOUT is its unloaded value. A stage that is off leaves its pins at the board's supply, or 0 V without one.
  V0:
    is: if regulating then min(v0_asked, v0_ceiling) else v0
    source: $power-combinations
    reading: V0 follows Eq. 1 up to VOUT and stops there, because VOUT feeds the amplifier that makes it.
  V1: { is: if following then V0 * (bias - 1) / bias else v1, source: $ladder }
  V2: { is: if following then V0 * (bias - 2) / bias else v2, source: $ladder }
  V3: { is: if following then V0 * 2 / bias else v3, source: $ladder }
  V4: { is: if following then V0 / bias else v4, source: $ladder }

instructions:
  power-control:
    title: Power control
    source: $instructions; Power Control
    bits: [0010 1crf]
    do:
      - converter <= c
      - regulator <= r
      - follower <= f
  select-ratio:
    title: Select regulator resistor
    source: $instructions; Select Regulator Resistor
    bits: [0010 0rrr]
    do: ratio_code <= r
  set-volume:
    title: Set electronic volume
    source: $instructions; Voltage Regulator Circuits
    bits: [1000 0001, xxvv vvvv]
    do: volume <= v

contrast:
  knobs: [select-ratio, set-volume]
  asked: v0_asked
  safe: supplies_safe

rules:
  regulator-headroom:
    severity: warning
    source: Voltage Regulator Circuits
    at: end
    when: short_of_headroom
    assumes: { vci: converting }
    message: The regulator is asked for {v0_asked} V but is fed only {v0_ceiling} V, so the volume has no effect.
    fix: "{$contrast}"
  voltage-range/vdd:
    severity: warning
    source: $dc
    at: end
    when: (vdd < VDD_MIN or vdd > VDD_MAX) and vdd <= VDD_ABSOLUTE
    message: VDD is {vdd} V, outside {VDD_MIN} to {VDD_MAX} V.
    fix: Change the logic supply.
  voltage-range/vci:
    severity: warning
    source: $dc
    at: end
    when: not vci_in_range
    assumes: { vci: 1 }
    message: The converter's input is {boosted / stages} V, outside {VCI_MIN} to {vci_max} V for x{stages} boost.
    fix: Use a boost that suits the supply, or change the supply.
  voltage-range/vout:
    severity: warning
    source: $dc
    at: end
    when: not vout_in_range and VOUT <= LCD_ABSOLUTE
    assumes: { vci: converting }
    message: VOUT is {VOUT} V, outside {VOUT_MIN} to {VOUT_MAX} V.
    fix: Change the boost or the supply.
  voltage-range/v0:
    severity: warning
    source: $dc
    at: end
    when: not v0_in_range and V0 <= LCD_ABSOLUTE
    assumes: { vci: converting and short_of_headroom }
    message: V0 is {V0} V, outside {V0_MIN} to {V0_MAX} V.
    fix: Change the regulator ratio or the volume.
  voltage-range/vdd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: vdd > VDD_ABSOLUTE
    message: VDD is {vdd} V, past the absolute maximum of {VDD_ABSOLUTE} V.
    fix: Lower the logic supply.
  voltage-range/lcd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: max(VOUT, V0) > LCD_ABSOLUTE
    assumes: { vci: converting and VOUT > LCD_ABSOLUTE }
    message: The LCD supply reaches {max(VOUT, V0)} V, past the absolute maximum of {LCD_ABSOLUTE} V.
    fix: Use less boost or a lower supply.
  temperature-range:
    severity: warning
    source: $absolute-maximum
    at: end
    when: temp < TEMP_MIN or temp > TEMP_MAX
    message: The temperature is {temp} °C, outside {TEMP_MIN} to {TEMP_MAX} °C.
    fix: The voltages shown extend the datasheet's line past its range.
  bias-order:
    severity: error
    source: $supply-pins
    at: always
    when: display_on and not power_save and not (V0 >= V1 and V1 >= V2 and V2 >= V3 and V3 >= V4)
    message: The glass is driven with V0..V4 at {V0}, {V1}, {V2}, {V3} and {V4} V, which do not fall in order.
    fix: Keep V0 ≥ V1 ≥ V2 ≥ V3 ≥ V4 ≥ VSS. Check the external ladder, and bring V0 up before the display goes on.

not-modelled:
  supply-dynamics: Load, ripple, settling time and part-to-part spread of the supplies.
