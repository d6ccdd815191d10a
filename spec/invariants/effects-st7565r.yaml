# The reset list of page 40, whose items 11 to 19 are the Reset command's, and the commands of pages 41 to 49.
format: 1
optional: true
extends: [effects-controller.yaml]

effects:
  resets:
    reset-pulse: { ratio_code: 4, bias_code: 0, indicator: 0, indicator_state: 0, boost_code: 0 }
    reset: { ratio_code: 4, shl: 0, indicator: 0, indicator_state: 0 }
  changes:
    indicator-off: [indicator]
    indicator-on: [indicator, indicator_state]
    select-boost: [boost_code]
    nop: []
    test-f0: []
    test-f9: []
    test-fa: []
