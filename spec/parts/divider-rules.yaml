# The rules of set-up-rules.yaml for a chip whose ratio can come from the board's resistors. It adds to external-divider.yaml.
format: 1
optional: true
extends: [set-up-rules.yaml]

rules:
  ratio-never-set: { when: regulating and not ratio_set and not given(ra) }
