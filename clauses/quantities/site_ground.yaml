scope: site
failure_modes:
  liquefaction: {name: {en: liquefaction, es: licuefacción}, applies: loose_saturated_sand}
  unlogged_liquefaction:
    name: {en: liquefaction beyond the tested ground, es: licuefacción fuera del terreno ensayado}
    applies: (has(layers) or has(cpt)) and (has_saturated_sand or cone_finds_sand)
  gravel_liquefaction:
    name: {en: liquefaction of gravel, es: licuefacción de la grava}
    applies: has(layers) and any(given(layers.soil) and layers.soil == "gravel" and layers.saturated, layers)
  lateral_spreading:
    name: {en: liquefaction of sloping ground, es: licuefacción del terreno en pendiente}
    applies: (has(slope) or known(near_slope) and near_slope) and liquefaction_assessed
  softening: {name: {en: softening of clay-like soil, es: degradación del suelo de comportamiento arcilloso}, applies: has(cpt) and t_borderline > 0 m and t_borderline >= least_thickness}
  settlement: {name: {en: settlement of saturated sand, es: asiento de la arena saturada}, applies: has(cpt) and settlement > 0 mm}
  densification: {name: {en: settlement by densification, es: asiento por densificación}, applies: known(settlement_prone) and settlement_prone}
  fault_rupture: {name: {en: rupture of the nearby fault, es: rotura de la falla próxima}, applies: known(near_active_fault) and near_active_fault}
  landslide: {name: {en: stability of the nearby slope, es: estabilidad del talud próximo}, applies: known(near_slope) and near_slope and not has(slope)}
quantities:
  loose_saturated_sand:
    name:
      en: There are extensive layers or thick lenses of loose sand below a shallow water table
      es: Hay capas extensas o lentejones potentes de arena suelta bajo un nivel freático somero
    type: boolean
  near_active_fault:
    name: {en: Close to a fault that is or may be active, es: Próximo a una falla activa o potencialmente activa}
    type: boolean
  fault_officially_active:
    name: {en: Official documents class the fault as active, es: La falla figura como activa en documentos oficiales}
    type: boolean
    input: true
    if_given: any
  near_slope: {name: {en: On or near a slope, es: Sobre un talud o cerca de él}, type: boolean}
  known_stable:
    name: {en: Comparable experience shows the ground to be stable, es: Consta por experiencia comparable que el terreno es estable}
    type: boolean
  settlement_prone:
    name:
      en: There is shallow, loose, unsaturated granular soil, or very soft clay
      es: Hay suelo granular suelto, somero y no saturado, o arcilla muy blanda
    type: boolean
  high_seismicity: {name: {en: In a region of high seismicity, es: En una región de sismicidad alta}, type: boolean}
  M_s:
    name: {en: Surface-wave magnitude, es: Magnitud de ondas superficiales}
    symbol: M_S
    min: 3
    max: 10
    input: true
    plausible: [4.5, 8.5]
    adverse: high
    if_given: at_least
  z_w:
    name: {en: Depth of the water table over the structure's life, es: Profundidad del nivel freático durante la vida de la estructura}
    unit: m
    min: 0
    max: 1000
    plausible: [0, 100]
    adverse: low
  tested_at_design_water_table:
    name:
      en: The water table stood at its design level during the SPTs; if not, give site.water_table_rise
      es: El nivel freático estaba en su cota de cálculo durante los SPT; si no, dé site.water_table_rise
    type: boolean
  water_table_rise:
    name: {en: Rise of the water table from the day of the tests to z_w, es: Ascenso del nivel freático desde el día de los ensayos hasta z_w}
    symbol: Δz_w
    unit: m
    min: -100
    max: 100
    plausible: [-10, 10]
    input: true
    adverse: high
    if_given: any
  liquefaction_test:
    name: {en: Field test for liquefaction, es: Ensayo de campo para la licuefacción}
    choices:
      spt: {en: "SPT: standard penetration test", es: "SPT: ensayo de penetración estándar"}
      cpt: {en: "CPT: cone readings, or a ratio from a chart for each layer", es: "CPT: lecturas del cono, o una razón de un gráfico para cada capa"}
      shear_wave: {en: "shear-wave velocity: a ratio from a chart for each layer", es: "velocidad de las ondas de corte: una razón de un gráfico para cada capa"}
    input: true
    if_given: any
  spt_energy_ratio:
    name: {en: Energy ratio of the SPT equipment, es: Cociente de energía del equipo SPT}
    symbol: ER
    unit: "%"
    min: 10
    max: 100
    plausible: [30, 100]
    adverse: low
  alpha: {name: {en: Design ground acceleration over g, es: Aceleración de cálculo del terreno dividida por g}, above: 0, if_given: at_least}
  alpha_S: {name: {en: Acceleration at the surface over g, es: Aceleración en superficie dividida por g}, symbol: (α·S), above: 0, if_given: at_least}
  loose_sand_reported: {name: {en: The design reports loose saturated sand, es: El proyecto declara arena suelta saturada}, type: boolean, if_given: at_least}
  liquefaction_studied: {name: {en: Liquefaction is to be studied, es: Procede estudiar la licuefacción}, type: boolean, if_given: at_least}
  has_saturated_sand: {name: {en: The log holds saturated sand, es: El sondeo contiene arena saturada}, type: boolean, if_given: at_least}
  layers_assessed: {name: {en: Some layer is assessed by its stresses, es: Alguna capa se evalúa por sus tensiones}, type: boolean, if_given: at_least}
  liquefaction_assessed: {name: {en: Some sand is assessed by its stresses, es: Alguna arena se evalúa por sus tensiones}, type: boolean, if_given: at_least}
  CM: {name: {en: Magnitude factor, es: Factor de magnitud}, above: 0, if_given: at_most}
  lambda_L:
    name: {en: Allowed fraction of the critical shear stress, es: Fracción admisible de la tensión tangencial crítica}
    symbol: λ
    above: 0
    max: 1
    if_given: at_most
  FS_L:
    name: {en: Least safety factor against liquefaction at the tests, es: Menor coeficiente de seguridad frente a licuefacción en los ensayos}
    above: 0
    key: true
    if_given: at_most
  FS_L_min:
    name: {en: "Least safety factor against liquefaction at any depth (thin seams of a sounding aside)", es: "Menor coeficiente de seguridad frente a licuefacción a cualquier profundidad (salvo lentejones delgados del cono)"}
    symbol: FS_L,min
    above: 0
    key: true
    if_given: at_most
  liquefiable: {name: {en: Some layer is susceptible to liquefaction, es: Alguna capa es susceptible de licuar}, type: boolean, if_given: at_least}
