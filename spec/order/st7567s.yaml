# The order of the ST7567S's Instruction Table.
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
  - select-boost
  - nop
  - spi-read-status
  - spi-read-ram
