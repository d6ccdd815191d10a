# Reads on spi4 and spi9. After a read instruction the chip sends on SID, until chip select rises.
# It adds to host-bus.yaml and spi9.yaml. A chip gives the two instructions their bits, and the wire `serial_status`.
format: 1

cites:
  spi-read-status: SPI Read Status
  spi-read-ram: SPI Read DDRAM

registers:
  answering: { width: 1, reset: 0, doc: An SPI read is under way, source: $spi-read-status; $spi-read-ram }
  answers_ram: { width: 1, doc: That read is of RAM and not of the status, source: $spi-read-ram }
  dummy_taken: { width: 1, reset: 0, doc: The first clock of this read has come, source: Data Transfer }
  answer_count: { width: 3, reset: 0, doc: How many bits of this byte have been read, source: $spi-read-ram }
  sending: { width: 1, reset: 0, doc: The chip drives the serial data pin, source: $bus-pins }
  sent_bit: { width: 1, doc: What it drives, source: $bus-pins }
  sent_defined: { width: 1, doc: Whether that bit has a defined value, source: $bus-pins }

wires:
  is_on_spi: bus == 'spi4' or bus == 'spi9'
  dummy_due: answers_ram and not dummy_taken
  answer_defined: not answers_ram or addressable and written(ram_page, ram_column)
  answer: if answers_ram then ram[ram_page, ram_column] else serial_status

buses:
  spi4:
    reads: &reads { status: spi-read-status, data: spi-read-ram, dummy-bits: 1 }
    drive: &drive { when: sending, level: sent_bit, defined: sent_defined }
    processes:
      shift-in:
        do:
          - if answering: count_answer_bit()
            else:
              - shift_serial_bit()
              - if selected and bit_count == 7:
                  - if unknown(RS) and not unknown(SID) and not select_unknown: report floating-input/sampled
                  - receive(RS, serial_byte)
      shift-out: &shift-out
        source: $spi-read-status; $spi-read-ram
        on: fall SCLK
        reading: >-
          The datasheet draws no waveform for a read. We put each bit out as the clock falls, highest first, with no
          leading bit, and go on until chip select rises. The data pin is not driven during the dummy clock.
        do:
          - if answering and not dummy_due:
              - sending <= 1
              - sent_bit <= answer[7 - answer_count]
              - sent_defined <= answer_defined
      end-answer: &end-answer
        on: fall selected
        do:
          - answering <= 0
          - dummy_taken <= 0
          - answer_count <= 0
          - sending <= 0
  spi9:
    reads: *reads
    drive: *drive
    processes:
      shift-in:
        do:
          - if answering: count_answer_bit()
            else: shift_nine_bits()
      shift-out: *shift-out
      end-answer: *end-answer

actions:
  start_answer:
    source: $spi-read-status; $spi-read-ram
    inputs: { of_ram: 1 }
    reading: On the other buses the two read instructions do nothing.
    do:
      - if is_on_spi:
          - answering <= 1
          - answers_ram <= of_ram

  count_answer_bit:
    source: $spi-read-ram; Data Transfer
    inline: true
    reading: The dummy clock stands in for the dummy read, and moves no counter. The column steps after each whole byte.
    do:
      - dummy_taken <= 1
      - if not dummy_due: answer_count <= answer_count + 1
      - if answers_ram and answer_count == 7:
          - if wrapped: report column-wrapped
          - if not modify_read: step_column()

instructions:
  spi-read-status: { title: SPI read status, source: $instructions; $spi-read-status, do: start_answer(0) }
  spi-read-ram: { title: SPI read RAM, source: $instructions; $spi-read-ram, do: start_answer(1) }
