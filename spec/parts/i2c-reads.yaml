# Reads on I2C, of RAM or of the status as the last control byte's A0 says. It adds to i2c.yaml.
# A chip gives the wire `serial_status`.
format: 1

registers:
  i2c_reading: { width: 1, reset: 0, doc: The transfer is a read, source: $i2c-protocol }
  i2c_wanted: { width: 1, doc: The last byte was acknowledged by either side, source: $i2c-protocol }
  i2c_sending: { width: 1, reset: 0, doc: The top bit of i2c_byte is on SDA, source: $i2c-protocol }
  i2c_defined: { width: 1, doc: Whether that byte has a defined value, source: Data Transfer }

buses:
  i2c:
    reads: {}
    drive:
      when: i2c_acknowledges or i2c_sending and not (i2c_defined and i2c_byte[7])
      defined: i2c_acknowledges or i2c_defined
    processes:
      clock-rises:
        do:
          - i2c_clock_low <= 0
          - if i2c_reading: i2c_count_sent_bit()
            else: i2c_shift_in()
      clock-falls:
        do:
          - i2c_clock_low <= 1
          - if i2c_reading: i2c_send_bit()
            else: i2c_end_bit()
      start:
        do:
          - if i2c_stays_high:
              - i2c_restart(I2C_ADDRESSING)
              - i2c_end_read()
      stop:
        do:
          - if i2c_stays_high:
              - i2c_restart(I2C_IDLE)
              - i2c_end_read()

actions:
  i2c_start_read:
    source: $i2c-protocol; Data Transfer
    reading: >-
      The datasheet draws only writes, but says that a RAM read has 8 dummy bits and that the chip stops sending at a byte
      that is not acknowledged. We let A0 of the last control byte choose between RAM and the status, and use the
      parallel buses' dummy read.
    do:
      - i2c_phase <= I2C_IDLE
      - i2c_reading <= 1
      - i2c_acknowledges <= 1
      - i2c_answered <= 1

  i2c_count_sent_bit:
    source: $i2c-protocol
    inline: true
    do:
      - i2c_count <= i2c_count + 1
      - if i2c_count == 8: i2c_wanted <= i2c_acknowledges or not SDA

  i2c_send_bit:
    source: $i2c-protocol; Data Transfer
    inline: true
    do:
      - if i2c_count < 8: i2c_byte <= cat(i2c_byte[6:0], 0b0)
        else if i2c_count == 8:
          - i2c_sending <= 0
          - if i2c_is_data and not busy: read_data()
        else:
          - i2c_count <= 0
          - i2c_acknowledges <= 0
          - i2c_reading <= i2c_wanted
          - i2c_sending <= i2c_wanted
          - i2c_byte <= if i2c_is_data then holder else serial_status
          - i2c_defined <= not i2c_is_data or holder_defined

  i2c_end_read:
    source: $i2c-protocol
    inline: true
    do:
      - i2c_reading <= 0
      - i2c_sending <= 0
