# The regulator's external options: resistors Ra and Rb, and a reference on VEXT.
format: 1

settings:
  ra: { unit: Ω, min: 1, max: 1e12, needs: rb, doc: The external resistor from VR to VSS }
  rb: { unit: Ω, min: 0, max: 1e12, needs: ra, doc: The external resistor from V0 to VR }
  vext: { unit: V, min: 0, max: 100, doc: An external reference on VEXT }

pins:
  INTRS: { kind: strap, level: not given(ra), doc: High to use the internal resistors, source: Table 5 }
  REF: { kind: strap, level: not given(vext), doc: High to use the internal reference, source: $vref }

analog:
  VREF: { is: if REF then internal_vref else vext, source: $vref }
  gain:
    is: if INTRS then RATIO[ratio_code] else 1 + rb / ra
    source: Voltage Regulator Circuits, Eq. 1

rules:
  voltage-range/vext:
    severity: error
    source: $absolute-maximum
    at: always
    when: given(vext) and (vext < 0.3 or vext > vdd)
    assumes: { vdd: vext > vdd }
    message: VEXT is {vext} V, outside its absolute limits of 0.3 V and VDD.
    fix: Change the reference, and the ratio to match.
