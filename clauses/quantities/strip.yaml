# What any reinforced strip can carry, as functions, so that a tank's wall and a retaining wall share them.
scope: strip
section: {kind: data, name: {en: Reinforced concrete rules, es: Reglas del hormigón armado}}
quantities:
  gamma_C: {name: {en: Partial factor for concrete, es: Coeficiente parcial del hormigón}, min: 1, plausible: [1.2, 1.7], adverse: high, if_given: at_least}
  gamma_S: {name: {en: Partial factor for reinforcing steel, es: Coeficiente parcial del acero de armar}, min: 1, plausible: [1, 1.3], adverse: high, if_given: at_least}
  alpha_cc: {name: {en: Factor for lasting loads on the concrete's strength, es: Coeficiente de cansancio del hormigón}, above: 0, max: 1, plausible: [0.8, 1], adverse: low, if_given: at_most}
  C_Rd_c: {name: {en: Factor on the shear resistance without links, es: Coeficiente de la resistencia a cortante sin cercos}, symbol: "C_Rd,c", above: 0, plausible: [0.08, 0.15], adverse: low, if_given: at_most}
  k_cp: {name: {en: Share of the axial stress that counts in shear (k_1), es: Fracción de la tensión axil que cuenta a cortante (k_1)}, min: 0, plausible: [0.1, 0.15], adverse: neither, if_given: at_most}
  structural_class:
    name:
      en: "Structural class for the cover (4 for 50 years, 6 for 100; one less for slab geometry, or for special quality control)"
      es: "Clase estructural para el recubrimiento (4 para 50 años, 6 para 100; una menos en losas, o con control especial)"
    symbol: S
    type: integer
    min: 1
    max: 6
    plausible: [2, 6]
    adverse: high
    input: true
    if_given: any
  dc_dev: {name: {en: Allowance for deviation of the cover, es: Margen de recubrimiento por tolerancias}, symbol: Δc_dev, unit: mm, min: 0, plausible: [0, 40], adverse: high, input: true, if_given: any}

  f_cd:
    name: {en: Design strength of the concrete, es: Resistencia de cálculo del hormigón}
    unit: MPa
    arguments: {f_ck: MPa}
  block_depth:
    name: {en: Depth of the stress block over that of the neutral axis, es: Profundidad del bloque de tensiones respecto a la fibra neutra}
    symbol: λ
    arguments: {f_ck: MPa}
  block_stress:
    name: {en: Stress of the rectangular block, es: Tensión del bloque rectangular}
    symbol: (ηf_cd)
    unit: MPa
    arguments: {f_ck: MPa}
  eps_cu:
    name: {en: Ultimate strain of the concrete, es: Deformación última del hormigón}
    symbol: ε_cu3
    unit: "%"
    arguments: {f_ck: MPa}
  x_elastic:
    name: {en: Neutral axis at failure if the bars stay elastic, es: Fibra neutra en rotura si las barras no plastifican}
    symbol: x_el
    unit: mm
    arguments: {d: mm, F: kN/m, f: MPa, N: kN/m}
  x_u:
    name: {en: Depth of the neutral axis at failure, es: Profundidad de la fibra neutra en rotura}
    unit: mm
    arguments: {d: mm, A_s: mm2/m, f_ck: MPa, f_yk: MPa, N: kN/m}
  M_block:
    name: {en: Moment of the stress block and the bars about mid-depth, es: Momento del bloque comprimido y las barras respecto al plano medio}
    symbol: M_u
    unit: kN*m/m
    arguments: {h: mm, d: mm, x: mm, f_ck: MPa, N: kN/m}
  M_Rd:
    name: {en: "Moment resistance under an axial force, tension positive", es: "Momento resistente con un axil, tracción positiva"}
    unit: kN*m/m
    arguments: {h: mm, d: mm, A_s: mm2/m, f_ck: MPa, f_yk: MPa, N: kN/m}
  xi_cracked:
    name: {en: Compressed share of a cracked section with equal bars on both faces, es: Fracción comprimida de una sección fisurada con igual armadura en ambas caras}
    symbol: ξ
    arguments: {h: mm, z_s: mm, A_eq: mm2/m, N: kN/m, M: kN*m/m}
  I_cracked:
    name: {en: Second moment of that section about its neutral axis, es: Inercia de esa sección respecto a su fibra neutra}
    symbol: I_cr
    unit: cm4/m
    arguments: {h: mm, d: mm, A_eq: mm2/m, x: mm}
  k_shear:
    name: {en: Size effect in shear, es: Efecto del tamaño a cortante}
    symbol: k
    arguments: {d: mm}
  v_min:
    name: {en: Least shear strength, es: Resistencia mínima a cortante}
    unit: MPa
    arguments: {d: mm, f_ck: MPa}
  v_Rd_c:
    name: {en: Shear strength without axial force, es: Resistencia a cortante sin axil}
    symbol: "v_Rd,c"
    unit: MPa
    arguments: {d: mm, A_s: mm2/m, f_ck: MPa}
  V_Rd_c:
    name: {en: "Shear resistance without links under an axial force, tension positive", es: "Cortante resistente sin cercos con un axil, tracción positiva"}
    symbol: "V_Rd,c"
    unit: kN/m
    arguments: {h: mm, d: mm, A_s: mm2/m, f_ck: MPa, N: kN/m}
  A_s_min:
    name: {en: Least area of bars on a face in bending, es: Armadura mínima de una cara en flexión}
    symbol: "A_s,min"
    unit: mm2/m
    arguments: {d: mm, f_ck: MPa, f_yk: MPa}
  s_max:
    name: {en: Largest spacing of the main bars, es: Separación máxima de la armadura principal}
    unit: mm
    arguments: {h: mm}
  class_for_strength:
    name: {en: Structural class after the credit for strong concrete, es: Clase estructural tras la reducción por resistencia del hormigón}
    symbol: S′
    arguments: {exposure: concrete.exposure, f_ck: MPa}
  c_min_S4:
    name: {en: Cover for durability in structural class 4, es: Recubrimiento por durabilidad en la clase estructural 4}
    symbol: "c_min,S4"
    unit: mm
    arguments: {exposure: concrete.exposure}
  c_min_dur:
    name: {en: Least cover for durability, es: Recubrimiento mínimo por durabilidad}
    symbol: "c_min,dur"
    unit: mm
    arguments: {exposure: concrete.exposure, f_ck: MPa}
  c_nom:
    name: {en: Least nominal cover, es: Recubrimiento nominal mínimo}
    unit: mm
    arguments: {exposure: concrete.exposure, bar: mm, f_ck: MPa}
