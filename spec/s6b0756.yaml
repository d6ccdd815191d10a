# yaml-language-server: $schema=schema.json
format: 1
chip: s6b0756
similar-parts: [s6b0755, ks0755]
title: 96 SEG x 65 COM driver and controller for STN LCD
datasheet: Samsung's S6B0756 specification, in a copy that shows no version
extends:
  - order/s6b0756.yaml
  - parts/programmable.yaml
  - parts/mono.yaml
  - parts/line-inversion.yaml
  - parts/otp.yaml
  - parts/s6b0756-rules.yaml
  - parts/set-up-rules.yaml
  - invariants/s6b0756.yaml
  - invariants/line-inversion.yaml
  - invariants/effects-s6b0756.yaml
  - examples/s6b0756.yaml
  - examples/s6b0756-rules.yaml
  - examples/s6b0756-pins.yaml
  - examples/otp-orders.yaml
  - examples/mono-supplies.yaml
  - examples/mono-pictures.yaml
  - examples/mono-modes.yaml
  - examples/s6b0756-modes.yaml
  - examples/s6b0756-stray-pins.yaml
  - examples/mono-set-up.yaml

cites:
  supply-pins: Table 3
  bus-pins: Table 6
  output-levels: Table 7
  power-combinations: Table 11
  vref: Table 12
  ratios: Table 13
  ladder: Table 14
  instructions: Table 15
  absolute-maximum: Table 16
  dc: Tables 17 and 18

params:
  COLUMNS: 96
  ROWS: 64
  BIAS_RESET: 5
  BOOST_RESET: 3
  # From Tables 16 to 18, but for VCI, which only the Features rate.
  VDD_MIN: 1.8
  VDD_MAX: 3.3
  VDD_ABSOLUTE: 4.0
  VCI_MIN: 2.4
  VOUT_MIN: 4.0
  VOUT_MAX: 12.0
  V0_MIN: VOUT_MIN
  V0_MAX: VOUT_MAX
  LCD_ABSOLUTE: 13.5
  TEMP_MIN: -20
  TEMP_MAX: 70

tables:
  BIAS: { values: [4, 5, 6, 7, 8, 9, 9, 9], source: Select LCD Bias }
  FRAME_HZ: { values: [69, 73, 75, 81, 85, 89, 93, 97], source: Programmable Frame Frequency }

settings:
  v0: { doc: "Another name for vout, which is this chip's top level" }

registers:
  icon: { source: Icon Enable / Disable }
  frame_code: { width: 3, reset: 2, doc: Chooses the frame frequency, source: Programmable Frame Frequency }
  sleep: { width: 1, reset: 0, doc: Power save also stops the oscillator, source: Power Save }

wires:
  selected: { is: not CS1B, source: Chip Select Input }
  select_unknown: unknown(CS1B)
  status:
    is: cat(busy, not display_on, busy, otp_burnt, 0b0000)
    source: Read Status
    reading: The ON bit is 0 while the display is on, as its table says. On the four-gray chips it is 1.
  wraps:
    is: 1
    source: Write Display Data
    reading: >-
      The counter always wraps after column 95, as this datasheet never speaks of a lock. The columns 96..127,
      which it calls "not used", lock it when they are set.
  rows_scanned:
    is: if icon then max(duty, 1) - 1 else min(duty, ROWS)
    source: Set Partial Display Duty Ratio
    reading: >-
      The duty counts the icon line, so it takes 16..64 with the icon off and 17..65 with it on. If the icon is
      then turned off at 1/65, the 64 rows are scanned.
  line_ticks: { is: 4, source: Table 22 }
  stages_asked:
    is: if boost_code == 3 then 2 else 3 + boost_code
    source: Select DC-DC Step-up

oscillator:
  source: Table 22
  reading: The frame rate is the register's value at any duty, as the table gives the oscillator in terms of it.
  hz: if oscillator_on and not asleep then FRAME_HZ[frame_code] * line_ticks * lines else 0

scan:
  next-frame: null # There are no gray frames to count.

