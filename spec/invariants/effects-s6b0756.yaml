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
