# The timing of line-timing.yaml on a chip that can be a slave. A slave also starts a line when M restarts its frame.
format: 1
optional: true
extends: [line-timing.yaml]

scan:
  next-line:
    reading: >-
      The text names no edge of CL, and has no FR. We take the falling edge, as in Samsung's figures for the S6B0741,
      whose scan is described in the same words. FR is a mark of ours that toggles once a frame, as M does.

outputs:
  SEG:
    latch: [next-line, follow-master]
