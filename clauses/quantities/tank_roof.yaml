scope: tank
quantities:
  roof_clearance:
    name: {en: Height from the liquid to the underside of the roof at the wall, es: Altura del líquido a la cara inferior de la cubierta junto a la pared}
    symbol: h_cl
    unit: m
    min: 0
    plausible: [0, 10]
    adverse: low
    input: true
    if_given: any
  wave_held: {name: {en: The roof holds back the wave, es: La cubierta retiene la ola}, type: boolean, if_given: at_least}
  held_share: {name: {en: Share of the sloshing that the roof holds, es: Fracción del oleaje que retiene la cubierta}, symbol: κ, min: 0, max: 1, if_given: at_least}
  L_wave: {name: {en: Half length of the liquid's surface along the action, es: Semilongitud de la superficie del líquido según la acción}, unit: m, above: 0, if_given: same}
  d_free: {name: {en: Height of the wave if there were no roof, es: Altura de la ola si no hubiera cubierta}, unit: m, min: 0, if_given: at_least}
  m_held: {name: {en: Sloshing mass that the roof makes impulsive, es: Masa convectiva que la cubierta vuelve impulsiva}, unit: t, min: 0, if_given: at_least}
  h_held: {name: {en: Height of that mass, es: Altura de esa masa}, unit: m, min: 0, if_given: at_least}
  h_held_base: {name: {en: Height of that mass with base pressure, es: Altura de esa masa con presión en el fondo}, symbol: h′_held, unit: m, min: 0, if_given: at_least}
  a_wave: {name: {en: Acceleration that tilts the liquid against the roof, es: Aceleración que inclina el líquido contra la cubierta}, unit: m/s2, min: 0, if_given: at_least}
  x_wet: {name: {en: Wetted width of the roof, es: Anchura mojada de la cubierta}, unit: m, min: 0, if_given: at_least}
  p_roof: {name: {en: Greatest pressure of the wave under the roof, es: Presión máxima de la ola bajo la cubierta}, unit: kPa, min: 0, key: true, if_given: at_least}
  F_roof: {name: {en: Upward force of the wave on the roof, es: Fuerza ascendente de la ola sobre la cubierta}, unit: kN, min: 0, key: true, if_given: at_least}
  p_roof_Rd:
    name: {en: Upward pressure that the roof and its joint with the wall resist, es: Presión ascendente que resisten la cubierta y su unión con la pared}
    symbol: "p_roof,Rd"
    unit: kPa
    above: 0
    plausible: [0.1, 500]
    adverse: low
  p_gas:
    name: {en: Gauge pressure of the gas above the liquid, es: Presión manométrica del gas sobre el líquido}
    unit: kPa
    min: 0
    plausible: [0, 2500]  # up to a vessel of liquefied gas; a guard holds other shapes lower
    adverse: high
    input: true
    if_given: any
  p_over: {name: {en: Mean pressure between the liquid and the roof, es: Presión media entre el líquido y la cubierta}, unit: kPa, min: 0, if_given: at_least}
