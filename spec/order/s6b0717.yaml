# The order of the S6B0717's Table 18.
format: 1
optional: true

instruction-order:
  - display-on-off
  - set-start-line
  - set-volume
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
  - indicator-off
  - indicator-on
  - test
