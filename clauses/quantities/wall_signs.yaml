scope: wall_signs
section:
  kind: envelope
  within: wall
  name: {en: Both signs of the vertical action, es: Ambos signos de la acción vertical}
  situations:
    - {en: "downwards, 1 + k_v", es: "hacia abajo, 1 + k_v"}
    - {en: "upwards, 1 − k_v", es: "hacia arriba, 1 − k_v"}
quantities:
  f_v: {name: {en: Factor on all weights, es: Factor de todos los pesos}, symbol: (1±k_v), above: 0, if_given: same}
  theta: {name: {en: Seismic angle of the fill, es: Ángulo sísmico del relleno}, unit: deg, min: 0, if_given: at_least}
  g_rotated: {name: {en: Gravity of the rotated static problem, es: Gravedad del problema estático girado}, symbol: "g_A,B", unit: m/s2, above: 0}
  K: {name: {en: Active coefficient, es: Coeficiente de empuje activo}, min: 0, if_given: at_least}
  E_earth: {name: {en: "Earth thrust, static and dynamic", es: "Empuje de tierras, estático y dinámico"}, symbol: E_e, unit: kN/m, min: 0, if_given: at_least}
  E_total: {name: {en: Thrust of earth and water, es: Empuje de tierras y agua}, symbol: E, unit: kN/m, min: 0, if_given: at_least}
  E_surcharge: {name: {en: Thrust of the surcharge, es: Empuje de la sobrecarga}, symbol: E_q, unit: kN/m, min: 0, if_given: at_least}
  theta_p: {name: {en: Seismic angle of the soil in front, es: Ángulo sísmico del suelo del intradós}, unit: deg, min: 0, if_given: at_least}
  E_passive: {name: {en: Passive resistance when fully mobilised, es: Empuje pasivo totalmente movilizado}, symbol: E_p, unit: kN/m, min: 0, if_given: at_most}
  E_pd: {name: {en: Passive resistance counted against sliding, es: Empuje pasivo que se cuenta frente al deslizamiento}, unit: kN/m, min: 0, if_given: at_most}
  P: {name: {en: Thrust of earth and surcharge, es: Empuje de tierras y sobrecarga}, unit: kN/m, min: 0, if_given: at_least}
  y_P: {name: {en: Height of that thrust, es: Altura de ese empuje}, unit: m, if_given: at_least}
  P_h: {name: {en: Horizontal part of the thrust, es: Componente horizontal del empuje}, unit: kN/m, if_given: at_least}
  P_v: {name: {en: Downward part of the thrust, es: Componente descendente del empuje}, unit: kN/m, if_given: at_most}
  x_P: {name: {en: Distance from the toe to that thrust, es: Distancia de la puntera a ese empuje}, unit: m, if_given: same}
  N_Ed: {name: {en: Vertical force on the base, es: Axil en la base}, unit: kN/m, if_given: same}
  V_Ed: {name: {en: Horizontal force on the base, es: Fuerza horizontal en la base}, unit: kN/m, if_given: at_least}
  M_Ed: {name: {en: Moment about the centre of the base, es: Momento respecto al centro de la base}, unit: kN*m/m, if_given: same}
  F_Rd: {name: {en: Sliding resistance of the base, es: Resistencia al deslizamiento de la base}, unit: kN/m, min: 0, if_given: at_most}
  N_bar: {name: {en: Dimensionless vertical force, es: Axil adimensional}, symbol: N̄, if_given: same}
  V_bar: {name: {en: Dimensionless horizontal force, es: Cortante adimensional}, symbol: V̄, min: 0, if_given: at_least}
  M_bar: {name: {en: Dimensionless moment, es: Momento adimensional}, symbol: M̄, min: 0, if_given: at_least}
  interaction: {name: {en: Sum of the two terms of (F.1), es: Suma de los dos términos de (F.1)}, symbol: i, min: 0, if_given: at_least}
  B_eff: {name: {en: "Effective width, along the force", es: "Anchura eficaz, en la dirección de la fuerza"}, symbol: B′, unit: m, above: 0, if_given: at_most}
  q_Ed: {name: {en: Pressure on the effective area, es: Presión en el área eficaz}, unit: kPa, min: 0, if_given: at_least}
  t_H: {name: {en: Horizontal force over the most that the soil could take, es: Fuerza horizontal entre la máxima que admitiría el suelo}, min: 0, if_given: at_least}
  q_weight: {name: {en: Bearing pressure from the weight of the soil, es: Presión de hundimiento debida al peso del suelo}, symbol: "q_R,w", unit: kPa, min: 0, if_given: at_most}
  q_cohesion: {name: {en: Bearing pressure from cohesion, es: Presión de hundimiento debida a la cohesión}, symbol: "q_R,c", unit: kPa, min: 0, if_given: at_most}
  q_Rd_static: {name: {en: Bearing resistance before the soil's inertia, es: Resistencia al hundimiento sin la inercia del suelo}, symbol: "q_Rd,0", unit: kPa, min: 0, if_given: at_most}
  q_Rd: {name: {en: Bearing resistance in the earthquake, es: Resistencia al hundimiento durante el sismo}, unit: kPa, min: 0, if_given: at_most}
  beta_max: {name: {en: "Steepest surface on which the fill stays in equilibrium", es: "Mayor pendiente con la que el relleno está en equilibrio"}, unit: deg, if_given: at_most}
  W_q: {name: {en: "Surcharge that stands on the heel", es: "Sobrecarga situada sobre el talón"}, unit: kN/m, min: 0, if_given: same}
  E_stem: {name: {en: "Earth thrust on the stem, static and dynamic", es: "Empuje de tierras en el alzado, estático y dinámico"}, unit: kN/m, min: 0, if_given: at_least}
  E_q_stem: {name: {en: "Thrust of the surcharge on the stem", es: "Empuje de la sobrecarga en el alzado"}, symbol: "E_q,stem", unit: kN/m, min: 0, if_given: at_least}
  V_foot: {name: {en: "Shear at the foot of the stem", es: "Cortante en el arranque del alzado"}, unit: kN/m, if_given: at_least}
  M_foot: {name: {en: "Moment at the foot of the stem", es: "Momento en el arranque del alzado"}, unit: kN*m/m, if_given: at_least}
  V_toe: {name: {en: "Shear in the toe, at the stem", es: "Cortante en la puntera, junto al alzado"}, unit: kN/m, if_given: at_least}
  M_toe: {name: {en: "Moment in the toe, with its underside in tension", es: "Momento en la puntera, con tracción en la cara inferior"}, unit: kN*m/m, if_given: at_least}
  V_heel: {name: {en: "Shear in the heel, at the stem", es: "Cortante en el talón, junto al alzado"}, unit: kN/m, if_given: at_least}
  M_heel: {name: {en: "Moment in the heel, with its top in tension", es: "Momento en el talón, con tracción en la cara superior"}, unit: kN*m/m, if_given: at_least}
  in_contact: {name: {en: The resultant lies within the base, es: La resultante cae dentro de la base}, type: boolean, if_given: same}
