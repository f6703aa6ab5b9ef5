scope: wall
quantities:
  firm_depth:
    name: {en: Depth of firm ground below the underside, es: Profundidad del terreno firme bajo la cara inferior}
    symbol: D_f
    unit: m
    above: 0
    max: 500
    plausible: [0.5, 60]
    adverse: high
  L_fill:
    name: {en: Distance behind the base at which the fill levels off, es: Distancia tras la base a la que el relleno se hace horizontal}
    unit: m
    min: 0
    plausible: [0, 200]
    adverse: high
    input: true
    if_given: any
  searched: {name: {en: Slip circles are searched around the wall, es: Se buscan círculos de deslizamiento en torno al muro}, type: boolean, if_given: at_least}
  reach: {name: {en: Ground that is searched on each side, es: Terreno que se explora a cada lado}, symbol: L_x, unit: m, above: 0, if_given: same}
  x_block: {name: {en: Front of the block that stands for the wall, es: Frente del bloque que representa al muro}, symbol: x_f, unit: m, min: 0, if_given: same}
  y_front: {name: {en: Level of the ground in front, es: Cota del terreno del intradós}, symbol: y_f, unit: m, min: 0, if_given: same}
  y_fill: {name: {en: Level at which the fill ends, es: Cota a la que termina el relleno}, unit: m, if_given: same}
  ground: {name: {en: Surface of the ground and the wall, es: Superficie del terreno y del muro}, symbol: y_g, type: polyline, unit: m}
  y_water: {name: {en: Water level behind the wall, es: Cota del agua tras el muro}, symbol: y_w, unit: m, if_given: same}
  water_line: {name: {en: Water line, es: Línea del agua}, symbol: "y_w,x", type: polyline, unit: m}
  gamma_water: {name: {en: Unit weight of water, es: Peso específico del agua}, symbol: γ_w, unit: kN/m3, above: 0, if_given: same}
  load_line: {name: {en: Surcharge as a head of water, es: Sobrecarga como altura de agua}, symbol: h_q, type: polyline, unit: m}
  k_h_overall: {name: {en: Horizontal seismic coefficient for overall stability, es: Coeficiente sísmico horizontal para la estabilidad global}, symbol: "k_h,g", above: 0, if_given: at_least}
  k_v_ratio: {name: {en: Vertical over horizontal force on the sliding mass, es: Cociente entre las fuerzas vertical y horizontal de la masa deslizante}, symbol: (F_V/F_H), min: 0, max: 1, if_given: at_least}
  k_crit: {name: {en: F_H/W at which the ground around the wall slides, es: F_H/W con el que desliza el terreno en torno al muro}, min: 0, key: true, if_given: at_most}
  slip_surface: {name: {en: Critical circle, es: Círculo crítico}, symbol: arc_crit, type: polyline, unit: m}
  x_circle: {name: {en: Distance from the toe to the centre of the circle, es: Distancia de la puntera al centro del círculo}, symbol: x_c, unit: m, if_given: same}
  y_circle: {name: {en: Height of the centre of the circle, es: Altura del centro del círculo}, symbol: y_c, unit: m, if_given: same}
  R_circle: {name: {en: Radius of the critical circle, es: Radio del círculo crítico}, symbol: R_c, unit: m, above: 0, key: true, if_given: same}
  n_slices: {name: {en: Number of slices, es: Número de rebanadas}, symbol: n, type: integer, min: 1, if_given: same}
  W_slide: {name: {en: Weight of the mass that slides with the wall, es: Peso de la masa que desliza con el muro}, symbol: W_g, unit: kN/m, above: 0, key: true, if_given: same}
  wall_signs.r_slip: {name: {en: "F_V over F_H of the sliding mass, positive downwards", es: "F_V entre F_H de la masa deslizante, positiva hacia abajo"}, symbol: r_v}
  wall_signs.arc: {name: {en: Circle that slides first, es: Círculo que desliza primero}, type: polyline, unit: m}
  wall_signs.k_slip: {name: {en: F_H/W at which that circle slides, es: F_H/W con el que desliza ese círculo}, symbol: k_y, if_given: at_most}
