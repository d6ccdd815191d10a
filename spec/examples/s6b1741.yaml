format: 1
extends: [gray-128.yaml, staged-power-up.yaml]

examples:
  temperature: { source: $vref, script: "set temp=75\nexpect VREF=1.96875±0.0001" }

  converter-inputs:
    source: $dc
    script: "set vci=3.6\nreset\ncmd 2c"
    commands:
      "64": vci_max=3.6 no-finding=voltage-range
      "65": vci_max=3.6 no-finding=voltage-range

  fastest-oscillator: { source: $dc, script: "set fosc=900k\nexpect no-finding=oscillator-range" }
  oscillator-too-fast: { source: $dc, script: "set fosc=900001\nexpect finding=oscillator-range" }
