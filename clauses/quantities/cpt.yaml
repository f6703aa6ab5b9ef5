scope: cpt
section: {kind: rows, name: {en: "Cone readings, from the surface down", es: "Lecturas del cono, de arriba abajo"}}
quantities:
  z: {name: {en: Depth of the reading, es: Profundidad de la lectura}, unit: m, min: 0, max: 1000, plausible: [0, 100], adverse: neither}
  # A lower resistance or more friction can also turn sand into clay, which does not liquefy.
  q_c: {name: {en: Cone resistance, es: Resistencia por punta}, unit: MPa, plausible: [-1, 100], adverse: neither}
  f_s: {name: {en: Sleeve friction, es: Rozamiento lateral}, unit: kPa, plausible: [-50, 1500], adverse: neither}
  u_2: {name: {en: Pore pressure behind the cone, es: Presión intersticial tras el cono}, unit: kPa, plausible: [-150, 5000], adverse: neither}
  gamma:
    name: {en: "Bulk unit weight, where there is no log", es: "Peso específico aparente, a falta de sondeo"}
    unit: kN/m3
    min: 1
    max: 40
    plausible: [11, 27]
    adverse: neither
    input: true
    if_given: any
  sigma_v0: {name: {en: Total vertical stress, es: Tensión vertical total}, unit: kPa, min: 0, plausible: [0, 2500], adverse: neither, input: true, if_given: any}
  sigma_v0_eff:
    name: {en: Effective vertical stress, es: Tensión vertical efectiva}
    symbol: σ′_v0
    unit: kPa
    min: 0
    plausible: [0, 2500]
    adverse: neither
    input: true
    if_given: any
  fines: {name: {en: Fines content, es: Contenido de finos}, symbol: FC, unit: "%", min: 0, max: 100, plausible: [0, 100], adverse: low, input: true, if_given: any}
  dz: {name: {en: Thickness that the reading stands for, es: Espesor que representa la lectura}, symbol: Δz, unit: m, min: 0, if_given: at_least}
  sigma_test_eff: {name: {en: Effective vertical stress during the test, es: Tensión vertical efectiva durante el ensayo}, symbol: "σ′_v0,test", unit: kPa, min: 0, if_given: same}
  q_t: {name: {en: Cone resistance corrected for pore pressure, es: Resistencia por punta corregida por la presión intersticial}, unit: MPa, if_given: same}
  is_read: {name: {en: The reading is usable, es: La lectura es válida}, type: boolean, if_given: same}
  F_r: {name: {en: Normalised friction ratio, es: Razón de rozamiento normalizada}, unit: "%", above: 0, if_given: at_most}
  I_c_clay: {name: {en: Behaviour index with the exponent of clay, es: Índice de comportamiento con el exponente de la arcilla}, symbol: "I_c,1", above: 0, if_given: at_most}
  I_c_sand: {name: {en: Behaviour index with the exponent of sand, es: Índice de comportamiento con el exponente de la arena}, symbol: "I_c,0.5", above: 0, if_given: at_most}
  I_c: {name: {en: Soil behaviour type index, es: Índice de comportamiento del suelo}, above: 0, if_given: at_most}
  k_fines: {name: {en: Factor for fines, es: Factor por los finos}, symbol: k_FC, min: 0, if_given: at_most}
  m: {name: {en: Exponent of the correction for overburden, es: Exponente de la corrección por sobrecarga de tierras}, above: 0, if_given: same}
  q_c1N: {name: {en: Normalised cone resistance, es: Resistencia por punta normalizada}, min: 0, if_given: at_most}
  q_c1Ncs: {name: {en: Equivalent cone resistance of clean sand, es: Resistencia por punta equivalente de arena limpia}, min: 0, if_given: at_most}
  saturated_sand: {name: {en: Sand-like and below the water table, es: Arenosa y bajo el nivel freático}, type: boolean, if_given: at_least}
  may_liquefy: {name: {en: Saturated sand within the end of the curve, es: Arena saturada que no rebasa el final de la curva}, type: boolean, if_given: at_least}
  counts: {name: {en: May liquefy and is not exempt, es: Puede licuar y no está exenta}, type: boolean, if_given: at_least}
  CRR_75: {name: {en: Critical stress ratio at magnitude 7.5, es: "Razón de tensiones crítica con magnitud 7,5"}, symbol: CRR_7.5, above: 0, if_given: at_most}
  CRR: {name: {en: Critical stress ratio at the site's magnitude, es: Razón de tensiones crítica con la magnitud del emplazamiento}, above: 0, if_given: at_most}
  tau_e: {name: {en: Seismic shear stress, es: Tensión tangencial sísmica}, unit: kPa, above: 0, if_given: at_least}
  has_stress: {name: {en: May liquefy and has a seismic stress, es: Puede licuar y tiene tensión sísmica}, type: boolean, if_given: same}
  CSR: {name: {en: Seismic stress ratio, es: Razón de tensiones sísmica}, above: 0, if_given: at_least}
  FS: {name: {en: Safety factor against liquefaction, es: Coeficiente de seguridad frente a licuefacción}, above: 0, if_given: at_most}
  q_z: {name: {en: Resistance within the range of the strain curves, es: Resistencia dentro del campo de las curvas de deformación}, above: 0, if_given: at_most}
  eps_a: {name: {en: Strain on the curve below the safety factor, es: Deformación en la curva inferior al coeficiente de seguridad}, unit: "%", min: 0, if_given: at_least}
  eps_b: {name: {en: Strain on the curve above the safety factor, es: Deformación en la curva superior al coeficiente de seguridad}, unit: "%", min: 0, if_given: at_least}
  eps_v: {name: {en: Volumetric strain, es: Deformación volumétrica}, unit: "%", min: 0, if_given: at_least}
