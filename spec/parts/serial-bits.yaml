# The shift register that every serial bus uses. A bus says what to do with `serial_byte` at the eighth bit.
format: 1
optional: true

actions:
  shift_serial_bit:
    source: Serial Interface
    inline: true
    do:
      - if select_unknown or selected and unknown(SID): report floating-input/sampled
      - if selected:
          - shift <= serial_byte[6:0]
          - bit_count <= bit_count + 1

  drop_serial_bits:
    source: Serial Interface
    inline: true
    do:
      - if bit_count != 0 and RESETB: report partial-byte
      - shift <= 0
      - bit_count <= 0
