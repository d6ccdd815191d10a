# What the resets give and what each step may change on the chips built on parts/controller.yaml, from the datasheets'
# reset lists and instruction descriptions. It is stated apart from the transfers so that a slip in either shows.
# The flags that only serve findings, such as `wrapped`, are here too, since a slip in one would hide a finding.
format: 1
optional: true
extends: [modify-read.yaml]

effects:
  resets:
    reset-pulse:
      { display_on: 0, entire: 0, reverse: 0, adc: 0, shl: 0, converter: 0, regulator: 0, follower: 0, modify_read: 0,
        start_line: 0, column: 0, page: 0, volume: 32, saved_column: 0, holder_defined: 0, wrapped: 0,
        holder_wrapped: 0, ratio_set: 0 }
    reset: { modify_read: 0, start_line: 0, column: 0, page: 0, volume: 32, wrapped: 0, ratio_set: 0 }
  changes:
    every-command: [holder_defined]
    data-write: [ram, column, holder_defined, wrapped, ram_used, adc_written]
    data-read: [column, holder, holder_defined, reading, out_byte, out_defined, wrapped, holder_wrapped]
    status-read: [reading, out_byte, out_defined]
    display-on-off: [display_on]
    entire-display: [entire]
    reverse-display: [reverse]
    select-adc: [adc]
    select-shl: [shl]
    set-start-line: [start_line]
    set-page: [page]
    set-column-high: [column, wrapped]
    set-column-low: [column, wrapped]
    set-modify-read: [modify_read, saved_column]
    reset-modify-read: [modify_read, column, wrapped]
    power-control: [converter, regulator, follower]
    select-ratio: [ratio_code, ratio_set]
    select-bias: [bias_code]
    set-volume: [volume]
    test: []
