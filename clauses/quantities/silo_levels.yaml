scope: silo_levels
section: {kind: rows, within: silo, count: "11", name: {en: "Levels of the silo's vertical wall, at tenths of the depth", es: "Niveles de la pared vertical del silo, por décimos de la altura"}}
quantities:
  x: {name: {en: Height above the flat bottom or the hopper's apex, es: Altura sobre el fondo plano o el vértice de la tolva}, unit: m, min: 0, if_given: same}
  p_static: {name: {en: Filling pressure, es: Presión de llenado}, unit: kPa, min: 0, if_given: at_least}
  n_friction: {name: {en: Friction that the wall carries, es: Rozamiento acumulado por la pared}, unit: kN/m, symbol: n_zf, min: 0, if_given: at_least}
  dp_ref: {name: {en: Reference pressure, es: Presión de referencia}, unit: kPa, symbol: "Δp_h,so", min: 0, if_given: at_least}
  p_Ed: {name: {en: Greatest pressure round the wall, es: Presión máxima en el contorno}, unit: kPa, min: 0, if_given: at_least}
