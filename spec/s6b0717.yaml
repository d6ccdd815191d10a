# yaml-language-server: $schema=schema.json
format: 1
chip: s6b0717
aliases: [ks0717]
title: 100 SEG x 55 COM driver and controller for STN LCD
datasheet: Samsung's S6B0717 specification, version 1.2 (March 2002)
extends:
  - order/s6b0717.yaml
  - parts/controller.yaml
  - parts/mono.yaml
  - parts/slave-timing.yaml
  - parts/external-divider.yaml
  - parts/staged-power-up.yaml
  - parts/static-indicator.yaml
  - parts/s6b0717-rules.yaml
  - parts/strapped.yaml
  - parts/standby.yaml
  - parts/master-slave.yaml
  - parts/divider-rules.yaml
  - invariants/s6b0717.yaml
  - invariants/line-timing.yaml
  - invariants/effects-s6b0717.yaml
  - examples/s6b0717.yaml
  - examples/s6b0717-rules.yaml
  - examples/s6b0717-pins.yaml
  - examples/s6b0717-power-off.yaml
  - examples/s6b0717-slave.yaml
  - examples/master-slave.yaml
  - examples/standby.yaml
  - examples/strapped.yaml
  - examples/strapped-stray-pins.yaml
  - examples/mono-supplies.yaml
  - examples/mono-pictures.yaml
  - examples/mono-modes.yaml
  - examples/power-up-orders.yaml
  - examples/mono-set-up.yaml
  - examples/divider-rules.yaml

cites:
  supply-pins: Table 3
  bus-pins: Tables 7 and 8
  output-levels: Table 9
  power-combinations: Power Supply Circuits # Its table is the second one numbered 13.
  vref: Table 14-1
  ratios: Table 15
  ladder: Table 17
  instructions: Table 18
  absolute-maximum: Table 19
  dc: Table 20
  set-up-flow: Figure 31
  master-pins: Table 5
  shared-signals: Table 13
  frame-rate: Table 21
  power-save-flow: Figure 30
  two-chips: Figures 54 to 56

params:
  COLUMNS: 100
  ROWS: 64
  COM_PINS: 54
  SELECT_LATCHES: 0
  RESET_TIME_NS: 0
  VOLUME_DIVISOR: 162
  RATIO_RESET: 4
  BIAS_RESET: 0
  # From Tables 19 and 20.
  VDD_MIN: 2.4
  VDD_MAX: 5.5
  VDD_ABSOLUTE: 7.0
  VCI_MIN: VDD_MIN
  VOUT_MIN: 4.0
  VOUT_MAX: 15.0
  V0_MIN: 4.0
  V0_MAX: 15.0
  LCD_ABSOLUTE: 17.0
  TEMP_MIN: -40
  TEMP_MAX: 85
  BLINK_FRAMES: 84 # About a second.

tables:
  RATIO: { values: [3.0, 3.5, 4.0, 4.5, 5.0, 5.4, 5.9, 6.4], source: $ratios }
  BIAS: { values: [6, 5, 8, 6], source: Select LCD Bias }
  VCI_MAX: { values: [5.5, 5.0, 3.75, 3.0], source: $dc }
  CL_MIN_HZ: { values: [2300, 3830], source: $dc }
  CL_MAX_HZ: { values: [3300, 5500], source: $dc }

settings:
  boost: { default: 4, min: 2, max: 5, doc: The boost stages that are wired }
  vci: { doc: "No effect, as this chip boosts VDD" }
  fosc: { default: 14000, unit: Hz, min: 0, max: 1e7, doc: The oscillator, reading: The default is the typical value. }
  fcl: { unit: Hz, min: 0, max: 1e6, doc: "An external clock on CL, for CLS=0" }

pins:
  CS2: { kind: input, role: select, active: 1, idle: 1, doc: "Chip select, active high", source: $bus-pins }
  PS: { kind: strap, doc: "High for a parallel bus, low for the serial one", source: $bus-pins }
  C68: { kind: strap, doc: "High for the 6800 bus, low for the 8080 bus", source: $bus-pins }
  DUTY: { kind: strap, default: 1, doc: "High for 1/55 duty, low for 1/34", source: Table 6 }
  MS: { kind: strap, default: 1, doc: "High for a master, low for a slave", source: Table 5 }
  CLS: { kind: strap, default: 1, doc: High to use the built-in oscillator, source: Table 5 }
  CL:
    kind: input
    clock: fcl
    drive: { when: MS and CLS, level: own_clock }
    doc: The line clock. A master with its own oscillator drives it
    source: Table 13
  M:
    kind: input
    drive: { when: MS, level: polarity }
    doc: The drive polarity. A master drives it
    source: Table 13
  DISP:
    kind: input
    idle: 1
    drive: { when: MS, level: display_on }
    doc: Low blanks a slave. A master drives it
    source: Table 13
  FRS:
    kind: output
    level: not sleeping and M != indicator_lit
    doc: The static indicator, which sits between this pin and M
    source: Set Static Indicator State

registers:
  ratio_code: { source: Regulator Resistor Select }
  shl:
    reading: The Reset instruction clears SHL on this chip alone, because only its itemised reset list has it.

