scope: tank
quantities:
  mode_shape:
    name: {en: "Assumed shape of the wall's first mode, with ς = z/H", es: "Forma supuesta del primer modo de la pared, con ς = z/H"}
    choices:
      linear: {en: 'linear: ς, for H/R above about 3', es: 'lineal: ς, para H/R mayor de 3, aproximadamente'}
      shear: {en: 'shear: 2ς − ς², for H/R of about 1 to 3', es: 'de cortante: 2ς − ς², para H/R de 1 a 3, aproximadamente'}
      bulging: {en: 'bulging: 4ς − 4ς², for H/R below about 1', es: 'abombada: 4ς − 4ς², para H/R menor de 1, aproximadamente'}
  f_0: {name: {en: Constant term of the mode shape, es: Término constante de la forma modal}, min: -100, max: 100, if_given: any}
  f_1: {name: {en: Linear term of the mode shape, es: Término lineal de la forma modal}, min: -100, max: 100, if_given: any}
  f_2: {name: {en: Quadratic term of the mode shape, es: Término cuadrático de la forma modal}, min: -100, max: 100, if_given: any}
  d_f:
    name:
      en: Deflection of a rectangular tank's wall under q_f, on its centre line at the height h_i
      es: Flecha de la pared de un depósito rectangular bajo q_f, en su eje y a la altura h_i
    unit: mm
    above: 0
    plausible: [0.02, 200]
    adverse: neither
  q_f: {name: {en: Uniform load for the wall's deflection, es: Carga uniforme para la flecha de la pared}, unit: kPa, min: 0, if_given: same}
  omega_fit: {name: {en: Circular frequency by expression (A.24), es: Frecuencia angular según la expresión (A.24)}, symbol: "ω_f,fit", unit: 1/s, above: 0, if_given: same}
  omega_table: {name: {en: Circular frequency by Table A.2, es: Frecuencia angular según la tabla A.2}, symbol: "ω_f,table", unit: 1/s, above: 0, if_given: same}
  omega_f: {name: {en: Circular frequency of the flexible mode, es: Frecuencia angular del modo flexible}, unit: 1/s, above: 0, if_given: same}
  g_gamma: {name: {en: Factor of the flexible frequency, es: Factor de la frecuencia flexible}, symbol: g(γ), above: 0, if_given: same}
  wall_ratio: {name: {en: Inertia of the wall relative to the liquid, es: Inercia de la pared relativa al líquido}, symbol: μ_s, min: 0, if_given: same}
  f_mean: {name: {en: Mean of the mode shape, es: Media de la forma modal}, symbol: ∫f, if_given: same}
  f_square_mean: {name: {en: Mean square of the mode shape, es: Media cuadrática de la forma modal}, symbol: ∫f², min: 0, if_given: same}
  psi: {name: {en: Participation factor of the flexible mode, es: Factor de participación del modo flexible}, if_given: same}
  m_f: {name: {en: Flexible mass, es: Masa flexible}, unit: t, min: 0, if_given: same}
  h_f: {name: {en: Height of the flexible mass, es: Altura de la masa flexible}, unit: m, min: 0, if_given: at_least}
  h_f_base: {name: {en: Flexible height with base pressure, es: Altura flexible con presión en el fondo}, symbol: h′_f, unit: m, min: 0, if_given: at_least}
  Q_i: {name: {en: Shear of the rigid term, es: Cortante del término rígido}, unit: kN, if_given: same}
  M_i: {name: {en: Moment of the rigid term above the base plate, es: Momento del término rígido sobre la placa de base}, unit: kN*m, if_given: same}
  M_i_base: {name: {en: Moment of the rigid term below the base plate, es: Momento del término rígido bajo la placa de base}, symbol: M′_i, unit: kN*m, if_given: same}
  Q_f: {name: {en: Shear of the flexible term, es: Cortante del término flexible}, unit: kN, min: 0, if_given: at_least}
  M_f: {name: {en: Moment of the flexible term above the base plate, es: Momento del término flexible sobre la placa de base}, unit: kN*m, min: 0, if_given: at_least}
  M_f_base:
    name: {en: Moment of the flexible term below the base plate, es: Momento del término flexible bajo la placa de base}
    symbol: M′_f
    unit: kN*m
    min: 0
    if_given: at_least
  epsilon_0: {name: {en: Share of the mass in the first mode, es: Fracción de la masa que participa en el primer modo}, min: 0, if_given: same}
  Q_w: {name: {en: Quick estimate of the base shear, es: Estimación rápida del cortante en la base}, unit: kN, min: 0, if_given: at_least}
  sigma_hoop: {name: {en: Hoop stress from the base shear, es: Tensión anular debida al cortante en la base}, unit: MPa, min: 0, if_given: at_least}
