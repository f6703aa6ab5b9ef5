# x runs from the toe towards the fill, and y from the underside.
scope: wall
quantities:
  t_top:
    name: {en: "Thickness at the top", es: "Espesor en coronación"}
    unit: m
    above: 0
    max: 50
    plausible: [0.12, 15]
    adverse: neither
  t_foot:
    name: {en: "Thickness at the foot of the stem, or of a propped wall", es: "Espesor en el arranque del alzado, o de un muro apoyado"}
    unit: m
    above: 0
    max: 50
    plausible: [0.15, 25]
    adverse: neither
  t_base:
    name: {en: "Thickness of the base slab, or height of the vertical toe of a gravity wall", es: "Canto de la zapata, o altura del pie vertical de un muro de gravedad"}
    unit: m
    min: 0
    max: 50
    plausible: [0, 5]
    adverse: neither
    input: true
    if_given: any
  L_toe:
    name: {en: "Length of the toe, in front of the stem", es: "Vuelo de la puntera, por delante del alzado"}
    unit: m
    min: 0
    max: 50
    plausible: [0, 10]
    adverse: neither
    input: true
    if_given: any
  L_heel:
    name: {en: "Length of the heel, behind the stem", es: "Vuelo del talón, por detrás del alzado"}
    unit: m
    min: 0
    max: 50
    plausible: [0, 20]
    adverse: neither
  gamma_c:
    name: {en: "Unit weight of the wall", es: "Peso específico del muro"}
    unit: kN/m3
    above: 0
    max: 50
    plausible: [15, 26]
    adverse: neither
  H_stem: {name: {en: "Height of the stem above the slab", es: "Altura del alzado sobre la zapata"}, unit: m, above: 0, if_given: at_least}
  W_stem: {name: {en: "Weight of the stem", es: "Peso del alzado"}, unit: kN/m, above: 0, if_given: same}
  x_stem: {name: {en: "Distance from the toe to the centre of the stem", es: "Distancia de la puntera al centro del alzado"}, unit: m, if_given: same}
  y_stem: {name: {en: "Height of the centre of the stem above the slab", es: "Altura del centro del alzado sobre la zapata"}, unit: m, above: 0, if_given: same}
  W_slab: {name: {en: "Weight of the base slab", es: "Peso de la zapata"}, unit: kN/m, min: 0, if_given: same}
  W_concrete: {name: {en: "Weight of the wall itself", es: "Peso del propio muro"}, unit: kN/m, above: 0, if_given: same}
  W_fill: {name: {en: "Weight of the fill that moves with the wall", es: "Peso del relleno que se mueve con el muro"}, unit: kN/m, min: 0, if_given: same}
  M_fill: {name: {en: "Moment of that fill about the back of the stem", es: "Momento de ese relleno respecto al trasdós del alzado"}, unit: kN*m/m, min: 0, if_given: same}
  S_x: {name: {en: "Moment of the weight about the toe", es: "Momento del peso respecto a la puntera"}, symbol: "ΣWx", unit: kN*m/m, if_given: same}
  S_y: {name: {en: "Weights times their heights", es: "Pesos por sus alturas"}, symbol: "ΣWy", unit: kN*m/m, if_given: same}
  b_back: {name: {en: "Horizontal reach of the back", es: "Proyección horizontal del trasdós"}, unit: m, if_given: same}
  b_front: {name: {en: "Horizontal reach of the front", es: "Proyección horizontal del intradós"}, unit: m, if_given: same}
  fill_on_back: {name: {en: The fill on the sloping back counts as part of the wall, es: El relleno sobre el trasdós inclinado cuenta como parte del muro}, type: boolean, if_given: same}
