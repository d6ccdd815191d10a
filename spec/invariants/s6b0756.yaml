format: 1
extends: [programmable.yaml, mono.yaml]

invariants:
  bias-order:
    let: { N: "min(4 + bias_code, 9)" }
  column-end:
    let: { wraps_round: 1 }
  db-released:
    let: { deselected: CS1B }
  status-byte:
    let: { expected: 64 - 64 * display_on + 16 * otp_burnt }
  no-dc:
    let: { balanced: inverts_evenly }
  frame-rate:
    let:
      expected: if oscillator_on and not power_save then pick(frame_code, 69, 73, 75, 81, 85, 89, 93, 97) else 0
  picture-shows-ram:
    let:
      picture_rows: if duty == 65 then 64 else duty - icon

  regulated-vout:
    source: Voltage Regulator Circuits; OTP Calibration Mode
    let:
      raw: if otp_mode then otp_value else offset
      signed: if raw >= 16 then raw - 32 else raw
      level: max(0, min(63, volume + 0.5 * signed))
      wanted: RATIO[ratio_code] * (147 + level) / 210 * (2.1 - 0.00105 * (temp - 25))
      instructed: pick(boost_code, 3, 4, 0, 2)
      ceiling: vci * (if given(boost) and boost < instructed then boost else instructed)
    when: converter and not power_save
    holds:
      - VOUT == V0
      - near(V0, if regulator then min(wanted, ceiling) else ceiling)

  external-vout:
    source: $power-combinations
    when: (not converter or power_save) and not given(v0)
    holds: VOUT == vout

  otp-burns-once:
    source: OTP Calibration Mode
    when: past(otp_burnt)
    holds: otp_burnt and unchanged(otp_value)

stimulus:
  corners:
    icon-page: [send icon-control i=1, send set-page p=8, data ff]
    otp-enabled: [send set-power-save p=1, send otp-write-enable, wait 100us]
    otp-burning: [send set-power-save p=1, send otp-write-enable, wait 100us, pin OTPG=1, wait 100us, pin OTPD=1]
    otp-burnt:
      - send set-offset o=29
      - send set-power-save p=1
      - send otp-write-enable
      - wait 100us
      - pin OTPG=1
      - wait 100us
      - pin OTPD=1
      - wait 100ms
      - pin OTPD=0
      - wait 100us
      - pin OTPG=0
