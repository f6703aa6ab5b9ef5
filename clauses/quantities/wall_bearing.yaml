scope: wall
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
    name: {en: Depth of the underside below the ground in front, es: Profundidad de la cara inferior bajo el terreno del intradós}
    symbol: D_f
    unit: m
    min: 0
    max: 100
    plausible: [0, 10]
    adverse: low
  by_annex_f: {name: {en: Bearing is checked by Annex F, es: El hundimiento se comprueba con el anexo F}, type: boolean, if_given: at_least}
  d_w: {name: {en: "Depth of the water table below the base, negative above it", es: "Profundidad del nivel freático bajo la base, negativa si está por encima"}, unit: m, if_given: at_most}
  k_water: {name: {en: Effective over total weight of the soil that bears, es: Cociente entre los pesos efectivo y total del suelo que resiste}, symbol: (γ′/γ), above: 0, max: 1, if_given: at_most}
  q_0: {name: {en: Effective overburden at the level of the base, es: Sobrecarga efectiva de tierras al nivel de la base}, symbol: q′, unit: kPa, min: 0, if_given: at_most}
