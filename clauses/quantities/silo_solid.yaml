# The shape of the stored solid, its pressures, and the bounds that they put on the response.
scope: silo
quantities:
  b_perp: {name: {en: Inside width of a rectangular silo across the action, es: Anchura interior de un silo rectangular perpendicular a la acción}, unit: m, symbol: b_⊥, above: 0, max: 300, plausible: [1, 60], adverse: neither}
  z_outlet: {name: {en: Height of the outlet or flat bottom above the foundation, es: Altura de la boca de salida o del fondo plano sobre la cimentación}, unit: m, min: 0, plausible: [0, 50], adverse: high, input: true, if_given: any}
  K: {name: {en: Ratio of horizontal to vertical pressure in the solid, es: Relación entre las presiones horizontal y vertical del sólido}, above: 0, max: 1.5, plausible: [0.3, 0.85], adverse: neither}
  mu_wall: {name: {en: Coefficient of friction of the solid on the wall, es: Coeficiente de rozamiento del sólido con la pared}, symbol: μ, above: 0, max: 1.5, plausible: [0.18, 0.85], adverse: neither}
  m_held: {name: {en: Mass of solid that hangs on the wall by friction, es: Masa de sólido que cuelga de la pared por rozamiento}, unit: t, min: 0, plausible: [0, 200000], adverse: low, input: true, if_given: any}
  phi_r: {name: {en: "Angle of repose of the solid, for a silo under twice as deep as wide", es: "Ángulo de reposo del sólido, para un silo de altura menor que dos diámetros"}, unit: deg, above: 0, max: 60, plausible: [20, 45], adverse: neither}
  x_top: {name: {en: Height of the equivalent surface above the flat bottom or the apex, es: Altura de la superficie equivalente sobre el fondo plano o el vértice}, unit: m, above: 0, if_given: same}
  h_c: {name: {en: Depth of solid against the vertical wall, es: Altura de sólido junto a la pared vertical}, unit: m, min: 0, if_given: same}
  h_solid: {name: {en: Height of the solid's centre above the outlet or flat bottom, es: Altura del centro del sólido sobre la boca de salida o el fondo plano}, unit: m, min: 0, if_given: at_least}
  A_plan: {name: {en: Inside area in plan, es: Área interior en planta}, unit: m2, symbol: A, above: 0, if_given: same}
  U_plan: {name: {en: Inside perimeter, es: Perímetro interior}, unit: m, symbol: U, above: 0, if_given: same}
  m_full: {name: {en: Mass of the solid that fills that volume, es: Masa del sólido que llena ese volumen}, unit: t, above: 0, if_given: same}
  on_floor: {name: {en: The solid rests on a flat bottom on the ground, es: El sólido descansa en un fondo plano sobre el terreno}, type: boolean, if_given: same}
  slender: {name: {en: The solid is at least twice as deep as it is wide, es: La altura del sólido es al menos el doble de su anchura}, type: boolean, if_given: at_most}
  z_0: {name: {en: Janssen's characteristic depth, es: Profundidad característica de Janssen}, unit: m, above: 0, if_given: same}
  h_0: {name: {en: Depth of the top pile's edge below the equivalent surface, es: Profundidad del borde del cono superior bajo la superficie equivalente}, unit: m, above: 0, if_given: same}
  n_squat: {name: {en: Exponent of the pressure in a squat silo, es: Exponente de la presión en un silo poco esbelto}, symbol: n, if_given: same}
  z_held: {name: {en: Characteristic depth for the solid that the wall carries, es: Profundidad característica para el sólido que soporta la pared}, unit: m, symbol: "z_0,h", above: 0, if_given: at_least}
  friction_found: {name: {en: The share of the solid that the wall carries is known, es: Se conoce la parte del sólido que soporta la pared}, type: boolean, if_given: at_most}
  T_least: {name: {en: Shortest period that such a silo can have, es: Menor periodo posible en un silo así}, unit: s, min: 0, if_given: at_least}
  T_most: {name: {en: Longest period that such a silo can have, es: Mayor periodo posible en un silo así}, unit: s, min: 0, if_given: at_most}
  alpha_least: {name: {en: Least response over g that the spectrum allows, es: Menor respuesta dividida por g que admite el espectro}, symbol: α_min, min: 0, if_given: at_least}
  theta_sway: {name: {en: Second-order moment over the first-order one, es: Momento de segundo orden entre el de primer orden}, symbol: θ, min: 0, if_given: at_least}
  p_fill:
    name: {en: Filling pressure on the vertical wall at a depth, es: Presión de llenado sobre la pared vertical a una profundidad}
    symbol: p_hf
    unit: kPa
    arguments: {z: m}
  n_fill:
    name: {en: Friction that the wall carries down to a depth, es: Rozamiento que acumula la pared hasta una profundidad}
    symbol: n_zf
    unit: kN/m
    arguments: {z: m}
  alpha_at:
    name: {en: Response over g at a period, es: Respuesta dividida por g para un periodo}
    symbol: α
    arguments: {period: s}
  together:
    name: {en: Horizontal and vertical effects together, es: Efectos horizontal y vertical combinados}
    symbol: E
    unit: kPa
    arguments: {horizontal: kPa, vertical: kPa}
