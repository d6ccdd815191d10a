# What the ST7567 and the ST7567S share. A chip adds its cites, its bus straps, `wraps` and its supply ratings.
format: 1
extends: [cog-132.yaml]

params:
  FRAME_HZ: 75
  BOOSTER_EFFICIENCY: 0.8
  VG_ABSOLUTE: 3.6

tables:
  RATIO: { values: [3.0, 3.5, 4.0, 4.5, 5.0, 5.5, 6.0, 6.5], source: $ratios }

settings:
  vdd: { doc: "The logic supply, on VDD1" }

pins:
  RESETB: { printed-as: RSTB }
  RS: { printed-as: A0 }
  RW_WR: { printed-as: RWR }
  E_RD: { printed-as: ERD }
  CS1B: { printed-as: CSB }
  SEL1: { kind: strap, default: 0, doc: "With SEL2 low, high for 1/49 duty and low for 1/65", source: $duties }
  SEL2: { kind: strap, default: 0, doc: "High for 1/33 duty, or for 1/55 with SEL1 high too", source: $duties }

registers:
  converter: { doc: VB - the booster is on }
  ratio_code: { doc: RR - chooses the regulation ratio }
  volume: { doc: EV - the electronic volume }
  bias_code: { doc: BS - chooses the bias }
  boost_code: { width: 1, reset: 0, doc: BL - the booster multiplies by 5 and not by 4, source: Set Booster }

wires:
  duty_code: cat(SEL2, SEL1)
  busy:
    reading: >-
      The RST flag is set while RSTB is low and for tR after it. The RESET instruction takes no time, since the
      datasheet gives it none.
  status:
    is: cat(0b0, adc, not display_on, busy, 0b0000)
    source: Read Status
    reading: The D bit is 0 while the display is on, as the table of flags says. In the instruction it is 1 for on.
  stages: 4 + boost_code
  v0_in_range: null
  vg_too_low: has_levels and V3 < VG_MIN
  vg_too_high: has_levels and V3 >= vg_limit
  supplies_safe: vci_in_range and not short_of_headroom and not vg_too_low and not vg_too_high

oscillator:
  source: Oscillator; $dc
  reading: The frame rate is given for 1/65 duty alone. We take its typical value for every duty.
  hz: if power_save then 0 else FRAME_HZ * lines * line_ticks

analog:
  reset_time: { is: if vdd >= 3.3 then 1us else if vdd >= 2.8 then 2us else 3us, source: Reset Input Timing }
  vg_limit: { is: vci, source: $ladder }
  v0_ceiling:
    is: min(VOUT, VOUT * (stages - 1) / stages * bias / (bias - 2))
    source: Voltage Converter Circuits
    reading: >-
      Both boosters limit V0. The positive one must reach V0, and the negative one, with one stage fewer, must reach
      VG - V0. They are taken with no load.
  VOUT:
    reading: >-
      The chip has no VOUT pin, so this is what the positive booster gives with no load. Levels settle at once, because
      the datasheet's times depend on the glass.
  V0:
    reading: V0 follows the formula up to what the boosters give, and stops there.
  VG: { is: V3, source: $ladder }
  VM: { is: V4, source: $ladder }
  XV0:
    is: -V2
    source: $output-levels; Voltage Converter Circuits
    reading: >-
      The chip drives with V0, VG, VM, VSS and XV0, and we report the six levels that give the same pixel voltages. In a
      negative frame (M low) they are the chip's own, with V3 for VG and V4 for VM. In a positive frame all are raised
      by V0 - VG, so that XV0 becomes VSS, VSS becomes V2, VM becomes V1 and VG becomes V0.

scan:
  next-line:
    reading: >-
      The datasheet draws no scan waveform, and its CL pad is for tests. It says that a latch holds each line's data and
      that frames are positive or negative. CL, FR and M are marks of ours. A line starts as CL falls, and a frame
      inverts the polarity and takes the start line.

instructions:
  reset: { title: RESET }
  set-modify-read: { title: Read-modify-write }
  reset-modify-read: { title: END }
  select-adc:
    title: SEG direction
    reading: MX acts when the host reaches into RAM, not when RAM is shown, because the datasheet says to rewrite RAM after changing it.
  select-shl: { title: COM direction }
  entire-display: { title: All pixels on }
  reverse-display: { title: Inverse display }
  select-ratio: { title: Regulation ratio }
  set-volume: { title: Set EV }
  power-control:
    reading: Any order is accepted. The datasheet calls it typical to start the three stages together, and forbids no other way.
  select-boost:
    title: Set booster
    source: $instructions; Set Booster
    bits: [1111 1000, xxxx xxxb]
    reading: The table prints the other seven bits of the second byte as 0. They are ignored.
    do: boost_code <= b
  test:
    source: $instructions; Test
    bits: [1111 111x]

decoder:
  reading: An opcode that the table lacks, or a test opcode, is one byte long and changes nothing.
  illegal: null

