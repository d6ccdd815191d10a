# 3-pin SPI. There is no RS pin: an instruction announces how many of the next bytes are display data.
format: 1

pins:
  PS0: { kind: strap, doc: "High for a parallel bus, low for a serial one", source: $bus-pins }
  PS1: { kind: strap, doc: "High for 6800 or 4-pin SPI, low for 8080 or 3-pin SPI", source: $bus-pins }

registers:
  run_left:
    { width: 9, reset: 0, doc: Data bytes still due on 3-pin SPI, source: Set Data Direction & Display Data Length }

buses:
  spi4: { straps: { PS0: 0, PS1: 1 } }
  "8080": { straps: { PS0: 1, PS1: 0 } }
  "6800": { straps: { PS0: 1, PS1: 1 } }
  spi3:
    protocol: serial
    source: Serial Interface
    straps: { PS0: 0, PS1: 0 }
    roles: { SCLK: DB6, SID: DB7 }
    data-run: set-data-length
    processes:
      shift-in:
        on: rise SCLK
        do:
          - shift_serial_bit()
          - if selected and bit_count == 7:
              - if run_left == 0: receive_command(serial_byte)
                else:
                  - receive_data(serial_byte)
                  - run_left <= run_left - 1
      deselect:
        on: fall selected
        do:
          - drop_serial_bits()
          - if run_left != 0: report data-run-aborted
          - run_left <= 0
      watch-clock: { on: rise clock_floats, do: report floating-input/strobe }

instructions:
  set-data-length:
    title: Set data direction and display data length
    source: $instructions; Set Data Direction & Display Data Length
    bits: [1110 1000, dddd dddd]
    reading: >-
      The opcode is E8, as in the instruction table. Chip select going high ends the run. On the other buses
      the instruction takes its second byte and does nothing, since RS tells data apart there.
    do:
      - if bus == 'spi3': run_left <= d + 1

rules:
  data-run-aborted:
    severity: error
    source: Serial Interface
    message: Chip select rose with {run_left} bytes of a data run still due. Any that follow are run as instructions.
    fix: Hold chip select low from E8 to the last data byte. The length byte is the count minus one.
