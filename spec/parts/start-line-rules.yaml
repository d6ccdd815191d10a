# Why a picture is rolled, on any chip that has a start line.
format: 1
optional: true
extends: [glass-bias-rules.yaml]

rules:
  picture-rolled:
    severity: note
    source: Line Address Circuit
    at: end
    when: meant_to_show and start_line != 0
    message: >-
      The start line is {start_line}, so the picture begins at RAM row {start_line}, in page {start_line >> 3}. What is drawn
      from page 0 moves up by that many rows, and its top rolls round to the bottom or out of sight.
    fix: If the picture is rolled or shifted, set the start line to 0. Scrolling, and some glass, need another value.
