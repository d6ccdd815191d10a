# The 128 x 128 four-gray chips: KS0741 and S6B1741.
format: 1
extends: [gray.yaml]

params:
  COLUMNS: 128
  ROWS: 128
  BIAS_RESET: 7

tables:
  BIAS: { values: [5, 6, 7, 8, 9, 10, 11, 12], source: Select LCD Bias }

analog:
  vci_max: { is: "VCI_MAX[max(stages, 3) - 3]", source: $dc }

instructions:
  set-duty:
    bits: [0100 10xx, dddd dddd]
