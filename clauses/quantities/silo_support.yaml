scope: silo
quantities:
  anchorage:
    name: {en: Kind of anchorage, es: Tipo de anclaje}
    input: true
    choices:
      bolts: {en: 'bolts: straps or other anchors', es: 'pernos: pletinas u otros anclajes'}
      monolithic: {en: 'monolithic: concrete cast as one with the foundation', es: 'monolítico: hormigón monolítico con la cimentación'}
    if_given: any
  n_anchors:
    name: {en: "Number of anchors, evenly spaced", es: "Número de anclajes, a distancias iguales"}
    symbol: n_a
    type: integer
    min: 3
    max: 5000
    plausible: [4, 600]
    adverse: low
  r_anchors:
    name: {en: Radius of the circle of anchors, es: Radio del círculo de anclajes}
    symbol: r_a
    unit: m
    above: 0
    max: 200
    plausible: [0.5, 30]
    adverse: low
  W_anchors: {name: {en: Weight that relieves the anchors, es: Peso que alivia los anclajes}, symbol: W_a, unit: kN, min: 0, if_given: at_most}
  F_anchor:
    name: {en: Tension in the most loaded anchor, es: Tracción en el anclaje más cargado}
    symbol: "F_a,Ed"
    unit: kN
    min: 0
    input: true
    plausible: [0, 10000]
    adverse: high
    if_given: any
  F_anchor_Rd:
    name: {en: Tension at which an anchor yields, es: Tracción con la que plastifica un anclaje}
    symbol: "F_a,Rd"
    unit: kN
    above: 0
    plausible: [5, 5000]
    adverse: neither
  F_fixing_Rd:
    name:
      en: Resistance of an anchor's weaker fixing, to the silo or to the foundation
      es: Resistencia de la unión más débil de un anclaje, al silo o a la cimentación
    symbol: "F_fix,Rd"
    unit: kN
    above: 0
    plausible: [5, 10000]
    adverse: low
  ductile_anchors:
    name: {en: The anchors are designed to yield, es: Los anclajes se proyectan para plastificar}
    type: boolean
    input: true
    if_given: any
  on_raft: {name: {en: Fixed to a rigid raft under its whole base, es: Unido a una losa rígida bajo toda su base}, type: boolean, input: true, if_given: any}
  m_raft:
    name: {en: Mass of the raft, es: Masa de la losa}
    unit: t
    min: 0
    plausible: [1, 100000]
    adverse: neither
    input: true
    if_given: same
  t_raft: {name: {en: Thickness of the raft, es: Canto de la losa}, unit: m, above: 0, max: 50, plausible: [0.15, 6], adverse: high, input: true, if_given: at_least}
  b_raft:
    name:
      en: Distance from the axis to the line on which the raft would tip
      es: Distancia del eje a la línea sobre la que volcaría la losa
    unit: m
    above: 0
    max: 500
    plausible: [0.5, 80]
    adverse: low
    input: true
    if_given: at_most
  U_raft:
    name:
      en: Uplift of groundwater on the raft; 0 kN above the water table
      es: Subpresión total bajo la losa; 0 kN sobre el nivel freático
    unit: kN
    min: 0
    plausible: [0, 1000000]
    adverse: high
    input: true
    if_given: at_least
  b_base:
    name:
      en: Distance from the axis to the line on which an unanchored base would tip
      es: Distancia del eje a la línea sobre la que volcaría una base sin anclar
    unit: m
    above: 0
    max: 500
    plausible: [0.3, 80]
    input: true
    adverse: low
    if_given: any
  mu_base:
    name:
      en: Design friction coefficient under the raft, or under an unanchored base
      es: Coeficiente de rozamiento de cálculo bajo la losa, o bajo una base sin anclar
    symbol: μ_d
    above: 0
    max: 1.5
    plausible: [0.1, 0.8]
    adverse: low
    input: true
    if_given: at_most
  sliding_allowed:
    name: {en: Limited sliding of the unanchored base is designed for, es: Se proyecta para un deslizamiento limitado de la base sin anclar}
    type: boolean
    input: true
    if_given: any
  V_Rd:
    name:
      en: Sliding resistance of another foundation, net of the other components
      es: Resistencia al deslizamiento de otra cimentación, descontadas las demás componentes
    unit: kN
    above: 0
    plausible: [2, 2000000]
    adverse: low
  M_Rd:
    name:
      en: Overturning resistance without a raft, net of the other components
      es: Resistencia al vuelco sin losa, descontadas las demás componentes
    unit: kN*m
    above: 0
    plausible: [2, 50000000]
    adverse: low
  Omega:
    name:
      en: Factor from the analysis to the forces on the foundation (overstrength)
      es: Factor que lleva del análisis a las fuerzas sobre la cimentación (sobrerresistencia)
    min: 1
    max: 8
    input: true
    plausible: [1, 4]
    adverse: high
    if_given: at_least
  bolted: {name: {en: Is held by anchors, es: Se sujeta con anclajes}, type: boolean, if_given: at_least}
  Omega_anchor:
    name: {en: Factor from the analysis to the forces on the anchors, es: Factor que lleva del análisis a las fuerzas en los anclajes}
    symbol: Ω_a
    min: 1
    if_given: at_least
  axisymmetric:
    name: {en: The silo and its support are axisymmetric, es: El silo y su soporte son axisimétricos}
    type: boolean
    if_given: same
  Q_perp:
    name: {en: Base shear under the other horizontal component, es: Cortante en la base bajo la otra componente horizontal}
    unit: kN
    min: 0
    plausible: [1, 2000000]
    adverse: high
  a_vert:
    name: {en: Vertical response acceleration of the whole silo, es: Aceleración vertical de respuesta del conjunto del silo}
    unit: m/s2
    min: 0
    max: 100
    plausible: [0.05, 25]
    input: true
    adverse: high
    if_given: any
  a_empty:
    name: {en: Horizontal response acceleration when empty, es: Aceleración horizontal de respuesta en vacío}
    unit: m/s2
    min: 0
    max: 100
    plausible: [0.1, 25]
    input: true
    adverse: high
    if_given: any
