format: 1
extends: [st7567-family.yaml]

# What the serial reads add. On SPI each read begins with an instruction.
effects:
  changes:
    data-read: [column, holder, holder_defined, reading, out_byte, out_defined, answers_ram, wrapped, holder_wrapped]
    status-read: [reading, out_byte, out_defined, holder_defined, answers_ram]
    test: null
    spi-read-status: [answers_ram]
    spi-read-ram: [answers_ram]

invariants:
  column-end:
    let: { wraps_round: 1 }
  status-byte:
    let: { expected: 64 * adc + 32 - 32 * display_on + (if bus == '8080' or bus == '6800' then 0 else id) }
  db-released:
    let: { deselected: CS1B and (bus != 'i2c' or SCL and SDA) }
  regulator-output:
    let: { from_negative_booster: null }
    holds: near(V0, if converter and regulator then min(wanted, VOUT) else 0)
  picture-shows-ram:
    let: { last_of_first_half: null, pads_left_out: null, driven_pin: if com < picture_rows then com else 99 }

  # On SPI an instruction starts each read, and a dummy clock stands in for the dummy read.
  read-gives-holder: { when: bus != 'spi4' and bus != 'spi9' }
  status-disturbs-nothing:
    holds:
      - unchanged(column) and unchanged(holder) and unchanged(pending)
      - unchanged(holder_defined) or bus == 'spi4' or bus == 'spi9'
  spi-read-gives-ram:
    source: $spi-read-ram
    after: [data-read]
    let:
      place: if adc then COLUMNS - 1 - past(column) else past(column)
    when: (bus == 'spi4' or bus == 'spi9') and past(column) < COLUMNS and page <= 8
    holds: byte == (if written(page, place) then ram[page, place] else -1)

  only-its-own-address:
    source: $i2c-protocol
    when: i2c_taken != 0
    holds:
      - i2c_taken >> 2 == 0b01111
      - not given(i2c_address) or i2c_taken == i2c_address
      - past(i2c_taken) == 0 or unchanged(i2c_taken)

  # This also lets the prover see that the address which is taken is the one that was answered.
  listens-only-when-addressed:
    source: $i2c-protocol
    let:
      is_in_range: i2c_called >> 2 == 0b01111
      is_strapped: not given(i2c_address) or i2c_called == i2c_address
    holds:
      - i2c_phase < I2C_CONTROL or is_in_range and is_strapped and (i2c_taken == 0 or i2c_called == i2c_taken)
      - i2c_phase != I2C_IDLE or i2c_count == 0 or i2c_reading

stimulus:
  corners:
    control-bytes: [i2c 3c 80 b2 c0 5a 80 81 00 11 a6, i2c 3c 40 01 02]
    other-addresses: [i2c 50 00 af, i2c 3d, i2c 3e 00 a7, i2c 3f 00 af]
