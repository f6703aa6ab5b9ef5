scope: silo
quantities:
  E: {name: {en: Elastic modulus of the steel, es: Módulo de elasticidad del acero}, unit: GPa, above: 0, plausible: [180, 220], adverse: neither, input: true, if_given: any}
  f_y: {name: {en: Yield strength of the steel, es: Límite elástico del acero}, unit: MPa, above: 0, plausible: [170, 700], adverse: low}
  fabrication_class:
    name: {en: Fabrication quality class of EN 1993-1-6, es: Clase de calidad de fabricación de EN 1993-1-6}
    choices:
      A: {en: "A: excellent", es: "A: excelente"}
      B: {en: "B: high", es: "B: alta"}
      C: {en: "C: normal", es: "C: normal"}
  m_roof: {name: {en: Mass of the roof and what stands on it, es: Masa de la cubierta y de lo que soporta}, unit: t, min: 0, plausible: [0, 2000], adverse: neither}
  m_hopper: {name: {en: "Mass of the hopper or raised bottom, with its ring", es: "Masa de la tolva o del fondo elevado, con su anillo"}, unit: t, min: 0, plausible: [0, 2000], adverse: neither, input: true}
  s_skirt: {name: {en: "Thickness of the steel skirt, net of corrosion", es: "Espesor del faldón de acero, descontada la corrosión"}, unit: mm, above: 0, plausible: [2, 60], adverse: neither}
  V_anchor_Rd: {name: {en: Shear resistance of an anchor, es: Resistencia a cortante de un anclaje}, unit: kN, symbol: "V_a,Rd", above: 0, plausible: [3, 5000], adverse: low}
  V_Rd_empty: {name: {en: Sliding resistance of that foundation with the silo empty, es: Resistencia al deslizamiento de esa cimentación con el silo vacío}, unit: kN, symbol: "V_Rd,0", above: 0, plausible: [1, 2000000], adverse: low}
  M_Rd_empty: {name: {en: Overturning resistance of that foundation with the silo empty, es: Resistencia al vuelco de esa cimentación con el silo vacío}, unit: kN*m, symbol: "M_Rd,0", above: 0, plausible: [1, 50000000], adverse: low}
  V_anchor: {name: {en: Shear in the most loaded anchor, es: Cortante en el anclaje más cargado}, unit: kN, symbol: "V_a,Ed", min: 0, if_given: at_least}
  r_shell: {name: {en: Radius of the shell, es: Radio de la lámina}, unit: m, symbol: r, above: 0, if_given: same}
  Q_fab: {name: {en: Fabrication quality parameter, es: Parámetro de calidad de fabricación}, above: 0, if_given: at_most}
  alpha_tau: {name: {en: Imperfection factor in shear, es: Coeficiente de imperfección a cortante}, symbol: α_τ, above: 0, if_given: at_most}
  k_shell: {name: {en: Overstrength that the courses take, es: Sobrerresistencia que reciben las virolas}, symbol: Ω_s, min: 1, if_given: at_least}
  z_barrel: {name: {en: Height of the foot of the vertical wall above the foundation, es: Altura del pie de la pared vertical sobre la cimentación}, unit: m, min: 0, if_given: same}
  m_skirt: {name: {en: Mass of the skirt, es: Masa del faldón}, unit: t, min: 0, if_given: same}
  h_shell: {name: {en: Height of all the courses, es: Altura de todas las virolas}, unit: m, above: 0, if_given: same}
  S_base: {name: {en: Static moment of the moving mass about the foundation, es: Momento estático de la masa móvil respecto a la cimentación}, unit: t*m, symbol: S_0, above: 0, if_given: same}
  U_skirt: {name: {en: "Flexibility that the skirt adds, weighted by the mass", es: "Flexibilidad que añade el faldón, ponderada con la masa"}, unit: t*s2, min: 0, if_given: same}
  T_shell: {name: {en: Lower bound on the period of the full shell on a rigid base, es: Cota inferior del periodo de la lámina llena sobre base rígida}, unit: s, above: 0, if_given: same}
  T_thin: {name: {en: "Period with a thin, cracked concrete wall", es: Periodo con una pared de hormigón delgada y fisurada}, symbol: T_cr, unit: s, above: 0, if_given: at_most}
  sigma_G_skirt: {name: {en: Vertical stress in the skirt from weight, es: Tensión vertical del faldón por el peso}, unit: MPa, symbol: "σ_G,sk", min: 0, if_given: at_least}
  sigma_skirt: {name: {en: Vertical compression in the skirt, es: Compresión vertical del faldón}, unit: MPa, symbol: "σ_x,sk", min: 0, key: true, if_given: at_least}
  sigma_skirt_Rk: {name: {en: Buckling stress of the skirt in compression, es: Tensión de pandeo del faldón a compresión}, unit: MPa, symbol: "σ_x,Rk,sk", above: 0, if_given: at_most}
  tau_skirt: {name: {en: Shear stress in the skirt, es: Tensión tangencial del faldón}, unit: MPa, symbol: τ_sk, min: 0, if_given: at_least}
  tau_skirt_Rk: {name: {en: Buckling stress of the skirt in shear, es: Tensión de pandeo del faldón a cortante}, unit: MPa, symbol: "τ_Rk,sk", above: 0, if_given: at_most}
failure_modes:
  sliding: {name: {en: sliding of the silo, es: deslizamiento del silo}}
  overturning: {name: {en: overturning of the silo, es: vuelco del silo}}
  stability_when_empty:
    name: {en: loss of the foundation's resistance when the silo is empty, es: pérdida de resistencia de la cimentación con el silo vacío}
    applies: anchored and not on_raft
  bearing:
    name: {en: bearing capacity, es: hundimiento}
    applies: not has(footing)  # a footing declares its own
  other_direction:
    name: {en: the earthquake across the direction analysed, es: el sismo perpendicular a la dirección analizada}
    applies: not axisymmetric
  wall_strength: {name: {en: strength of the silo's wall, es: resistencia de la pared del silo}}
  buckling: {name: {en: buckling of the wall in compression, es: pandeo de la pared por compresión}, applies: material == "steel"}
  shear_buckling: {name: {en: buckling of the wall in shear, es: pandeo de la pared por cortante}, applies: material == "steel"}
  hopper:
    name: {en: strength of the hopper or raised bottom and its ring, es: resistencia de la tolva o del fondo elevado y de su anillo}
    applies: not on_floor
  roof: {name: {en: strength of the roof, es: resistencia de la cubierta}, applies: not (given(m_roof) and m_roof == 0 t)}
  support_strength:
    name: {en: strength of the skirt or other support, es: resistencia del faldón u otro soporte}
    applies: not on_floor
  anchors: {name: {en: anchorage in tension, es: anclaje a tracción}, applies: anchored}
  anchor_shear: {name: {en: anchorage in shear, es: anclaje a cortante}, applies: anchored}
  isolators: {name: {en: strength and travel of the isolators, es: resistencia y recorrido de los aisladores}, applies: base_isolated}
