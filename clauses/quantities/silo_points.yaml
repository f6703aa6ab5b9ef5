scope: silo_points
section: {kind: rows, within: silo, name: {en: Points of the silo wall, es: Puntos de la pared del silo}}
quantities:
  x:
    name: {en: Height above the flat bottom or the hopper's apex, es: Altura sobre el fondo plano o el vértice de la tolva}
    unit: m
    min: 0
    max: 500
    plausible: [0, 100]
    adverse: neither
  theta:
    name: {en: Angle in plan from the direction of the action, es: Ángulo en planta desde la dirección de la acción}
    unit: deg
    min: 0
    max: 360
    plausible: [0, 360]
    adverse: neither
  wall:
    name: {en: Wall of a rectangular silo, es: Pared de un silo rectangular}
    input: true
    choices:
      leeward: {en: 'leeward: across the action, pressed by the solid; θ = 0°', es: 'de sotavento: normal a la acción, comprimida por el sólido; θ = 0°'}
      windward: {en: 'windward: across the action, relieved; θ = 180°', es: 'de barlovento: normal a la acción, descargada; θ = 180°'}
      parallel: {en: along the action; θ = 90° or 270°, es: paralela a la acción; θ = 90° o 270°}
    if_given: any
  p_static:
    name: {en: Static pressure of the solid on the wall, es: Presión estática del sólido sobre la pared}
    unit: kPa
    min: 0
    plausible: [0, 1000]
    adverse: neither
    input: true
    if_given: any
  alpha_z:
    name: {en: Response acceleration over g at this level, es: Aceleración de respuesta dividida por g a esta altura}
    symbol: α(z)
    min: 0
    max: 10
    plausible: [0.01, 2.5]
    input: true
    adverse: high
    if_given: any
  in_contact: {name: {en: The solid touches the wall here, es: El sólido toca aquí la pared}, type: boolean, if_given: at_least}
  dp_ref: {name: {en: Reference pressure, es: Presión de referencia}, symbol: "Δp_h,so", unit: kPa, min: 0, key: true, if_given: at_least}
  dp: {name: {en: "Added pressure, positive in compression", es: "Presión adicional, positiva en compresión"}, symbol: "Δp_h,s", unit: kPa, if_given: same}
  dp_relief:
    name: {en: Greatest relief of pressure at this level, es: Mayor descarga de presión a esta altura}
    symbol: Δp_w
    unit: kPa
    min: 0
    if_given: at_least
  dp_Ed: {name: {en: Added pressure for design, es: Presión adicional de cálculo}, symbol: Δp_Ed, unit: kPa, if_given: same}
  p_v: {name: {en: Added pressure from the vertical component, es: Presión adicional por la componente vertical}, symbol: Δp_v, unit: kPa, min: 0, if_given: at_least}
  p_Ed: {name: {en: Design pressure on the wall, es: Presión de cálculo sobre la pared}, unit: kPa, key: true, if_given: at_least}
  p_min: {name: {en: Least pressure on the wall, es: Presión mínima sobre la pared}, unit: kPa, min: 0, if_given: at_most}
  p_Ed_v: {name: {en: Design pressure with the vertical component, es: Presión de cálculo con la componente vertical}, symbol: "p_Ed,v", unit: kPa, key: true, if_given: at_least}
  zeta: {name: {en: Relative height above the hopper, es: Altura relativa sobre la tolva}, symbol: ς, if_given: same}
  zone: {name: {en: Zone of Table 2.1, es: Zona de la tabla 2.1}, choices: {hopper: {en: hopper, es: tolva}, lower_half: {en: lower half, es: mitad inferior}, third_quarter: {en: third quarter, es: tercer cuarto}, top_quarter: {en: top quarter, es: cuarto superior}}, if_given: same}
  C_d: {name: {en: Overpressure factor, es: Factor de sobrepresión}, min: 1, if_given: at_least}
