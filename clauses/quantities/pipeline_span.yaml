# The mass of a pipe above ground, and the stresses in its wall on one span.
scope: pipeline
quantities:
  span: {name: {en: Longest span between supports, es: Mayor luz entre apoyos}, symbol: l, unit: m, above: 0, plausible: [1, 60], adverse: high}
  p: {name: {en: Internal pressure in service, es: Presión interior de servicio}, unit: MPa, min: 0, plausible: [0, 25], adverse: high}
  f_y: {name: {en: Yield strength of the pipe, es: Límite elástico de la tubería}, unit: MPa, above: 0, plausible: [170, 700], adverse: low}
  rho_contents: {name: {en: Density of the contents, es: Densidad del contenido}, unit: kg/m3, symbol: ρ_c, min: 0, plausible: [0, 2500], adverse: high}
  rho_wall: {name: {en: Density of the pipe's wall, es: Densidad de la pared de la tubería}, unit: kg/m3, symbol: ρ_w, above: 0, plausible: [900, 9000], adverse: high, input: true, if_given: at_least}
  m_lagging: {name: {en: "Mass per metre of coating, lining and lagging", es: Masa por metro de revestimientos y aislamiento térmico}, unit: kg/m, min: 0, plausible: [0, 3000], adverse: high, input: true, if_given: any}
  sigma_other: {name: {en: "Axial stress from temperature, friction or movement of the supports", es: "Tensión axil por temperatura, rozamiento o movimiento de los apoyos"}, unit: MPa, symbol: σ_o, min: 0, plausible: [0, 400], adverse: high, input: true, if_given: any}
  a_vertical: {name: {en: Vertical acceleration of the span, es: Aceleración vertical del vano}, unit: m/s2, symbol: a_v, min: 0, plausible: [0.05, 100], adverse: high, input: true, if_given: any}
  A_wall: {name: {en: Area of the wall in cross-section, es: Área de la pared en la sección transversal}, unit: cm2, symbol: A_w, above: 0, if_given: same}
  m_section: {name: {en: Mass per metre that the section gives, es: Masa por metro que da la sección}, unit: kg/m, above: 0, if_given: at_least}
  W_el: {name: {en: Elastic section modulus, es: Módulo resistente elástico}, unit: cm3, above: 0, if_given: at_most}
  M_span: {name: {en: Moment at midspan from weight and the earthquake, es: Momento en el centro del vano por el peso y el sismo}, unit: kN*m, min: 0, key: true, if_given: at_least}
  N_axial: {name: {en: Axial force from the earthquake along the pipe, es: Axil por el sismo a lo largo de la tubería}, unit: kN, symbol: N_E, min: 0, if_given: at_least}
  sigma_hoop: {name: {en: Hoop stress from the pressure, es: Tensión circunferencial por la presión}, unit: MPa, symbol: σ_θ, min: 0, if_given: at_least}
  sigma_axial: {name: {en: "Greatest axial stress, apart from the pressure", es: "Máxima tensión axil, aparte de la presión"}, unit: MPa, symbol: σ_x, min: 0, if_given: at_least}
  sigma_Ed: {name: {en: Equivalent stress in the wall, es: Tensión equivalente en la pared}, unit: MPa, min: 0, key: true, if_given: at_least}
  v_least: {name: {en: Ground velocity that the spectrum implies at the least, es: Velocidad del terreno que el espectro implica como mínimo}, unit: m/s, symbol: v_min, above: 0, if_given: at_least}
failure_modes:
  wave_strain: {name: {en: strain of the pipe as the wave passes, es: deformación de la tubería al paso de las ondas}, applies: placement == "buried"}
  ground_movement:
    name: {en: rupture by permanent movement of the ground, es: rotura por movimiento permanente del terreno}
    applies: fault_crossing or ground_failure
  beam_buckling:
    name: {en: buckling of the buried pipe as a beam, es: pandeo de la tubería enterrada como viga}
    applies: placement == "buried" and material == "welded_steel"
  leakage:
    name: {en: leakage through cracks, es: fugas por fisuras}
    applies: placement == "buried" and material in ("reinforced_concrete", "prestressed_concrete")
  joints: {name: {en: opening of the joints, es: apertura de las juntas}, applies: jointed or material == "jointed_steel"}
  wall_strength: {name: {en: strength of the pipe's wall, es: resistencia de la pared de la tubería}, applies: placement == "above_ground"}
  deformation: {name: {en: excessive deformation of the line, es: deformación excesiva de la línea}, applies: placement == "above_ground"}
  support_strength: {name: {en: strength of the supports, es: resistencia de los apoyos}, applies: placement == "above_ground"}
  support_foundations:
    name: {en: connections and foundations of the supports, es: uniones y cimentación de los apoyos}
    applies: placement == "above_ground"
  restraint:
    name: {en: inertia of the pipe in a direction that no listed support holds, es: inercia de la tubería en una dirección que no sujeta ningún apoyo descrito}
    applies: >-
      placement == "above_ground" and method == "lateral_force" and has(pipeline_supports) and
      (all(pipeline_supports.L_x == 0 m, pipeline_supports) or all(pipeline_supports.L_y == 0 m, pipeline_supports))
  support_movement:
    name: {en: relative movement of the supporting structures, es: movimiento relativo de las estructuras de apoyo}
    applies: placement == "above_ground" and supported_on == "several_structures"
  isolators:
    name: {en: strength and travel of the isolators, es: resistencia y recorrido de los aisladores}
    applies: placement == "above_ground" and base_isolated
