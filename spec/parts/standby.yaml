# The static indicator, and the power save that two display instructions make together. The indicator decides
# between sleep and standby. A chip adds BLINK_FRAMES and the pin that shows `indicator_lit`.
format: 1

registers:
  indicator:
    { width: 1, reset: 0, soft-reset: true, doc: The static indicator mode is on, source: Set Static Indicator State }
  indicator_state:
    {
      width: 2,
      reset: 0,
      soft-reset: true,
      doc: "Off, slow blink, fast blink or on",
      source: Set Static Indicator State,
    }
  blink_count: { width: 7, reset: 0, doc: Frames into the blink, source: Set Static Indicator State }

wires:
  power_save:
    is: entire and not display_on
    source: Power Save; $power-save-flow
    reading: >-
      The chip is in power save whenever the display is off and entire display is on, in either order. It is
      standby, with the oscillator running, if the static indicator mode is on, and sleep if not.
  sleeping: power_save and not indicator
  blinking: indicator and (indicator_state == 1 or indicator_state == 2)
  indicator_lit:
    is: >-
      indicator and pick(indicator_state, 0, blink_count < BLINK_FRAMES >> 1,
      blink_count % (BLINK_FRAMES >> 1) < BLINK_FRAMES >> 2, 1)
    source: Set Static Indicator State

scan:
  next-frame:
    source: $frame-rate
    on: fall CL
    do:
      - if last_line:
          - polarity <= not polarity
          - blink_count <= if blinking and blink_count + 1 < BLINK_FRAMES then blink_count + 1 else 0

instructions:
  indicator-off:
    title: Static indicator off
    source: $instructions; Set Static Indicator State
    bits: [1010 1100]
    do: indicator <= 0
  indicator-on:
    title: Static indicator on, and its state
    source: $instructions; Set Static Indicator State
    bits: [1010 1101, xxxx xxss]
    do:
      - indicator <= 1
      - indicator_state <= s
