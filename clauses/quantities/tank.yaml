scope: tank
section: {kind: part, name: {en: Tank, es: Depósito}}
quantities:
  shape:
    name: {en: Shape, es: Forma}
    choices:
      vertical_cylinder: {en: vertical cylinder, es: cilindro vertical}
      rectangular: {en: rectangular, es: rectangular}
      horizontal_cylinder: {en: horizontal cylinder, es: cilindro horizontal}
  support:
    name: {en: Support, es: Apoyo}
    choices:
      ground: {en: on the ground, es: sobre el terreno}
      elevated: {en: elevated, es: elevado}
  anchored: {name: {en: Anchored to its foundation, es: Anclado a la cimentación}, type: boolean}
  base_isolated: {name: {en: Seismically isolated at the base, es: Con aislamiento sísmico en la base}, type: boolean}
  material:
    name: {en: Material of the shell, es: Material de la pared}
    choices:
      steel: {en: steel, es: acero}
      reinforced_concrete: {en: reinforced concrete, es: hormigón armado}
      prestressed_concrete: {en: prestressed concrete, es: hormigón pretensado}
  method:
    name: {en: Method of Appendix A for a tank on the ground, es: Método del apéndice A para un depósito apoyado en el suelo}
    choices:
      simplified: {en: 'simplified: vertical cylinder, by Table A.2', es: 'simplificado: cilindro vertical, con la tabla A.2'}
      rigid: {en: 'rigid: any shape, with walls that move with the ground', es: 'rígido: cualquier forma, con paredes que se mueven con el terreno'}
      veletsos_yang: {en: 'Veletsos and Yang: flexible vertical cylinder, as an upper bound', es: 'Veletsos y Yang: cilindro vertical flexible, como cota superior'}
      haroun_housner: {en: 'Haroun and Housner: flexible vertical cylinder, with a mode shape', es: 'Haroun y Housner: cilindro vertical flexible, con una forma modal'}
      scharf: {en: 'Scharf: flexible vertical cylinder, with a mode shape', es: 'Scharf: cilindro vertical flexible, con una forma modal'}
      flexible: {en: 'flexible: rectangular tank with flexible walls', es: 'flexible: depósito rectangular de paredes flexibles'}
  q: {name: {en: Behaviour factor, es: Coeficiente de comportamiento}, min: 1, max: 8, plausible: [1, 6.5], adverse: neither}
  R: {name: {en: Radius, es: Radio}, unit: m, above: 0, max: 500, plausible: [0.3, 70], adverse: neither, input: true, if_given: any}
  D: {name: {en: Diameter, es: Diámetro}, unit: m, above: 0, max: 1000, plausible: [0.6, 140], adverse: neither}
  L:
    name:
      en: "Half length: along the action if rectangular, along the axis of a horizontal cylinder"
      es: "Semilongitud: según la acción si es rectangular, según el eje en un cilindro horizontal"
    unit: m
    above: 0
    max: 500
    plausible: [0.3, 100]
    adverse: neither
  B: {name: {en: Half width of a rectangular tank, es: Semianchura de un depósito rectangular}, unit: m, above: 0, max: 500, plausible: [0.3, 100], adverse: neither}
  direction:
    name: {en: Direction of the action on a horizontal cylinder, es: Dirección de la acción sobre un cilindro horizontal}
    choices:
      longitudinal: {en: longitudinal, es: longitudinal}
      transverse: {en: transverse, es: transversal}
  H: {name: {en: Depth of the liquid, es: Altura del líquido}, unit: m, above: 0, max: 500, plausible: [0.3, 60], adverse: high}
  s_eq:
    name: {en: Equivalent wall thickness, es: Espesor equivalente de la pared}
    unit: mm
    above: 0
    plausible: [1.5, 1500]
    input: true
    adverse: neither
    if_given: at_most
  s_third:
    name: {en: Wall thickness at a third of the depth above the bottom, es: Espesor de la pared a un tercio de la altura del líquido}
    symbol: s_H/3
    unit: mm
    above: 0
    plausible: [1.5, 1500]
    input: true
    adverse: neither
    if_given: same
  rho: {name: {en: Density of the liquid, es: Densidad del líquido}, unit: kg/m3, above: 0, max: 25000, plausible: [400, 2500], adverse: high}
  E: {name: {en: Elastic modulus of the wall, es: Módulo de elasticidad de la pared}, unit: GPa, above: 0, max: 1200, plausible: [10, 220], adverse: neither, if_given: any}
  nu: {name: {en: Poisson's ratio of the wall, es: Coeficiente de Poisson de la pared}, min: 0, below: 0.5, plausible: [0.1, 0.35], adverse: neither, if_given: any}
  rho_s: {name: {en: Density of the wall, es: Densidad de la pared}, unit: kg/m3, above: 0, max: 25000, plausible: [1500, 8100], input: true, adverse: neither, if_given: any}
  f_y: {name: {en: Yield strength of the steel, es: Límite elástico del acero}, unit: MPa, above: 0, max: 2500, plausible: [150, 700], adverse: low}
  quality:
    name: {en: Quality of construction of a steel shell, es: Calidad de ejecución de la lámina de acero}
    choices:
      normal: {en: normal, es: normal}
      quality: {en: good, es: buena}
      very_high: {en: very high, es: muy buena}
  m_w: {name: {en: Mass of the wall, es: Masa de la pared}, unit: t, min: 0, input: true, plausible: [0.02, 50000], adverse: neither, if_given: any}
  h_w: {name: {en: Height of the wall's centre of mass, es: Altura del centro de masas de la pared}, unit: m, min: 0, plausible: [0.1, 60], input: true, adverse: high, if_given: any}
  m_r: {name: {en: Mass of the roof, es: Masa de la cubierta}, unit: t, min: 0, plausible: [0, 20000], adverse: neither}
  h_r: {name: {en: Height of the roof's centre of mass, es: Altura del centro de masas de la cubierta}, unit: m, min: 0, plausible: [0, 80], adverse: high}
  freeboard: {name: {en: Freeboard, es: Resguardo}, symbol: h_fb, unit: m, min: 0, plausible: [0, 10], adverse: neither}
  hazardous_contents:
    name:
      en: The contents are toxic, or a spill could damage piping or scour the foundation
      es: El contenido es tóxico, o un derrame puede dañar tuberías o socavar la cimentación
    type: boolean
  overtopping_provided_for:
    name:
      en: The roof is designed for the wave, or a spillway controls the overflow
      es: La cubierta se calcula para la ola, o un aliviadero controla el vertido
    type: boolean
    input: true
    if_given: any
  xi_imp: {name: {en: Damping of the impulsive mode, es: Amortiguamiento del modo impulsivo}, unit: "%", min: 0, max: 40, plausible: [1, 10], adverse: low, if_given: at_most}
  xi_con: {name: {en: Damping of the sloshing modes, es: Amortiguamiento de los modos convectivos}, unit: "%", min: 0, max: 30, plausible: [0, 2], adverse: low, if_given: at_most}
  fixed_roof: {name: {en: Has a fixed roof, es: Tiene cubierta fija}, type: boolean, input: true, if_given: same}
  corrosion:
    name: {en: Corrosion allowance of the courses and the base plate, es: Sobreespesor de corrosión de las virolas y del fondo}
    symbol: c_corr
    unit: mm
    min: 0
    plausible: [0, 8]
    adverse: high
    input: true
    if_given: any
