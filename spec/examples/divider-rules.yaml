format: 1

examples:
  ratio-from-the-board:
    source: Voltage Regulator Circuits
    script: "set ra=1M rb=3M\nreset\ncmd 2e 81 21\nexpect no-finding=ratio-never-set"
