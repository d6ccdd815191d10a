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

  narrow-writing-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 3f b8 40\ndata 55*31\ncmd b9 40\ndata 55*31\nexpect no-finding=uninitialised-ram/beside-glass"
  one-page-is-no-glass:
    source: $ram-map
    script: "reset\ncmd 3f b8 40\ndata 55*32\nexpect no-finding=uninitialised-ram/beside-glass"
