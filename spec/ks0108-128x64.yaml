# yaml-language-server: $schema=schema.json
format: 1
chip: ks0108-128x64
aliases: [ks0108]
similar-parts: [s6b0108, s6b2108, s6b0107, ks0107, nt7108, nt7107, hd61202, hd61203, sbn0064]
title: 128 x 64 module of two S6B0108 (KS0108) column drivers and one S6B0107 row driver
datasheet: Samsung, S6B0108 64CH Segment Driver, version 0.0 (July 2001), and S6B0107 64CH Common Driver, by their printed page numbers
extends:
  - parts/ks0108.yaml
  - parts/ks0108-rules.yaml
  - invariants/ks0108.yaml
  - examples/ks0108-128x64.yaml
  - examples/ks0108-rules.yaml

module: { selects: [CS1, CS2] }

params:
  SELECT_LEVEL: 1

pins:
  CS1:
    active: 1
    doc: Selects the left chip, active high
    reading: >-
      The S6B0108 has selects of both polarities, and the module's maker chooses. The usual module of this size selects
      with high levels. We have no datasheet for a module.