timing:
  serial:
    source: $spi4-timing
    buses: [spi4]
    vdd: [1.8, 2.8, 3.3]
    reading: >-
      The symbols have the spelling that all our chips use. The datasheet calls them tSCYC, tSHW, tSLW, tSAS, tSAH,
      tSDS, tSDH, tCSS and tCSH.
    limits:
      clock-cycle: [tCYS, 200, 100, 50]
      clock-high: [tWHS, 80, 50, 25]
      clock-low: [tWLS, 80, 50, 25]
      address-setup: [tASS, 60, 30, 20]
      address-hold: [tAHS, 30, 20, 10]
      data-setup: [tDSS, 60, 30, 20]
      data-hold: [tDHS, 30, 20, 10]
      select-setup: [tCSS, 40, 30, 20]
      select-hold: [tCHS, 100, 60, 40]
  "8080":
    source: $i8080-timing
    buses: ["8080"]
    vdd: [1.8, 2.8, 3.3]
    limits:
      address-setup: [tAW8, 0, 0, 0]
      address-hold: [tAH8, 0, 0, 10]
      write-cycle: [tCYC8, 640, 400, 240]
      read-cycle: [tCYC8, 640, 400, 240]
      write-pulse: [tCCLW, 360, 220, 80]
      write-gap: [tCCHW, 280, 180, 80]
      read-pulse: [tCCLR, 360, 220, 140]
      read-gap: [tCCHR, 280, 180, 80]
      data-setup: [tDS8, 80, 40, 40]
      data-hold: [tDH8, 20, 20, 20]
      access: [tACC8, 240, 140, 70]
      output-hold: [tOH8, 10, 10, 5]
      output-disable: [tOH8, 200, 100, 50]
  "6800":
    source: $m6800-timing
    buses: ["6800"]
    vdd: [1.8, 2.8, 3.3]
    reading: A note has tEWLW and tEWLR as the overlap of CSB and E. The figure and the rows have them as the time that E is low, which we follow.
    limits:
      address-setup: [tAW6, 0, 0, 0]
      address-hold: [tAH6, 0, 0, 10]
      write-cycle: [tCYC6, 640, 400, 240]
      read-cycle: [tCYC6, 640, 400, 240]
      write-pulse: [tEWHW, 280, 180, 80]
      write-gap: [tEWLW, 360, 220, 80]
      read-pulse: [tEWHR, 280, 180, 140]
      read-gap: [tEWLR, 360, 220, 80]
      data-setup: [tDS6, 80, 40, 40]
      data-hold: [tDH6, 20, 20, 10]
      access: [tACC6, 240, 140, 70]
      output-hold: [tOH6, 10, 10, 5]
      output-disable: [tOH6, 200, 100, 50]
  reset:
    source: Reset Input Timing
    vdd: [1.8, 2.8, 3.3]
    reading: The power-on flow waits 5 µs for each of these times, and refers to this table for them. We check the table.
    limits:
      reset-pulse: [tRW, 3000, 2000, 1000]
      reset-time: [tR, 3000, 2000, 1000]

contrast:
  knobs: [select-boost, select-ratio, set-volume]

rules:
  faint-picture: { when: on_shade < 0.75 } # With its even levels and few biases, only a low V0 can make black faint.
  operand-out-of-range: null # Every operand has a meaning.
  no-reset:
    message: Traffic began with no RSTB pulse, so the reset values are assumed. The chip needs one after power-up.
    fix: Pulse RSTB low once the supply is stable. The RESET instruction covers only some registers.
  floating-input/sampled: { fix: "Drive CSB, A0 and the data pins before the edge that latches them." }
  missing-operand/data: { fix: "Send the second byte with A0 low, like the first." }
  missing-operand/end: { fix: "Send the second byte with A0 low, like the first." }
  test-instruction: { fix: "Remove them. If one was sent by accident, e3 or a reset ends the test mode." }
  rows-without-glass: { fix: "If the picture is shifted or cut, check SEL1, SEL2, the COM direction and the start line." }
  glass-not-scanned: { fix: "Check SEL1 and SEL2, which choose the duty." }
  regulator-headroom:
    source: Voltage Converter Circuits
    assumed-severity: note
    message: The regulator is asked for {v0_asked} V but the boosters allow only {v0_ceiling} V, so the volume has no effect.
  regulator-headroom/loaded:
    severity: note
    source: Voltage Converter Circuits
    at: end
    when: not short_of_headroom and V0 > BOOSTER_EFFICIENCY * v0_ceiling
    assumes: { vci: 1 }
    message: V0 is {V0} V. With a typical glass as their load the boosters allow only {BOOSTER_EFFICIENCY * v0_ceiling} V, so it may sag.
    fix: If the picture is fainter than it should be, send f8 01 for x5 boost or raise VDD2.
  voltage-range/vg-low:
    severity: warning
    assumed-severity: note
    source: $ladder
    at: end
    when: vg_too_low
    assumes: { SEL2: not SEL2 and 2 * V0 / (6 - bias_code) >= VG_MIN } # At 1/33 duty it would be in range.
    message: VG is {VG} V at 1/{bias} bias, under its least of {VG_MIN} V.
    fix: Raise the regulation ratio or the volume, or send a3 for the other bias.
  voltage-range/vg-high:
    severity: warning
    assumed-severity: note
    source: $ladder
    at: end
    when: vg_too_high
    assumes: { vci: 1 }
    message: VG is {VG} V at 1/{bias} bias, and must stay under {vg_limit} V with this VDD2.
    fix: Lower the regulation ratio or the volume, send a2 for the other bias, or raise VDD2.
  voltage-range/vg-absolute:
    severity: error
    source: $absolute-maximum
    at: always
    when: VG > VG_ABSOLUTE
    assumes: { vci: 1 }
    message: VG reaches {VG} V, past the absolute maximum of {VG_ABSOLUTE} V.
    fix: Lower the regulation ratio or the volume, or send a2 for the other bias.
  voltage-range/v0: null # V0 is rated only through VG.
  voltage-range/lcd-absolute: null # No ratio and volume reach it.

not-modelled:
  idle-pins: That no interface pin may ever float. Only a pin that floats when it is sampled, or a clock or strobe, is reported.
  test-mode: What the test mode does. A test opcode is reported and changes nothing.
  wake-up: The pause of about 200 ms, with every output at VSS, after power save ends.
  power-flows: >-
    Switching the supplies on and off, and the advice that goes with it, such as to send Power Control within 5 ms of a
    reset. It depends on the glass and the capacitors.
