format: 1
extends: [mono-set-up.yaml, divider-rules.yaml]

examples:
  v0-of-the-reset-values:
    source: Reset Circuit
    script: "reset\ncmd 2e\nexpect no-finding=ratio-never-set"
