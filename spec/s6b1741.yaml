# yaml-language-server: $schema=schema.json
format: 1
chip: s6b1741
title: 128 SEG x 129 COM driver and controller for four-gray STN LCD
datasheet: Samsung's S6B1741 specification, in a copy that shows no version
extends:
  - order/gray.yaml
  - parts/gray-128.yaml
  - parts/line-inversion.yaml
  - parts/staged-power-up.yaml
  - parts/s6b1741-rules.yaml
  - parts/divider-rules.yaml
  - invariants/s6b1741.yaml
  - invariants/gray-line-timing.yaml
  - invariants/effects-gray-128.yaml
  - examples/s6b1741.yaml
  - examples/s6b1741-rules.yaml
  - examples/power-up-orders.yaml
  - examples/gray-pins.yaml
  - examples/gray-128-set-up.yaml

cites:
  supply-pins: Table 3
  bus-pins: Table 6
  output-levels: Table 7
  power-combinations: Table 11
  vref: Table 12
  ratios: Table 13
  ladder: Table 15
  instructions: Table 16
  absolute-maximum: Table 17
  dc: Table 18
  frame-rate: Table 21
  set-up-flow: Figure 36

params:
  VREF_PER_DEGREE: -0.00125

tables:
  VCI_MAX: { values: [3.6, 3.6, 3.0, 2.5], source: $dc }

rules:
  oscillator-range:
    severity: warning
    source: $dc
    at: end
    when: fosc > 900000
    message: The oscillator runs at {fosc / 1000} kHz, above the 900 kHz limit.
    fix: Use a larger oscillator resistor. The frame slows in proportion to the oscillator.
