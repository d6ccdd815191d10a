# The S6B1741's own figures for flicker.
format: 1
optional: true
extends: [frc-flicker.yaml]

analog:
  slowest_frame:
    is: 50
    reading: The table has no frame rate. Its note asks for 50 Hz for each FRC frame, so 50 Hz is the least without FRC.
  slowest_frc_frame: { is: 50 * (4 - three_frc) }
