# Slips in set-up code that the chip takes without complaint. It adds to controller.yaml.
format: 1
optional: true
extends: [start-line-rules.yaml]

registers:
  ratio_set:
    { width: 1, reset: 0, soft-reset: true, doc: A ratio was chosen since the last reset, source: Select Regulator Resistor }

instructions:
  select-ratio:
    do:
      - ratio_code <= r
      - ratio_set <= 1

rules:
  ratio-never-set:
    severity: note
    source: $ratios
    at: end
    when: regulating and not ratio_set
    message: No ratio was chosen after the last reset, so the regulator runs on its reset ratio of {gain}, and V0 is {V0} V.
    fix: If the glass is faint or dark, send one of 20..27 after any reset. The ratio moves V0 much further than the volume does.
  column-offset:
    severity: note
    source: Column Address Circuit
    at: end
    when: >-
      written_first_seg > glass_first_seg and written_last_seg > glass_last_seg
      or written_first_seg < glass_first_seg and written_last_seg < glass_last_seg
    message: >-
      The data went to SEG{written_first_seg}..{written_last_seg}, but the glass is on SEG{glass_first_seg}..{glass_last_seg}.
      So the picture is shifted, with junk at one edge. With {hex(0xa0 + adc_written)}, column 0 is
      SEG{if adc_written then COLUMNS - 1 else 0}.
    fix: Start each page at column {if adc_written then COLUMNS - 1 - glass_last_seg else glass_first_seg}.
  column-offset/glass-unknown:
    severity: note
    source: Column Address Circuit
    at: end
    when: >-
      adc_written and written_width >= 32 and written_height >= 16
      and written_first_seg > 0 and written_last_seg == COLUMNS - 1
    message: >-
      With a1, column 0 is SEG{COLUMNS - 1}, so the data went to SEG{written_first_seg}..{written_last_seg}. On a glass
      that starts at SEG0, the picture is shifted and {written_first_seg} columns show junk.
    fix: If you see that, start each page at column {written_first_seg}. Give the glass's pins with glass-seg to have it checked.
