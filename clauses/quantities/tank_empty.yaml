scope: tank
quantities:
  T_shell: {name: {en: Period of the empty shell on a fixed base, es: Periodo de la lámina vacía sobre base fija}, unit: s, min: 0, if_given: same}
  s_shell: {name: {en: Thickness for that period, es: Espesor para ese periodo}, unit: mm, above: 0, if_given: same}
  f_shell:
    name: {en: Flexibility of the shell under a force at a height, es: Flexibilidad de la lámina bajo una fuerza a cierta altura}
    unit: m/kN
    arguments: {z: m}
  T_empty: {name: {en: Period when empty, es: Periodo en vacío}, unit: s, min: 0, if_given: at_most}
  a_tower: {name: {en: Acceleration of the top of the empty tower, es: Aceleración de la coronación de la torre vacía}, unit: m/s2, min: 0, if_given: at_least}
  a_vert_empty:
    name: {en: Vertical response acceleration when empty, es: Aceleración vertical de respuesta en vacío}
    symbol: "a_vert,empty"
    unit: m/s2
    min: 0
    if_given: at_least
  a_base: {name: {en: Acceleration of the foundation, es: Aceleración de la cimentación}, unit: m/s2, min: 0, if_given: at_least}
  M_rest: {name: {en: Moment of the mass that the analysis leaves out, es: Momento de la masa que el análisis omite}, unit: kN*m, min: 0, if_given: at_least}
  Q_full: {name: {en: Shear of the full tank on its foundation, es: Cortante del depósito lleno sobre su cimentación}, unit: kN, min: 0, if_given: at_least}
  M_full: {name: {en: Moment of the full tank on its foundation, es: Momento del depósito lleno sobre su cimentación}, unit: kN*m, min: 0, if_given: at_least}
  Q_empty: {name: {en: Shear of the empty tank on its foundation, es: Cortante del depósito vacío sobre su cimentación}, unit: kN, min: 0, if_given: at_least}
  M_empty: {name: {en: Moment of the empty tank on its foundation, es: Momento del depósito vacío sobre su cimentación}, unit: kN*m, min: 0, if_given: at_least}
  V_Rd_empty:
    name: {en: Sliding resistance of that foundation when empty, es: Resistencia al deslizamiento de esa cimentación en vacío}
    symbol: "V_Rd,empty"
    unit: kN
    above: 0
    plausible: [1, 2000000]
    adverse: low
    input: true
    if_given: any
  M_Rd_empty:
    name: {en: Overturning resistance of that foundation when empty, es: Resistencia al vuelco de esa cimentación en vacío}
    symbol: "M_Rd,empty"
    unit: kN*m
    above: 0
    plausible: [1, 50000000]
    adverse: low
    input: true
    if_given: any
  Q_across: {name: {en: Base shear with the action across the width, es: Cortante en la base con la acción según la anchura}, unit: kN, min: 0, if_given: at_least}
  z_across: {name: {en: Wave number times depth across the width, es: Número de onda por altura según la anchura}, symbol: z_B, above: 0, if_given: same}
  depth:
    name: {en: Depth of a buried tank's underside below the ground, es: Profundidad de la cara inferior de un depósito enterrado}
    symbol: D_f
    unit: m
    min: 0
    plausible: [0, 40]
    adverse: high
  h_gw:
    name: {en: Head of groundwater on the underside, es: Altura del agua freática sobre la cara inferior}
    unit: m
    min: 0
    plausible: [0, 40]
    adverse: high
    input: true
    if_given: at_least
  A_under:
    name: {en: "Area of the underside, walls and toe included", es: "Área de la cara inferior, con paredes y vuelos"}
    unit: m2
    above: 0
    plausible: [0.5, 40000]
    adverse: high
  U_head: {name: {en: Uplift from that head, es: Subpresión debida a esa altura}, unit: kN, min: 0, if_given: at_least}
  p_earth: {name: {en: Seismic pressure of the earth on a buried wall, es: Empuje sísmico de las tierras sobre una pared enterrada}, unit: kPa, min: 0, if_given: at_least}
