scope: tank
quantities:
  a_v:
    name: {en: Vertical response of a mode of the structure, es: Respuesta vertical de un modo de la estructura}
    unit: m/s2
    arguments: {T: s, xi: "%"}
  a_vr: {name: {en: Vertical acceleration of the tank as a rigid body, es: Aceleración vertical del depósito como sólido rígido}, unit: m/s2, min: 0, if_given: at_least}
  gamma_1: {name: {en: Wave number of the breathing mode, es: Número de onda del modo de respiración}, above: 0, if_given: same}
  f_vd: {name: {en: Frequency of the breathing mode, es: Frecuencia del modo de respiración}, unit: Hz, above: 0, if_given: same}
  T_vd: {name: {en: Period of the breathing mode, es: Periodo del modo de respiración}, unit: s, above: 0, if_given: same}
  f_gamma: {name: {en: Factor of the breathing pressure, es: Factor de la presión de respiración}, symbol: f(γ), above: 0, if_given: at_least}
  a_vf: {name: {en: Acceleration of the breathing mode, es: Aceleración del modo de respiración}, unit: m/s2, min: 0, if_given: at_least}
  mu_i:
    name: {en: Rigid impulsive pressure per unit acceleration, es: Presión impulsiva rígida por unidad de aceleración}
    unit: kg/m2
    arguments: {z: m}
  mu_f: {name: {en: Flexible pressure per unit acceleration, es: Presión flexible por unidad de aceleración}, unit: kg/m2, arguments: {z: m}}
  p_i_round:
    name: {en: Impulsive pressure round a half-full horizontal cylinder, es: Presión impulsiva en el contorno de un cilindro horizontal a medio llenar}
    symbol: p_i,φ
    unit: kPa
    arguments: {phi: deg}
  p_c: {name: {en: Convective pressure, es: Presión convectiva}, unit: kPa, arguments: {z: m}}
  p_horizontal:
    name: {en: "Pressure from the horizontal action, with a wall of mass μ_w per unit area", es: "Presión de la acción horizontal, con una pared de masa μ_w por unidad de área"}
    symbol: p_h
    unit: kPa
    arguments: {z: m, mu_w: kg/m2}
  p_vr: {name: {en: Rigid pressure from the vertical action, es: Presión rígida de la acción vertical}, unit: kPa, arguments: {z: m}}
  p_vf: {name: {en: Pressure of the breathing mode, es: Presión del modo de respiración}, unit: kPa, arguments: {z: m}}
  p_vertical: {name: {en: Pressure from the vertical action, es: Presión de la acción vertical}, symbol: p_v, unit: kPa, arguments: {z: m}}
  p_seismic:
    name: {en: Combined seismic pressure, es: Presión sísmica combinada}
    symbol: p_E
    unit: kPa
    arguments: {horizontal: kPa, vertical: kPa}
