scope: tank
quantities:
  liquid_model:
    name: {en: Source of the liquid's masses, es: Origen de las masas del líquido}
    choices:
      table: {en: Table A.2, es: tabla A.2}
      series: {en: series of the rigid cylinder, es: series del cilindro rígido}
      half_full: {en: horizontal cylinder about half full, es: cilindro horizontal a medio llenar}
      solid: {en: all the liquid moves with the tank, es: todo el líquido se mueve con el depósito}
    if_given: same
  response_model:
    name: {en: Model of the impulsive response, es: Modelo de la respuesta impulsiva}
    choices:
      simplified: {en: simplified method, es: método simplificado}
      rigid: {en: the tank moves with its base, es: el depósito se mueve con su base}
      oscillator: {en: the whole impulsive mass vibrates with the wall, es: toda la masa impulsiva vibra con la pared}
      split: {en: a rigid term and a flexible term, es: un término rígido y otro flexible}
      elevated: {en: masses on a flexible support, es: masas sobre un apoyo flexible}
    if_given: same
  gamma: {name: {en: Slenderness of the liquid, es: Esbeltez del líquido}, above: 0, if_given: same}
  m: {name: {en: Mass of the liquid, es: Masa del líquido}, unit: t, above: 0, if_given: at_least}
  H_wall: {name: {en: Height of the wall, es: Altura de la pared}, unit: m, above: 0, if_given: same}
  C_i: {name: {en: Coefficient of the impulsive period, es: Coeficiente del periodo impulsivo}, above: 0, if_given: same}
  C_c: {name: {en: Coefficient of the convective period, es: Coeficiente del periodo convectivo}, unit: s/m^0.5, above: 0, if_given: at_most}
  m_i_ratio: {name: {en: Impulsive share of the mass, es: Fracción impulsiva de la masa}, symbol: (m_i/m), min: 0, if_given: at_least}
  m_c_ratio: {name: {en: Convective share of the mass, es: Fracción convectiva de la masa}, symbol: (m_c/m), min: 0, if_given: at_least}
  h_i_ratio: {name: {en: Relative impulsive height, es: Altura impulsiva relativa}, symbol: (h_i/H), min: 0, if_given: at_least}
  h_c_ratio: {name: {en: Relative convective height, es: Altura convectiva relativa}, symbol: (h_c/H), min: 0, if_given: at_least}
  h_i_base_ratio:
    name: {en: Relative impulsive height with base pressure, es: Altura impulsiva relativa con presión en el fondo}
    symbol: (h′_i/H)
    min: 0
    if_given: at_least
  h_c_base_ratio:
    name: {en: Relative convective height with base pressure, es: Altura convectiva relativa con presión en el fondo}
    symbol: (h′_c/H)
    min: 0
    if_given: at_least
  m_i: {name: {en: Impulsive mass, es: Masa impulsiva}, unit: t, min: 0, if_given: at_least}
  m_c: {name: {en: Convective mass, es: Masa convectiva}, unit: t, min: 0, if_given: at_least}
  h_i: {name: {en: Height of the impulsive mass, es: Altura de la masa impulsiva}, unit: m, min: 0, if_given: at_least}
  h_c: {name: {en: Height of the convective mass, es: Altura de la masa convectiva}, unit: m, min: 0, if_given: at_least}
  h_i_base: {name: {en: Impulsive height with base pressure, es: Altura impulsiva con presión en el fondo}, symbol: h′_i, unit: m, min: 0, if_given: at_least}
  h_c_base: {name: {en: Convective height with base pressure, es: Altura convectiva con presión en el fondo}, symbol: h′_c, unit: m, min: 0, if_given: at_least}
  T_imp: {name: {en: Impulsive period, es: Periodo impulsivo}, unit: s, min: 0, key: true, if_given: same}
  T_con: {name: {en: Convective period, es: Periodo convectivo}, unit: s, min: 0, key: true, if_given: at_most}
  a_h:
    name: {en: Horizontal response of a mode of the structure, es: Respuesta horizontal de un modo de la estructura}
    unit: m/s2
    arguments: {T: s, xi: "%"}
  a_rigid: {name: {en: Acceleration of what moves with the base, es: Aceleración de lo que se mueve con la base}, unit: m/s2, min: 0, if_given: at_least}
  a_imp: {name: {en: Impulsive acceleration, es: Aceleración impulsiva}, unit: m/s2, min: 0, if_given: at_least}
  a_con: {name: {en: Convective acceleration, es: Aceleración convectiva}, unit: m/s2, min: 0, if_given: at_least}
  Q_c: {name: {en: Convective shear, es: Cortante convectivo}, unit: kN, min: 0, if_given: at_least}
  M_c: {name: {en: Convective moment above the base plate, es: Momento convectivo sobre la placa de base}, unit: kN*m, min: 0, if_given: at_least}
  M_c_base: {name: {en: Convective moment below the base plate, es: Momento convectivo bajo la placa de base}, symbol: M′_c, unit: kN*m, min: 0, if_given: at_least}
  Q: {name: {en: Base shear, es: Cortante en la base}, unit: kN, min: 0, key: true, if_given: at_least}
  M: {name: {en: Overturning moment above the base plate, es: Momento de vuelco sobre la placa de base}, unit: kN*m, min: 0, key: true, if_given: at_least}
  M_base:
    name: {en: Overturning moment below the base plate, es: Momento de vuelco bajo la placa de base}
    symbol: M′
    unit: kN*m
    min: 0
    key: true
    if_given: at_least
  d_max: {name: {en: Height of the sloshing wave, es: Altura de la ola convectiva}, unit: m, min: 0, key: true, if_given: at_least}
  lambda_1: {name: {en: First root of J₁′, es: Primera raíz de J₁′}, above: 0, if_given: same}
  T_slosh:
    name: {en: Sloshing period of a rectangle, es: Periodo convectivo de un rectángulo}
    symbol: T_1
    unit: s
    arguments: {half_length: m, depth: m}
  T_con_B: {name: {en: Convective period across the width, es: Periodo convectivo según la anchura}, symbol: "T_con,B", unit: s, min: 0, if_given: at_most}
  d_L: {name: {en: Wave from the action along the length, es: Ola debida a la acción según la longitud}, unit: m, min: 0, if_given: at_least}
  d_B: {name: {en: Wave from the action across the width, es: Ola debida a la acción según la anchura}, unit: m, min: 0, if_given: at_least}
  A_liquid: {name: {en: Cross-section of the liquid, es: Sección transversal del líquido}, unit: m2, above: 0, if_given: same}
  L_eq: {name: {en: Half length of the equivalent rectangle, es: Semilongitud del rectángulo equivalente}, unit: m, min: 0, if_given: same}
  H_eq: {name: {en: Depth of the equivalent rectangle, es: Altura del rectángulo equivalente}, unit: m, above: 0, if_given: same}
