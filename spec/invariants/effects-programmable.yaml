# What the resets give and what each instruction may change on the chips built on parts/programmable.yaml.
# A chip adds the duty, the bias and the boost that RESETB gives.
format: 1
optional: true
extends: [effects-controller.yaml]

effects:
  resets:
    reset-pulse: { com0: 0, n_line: 0, icon: 0, oscillator_on: 0, power_save: 0, ratio_code: 0 }
    reset: { ratio_code: 0 }
  changes:
    set-com0: [com0]
    set-duty: [duty]
    set-n-line: [n_line]
    release-n-line: [n_line]
    icon-control: [icon]
    select-boost: [boost_code]
    oscillator-on: [oscillator_on]
    set-power-save: [power_save]
    release-power-save: [power_save]
    set-data-length: [run_left]
    nop: []
