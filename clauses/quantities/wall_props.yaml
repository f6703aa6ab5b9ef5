scope: wall_props
section: {kind: rows, within: wall, name: {en: "Floors or props that hold the wall, from the lowest up", es: "Forjados o puntales que sujetan el muro, de abajo arriba"}}
quantities:
  y:
    name: {en: "Height of the prop above the foot of the wall", es: "Altura del apoyo sobre el pie del muro"}
    unit: m
    above: 0
    max: 100
    plausible: [1, 30]
    adverse: neither
  R: {name: {en: "Force in the prop, compression positive", es: "Fuerza en el apoyo, positiva en compresión"}, unit: kN/m, if_given: at_least}
  M_prop: {name: {en: "Moment at the prop, with the back in tension", es: "Momento en el apoyo, con tracción en el trasdós"}, unit: kN*m/m, if_given: at_least}
  V_prop: {name: {en: "Larger shear beside the prop", es: "Mayor cortante junto al apoyo"}, unit: kN/m, min: 0, if_given: at_least}
  y_span: {name: {en: "Height of the peak moment in the span below", es: "Altura del momento máximo en el vano inferior"}, unit: m, min: 0, if_given: same}
  M_span: {name: {en: "Moment in the span below, with the front in tension", es: "Momento en el vano inferior, con tracción en el intradós"}, unit: kN*m/m, if_given: at_least}

  wall.foot:
    name: {en: Restraint at the foot of a propped wall, es: Coacción en el pie de un muro apoyado}
    choices:
      pinned: {en: "pinned: held by a slab, but free to rotate", es: "articulado: sujeto por una losa, pero con giro libre"}
      fixed: {en: "fixed: built into a stiff raft", es: "empotrado: unido a una losa rígida"}
  wall.fixity: {name: {en: "Fixity of the foot: 1 if fixed, 0 if pinned", es: "Empotramiento del pie: 1 si está empotrado, 0 si articulado"}, symbol: "e", min: 0, max: 1, if_given: same}
  wall.K_h: {name: {en: "Static horizontal over effective vertical stress", es: "Cociente entre las tensiones efectivas estáticas horizontal y vertical"}, min: 0, if_given: at_least}
  wall.p_top: {name: {en: "Pressure of earth, surcharge and inertia at the top", es: "Presión de tierras, sobrecarga e inercia en coronación"}, unit: kPa, if_given: at_least}
  wall.p_foot: {name: {en: "That pressure at the foot, as if the fill were dry", es: "Esa presión en el pie, como si el relleno estuviera seco"}, unit: kPa, if_given: at_least}
  wall.w_top: {name: {en: "Pressure that the water adds at the water table", es: "Presión que añade el agua en el nivel freático"}, unit: kPa, if_given: at_least}
  wall.w_foot: {name: {en: "Pressure that the water adds at the foot", es: "Presión que añade el agua en el pie"}, unit: kPa, if_given: at_least}
  wall.force_above: {name: {en: "Force of one pressure above a height", es: "Fuerza de una presión por encima de una altura"}, symbol: "F", unit: kN/m, arguments: {z: m, c: m, p_0: kPa, p_1: kPa}}
  wall.moment_above: {name: {en: "Moment of that force about that height", es: "Momento de esa fuerza respecto a esa altura"}, symbol: "M_F", unit: kN*m/m, arguments: {z: m, c: m, p_0: kPa, p_1: kPa}}
  wall.load_above: {name: {en: "Force of all pressures above a height", es: "Fuerza de todas las presiones por encima de una altura"}, symbol: "ΣF", unit: kN/m, arguments: {z: m}}
  wall.M_at: {name: {en: "Moment at a height, with the back in tension", es: "Momento a una altura, con tracción en el trasdós"}, symbol: "M", unit: kN*m/m, arguments: {z: m}}
  wall.R_foot: {name: {en: "Horizontal reaction at the foot", es: "Reacción horizontal en el pie"}, unit: kN/m, key: true, if_given: at_least}
  wall.M_back: {name: {en: "Largest moment with the back in tension", es: "Mayor momento con tracción en el trasdós"}, unit: kN*m/m, min: 0, if_given: at_least}
  wall.M_front: {name: {en: "Largest moment with the front in tension", es: "Mayor momento con tracción en el intradós"}, unit: kN*m/m, min: 0, if_given: at_least}
