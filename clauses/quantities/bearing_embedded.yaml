# In the arguments, r is the effective side along the force over that across it, 0 for a strip, and t is the quantity t_H.
scope: bearing
quantities:
  embedded: {name: {en: A base is checked as embedded, es: Alguna base se comprueba como empotrada}, type: boolean, if_given: same}
  drained: {name: {en: The soil bears by its effective strength, es: El suelo resiste con sus parámetros efectivos}, type: boolean, if_given: same}
  N_c: {name: {en: Bearing factor for cohesion, es: Factor de capacidad portante por cohesión}, above: 0, if_given: at_most}
  k_h: {name: {en: Seismic coefficient of the soil under the base, es: Coeficiente sísmico del suelo bajo la base}, min: 0, if_given: at_least}
  z_q: {name: {en: Reduction of the terms of weight for the soil's inertia, es: Reducción de los términos de peso por la inercia del suelo}, min: 0, max: 1, if_given: at_most}
  z_c: {name: {en: Reduction of the term of cohesion for the soil's inertia, es: Reducción del término de cohesión por la inercia del suelo}, min: 0, max: 1, if_given: at_most}
  z_wide: {name: {en: Share of the undrained capacity that the inertia under a width leaves, es: Fracción de la capacidad sin drenaje que deja la inercia bajo una anchura}, symbol: z_F, arguments: {B: m}}
  overburden: {name: {en: Effective stress at the level of the base, es: Tensión efectiva al nivel de la base}, symbol: q′, unit: kPa, arguments: {depth: m, d_w: m}}
  sides: {name: {en: Shorter over longer effective side, es: Cociente entre los lados eficaces menor y mayor}, symbol: (B′/L′), arguments: {r: ""}}
  s_q: {name: {en: Shape factor for overburden, es: Coeficiente de forma por sobrecarga}, arguments: {r: ""}}
  s_gamma: {name: {en: Shape factor for the soil's weight, es: Coeficiente de forma por peso del suelo}, arguments: {r: ""}}
  s_c: {name: {en: Shape factor for cohesion, es: Coeficiente de forma por cohesión}, arguments: {r: ""}}
  t_H:
    name: {en: Horizontal force over the most that the soil could take, es: Fuerza horizontal entre la máxima que admitiría el suelo}
    arguments: {p: kPa, tau: kPa}
  m_H: {name: {en: Exponent of the inclination factors, es: Exponente de los coeficientes de inclinación}, symbol: m, arguments: {r: ""}}
  i_q: {name: {en: Inclination factor for overburden, es: Coeficiente de inclinación por sobrecarga}, arguments: {r: "", t: ""}}
  i_gamma: {name: {en: Inclination factor for the soil's weight, es: Coeficiente de inclinación por peso del suelo}, arguments: {r: "", t: ""}}
  i_c: {name: {en: Inclination factor for cohesion, es: Coeficiente de inclinación por cohesión}, arguments: {r: "", t: ""}}
  q_weight:
    name: {en: Bearing pressure from the weight of the soil, es: Presión de hundimiento debida al peso del suelo}
    symbol: "q_R,w"
    unit: kPa
    arguments: {B: m, r: "", t: "", q_0: kPa, k_water: ""}
  q_cohesion:
    name: {en: Bearing pressure from cohesion, es: Presión de hundimiento debida a la cohesión}
    symbol: "q_R,c"
    unit: kPa
    arguments: {r: "", t: ""}
