# I2C. An address stands in for chip select, and a control byte for RS: its top bit is Co, and the next is A0.
# It adds to host-bus.yaml. A chip gives the bus its straps and roles, and the setting i2c-address its min and max,
# which are also the params I2C_FIRST and I2C_LAST. A chip that can be read adds i2c-reads.yaml.
format: 1

cites:
  i2c: I2C Interface
  i2c-protocol: I2C Interface Protocol

params:
  # The values of i2c_phase.
  I2C_IDLE: 0
  I2C_ADDRESSING: 1
  I2C_CONTROL: 2
  I2C_WRITING: 3

settings:
  i2c-address:
    whole: true
    hex: true
    doc: The 7-bit address that the straps select. Without it, the first address that the chip can have and that is written to
    source: $i2c-protocol

registers:
  i2c_phase: { width: 2, reset: I2C_IDLE, doc: "What the byte is: none of ours, address, control or payload", source: $i2c-protocol }
  i2c_count: { width: 4, reset: 0, doc: Rises of SCL in this byte, source: $i2c }
  i2c_byte: { width: 8, reset: 0, doc: The bits of this byte so far, source: $i2c }
  i2c_acknowledges: { width: 1, reset: 0, doc: The chip holds SDA low to acknowledge, source: $i2c }
  i2c_continues: { width: 1, doc: Co - a control byte follows the next byte, source: $i2c-protocol }
  i2c_is_data: { width: 1, reset: 0, doc: A0 of the last control byte, source: $i2c-protocol }
  i2c_clock_low: { width: 1, doc: SCL was low before this instant, source: $i2c }
  i2c_called: { width: 7, doc: The last address on the bus, source: $i2c-protocol }
  i2c_heard: { width: 1, doc: An address has been on the bus, source: $i2c-protocol }
  i2c_answered: { width: 1, doc: The chip has acknowledged an address, source: $i2c-protocol }
  i2c_taken: { width: 7, doc: "The address that was first written to, or 0", source: $i2c-protocol }

wires:
  i2c_own_address: max(if given(i2c_address) then i2c_address else i2c_taken, I2C_FIRST)
  i2c_is_own: >-
    if given(i2c_address) or i2c_taken != 0 then i2c_byte[7:1] == i2c_own_address
    else i2c_byte[7:1] >= I2C_FIRST and i2c_byte[7:1] <= I2C_LAST
  i2c_stays_high: SCL and not i2c_clock_low
  i2c_clock_floats: unknown(SCL)

buses:
  i2c:
    protocol: i2c
    source: $i2c
    address: i2c_own_address
    drive: { when: i2c_acknowledges, level: 0, defined: 1 }
    processes:
      start:
        on: fall SDA
        do:
          - if i2c_stays_high: i2c_restart(I2C_ADDRESSING)
      stop:
        on: rise SDA
        do:
          - if i2c_stays_high: i2c_restart(I2C_IDLE)
      clock-rises:
        on: rise SCL
        do:
          - i2c_clock_low <= 0
          - i2c_shift_in()
      clock-falls:
        on: fall SCL
        reading: A byte takes effect as its eighth clock ends, when it is sure to be no START or STOP. The chip acknowledges from there.
        do:
          - i2c_clock_low <= 1
          - i2c_end_bit()
      watch-clock: { on: rise i2c_clock_floats, do: report floating-input/i2c }

actions:
  i2c_restart:
    source: $i2c
    inputs: { phase: 2 }
    do:
      # The rise of SCL that a START or STOP needs is no bit.
      - if i2c_phase >= I2C_CONTROL and i2c_count > 1 and i2c_count < 9 and RESETB: report partial-byte/i2c
      - i2c_phase <= phase
      - i2c_count <= 0
      - i2c_acknowledges <= 0

  i2c_shift_in:
    source: $i2c
    inline: true
    do:
      - if i2c_phase != I2C_IDLE:
          - i2c_count <= i2c_count + 1
          - if i2c_count < 8:
              - if unknown(SDA): report floating-input/i2c
              - i2c_byte <= cat(i2c_byte[6:0], SDA)

  i2c_end_bit:
    source: $i2c-protocol
    inline: true
    do:
      - if i2c_count == 8:
          - if i2c_phase == I2C_CONTROL: i2c_take_control()
            else if i2c_phase == I2C_ADDRESSING: i2c_take_address()
            else: i2c_take_payload()
        else if i2c_count == 9:
          - i2c_count <= 0
          - i2c_acknowledges <= 0

  i2c_take_address:
    source: $i2c-protocol
    inline: true
    do:
      - i2c_called <= i2c_byte[7:1]
      - i2c_heard <= 1
      - if not i2c_is_own: i2c_ignore_transfer()
        else if i2c_byte[0]: i2c_start_read()
        else:
          - i2c_phase <= I2C_CONTROL
          - i2c_acknowledges <= 1
          - i2c_answered <= 1

  i2c_ignore_transfer:
    source: $i2c-protocol
    inline: true
    do:
      - i2c_phase <= I2C_IDLE
      - i2c_count <= 0

  i2c_start_read: { source: $i2c-protocol, inline: true, do: i2c_ignore_transfer() } # i2c-reads.yaml replaces it.

  i2c_take_control:
    source: $i2c-protocol
    inline: true
    reading: The low six bits of a control byte are drawn as 0, and given no other meaning. They are ignored.
    do:
      - if i2c_byte[5:0] != 0: report control-byte
      - i2c_acknowledges <= 1
      - i2c_continues <= i2c_byte[7]
      - i2c_is_data <= i2c_byte[6]
      - i2c_phase <= I2C_WRITING
      # A search of the bus sends addresses alone, and so settles nothing.
      - i2c_taken <= i2c_called

  i2c_take_payload:
    source: $i2c-protocol
    inline: true
    do:
      - i2c_acknowledges <= 1
      - receive(i2c_is_data, i2c_byte)
      - if i2c_continues: i2c_phase <= I2C_CONTROL

rules:
  wrong-address:
    severity: error
    source: $i2c-protocol
    at: end
    when: i2c_heard and not i2c_answered
    message: >-
      None of the I2C traffic was for this chip. The last address was {hex(i2c_called)}, and the chip
      answers from {hex(i2c_own_address)} to {hex(if given(i2c_address) then i2c_address else I2C_LAST)}.
    fix: Use the address that the straps select. It has 7 bits, so {hex(i2c_own_address)} is {hex(2 * i2c_own_address)} to a library that counts the R/W bit.
  control-byte:
    severity: warning
    source: $i2c-protocol
    message: "{hex(i2c_byte)} came where a control byte was due, and only its top two bits were used."
    fix: After the address, send 00 ahead of instructions or 40 ahead of data. With 80 or c0, one byte follows and then another control byte.
  partial-byte/i2c:
    severity: error
    source: $i2c
    message: A START or STOP came after {i2c_count - 1} bits of a byte, which was dropped.
    fix: Change SDA only while SCL is low, and check both lines for glitches.
  floating-input/i2c:
    severity: error
    source: $i2c
    message: "{$floating} had no defined level."
    fix: Only ever pull SCL and SDA low, and leave the high level to their resistors.
