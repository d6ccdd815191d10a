# For chips whose set-up flow switches the supplies on one at a time.
format: 1

registers:
  regulator_on_at: { width: time, doc: When VR last went on, source: $set-up-flow }

actions:
  stage_supplies:
    source: $set-up-flow
    inputs: { c: 1, r: 1, f: 1 }
    do:
      - converter <= c
      - regulator <= r
      - follower <= f
      - if r and not regulator: regulator_on_at <= now
      - if c and (not converter and (r or f) or r and not regulator and f): report power-sequence/skipped
        else if c and r and f and not follower and now - regulator_on_at < 1ms: report power-sequence/rushed

instructions:
  power-control:
    reading: >-
      The set-up flow switches on VC, then VR, then VF at least 1 ms later. Without the converter there is no
      order to keep, because the flow for an external supply gives none.
    do: stage_supplies(c, r, f)

rules:
  power-sequence/skipped:
    severity: warning
    source: $set-up-flow
    message: The supplies were not switched on one at a time, in the order VC, VR, VF.
    fix: Send 2c and wait for VOUT to rise, send 2e and wait 1 ms, then send 2f.
  power-sequence/rushed:
    severity: warning
    source: $set-up-flow
    message: The follower went on {time(now - regulator_on_at)} after the regulator. It needs 1 ms.
    fix: Wait at least 1 ms between 2e and 2f.
