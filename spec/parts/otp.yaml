# The S6B0756's contrast calibration: an offset to the volume, which can be burnt once.
format: 1

params:
  OTP_GAP: 100us
  OTP_PULSE: 100ms
  # The steps of the burning sequence.
  OTP_IDLE: 0
  OTP_ENABLED: 1
  OTP_GATE_UP: 2
  OTP_BURNING: 3
  OTP_DRAIN_DOWN: 4
  OTP_DONE: 5
  OTP_FAILED: 6

settings:
  otp: { whole: true, min: -16, max: 31, doc: "The offset already burnt, signed or as its five bits" }

pins:
  OTPG: { kind: input, doc: Gate voltage for burning the OTP, source: Table 5 }
  OTPD: { kind: input, doc: Drain voltage for burning the OTP, source: Table 5 }

registers:
  offset: { width: 5, reset: 0, doc: "The offset volume, in two's complement", source: Set Offset Volume Register }
  otp_mode: { width: 1, reset: 1, doc: The offset comes from the OTP, source: OTP Mode ON / OFF }
  otp_value: { width: 5, initial: otp & 31, doc: The burnt offset, source: OTP Calibration Mode }
  otp_burnt: { width: 1, initial: given(otp), doc: OPRT - the OTP has been burnt, source: Read Status }
  otp_step: { width: 3, reset: OTP_IDLE, doc: How far the burning sequence has come, source: Figure 56 }
  otp_step_at: { width: time, doc: When it took its last step, source: Figure 56 }

wires:
  offset_bits: { is: if otp_mode then otp_value else offset, source: Figure 55 }
  offset_volume: { is: "offset_bits[3:0] - 16 * offset_bits[4]", source: Set Offset Volume Register }
  asleep: power_save and sleep

analog:
  alpha:
    is: min(max(volume + offset_volume / 2, 0), 63)
    source: OTP Calibration Mode
    reading: >-
      Half the signed offset is added without rounding, because Figure 55 gives the sum a seventh bit. The text
      has it saturate, which we take as 0 and 63.

actions:
  advance_otp:
    source: Figure 56
    inputs: { from: 3, to: 3 }
    reading: >-
      The figure is hard to make out. We take the order as sleep, EF, OTPG up, OTPD up, OTPD down, OTPG down,
      RESETB, each at least 100 µs after the last, with OTPD high for at least 100 ms. A broken order or a short
      OTPD pulse burns nothing.
    do:
      - if otp_step == from and asleep:
          - if from != OTP_BURNING and now - otp_step_at < OTP_GAP: report otp-sequence/gap
          - otp_step <= to
          - otp_step_at <= now
        else:
          - if otp_step != OTP_FAILED: report otp-sequence/order
          - otp_step <= OTP_FAILED

processes:
  otp-pins:
    source: Figure 56
    on: [rise OTPG, fall OTPG]
    do:
      - if OTPG and otp_burnt: report otp-sequence/burnt
      - if OTPG: advance_otp(OTP_ENABLED, OTP_GATE_UP)
        else: advance_otp(OTP_DRAIN_DOWN, OTP_DONE)
  otp-pulse-starts:
    source: Figure 56
    on: rise OTPD
    do: advance_otp(OTP_GATE_UP, OTP_BURNING)
  otp-pulse-ends:
    source: Figure 56
    on: fall OTPD
    do:
      - advance_otp(OTP_BURNING, OTP_DRAIN_DOWN)
      - if otp_step == OTP_BURNING and asleep and not otp_burnt:
          - if now - otp_step_at < OTP_PULSE: report otp-sequence/pulse
            else:
              - otp_value <= offset
              - otp_burnt <= 1
  otp-reset:
    source: Figure 56
    on: fall RESETB
    do:
      - if otp_step == OTP_DONE and now - otp_step_at < OTP_GAP: report otp-sequence/gap
      - if otp_step >= OTP_GATE_UP and otp_step < OTP_DONE: report otp-sequence/order

instructions:
  set-offset:
    title: Set offset volume register
    source: $instructions; Set Offset Volume Register
    bits: [1110 1010, xxxo oooo]
    do: offset <= o
  otp-mode:
    title: OTP mode on or off
    source: $instructions; OTP Mode ON / OFF
    bits: [1110 110o]
    do: otp_mode <= o
  otp-write-enable:
    title: OTP write enable
    source: $instructions; OTP Write Enable
    bits: [1110 1111]
    do:
      - if asleep:
          - otp_step <= OTP_ENABLED
          - otp_step_at <= now

rules:
  otp-sequence/order:
    severity: error
    source: VOUT Calibration Flow; Figure 56
    message: OTPG, OTPD or RESETB changed out of the order for burning the OTP.
    fix: Send a9 and ef, then raise OTPG, raise OTPD, lower OTPD, lower OTPG and pulse RESETB.
  otp-sequence/gap:
    severity: error
    source: Figure 56
    message: OTP time t{otp_step} was {time(now - otp_step_at)}, and must be at least {time(OTP_GAP)}.
    fix: Wait longer between the steps of the sequence.
  otp-sequence/pulse:
    severity: error
    source: Figure 56
    message: OTPD was high for {time(now - otp_step_at)} (t3), short of {time(OTP_PULSE)}, so nothing was burnt.
    fix: Hold OTPD high for longer.
  otp-sequence/burnt:
    severity: error
    source: OTP Calibration Mode
    message: The OTP has been burnt already, and can be burnt only once.
    fix: Read the status first, and burn only if OPRT is 0.

not-modelled:
  otp-voltages: The programming voltages on OTPG and OTPD. They are logic levels here.
