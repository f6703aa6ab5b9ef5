scope: backfill
section: {kind: data, within: wall, name: {en: Fill behind the wall, es: Relleno del trasdós}}
quantities:
  phi: {name: {en: Angle of shearing resistance, es: Ángulo de rozamiento interno}, symbol: φ′, unit: deg, above: 0, max: 60, plausible: [15, 48], adverse: low}
  gamma:
    name: {en: "Total unit weight, saturated if there is water", es: "Peso específico total, saturado si hay agua"}
    unit: kN/m3
    above: 0
    max: 40
    plausible: [10, 25]
    adverse: neither
  beta:
    name: {en: "Slope of the surface, positive if it rises from the wall", es: "Pendiente de la superficie, positiva si sube desde el muro"}
    unit: deg
    above: -90
    below: 90
    plausible: [-35, 40]
    adverse: high
  q: {name: {en: Uniform surcharge in the seismic situation; 0 if none, es: Sobrecarga uniforme en situación sísmica; 0 si no hay}, unit: kPa, min: 0, plausible: [0, 300], adverse: high}
  H_w: {name: {en: Water table above the base; 0 if lower, es: Nivel freático sobre la base; 0 si está más bajo}, symbol: H′, unit: m, min: 0, plausible: [0, 30], adverse: high}
  high_pore_pressure:
    name:
      en: Saturated cohesionless soil behind or under the wall can develop high pore pressure
      es: Tras el muro o bajo él hay suelo granular saturado que puede desarrollar presiones intersticiales altas
    type: boolean
  gamma_w: {name: {en: Unit weight of water, es: Peso específico del agua}, unit: kN/m3, min: 9, max: 13, plausible: [9.7, 10.3], adverse: neither}
  gamma_dry: {name: {en: Dry unit weight, es: Peso específico seco}, symbol: γ_d, unit: kN/m3, above: 0, max: 40, plausible: [9, 23], adverse: neither}
  permeability: {name: {en: Coefficient of permeability, es: Coeficiente de permeabilidad}, symbol: k, unit: m/s, min: 0, plausible: [0, 1], adverse: neither}
  liquefaction_safety: {name: {en: Least safety factor against liquefaction, es: Menor coeficiente de seguridad frente a la licuefacción}, symbol: F_L, min: 0, plausible: [0.2, 20], adverse: low}
  K_0: {name: {en: "Coefficient at rest, for a rigid wall", es: "Coeficiente de empuje al reposo, para un muro rígido"}, above: 0, max: 5, plausible: [0.25, 2], adverse: high}
  pervious: {name: {en: The pore water moves freely during the earthquake, es: El agua intersticial se mueve libremente durante el sismo}, type: boolean}
  phi_d: {name: {en: Design angle of shearing resistance, es: Ángulo de rozamiento interno de cálculo}, symbol: φ′_d, unit: deg, above: 0, max: 60}
  gamma_star: {name: {en: Unit weight that presses on the wall, es: Peso específico que empuja sobre el muro}, symbol: γ*, unit: kN/m3, above: 0}
  gamma_h: {name: {en: Unit weight that the horizontal acceleration moves, es: Peso específico que mueve la aceleración horizontal}, unit: kN/m3, above: 0}
  wedge_root:
    name: {en: Root in the bracket of (E.2), es: Raíz del corchete de (E.2)}
    symbol: χ
    arguments: {theta: deg}
  K_active:
    name: {en: Active coefficient of Mononobe-Okabe, es: Coeficiente de empuje activo de Mononobe-Okabe}
    symbol: K_a
    arguments: {theta: deg}
