# On the S6B0717, firmware that leaves the volume as well as the ratio is taken to want the V0 of the reset values.
format: 1
optional: true
extends: [divider-rules.yaml]

rules:
  ratio-never-set: { when: regulating and not ratio_set and not given(ra) and volume != 32 }
