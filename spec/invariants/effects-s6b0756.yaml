format: 1
optional: true
extends: [effects-programmable.yaml]

effects:
  resets:
    reset-pulse: { duty: 64, bias_code: 5, boost_code: 3, frame_code: 2, sleep: 0, otp_mode: 1, offset: 0, otp_step: 0 }
  changes:
    set-frame-rate: [frame_code]
    set-power-save: [power_save, sleep]
    set-offset: [offset]
    otp-mode: [otp_mode]
    otp-write-enable: [otp_step]

invariants:
  otp-pins-change-only-the-otp:
    source: VOUT Calibration Flow
    when: OTPG > past(OTPG) or OTPD > past(OTPD)
    holds:
      - unchanged(ram) and unchanged(page) and unchanged(column) and unchanged(saved_column) and unchanged(modify_read)
      - unchanged(display_on) and unchanged(entire) and unchanged(reverse) and unchanged(adc) and unchanged(shl)
      - unchanged(start_line) and unchanged(com0) and unchanged(duty) and unchanged(n_line) and unchanged(icon)
      - unchanged(converter) and unchanged(regulator) and unchanged(follower) and unchanged(boost_code)
      - unchanged(ratio_code) and unchanged(volume) and unchanged(bias_code) and unchanged(offset) and unchanged(otp_mode)
      - unchanged(oscillator_on) and unchanged(frame_code) and unchanged(power_save) and unchanged(sleep)
