# The logic supply and the temperature, for a chip that does not take them from power.yaml.
# A chip adds the default of `vdd`, the five limits, and the cites `dc` and `absolute-maximum`.
format: 1

settings:
  vdd: { unit: V, min: 0, max: 100, doc: The logic supply }
  temp: { default: 25, unit: °C, min: -273, max: 500, doc: The temperature }

analog:
  vdd_limit: VDD_ABSOLUTE

rules:
  voltage-range/vdd:
    severity: warning
    source: $dc
    at: end
    when: (vdd < VDD_MIN or vdd > VDD_MAX) and vdd <= vdd_limit
    message: VDD is {vdd} V, outside {VDD_MIN} to {VDD_MAX} V.
    fix: Change the logic supply.
  voltage-range/vdd-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: vdd > vdd_limit
    message: VDD is {vdd} V, past the absolute maximum of {vdd_limit} V.
    fix: Lower the logic supply.
  temperature-range:
    severity: warning
    source: $absolute-maximum
    at: end
    when: temp < TEMP_MIN or temp > TEMP_MAX
    message: The temperature is {temp} °C, outside {TEMP_MIN} to {TEMP_MAX} °C.
    fix: The datasheet's figures do not hold there.

not-modelled:
  pin-electrics: Logic thresholds, rise and fall times, leakage and supply current.
  liquid-crystal: Response time, capacitance, crosstalk and the temperature drift of the glass.
