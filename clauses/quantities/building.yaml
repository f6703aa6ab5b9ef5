scope: building
section: {kind: part, name: {en: "Building, in one horizontal direction", es: "Edificio, en una dirección horizontal"}}
failure_modes:
  exemption: {name: {en: the need for a seismic analysis, es: la obligación del cálculo sísmico}, applies: method == "none"}
  stability: {name: {en: stability of the storeys, es: estabilidad de las plantas}, applies: &analysed method != "none"}
  second_order: {name: {en: second-order effects, es: efectos de segundo orden}, applies: *analysed}
  members: {name: {en: "strength of beams, columns and walls", es: "resistencia de vigas, pilares y muros"}, applies: *analysed}
  torsion: {name: {en: torsion of the building, es: torsión del edificio}, applies: *analysed}
  other_direction: {name: {en: the other direction in plan, es: la otra dirección en planta}, applies: *analysed}
  ductility: {name: {en: detailing for ductility, es: detalles de ductilidad}, applies: method != "none" and mu > 1}
  steel_joints:
    name: {en: overstrength of the steel joints, es: sobrerresistencia de las uniones de acero}
    applies: method != "none" and system in ("steel_frame", "steel_braced_frame") and mu > 2
  pounding:
    name: {en: "pounding, and damage to partitions and cladding", es: "choque con edificios contiguos y daños en tabiques y cerramientos"}
    applies: *analysed
  foundations: {name: {en: the foundations of the building, es: la cimentación del edificio}, applies: method != "none" and not has(footing) and not has(pile)}
  ground: {name: {en: unstable ground, es: terreno inestable}, applies: ncse.a_b >= 0.04 g}
