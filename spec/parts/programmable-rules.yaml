# The checks on how a host treats the chips that set their duty by instruction. It adds to programmable.yaml.
format: 1
optional: true
extends: [strobe-rules.yaml, supply-rules.yaml, frame-rules.yaml]

buses:
  "6800":
    processes:
      watch-deselect: null # On these chips chip select latches, so it cannot lose a write.

instructions:
  set-duty:
    do:
      - duty <= d
      - if d != duty and meant_to_show and oscillator_on and has_levels: report duty-changed-live

rules:
  duty-changed-live:
    severity: warning
    source: Partial Duty Changing
    message: "{$instruction} changed the duty from {duty} while the glass was driven. V0 and the bias no longer suit it until they are set too."
    fix: Send ae and enter power save, set the duty, the bias and V0, release power save, and then send af.

not-modelled:
  duty-change-waits: The waits for the levels to discharge and to settle round a change of duty, for which no times are given.
