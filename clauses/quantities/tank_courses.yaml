scope: courses
section:
  kind: rows
  within: tank
  name: {en: "Courses of a vertical cylinder's wall, from the bottom up", es: "Virolas de la pared de un cilindro vertical, de abajo arriba"}
quantities:
  h: {name: {en: Height of the course, es: Altura de la virola}, unit: m, above: 0, max: 500, plausible: [0.1, 30], adverse: neither}
  s: {name: {en: Thickness of the course, es: Espesor de la virola}, unit: mm, above: 0, plausible: [1.5, 1500], adverse: neither}
  s_net: {name: {en: Thickness left after corrosion, es: Espesor que queda tras la corrosión}, unit: mm, above: 0, if_given: at_most}
  z: {name: {en: Level of the course's foot, es: Cota del pie de la virola}, unit: m, min: 0, if_given: same}
  h_wet: {name: {en: Wetted height of the course, es: Altura mojada de la virola}, unit: m, min: 0, if_given: same}
  weighting: {name: {en: Weighting of the course's thickness, es: Ponderación del espesor de la virola}, symbol: w, unit: m2, min: 0, if_given: same}
  mass: {name: {en: Mass of the course, es: Masa de la virola}, symbol: m_course, unit: t, min: 0, if_given: same}
  p_st: {name: {en: Hydrostatic pressure, es: Presión hidrostática}, unit: kPa, min: 0, if_given: same}
  p_h: {name: {en: Pressure from the horizontal action, es: Presión de la acción horizontal}, unit: kPa, min: 0, if_given: at_least}
  p_v: {name: {en: Pressure from the vertical action, es: Presión de la acción vertical}, unit: kPa, min: 0, if_given: at_least}
  p_min: {name: {en: Least internal pressure, es: Presión interior mínima}, unit: kPa, plausible: [-100, 1000], adverse: low, if_given: at_most}
  p_max: {name: {en: Greatest internal pressure, es: Presión interior máxima}, unit: kPa, min: 0, plausible: [0, 2000], adverse: high, if_given: at_least}
  zeta: {name: {en: Relative level of the course's foot, es: Cota relativa del pie de la virola}, symbol: ς, min: 0, if_given: same}
  S_i: {name: {en: Impulsive moment per unit acceleration, es: Momento impulsivo por unidad de aceleración}, unit: t*m, if_given: at_least}
  S_f: {name: {en: Flexible moment per unit acceleration, es: Momento flexible por unidad de aceleración}, unit: t*m, if_given: same}
  S_c: {name: {en: Convective moment per unit acceleration, es: Momento convectivo por unidad de aceleración}, unit: t*m, if_given: at_least}
  S_shell: {name: {en: Moment of the courses above per unit acceleration, es: Momento de las virolas superiores por unidad de aceleración}, unit: t*m, if_given: same}
  S_w: {name: {en: Moment of the wall and roof per unit acceleration, es: Momento de la pared y la cubierta por unidad de aceleración}, unit: t*m, if_given: at_least}
  M_z: {name: {en: Overturning moment at the course's foot, es: Momento de vuelco en el pie de la virola}, unit: kN*m, min: 0, if_given: at_least}
  N_z: {name: {en: "Weight above the course's foot, with the vertical action", es: "Peso sobre el pie de la virola, con la acción vertical"}, unit: kN, min: 0, if_given: at_least}
  sigma_a: {name: {en: Vertical membrane stress without uplift, es: Tensión vertical de membrana sin levantamiento}, unit: MPa, min: 0, if_given: at_least}
  sigma_m: {name: {en: Greatest vertical membrane stress, es: Tensión vertical máxima de membrana}, unit: MPa, min: 0, plausible: [0.05, 500], key: true, adverse: high, if_given: any}
  sigma_c1: {name: {en: Ideal critical buckling stress, es: Tensión crítica ideal de pandeo}, unit: MPa, above: 0, if_given: at_most}
  imperfection: {name: {en: Imperfection over thickness, es: Imperfección entre espesor}, symbol: (δ/s), above: 0, if_given: at_least}
  sigma_bar: {name: {en: Reduction for imperfections, es: Reducción por imperfecciones}, symbol: σ̄, min: 0, if_given: at_most}
  lambda_squared: {name: {en: Square of the shell's slenderness, es: Cuadrado de la esbeltez de la lámina}, symbol: (λ²), min: 0, if_given: at_least}
  sigma_0: {name: {en: Buckling stress without pressure, es: Tensión de pandeo sin presión}, unit: MPa, min: 0, if_given: at_most}
  p_bar: {name: {en: Relative internal pressure, es: Presión interior relativa}, symbol: p̄, if_given: at_most}
  sigma_p: {name: {en: Buckling stress with internal pressure, es: Tensión de pandeo con presión interior}, unit: MPa, min: 0, if_given: at_most}
  sigma_elastic_Rd:
    name: {en: Stress allowed by elastic buckling, es: Tensión admitida por el pandeo elástico}
    symbol: σ_el,Rd
    unit: MPa
    min: 0
    if_given: at_most
  r: {name: {en: Relative slenderness of the course, es: Esbeltez relativa de la virola}, above: 0, if_given: same}
  sigma_plastic_Rd:
    name: {en: Stress allowed by elephant-foot collapse, es: Tensión admitida por el colapso en pie de elefante}
    symbol: σ_pl,Rd
    unit: MPa
    if_given: at_most
  sigma_hoop: {name: {en: Greatest hoop stress, es: Tensión anular máxima}, symbol: σ_θ, unit: MPa, min: 0, key: true, if_given: at_least}
  sigma_plastic_low:
    name: {en: Elephant-foot stress with the exponent of EN 1993-1-6, es: Tensión de pie de elefante con el exponente de la EN 1993-1-6}
    symbol: σ_pl,low
    unit: MPa
    if_given: at_most
