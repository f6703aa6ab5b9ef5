# The wall of a cylindrical tank. The section's own bar, spacing and cover are those of the hoop bars.
scope: concrete
quantities:
  base_joint:
    name: {en: Joint of the wall with its base, es: Unión de la pared con su base}
    choices:
      fixed: {en: "fixed: cast as one with a stiff base", es: "empotrada: monolítica con una base rígida"}
      hinged: {en: "hinged: it turns, but does not move outwards", es: "articulada: gira, pero no se desplaza hacia fuera"}
      sliding: {en: "sliding: it moves outwards freely", es: "deslizante: se desplaza libremente hacia fuera"}
  top_joint:
    name: {en: Joint of the wall with the roof, es: Unión de la pared con la cubierta}
    choices:
      free: {en: "free: no roof, or one on sliding bearings", es: "libre: sin cubierta, o con apoyos deslizantes"}
      hinged: {en: "hinged: the roof holds the top from moving outwards", es: "articulada: la cubierta impide que la coronación se abra"}
      fixed: {en: "fixed: cast as one with a stiff roof", es: "empotrada: monolítica con una cubierta rígida"}
    input: true
    if_given: any
  bar_v: {name: {en: "Diameter of the vertical bars, the same on both faces", es: "Diámetro de las barras verticales, igual en ambas caras"}, symbol: φ_v, unit: mm, above: 0, plausible: [5, 50], adverse: neither}
  spacing_v: {name: {en: "Spacing of the vertical bars, the same on both faces", es: "Separación de las barras verticales, igual en ambas caras"}, symbol: s_v, unit: mm, above: 0, plausible: [40, 500], adverse: high}
  outer_bars:
    name: {en: Bars nearest the faces, es: Barras más próximas a los paramentos}
    choices:
      hoop: {en: the hoop bars, es: las anulares}
      vertical: {en: the vertical bars, es: las verticales}
    input: true
    if_given: any
  level_range: {name: {en: Range of the liquid's level in service, es: Carrera del nivel del líquido en servicio}, symbol: ΔH, unit: m, min: 0, plausible: [0, 60], adverse: high}
  gamma_F: {name: {en: Partial factor on the pressure of the liquid, es: Coeficiente parcial de la presión del líquido}, min: 1, plausible: [1.2, 1.6], adverse: high, input: true, if_given: at_least}

  R_mid: {name: {en: Radius of the wall at mid-thickness, es: Radio medio de la pared}, symbol: R_m, unit: m, above: 0, if_given: same}
  m_wall: {name: {en: Mass of a wall of this thickness, es: Masa de una pared de este espesor}, unit: t, above: 0, if_given: same}
  nu_wall: {name: {en: Poisson's ratio of the wall, es: Coeficiente de Poisson de la pared}, symbol: ν, min: 0, if_given: same}
  beta_L: {name: {en: Height of the wall over the length in which an edge effect fades, es: Altura de la pared entre la longitud en que se amortigua un efecto de borde}, symbol: (βL), above: 0, if_given: same}
  wetted: {name: {en: Wetted share of the wall's height, es: Fracción mojada de la altura de la pared}, symbol: r, above: 0, if_given: same}
  n_foot: {name: {en: Restraints at the foot of the wall, es: Coacciones en el pie de la pared}, symbol: n_0, type: integer, if_given: same}
  n_head: {name: {en: Restraints at the top of the wall, es: Coacciones en la coronación de la pared}, symbol: n_1, type: integer, if_given: same}
  shaken: {name: {en: The design finds the tank's seismic response, es: El proyecto obtiene la respuesta sísmica del depósito}, type: boolean, if_given: at_least}
  N_ring_max: {name: {en: Greatest ring force at rest, es: Máxima tracción anular en reposo}, symbol: "N_θ,max", unit: kN/m, min: 0, key: true, if_given: at_least}
  M_wall_base: {name: {en: Moment at the foot of the wall at rest, es: Momento en el pie de la pared en reposo}, symbol: "M_z,0", unit: kN*m/m, min: 0, key: true, if_given: at_least}
  V_wall_base: {name: {en: Shear at the foot of the wall at rest, es: Cortante en el pie de la pared en reposo}, symbol: "V_z,0", unit: kN/m, min: 0, key: true, if_given: at_least}
  M_wall_max: {name: {en: Greatest vertical moment at rest, es: Máximo momento vertical en reposo}, symbol: "M_z,max", unit: kN*m/m, min: 0, if_given: at_least}
  V_wall_max: {name: {en: Greatest shear across the wall at rest, es: Máximo cortante a través de la pared en reposo}, symbol: "V_z,max", unit: kN/m, min: 0, if_given: at_least}
  N_ring_E: {name: {en: Greatest ring force in the earthquake, es: Máxima tracción anular con sismo}, symbol: "N_θ,E", unit: kN/m, min: 0, key: true, if_given: at_least}
  M_wall_E: {name: {en: Greatest vertical moment in the earthquake, es: Máximo momento vertical con sismo}, symbol: "M_z,E", unit: kN*m/m, min: 0, key: true, if_given: at_least}
  V_wall_E: {name: {en: Greatest shear across the wall in the earthquake, es: Máximo cortante a través de la pared con sismo}, symbol: "V_z,E", unit: kN/m, min: 0, if_given: at_least}
  n_shear: {name: {en: Greatest shear along the wall, es: Máximo rasante a lo largo de la pared}, symbol: n_zθ, unit: kN/m, min: 0, if_given: at_least}
  n_tilt: {name: {en: Vertical force in the wall from overturning, es: Axil vertical en la pared por el vuelco}, symbol: n_M, unit: kN/m, min: 0, if_given: at_least}
  n_weight: {name: {en: "Weight on the foot of the wall, less the vertical action and the lift on the roof", es: "Peso sobre el pie de la pared, descontadas la acción vertical y la subpresión en la cubierta"}, symbol: n_G, unit: kN/m, if_given: at_most}
  N_Ed_v: {name: {en: "Vertical force in the earthquake, tension positive", es: "Axil vertical con sismo, tracción positiva"}, symbol: "N_Ed,v", unit: kN/m, if_given: at_least}
  cover_v: {name: {en: Cover to the vertical bars, es: Recubrimiento de las barras verticales}, symbol: c_v, unit: mm, if_given: same}
  d_v: {name: {en: Effective depth of the vertical bars, es: Canto útil de las barras verticales}, unit: mm, above: 0, if_given: at_most}
  A_s_v: {name: {en: Area of the vertical bars on one face, es: Área de la armadura vertical de una cara}, symbol: "A_s,v", unit: mm2/m, above: 0, if_given: at_most}
  A_s_v_min: {name: {en: Least area of vertical bars on one face, es: Armadura vertical mínima por cara}, symbol: "A_s,v,min", unit: mm2/m, above: 0, if_given: at_least}
  M_Rd_v_E: {name: {en: Moment resistance of the vertical bars in the earthquake, es: Momento resistente de la armadura vertical con sismo}, symbol: "M_Rd,v,E", unit: kN*m/m, min: 0, if_given: at_most}
  x_v: {name: {en: Compression zone in vertical bending, es: Zona comprimida en la flexión vertical}, unit: mm, min: 0, if_given: same}
  x_v_first: {name: {en: "Compression zone in vertical bending, before creep", es: "Zona comprimida en la flexión vertical, antes de la fluencia"}, symbol: "x_v,0", unit: mm, min: 0, if_given: at_most}
  sigma_s_v: {name: {en: Stress in the vertical bars at rest, es: Tensión de las barras verticales en reposo}, symbol: "σ_s,v", unit: MPa, min: 0, if_given: at_least}
  rho_v: {name: {en: Steel ratio of the effective tension area of the vertical bars, es: Cuantía del área eficaz de las barras verticales}, above: 0, if_given: at_most}
  s_r_v: {name: {en: Largest spacing of horizontal cracks, es: Separación máxima de las fisuras horizontales}, symbol: "s_r,v", unit: mm, above: 0, if_given: at_least}
  w_k_v: {name: {en: Width of horizontal cracks at rest, es: Abertura de las fisuras horizontales en reposo}, symbol: "w_k,v", unit: mm, min: 0, key: true, if_given: at_least}
  eps_mean:
    name: {en: Mean strain that opens a crack, es: Deformación media que abre una fisura}
    symbol: (ε_sm−ε_cm)
    unit: microstrain
    arguments: {stress: MPa, ratio: ""}
  share_DL: {name: {en: Lesser earthquake as a share of the design forces, es: Sismo menor como fracción de los esfuerzos de cálculo}, symbol: k_DL, above: 0, if_given: at_least}
  sigma_s_DL: {name: {en: Stress in the hoop bars in the lesser earthquake, es: Tensión de las barras anulares con el sismo menor}, symbol: "σ_s,DL", unit: MPa, min: 0, if_given: at_least}
  sigma_s_v_DL: {name: {en: Stress in the vertical bars in the lesser earthquake, es: Tensión de las barras verticales con el sismo menor}, symbol: "σ_s,v,DL", unit: MPa, min: 0, if_given: at_least}
  s_r_hoop: {name: {en: Largest spacing of vertical cracks, es: Separación máxima de las fisuras verticales}, symbol: "s_r,θ", unit: mm, above: 0, if_given: at_least}
  w_DL_hoop: {name: {en: Width of vertical cracks in the lesser earthquake, es: Abertura de las fisuras verticales con el sismo menor}, symbol: "w_DL,θ", unit: mm, min: 0, if_given: at_least}
  w_DL_v: {name: {en: Width of horizontal cracks in the lesser earthquake, es: Abertura de las fisuras horizontales con el sismo menor}, symbol: "w_DL,v", unit: mm, min: 0, if_given: at_least}
