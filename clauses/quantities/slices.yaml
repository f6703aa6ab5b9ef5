scope: slices
section:
  kind: rows
  within: slope
  count: slope.n_slices
  name: {en: "Slices of the critical circle, from left to right", es: "Rebanadas del círculo crítico, de izquierda a derecha"}
quantities:
  x_1: {name: {en: Left side of the slice, es: Borde izquierdo de la rebanada}, unit: m}
  x_2: {name: {en: Right side of the slice, es: Borde derecho de la rebanada}, unit: m}
  y_1: {name: {en: Level of the base on the left, es: Cota de la base a la izquierda}, unit: m}
  y_2: {name: {en: Level of the base on the right, es: Cota de la base a la derecha}, unit: m}
  b: {name: {en: Width of the slice, es: Anchura de la rebanada}, unit: m, above: 0}
  x: {name: {en: Middle of the slice, es: Centro de la rebanada}, unit: m}
  y: {name: {en: Level of the middle of the base, es: Cota del centro de la base}, unit: m}
  h: {name: {en: Height of the slice, es: Altura de la rebanada}, unit: m}
  alpha: {name: {en: "Inclination of the base, positive downhill", es: "Inclinación de la base, positiva cuesta abajo"}, unit: deg}
  l: {name: {en: Length of the base, es: Longitud de la base}, unit: m, above: 0}
  stratum: {name: {en: Stratum at the base, es: Estrato en la base}, symbol: j, type: integer, min: 1}
  c_d: {name: {en: Design cohesion on the base, es: Cohesión de cálculo en la base}, unit: kPa, min: 0}
  phi_d: {name: {en: Design friction on the base, es: Rozamiento de cálculo en la base}, symbol: φ′_d, unit: deg, min: 0}
  u: {name: {en: Pore pressure on the base, es: Presión intersticial en la base}, unit: kPa, min: 0}
  W: {name: {en: Weight of the soil, es: Peso del suelo}, unit: kN/m}
  h_G: {name: {en: Height of its centre of gravity, es: Altura de su centro de gravedad}, unit: m}
  P: {name: {en: Load on the slice, es: Carga sobre la rebanada}, unit: kN/m, min: 0}
  d_1: {name: {en: Depth of free water on the left, es: Calado del agua libre a la izquierda}, unit: m, min: 0}
  d_2: {name: {en: Depth of free water on the right, es: Calado del agua libre a la derecha}, unit: m, min: 0}
  U_v: {name: {en: Weight of the free water, es: Peso del agua libre}, unit: kN/m, min: 0}
  U_h: {name: {en: "Thrust of the free water, positive downhill", es: "Empuje del agua libre, positivo cuesta abajo"}, unit: kN/m}
  M_U: {name: {en: Moment of that thrust about the base, es: Momento de ese empuje respecto a la base}, unit: kN*m/m}
  V: {name: {en: Vertical force, es: Fuerza vertical}, unit: kN/m}
  H: {name: {en: Horizontal force, es: Fuerza horizontal}, unit: kN/m}
  M: {name: {en: Moment of the horizontal force about the base, es: Momento de la fuerza horizontal respecto a la base}, unit: kN*m/m}
  T: {name: {en: Driving force along the base, es: Fuerza desestabilizadora según la base}, unit: kN/m}
  S_0: {name: {en: Strength of the base if the slice stood alone, es: Resistencia de la base si la rebanada estuviera aislada}, unit: kN/m}
  Q: {name: {en: Resultant of the forces between slices, es: Resultante de las fuerzas entre rebanadas}, unit: kN/m}
  S: {name: {en: Shear force on the base, es: Fuerza tangencial en la base}, unit: kN/m}
  r: {name: {en: Distance from the centre to the base, es: Distancia del centro a la base}, unit: m, min: 0}
