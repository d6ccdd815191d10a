# N-line inversion on the timing of line-timing.yaml. It adds to programmable.yaml.
format: 1
optional: true
extends: [line-timing.yaml]

scan:
  next-line:
    reading: >-
      This datasheet's text has lost its waveform figures. We follow those of Samsung's S6B0741 (version 2.1, Figures 9
      to 11), which carry the same labels. Lines, M and the outputs change as CL falls, and FR toggles once a frame.
  invert:
    on: fall CL
    do:
      - if n_line == 0:
          - inversion_count <= 0
          - polarity <= frame_parity != last_line
        else if inversion_count > n_line:
          - inversion_count <= 0
          - polarity <= not polarity
        else: inversion_count <= inversion_count + 1
