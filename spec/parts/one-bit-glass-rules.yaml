# The picture rules for a chip with one bit a pixel, less the terms that cannot decide anything there. A pixel is either
# on or off, no pixel is scanned without a clock, and a shade is wrong only when glass-v0 is given and is not V0.
format: 1
extends: [glass-rules.yaml]

rules:
  blank-picture: { when: meant_to_show and has_levels and darkest == 0 }
  faint-picture: { when: on_shade < 0.75 }
  dark-picture: { when: off_shade > 0.25 }
  black-picture: { when: lightest > 0 and undefined_pixels * 2 <= scanned_pixels }
