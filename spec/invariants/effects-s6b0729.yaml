format: 1
optional: true
extends: [effects-gray.yaml]

effects:
  resets:
    reset-pulse: { duty: 80, bias_code: 5 } # 1/9 bias
