scope: layers
section: {kind: rows, name: {en: "Ground layers, from the surface down", es: "Capas del terreno, de arriba abajo"}}
quantities:
  h: {name: {en: Thickness of the layer, es: Espesor de la capa}, unit: m, above: 0, max: 1000, plausible: [0.02, 200], adverse: neither}
  v_s:
    name: {en: Shear-wave velocity at small strain, es: Velocidad de las ondas de corte con deformaciones pequeñas}
    unit: m/s
    above: 0
    max: 5000
    plausible: [50, 3000]
    adverse: neither
  soil:
    name: {en: Kind of soil, es: Clase de suelo}
    choices:
      sand: {en: "sand: with or without fines", es: "arena: con o sin finos"}
      silt: {en: "silt: without cohesion, assessed as sand", es: "limo: sin cohesión, se evalúa como arena"}
      gravel: {en: "gravel: any soil with much of it", es: "grava: todo suelo que tenga mucha"}
      clay: {en: "clay: or cohesive silt", es: "arcilla: o limo cohesivo"}
      rock: {en: rock, es: roca}
      other: {en: "other: any that cannot liquefy", es: "otro: cualquiera que no pueda licuar"}
  gamma:
    name: {en: "Bulk unit weight, saturated below the water table", es: "Peso específico aparente, saturado bajo el nivel freático"}
    unit: kN/m3
    min: 1
    max: 40
    plausible: [11, 27]
    adverse: neither
  z: {name: {en: Depth of the test, es: Profundidad del ensayo}, unit: m, above: 0, max: 1000, plausible: [0.3, 100], adverse: neither}
  N_SPT: {name: {en: Measured SPT blow count, es: Golpeo SPT medido}, min: 0, max: 500, plausible: [0, 100], adverse: low}
  fines: {name: {en: Fines content, es: Contenido de finos}, symbol: FC, unit: "%", min: 0, max: 100, plausible: [0, 100], adverse: low}
  clay: {name: {en: Clay content, es: Contenido de arcilla}, unit: "%", min: 0, max: 100, input: true, plausible: [0, 100], adverse: low, if_given: any}
  silt: {name: {en: Silt content, es: Contenido de limo}, unit: "%", min: 0, max: 100, input: true, plausible: [0, 100], adverse: low, if_given: any}
  PI: {name: {en: "Plasticity index, without the % sign", es: "Índice de plasticidad, sin el signo %"}, min: 0, max: 1000, plausible: [0, 150], input: true, adverse: low, if_given: any}
  z_top: {name: {en: Depth of the top of the layer, es: Profundidad del techo de la capa}, unit: m, min: 0, input: true, plausible: [0, 200], adverse: neither, if_given: any}
  saturated:
    name: {en: Below the water table, es: Bajo el nivel freático}
    type: boolean
    input: true
    if_given: any
  sigma_v0:
    name: {en: Total vertical stress, es: Tensión vertical total}
    unit: kPa
    above: 0
    plausible: [3, 2500]
    input: true
    adverse: neither
    if_given: any
  sigma_v0_eff:
    name: {en: Effective vertical stress, es: Tensión vertical efectiva}
    symbol: σ′_v0
    unit: kPa
    above: 0
    plausible: [2, 2500]
    input: true
    adverse: neither
    if_given: any
  CRR_chart:
    name:
      en: Critical stress ratio at magnitude 7.5, read from a chart for the CPT or for v_s
      es: Razón de tensiones crítica con magnitud 7,5, leída en un gráfico para el CPT o para v_s
    above: 0
    max: 2
    plausible: [0.03, 0.6]
    adverse: low
  G_max:
    name: {en: Shear modulus at small strain, es: Módulo de elasticidad transversal con deformaciones pequeñas}
    unit: MPa
    above: 0
    input: true
    plausible: [3, 25000]
    adverse: neither
    if_given: any
  left_to_cone: {name: {en: Assessed by the cone readings, es: Se evalúa con las lecturas del cono}, type: boolean, if_given: at_most}
  sandy: {name: {en: Sand or cohesionless silt with a test of its own, es: Arena o limo sin cohesión con ensayo propio}, type: boolean, if_given: at_least}
  saturated_sand: {name: {en: Sandy and below the water table, es: Arenosa y bajo el nivel freático}, type: boolean, if_given: at_least}
  dry_sand: {name: {en: Sandy and free of pore pressure, es: Arenosa y sin presión intersticial}, type: boolean, if_given: at_most}
  sigma_test_eff:
    name: {en: Effective vertical stress during the test, es: Tensión vertical efectiva durante el ensayo}
    symbol: σ′_v0,test
    unit: kPa
    above: 0
    if_given: at_least
  C_z: {name: {en: Correction for a shallow test, es: Corrección por ensayo somero}, above: 0, if_given: at_most}
  C_N: {name: {en: Correction for overburden, es: Corrección por sobrecarga de tierras}, above: 0, if_given: at_most}
  N1_60: {name: {en: Normalised blow count, es: Golpeo normalizado}, symbol: N_1(60), min: 0, if_given: at_most}
  a_fines: {name: {en: Blows added for fines, es: Golpes añadidos por los finos}, symbol: a_FC, min: 0, if_given: at_most}
  b_fines: {name: {en: Factor on the blow count for fines, es: Factor del golpeo por los finos}, symbol: b_FC, above: 0, if_given: at_most}
  N1_60_cs: {name: {en: Equivalent blow count of clean sand, es: Golpeo equivalente de arena limpia}, symbol: N_cs, min: 0, if_given: at_most}
  too_dense: {name: {en: Too dense to liquefy, es: Demasiado densa para licuar}, type: boolean, if_given: at_most}
  exempt_by_depth: {name: {en: Exempt for its depth, es: Exenta por su profundidad}, type: boolean, if_given: at_most}
  exempt_by_soil: {name: {en: Exempt for its soil under weak shaking, es: Exenta por su suelo con sismo débil}, type: boolean, if_given: at_most}
  assessed: {name: {en: Assessed by its stresses, es: Se evalúa por sus tensiones}, type: boolean, if_given: at_least}
  tau_e: {name: {en: Seismic shear stress, es: Tensión tangencial sísmica}, unit: kPa, above: 0, if_given: at_least}
  CSR: {name: {en: Seismic stress ratio, es: Razón de tensiones sísmica}, above: 0, if_given: at_least}
  CRR_75: {name: {en: Critical stress ratio at magnitude 7.5, es: "Razón de tensiones crítica con magnitud 7,5"}, symbol: CRR_7.5, above: 0, if_given: at_most}
  CRR: {name: {en: Critical stress ratio at the site's magnitude, es: Razón de tensiones crítica con la magnitud del emplazamiento}, above: 0, if_given: at_most}
  tau_cr: {name: {en: Critical shear stress, es: Tensión tangencial crítica}, unit: kPa, above: 0, if_given: at_most}
  FS: {name: {en: Safety factor against liquefaction, es: Coeficiente de seguridad frente a licuefacción}, above: 0, key: true, if_given: at_most}
  gamma_near: {name: {en: Unit weight around the test, es: Peso específico en torno al ensayo}, symbol: γ_t, unit: kN/m3, above: 0, if_given: same}
  z_upper: {name: {en: Top of the saturated part of the layer, es: Techo de la parte saturada de la capa}, symbol: z_a, unit: m, min: 0, if_given: same}
  z_lower: {name: {en: Bottom of the part that is assessed, es: Base de la parte que se evalúa}, symbol: z_b, unit: m, min: 0, if_given: same}
  z_worst: {name: {en: Depth at which the layer is most stressed, es: Profundidad a la que la capa está más solicitada}, symbol: z_x, unit: m, min: 0, if_given: same}
  CSR_worst: {name: {en: Seismic stress ratio at that depth, es: Razón de tensiones sísmica a esa profundidad}, symbol: CSR_x, above: 0, if_given: at_least}
  FS_worst: {name: {en: Least safety factor within the layer, es: Menor coeficiente de seguridad dentro de la capa}, symbol: FS_x, above: 0, key: true, if_given: at_most}
  cone_clay: {name: {en: Thickness that the cone reads as clay, es: Espesor que el cono lee como arcilla}, symbol: t_clay, unit: m, min: 0, if_given: at_least}
