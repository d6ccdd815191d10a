# 9-bit SPI. There is no RS pin: each byte follows a bit that is 1 for data and 0 for an instruction.
# It adds to host-bus.yaml. A chip gives the bus its straps and roles.
format: 1

cites:
  spi9: 3-line SPI Interface

registers:
  leading_bit: { width: 1, doc: The byte that is being shifted in is display data, source: $spi9 }
  leading_bit_taken: { width: 1, reset: 0, doc: That bit has come, source: $spi9 }

buses:
  spi9:
    protocol: serial
    source: $spi9
    leading-bit: true
    processes:
      shift-in: { on: rise SCLK, do: shift_nine_bits() }
      deselect:
        on: fall selected
        do:
          - if leading_bit_taken and RESETB: report partial-byte/spi9
          - leading_bit_taken <= 0
          - shift <= 0
          - bit_count <= 0
      watch-clock: { on: rise clock_floats, do: report floating-input/strobe }

actions:
  shift_nine_bits:
    source: $spi9
    inline: true
    do:
      - if leading_bit_taken:
          - shift_serial_bit()
          - if bit_count == 7:
              - receive(leading_bit, serial_byte)
              - leading_bit_taken <= 0
        else:
          - if select_unknown or selected and unknown(SID): report floating-input/sampled
          - if selected:
              - leading_bit <= SID
              - leading_bit_taken <= 1

rules:
  partial-byte/spi9:
    severity: error
    source: $spi9
    message: Chip select rose after {bit_count + 1} of the 9 bits of a byte, which was dropped.
    fix: Send 9 bits for each byte, the first of them 1 for data. If the board has an RS line, use the bus spi4.
