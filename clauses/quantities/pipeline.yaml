scope: pipeline
section: {kind: part, name: {en: Pipeline, es: Tubería}}
quantities:
  placement:
    name: {en: Placement, es: Disposición}
    choices:
      buried: {en: buried, es: enterrada}
      above_ground: {en: above ground, es: aérea}
  material:
    name: {en: Material of the pipe, es: Material de la tubería}
    choices:
      welded_steel: {en: continuous welded steel, es: acero soldado continuo}
      jointed_steel: {en: steel lengths with unwelded joints, es: tubos de acero con juntas no soldadas}
      reinforced_concrete: {en: reinforced concrete, es: hormigón armado}
      prestressed_concrete: {en: prestressed concrete, es: hormigón pretensado}
      other: {en: "cast iron, plastics and the rest", es: "fundición, plásticos y demás"}
  r: {name: {en: Outer radius of the pipe, es: Radio exterior de la tubería}, unit: mm, above: 0, max: 20000, plausible: [10, 3000], adverse: neither}
  t: {name: {en: Wall thickness of the pipe, es: Espesor de la tubería}, unit: mm, above: 0, max: 5000, plausible: [1, 500], adverse: neither}
  jointed:
    name: {en: "It has joints that are not welded, such as sockets or bellows", es: "Tiene juntas no soldadas, como enchufes o fuelles"}
    type: boolean
    input: true
    if_given: any
  fault_crossing: {name: {en: It crosses a fault that may be active, es: Cruza una falla potencialmente activa}, type: boolean}
  ground_failure:
    name:
      en: Its route is exposed to landslides, liquefaction, lateral spreading or other permanent ground movement
      es: Su traza está expuesta a deslizamientos, licuación, expansión lateral u otro movimiento permanente del terreno
    type: boolean

  # Buried: the passing wave
  v:
    name: {en: "Buried: peak ground velocity, with γ_I", es: "Enterrada: velocidad máxima del terreno, con γ_I"}
    unit: m/s
    above: 0
    max: 10
    plausible: [0.01, 2.5]
    input: true
    adverse: high
    if_given: any
  a:
    name: {en: "Buried: peak ground acceleration, with γ_I", es: "Enterrada: aceleración máxima del terreno, con γ_I"}
    unit: m/s2
    above: 0
    max: 50
    plausible: [0.1, 15]
    input: true
    adverse: high
    if_given: any
  c:
    name: {en: "Buried: apparent velocity of the wave", es: "Enterrada: velocidad aparente de la onda"}
    unit: m/s
    above: 0
    max: 50000
    plausible: [80, 5000]
    adverse: low
  E: {name: {en: Elastic modulus of the pipe, es: Módulo de elasticidad de la tubería}, unit: GPa, above: 0, max: 1200, plausible: [0.5, 220], adverse: neither, input: true, if_given: any}
  tau_f:
    name: {en: Friction that the soil can exert on the pipe, es: Rozamiento que el suelo puede ejercer sobre la tubería}
    unit: kPa
    min: 0
    plausible: [1, 300]
    adverse: neither
  wave_analysis:
    name: {en: Analysis of the passing wave, es: Cálculo del paso de las ondas}
    choices:
      newmark: {en: 'Newmark: the pipe follows the ground', es: 'Newmark: la tubería acompaña al terreno'}
      soil_springs: {en: 'soil springs: your own analysis gives eps_max and kappa_max', es: 'muelles del suelo: un cálculo propio da eps_max y kappa_max'}
    input: true
    if_given: any
  d:
    name: {en: "Amplitude of the wave, in place of v and a", es: "Amplitud de la onda, en lugar de v y a"}
    unit: mm
    above: 0
    plausible: [2, 1500]
    adverse: high
  T_wave:
    name: {en: "Period of the wave, in place of v and a", es: "Periodo de la onda, en lugar de v y a"}
    unit: s
    above: 0
    plausible: [0.1, 15]
    adverse: low
  L_segment:
    name: {en: Length of pipe between joints, es: Longitud de tubo entre juntas}
    unit: m
    above: 0
    plausible: [0.5, 200]
    adverse: high

  # Strain capacities that the standard leaves to other documents
  eps_cu:
    name:
      en: Limiting compressive strain of the concrete, for a section all in compression
      es: Deformación límite del hormigón, con toda la sección comprimida
    unit: "%"
    above: 0
    max: 2
    plausible: [0.15, 0.4]
    adverse: low
  eps_ud:
    name: {en: Limiting tensile strain of the reinforcement, es: Deformación límite a tracción de la armadura}
    unit: "%"
    above: 0
    max: 15
    plausible: [0.5, 7]
    adverse: low
  eps_s_tight:
    name:
      en: Strain of the reinforcement up to which the residual cracks do not leak
      es: Deformación de la armadura hasta la que las fisuras residuales son estancas
    symbol: ε_s,tight
    unit: "%"
    above: 0
    max: 10
    plausible: [0.02, 1]
    adverse: low
  eps_Rd:
    name:
      en: Assessed strain capacity of the pipe, the lesser of tension and compression
      es: Capacidad de deformación evaluada de la tubería, la menor de tracción y compresión
    unit: "%"
    above: 0
    max: 30
    plausible: [0.02, 8]
    adverse: low

  # Permanent ground movement
  eps_t_ground:
    name:
      en: Largest tensile strain from permanent ground movement
      es: Máxima deformación de tracción por el movimiento permanente del terreno
    symbol: ε_t,ground
    unit: "%"
    min: 0
    max: 50
    plausible: [0, 10]
    adverse: high
  eps_c_ground:
    name:
      en: Largest compressive strain from permanent ground movement, as a magnitude
      es: Máxima deformación de compresión por el movimiento permanente del terreno, en valor absoluto
    symbol: ε_c,ground
    unit: "%"
    min: 0
    max: 50
    plausible: [0, 10]
    adverse: high
  special_fault_design:
    name: {en: The fault crossing has a special design, es: El cruce de la falla tiene un diseño especial}
    type: boolean
  L_thick:
    name: {en: "Thick-walled length, on the shorter side of the fault", es: "Longitud de pared gruesa, en el lado más corto de la falla"}
    unit: m
    min: 0
    plausible: [0, 5000]
    adverse: low
  L_backfill:
    name: {en: "Length of controlled backfill, on the shorter side", es: "Longitud de relleno controlado, en el lado más corto"}
    unit: m
    min: 0
    plausible: [0, 5000]
    adverse: low
  loose_granular_soil:
    name:
      en: The soil at the fault is granular, loose to medium, and free of cobbles and boulders
      es: El suelo junto a la falla es granular, de suelto a medio, sin cantos ni bolos
    type: boolean
  L_trench:
    name: {en: "Length of oversize trench, on the shorter side", es: "Longitud de zanja ensanchada, en el lado más corto"}
    unit: m
    min: 0
    plausible: [0, 5000]
    adverse: low

  # Above ground
  length: {name: {en: Length above ground, es: Longitud del tramo aéreo}, symbol: L, unit: m, above: 0, plausible: [3, 200000], adverse: high}
  geological_discontinuity:
    name:
      en: There is a geological discontinuity or a marked change of topography along it
      es: En su traza hay una discontinuidad geológica o un cambio acusado de topografía
    type: boolean
  supported_on:
    name: {en: What the supports stand on, es: Sobre qué descansan los apoyos}
    choices:
      ground: {en: all directly on the ground, es: todos directamente sobre el terreno}
      one_structure: {en: all on one structure, es: todos sobre una misma estructura}
      several_structures: {en: "on different structures, or on one and the ground", es: "sobre estructuras distintas, o sobre una y el terreno"}
  base_isolated: {name: {en: Seismically isolated from its supports, es: Con aislamiento sísmico sobre sus apoyos}, type: boolean}
  q: {name: {en: Behaviour factor of the pipeline, es: Coeficiente de comportamiento de la tubería}, min: 1, max: 8, plausible: [1, 6], adverse: neither}
  method:
    name: {en: Analysis above ground, es: Método de cálculo del tramo aéreo}
    choices:
      lateral_force: {en: 'lateral force: forces on the supports are worked out here', es: 'fuerza lateral: las fuerzas en los apoyos se calculan aquí'}
      modal: {en: 'modal: your response spectrum analysis gives them', es: 'modal: las da un análisis modal espectral propio'}
      time_history: {en: 'time history: your time-history analysis gives them', es: 'dominio del tiempo: las da un análisis propio en el dominio del tiempo'}
  m:
    name: {en: "Mass per metre, with contents and lagging", es: "Masa por metro, con contenido y aislamiento térmico"}
    unit: kg/m
    above: 0
    plausible: [2, 40000]
    adverse: high
    input: true
    if_given: any
  S_peak:
    name: {en: Peak of the design spectrum at the supports, es: Máximo del espectro de cálculo en los apoyos}
    unit: m/s2
    above: 0
    plausible: [0.1, 100]
    input: true
    adverse: high
    if_given: any
  a_lateral:
    name: {en: Acceleration for the lateral force method, es: Aceleración para el método de la fuerza lateral}
    unit: m/s2
    above: 0
    plausible: [0.1, 150]
    input: true
    key: true
    adverse: high
    if_given: any
  delta_DL:
    name:
      en: Global deformation under the damage limitation action, with q = 1
      es: Deformación global con la acción de limitación de daños, con q = 1
    unit: mm
    min: 0
    plausible: [0.2, 2000]
    adverse: high
    input: true
    if_given: any
  delta_y: {name: {en: The same deformation at first yield, es: La misma deformación en el límite elástico}, unit: mm, above: 0, plausible: [0.5, 2000], adverse: low, input: true, if_given: any}
