# The microprocessor interface of all five chips: 8080, 6800 and 4-pin SPI, and the reset pin.
# A chip adds its select pins, the wires `selected`, `select_unknown` and `status`, and each bus's straps.
format: 1
extends: [serial-bits.yaml]

params:
  SELECT_LATCHES: 1 # On the 6800 bus, chip select going high ends a cycle while E is high.
  RESET_TIME_NS: 1000

pins:
  RESETB: { kind: input, role: reset, idle: 1, doc: "Reset, active low", source: $bus-pins }
  RS: { kind: input, role: address, doc: "High for display data, low for instructions and status", source: $bus-pins }
  RW_WR: { kind: input, doc: RW on the 6800 bus and /WR on the 8080 bus, source: $bus-pins }
  E_RD: { kind: input, doc: E on the 6800 bus and /RD on the 8080 bus, source: $bus-pins }
  DB:
    kind: input
    role: data
    width: 8
    doc: The data bus. On serial buses DB7 is SID and DB6 is SCLK
    source: $bus-pins
    drive: { when: reading, level: out_byte, defined: out_defined }

registers:
  shift: { width: 7, reset: 0, doc: The serial bits so far, source: Serial Interface }
  bit_count: { width: 3, reset: 0, doc: How many serial bits have come, source: Serial Interface }
  reading: { width: 1, doc: A read pulse is under way, source: Parallel Interface }
  out_byte: { width: 8, doc: What a read puts on DB, source: Data Transfer }
  out_defined: { width: 1, doc: Whether that byte has a defined value, source: Data Transfer }
  ready_at: { width: time, doc: When the reset time runs out, source: Reset Input Timing }
  reset_seen: { width: 1, doc: "RESETB has pulsed, or its absence has been reported", source: Reset Circuit }

wires:
  busy:
    is: not RESETB or now < ready_at
    source: Busy Flag
    reading: >-
      BUSY and RES are set while RESETB is low and for tR after it. The Reset instruction takes no time, since
      the datasheet gives it none.
  serial_byte: cat(shift, SID)
  read_strobe: selected and not RD
  enable_strobe: selected and E
  clock_floats: selected and unknown(SCLK)
  strobe_floats: selected and (unknown(RW_WR) or unknown(E_RD))

processes:
  reset-starts:
    source: Reset Circuit
    on: fall RESETB
    do: hard_reset()
  reset-ends:
    source: Reset Input Timing
    on: rise RESETB
    do:
      - ready_at <= now + RESET_TIME_NS * 1ns
      - reset_seen <= 1

buses:
  spi4:
    protocol: serial
    source: Serial Interface
    roles: { SCLK: DB6, SID: DB7 }
    processes:
      shift-in:
        on: rise SCLK
        reading: >-
          RS counts at the eighth rising edge only. SCLK may idle high or low, because only rising edges
          while the chip is selected do anything.
        do:
          - shift_serial_bit()
          - if selected and bit_count == 7:
              - if unknown(RS) and not unknown(SID) and not select_unknown: report floating-input/sampled
              - receive(RS, serial_byte)
      deselect: { on: fall selected, do: drop_serial_bits() }
      watch-clock: { on: rise clock_floats, do: report floating-input/strobe }

  "8080":
    protocol: "8080"
    source: Parallel Interface
    roles: { /WR: RW_WR, /RD: E_RD }
    processes:
      write:
        on: rise WR
        reading: Only the rising edge of /WR latches. The datasheet describes latching by chip select for the 6800 bus alone.
        do:
          - if select_unknown: report floating-input/sampled
            else if selected: latch_write()
      read-starts: { on: rise read_strobe, do: start_read() }
      read-ends: { on: fall read_strobe, do: end_read() }
      watch-strobes: { on: rise strobe_floats, do: report floating-input/strobe }

  "6800":
    protocol: "6800"
    source: Parallel Interface
    roles: { E: E_RD, RW: RW_WR }
    processes:
      cycle-starts:
        on: rise enable_strobe
        do:
          - if RW: start_read()
      cycle-ends:
        on: fall enable_strobe
        reading: >-
          With E held high, the rising edge of chip select latches instead, as the note under the transfer table
          allows.
        do:
          - if reading: end_read()
            else if not RW and (selected or SELECT_LATCHES): latch_write()
      watch-strobes: { on: rise strobe_floats, do: report floating-input/strobe }

