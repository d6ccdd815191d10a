format: 1
extends: [gray.yaml]

invariants:
  bias-order:
    let: { N: "min(4 + bias_code, 10)" }
  regulator-output:
    let: { percent_per_degree: -0.125 }

  discharge:
    source: Discharge Circuit
    when: power_save
    holds: V0 == 0 and V1 == 0 and V2 == 0 and V3 == 0 and V4 == 0

  registers-in-range:
    source: $instructions
    holds: start_line < 80 and com0 < 80 and duty >= 16 and duty <= 80 and boost_code < 3
