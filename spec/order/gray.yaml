# The order of the instruction table, which is the same in the four-gray datasheets.
format: 1
optional: true

instruction-order:
  - icon-control
  - set-page
  - set-column-high
  - set-column-low
  - set-modify-read
  - reset-modify-read
  - display-on-off
  - set-start-line
  - set-com0
  - set-duty
  - set-n-line
  - release-n-line
  - reverse-display
  - entire-display
  - power-control
  - select-boost
  - select-ratio
  - set-volume
  - select-bias
  - select-shl
  - select-adc
  - oscillator-on
  - set-power-save
  - release-power-save
  - reset
  - set-data-length
  - nop
  - test
  - set-frc-pwm
  - set-white
  - set-light-gray
  - set-dark-gray
  - set-black
