# One bit a pixel: the S6B0756 and S6B0717. It adds to controller.yaml.
format: 1

params:
  COLUMN_BYTES: 1
  COLUMN_BITS: 7
  PAGE_BITS: 4
  ICON_PAGE: 8

pins:
  CS1B: { kind: input, role: select, active: 0, doc: "Chip select, active low", source: $bus-pins }

wires:
  ram_column: { is: if adc then COLUMNS - 1 - column else column, source: Column Address Circuit }

outputs:
  SEG:
    let:
      lit: showing and data
    data: entire or ram[row_page, n][row_bit] != reverse
    defined: entire or not showing or written(row_page, n)

instructions:
  set-column-high:
    title: Set column address MSB
    source: $instructions; Set Column Address
    bits: [0001 0yyy]
    do: set_column(cat(y, column[3:0]))
  set-column-low:
    title: Set column address LSB
    source: $instructions; Set Column Address
    bits: [0000 yyyy]
    do: set_column(cat(column[COLUMN_BITS - 1:4], y))
