scope: silo
section: {kind: part, name: {en: Silo, es: Silo}}
quantities:
  shape: {name: {en: Shape in plan, es: Forma en planta}, choices: {circular: {en: circular, es: circular}, rectangular: {en: rectangular, es: rectangular}}}
  support: {name: {en: Support, es: Apoyo}, choices: {ground: {en: on the ground, es: sobre el terreno}, elevated: {en: elevated, es: elevado}}}
  anchored: {name: {en: Anchored to its foundation, es: Anclado a la cimentación}, type: boolean}
  base_isolated: {name: {en: Seismically isolated at the base, es: Con aislamiento sísmico en la base}, type: boolean}
  material: {name: {en: Material of the shell, es: Material de la pared}, choices: {steel: {en: steel, es: acero}, reinforced_concrete: {en: reinforced concrete, es: hormigón armado}, prestressed_concrete: {en: prestressed concrete, es: hormigón pretensado}}}
  d_c:
    name:
      en: Inside diameter, or inside width along the action
      es: Diámetro interior, o anchura interior en la dirección de la acción
    unit: m
    above: 0
    max: 300
    plausible: [1, 60]
    input: true
    adverse: neither
    if_given: same
  b:
    name:
      en: Inside width of a rectangular silo along the action
      es: Anchura interior de un silo rectangular en la dirección de la acción
    unit: m
    above: 0
    max: 300
    plausible: [1, 60]
    adverse: neither
  h_b:
    name:
      en: Height from the flat bottom or outlet to the equivalent surface
      es: Altura desde el fondo plano o la boca de salida hasta la superficie equivalente
    unit: m
    above: 0
    max: 500
    plausible: [1, 100]
    adverse: neither
    input: true
    if_given: any
  h_hopper:
    name:
      en: Height of the hopper above its apex; 0 m for a flat bottom
      es: Altura de la tolva sobre su vértice; 0 m si el fondo es plano
    unit: m
    min: 0
    max: 200
    plausible: [0, 30]
    adverse: neither
  x_outlet:
    name: {en: Height of the outlet above the hopper's apex, es: Altura de la boca de salida sobre el vértice de la tolva}
    unit: m
    min: 0
    max: 50
    plausible: [0, 5]
    adverse: neither
  beta:
    name: {en: Slope of the hopper wall from the vertical, es: Inclinación de la pared de la tolva respecto a la vertical}
    unit: deg
    min: 0
    below: 90
    plausible: [5, 70]
    adverse: high
  gamma:
    name:
      en: Bulk unit weight of the solid, upper characteristic value
      es: Peso específico aparente del sólido, valor característico superior
    unit: kN/m3
    above: 0
    max: 120
    plausible: [2, 35]
    adverse: neither
  m: {name: {en: Mass of the contents, es: Masa del contenido}, unit: t, above: 0, plausible: [2, 200000], adverse: neither, input: true, if_given: any}
  h_m:
    name:
      en: Height of the contents' centre of mass above the foundation
      es: Altura del centro de masas del contenido sobre la cimentación
    unit: m
    above: 0
    max: 500
    plausible: [0.5, 80]
    adverse: high
    input: true
    if_given: any
  m_empty:
    name: {en: Mass of the empty silo with its support, es: Masa del silo vacío con su soporte}
    unit: t
    above: 0
    plausible: [0.3, 50000]
    adverse: neither
    input: true
    if_given: any
  h_empty:
    name:
      en: Height of the empty silo's centre of mass above the foundation
      es: Altura del centro de masas del silo vacío sobre la cimentación
    unit: m
    above: 0
    max: 500
    plausible: [0.5, 80]
    adverse: high
    input: true
    if_given: any
  q: {name: {en: Behaviour factor, es: Coeficiente de comportamiento}, min: 1, max: 8, plausible: [1, 6.75], adverse: neither}
  T: {name: {en: Fundamental period when full, es: Periodo fundamental en lleno}, unit: s, min: 0, max: 20, plausible: [0.02, 4], adverse: neither, input: true, if_given: any}
  alpha:
    name:
      en: Response acceleration over g, at the contents' centre of mass
      es: Aceleración de respuesta dividida por g, en el centro de masas del contenido
    min: 0
    max: 10
    plausible: [0.01, 2.5]
    input: true
    key: true
    adverse: high
    if_given: any
  redistributed:
    name: {en: The wall is designed for the redistributed pressures Δp_Ed, es: La pared se calcula con las presiones redistribuidas Δp_Ed}
    type: boolean
    input: true
    if_given: any
  support_structure:
    name: {en: Structure under an elevated silo, es: Estructura bajo un silo elevado}
    choices:
      skirt: {en: a skirt down to the ground, es: faldón hasta el terreno}
      moment_frame: {en: moment-resisting frame, es: pórtico resistente a momentos}
      braced_frame: {en: braced frame, es: entramado arriostrado}
      concrete_walls: {en: 'concrete walls: cast-in-place walls that run on to the foundation', es: 'muros de hormigón: muros hormigonados in situ continuos hasta la cimentación'}
  ductility_class: {name: {en: Ductility class of the support, es: Clase de ductilidad del soporte}, choices: [DCL, DCM, DCH], input: true, if_given: any}
  q_system:
    name:
      en: Upper limit of q in EN 1998-1 for the support's system and class (inverted pendulum for a skirt)
      es: Límite superior de q en la EN 1998-1 para el sistema y la clase del soporte (péndulo invertido si es un faldón)
    min: 1
    max: 8
    plausible: [1.5, 6.75]
    adverse: low
  inelastic_analysis:
    name: {en: An inelastic response is justified by a study of its own, es: La respuesta inelástica se justifica con un estudio propio}
    type: boolean
    input: true
    if_given: any
  xi:
    name: {en: Damping of the structure, es: Amortiguamiento de la estructura}
    unit: "%"
    min: 0
    max: 40
    plausible: [1, 15]
    input: true
    adverse: low
    if_given: at_most
  xi_solid:
    name: {en: Damping of the stored solid, es: Amortiguamiento del sólido almacenado}
    unit: "%"
    min: 0
    max: 40
    plausible: [1, 20]
    input: true
    adverse: low
    if_given: at_most
  xi_DL:
    name: {en: Damping of the structure for damage limitation, es: Amortiguamiento de la estructura para la limitación de daños}
    unit: "%"
    min: 0
    max: 40
    plausible: [1, 15]
    input: true
    adverse: low
    if_given: at_most
  H:
    name: {en: Greatest height of the solid above the hopper, es: Altura máxima del sólido sobre la tolva}
    unit: m
    above: 0
    max: 500
    plausible: [1, 100]
    adverse: neither
  H_m:
    name: {en: Equivalent height of the solid above the hopper, es: Altura equivalente del sólido sobre la tolva}
    unit: m
    above: 0
    max: 500
    plausible: [1, 100]
    adverse: neither
  bottom_material: {name: {en: Material of the flat bottom, es: Material del fondo plano}, choices: {concrete: {en: concrete, es: hormigón}, steel: {en: steel, es: acero}}}
  p_bottom_static:
    name: {en: Static pressure on the flat bottom, es: Presión estática sobre el fondo plano}
    unit: kPa
    min: 0
    plausible: [2, 2000]
    adverse: high
  q_max: {name: {en: Greatest behaviour factor allowed, es: Coeficiente de comportamiento máximo admitido}, above: 0, if_given: at_most}
  r_star:
    name: {en: Width of solid that loads the wall, es: Anchura de sólido que carga la pared}
    symbol: r*_s
    unit: m
    min: 0
    key: true
    if_given: at_least
  V_solid: {name: {en: Volume of the solid, es: Volumen del sólido}, unit: m3, above: 0, if_given: same}
  mass_agrees: {name: {en: The mass of the contents fits their volume, es: La masa del contenido concuerda con su volumen}, type: boolean, if_given: at_most}
  m_eff: {name: {en: Effective mass of the contents, es: Masa efectiva del contenido}, unit: t, min: 0, key: true, if_given: any}
  Q: {name: {en: Base shear, es: Cortante en la base}, unit: kN, min: 0, input: true, key: true, plausible: [1, 2000000], adverse: high, if_given: any}
  M_base:
    name: {en: Overturning moment on the foundation, es: Momento de vuelco sobre la cimentación}
    unit: kN*m
    min: 0
    input: true
    key: true
    plausible: [2, 50000000]
    adverse: high
    if_given: any
  alpha_DL:
    name: {en: Response acceleration over g for damage limitation, es: Aceleración de respuesta dividida por g para la limitación de daños}
    min: 0
    input: true
    plausible: [0.005, 2.5]
    adverse: high
    if_given: at_least
  H_1: {name: {en: Depth of the top zone, es: Profundidad de la zona superior}, unit: m, min: 0, if_given: at_least}
  slenderness:
    name: {en: "Slenderness, held to the range of Table 2.1", es: "Esbeltez, acotada al intervalo de la tabla 2.1"}
    symbol: (H/d)
    above: 0
    if_given: at_least
  C_d_bottom: {name: {en: Overpressure factor of the flat bottom, es: Factor de sobrepresión del fondo plano}, symbol: "C_d,b", min: 1, if_given: at_least}
  p_bottom: {name: {en: Design pressure on the flat bottom, es: Presión de cálculo sobre el fondo plano}, unit: kPa, min: 0, if_given: at_least}
