# The order of the UC1701x's Command Table.
format: 1
optional: true

instruction-order:
  - set-column-low
  - set-column-high
  - power-control
  - set-start-line
  - set-page
  - select-ratio
  - set-volume
  - entire-display
  - reverse-display
  - display-on-off
  - select-adc
  - select-shl
  - reset
  - nop
  - select-bias
  - set-modify-read
  - reset-modify-read
  - indicator-off
  - indicator-on
  - select-boost
  - test
  - advanced-control
  - maker-control
