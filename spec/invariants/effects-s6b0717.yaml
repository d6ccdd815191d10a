format: 1
optional: true
extends: [effects-controller.yaml]

effects:
  resets:
    reset-pulse: { ratio_code: 4, bias_code: 0, indicator: 0, indicator_state: 0 }
    reset: { ratio_code: 4, shl: 0, indicator: 0, indicator_state: 0 }
  changes:
    indicator-off: [indicator]
    indicator-on: [indicator, indicator_state]
