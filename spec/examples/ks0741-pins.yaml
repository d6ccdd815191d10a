# Where the KS0741's parallel tables differ from those of the later four-gray chips.
format: 1
extends: [gray-pins.yaml]

examples:
  8080-at-low-vdd:
    limits:
      write-cycle: tCY80=330
  8080-at-high-vdd:
    limits:
      write-cycle: tCY80=166
      write-pulse: tPWL=50
      write-gap: tPWH=50
      read-pulse: tPWL=50
      read-gap: tPWH=50
  6800-at-low-vdd:
    limits:
      write-cycle: tCY68=330
  6800-at-high-vdd:
    limits:
      write-cycle: tCY68=166
      write-pulse: tEWH=50
      write-gap: tEWL=50
      read-pulse: tEWH=50
      read-gap: tEWL=50