quantities:
  method:
    name: {en: Method of analysis, es: Método de cálculo}
    choices:
      modal: {en: response spectrum (3.6.2), es: espectros de respuesta (3.6.2)}
      simplified: {en: equivalent static forces (3.7), es: fuerzas estáticas equivalentes (3.7)}
      time_history:
        en: done elsewhere with accelerograms (3.6.1); give V and d in each storey
        es: hecho aparte con acelerogramas (3.6.1); dé V y d en cada planta
      none: {en: no seismic analysis, es: sin cálculo sísmico}
  system:
    name: {en: Structural system, es: Sistema estructural}
    choices:
      concrete_frame: {en: 'concrete frame: without shear walls', es: pórticos de hormigón sin pantallas}
      concrete_frame_with_walls: {en: 'concrete frame with walls: with shear walls', es: pórticos de hormigón con pantallas}
      steel_frame: {en: 'steel frame: rigid joints', es: pórticos rígidos de acero}
      steel_braced_frame: {en: 'braced steel frame: triangulated bracing', es: pórticos de acero con planos triangulados}
      masonry: {en: 'masonry: brick or block walls', es: muros de fábrica de ladrillo o bloques}
      dry_stone: {en: 'dry stone: stone without mortar', es: mampostería en seco}
      adobe: {en: 'adobe: unfired brick', es: adobe}
      rammed_earth: {en: 'rammed earth: earth walls', es: tapial}
      other: {en: none of these, es: ninguno de los anteriores}
  well_braced:
    name: {en: Frames well tied together in every direction, es: Pórticos bien arriostrados en todas las direcciones}
    type: boolean
  damping:
    name: {en: Damping as a share of critical, es: Amortiguamiento respecto del crítico}
    symbol: Ω
    unit: "%"
    above: 0
    below: 100
    plausible: [2, 10]
    adverse: low
  mu:
    name: {en: "Ductility coefficient: 1, 2, 3 or 4", es: "Coeficiente de comportamiento por ductilidad: 1, 2, 3 o 4"}
    min: 1
    max: 4
    plausible: [1, 4]
    adverse: neither
  regular:
    name:
      en: Regular in plan, elevation, supports, stiffness and mass
      es: Regular en planta, alzado, soportes, rigideces y masas
    type: boolean
  eccentricity:
    name:
      en: Offset of the centre of mass from that of torsion over the plan dimension, the worse direction
      es: Excentricidad del centro de masas respecto al de torsión entre la dimensión en planta, en la peor dirección
    symbol: (e/L)
    unit: "%"
    min: 0
    max: 100
    plausible: [0, 50]
    adverse: high
  n_basements: {name: {en: Storeys below ground, es: Plantas bajo rasante}, symbol: n_b, type: integer, min: 0, max: 30, plausible: [0, 8], adverse: high}
  L:
    name: {en: Plan dimension along the action, es: Dimensión en planta en la dirección del sismo}
    unit: m
    above: 0
    max: 1000
    plausible: [3, 200]
    adverse: neither
  L_perp:
    name: {en: Largest plan dimension across the action, es: Mayor dimensión en planta perpendicular al sismo}
    unit: m
    above: 0
    max: 1000
    plausible: [3, 200]
    adverse: high
  B:
    name:
      en: Length of the shear walls or braced bays along the action
      es: Dimensión de las pantallas o planos triangulados en la dirección del sismo
    unit: m
    above: 0
    max: 1000
    plausible: [1, 60]
    adverse: neither
  T_F:
    name: {en: Fundamental period, es: Periodo fundamental}
    unit: s
    above: 0
    plausible: [0.03, 10]
    input: true
    key: true
    adverse: neither
    if_given: any
  joint_overstrength:
    name:
      en: Least ratio of a steel joint's resistance to that of the members it joins
      es: Menor cociente entre la resistencia de una unión de acero y la de las barras que une
    symbol: (R_j/R_b)
    above: 0
    max: 20
    plausible: [0.3, 3]
    adverse: low
  partial_penetration_welds:
    name: {en: Partial-penetration welds join critical members, es: Hay soldaduras de penetración parcial entre elementos críticos}
    type: boolean
  combination:
    name: {en: Rule for combining the modes, es: Regla de combinación de los modos}
    choices:
      srss: {en: root of the sum of squares with close modes grouped, es: raíz de la suma de cuadrados agrupando los modos próximos}
      cqc: {en: complete quadratic combination, es: combinación cuadrática completa}
    input: true
    if_given: any
  modes_used:
    name: {en: Modes taken in the modal analysis, es: Modos considerados en el análisis modal}
    symbol: r_used
    type: integer
    min: 1
    input: true
    plausible: [1, 200]
    adverse: low
    if_given: any
  mu_v:
    name: {en: Ductility coefficient for vertical motion, es: Coeficiente de ductilidad para el movimiento vertical}
    min: 1
    max: 4
    input: true
    plausible: [1, 4]
    adverse: neither
    if_given: any
  second_order_analysed:
    name: {en: Second-order effects are analysed separately, es: Los efectos de segundo orden se calculan aparte}
    type: boolean
    input: true
    if_given: any

  n: {name: {en: Storeys above ground, es: Plantas sobre rasante}, type: integer, min: 1, if_given: same}
  H: {name: {en: Height above ground, es: Altura sobre rasante}, unit: m, above: 0, if_given: same}
  has_bearing_walls:
    name: {en: "The structure is of masonry, stone or earth", es: "La estructura es de fábrica, piedra o tierra"}
    type: boolean
    if_given: at_least
  braced_exemption:
    name: {en: Exempt as a well-braced frame, es: Exento por tener pórticos bien arriostrados}
    type: boolean
    if_given: at_most
  mandatory: {name: {en: NCSE-02 is mandatory, es: La NCSE-02 es obligatoria}, type: boolean, key: true, if_given: at_least}
  low_rise: {name: {en: Low and of normal importance, es: Bajo y de importancia normal}, type: boolean, if_given: at_most}
  even_layout: {name: {en: Regular and of small eccentricity, es: Regular y poco excéntrico}, type: boolean, if_given: at_most}
  n_max: {name: {en: Most storeys allowed in masonry, es: Máximo de plantas admitido en fábrica}, type: integer, min: 1, if_given: at_most}
  m_total: {name: {en: Total seismic mass, es: Masa sísmica total}, symbol: m_tot, unit: t, above: 0, if_given: at_least}
  e_a: {name: {en: Added eccentricity, es: Excentricidad adicional}, unit: m, min: 0, if_given: at_least}
  ductility:
    name: {en: Ductility class, es: Clase de ductilidad}
    choices:
      none: {en: none, es: sin ductilidad}
      low: {en: low, es: baja}
      high: {en: high, es: alta}
      very_high: {en: very high, es: muy alta}
    if_given: same
  beta: {name: {en: Response coefficient, es: Coeficiente de respuesta}, above: 0, plausible: [0.15, 1.5], key: true, if_given: any}
  a_v:
    name: {en: Vertical design acceleration on the plateau, es: Aceleración vertical de cálculo en la meseta}
    unit: m/s2
    min: 0
    if_given: at_least
  M: {name: {en: Mass matrix, es: Matriz de masas}, type: matrix, unit: t}
  K: {name: {en: Stiffness matrix, es: Matriz de rigidez}, type: matrix, unit: MN/m}
  r: {name: {en: Number of modes, es: Número de modos}, type: integer, min: 0, if_given: at_least}
  r_least: {name: {en: Fewest modes of a plane model, es: Mínimo de modos de un modelo plano}, symbol: r_min, type: integer, min: 0, if_given: at_least}
  r_period: {name: {en: Modes with a period above T_A, es: Modos de periodo mayor que T_A}, symbol: r_T, type: integer, min: 0, if_given: at_least}
  r_mass: {name: {en: Modes that hold enough of the mass, es: Modos que reúnen masa suficiente}, symbol: r_m, type: integer, min: 0, if_given: at_least}
  r_required: {name: {en: Modes required, es: Modos necesarios}, symbol: r_req, type: integer, min: 0, if_given: at_least}
  L_e: {name: {en: Distance between the outermost frames, es: Distancia entre los pórticos extremos}, unit: m, above: 0, if_given: same}
  x_stiffness: {name: {en: Position of the centre of stiffness, es: Posición del centro de rigidez}, symbol: x_R, unit: m, if_given: same}
  V_base: {name: {en: Base shear, es: Cortante en la base}, unit: kN, min: 0, key: true, if_given: at_least}
  u_peak: {name: {en: Largest horizontal displacement, es: Mayor desplazamiento horizontal}, unit: mm, min: 0, key: true, if_given: at_least}
  theta_max: {name: {en: Largest stability index, es: Mayor índice de estabilidad}, min: 0, key: true, if_given: at_least}
  psi:
    name: {en: Share of the imposed load in the mass, es: Fracción de la sobrecarga que cuenta como masa}
    arguments: {use: storeys.use}
  theta_elastic: {name: {en: Largest stability index without ductility, es: Mayor índice de estabilidad sin la ductilidad}, symbol: θ_e, min: 0, if_given: at_least}
  T_stiffness: {name: {en: Period that the stiffnesses of the storeys give, es: Periodo que dan las rigideces de las plantas}, symbol: T_k, unit: s, above: 0, if_given: same}
  x_frames: {name: {en: Centre of stiffness of the frames, es: Centro de rigidez de los pórticos}, symbol: x_R, unit: m, if_given: same}
  e_t: {name: {en: "Eccentricity, real and added", es: "Excentricidad, real y adicional"}, unit: m, min: 0, if_given: at_least}
  r_t2: {name: {en: Torsional over lateral stiffness, es: Cociente entre las rigideces a torsión y lateral}, symbol: r_t², unit: m2, above: 0, if_given: at_most}
  V_spectrum: {name: {en: Base shear of a flexible building under the design spectrum, es: Cortante en la base de un edificio flexible con el espectro de cálculo}, symbol: V_0, unit: kN, min: 0, if_given: at_least}
