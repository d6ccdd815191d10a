# The S6B0756's own rules with every mode on, as in mono-modes.yaml.
format: 1

examples:
  window-with-all-modes:
    source: Set Initial COM0 Register
    script: |
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 48 14 4c 03 44 3f
      expect finding=window-wraps finding=dc-bias
  least-duty-with-all-modes:
    source: Set Partial Display Duty Ratio
    script: |
      set glass-com=0..63
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a2 48 10 a3
      expect finding=duty-out-of-range finding=glass-not-scanned
  duty-change-with-all-modes:
    source: Partial Duty Changing
    script: "reset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f 50 48 41\nexpect finding=duty-changed-live finding=weak-bias"
  no-clock-with-all-modes:
    source: Oscillator ON Start
    script: "reset\ncmd a9 e1 ec af a1 a3 a5 a7 c8 e0 2f\nexpect finding=oscillator-off"
  boost-with-all-modes:
    source: Voltage Converter Circuits
    script: |
      set boost=2 vdd=2 vci=2.39
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f 65
      expect finding=boost-not-wired finding=voltage-range
  vci-order-with-all-modes:
    source: Table 4
    script: "set vci=2.9\nreset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f\nexpect finding=voltage-range"
  high-vout-with-all-modes:
    source: $dc
    script: "set vout=12.1\nreset\ncmd a9 ab ec af a1 a3 a5 a7 c8 e0 2f\nexpect finding=voltage-range"
  too-much-boost-with-all-modes:
    source: $absolute-maximum
    script: |
      set vci=4
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f 27 81 3f
      expect no-finding=error
      cmd 65
      expect finding=error
  wrap-with-all-modes:
    source: Write Display Data
    script: "reset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 15 0f\ndata 00 00\nexpect finding=column-wrapped"
  read-wrap-with-all-modes:
    source: Read Display Data
    script: "bus 8080\nreset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f ee a9 15 0f\nread 3\nexpect finding=column-wrapped"
  cut-run-with-all-modes:
    source: Serial Interface
    script: "bus spi3\nreset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 e8 00\nexpect finding=data-run-aborted"
  burning-with-all-modes:
    source: Figure 56
    script: |
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      pin OTPG=0
      expect otp_burnt=1 otp_value=5 no-finding=otp-sequence
      reset
      expect finding=otp-sequence
  early-gate-with-all-modes:
    source: Figure 56
    script: "reset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 ef\npin OTPG=1\nexpect finding=otp-sequence"
  early-drain-with-all-modes:
    source: Figure 56
    script: "reset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 ef\nwait 100us\npin OTPD=1\nexpect finding=otp-sequence"
  short-pulse-with-all-modes:
    source: Figure 56
    script: |
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100us
      pin OTPD=0
      expect finding=otp-sequence otp_burnt=0
  early-reset-with-all-modes:
    source: Figure 56
    script: |
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      reset
      expect finding=otp-sequence
  second-burning-with-all-modes:
    source: OTP Calibration Mode
    script: |
      set otp=1
      reset
      cmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2f a9 ef
      wait 100us
      pin OTPG=1
      expect finding=otp-sequence
  ladder-above-v0-with-all-modes:
    source: $absolute-maximum
    script: "set v1=13\nreset\ncmd a9 e1 ab ec af a1 a3 a5 a7 c8 e0 2e\nexpect finding=voltage-range"