analog:
  vci_max: { is: 4.5, source: Features }
  v0_ceiling: if converting then boosted else 0
  VOUT:
    is: if not converting then max(vout, v0) else if regulating then min(v0_asked, boosted) else boosted
    reading: >-
      The chip has no V0 pin, and regulates VOUT itself. With the regulator off VOUT is the unloaded boost, and
      with the converter off it is the board's supply. Levels settle at once, as no time constants are given.
  V0: { is: VOUT, reading: null }

instructions:
  set-com0:
    bits: [0100 01xx, xxcc cccc]
  set-duty:
    legal: d >= DUTY_MIN + icon and d <= ROWS + icon
  icon-control:
    source: $instructions; Icon Enable / Disable
  select-boost:
    reading: The codes are x3, x4, "not used" and x2, in that order. The unused one leaves the boost as it was.
    legal: d != 2
  set-data-length:
    reading: >-
      The opcode is E8, as in the table and the text. Figure 6 misprints it as 60. Chip select going high ends the
      run. On the other buses the instruction takes its second byte and does nothing, since RS tells data apart.
  set-frame-rate:
    title: Set frame frequency
    source: $instructions; Programmable Frame Frequency
    bits: [1101 1fff]
    do: frame_code <= f
  set-power-save:
    reading: >-
      P=0 is standby. The datasheet draws only sleep, so standby is taken as on the S6B0717, with the supplies off
      and the oscillator running.
    do:
      - power_save <= 1
      - sleep <= p

timing:
  serial:
    source: Table 25
    buses: [spi4, spi3]
    vdd: [1.8, 2.7]
    limits:
      clock-cycle: [tCYS, 111, 58.8]
      clock-high: [tWHS, 60, 30]
      clock-low: [tWLS, 60, 30]
      address-setup: [tASS, 60, 30]
      address-hold: [tAHS, 60, 30]
      data-setup: [tDSS, 60, 30]
      data-hold: [tDHS, 60, 30]
      select-setup: [tCSS, 60, 30]
      select-hold: [tCHS, 60, 30]
  "8080":
    source: Table 23
    buses: ["8080"]
    vdd: [1.8]
    limits:
      address-setup: [tAS80, 0]
      address-hold: [tAH80, 0]
      write-cycle: [tCY80, 500]
      read-cycle: [tCY80, 500]
      write-pulse: [tPWLW, 120]
      write-gap: [tPWHW, 120]
      read-pulse: [tPWLR, 240]
      read-gap: [tPWHR, 120]
      data-setup: [tDS80, 80]
      data-hold: [tDH80, 30]
      access: [tACC80, 280]
      output-hold: [tOD80, 10]
      output-disable: [tOD80, 200]
  "6800":
    source: Table 24
    buses: ["6800"]
    vdd: [1.8]
    limits:
      address-setup: [tAS68, 0]
      address-hold: [tAH68, 0]
      write-cycle: [tCY68, 500]
      read-cycle: [tCY68, 500]
      write-pulse: [tEWHW, 120]
      write-gap: [tEWLW, 120]
      read-pulse: [tEWHR, 240]
      read-gap: [tEWLR, 120]
      data-setup: [tDS68, 30]
      data-hold: [tDH68, 5]
      access: [tACC68, 60]
      output-hold: [tOD68, 10]
      output-disable: [tOD68, 50]
  reset:
    source: Table 26
    vdd: [1.8]
    limits:
      reset-pulse: [tRW, 1000]
      reset-time: [tR, RESET_TIME_NS]

rules:
  voltage-range/v0: null
  voltage-range/vout:
    assumes: { vci: converting and VOUT == boosted }
    fix: Change the regulator ratio, the volume or the boost.
  voltage-range/vci: { source: Features }
  voltage-range/vci-order:
    severity: warning
    source: Table 4
    at: end
    when: converting and (vci < vdd or vci > VOUT)
    assumes: { vdd: vci < vdd }
    message: VCI is {vci} V, which is not between VDD ({vdd} V) and VOUT ({VOUT} V).
    fix: Keep VDD ≤ VCI ≤ VOUT.

not-modelled:
  icon-off: The note under Figure 33 that icons, once used, can be hidden only through RAM. Here a2 stops their line.
