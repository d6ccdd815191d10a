format: 1
extends: [gray.yaml]

invariants:
  bias-order:
    let: { N: 5 + bias_code }
  regulator-output:
    let: { percent_per_degree: -0.05 }
  missing-page-drops: null # Set Page can only name pages that exist.
