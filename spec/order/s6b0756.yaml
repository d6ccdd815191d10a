# The order of the S6B0756's Table 15.
format: 1
optional: true

instruction-order:
  - set-page
  - set-column-high
  - set-column-low
  - set-modify-read
  - reset-modify-read
  - display-on-off
  - set-start-line
  - set-com0
  - set-duty
  - set-frame-rate
  - set-n-line
  - release-n-line
  - reverse-display
  - icon-control
  - entire-display
  - power-control
  - select-boost
  - select-ratio
  - set-volume
  - set-offset
  - select-bias
  - otp-mode
  - otp-write-enable
  - select-shl
  - select-adc
  - set-data-length
  - oscillator-on
  - set-power-save
  - release-power-save
  - reset
  - nop
  - test
