# The S6B0756's calibration. On the 8080 bus a command takes effect 380 ns before its statement ends.
format: 1

examples:
  offset-volume:
    source: Set Offset Volume Register; OTP Calibration Mode
    script: reset
    commands:
      ea 0f: offset=15 alpha=32
      ec: otp_mode=0 alpha=39.5
      ea 1f: alpha=31.5
      ea 10: alpha=24 VEV=1.71
      81 07: alpha=0
      81 3f ea 01: alpha=63 no-finding=ignored-bits
      81 20 ea 22: alpha=33 finding=ignored-bits
      ed: otp_mode=1 alpha=32

  calibration-flow:
    source: VOUT Calibration Flow; Figure 56
    script: |
      bus 8080
      reset
      cmd 81 20 ec ea 1d a9 ef
      wait 99.62us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      pin OTPG=0
      wait 100us
      reset
      status
      expect read=0x50 alpha=30.5 no-finding=otp-sequence
    commands:
      ec ea 04: alpha=34
      ed e2: alpha=30.5

  burns-only-once:
    source: EPROM Cell Structure
    script: |
      set otp=-3
      reset
      cmd ec ea 04 a9 ef
      wait 1ms
      expect no-finding=otp-sequence
      pin OTPG=1
      expect finding=otp-sequence
      wait 1ms
      pin OTPD=1
      wait 200ms
      pin OTPD=0
      reset
      expect alpha=30.5 otp_burnt=1

  t1-short:
    source: Figure 56
    script: "bus 8080\nreset\nwait 1ms\ncmd a9 ef\nwait 99.619us\npin OTPG=1\nexpect finding=otp-sequence"
  t2-short:
    source: Figure 56
    script: "reset\ncmd a9 ef\nwait 1ms\npin OTPG=1\nwait 99.999us\npin OTPD=1\nexpect finding=otp-sequence"
  t3-short:
    source: Figure 56
    script: |
      reset
      cmd a9 ef
      wait 1ms
      pin OTPG=1
      wait 1ms
      pin OTPD=1
      wait 99.999999ms
      pin OTPD=0
      expect finding=otp-sequence otp_burnt=0
  t4-short:
    source: Figure 56
    script: |
      reset
      cmd a9 ef
      wait 1ms
      pin OTPG=1
      wait 1ms
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 99.999us
      expect no-finding=otp-sequence otp_burnt=1
      pin OTPG=0
      expect finding=otp-sequence
  t5-short:
    source: Figure 56
    script: |
      reset
      cmd a9 ef
      wait 1ms
      pin OTPG=1
      wait 1ms
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 1ms
      pin OTPG=0
      wait 99.999us
      expect no-finding=otp-sequence
      reset
      expect finding=otp-sequence

  enabled-in-standby:
    source: VOUT Calibration Flow
    script: |
      reset
      cmd a8 ef a9
      wait 1ms
      pin OTPG=1
      expect finding=otp-sequence
      wait 1ms
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      expect otp_burnt=0
  woken-while-burning:
    source: VOUT Calibration Flow
    script: |
      reset
      cmd a9 ef
      wait 1ms
      pin OTPG=1
      wait 1ms
      pin OTPD=1
      wait 100ms
      cmd e1
      pin OTPD=0
      expect finding=otp-sequence otp_burnt=0
  drain-before-gate:
    source: Figure 56
    script: |
      reset
      cmd a9 ef
      wait 1ms
      pin OTPD=1
      expect finding=otp-sequence
      wait 1ms
      pin OTPG=1
      wait 100ms
      pin OTPD=0
      expect otp_burnt=0
  reset-while-burning:
    source: Figure 56
    script: |
      reset
      cmd a9 ef
      reset
      cmd a9 ef
      wait 1ms
      pin OTPG=1
      wait 1ms
      expect no-finding=otp-sequence
      reset
      expect finding=otp-sequence
