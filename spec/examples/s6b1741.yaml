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
  oscillator-too-fast: { source: $dc, script: "set fosc=900001\nexpect finding=oscillator-range finding=warning" }
  oscillator-too-fast-in-every-mode:
    source: $dc
    script: "set fosc=900001\nreset\ncmd a1 a5 a7 c8 a3 ab 94 af e0 2f a9\nexpect finding=oscillator-range"
