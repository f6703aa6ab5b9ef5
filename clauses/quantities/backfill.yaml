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
  pervious: {name: {en: The pore water moves freely during the earthquake, es: El agua intersticial se mueve libremente durante el sismo}, type: boolean, if_given: any}
  phi_d: {name: {en: Design angle of shearing resistance, es: Ángulo de rozamiento interno de cálculo}, symbol: φ′_d, unit: deg, above: 0, max: 60, if_given: at_most}
  gamma_star: {name: {en: Unit weight that presses on the wall, es: Peso específico que empuja sobre el muro}, symbol: γ*, unit: kN/m3, above: 0, if_given: same}
  gamma_h: {name: {en: Unit weight that the horizontal acceleration moves, es: Peso específico que mueve la aceleración horizontal}, unit: kN/m3, above: 0, if_given: at_least}
  wedge_root:
    name: {en: Root in the bracket of (E.2), es: Raíz del corchete de (E.2)}
    symbol: χ
    arguments: {theta: deg}
  K_active:
    name: {en: Active coefficient of Mononobe-Okabe, es: Coeficiente de empuje activo de Mononobe-Okabe}
    symbol: K_a
    arguments: {theta: deg}
  gamma_free: {name: {en: "Weight of the pore water that does not move with the soil", es: "Peso del agua intersticial que no se mueve con el suelo"}, symbol: "γ_f", unit: kN/m3, min: 0, if_given: at_least}
  plane: {name: {en: "Slope of the critical plane", es: "Inclinación del plano crítico"}, symbol: "ρ", unit: deg, arguments: {h: m, h_w: m, k: "", f: ""}}
  wedge_area: {name: {en: "Area of the wedge", es: "Área de la cuña"}, symbol: "A", unit: m2, arguments: {h: m, rho: deg}}
  wet_area: {name: {en: "Area of the wedge under water", es: "Área sumergida de la cuña"}, symbol: "A_w", unit: m2, arguments: {h_w: m, rho: deg}}
  wedge_thrust: {name: {en: "Thrust that holds a wedge", es: "Empuje que equilibra una cuña"}, symbol: "P", unit: kN/m, arguments: {A: m2, A_w: m2, rho: deg, k: "", f: ""}}
  E_wedge: {name: {en: "Thrust of the critical wedge of partly submerged, sloping fill", es: "Empuje de la cuña crítica de un relleno inclinado y sumergido en parte"}, symbol: "E_wedge", unit: kN/m, arguments: {h: m, h_w: m, k: "", f: ""}}
  E_mean: {name: {en: "Thrust of wet fill, with its mean unit weights", es: "Empuje de un relleno con agua, con sus pesos específicos medios"}, symbol: "E_mean", unit: kN/m, arguments: {h: m, h_w: m, k: "", f: ""}}
  mean_weight: {name: {en: "Mean effective unit weight of the wedge", es: "Peso específico efectivo medio de la cuña"}, symbol: "γ*", unit: kN/m3, arguments: {h: m, h_w: m}}
  E_fill: {name: {en: "Earth thrust on a height h of the back", es: "Empuje de tierras en una altura h del trasdós"}, symbol: "E_e", unit: kN/m, arguments: {h: m, h_w: m, k: "", f: ""}}
