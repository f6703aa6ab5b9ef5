scope: concrete_heights
section: {kind: rows, within: concrete, count: "11", name: {en: "Levels of the tank's wall, at tenths of the depth", es: "Niveles de la pared del depósito, por décimos del calado"}}
quantities:
  z: {name: {en: Height above the base, es: Altura sobre la base}, unit: m, min: 0, if_given: same}
  p_rest: {name: {en: Pressure at rest, es: Presión en reposo}, symbol: p_st, unit: kPa, min: 0, if_given: at_least}
  p_total: {name: {en: Greatest pressure in the earthquake, es: Presión máxima con sismo}, symbol: p_E, unit: kPa, min: 0, if_given: at_least}
  N_ring: {name: {en: Ring force at rest, es: Tracción anular en reposo}, symbol: N_θ, unit: kN/m, if_given: same}
  M_wall: {name: {en: "Vertical moment at rest, positive with the wet face in tension", es: "Momento vertical en reposo, positivo si tracciona la cara mojada"}, symbol: M_z, unit: kN*m/m, if_given: same}
  V_wall: {name: {en: Shear across the wall at rest, es: Cortante a través de la pared en reposo}, symbol: V_z, unit: kN/m, if_given: same}
