format: 1
extends: [gray-128.yaml]

examples:
  temperature: { source: $vref, script: "set temp=75\nexpect VREF=2.0475±0.0001" }

  converter-inputs:
    source: $dc
    script: "set vci=3.75\nreset\ncmd 2c"
    commands:
      "64": vci_max=5
      "65": vci_max=3.75 no-finding=voltage-range
