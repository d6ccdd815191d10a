# What the four-gray chips add to the reset lists and the instruction table. Both resets restore the gray scale.
format: 1
optional: true
extends: [effects-programmable.yaml]

effects:
  resets:
    reset-pulse:
      { boost_code: 0, three_frc: 0, pwm_code: 0, white_12: 0x00, white_34: 0x00, light_12: 0x00, light_34: 0x00,
        dark_12: 0xff, dark_34: 0xff, black_12: 0xff, black_34: 0xff }
    reset:
      { three_frc: 0, pwm_code: 0, white_12: 0x00, white_34: 0x00, light_12: 0x00, light_34: 0x00,
        dark_12: 0xff, dark_34: 0xff, black_12: 0xff, black_34: 0xff }
  changes:
    icon-control: [icon, page]
    set-frc-pwm: [three_frc, pwm_code]
    set-white: [white_12, white_34]
    set-light-gray: [light_12, light_34]
    set-dark-gray: [dark_12, dark_34]
    set-black: [black_12, black_34]
