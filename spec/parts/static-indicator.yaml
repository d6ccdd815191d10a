# Has a run's report say what the static indicator shows.
format: 1
optional: true

wires:
  indicator_shows:
    is: if indicator then indicator_state else 0
    source: Set Static Indicator State
    reported-as: Static indicator
    words: [not lit, blinking slowly, blinking fast, lit]
