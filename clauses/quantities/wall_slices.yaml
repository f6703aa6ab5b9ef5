scope: wall_slices
section:
  kind: rows
  within: wall
  count: wall.n_slices
  name: {en: "Slices of the circle around the wall, from the front", es: "Rebanadas del círculo en torno al muro, desde el intradós"}
quantities:
  b: {name: {en: Width of the slice, es: Anchura de la rebanada}, unit: m, above: 0}
  x: {name: {en: Middle of the slice, es: Centro de la rebanada}, unit: m}
  y: {name: {en: Level of the middle of the base, es: Cota del centro de la base}, unit: m}
  alpha: {name: {en: "Inclination of the base, positive if it rises towards the fill", es: "Inclinación de la base, positiva si sube hacia el relleno"}, unit: deg}
  W: {name: {en: Weight of the slice and its load, es: Peso de la rebanada y su carga}, unit: kN/m}
  zone: {name: {en: Zone at the base, es: Zona en la base}, symbol: j, type: integer, min: 1}
  u: {name: {en: Pore pressure on the base, es: Presión intersticial en la base}, unit: kPa, min: 0}
  C: {name: {en: Cohesion of the base, es: Cohesión de la base}, unit: kN/m, min: 0}
  mu: {name: {en: Friction coefficient of the base, es: Coeficiente de rozamiento de la base}, min: 0}
