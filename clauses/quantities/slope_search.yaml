scope: slope
quantities:
  water:
    name: {en: "Water line, across the whole width of the ground", es: "Línea del agua, en toda la anchura del terreno"}
    symbol: y_w
    type: polyline
    unit: m
    input: true
    if_given: any
  water_decides: {name: {en: Water in the slope could change the verdict, es: El agua en el talud podría cambiar el veredicto}, type: boolean, if_given: at_least}
  surface_held:
    name: {en: Circle that must lie within the search, es: Círculo que debe quedar dentro de la búsqueda}
    symbol: y_lim
    type: polyline
    unit: m
  y_floor:
    name: {en: Lowest level that a circle may reach, es: Cota más baja que puede alcanzar un círculo}
    unit: m
    plausible: [-1000, 6000]
    adverse: neither
    input: true
    if_given: any
  firm_floor:
    name: {en: The ground at that level is too strong to slide, es: El terreno a esa cota es demasiado resistente para deslizar}
    type: boolean
    input: true
    if_given: any
  least_depth:
    name: {en: Least depth of a slide that counts, es: Profundidad mínima de un deslizamiento que cuenta}
    symbol: d_min
    unit: m
    min: 0
    plausible: [0, 3]
    adverse: low
    input: true
    if_given: any
  k_v_ratio:
    name: {en: Vertical over horizontal inertia force, es: Cociente entre las fuerzas de inercia vertical y horizontal}
    symbol: (F_V/F_H)
    min: 0
    max: 1
    plausible: [0, 0.7]
    adverse: high
    if_given: at_least
  ground: {name: {en: Surface of the ground, es: Superficie del terreno}, symbol: y_g, type: polyline, unit: m}
  face: {name: {en: Foot and crest of the main face, es: Pie y coronación de la cara principal}, symbol: y_face, type: polyline, unit: m}
  H_face: {name: {en: Height of the main face, es: Altura de la cara principal}, unit: m, above: 0, if_given: same}
  i_face: {name: {en: Mean angle of the main face, es: Inclinación media de la cara principal}, unit: deg, min: 0, max: 90, if_given: same}
  loads: {name: {en: Loads as a head of water, es: Cargas como altura de agua}, symbol: h_q, type: polyline, unit: m}
  gamma_w: {name: {en: Unit weight of water, es: Peso específico del agua}, unit: kN/m3, min: 9.5, max: 13, if_given: any}
  free_water: {name: {en: Water stands on the ground, es: Hay agua libre sobre el terreno}, type: boolean, if_given: same}
  surface_static: {name: {en: Least safe circle with no earthquake, es: Círculo pésimo sin sismo}, symbol: arc_0, type: polyline, unit: m}
  FS_static:
    name: {en: "Factor of safety with no earthquake, on design strengths", es: "Coeficiente de seguridad sin sismo, con resistencias de cálculo"}
    above: 0
    key: true
    if_given: at_most
  stands: {name: {en: The slope stands with no earthquake, es: El talud se sostiene sin sismo}, type: boolean, if_given: at_most}
  k_search: {name: {en: F_H/W at which the first circle slides, es: F_H/W con el que desliza el primer círculo}, symbol: "k_y,min", min: 0, if_given: at_most}
  r_crit: {name: {en: "F_V over F_H in its worse sense, positive downwards", es: "F_V entre F_H en su peor sentido, positiva hacia abajo"}, symbol: "r_v,crit", if_given: same}
  surface: {name: {en: Critical circle, es: Círculo crítico}, symbol: arc_crit, type: polyline, unit: m}
  x_c: {name: {en: Abscissa of the centre of the critical circle, es: Abscisa del centro del círculo crítico}, unit: m, if_given: same}
  y_c: {name: {en: Level of the centre of the critical circle, es: Cota del centro del círculo crítico}, unit: m, if_given: same}
  R: {name: {en: Radius of the critical circle, es: Radio del círculo crítico}, unit: m, above: 0, key: true, if_given: same}
  n_slices: {name: {en: Number of slices, es: Número de rebanadas}, symbol: n, type: integer, min: 1, if_given: same}
  sense: {name: {en: "Sense of the slide: 1 towards +x", es: "Sentido del deslizamiento: 1 hacia +x"}, symbol: s, type: integer, if_given: same}
  theta: {name: {en: Inclination of the forces between slices, es: Inclinación de las fuerzas entre rebanadas}, unit: deg, if_given: same}
  F: {name: {en: Factor on the strength at which the slices balance, es: Coeficiente de la resistencia con el que se equilibran las rebanadas}, above: 0, if_given: same}
  Q_push: {name: {en: Sum of what the driving slices push, es: Suma de lo que empujan las rebanadas activas}, unit: kN/m, if_given: at_least}
  Q_hold: {name: {en: Sum of what the other slices hold, es: Suma de lo que retienen las demás rebanadas}, unit: kN/m, if_given: at_most}
  M_driving: {name: {en: Driving moment about the centre, es: Momento desestabilizador respecto al centro}, unit: kN*m/m, key: true, if_given: at_least}
  M_resisting: {name: {en: Resisting moment about the centre, es: Momento resistente respecto al centro}, unit: kN*m/m, key: true, if_given: at_most}
  d_newmark: {name: {en: Typical displacement of a sliding block, es: Desplazamiento típico de un bloque deslizante}, symbol: d_typ, unit: mm, min: 0, if_given: at_least}
