# Each step of the S6B0756's burning sequence, followed by each thing that must not come next. With otp.yaml, that is
# every wrong order. They start from the calibration flow, which has OTP mode off.
format: 1

examples:
  gate-with-no-write-enable:
    source: Figure 56
    script: "cmd ec a9\nwait 100us\nexpect no-finding=otp-sequence\npin OTPG=1\nexpect finding=otp-sequence"
  drain-with-no-write-enable:
    source: Figure 56
    script: "cmd ec a9\nwait 100us\nexpect no-finding=otp-sequence\npin OTPD=1\nexpect finding=otp-sequence"
  enabled-while-awake:
    source: VOUT Calibration Flow
    script: "cmd ec a9 e1 ef a9\nwait 100us\npin OTPG=1\nexpect finding=otp-sequence"
  woken-before-the-gate:
    source: VOUT Calibration Flow
    script: "cmd ec a9 ef e1\nwait 100us\nexpect no-finding=otp-sequence\npin OTPG=1\nexpect finding=otp-sequence"
  standby-before-the-gate:
    source: VOUT Calibration Flow
    script: "cmd ec a9 ef a8\nwait 100us\nexpect no-finding=otp-sequence\npin OTPG=1\nexpect finding=otp-sequence"
  reset-cancels-write-enable:
    source: Figure 56
    script: |
      cmd ec a9 ef
      reset
      cmd a9
      wait 100us
      expect no-finding=otp-sequence
      pin OTPG=1
      expect finding=otp-sequence
  gate-down-with-no-drain:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      expect no-finding=otp-sequence
      pin OTPG=0
      expect finding=otp-sequence otp_burnt=0
  gate-down-before-the-drain:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      expect no-finding=otp-sequence
      pin OTPG=0
      expect finding=otp-sequence
      wait 100us
      pin OTPD=0
      expect otp_burnt=0
  reset-with-the-drain-up:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      expect no-finding=otp-sequence
      reset
      expect finding=otp-sequence
      pin OTPD=0
      expect otp_burnt=0
  second-drain-pulse:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      expect no-finding=otp-sequence
      pin OTPD=1
      expect finding=otp-sequence
  reset-before-the-gate-is-down:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      expect no-finding=otp-sequence
      reset
      expect finding=otp-sequence
  drain-after-the-gate-is-down:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      pin OTPG=0
      wait 100us
      expect no-finding=otp-sequence
      pin OTPD=1
      expect finding=otp-sequence

  gate-too-soon: { source: Figure 56, script: "wait 1ms\ncmd ec a9 ef\nwait 99us\npin OTPG=1\nexpect finding=otp-sequence" }
  drain-pulse-too-short:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 99.999999ms
      expect no-finding=otp-sequence
      pin OTPD=0
      expect finding=otp-sequence otp_burnt=0
  reset-too-soon:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      wait 100us
      pin OTPG=0
      wait 99.999us
      expect no-finding=otp-sequence
      reset
      expect finding=otp-sequence

  a-slip-spoils-the-rest:
    source: Figure 56
    script: |
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPD=1 OTPD=0
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      expect otp_burnt=0
  write-enable-starts-again:
    source: Figure 56
    script: |
      pin OTPD=1 OTPD=0
      cmd ec ea 05 a9 ef
      wait 100us
      pin OTPG=1
      wait 100us
      pin OTPD=1
      wait 100ms
      pin OTPD=0
      expect otp_burnt=1 otp_value=5
  burnt-with-otp-mode-on:
    source: OTP Calibration Mode
    script: "set otp=0\ncmd a9 ef\nwait 100us\nexpect no-finding=otp-sequence\npin OTPG=1\nexpect finding=otp-sequence"
