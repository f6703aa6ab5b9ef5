scope: concrete
quantities:
  f_cm: {name: {en: Mean compressive strength, es: Resistencia media a compresión}, unit: MPa, above: 0, if_given: same}
  f_ctm: {name: {en: Mean tensile strength, es: Resistencia media a tracción}, unit: MPa, above: 0, if_given: same}
  E_c_eff: {name: {en: Effective modulus of the concrete, es: Módulo eficaz del hormigón}, unit: GPa, above: 0, plausible: [3, 60], input: true, adverse: neither, if_given: same}
  alpha_e: {name: {en: Modular ratio, es: Coeficiente de equivalencia}, above: 0, if_given: same}
  d: {name: {en: Effective depth, es: Canto útil}, unit: mm, above: 0, plausible: [40, 3000], if_given: any}
  z_s: {name: {en: Distance between the two layers of bars, es: Distancia entre las dos capas de armadura}, unit: mm, above: 0, if_given: at_most}
  A_s: {name: {en: Area of the bars on one face, es: Área de la armadura de una cara}, unit: mm2/m, above: 0, plausible: [50, 20000], if_given: any}
  A_s_eq: {name: {en: Concrete area equivalent to the bars on one face, es: Área homogeneizada de la armadura de una cara}, unit: mm2/m, above: 0, if_given: same}
  e_t: {name: {en: Largest eccentricity that leaves no compression, es: Excentricidad máxima sin compresiones}, unit: mm, above: 0, if_given: same}
  e_c: {name: {en: Largest eccentricity that leaves no tension, es: Excentricidad máxima sin tracciones}, unit: mm, above: 0, if_given: same}
  state:
    name: {en: State of the section under the forces, es: Estado de la sección bajo los esfuerzos}
    choices:
      tension: {en: wholly in tension, es: toda traccionada}
      bending: {en: partly compressed, es: parcialmente comprimida}
      compression: {en: wholly compressed, es: toda comprimida}
    if_given: same
  nu: {name: {en: Ratio of axial force to moment, es: Relación entre axil y momento}, if_given: same}
  rho_eq: {name: {en: Equivalent steel ratio of one face, es: Cuantía homogeneizada de una cara}, above: 0, if_given: same}
  xi: {name: {en: Compressed share of the thickness, es: Fracción comprimida del espesor}, min: 0, max: 1, if_given: same}
  I_cr:
    name: {en: Second moment of the cracked section about its neutral axis, es: Inercia de la sección fisurada respecto a la fibra neutra}
    unit: cm4/m
    above: 0
    if_given: same
  M_x: {name: {en: Moment about the neutral axis, es: Momento respecto a la fibra neutra}, unit: kN*m/m, if_given: same}
  sigma_s_load: {name: {en: Steel stress due to the forces, es: Tensión del acero debida a los esfuerzos}, unit: MPa, min: 0, plausible: [0, 600], input: true, adverse: high, if_given: at_least}
  sigma_s_statics: {name: {en: Least steel stress that holds the forces, es: Menor tensión del acero que equilibra los esfuerzos}, symbol: "σ_s,min", unit: MPa, min: 0, if_given: at_least}
  sigma_c: {name: {en: Largest compressive stress in the concrete, es: Tensión máxima de compresión del hormigón}, unit: MPa, min: 0, plausible: [0, 60], input: true, adverse: high, if_given: at_least}
  x: {name: {en: Depth of the compression zone, es: Profundidad de la zona comprimida}, unit: mm, min: 0, plausible: [0, 3000], input: true, key: true, adverse: neither, if_given: at_most}
  x_first: {name: {en: "Compression zone at first loading, before creep", es: "Zona comprimida en la primera carga, antes de la fluencia"}, symbol: x_0, unit: mm, min: 0, if_given: at_most}
  x_least: {name: {en: "Least depth of the compression zone, with or without creep", es: "Menor profundidad de la zona comprimida, con o sin fluencia"}, unit: mm, min: 0, key: true, if_given: at_most}
  A_s_eq_first: {name: {en: "Concrete area equivalent to the bars on one face, before creep", es: "Área homogeneizada de la armadura de una cara, antes de la fluencia"}, symbol: "A_s,eq,0", unit: mm2/m, above: 0, if_given: same}
  sigma_c_first: {name: {en: Compressive stress at first loading, es: Tensión de compresión en la primera carga}, symbol: "σ_c,0", unit: MPa, min: 0, if_given: at_least}
  sigma_c_most: {name: {en: "Greatest compressive stress, with or without creep", es: "Mayor tensión de compresión, con o sin fluencia"}, symbol: "σ_c,max", unit: MPa, min: 0, if_given: at_least}
  s_r_bond: {name: {en: Crack spacing that the bond of the bars gives, es: Separación de fisuras que da la adherencia de las barras}, symbol: "s_r,bond", unit: mm, above: 0, if_given: at_least}
  w_k_bond: {name: {en: Crack width with that spacing, es: Abertura de fisura con esa separación}, symbol: "w_k,bond", unit: mm, min: 0, if_given: at_least}
  w_limit: {name: {en: Strictest limit on the crack width, es: Límite más estricto de la abertura de fisura}, symbol: w_lim, unit: mm, above: 0, if_given: at_most}
  sigma_s: {name: {en: Steel stress at the crack, es: Tensión del acero en la fisura}, unit: MPa, min: 0, plausible: [0, 600], input: true, key: true, adverse: high, if_given: at_least}
  k_sigma_s: {name: {en: Limit of the steel stress as a share of f_yk, es: Límite de la tensión del acero como fracción de f_yk}, above: 0, max: 1, if_given: at_most}
  k_sigma_c: {name: {en: Limit of linear creep as a share of f_ck, es: Límite de la fluencia lineal como fracción de f_ck}, above: 0, max: 1, if_given: at_most}
  k_sigma_c_max: {name: {en: Limit of the concrete stress as a share of f_ck, es: Límite de la tensión del hormigón como fracción de f_ck}, above: 0, max: 1, if_given: at_most}
  k: {name: {en: Factor for self-equilibrating stresses, es: Coeficiente de tensiones autoequilibradas}, above: 0, max: 1, plausible: [0.65, 1], input: true, adverse: high, if_given: at_least}
  k_c: {name: {en: Factor for the stress distribution before cracking, es: Coeficiente de distribución de tensiones antes de fisurar}, min: 0, max: 1, input: true, plausible: [0, 1], adverse: high, if_given: at_least}
  h_star: {name: {en: Thickness up to one metre, es: Espesor limitado a un metro}, symbol: h*, unit: mm, above: 0, if_given: same}
  k_N: {name: {en: Factor for the axial force (k_1 of expression 7.2), es: Coeficiente del axil (k_1 de la expresión 7.2)}, above: 0, if_given: same}
  A_ct: {name: {en: "Concrete in tension just before cracking, for one face", es: "Hormigón traccionado justo antes de fisurar, por cara"}, unit: mm2/m, above: 0, input: true, plausible: [10000, 3000000], adverse: high, if_given: at_least}
  A_s_min: {name: {en: Least area of bars on one face, es: Armadura mínima por cara}, unit: mm2/m, min: 0, key: true, if_given: at_least}
  h_c_ef: {name: {en: Depth of the effective tension area, es: Canto del área eficaz}, unit: mm, above: 0, if_given: at_least}
  rho_p_eff: {name: {en: Steel ratio of the effective tension area, es: Cuantía del área eficaz}, above: 0, if_given: at_most}
  k_t: {name: {en: Factor for the duration of the load, es: Coeficiente de duración de la carga}, min: 0, max: 1, plausible: [0.4, 0.6], input: true, adverse: low, if_given: at_most}
  k_1: {name: {en: Factor for bond, es: Coeficiente de adherencia}, above: 0, plausible: [0.8, 1.6], input: true, adverse: high, if_given: at_least}
  k_2: {name: {en: Factor for the distribution of strain, es: Coeficiente de distribución de deformaciones}, min: 0.5, max: 1, input: true, plausible: [0.5, 1], adverse: high, if_given: at_least}
  k_3: {name: {en: Factor on the cover in the crack spacing, es: Coeficiente del recubrimiento en la separación de fisuras}, min: 0, plausible: [0, 4], if_given: at_least}
  k_4: {name: {en: Factor on the bond term of the crack spacing, es: Coeficiente del término de adherencia en la separación de fisuras}, above: 0, plausible: [0.2, 0.7], if_given: at_least}
  s_r_max: {name: {en: Largest crack spacing, es: Separación máxima de fisuras}, unit: mm, above: 0, key: true, if_given: at_least}
  eps_cr: {name: {en: Mean strain of the steel less that of the concrete, es: Deformación media del acero menos la del hormigón}, symbol: (ε_sm−ε_cm), unit: microstrain, min: 0, if_given: at_least}
  w_k: {name: {en: Crack width, es: Abertura de fisura}, unit: mm, min: 0, plausible: [0, 2], key: true, if_given: at_least}
  eps_load: {name: {en: Crack strain that the forces add, es: Deformación de fisura que añaden los esfuerzos}, unit: microstrain, min: 0, if_given: at_least}
  w_k_total: {name: {en: Crack width from restraint and forces together, es: Abertura de fisura por coacción y esfuerzos a la vez}, unit: mm, min: 0, key: true, if_given: at_least}
  w_max: {name: {en: Crack width allowed for the exposure, es: Abertura admisible según la exposición}, unit: mm, above: 0, max: 2, plausible: [0.05, 0.4], if_given: at_most}
  w_k1: {name: {en: Width allowed for a through crack, es: Abertura admisible de una fisura pasante}, unit: mm, above: 0, max: 2, plausible: [0.05, 0.3], key: true, if_given: at_most}
  x_min: {name: {en: Least depth of the compression zone, es: Profundidad mínima de la zona comprimida}, unit: mm, above: 0, plausible: [10, 300], key: true, if_given: at_least}
  bar_max: {name: {en: Largest bar for this section, es: Diámetro máximo para esta sección}, symbol: φ_s, unit: mm, above: 0, if_given: at_most}
