# The order of the ST7565R's Table 16.
format: 1
optional: true

instruction-order:
  - display-on-off
  - set-start-line
  - set-page
  - set-column-high
  - set-column-low
  - select-adc
  - reverse-display
  - entire-display
  - select-bias
  - set-modify-read
  - reset-modify-read
  - reset
  - select-shl
  - power-control
  - select-ratio
  - set-volume
  - indicator-off
  - indicator-on
  - select-boost
  - nop
  - test-f0
  - test-f9
  - test-fa
  - test
