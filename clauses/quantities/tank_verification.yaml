scope: tank
quantities:
  support_structure:
    name: {en: Structure under an elevated tank, es: Estructura bajo un depósito elevado}
    choices:
      pedestal: {en: a single shaft, es: fuste único}
      skirt: {en: a skirt down to the ground, es: faldón hasta el terreno}
      moment_frame: {en: moment-resisting frame, es: pórtico resistente a momentos}
      braced_frame: {en: braced frame, es: entramado arriostrado}
      concrete_walls: {en: 'concrete walls: cast-in-place walls that run on to the foundation', es: 'muros de hormigón: muros hormigonados in situ continuos hasta la cimentación'}
  ductility_class: {name: {en: Ductility class of the support, es: Clase de ductilidad del soporte}, choices: [DCL, DCM, DCH], input: true, if_given: any}
  q_system:
    name:
      en: Upper limit of q in Part 1 for the support's system and class (inverted pendulum for a pedestal or skirt)
      es: Límite superior de q en la parte 1 para el sistema y la clase del soporte (péndulo invertido si es un fuste o faldón)
    min: 1
    max: 8
    plausible: [1, 6.5]
    adverse: low
  simple_support: {name: {en: The support and the geometry are simple, es: El soporte y la geometría son sencillos}, type: boolean, input: true, if_given: any}
  inelastic_analysis:
    name: {en: An inelastic response is justified by a study of its own, es: La respuesta inelástica se justifica con un estudio propio}
    type: boolean
    input: true
    if_given: any
  ductile_anchors:
    name: {en: The anchors are designed to yield, es: Los anclajes se proyectan para plastificar}
    type: boolean
    input: true
    if_given: any
  dL_anchor:
    name: {en: Elongation that an anchor takes without breaking, es: Alargamiento que admite un anclaje sin romperse}
    symbol: ΔL_a
    unit: mm
    min: 0
    plausible: [2, 600]
    adverse: low
  floating_roof: {name: {en: Has a floating roof, es: Tiene cubierta flotante}, type: boolean}
  buried:
    name:
      en: Wholly or partly buried, or founded below the water table
      es: Total o parcialmente enterrado, o cimentado bajo el nivel freático
    type: boolean
  connected_piping: {name: {en: Pipes are attached to the tank, es: Hay tuberías unidas al depósito}, type: boolean, input: true, if_given: any}
  dangerous_leak:
    name:
      en: A leak could cause a fire, an explosion or a toxic release
      es: Una fuga podría causar un incendio, una explosión o una emisión tóxica
    type: boolean
  bund:
    name: {en: Bund round the tank, es: Cubeto de retención}
    choices:
      unbunded: {en: 'none: there is no bund', es: 'ninguno: no hay cubeto'}
      shared: {en: 'shared: one for a group of tanks', es: 'compartido: uno para un grupo de depósitos'}
      individual: {en: 'individual: one for this tank alone', es: 'individual: uno solo para este depósito'}
  severe_bund_failure:
    name: {en: Failure of the bund would have severe consequences, es: El fallo del cubeto tendría consecuencias graves}
    type: boolean
  w_DL:
    name: {en: Crack width under the damage limitation action, es: Abertura de fisura bajo la acción de limitación de daños}
    unit: mm
    min: 0
    max: 50
    plausible: [0, 2]
    adverse: high
    if_given: any
  w_DL_max:
    name: {en: Limit on that crack width for the exposure class, es: Límite de esa abertura para la clase de exposición}
    symbol: "w_DL,max"
    unit: mm
    above: 0
    max: 10
    plausible: [0.05, 0.5]
    adverse: low
    if_given: at_most
  lined: {name: {en: The concrete has a liner, es: El hormigón lleva revestimiento interior}, type: boolean}
  eps_liner:
    name: {en: Local strain of the liner over a transient crack, es: Deformación local del revestimiento sobre una fisura transitoria}
    unit: "%"
    min: 0
    plausible: [0, 300]
    adverse: high
  eps_liner_u:
    name: {en: Ultimate uniform elongation of the liner, es: Alargamiento uniforme último del revestimiento}
    symbol: "ε_liner,u"
    unit: "%"
    above: 0
    plausible: [0.5, 900]
    adverse: low
  m_empty:
    name: {en: Mass of the empty tank with its support, es: Masa del depósito vacío con su soporte}
    unit: t
    min: 0
    input: true
    plausible: [0.02, 70000]
    adverse: neither
    if_given: any
  h_empty:
    name:
      en: Height of the empty tank's centre of mass above the foundation
      es: Altura del centro de masas del depósito vacío sobre la cimentación
    unit: m
    min: 0
    plausible: [0.1, 80]
    input: true
    adverse: high
    if_given: any
  xi_DL:
    name: {en: Damping of the structure for damage limitation, es: Amortiguamiento de la estructura para la limitación de daños}
    unit: "%"
    min: 0
    max: 40
    plausible: [1, 15]
    input: true
    adverse: low
    if_given: any
  q_max: {name: {en: Greatest behaviour factor allowed, es: Coeficiente de comportamiento máximo admitido}, above: 0, if_given: at_most}
  m_rest: {name: {en: Mass of the support or floor that the analysis leaves out, es: Masa del soporte o del fondo que el análisis omite}, unit: t, min: 0, if_given: at_least}
  Q_rest: {name: {en: Inertia force of that mass, es: Fuerza de inercia de esa masa}, unit: kN, min: 0, if_given: at_least}
  q_con: {name: {en: Behaviour factor of the sloshing, es: Coeficiente de comportamiento de la parte convectiva}, min: 1, max: 1, if_given: at_most}
  gamma_p1: {name: {en: Factor on the pipe's forces at the shell, es: Factor sobre las fuerzas de la tubería en la pared}, min: 1, max: 3, if_given: at_least}
  gamma_p2: {name: {en: Overstrength factor of the pipe, es: Factor de sobrerresistencia de la tubería}, min: 1, max: 3, if_given: at_least}
  a_imp_DL:
    name: {en: Impulsive acceleration for damage limitation, es: Aceleración impulsiva para la limitación de daños}
    symbol: "a_imp,DL"
    unit: m/s2
    min: 0
    if_given: at_least
  Q_DL: {name: {en: Base shear for damage limitation, es: Cortante en la base para la limitación de daños}, unit: kN, min: 0, if_given: at_least}
  M_DL:
    name: {en: Moment above the base plate for damage limitation, es: Momento sobre la placa de base para la limitación de daños}
    unit: kN*m
    min: 0
    if_given: at_least
  d_max_DL:
    name: {en: Height of the sloshing wave for damage limitation, es: Altura de la ola convectiva para la limitación de daños}
    symbol: "d_max,DL"
    unit: m
    min: 0
    if_given: at_least
