scope: wall_tipping
section:
  kind: envelope
  within: wall
  name: {en: Overturning with a seismic coefficient of its own, es: Vuelco con un coeficiente sísmico propio}
  situations:
    - {en: "downwards, 1 + k_v", es: "hacia abajo, 1 + k_v"}
    - {en: "upwards, 1 − k_v", es: "hacia arriba, 1 − k_v"}
quantities:
  f_o: {name: {en: "Factor on all weights", es: "Factor de todos los pesos"}, symbol: "(1±k_v,o)", above: 0}
  E_o: {name: {en: "Earth thrust, static and dynamic", es: "Empuje de tierras, estático y dinámico"}, symbol: "E_e,o", unit: kN/m, min: 0, if_given: at_least}
  E_q_o: {name: {en: "Thrust of the surcharge", es: "Empuje de la sobrecarga"}, symbol: "E_q,o", unit: kN/m, min: 0, if_given: at_least}
  y_o: {name: {en: "Height of the two together", es: "Altura de ambos juntos"}, unit: m}
  M_w_o: {name: {en: "Moment of the water about the toe", es: "Momento del agua respecto a la puntera"}, symbol: "M_w,o", unit: kN*m/m, if_given: at_least}
  M_dst: {name: {en: "Overturning moment about the toe", es: "Momento de vuelco respecto a la puntera"}, unit: kN*m/m, if_given: at_least}
  M_stb: {name: {en: "Restoring moment about the toe", es: "Momento estabilizador respecto a la puntera"}, unit: kN*m/m, if_given: at_most}
