format: 1

examples:
  rolled-by-start-line:
    source: $start-line
    script: |
      reset
      cmd c1
      expect no-finding=picture-rolled # The display is off.
      cmd 3f
      expect finding=picture-rolled
      cmd c0
      expect no-finding=picture-rolled
