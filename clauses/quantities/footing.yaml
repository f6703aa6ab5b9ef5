scope: footing
section: {kind: part, name: {en: Shallow foundation, es: Cimentación directa}}
failure_modes:
  sliding: {name: {en: sliding of the footing, es: deslizamiento de la cimentación}}
  bearing: {name: {en: bearing capacity, es: hundimiento}}
  overturning: {name: {en: overturning of the footing, es: vuelco de la cimentación}}
  other_direction:
    name: {en: the other direction in plan, es: la otra dirección en planta}
    applies: shape == "rectangular" or has(tank) and not tank.axisymmetric or has(silo) and not silo.axisymmetric
  settlement: {name: {en: settlement and the static design of the foundation, es: asientos y cálculo estático de la cimentación}}
  strength: {name: {en: strength of the footing itself, es: resistencia de la propia cimentación}}
  capacity_design:
    name: {en: overstrength of a dissipative structure on the footing, es: sobrerresistencia de una estructura disipativa sobre la cimentación}
    applies: known(dissipative) and dissipative and not known(Omega)
  ties:
    name: {en: relative movement of the footings, es: movimiento relativo entre zapatas}
    applies: type in ("pad", "strip") and (not project.is_building or ties_required)
quantities:
  type:
    name: {en: Kind of foundation, es: Tipo de cimentación}
    choices:
      pad: {en: 'pad: separate footing', es: zapata aislada}
      strip: {en: strip footing or foundation beam, es: zapata corrida o viga de cimentación}
      raft: {en: 'raft: one slab under the whole structure', es: 'losa: losa única bajo toda la estructura'}
      box: {en: box foundation, es: cimentación en cajón}
  shape:
    name: {en: Shape in plan, es: Forma en planta}
    choices:
      rectangular: {en: rectangular, es: rectangular}
      circular: {en: circular, es: circular}
    input: true
    if_given: any
  B:
    name: {en: "Width, along the horizontal force", es: "Anchura, en la dirección de la fuerza horizontal"}
    unit: m
    above: 0
    max: 500
    plausible: [0.3, 120]
    input: true
    adverse: neither
    if_given: any
  L:
    name: {en: "Length, across the horizontal force", es: "Longitud, perpendicular a la fuerza horizontal"}
    unit: m
    above: 0
    max: 2000
    plausible: [0.3, 250]
    input: true
    adverse: low
    if_given: any
  under_silo: {name: {en: The raft takes its actions from the silo, es: La losa toma sus esfuerzos del silo}, type: boolean, if_given: same}
  D: {name: {en: Diameter of a circular base, es: Diámetro de una base circular}, unit: m, above: 0, max: 500, plausible: [0.5, 150], adverse: neither}
  h: {name: {en: "Thickness, from the top to the underside", es: "Canto, de la cara superior a la inferior"}, unit: m, above: 0, max: 50, plausible: [0.15, 6], adverse: neither}
  m:
    name: {en: "Mass under a tank or silo: the footing, the floor and any fill on them", es: "Masa bajo un depósito o silo: zapata, fondo y relleno sobre ellos"}
    symbol: m_f
    unit: t
    min: 0
    plausible: [0.5, 100000]
    adverse: neither
    input: true
    if_given: any
  N_Ed:
    name: {en: "Vertical force on the underside, compression positive", es: "Axil en la cara inferior, positivo en compresión"}
    unit: kN
    plausible: [5, 3000000]
    input: true
    adverse: neither
    if_given: any
  V_Ed: {name: {en: Horizontal force on the underside, es: Fuerza horizontal en la cara inferior}, unit: kN, plausible: [-500000, 500000], input: true, adverse: neither, if_given: at_least}
  M_Ed: {name: {en: Moment about the centre of the underside, es: Momento respecto al centro de la cara inferior}, unit: kN*m, input: true, plausible: [-20000000, 20000000], adverse: neither, if_given: at_least}
  above_water_table: {name: {en: The base is above the water table, es: La base está sobre el nivel freático}, type: boolean}
  delta: {name: {en: Friction angle between base and soil, es: Ángulo de rozamiento entre la base y el suelo}, unit: deg, min: 0, max: 60, plausible: [10, 45], adverse: low}
  E_pd:
    name: {en: "Lateral resistance counted against sliding: 0, or at most 30 % of E_p", es: "Resistencia lateral que se cuenta frente al deslizamiento: 0, o hasta el 30 % de E_p"}
    unit: kN
    min: 0
    input: true
    plausible: [0, 60000]
    adverse: low
    if_given: any
  E_p: {name: {en: Design passive resistance when fully mobilised, es: Empuje pasivo de cálculo totalmente movilizado}, unit: kN, min: 0, plausible: [0, 200000], adverse: low}
  side_contact:
    name:
      en: The sides bear on compacted fill, on a wall in the ground or on a clean cut face
      es: Los laterales apoyan en relleno compactado, en una pantalla o en un corte limpio del terreno
    type: boolean
  sliding_accepted:
    name: {en: "Limited sliding is accepted, under 5.4.1.1(7)", es: "Se admite un deslizamiento limitado, según 5.4.1.1(7)"}
    type: boolean
    input: true
    if_given: any
  N_Rd:
    name: {en: "Bearing resistance with V_Ed and M_Ed, for ground outside Annex F", es: "Resistencia al hundimiento con V_Ed y M_Ed, en terrenos fuera del anexo F"}
    unit: kN
    min: 0
    plausible: [5, 10000000]
    adverse: low
  dissipative: {name: {en: The structure above is designed as dissipative, es: La estructura se proyecta como disipativa}, type: boolean, input: true, if_given: at_least}
  depth_factor:
    name: {en: "Peak acceleration at the footing's depth over that at the surface", es: Cociente entre la aceleración máxima a la cota de la zapata y en superficie}
    symbol: k_z
    above: 0
    max: 1
    input: true
    plausible: [0.3, 1]
    adverse: neither
    if_given: any
  low_seismicity: {name: {en: The site counts as one of low seismicity, es: El emplazamiento se considera de baja sismicidad}, type: boolean}
  ties:
    name: {en: What joins it to the other footings, es: Unión con las demás zapatas}
    choices:
      beams: {en: tie beams or foundation beams, es: vigas de atado o de cimentación}
      slab: {en: a slab, es: una losa}
      none: {en: nothing, es: ninguna}
      analysed: {en: relative displacements are analysed instead, es: se calculan los desplazamientos relativos}
  same_level: {name: {en: All footings lie in one horizontal plane, es: Todas las zapatas están en un mismo plano horizontal}, type: boolean}
  h_tie: {name: {en: Height of the ties above the footing's underside, es: Altura del atado sobre la cara inferior de la zapata}, unit: m, min: 0, plausible: [0, 5], adverse: high}
  t_slab: {name: {en: Thickness of the slab that acts as a tie, es: Espesor de la losa que sirve de atado}, unit: m, above: 0, plausible: [0.08, 4], adverse: low}
  N_Ed_mean:
    name: {en: Mean axial force of the columns or walls that a tie joins, es: Axil medio de los soportes que une el atado}
    unit: kN
    min: 0
    plausible: [5, 100000]
    adverse: high
  N_tie_Rd:
    name: {en: "Axial resistance of the tie, the lesser of tension and compression", es: "Resistencia a axil del atado, la menor entre tracción y compresión"}
    unit: kN
    min: 0
    plausible: [5, 50000]
    adverse: low
  p: {name: {en: Least share of the surface acceleration at depth, es: Fracción mínima de la aceleración en superficie a cierta profundidad}, above: 0, max: 1, if_given: at_least}
  a_h: {name: {en: Horizontal acceleration at the footing's depth, es: Aceleración horizontal a la cota de la zapata}, unit: m/s2, min: 0, if_given: at_least}
  Omega: {name: {en: Overstrength factor on a tank's shear and moment, es: Factor de sobrerresistencia del cortante y el momento de un depósito}, min: 1, if_given: at_least}
  m_tank: {name: {en: Mass of the tank and its contents, es: Masa del depósito y su contenido}, unit: t, min: 0, if_given: same}
  W: {name: {en: "Weight of tank, contents and footing", es: "Peso de depósito, contenido y zapata"}, unit: kN, min: 0, if_given: same}
  U: {name: {en: Uplift of groundwater under a tank's footing, es: Subpresión bajo la zapata de un depósito}, unit: kN, min: 0, plausible: [0, 500000], input: true, adverse: high, if_given: any}
  Q_tank: {name: {en: Shear of the full tank on the footing, es: Cortante del depósito lleno sobre la zapata}, unit: kN, min: 0, if_given: at_least}
  M_tank: {name: {en: Moment of the full tank on the top of the footing, es: Momento del depósito lleno en la cara superior de la zapata}, unit: kN*m, min: 0, if_given: at_least}
  N_v: {name: {en: Force from the vertical component, es: Fuerza debida a la componente vertical}, unit: kN, min: 0, if_given: at_least}
  F_Rd: {name: {en: Sliding resistance of the base, es: Resistencia al deslizamiento de la base}, unit: kN, min: 0, key: true, if_given: at_most}
  N_max: {name: {en: Capacity per metre under a centred vertical load, es: Capacidad por metro con carga vertical centrada}, unit: kN/m, above: 0, key: true, if_given: at_most}
  F_bar: {name: {en: Dimensionless inertia of the soil, es: Inercia adimensional del suelo}, symbol: F̄, min: 0, if_given: at_least}
  N_bar: {name: {en: Dimensionless vertical force, es: Axil adimensional}, symbol: N̄, key: true, if_given: same}
  V_bar: {name: {en: Dimensionless horizontal force, es: Cortante adimensional}, symbol: V̄, min: 0, if_given: at_least}
  M_bar: {name: {en: Dimensionless moment, es: Momento adimensional}, symbol: M̄, min: 0, if_given: at_least}
  N_bar_lim: {name: {en: Limit of N̄ left by the soil's inertia, es: Límite de N̄ que deja la inercia del suelo}, symbol: N̄_lim, min: 0, if_given: at_most}
  interaction: {name: {en: Sum of the two terms of (F.1), es: Suma de los dos términos de (F.1)}, symbol: i, min: 0, key: true, if_given: at_least}
  s_gamma: {name: {en: Reduction of N_max on sand for the shape, es: Reducción de N_max en arena por la forma}, above: 0, max: 1, if_given: at_most}
  k_red: {name: {en: Reduction of N_max for shape and buoyancy, es: Reducción de N_max por forma y sumersión}, above: 0, max: 1, if_given: at_most}
  interaction_red: {name: {en: Sum of (F.1) with N_max reduced, es: Suma de (F.1) con N_max reducida}, symbol: i_red, min: 0, key: true, if_given: at_least}
  a_g_low: {name: {en: Highest a_g of low seismicity, es: Mayor a_g de baja sismicidad}, symbol: "a_g,low", unit: g, min: 0, if_given: at_most}
  a_gS_low: {name: {en: Highest a_g S of low seismicity, es: Mayor a_g S de baja sismicidad}, symbol: (a_g·S)_low, unit: g, min: 0, if_given: at_most}
  ties_required: {name: {en: Ties are needed, es: Se necesita atado}, type: boolean, if_given: at_least}
  k_tie: {name: {en: Coefficient of the tie force, es: Coeficiente del axil de atado}, min: 0, max: 2, if_given: at_least}
  N_tie: {name: {en: "Axial force in a tie, either way", es: "Axil del atado, de tracción y de compresión"}, unit: kN, min: 0, key: true, if_given: at_least}
  b_tie: {name: {en: Effective width of the tie, es: Anchura eficaz del atado}, unit: m, above: 0, if_given: at_most}
