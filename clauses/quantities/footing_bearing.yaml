scope: footing
quantities:
  bearing_method:
    name: {en: Method for the bearing capacity, es: Método para el hundimiento}
    choices:
      annex_f: {en: "Annex F: for a base on the surface", es: "anexo F: para una base en superficie"}
      embedded: {en: "embedded: EN 1997-1 Annex D, with the depth and the soil's inertia", es: "empotrada: anexo D de EN 1997-1, con el empotramiento y la inercia del suelo"}
      own_resistance: {en: "own resistance: N_Rd, on rock or mixed ground", es: "resistencia propia: N_Rd, en roca o terreno mixto"}
    input: true
    key: true
    if_given: any
  depth:
    name: {en: Depth of the underside below the lowest ground beside it, es: Profundidad de la cara inferior bajo el terreno contiguo más bajo}
    symbol: D_f
    unit: m
    min: 0
    max: 100
    plausible: [0, 15]
    adverse: low
  by_annex_f: {name: {en: Bearing is checked by Annex F, es: El hundimiento se comprueba con el anexo F}, type: boolean, if_given: at_least}
  d_w: {name: {en: "Depth of the water table below the base, negative above it", es: "Profundidad del nivel freático bajo la base, negativa si está por encima"}, unit: m, if_given: at_most}
  k_water: {name: {en: Effective over total weight of the soil that bears, es: Cociente entre los pesos efectivo y total del suelo que resiste}, symbol: (γ′/γ), above: 0, max: 1, if_given: at_most}
  q_0: {name: {en: Effective overburden at the level of the base, es: Sobrecarga efectiva de tierras al nivel de la base}, symbol: q′, unit: kPa, min: 0, if_given: at_most}
  B_eff: {name: {en: "Effective width, along the force", es: "Anchura eficaz, en la dirección de la fuerza"}, symbol: B′, unit: m, above: 0, if_given: at_most}
  q_Ed: {name: {en: Pressure on the effective area, es: Presión en el área eficaz}, unit: kPa, min: 0, key: true, if_given: at_least}
  t_H: {name: {en: Horizontal force over the most that the soil could take, es: Fuerza horizontal entre la máxima que admitiría el suelo}, min: 0, if_given: at_least}
  q_weight: {name: {en: Bearing pressure from the weight of the soil, es: Presión de hundimiento debida al peso del suelo}, symbol: "q_R,w", unit: kPa, min: 0, if_given: at_most}
  q_cohesion: {name: {en: Bearing pressure from cohesion, es: Presión de hundimiento debida a la cohesión}, symbol: "q_R,c", unit: kPa, min: 0, if_given: at_most}
  q_Rd_static: {name: {en: Bearing resistance before the soil's inertia, es: Resistencia al hundimiento sin la inercia del suelo}, symbol: "q_Rd,0", unit: kPa, min: 0, if_given: at_most}
  q_Rd: {name: {en: Bearing resistance in the earthquake, es: Resistencia al hundimiento durante el sismo}, unit: kPa, min: 0, key: true, if_given: at_most}
  E_p_max: {name: {en: Most passive resistance that the sides could give, es: Mayor empuje pasivo que podrían dar los laterales}, symbol: "E_p,max", unit: kN, min: 0, if_given: at_most}
  h_side: {name: {en: Greatest height of soil against the sides, es: Mayor altura de suelo contra los laterales}, unit: m, min: 0, if_given: at_most}
