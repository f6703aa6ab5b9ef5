scope: site
section: {kind: data, name: {en: Site and seismic action, es: Emplazamiento y acción sísmica}}
quantities:
  a_gR:
    name: {en: Reference peak acceleration on rock, es: Aceleración máxima de referencia en roca}
    unit: g
    above: 0
    max: 2
    plausible: [0.01, 0.7]
    input: true
    adverse: high
    if_given: at_least
  ground_type:
    name: {en: Ground type, es: Tipo de terreno}
    choices: [A, B, C, D, E, S1, S2]
    input: true
    if_given: any
  spectrum_type:
    name: {en: Type of spectrum, es: Tipo de espectro}
    type: integer
    min: 1
    max: 2
    input: true
    plausible: [1, 2]
    adverse: neither
    if_given: same
  v_s30:
    name: {en: Mean shear-wave velocity of the top 30 m, es: Velocidad media de las ondas de corte en los 30 m superiores}
    unit: m/s
    above: 0
    max: 5000
    plausible: [80, 2500]
    input: true
    adverse: neither
    if_given: any
  z_rock: {name: {en: Depth of the rock, es: Profundidad de la roca}, unit: m, min: 0, if_given: same}
  v_s_cover: {name: {en: Mean shear-wave velocity above the rock, es: Velocidad media de las ondas de corte sobre la roca}, unit: m/s, above: 0, if_given: same}
  soft_cover: {name: {en: A soft layer of 5 to 20 m lies on rock, es: Hay una capa blanda de 5 a 20 m sobre roca}, type: boolean, if_given: same}
  v_s30_bound: {name: {en: The most that the layers allow for the mean velocity, es: Máxima velocidad media que permiten las capas}, symbol: "v_s30,max", unit: m/s, above: 0, if_given: same}
  v_s30_least: {name: {en: Least mean velocity of the ground type, es: Menor velocidad media del tipo de terreno}, symbol: "v_s30,min", unit: m/s, min: 0, if_given: same}
  long_period:
    name: {en: Spectrum beyond 4 s, es: Espectro más allá de 4 s}
    choices:
      continued: {en: expression (3.5) goes on, es: se prolonga la expresión (3.5)}
      annex_a: {en: displacement spectrum of Annex A, es: espectro de desplazamientos del anexo A}
    input: true
    if_given: any
  a_g: {name: {en: Design ground acceleration, es: Aceleración de cálculo del terreno}, unit: m/s2, above: 0, key: true, plausible: [0.1, 11], adverse: high, if_given: at_least}
  a_vg: {name: {en: Vertical design ground acceleration, es: Aceleración vertical de cálculo}, unit: m/s2, min: 0, if_given: at_least}
  a_vg_ratio:
    name: {en: Vertical over horizontal ground acceleration, es: Cociente entre las aceleraciones vertical y horizontal}
    symbol: (a_vg/a_g)
    min: 0
    max: 2
    if_given: at_least
  S: {name: {en: Soil factor, es: Factor de suelo}, above: 0, max: 5, plausible: [0.8, 2.5], adverse: high, if_given: at_least}
  S_T:
    name: {en: Topographic amplification at the structure, es: Amplificación topográfica en la estructura}
    min: 1
    plausible: [1, 2.5]
    adverse: high
    input: true
    if_given: at_least
  S_T_vertical: {name: {en: Topographic factor in the vertical spectra, es: Factor topográfico en los espectros verticales}, symbol: "S_T,v", if_given: at_most}
  S_T_spectra: {name: {en: Least topographic factor in the spectra, es: Menor factor topográfico en los espectros}, symbol: "S_T,min", if_given: at_most}
  a_max: {name: {en: Peak acceleration of the surface, es: Aceleración máxima en superficie}, unit: m/s2, above: 0, if_given: at_least}
  a_v_max:
    name: {en: Peak vertical acceleration of the surface, es: Aceleración vertical máxima en superficie}
    symbol: a_v,max
    unit: m/s2
    min: 0
    if_given: at_least
  T_B: {name: {en: Start of the spectrum's plateau, es: Inicio de la meseta del espectro}, unit: s, above: 0, plausible: [0.02, 0.4], adverse: neither, if_given: at_most}
  T_C: {name: {en: End of the spectrum's plateau, es: Final de la meseta del espectro}, unit: s, above: 0, plausible: [0.1, 2], adverse: high, if_given: at_least}
  T_D: {name: {en: Start of constant displacement, es: Inicio del desplazamiento constante}, unit: s, above: 0, plausible: [1, 6], adverse: high, if_given: at_least}
  T_E: {name: {en: End of constant displacement, es: Final del desplazamiento constante}, unit: s, above: 0, if_given: at_least}
  T_F: {name: {en: Period from which only the ground moves, es: Periodo desde el que solo se mueve el terreno}, unit: s, above: 0, if_given: at_least}
  T_Bv: {name: {en: Start of the vertical plateau, es: Inicio de la meseta vertical}, symbol: "T_B,v", unit: s, above: 0, if_given: at_most}
  T_Cv: {name: {en: End of the vertical plateau, es: Final de la meseta vertical}, symbol: "T_C,v", unit: s, above: 0, if_given: at_least}
  T_Dv:
    name: {en: Start of constant vertical displacement, es: Inicio del desplazamiento vertical constante}
    symbol: T_D,v
    unit: s
    above: 0
    if_given: at_least
  beta: {name: {en: Lower bound factor of the design spectrum, es: Factor de cota inferior del espectro de cálculo}, min: 0, max: 1, if_given: at_least}
  d_g: {name: {en: Design ground displacement, es: Desplazamiento de cálculo del terreno}, unit: mm, min: 0, if_given: at_least}
  eta:
    name: {en: Damping correction, es: Corrección por amortiguamiento}
    arguments: {xi: "%"}
  Se:
    name: {en: Horizontal elastic spectrum, es: Espectro elástico horizontal}
    symbol: S_e
    unit: m/s2
    arguments: {T: s, xi: "%"}
  Sve:
    name: {en: Vertical elastic spectrum, es: Espectro elástico vertical}
    symbol: S_ve
    unit: m/s2
    arguments: {T: s, xi: "%"}
  Sd:
    name: {en: Horizontal design spectrum, es: Espectro de cálculo horizontal}
    symbol: S_d
    unit: m/s2
    arguments: {T: s, q: ""}
  Svd:
    name: {en: Vertical design spectrum, es: Espectro de cálculo vertical}
    symbol: S_vd
    unit: m/s2
    arguments: {T: s, q: ""}
  SDe:
    name: {en: Elastic displacement spectrum, es: Espectro elástico de desplazamientos}
    symbol: S_De
    unit: m
    arguments: {T: s, xi: "%"}
