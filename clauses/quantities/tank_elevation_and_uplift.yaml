scope: tank
quantities:
  h_s:
    name:
      en: Height of the bottom of an elevated tank or horizontal cylinder above its foundation
      es: Altura del fondo de un depósito elevado o cilindro horizontal sobre su cimentación
    unit: m
    min: 0
    plausible: [0, 100]
    adverse: neither
  k_s:
    name:
      en: Lateral stiffness of an elevated tank's support with any isolators, at the height of the tank
      es: Rigidez lateral del apoyo de un depósito elevado, con sus aisladores si los hay, a la altura del depósito
    unit: kN/m
    above: 0
    plausible: [100, 5000000]
    input: true
    adverse: neither
    if_given: at_least
  m_s:
    name:
      en: Mass of an elevated tank's floor and of the part of its support that moves with it
      es: Masa del fondo de un depósito elevado y de la parte del apoyo que se mueve con él
    unit: t
    min: 0
    plausible: [0, 10000]
    input: true
    adverse: neither
    if_given: any
  m_1: {name: {en: Mass that moves with the elevated tank, es: Masa que se mueve con el depósito elevado}, unit: t, above: 0, if_given: same}
  S_1: {name: {en: Its moment on the wall per unit acceleration, es: Su momento en la pared por unidad de aceleración}, unit: t*m, min: 0, if_given: same}
  S_1_base:
    name: {en: Its moment on the foundation per unit acceleration, es: Su momento en la cimentación por unidad de aceleración}
    symbol: S′_1
    unit: t*m
    min: 0
    if_given: same
  omega_c: {name: {en: Circular frequency of sloshing, es: Frecuencia angular convectiva}, unit: 1/s, above: 0, if_given: same}
  K_c: {name: {en: Stiffness of the sloshing spring, es: Rigidez del muelle convectivo}, unit: kN/m, min: 0, if_given: same}
  omega_s:
    name: {en: Circular frequency of the tank with the sloshing mass held, es: Frecuencia angular del depósito con la masa convectiva fija}
    unit: 1/s
    above: 0
    if_given: same
  omega_gap: {name: {en: Difference of the squared frequencies, es: Diferencia de los cuadrados de las frecuencias}, symbol: Δ(ω²), unit: 1/s2, min: 0, if_given: same}
  uplift_moment:
    name: {en: Moment with which to enter Figures A.11 and A.12, es: Momento con el que entrar en las figuras A.11 y A.12}
    symbol: (M/WH)
    min: 0
    if_given: at_least
  uplift_factor:
    name:
      en: Membrane force with uplift over that when anchored, found or read from Figure A.11 (ENV A.10)
      es: Fuerza de membrana con levantamiento entre la del depósito anclado, obtenida o leída en la figura A.11 (ENV A.10)
    symbol: (N_u/N_a)
    min: 1
    plausible: [1, 20]
    input: true
    adverse: high
    if_given: any
  w_uplift:
    name: {en: "Uplift of the edge, found or read from Figure A.12 (ENV A.11)", es: "Levantamiento del borde, obtenido o leído en la figura A.12 (ENV A.11)"}
    symbol: w
    unit: mm
    min: 0
    plausible: [0, 1000]
    input: true
    adverse: high
    if_given: any
  L_uplift:
    name: {en: "Uplifted length of the base, found or read from Figure A.13 (ENV A.12)", es: "Longitud levantada de la base, obtenida o leída en la figura A.13 (ENV A.12)"}
    symbol: L_u
    unit: m
    min: 0
    plausible: [0, 15]
    input: true
    adverse: neither
    if_given: any
  s_plate: {name: {en: Thickness of the base plate at the wall, es: Espesor de la placa de base junto a la pared}, unit: mm, above: 0, plausible: [2, 60], adverse: neither}
  f_y_plate: {name: {en: Yield strength of the base plate, es: Límite elástico de la placa de base}, symbol: "f_y,plate", unit: MPa, above: 0, max: 2500, plausible: [150, 700], adverse: low}
  b_plate:
    name: {en: Width of that plate inside the wall, es: Anchura de esa placa hacia el interior de la pared}
    unit: m
    above: 0
    plausible: [0.2, 70]
    adverse: neither
  s_plate_net: {name: {en: Thickness of the base plate after corrosion, es: Espesor de la placa de base tras la corrosión}, symbol: "s_plate,net", unit: mm, above: 0, if_given: at_most}
  m_r_shell:
    name: {en: Mass of the roof that bears on the shell, es: Masa de la cubierta que apoya en la lámina}
    symbol: "m_r,shell"
    unit: t
    min: 0
    plausible: [0, 2000]
    adverse: neither
    input: true
    if_given: any
  m_w_net: {name: {en: Mass of the corroded wall, es: Masa de la pared corroída}, symbol: "m_w,net", unit: t, min: 0, if_given: at_most}
  w_t: {name: {en: Weight that holds down a metre of shell, es: Peso que sujeta un metro de lámina}, unit: kN/m, if_given: at_most}
  w_down: {name: {en: "Weight on a metre of shell, with the vertical action", es: "Peso sobre un metro de lámina, con la acción vertical"}, unit: kN/m, min: 0, if_given: at_least}
  w_a: {name: {en: Liquid that a metre of base plate can lift, es: Líquido que puede levantar un metro de placa de base}, unit: kN/m, min: 0, if_given: at_most}
  J: {name: {en: Anchorage ratio, es: Relación de anclaje}, min: 0, key: true, if_given: at_least}
  lifts: {name: {en: The shell lifts, es: La lámina se levanta}, type: boolean, if_given: at_least}
  stability_from_plate: {name: {en: Overturning is judged from the base plate, es: El vuelco se juzga a partir de la placa de base}, type: boolean, if_given: same}
  uplift_ratio:
    name: {en: Compression of a lifted shell over that of an anchored one, es: Compresión de una lámina levantada entre la de una anclada}
    symbol: k_u
    arguments: {J: tank.J}
  M_lifted: {name: {en: Greatest moment that the lifted length can hold, es: Mayor momento que puede equilibrar la longitud levantada}, unit: kN*m, min: 0, if_given: at_most}
  w_membrane: {name: {en: Rise of the lifted plate as a membrane, es: Elevación de la placa levantada como membrana}, unit: mm, min: 0, if_given: at_least}
  mu_contact: {name: {en: Share of the diameter still in contact, es: Fracción del diámetro que sigue en contacto}, symbol: μ, min: 0, if_given: at_most}
  p_liquid: {name: {en: Pressure of the liquid that the plate lifts, es: Presión del líquido que levanta la placa}, unit: kPa, min: 0, if_given: same}
  p_plate: {name: {en: Pressure on the base plate, es: Presión sobre la placa de base}, unit: kPa, min: 0, if_given: same}
  sigma_rb: {name: {en: Radial membrane stress in the base plate, es: Tensión radial de membrana en la placa de base}, unit: MPa, min: 0, if_given: at_least}
  theta_plate: {name: {en: Plastic rotation of the base plate, es: Rotación plástica de la placa de base}, unit: rad, min: 0, if_given: at_least}
  a_quality: {name: {en: Factor for the quality of construction, es: Factor de calidad de la ejecución}, symbol: a, above: 0, if_given: at_most}
