# yaml-language-server: $schema=schema.json
format: 1
chip: ks0108-192x64
title: 192 x 64 module of three S6B0108 (KS0108) column drivers and one S6B0107 row driver
datasheet: Samsung, S6B0108 64CH Segment Driver, version 0.0 (July 2001), and S6B0107 64CH Common Driver, by their printed page numbers
extends:
  - parts/ks0108.yaml
  - parts/ks0108-rules.yaml
  - invariants/ks0108.yaml
  - examples/ks0108-192x64.yaml
  - examples/ks0108-rules.yaml

module: { selects: [CS1, CS2, CS3] }

params:
  SELECT_LEVEL: 0

pins:
  CS1:
    active: 0
    doc: Selects the left chip, active low
    reading: >-
      The S6B0108 has selects of both polarities, and the module's maker chooses. This one selects with low levels, like
      Topway's LM19264. We have no datasheet for a module.
