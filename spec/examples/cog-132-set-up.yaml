format: 1
extends: [mono-set-up.yaml]

examples:
  power-save-is-one-note:
    source: Power Save
    script: "reset\ncmd ae a5\nexpect finding=display-off/power-save no-finding=display-off/off"

  mirrored-one-column-short:
    source: Column Address Circuit
    script: "reset\ncmd 2f af a1\ndata 0f*131\ncmd b1 10 00\ndata 0f*131\nexpect finding=column-offset" # From SEG1

  converter-input-is-judged-only-if-given:
    source: $absolute-maximum
    script: "set vdd=5.9\nexpect finding=voltage-range/vdd-absolute no-finding=voltage-range/vci-absolute"
