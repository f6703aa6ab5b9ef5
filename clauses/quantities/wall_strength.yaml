scope: wall
quantities:
  f_ck:
    name: {en: "Characteristic strength of the concrete", es: "Resistencia característica del hormigón"}
    unit: MPa
    min: 12
    max: 90
    plausible: [16, 60]
    adverse: neither   # stronger concrete needs more steel to be ductile
  f_yk:
    name: {en: "Characteristic yield strength of the bars", es: "Límite elástico característico de las barras"}
    unit: MPa
    above: 0
    max: 700
    plausible: [400, 600]
    adverse: low
  cover:
    name: {en: "Cover to the main bars", es: "Recubrimiento de las barras principales"}
    symbol: "c"
    unit: mm
    above: 0
    plausible: [20, 100]
    adverse: neither
  exposure:
    name: {en: "Exposure class, to check the cover", es: "Clase de exposición, para comprobar el recubrimiento"}
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
  bar_stem:
    name: {en: "Diameter of the bars on the back of the stem", es: "Diámetro de las barras del trasdós del alzado"}
    symbol: "φ_stem"
    unit: mm
    above: 0
    max: 60
    plausible: [8, 40]
    adverse: low
  spacing_stem:
    name: {en: "Spacing of the bars on the back of the stem", es: "Separación de las barras del trasdós del alzado"}
    symbol: "s_stem"
    unit: mm
    above: 0
    plausible: [60, 400]
    adverse: high
  bar_toe:
    name: {en: "Diameter of the bars at the bottom of the toe", es: "Diámetro de las barras inferiores de la puntera"}
    symbol: "φ_toe"
    unit: mm
    above: 0
    max: 60
    plausible: [8, 40]
    adverse: low
  spacing_toe:
    name: {en: "Spacing of the bars at the bottom of the toe", es: "Separación de las barras inferiores de la puntera"}
    symbol: "s_toe"
    unit: mm
    above: 0
    plausible: [60, 400]
    adverse: high
  bar_heel:
    name: {en: "Diameter of the bars at the top of the heel", es: "Diámetro de las barras superiores del talón"}
    symbol: "φ_heel"
    unit: mm
    above: 0
    max: 60
    plausible: [8, 40]
    adverse: low
  spacing_heel:
    name: {en: "Spacing of the bars at the top of the heel", es: "Separación de las barras superiores del talón"}
    symbol: "s_heel"
    unit: mm
    above: 0
    plausible: [60, 400]
    adverse: high
  bar_span:
    name: {en: "Diameter of the bars on the front of a propped wall", es: "Diámetro de las barras del intradós de un muro apoyado"}
    symbol: "φ_span"
    unit: mm
    above: 0
    max: 60
    plausible: [8, 40]
    adverse: low
  spacing_span:
    name: {en: "Spacing of the bars on the front of a propped wall", es: "Separación de las barras del intradós de un muro apoyado"}
    symbol: "s_span"
    unit: mm
    above: 0
    plausible: [60, 400]
    adverse: high
  H_w_stem: {name: {en: "Height of the water in the fill above the slab", es: "Altura del agua del relleno sobre la zapata"}, symbol: "H′_stem", unit: m, min: 0, if_given: at_least}
  h_stem_front: {name: {en: "Height of the water in front above the slab", es: "Altura del agua del intradós sobre la zapata"}, symbol: "h_stem", unit: m, min: 0, if_given: same}
  E_s_stem: {name: {en: "Static earth thrust on the stem", es: "Empuje estático de tierras en el alzado"}, symbol: "E_s,stem", unit: kN/m, min: 0, if_given: same}
  y_s_stem: {name: {en: "Height of that thrust above the slab", es: "Altura de ese empuje sobre la zapata"}, symbol: "y_s,stem", unit: m, min: 0, if_given: at_least}
  E_wd_stem: {name: {en: "Dynamic force of the water in the fill on the stem", es: "Empuje dinámico del agua del relleno en el alzado"}, symbol: "E_wd,stem", unit: kN/m, min: 0, if_given: at_least}
  E_wd_stem_front: {name: {en: "Dynamic force of the water in front of the stem", es: "Empuje dinámico del agua en el intradós del alzado"}, symbol: "E_wd,front", unit: kN/m, min: 0, if_given: at_least}
  V_w_stem: {name: {en: "Shear of the water at the foot of the stem", es: "Cortante del agua en el arranque del alzado"}, symbol: "V_w,stem", unit: kN/m, if_given: at_least}
  M_w_stem: {name: {en: "Moment of the water at the foot of the stem", es: "Momento del agua en el arranque del alzado"}, symbol: "M_w,stem", unit: kN*m/m, if_given: at_least}
  u_toe: {name: {en: "Water pressure under the toe", es: "Presión del agua bajo la puntera"}, unit: kPa, min: 0, if_given: same}
  u_heel: {name: {en: "Water pressure under the heel", es: "Presión del agua bajo el talón"}, unit: kPa, min: 0, if_given: same}
  R_edge: {name: {en: "Soil reaction within a length a of one edge of the base", es: "Reacción del suelo en una longitud a desde un borde de la base"}, symbol: "R", unit: kN/m, arguments: {a: m, N: kN/m, e: m}}
  M_edge: {name: {en: "Moment of that reaction about the end of that length", es: "Momento de esa reacción respecto al final de esa longitud"}, symbol: "M_R", unit: kN*m/m, arguments: {a: m, N: kN/m, e: m}}
  M_Ed_toe: {name: {en: "Design moment in the toe", es: "Momento de cálculo en la puntera"}, symbol: "M_Ed,toe", unit: kN*m/m, min: 0, key: true, if_given: at_least}
  V_Ed_toe: {name: {en: "Design shear in the toe", es: "Cortante de cálculo en la puntera"}, symbol: "V_Ed,toe", unit: kN/m, min: 0, if_given: at_least}
  M_Ed_heel: {name: {en: "Design moment in the heel", es: "Momento de cálculo en el talón"}, symbol: "M_Ed,heel", unit: kN*m/m, min: 0, key: true, if_given: at_least}
  V_Ed_heel: {name: {en: "Design shear in the heel", es: "Cortante de cálculo en el talón"}, symbol: "V_Ed,heel", unit: kN/m, min: 0, if_given: at_least}
  M_Rd_stem: {name: {en: "Bending resistance with the bars on the back", es: "Resistencia a flexión con las barras del trasdós"}, symbol: "M_Rd,stem", unit: kN*m/m, min: 0, if_given: at_most}
  V_Rd_stem: {name: {en: "Shear resistance with the bars on the back", es: "Resistencia a cortante con las barras del trasdós"}, symbol: "V_Rd,stem", unit: kN/m, min: 0, if_given: at_most}
  M_Rd_toe: {name: {en: "Bending resistance of the toe", es: "Resistencia a flexión de la puntera"}, symbol: "M_Rd,toe", unit: kN*m/m, min: 0, if_given: at_most}
  V_Rd_toe: {name: {en: "Shear resistance of the toe", es: "Resistencia a cortante de la puntera"}, symbol: "V_Rd,toe", unit: kN/m, min: 0, if_given: at_most}
  M_Rd_heel: {name: {en: "Bending resistance of the heel", es: "Resistencia a flexión del talón"}, symbol: "M_Rd,heel", unit: kN*m/m, min: 0, if_given: at_most}
  V_Rd_heel: {name: {en: "Shear resistance of the heel", es: "Resistencia a cortante del talón"}, symbol: "V_Rd,heel", unit: kN/m, min: 0, if_given: at_most}
  M_Rd_span: {name: {en: "Bending resistance with the bars on the front", es: "Resistencia a flexión con las barras del intradós"}, symbol: "M_Rd,span", unit: kN*m/m, min: 0, if_given: at_most}
  V_Rd_span: {name: {en: "Shear resistance with the bars on the front", es: "Resistencia a cortante con las barras del intradós"}, symbol: "V_Rd,span", unit: kN/m, min: 0, if_given: at_most}
  M_found: {name: {en: "Largest moment that the pressures give in the stem", es: "Mayor momento que las presiones causan en el alzado"}, symbol: "M_stem", unit: kN*m/m, min: 0, key: true, if_given: at_least}
  V_found: {name: {en: "Largest shear that the pressures give in the stem", es: "Mayor cortante que las presiones causan en el alzado"}, symbol: "V_stem", unit: kN/m, min: 0, key: true, if_given: at_least}
  A_s: {name: {en: "Area of a layer of bars", es: "Área de una capa de barras"}, unit: mm2/m, arguments: {bar: mm, spacing: mm}}
  d: {name: {en: "Effective depth", es: "Canto útil"}, unit: mm, above: 0, arguments: {t: m, bar: mm}}
  M_Rd: {name: {en: "Bending resistance of a metre of wall", es: "Resistencia a flexión de un metro de muro"}, unit: kN*m/m, arguments: {t: m, bar: mm, spacing: mm}}
  V_Rd: {name: {en: "Shear resistance of a metre of wall, without links", es: "Resistencia a cortante de un metro de muro, sin cercos"}, unit: kN/m, arguments: {t: m, bar: mm, spacing: mm}}
  reinforced_stem: {name: {en: "The design gives the bars of the stem", es: "El proyecto da las barras del alzado"}, type: boolean, if_given: at_least}
  reinforced_slab: {name: {en: "The design gives bars for the slab", es: "El proyecto da barras para la zapata"}, type: boolean, if_given: at_least}
