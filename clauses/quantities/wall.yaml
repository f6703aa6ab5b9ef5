scope: wall
section: {kind: part, name: {en: Retaining wall, es: Muro de contención}}
failure_modes:
  sliding: {name: {en: sliding of the wall, es: deslizamiento del muro}}
  bearing: {name: {en: bearing capacity under the wall, es: hundimiento bajo el muro}}
  overturning: {name: {en: overturning of the wall, es: vuelco del muro}}
  overall_stability: {name: {en: overall stability of the wall and the ground around it, es: estabilidad global del muro y del terreno que lo rodea}}
  section:
    name: {en: strength of the wall's critical section, es: resistencia de la sección crítica del muro}
    applies: in_bending
  slab:
    name: {en: strength of the toe and the heel, es: resistencia de la puntera y el talón}
    applies: shape == "cantilever"
  members: {name: {en: strength of the wall's other sections and supports, es: resistencia de las demás secciones y apoyos del muro}}
  displacement:
    name: {en: permanent displacement of the wall, es: desplazamiento permanente del muro}
    applies: r > 1
  anchor_length: {name: {en: length of the anchors, es: longitud de los anclajes}, applies: type == "anchored"}
  anchor_strength: {name: {en: strength of the anchors, es: resistencia de los anclajes}, applies: type == "anchored"}
  liquefaction:
    name: {en: liquefaction of the fill, es: licuefacción del relleno}
    applies: backfill.H_w > 0 m or backfill.high_pore_pressure
  static: {name: {en: static design of the wall, es: cálculo estático del muro}}
quantities:
  type:
    name: {en: "Kind of wall, Table 7.1", es: "Tipo de muro, tabla 7.1"}
    choices:
      gravity_300: {en: free gravity wall that may move 300 α S mm, es: muro de gravedad libre que admite 300 α S mm}
      gravity_200: {en: free gravity wall that may move 200 α S mm, es: muro de gravedad libre que admite 200 α S mm}
      flexible: {en: reinforced concrete wall in bending, es: muro flexible de hormigón armado}
      anchored: {en: anchored wall, es: muro anclado}
      braced: {en: braced wall, es: muro apuntalado}
      on_piles: {en: reinforced concrete wall on vertical piles, es: muro de hormigón armado sobre pilotes verticales}
      basement: {en: restrained basement wall, es: muro de sótano coaccionado}
      abutment: {en: bridge abutment, es: estribo de puente}
      gravity_fixed: {en: gravity wall on rock or piles, es: muro de gravedad sobre roca o pilotes}
  shape:
    name: {en: Section of the wall, es: Sección del muro}
    choices:
      cantilever: {en: "cantilever: a stem with a vertical back on a slab", es: "ménsula: alzado de trasdós vertical sobre una zapata"}
      gravity: {en: "gravity: a solid section with a plane back", es: "gravedad: sección maciza de trasdós plano"}
      propped: {en: "propped: a plate held at its foot and by floors or props", es: "apoyado: placa sujeta en su pie y por forjados o puntales"}
      other: {en: "other: given by its weight and its section forces", es: "otra: dada por su peso y sus esfuerzos"}
    input: true
    if_given: any
  H: {name: {en: "Height, from the underside", es: "Altura, desde la cara inferior"}, unit: m, above: 0, max: 100, plausible: [0.5, 30], adverse: neither}
  psi:
    name:
      en: Angle of the back to the horizontal; below 90° the fill rests on it
      es: Ángulo del trasdós con la horizontal; con menos de 90° el relleno descansa sobre él
    unit: deg
    above: 0
    below: 180
    plausible: [60, 110]
    adverse: neither
    input: true
    if_given: any
  delta: {name: {en: Friction angle between wall and fill, es: Ángulo de rozamiento entre muro y relleno}, unit: deg, min: 0, max: 60, plausible: [0, 35], adverse: neither}
  h_water: {name: {en: "Water level in front, above the base; 0 if none", es: "Nivel del agua en el intradós, sobre la base; 0 si no hay"}, symbol: h, unit: m, min: 0, plausible: [0, 30], adverse: neither}
  d_tolerable: {name: {en: Permanent displacement that a gravity wall can tolerate, es: Desplazamiento permanente que tolera un muro de gravedad}, symbol: d_adm, unit: mm, min: 0, plausible: [5, 600], adverse: low}
  spread_base:
    name: {en: "It stands on its own base, with no props, anchors or piles", es: "Apoya en su propia base, sin puntales, anclajes ni pilotes"}
    type: boolean
    input: true
    if_given: any
  B: {name: {en: Width of the base, es: Anchura de la base}, unit: m, above: 0, max: 100, plausible: [0.3, 25], adverse: neither, input: true, if_given: any}
  W:
    name: {en: "Weight per metre, with any soil that moves with it", es: "Peso por metro, con el suelo que se mueve con él"}
    unit: kN/m
    above: 0
    plausible: [5, 10000]
    adverse: neither
    input: true
    if_given: any
  x_G: {name: {en: Distance from the toe to the centre of gravity, es: Distancia de la puntera al centro de gravedad}, unit: m, above: 0, plausible: [0.1, 20], adverse: neither, input: true, if_given: any}
  y_G: {name: {en: Height of the centre of gravity, es: Altura del centro de gravedad}, unit: m, above: 0, plausible: [0.1, 20], adverse: high, input: true, if_given: any}
  delta_base: {name: {en: Friction angle between base and soil, es: Ángulo de rozamiento entre la base y el suelo}, symbol: δ_b, unit: deg, min: 0, max: 60, plausible: [10, 45], adverse: low}
  N_Rd:
    name: {en: "Bearing resistance under the worse sign, for ground outside Annex F", es: "Resistencia al hundimiento con el signo pésimo, en terrenos fuera del anexo F"}
    unit: kN/m
    min: 0
    plausible: [10, 100000]
    adverse: low
  h_p:
    name: {en: Depth of firm soil in front that gives passive resistance, es: Altura de suelo firme en el intradós que da empuje pasivo}
    unit: m
    min: 0
    plausible: [0, 20]
    input: true
    adverse: low
    if_given: any
  phi_p: {name: {en: Angle of shearing resistance of the soil in front, es: Ángulo de rozamiento interno del suelo del intradós}, symbol: φ′_p, unit: deg, above: 0, max: 60, plausible: [15, 48], adverse: low}
  gamma_p: {name: {en: Total unit weight of the soil in front, es: Peso específico total del suelo del intradós}, unit: kN/m3, above: 0, max: 40, plausible: [12, 25], adverse: low}
  beta_p:
    name: {en: "Slope of the soil in front, positive if it rises from the wall", es: "Pendiente del suelo del intradós, positiva si sube desde el muro"}
    unit: deg
    above: -90
    below: 90
    plausible: [-35, 35]
    adverse: low
  psi_p: {name: {en: Angle of the buried front face to the horizontal, es: Ángulo del intradós enterrado con la horizontal}, unit: deg, above: 0, below: 180, plausible: [60, 110], adverse: neither}
  rigid: {name: {en: It cannot move enough for an active state, es: No puede moverse lo bastante para un estado activo}, type: boolean, input: true, if_given: any}
  rotates_about_toe: {name: {en: It is free to rotate about its toe, es: Puede girar libremente en torno a su pie}, type: boolean, input: true, if_given: any}
  neglect_k_v:
    name: {en: "Neglect k_v, unless it is a gravity wall", es: "Despreciar k_v, salvo en muros de gravedad"}
    type: boolean
    input: true
    if_given: any
  alpha:
    name: {en: "Ground acceleration over g; above 10 m, the mean over the height may be given", es: "Aceleración del terreno entre g; con más de 10 m puede darse la media en la altura"}
    above: 0
    max: 2
    plausible: [0.01, 0.8]
    adverse: high
    if_given: any
  L_s: {name: {en: Distance to the anchor that static loads need, es: Distancia al anclaje que exigen las cargas estáticas}, unit: m, above: 0, plausible: [1, 80], adverse: high}
  L_anchor: {name: {en: Distance from the wall to the anchor, es: Distancia del muro al anclaje}, unit: m, above: 0, plausible: [1, 120], adverse: low}
  M_Ed_section: {name: {en: Bending moment in the critical section, es: Momento flector en la sección crítica}, symbol: M_Ed, unit: kN*m/m, min: 0, plausible: [0.2, 50000], adverse: high, input: true, if_given: at_least}
  M_Rd_section: {name: {en: Bending resistance of that section, es: Resistencia a flexión de esa sección}, symbol: M_Rd, unit: kN*m/m, min: 0, plausible: [1, 50000], adverse: low, input: true, if_given: at_most}
  V_Ed_section: {name: {en: Shear force in the critical section, es: Cortante en la sección crítica}, symbol: V_Ed, unit: kN/m, min: 0, plausible: [1, 10000], adverse: high, input: true, if_given: at_least}
  V_Rd_section: {name: {en: Shear resistance of that section, es: Resistencia a cortante de esa sección}, symbol: V_Rd, unit: kN/m, min: 0, plausible: [1, 10000], adverse: low, input: true, if_given: at_most}
  y_log:
    name: {en: "Height above the underside of the ground from which the water table is measured", es: "Altura sobre la cara inferior del terreno desde el que se mide el nivel freático"}
    unit: m
    plausible: [-10, 30]
    adverse: high
    input: true
    if_given: any
  V_Rd_support:
    name: {en: "Horizontal resistance of the piles, props and anchors that hold the wall", es: "Resistencia horizontal de los pilotes, puntales y anclajes que sujetan el muro"}
    symbol: "V_Rd,s"
    unit: kN/m
    min: 0
    plausible: [5, 20000]
    adverse: low
