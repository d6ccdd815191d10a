format: 1
extends: [mono-set-up.yaml]

examples:
  power-save-is-one-note:
    source: Power Save
    script: "reset\ncmd ae a5\nexpect finding=display-off/power-save no-finding=display-off/off"