wires:
  status:
    is: cat(busy, not adc, not display_on, busy, 0b0000)
    source: Read Status
    reading: Two bits are the inverse of their instructions, as the table says. ADC is 1 for normal, and ON is 0 for on.
  wraps:
    is: 0
    source: Column Address Circuit
    reading: The counter always locks after column 99. Unlike the others, this datasheet never speaks of wrapping.
  rows_scanned: { is: if DUTY then COM_PINS else 33, source: Table 14 }
  line_ticks:
    is: if DUTY then 3 else 5
    source: Table 21
    reading: >-
      The table gives fM. M changes once a frame, so the frame rate is twice that, fOSC / (3 x 55) or fOSC / (5 x
      34).
  row_pin:
    is: if DUTY or scan_index < 17 then scan_index else scan_index + 21
    source: Table 14
    reading: At 1/34 duty the chip drives COM0..16 and COM38..53, and SHL mirrors over those 33 pins. The icon line is always scanned.
  bias: { is: "BIAS[cat(DUTY, bias_code)]", source: $ladder }
  stages: boost
  vci_in_range: not converting or vdd <= vci_max
  indicator_lit:
    reading: The blinks of about 1 s and 0.5 s are taken as whole periods, of 84 and 42 frames, lit for the first half.

oscillator:
  source: Oscillator; Table 21
  hz: if MS and CLS and not sleeping then fosc else 0

analog:
  boosted:
    is: stages * vdd
    source: Voltage Converter Circuits
    reading: The chip has no VCI pin and no boost instruction. It multiplies VDD by as many stages as are wired.
  vci_max: { is: "VCI_MAX[stages - 2]", source: $dc }

buses:
  spi4: { straps: { PS: 0, C68: 0 } }
  "8080": { straps: { PS: 1, C68: 0 } }
  "6800":
    straps: { PS: 1, C68: 1 }
    processes:
      cycle-ends:
        reading: Only the falling edge of E latches. This datasheet lacks the note that lets chip select do it.

instructions:
  select-ratio:
    source: $instructions; Regulator Resistor Select
  indicator-on:
    reading: Only the ON form takes a second byte. The text has the register follow the ON instruction alone.

timing:
  serial:
    source: Serial Interface Characteristics, Figure 40
    buses: [spi4]
    vdd: [2.4, 4.5]
    limits:
      clock-cycle: [tCYS, 450, 225]
      clock-high: [tWHS, 180, 90]
      clock-low: [tWLS, 135, 70]
      address-setup: [tASS, 90, 45]
      address-hold: [tAHS, 360, 180]
      data-setup: [tDSS, 90, 45]
      data-hold: [tDHS, 90, 45]
      select-setup: [tCSS, 55, 25]
      select-hold: [tCHS, 180, 90]
  "8080":
    source: Read / Write Characteristics, Figure 38
    buses: ["8080"]
    vdd: [2.4, 4.5]
    limits:
      address-setup: [tAS80, 13, 10]
      address-hold: [tAH80, 17, 10]
      write-cycle: [tCY80, 400, 150]
      read-cycle: [tCY80, 400, 150]
      write-pulse: [tPWL80(W), 55, 25]
      write-gap: [tPWH80(W), 315, null]
      read-pulse: [tPWL80(R), 125, 65]
      read-gap: [tPWH80(R), 245, null]
      data-setup: [tDS80, 35, 18]
      data-hold: [tDH80, 13, 10]
      access: [tACC80, 125, 65]
      output-hold: [tOD80, 10, 10]
      output-disable: [tOD80, 90, 45]
  "6800":
    source: Read / Write Characteristics, Figure 39
    buses: ["6800"]
    vdd: [2.4, 4.5]
    reading: The high and low widths of E look swapped, and are used as printed. A blank cell is no check.
    limits:
      address-setup: [tAS68, 13, 10]
      address-hold: [tAH68, 17, 10]
      write-cycle: [tCY68, 400, 150]
      read-cycle: [tCY68, 400, 150]
      write-pulse: [tPWH68(W), 315, null]
      write-gap: [tPWL68(W), 55, 25]
      read-pulse: [tPWH68(R), 245, null]
      read-gap: [tPWL68(R), 125, 65]
      data-setup: [tDS68, 35, 18]
      data-hold: [tDH68, 13, 10]
      access: [tACC68, 125, 65]
      output-hold: [tOD68, 10, 10]
      output-disable: [tOD68, 90, 45]
  reset:
    source: Reset Input Timing
    vdd: [2.4, 4.5]
    reading: The datasheet gives no reset time, so the chip is ready as soon as RESETB rises.
    limits:
      reset-pulse: [tRW, 900, 450]

rules:
  busy: { fix: Raise RESETB before the first write. }
  rows-without-glass: { fix: "If the picture is shifted or cut, check the DUTY pin, SHL and the start line." }
  glass-not-scanned: { fix: Check the DUTY pin. }
  regulator-headroom: { assumes: { vci: null, vdd: converting, boost: converting } }
  voltage-range/vci: { assumes: { vci: null, vdd: 1 } }
  voltage-range/vout: { assumes: { vci: null, vdd: converting } }
  voltage-range/v0: { assumes: { vci: null, vdd: converting and short_of_headroom } }
  voltage-range/vext:
    reading: The table has no row for VEXT, so it takes the rating of any input.
    when: vext > vdd + 0.3
    message: VEXT is {vext} V, past the absolute maximum of VDD + 0.3 V.
  voltage-range/lcd-absolute: { assumes: { vci: null, vdd: converting and VOUT > LCD_ABSOLUTE } }
  oscillator-range:
    severity: warning
    source: $dc
    at: end
    when: MS and not CLS and given(fcl) and (fcl < CL_MIN_HZ[DUTY] or fcl > CL_MAX_HZ[DUTY])
    message: The clock on CL is {fcl} Hz, outside {CL_MIN_HZ[DUTY]} to {CL_MAX_HZ[DUTY]} Hz for 1/{lines} duty.
    fix: Change the external clock, or tie CLS high to use the oscillator.

not-modelled:
  power-options: HPMB (high power mode) and DCDC5B. The setting boost says how the converter is wired.
  low-voltage-part: The S6B0717X01, which is rated to 3.6 V only. The limits are those of the 5.5 V part.
  m-delay: The delay tDM from CL to M, at most 70 ns. M changes with CL.
