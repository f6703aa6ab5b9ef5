scope: wall
quantities:
  r: {name: {en: Reduction for permanent displacement, es: Reducción por desplazamiento permanente}, min: 1, max: 2, if_given: at_most}
  d_r: {name: {en: Displacement that goes with r, es: Desplazamiento asociado a r}, unit: mm, min: 0, if_given: at_least}
  k_h: {name: {en: Horizontal seismic coefficient, es: Coeficiente sísmico horizontal}, min: 0, key: true, if_given: at_least}
  k_v: {name: {en: Size of the vertical seismic coefficient, es: Valor absoluto del coeficiente sísmico vertical}, min: 0, below: 1, key: true, if_given: at_least}
  delta_d: {name: {en: Design friction angle between wall and fill, es: Ángulo de rozamiento de cálculo entre muro y relleno}, unit: deg, min: 0, if_given: at_most}
  K_a: {name: {en: "Active coefficient, static and dynamic, for the governing sign", es: "Coeficiente de empuje activo, estático y dinámico, con el signo pésimo"}, min: 0, key: true, if_given: at_least}
  E_ws: {name: {en: Static force of the water in the fill, es: Empuje estático del agua del relleno}, unit: kN/m, min: 0, if_given: at_least}
  E_wd: {name: {en: Dynamic force of the water in the fill, es: Empuje dinámico del agua del relleno}, unit: kN/m, min: 0, if_given: at_least}
  y_ws: {name: {en: Height of the static water force, es: Altura del empuje estático del agua}, unit: m, min: 0, if_given: at_least}
  y_wd: {name: {en: Height of the dynamic water force, es: Altura del empuje dinámico del agua}, unit: m, min: 0, if_given: at_least}
  E_d: {name: {en: "Design thrust of earth and water, without surcharge", es: "Empuje de cálculo de tierras y agua, sin sobrecarga"}, unit: kN/m, min: 0, key: true, if_given: at_least}
  E_q: {name: {en: "Thrust of the surcharge, to add to E_d", es: "Empuje de la sobrecarga, que se suma a E_d"}, unit: kN/m, min: 0, key: true, if_given: at_least}
  E_s: {name: {en: Static earth thrust, es: Empuje estático de tierras}, unit: kN/m, min: 0, key: true, if_given: same}
  Delta_P_d: {name: {en: Dynamic increment of the earth thrust, es: Incremento dinámico del empuje de tierras}, symbol: ΔP_d, unit: kN/m, key: true, if_given: at_least}
  y_s: {name: {en: Height of the static earth thrust, es: Altura del empuje estático de tierras}, unit: m, min: 0, if_given: at_least}
  y_d: {name: {en: Height of the dynamic increment, es: Altura del incremento dinámico}, unit: m, min: 0, if_given: at_least}
  k_h_water: {name: {en: Seismic coefficient of the water in front, es: Coeficiente sísmico del agua del intradós}, symbol: "k_h,w", min: 0, if_given: at_least}
  q_water:
    name: {en: "Hydrodynamic pressure in front, of either sign", es: "Presión hidrodinámica en el intradós, con ambos signos"}
    symbol: q
    unit: kPa
    arguments: {z: m}
  q_water_max: {name: {en: Hydrodynamic pressure in front at the base, es: Presión hidrodinámica en el intradós al nivel de la base}, symbol: q_max, unit: kPa, min: 0, if_given: at_least}
  E_ws_front: {name: {en: Static force of the water in front, es: Empuje estático del agua del intradós}, unit: kN/m, min: 0, if_given: at_most}
  E_wd_front: {name: {en: "Dynamic force of the water in front, of either sign", es: "Empuje dinámico del agua del intradós, con ambos signos"}, unit: kN/m, min: 0, if_given: at_least}
  phi_pd: {name: {en: Design angle of the soil in front, es: Ángulo de rozamiento de cálculo del suelo del intradós}, symbol: "φ′_p,d", unit: deg, above: 0, if_given: at_most}
  gamma_p_star: {name: {en: Effective unit weight of the soil in front, es: Peso específico efectivo del suelo del intradós}, symbol: γ*_p, unit: kN/m3, above: 0, if_given: at_most}
  K_passive:
    name: {en: Passive coefficient of Mononobe-Okabe, es: Coeficiente de empuje pasivo de Mononobe-Okabe}
    symbol: K_p
    arguments: {theta: deg}
  K_p: {name: {en: Passive coefficient for the governing sign, es: Coeficiente de empuje pasivo con el signo pésimo}, min: 0, if_given: at_most}
  E_p: {name: {en: Least passive resistance when fully mobilised, es: Menor empuje pasivo totalmente movilizado}, unit: kN/m, min: 0, key: true, if_given: at_most}
  L_e: {name: {en: Distance to the anchor that the earthquake needs, es: Distancia al anclaje que exige el sismo}, unit: m, above: 0, key: true, if_given: at_least}
  base_submerged: {name: {en: The base is below the water table, es: La base está bajo el nivel freático}, type: boolean, if_given: at_least}
  U: {name: {en: Uplift on the base, es: Subpresión en la base}, unit: kN/m, min: 0, if_given: at_least}
  V_w: {name: {en: Net horizontal force of the water, es: Fuerza horizontal neta del agua}, unit: kN/m, if_given: at_least}
  N_w: {name: {en: "Net vertical force of the water, downwards positive", es: "Fuerza vertical neta del agua, positiva hacia abajo"}, unit: kN/m, if_given: at_most}
  M_w_back: {name: {en: Overturning moment of the water in the fill, es: Momento de vuelco del agua del relleno}, unit: kN*m/m, if_given: at_least}
  M_w_front: {name: {en: Overturning moment of the water in front, es: Momento de vuelco del agua del intradós}, unit: kN*m/m, if_given: at_least}
  M_U: {name: {en: Overturning moment of the uplift, es: Momento de vuelco de la subpresión}, unit: kN*m/m, if_given: at_least}
  M_w: {name: {en: Overturning moment of all the water, es: Momento de vuelco de toda el agua}, unit: kN*m/m, if_given: at_least}
  N_max: {name: {en: Capacity per metre under a centred vertical load, es: Capacidad por metro con carga vertical centrada}, unit: kN/m, above: 0, if_given: at_most}
  F_bar: {name: {en: Dimensionless inertia of the soil, es: Inercia adimensional del suelo}, symbol: F̄, min: 0, if_given: at_least}
  N_bar_lim: {name: {en: Limit of N̄ left by the soil's inertia, es: Límite de N̄ que deja la inercia del suelo}, symbol: N̄_lim, min: 0, if_given: at_most}
  H_back: {name: {en: "Height of the plane that takes the thrust", es: "Altura del plano que recibe el empuje"}, symbol: "H_e", unit: m, above: 0, if_given: at_least}
  in_bending: {name: {en: "The wall resists by bending", es: "El muro resiste por flexión"}, type: boolean, if_given: at_least}
  k_h_overturning: {name: {en: "Horizontal seismic coefficient for overturning", es: "Coeficiente sísmico horizontal para el vuelco"}, symbol: "k_h,o", min: 0, if_given: at_least}
  V_support: {name: {en: "Horizontal force on the supports of the wall", es: "Fuerza horizontal sobre los apoyos del muro"}, symbol: "V_Ed,s", unit: kN/m, if_given: at_least}
  M_thrust: {name: {en: "Moment of the earth thrust about the underside", es: "Momento del empuje de tierras respecto a la cara inferior"}, symbol: "M_e", unit: kN*m/m, if_given: at_least}
  free_share: {name: {en: "Least share of the height that stands free", es: "Fracción mínima de la altura que queda en voladizo"}, symbol: "λ", min: 0, if_given: same}
  V_least: {name: {en: "Least shear that the thrust puts on the wall", es: "Menor cortante que el empuje causa en el muro"}, symbol: "V_min", unit: kN/m, if_given: at_least}
  M_least: {name: {en: "Least moment that the thrust puts on the wall", es: "Menor momento que el empuje causa en el muro"}, symbol: "M_min", unit: kN*m/m, if_given: at_least}
  h_packed: {name: {en: "Height of the weight if packed at 30 kN/m³ over the base", es: "Altura que ocuparía el peso a 30 kN/m³ sobre la base"}, symbol: "h_W", unit: m, min: 0, if_given: same}
  E_ws_held: {name: {en: "Static force of the water that the water in front balances", es: "Empuje estático del agua que equilibra la del intradós"}, symbol: "E_ws,f", unit: kN/m, min: 0, if_given: same}
