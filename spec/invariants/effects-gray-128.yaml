format: 1
optional: true
extends: [effects-gray.yaml]

effects:
  resets:
    reset-pulse: { duty: 128, bias_code: 7 } # 1/12 bias
