# The host's way into display RAM: page and column counters, the bus holder, modify-read and ADC.
# A family adds the column instructions, the wires `ram_column` and `wraps`, and the width of the counter.
format: 1

params:
  PAGES: ROWS >> 3
  PAGE_BYTES: COLUMNS * COLUMN_BYTES

ram:
  pages: PAGES + 1
  columns: PAGE_BYTES
  source: Display Data RAM
  reading: >-
    RAM is undefined at power-up and neither reset touches it. The icon row is the page after the last. It keeps
    DB0 only and reads back with the other bits 0, as the RAM map shows no cells for them.

registers:
  page:
    { width: PAGE_BITS, reset: 0, soft-reset: true, shown: true, doc: The page address, source: Page Address Circuit }
  column:
    width: COLUMN_BITS
    reset: 0
    soft-reset: true
    shown: true
    doc: The column address counter
    source: Column Address Circuit
  saved_column: { width: COLUMN_BITS, reset: 0, doc: The column at which modify-read began, source: Set Modify-Read }
  modify_read: { width: 1, reset: 0, soft-reset: true, doc: Reads do not step the column, source: Set Modify-Read }
  adc: { width: 1, reset: 0, doc: Column 0 is the last SEG pin, source: Column Address Circuit }
  holder: { width: 8, doc: The bus holder, source: Data Transfer }
  holder_defined: { width: 1, reset: 0, doc: The holder has RAM data that was once written, source: Data Transfer }
  wrapped:
    {
      width: 1,
      reset: 0,
      soft-reset: true,
      doc: The counter wrapped since a column was last set,
      source: Write Display Data,
    }
  holder_wrapped: { width: 1, reset: 0, doc: The holder was loaded after a wrap, source: Read Display Data }
  ram_used: { width: 1, doc: RAM has been written, source: Display Data RAM }
  adc_written: { width: 1, doc: ADC at the last RAM write, source: Column Address Circuit }

wires:
  locked:
    is: column >= PAGE_BYTES
    source: Column Address Circuit
    reading: >-
      A locked counter stands on an address that does not exist, whether it stepped there or was set there.
      Writes are dropped and reads are undefined until a column instruction sets an address that exists.
  on_icon_page: page == ICON_PAGE
  page_exists:
    is: page < PAGES or on_icon_page
    source: Page Address Circuit
    reading: >-
      Set Page takes any value. While it names a page that it cannot reach, writes are dropped and reads are
      undefined, since no RAM answers.
  ram_page: if on_icon_page then PAGES else page
  addressable: page_exists and not locked

actions:
  write_data:
    source: Write Display Data
    inputs: { byte: 8 }
    do:
      - if locked: report address-out-of-range/column
        else if not page_exists: report address-out-of-range/page
        else:
          - ram[ram_page, ram_column] <= if on_icon_page then byte[0] else byte
          - ram_used <= 1
          - adc_written <= adc
          - if wrapped: report column-wrapped
      - step_column()

  read_data:
    source: Read Display Data
    reading: >-
      A read returns the holder, then loads it from RAM and steps the column. Any write leaves the holder
      undefined, so the next read is the dummy read that the datasheet asks for. A status read disturbs nothing.
    do:
      - holder <= if addressable then ram[ram_page, ram_column] else 0
      - holder_defined <= addressable and written(ram_page, ram_column)
      - holder_wrapped <= wrapped
      - if wrapped and holder_wrapped: report column-wrapped
      - if not modify_read: step_column()

  step_column:
    source: Column Address Circuit
    reading: The page never advances by itself. The datasheet says that the two addresses are independent.
    do:
      - if wraps and column == PAGE_BYTES - 1:
          - column <= 0
          - wrapped <= 1
        else if not locked: column <= column + 1

  set_column:
    source: Set Column Address
    inputs: { address: COLUMN_BITS }
    reading: Each column instruction replaces its own bits of the counter's present value and keeps the others.
    do:
      - column <= address
      - wrapped <= 0

instructions:
  set-page:
    title: Set page address
    source: $instructions; Set Page Address
    bits: [1011 pppp]
    do: page <= p
  set-modify-read:
    title: Set modify-read
    source: $instructions; Set Modify-Read
    bits: [1110 0000]
    do:
      - modify_read <= 1
      - saved_column <= column
  reset-modify-read:
    title: Reset modify-read
    source: $instructions; Reset Modify-Read
    bits: [1110 1110]
    reading: Outside modify-read it does nothing, since there is no column to return to.
    do:
      - if modify_read:
          - modify_read <= 0
          - set_column(saved_column)
  select-adc:
    title: ADC select
    source: $instructions; ADC Select
    bits: [1010 000a]
    reading: >-
      ADC acts when the host reaches into RAM, not when RAM is shown, because the datasheet says to rewrite RAM
      after changing it. It mirrors whole columns.
    do: adc <= a

rules:
  address-out-of-range/column:
    severity: error
    source: Column Address Circuit
    message: Data for page {page} was dropped, because the column counter is locked past the last column, {COLUMNS - 1}.
    fix: Write at most {PAGE_BYTES} bytes a page, and set the column again for each page.
  address-out-of-range/page:
    severity: error
    source: Page Address Circuit
    message: Data was dropped, because page {page} does not exist.
    fix: Keep picture data to pages 0..{PAGES - 1}.
  column-wrapped:
    severity: warning
    source: Column Address Circuit; Write Display Data
    message: The column counter wrapped to 0 and access went on in the same page, {page}. The page never advances by itself.
    fix: Set the page and the column again after at most {PAGE_BYTES} bytes.
  adc-changed:
    severity: note
    source: Column Address Circuit
    at: end
    when: ram_used and adc != adc_written
    message: ADC changed after the last RAM write. It only acts on writes, so the picture is not mirrored.
    fix: Set ADC first, or write RAM again.
