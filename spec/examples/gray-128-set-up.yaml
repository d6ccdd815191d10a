# Data beside the glass, on the chips with 128 columns.
format: 1
extends: [gray-set-up.yaml]

examples:
  mirrored-one-column-short:
    source: Column Address Circuit
    script: "reset\ncmd ab 2f af a1\ndata 0f*254\ncmd b1 10 00\ndata 0f*254\nexpect finding=column-offset" # From SEG1
