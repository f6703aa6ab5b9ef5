scope: tank_points
section:
  kind: rows
  within: tank
  name: {en: Levels at which to list a tank's wall pressures (optional), es: Cotas en las que listar las presiones sobre la pared (opcional)}
quantities:
  z: {name: {en: Height above the tank's bottom, es: Altura sobre el fondo del depósito}, unit: m, min: 0, plausible: [0, 60], adverse: neither}
  s: {name: {en: Wall thickness, es: Espesor de la pared}, unit: mm, above: 0, plausible: [1.5, 1500], adverse: neither}
  p_st: {name: {en: Hydrostatic pressure, es: Presión hidrostática}, unit: kPa, min: 0, if_given: same}
  p_h: {name: {en: Pressure from the horizontal action, es: Presión de la acción horizontal}, unit: kPa, min: 0, if_given: at_least}
  p_v: {name: {en: Pressure from the vertical action, es: Presión de la acción vertical}, unit: kPa, min: 0, if_given: at_least}
  p_min: {name: {en: Least pressure, es: Presión mínima}, unit: kPa, if_given: at_most}
  p_max: {name: {en: Greatest pressure, es: Presión máxima}, unit: kPa, min: 0, if_given: at_least}
  f: {name: {en: Ordinate of the mode shape, es: Ordenada de la forma modal}, if_given: same}
  rho_eff: {name: {en: Effective density of the wall for the next mode shape, es: Densidad efectiva de la pared para la siguiente forma modal}, unit: kg/m3, if_given: same}
