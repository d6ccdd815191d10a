# Accesses on a parallel bus that go wrong although every time is met. It adds to host-bus.yaml.
format: 1
optional: true

wires:
  strobes_clash: read_strobe and not WR and not strobe_floats

buses:
  "8080":
    processes:
      watch-clash: { on: rise strobes_clash, do: report strobe-conflict }
      watch-deselect:
        on: fall selected
        do:
          - if not WR and RESETB: report write-lost
  "6800":
    processes:
      watch-deselect:
        on: fall selected
        do:
          - if not SELECT_LATCHES and E and not RW and RESETB: report write-lost

rules:
  strobe-conflict:
    severity: error
    source: $bus-pins
    message: /WR and /RD were low together while the chip was selected, which is neither a read nor a write.
    fix: Hold /RD high during a write, and /WR high during a read. If the host drives E and RW, use the 6800 bus.
  write-lost:
    severity: warning
    source: $bus-pins
    message: Chip select rose inside a write pulse, so nothing was latched.
    fix: End the write pulse first, and then raise chip select.
