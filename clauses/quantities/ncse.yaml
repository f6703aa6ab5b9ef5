scope: ncse
section: {kind: data, name: {en: Site and seismic action of NCSE-02, es: Emplazamiento y acción sísmica de la NCSE-02}}
quantities:
  a_b:
    name: {en: Basic seismic acceleration (Annex 1), es: Aceleración sísmica básica (anejo 1)}
    unit: g
    above: 0
    max: 1
    plausible: [0.01, 0.3]
    adverse: high
  K:
    name: {en: Contribution coefficient (Annex 1), es: Coeficiente de contribución (anejo 1)}
    min: 1
    max: 2
    plausible: [1, 1.5]
    adverse: high
  importance:
    name: {en: Importance of the construction, es: Importancia de la construcción}
    choices:
      moderate: {en: 'moderate: its loss is very unlikely to harm anyone', es: 'moderada: es muy improbable que su ruina cause daños a nadie'}
      normal: {en: 'normal: its loss may cost lives or money', es: 'normal: su ruina puede costar vidas o dinero'}
      special: {en: 'special: an essential service or a risk of catastrophe', es: 'especial: servicio imprescindible o riesgo de catástrofe'}
  ground_type:
    name: {en: Ground type, es: Tipo de terreno}
    choices:
      I: {en: 'I: v_s above 750 m/s', es: 'I: v_s mayor de 750 m/s'}
      II: {en: 'II: 400 to 750 m/s', es: 'II: de 400 a 750 m/s'}
      III: {en: 'III: 200 to 400 m/s', es: 'III: de 200 a 400 m/s'}
      IV: {en: 'IV: up to 200 m/s', es: 'IV: hasta 200 m/s'}
      layered: {en: from the table of layers, es: según la tabla de capas}
    input: true
    if_given: any
  C: {name: {en: Ground coefficient, es: Coeficiente del terreno}, min: 1, max: 2, input: true, plausible: [1, 2], adverse: high, if_given: any}
  rho: {name: {en: Risk coefficient, es: Coeficiente de riesgo}, above: 0, max: 5, plausible: [1, 2], if_given: at_least}
  S: {name: {en: Ground amplification coefficient, es: Coeficiente de amplificación del terreno}, above: 0, max: 5, if_given: at_least}
  a_c: {name: {en: Design seismic acceleration, es: Aceleración sísmica de cálculo}, unit: m/s2, above: 0, key: true, if_given: at_least}
  T_A: {name: {en: Start of the spectrum's plateau, es: Inicio de la meseta del espectro}, unit: s, above: 0, if_given: same}
  T_B: {name: {en: End of the spectrum's plateau, es: Final de la meseta del espectro}, unit: s, above: 0, if_given: at_least}
  long_plateau:
    name: {en: The plateau goes on beyond T_B, es: La meseta se prolonga más allá de T_B}
    type: boolean
    if_given: at_least
  C_type:
    name: {en: Coefficient of a ground type, es: Coeficiente de un tipo de terreno}
    symbol: C
    arguments: {type: ncse.ground_type}
  C_velocity:
    name: {en: Ground coefficient for a shear-wave velocity, es: Coeficiente del terreno para una velocidad de las ondas de corte}
    symbol: C
    arguments: {v_s: m/s}
  C_log: {name: {en: Least ground coefficient that the layers allow, es: Menor coeficiente del terreno que admiten las capas}, min: 1, if_given: at_least}
  alpha:
    name: {en: Normalised elastic spectrum at 5 % damping, es: Espectro elástico normalizado con un 5 % de amortiguamiento}
    arguments: {T: s}
  nu:
    name: {en: Damping factor, es: Factor de amortiguamiento}
    arguments: {Omega: "%"}
  alpha_h:
    name: {en: Normalised horizontal elastic spectrum, es: Espectro elástico horizontal normalizado}
    arguments: {T: s, Omega: "%"}
  alpha_v:
    name: {en: Normalised vertical elastic spectrum, es: Espectro elástico vertical normalizado}
    arguments: {T: s, Omega: "%"}

  layers.ncse_type:
    name: {en: Ground type of the layer in NCSE-02, es: Tipo de terreno de la capa según la NCSE-02}
    symbol: type
    choices: [I, II, III, IV]
    input: true
    if_given: any
  layers.ncse_e:
    name: {en: Thickness within the top 30 m, es: Espesor dentro de los 30 m superiores}
    symbol: e
    unit: m
    min: 0
    if_given: same
  layers.ncse_C:
    name: {en: Ground coefficient of the layer, es: Coeficiente del terreno de la capa}
    symbol: C_i
    min: 1
    max: 2
    if_given: at_least
