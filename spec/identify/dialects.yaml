# What `stnsim identify` knows beside the chips' own specs. docs/which-chip.md explains the keys.
format: 1

# Among chips that fit alike, the one that comes earlier here is listed first. Any other chip comes after these.
order: [st7565r, st7567, st7567s, uc1701, ks0741, s6b0741, s6b1741]

# What the ranking makes of an instruction, by its name in the specs.
jobs:
  page-address: [set-page, set-y]
  column-high: [set-column-high]
  column-low: [set-column-low]
  rows: [set-duty]
  needed: [power-control, oscillator-on, display-on-off, set-vop, display-control]
  usual: [set-frc-pwm]
  test: [test, test-f0, test-f9, test-fa, maker-control]

# The bytes that choose an instruction table. A mode is named by the `when` of its instructions, and the first is the reset's.
modes:
  function-set:
    - { bits: [0010 0pv0], enters: not extended }
    - { bits: [0010 0pv1], enters: extended }

# Parts that have no spec. Their opcodes are as public drivers send them, and were not checked against a datasheet.
# Each has the instructions of the chip that it is like, and its own come first.
parts:
  st7571:
    like: ks0741
    instructions:
      - { name: set-mode, bits: [0011 1000, mmmm mmmm] }
      - { name: set-colour-mode, bits: [0111 1011, 0001 000m, 0000 0000] }
      - { name: leave-power-save, bits: [0111 0001] }
  st7541:
    like: ks0741
    instructions:
      - { name: set-mode, bits: [0011 1000, mmmm mmmm] }
      - { name: high-power-mode, bits: [1111 0111, 0001 1010] }
      - { name: high-power-control, bits: [1111 0011, 0000 1101] }
  st7528:
    like: ks0741
    instructions:
      - { name: set-mode, bits: [0011 1000, mmmm mmm0], enters: normal }
      - { name: set-mode, bits: [0011 1000, mmmm mmm1], enters: palette }
      - { name: set-gray-level, bits: [10gg gggg, wwww wwww], when: palette }
  nt7508:
    like: ks0741
    instructions:
      - { name: extension-f1, bits: [1111 0001, 0000 000v] }
      - { name: extension-f7, bits: [1111 0111, 0000 00vv] }
      - { name: extension-f6, bits: [1111 0110, 000v vvvv] }
  ssd1854:
    like: ks0741
    instructions:
      - { name: set-window, bits: [0110 00ww, vvvv vvvv] }
      - { name: set-page, bits: [1011 0000, 000p pppp] }
  # An OLED controller. Its modules look much like those of the LCDs, and it addresses its RAM in the same way.
  ssd1306:
    like: st7567s
    instructions:
      - { name: charge-pump, bits: [1000 1101, 0001 0e00] }
      - { name: set-clock, bits: [1101 0101, vvvv vvvv] }
      - { name: set-multiplex, bits: [1010 1000, 00vv vvvv] }
      - { name: set-offset, bits: [1101 0011, 00vv vvvv] }
      - { name: set-com-pins, bits: [1101 1010, 00vv 0010] }
      - { name: set-precharge, bits: [1101 1001, vvvv vvvv] }
      - { name: set-vcomh, bits: [1101 1011, 0vvv vvvv] }
      - { name: set-contrast, bits: [1000 0001, vvvv vvvv] }
      - { name: set-addressing, bits: [0010 0000, 0000 00mm] }
      - { name: set-range, bits: [0010 0001, ssss ssss, eeee eeee] }
      - { name: set-range, bits: [0010 0010, ssss ssss, eeee eeee] }
