# yaml-language-server: $schema=schema.json
format: 1
chip: ks0741
similar-parts: [nt7508, st7541, st7571, st7528, ssd1854]
title: 128 SEG x 129 COM driver and controller for four-gray STN LCD
datasheet: Samsung's KS0741 preliminary specification, version 1.2 (February 2000)
extends:
  - order/gray.yaml
  - parts/gray-128.yaml
  - parts/line-inversion.yaml
  - parts/gray-rules.yaml
  - parts/divider-rules.yaml
  - invariants/ks0741.yaml
  - invariants/gray-line-timing.yaml
  - invariants/effects-gray-128.yaml
  - examples/ks0741.yaml
  - examples/gray-rules.yaml
  - examples/ks0741-pins.yaml
  - examples/gray-128-set-up.yaml

cites:
  supply-pins: Table 3
  bus-pins: Tables 6 and 7
  output-levels: Table 8
  power-combinations: Table 12
  vref: Table 13
  ratios: Table 14
  ladder: Table 16
  instructions: Table 17
  absolute-maximum: Table 18
  dc: Table 19
  frame-rate: Table 23

tables:
  VCI_MAX: { values: [5.0, 3.75, 3.0, 2.5], source: $dc }

timing:
  "8080":
    reading: >-
      The maximum printed for address setup is not checked. The access time is printed as a minimum only,
      and is taken as the time at which DB is valid.
    limits:
      write-cycle: [tCY80, 330, 166]
      write-pulse: [tPWL, 60, 50]
      write-gap: [tPWH, 60, 50]
      read-pulse: [tPWL, 60, 50]
      read-gap: [tPWH, 60, 50]
  "6800":
    limits:
      write-cycle: [tCY68, 330, 166]
      write-pulse: [tEWH, 60, 50]
      write-gap: [tEWL, 60, 50]
      read-pulse: [tEWH, 60, 50]
      read-gap: [tEWL, 60, 50]