actions:
  latch_write:
    source: Parallel Interface
    do:
      - if unknown(DB) or unknown(RS): report floating-input/sampled
      - receive(RS, DB)

  receive:
    source: Data Transfer
    inputs: { is_data: 1, byte: 8 }
    do:
      - if is_data: receive_data(byte)
        else: receive_command(byte)

  receive_data:
    source: Data Transfer
    inputs: { byte: 8 }
    reading: >-
      A second byte that is due stays due across chip select going high, status reads and data writes.
      The datasheet names nothing that cancels it, and working drivers raise chip select between the two bytes.
    do:
      - if busy: report busy
        else:
          - if pending != 0: report missing-operand/data
          - note_write()
          - observe_data(byte)
          - write_data(byte)

  receive_command:
    source: Data Transfer
    inputs: { byte: 8 }
    do:
      - if busy: report busy
        else:
          - note_write()
          - decode(byte)

  note_write:
    source: Data Transfer
    do:
      - holder_defined <= 0
      - if not reset_seen:
          - report no-reset
          - reset_seen <= 1

  start_read:
    source: Read Status; Read Display Data
    do:
      - if unknown(RS): report floating-input/sampled
      - reading <= 1
      - out_byte <= if RS then holder else status
      - out_defined <= not RS or holder_defined

  end_read:
    source: Read Display Data
    do:
      - reading <= 0
      - if RS and not busy: read_data()

decoder:
  reading: >-
    An opcode that the table lacks, or a test opcode, is one byte long and changes nothing. An operand that the
    datasheet calls "no operation", or leaves out, keeps the register as it was.
  unknown: report unknown-instruction
  illegal: report operand-out-of-range
  ignored-bits: report ignored-bits

instructions:
  reset:
    title: Reset
    source: $instructions; Reset Circuit
    bits: [1110 0010]
    reading: It resets the list in the Reset Circuit section and nothing else, as that list is the most exact statement.
    do: soft_reset()
  test:
    title: Test instruction
    source: $instructions
    bits: [1111 xxxx]
    do: report test-instruction

rules:
  busy:
    severity: error
    source: Busy Flag; Reset Input Timing
    message: A byte was written during reset, and ignored.
    fix: Raise RESETB and wait {time(RESET_TIME_NS * 1ns)} before the first write.
  no-reset:
    severity: warning
    source: Reset Circuit
    message: Traffic began with no RESETB pulse, so the reset values are assumed. The chip needs one after power-up.
    fix: Pulse RESETB low once the supply is stable. The Reset instruction covers only some registers.
  partial-byte:
    severity: error
    source: Serial Interface
    message: Chip select rose after {bit_count} bits of a byte, which was dropped.
    fix: Wait for the SPI unit to finish shifting before raising chip select, and check the clock for glitches.
  floating-input/sampled:
    severity: error
    source: $bus-pins
    message: The chip sampled its pins while {$floating} had no defined level.
    fix: Drive chip select, RS and the data pins before the edge that latches them.
  floating-input/strobe:
    severity: error
    source: $bus-pins
    message: The chip was selected while {$floating} had no defined level.
    fix: Drive the clock and strobe pins, or pull them to their idle level, before chip select goes low.
  unknown-instruction:
    severity: error
    source: $instructions
    message: "Not in this chip's instruction table, and so ignored: {$unknown}."
    fix: Check which controller the module has. Any operand that followed was run as an instruction.
  test-instruction:
    severity: error
    source: $instructions
    message: "Factory test opcodes must not be used: {$bytes}."
    fix: Remove them. If they belong to a compatible chip, their operands were run as instructions here.
  missing-operand/data:
    severity: error
    source: $instructions
    message: Data came while {$pending} still waited for its second byte.
    fix: Send the second byte with RS low, like the first.
  missing-operand/end:
    severity: error
    source: $instructions
    at: end
    when: pending != 0
    message: The input ended while {$pending} still waited for its second byte.
    fix: Send the second byte with RS low, like the first.
  operand-out-of-range:
    severity: warning
    source: $instructions
    message: The operand of {$instruction} is out of range, so it did nothing.
    fix: Keep to {$legal}.
  ignored-bits:
    severity: note
    source: $instructions
    message: The operand of {$instruction} has bits set outside its field, which the chip ignores.
    fix: Check that the value fits the field.

not-modelled:
  pin-electrics: Logic thresholds, rise and fall times, leakage and supply current.
