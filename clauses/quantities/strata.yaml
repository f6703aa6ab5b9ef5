scope: strata
section: {kind: rows, within: slope, name: {en: "Strata of the slope, from the top down", es: "Estratos del talud, de arriba abajo"}}
quantities:
  top:
    name: {en: Top of the stratum; that of the first is the ground, es: Techo del estrato; el del primero es el terreno}
    type: polyline
    unit: m
    min: -1.0e+7
    max: 1.0e+7
  gamma:
    name: {en: "Bulk unit weight, saturated below the water line", es: "Peso específico aparente, saturado bajo la línea del agua"}
    unit: kN/m3
    min: 0.1
    max: 40
    plausible: [10, 28]
    adverse: neither
  c: {name: {en: Effective cohesion, es: Cohesión efectiva}, symbol: c′, unit: kPa, min: 0, plausible: [0, 2000], adverse: low}
  phi:
    name: {en: Angle of shearing resistance, es: Ángulo de rozamiento interno}
    symbol: φ′
    unit: deg
    min: 0
    max: 60
    plausible: [0, 48]
    adverse: low
  c_u:
    name: {en: "Undrained shear strength, in place of c′ and φ′", es: "Resistencia al corte sin drenaje, en lugar de c′ y φ′"}
    unit: kPa
    above: 0
    plausible: [5, 1000]
    adverse: low
  c_d: {name: {en: Design cohesion, es: Cohesión de cálculo}, unit: kPa, min: 0, if_given: at_most}
  phi_d: {name: {en: Design angle of shearing resistance, es: Ángulo de rozamiento de cálculo}, symbol: φ′_d, unit: deg, min: 0, max: 60, if_given: at_most}
  t_max: {name: {en: Greatest thickness, es: Espesor máximo}, unit: m, min: 0, if_given: at_least}
  tau_ref: {name: {en: Strength under half the slope's height of soil, es: Resistencia bajo media altura del talud}, unit: kPa, min: 0, if_given: same}
