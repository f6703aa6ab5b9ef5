scope: site
quantities:
  cone_area_ratio:
    name: {en: Net area ratio of the cone, es: Relación de áreas neta del cono}
    symbol: a
    min: 0.3
    max: 1
    plausible: [0.5, 1]
    adverse: neither
    input: true
    if_given: any
  least_thickness:
    name: {en: Least thickness of liquefying sand that counts, es: Espesor mínimo de arena licuable que cuenta}
    symbol: t_min
    unit: m
    min: 0
    plausible: [0, 0.8]
    adverse: low
    input: true
    if_given: any
  settlement_limit:
    name: {en: Settlement that the structure tolerates, es: Asiento que tolera la estructura}
    symbol: s_lim
    unit: mm
    above: 0
    plausible: [5, 500]
    adverse: low
  cone_window: {name: {en: Depth over which thin seams are added up, es: Tramo en el que se suman las capas delgadas}, symbol: w, unit: m, above: 0, if_given: at_least}
  cone_finds_sand: {name: {en: The cone finds saturated sand, es: El cono encuentra arena saturada}, type: boolean, if_given: at_least}
  cone_ratio:
    name: {en: Seismic over critical stress that the least thickness reaches, es: Cociente entre tensión sísmica y crítica que alcanza el espesor mínimo}
    symbol: (τ_e/τ_cr)
    min: 0
    if_given: at_least
  cone_ratio_deep:
    name: {en: The same ratio with the readings below 20 m, es: El mismo cociente con las lecturas a más de 20 m}
    symbol: (τ_e/τ_cr)_deep
    min: 0
    if_given: at_least
  t_liquefiable: {name: {en: Thickness of all the readings that are susceptible, es: Espesor de todas las lecturas susceptibles}, symbol: t_L, unit: m, min: 0, key: true, if_given: at_least}
  t_borderline: {name: {en: Thickness of soft soil that is barely clay-like, es: Espesor de suelo blando apenas arcilloso}, symbol: t_b, unit: m, min: 0, if_given: at_least}
  t_unread: {name: {en: Thickness of saturated ground with no usable reading, es: Espesor de terreno saturado sin lectura válida}, symbol: t_0, unit: m, min: 0, if_given: at_least}
  settlement: {name: {en: Settlement as the saturated sand reconsolidates, es: Asiento al reconsolidar la arena saturada}, symbol: s, unit: mm, min: 0, key: true, if_given: at_least}
