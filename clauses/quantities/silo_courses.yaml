scope: silo_courses
section:
  kind: rows
  within: silo
  name: {en: "Steel courses of the silo's vertical wall, from the bottom up", es: "Virolas de acero de la pared vertical del silo, de abajo arriba"}
quantities:
  h: {name: {en: Height of the course, es: Altura de la virola}, unit: m, above: 0, plausible: [0.3, 30], adverse: neither}
  s: {name: {en: "Thickness, net of corrosion and wear", es: "Espesor, descontados la corrosión y el desgaste"}, unit: mm, above: 0, plausible: [1, 60], adverse: neither}
  p_static: {name: {en: Static pressure at the foot of the course, es: Presión estática en el pie de la virola}, unit: kPa, min: 0, plausible: [0, 1000], adverse: high, input: true, if_given: any}
  n_friction: {name: {en: Friction that the wall carries at the foot of the course, es: Rozamiento acumulado por la pared en el pie de la virola}, unit: kN/m, symbol: n_zf, min: 0, plausible: [0, 10000], adverse: high, input: true, if_given: any}
  z: {name: {en: Height of its foot above that of the vertical wall, es: Altura de su pie sobre el de la pared vertical}, unit: m, min: 0, if_given: same}
  depth: {name: {en: Depth of its foot below the surface, es: Profundidad de su pie bajo la superficie}, symbol: z_s, unit: m, min: 0, if_given: at_least}
  mass: {name: {en: Mass of the course, es: Masa de la virola}, symbol: m_course, unit: t, above: 0, if_given: same}
  m_steel: {name: {en: Mass of wall and roof above its foot, es: Masa de pared y cubierta sobre su pie}, unit: t, above: 0, if_given: same}
  m_moving: {name: {en: Moving mass above its foot, es: Masa móvil sobre su pie}, unit: t, above: 0, if_given: at_least}
  S_moving: {name: {en: Static moment of that mass about its foot, es: Momento estático de esa masa respecto a su pie}, unit: t*m, min: 0, if_given: at_least}
  S_middle: {name: {en: Static moment about its middle of the mass above, es: Momento estático respecto a su centro de la masa superior}, unit: t*m, min: 0, if_given: same}
  U: {name: {en: "Flexibility that the course adds, weighted by the mass", es: "Flexibilidad que añade la virola, ponderada con la masa"}, unit: t*s2, min: 0, if_given: same}
  M_z: {name: {en: Overturning moment at its foot, es: Momento de vuelco en su pie}, unit: kN*m, min: 0, if_given: at_least}
  dp_ref: {name: {en: Greatest reference pressure on the course, es: Máxima presión de referencia en la virola}, unit: kPa, symbol: "Δp_h,so", min: 0, if_given: at_least}
  p_max: {name: {en: Greatest pressure, es: Presión máxima}, unit: kPa, min: 0, if_given: at_least}
  sigma_hoop: {name: {en: Hoop stress, es: Tensión circunferencial}, unit: MPa, symbol: σ_θ, min: 0, key: true, if_given: at_least}
  sigma_G: {name: {en: Vertical stress from friction and weight, es: Tensión vertical por rozamiento y peso}, unit: MPa, min: 0, if_given: at_least}
  sigma_x: {name: {en: Vertical compression, es: Compresión vertical}, unit: MPa, min: 0, key: true, if_given: at_least}
  sigma_x_Rk: {name: {en: Buckling stress without internal pressure, es: Tensión de pandeo sin presión interior}, unit: MPa, symbol: "σ_x,Rk", above: 0, key: true, if_given: at_most}
  r_rel: {name: {en: Radius over 400 times the thickness, es: Radio entre 400 veces el espesor}, symbol: r̄, above: 0, if_given: same}
  sigma_foot_Rk: {name: {en: Stress at which an elephant's foot forms, es: Tensión con la que se forma la pata de elefante}, unit: MPa, symbol: "σ_ef,Rk", min: 0, if_given: at_most}
  C_x: {name: {en: Reduction of buckling strength in a long tube, es: Reducción de la resistencia al pandeo en un tubo largo}, above: 0, if_given: at_most}
