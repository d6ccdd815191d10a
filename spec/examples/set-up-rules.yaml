# Slips in set-up code, on any chip built on controller.yaml. ab starts the oscillator, and a chip that needs none ignores it.
format: 1

examples:
  rolled-by-start-line:
    source: Line Address Circuit
    script: |
      reset
      send set-start-line s=1
      expect no-finding=picture-rolled # The display is off.
      cmd af
      expect finding=picture-rolled
      send set-start-line s=0
      expect no-finding=picture-rolled

  ratio-left-at-reset:
    source: $ratios; Reset Circuit
    script: |
      reset
      cmd 2c 81 21
      expect no-finding=ratio-never-set # The regulator is off.
      cmd 2e
      expect finding=ratio-never-set
      cmd 20
      expect no-finding=ratio-never-set
      cmd e2 2e 81 21
      expect finding=ratio-never-set
      cmd 24
      expect no-finding=ratio-never-set
      reset
      cmd 2e 81 21
      expect finding=ratio-never-set
