format: 1
extends: [ks0741.yaml]

invariants:
  regulator-output:
    let: { percent_per_degree: -0.125 }
