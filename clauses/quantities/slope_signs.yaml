scope: slope_signs
section:
  kind: envelope
  within: slope
  name: {en: Senses of the vertical force on the slope, es: Sentidos de la fuerza vertical en el talud}
  situations:
    - {en: F_V downwards, es: F_V hacia abajo}
    - {en: F_V upwards, es: F_V hacia arriba}
quantities:
  k_same_arc: {name: {en: "F_H/W at which the same circle slides, with water up to the ground", es: "F_H/W con el que desliza el mismo círculo, con agua hasta la superficie"}, symbol: k_w0, if_given: at_most}
  k_flooded: {name: {en: "F_H/W at which a circle slides, with water up to the ground", es: "F_H/W con el que desliza un círculo, con agua hasta la superficie"}, symbol: k_w, if_given: at_most}
  r: {name: {en: "F_V over F_H, positive downwards", es: "F_V entre F_H, positiva hacia abajo"}, symbol: r_v}
  arc: {name: {en: Circle that slides first, es: Círculo que desliza primero}, type: polyline, unit: m}
  k: {name: {en: F_H/W at which it slides, es: F_H/W con el que desliza}, symbol: k_y, if_given: at_most}
