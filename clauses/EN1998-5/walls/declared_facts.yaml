# What the kind of wall and the site say about the statements that lower its loads.
code: EN1998-5
scope: wall
topic: {en: Seismic coefficients of the wall, es: Coeficientes sísmicos del muro}
basis: derived
clauses:
  - id: pore-pressure-against-the-log
    refs: ["7.3.2.2(5)"]
    title: {en: The log agrees that pore pressure stays low, es: El sondeo confirma que la presión intersticial no es alta}
    applies: not backfill.high_pore_pressure and known(site.FS_L_min)
    guard: site.FS_L_min >= 2
    says:
      en: No high pore pressure is declared, but the safety against liquefaction is {site.FS_L_min}; below 2, r is 1 and 7.3.2.2(5) is not met.
      es: No se declaran presiones intersticiales altas, pero la seguridad frente a la licuefacción es {site.FS_L_min}; por debajo de 2, r vale 1 y no se cumple 7.3.2.2(5).
    examples:
      - {given: {site.FS_L: 2}, expect: {status: computed}}
      - {given: {site.FS_L: 1.98}, expect: {status: doubtful}}

  - id: pore-pressure-against-the-fill
    refs: ["7.3.2.2(5)"]
    title: {en: The fill's own safety agrees that pore pressure stays low, es: La seguridad del propio relleno confirma que la presión intersticial no es alta}
    applies: not backfill.high_pore_pressure and given(backfill.liquefaction_safety)
    guard: backfill.liquefaction_safety >= 2
    says:
      en: No high pore pressure is declared, but the fill's safety against liquefaction is {backfill.liquefaction_safety}, below 2.
      es: No se declaran presiones intersticiales altas, pero la seguridad del relleno frente a la licuefacción es {backfill.liquefaction_safety}, menor que 2.
    examples:
      - {given: {backfill.liquefaction_safety: 2}, expect: {status: computed}}
      - {given: {backfill.liquefaction_safety: 1.98}, expect: {status: doubtful}}

  - id: pore-pressure-against-the-site
    refs: ["7.3.2.2(5)"]
    title: {en: The site agrees that pore pressure stays low, es: El emplazamiento confirma que la presión intersticial no es alta}
    applies: not backfill.high_pore_pressure and r > 1 and known(site.loose_sand_reported) and not known(site.FS_L_min)
    guard: not site.loose_sand_reported
    says:
      en: The site has loose saturated sand, yet no high pore pressure is declared and the wall takes r = {r} instead of 1.
      es: El emplazamiento tiene arena suelta saturada, pero no se declaran presiones intersticiales altas y el muro toma r = {r} en vez de 1.
    examples:
      - {given: {r: 1.01, site.loose_sand_reported: false}, expect: {status: computed}}
      - {given: {r: 1.01, site.loose_sand_reported: true}, expect: {status: doubtful}}
      - {given: {r: 1, site.loose_sand_reported: true}, expect: {status: not_applicable}}

  - id: log-starts-at-the-top-of-the-wall
    refs: ["7.3.2.3(7)"]
    title: {en: The site's water table is measured from the top of the wall, es: El nivel freático del emplazamiento se mide desde la coronación}
    applies: known(site.z_w)
    defines:
      y_log: H
    examples:
      - {given: {site.z_w: 8 m, H: 5 m}, expect: {y_log: 5 m}}

  - id: fill-water-against-the-site
    refs: ["7.3.2.3(7)"]
    title: {en: The water in the fill is as high as the site's, es: El agua del relleno llega al nivel freático del emplazamiento}
    applies: known(y_log) and known(site.z_w) and known(backfill.H_w)
    guard: backfill.H_w >= min(y_log - site.z_w, H) - 0.25 m
    says:
      en: The fill has {backfill.H_w} of water, but the site's water table, {site.z_w} below ground that is {y_log} above the base, gives {y_log - site.z_w}.
      es: El relleno tiene {backfill.H_w} de agua, pero el nivel freático, a {site.z_w} bajo un terreno situado {y_log} sobre la base, da {y_log - site.z_w}.
    examples:
      - {given: &site {site.z_w: 2 m, H: 5 m, backfill.H_w: 2.751 m}, expect: {status: computed}}
      - {given: {<<: *site, backfill.H_w: 2.749 m}, expect: {status: doubtful}}
      - {given: {<<: *site, backfill.H_w: 0 m, y_log: 1 m}, expect: {status: computed}}

  - id: wet-fill-weight-is-total
    refs: ["7.3.2.3(10)"]
    title: {en: "The weight of wet fill is the saturated one, not the submerged", es: "El peso del relleno con agua es el saturado, no el sumergido"}
    applies: known(backfill.H_w) and backfill.H_w > 0 m and given(backfill.gamma)
    guard: backfill.gamma >= 14 kN/m3
    says:
      en: The fill weighs {backfill.gamma}, but a saturated soil weighs over 14 kN/m³; the water's buoyancy would be counted twice.
      es: El relleno pesa {backfill.gamma}, pero un suelo saturado pasa de 14 kN/m³; el empuje del agua se descontaría dos veces.
    examples:
      - {given: {backfill.H_w: 1 m, backfill.gamma: 14 kN/m3}, expect: {status: computed}}
      - {given: {backfill.H_w: 1 m, backfill.gamma: 13.9 kN/m3}, expect: {status: doubtful}}

  - id: water-in-front-seeps-behind
    refs: ["7.3.2.4(1)"]
    title: {en: The water that holds the wall from the front also stands behind it, es: El agua que sujeta el muro por delante también está tras él}
    applies: spread_base and h_water > 0 m
    guard: h_water <= backfill.H_w + 1 m
    says:
      en: The wall leans on {h_water} of water in front, but the fill has only {backfill.H_w}, although that water seeps under the base.
      es: El muro se apoya en {h_water} de agua del intradós, pero el relleno solo tiene {backfill.H_w}, aunque esa agua se filtra bajo la base.
    examples:
      - {given: {h_water: 3 m, backfill.H_w: 2 m}, expect: {status: computed}}
      - {given: {h_water: 3.01 m, backfill.H_w: 2 m}, expect: {status: doubtful}}

  - id: restrained-wall-is-rigid
    refs: ["7.3.2.1(3)"]
    title: {en: A wall that cannot move takes the earth at rest, es: Un muro que no puede moverse recibe el empuje al reposo}
    applies: given(rigid) and type in ("basement", "gravity_fixed")
    guard: rigid
    says:
      en: The wall is said to yield to an active thrust, but its kind, {type}, leaves the soil at rest.
      es: El muro figura como capaz de ceder hasta el empuje activo, pero su tipo, {type}, mantiene el suelo en reposo.
    examples:
      - {given: {type: basement, rigid: true}, expect: {status: computed}}
      - {given: {type: basement, rigid: false}, expect: {status: doubtful}}

  - id: held-wall-does-not-rotate
    refs: ["7.3.2.3(5)"]
    title: {en: Only a free wall rotates about its toe, es: Solo un muro libre gira en torno a su pie}
    applies: given(rotates_about_toe) and rotates_about_toe and not rigid
    guard: type in ("gravity_300", "gravity_200", "flexible")
    says:
      en: The wall is said to rotate about its toe, which lowers the dynamic thrust to {y_d}, but its kind is {type}.
      es: El muro figura con giro libre en torno a su pie, lo que baja el empuje dinámico a {y_d}, pero su tipo es {type}.
    examples:
      - {given: {rotates_about_toe: true, type: flexible}, expect: {status: computed}}
      - {given: {rotates_about_toe: true, type: anchored}, expect: {status: doubtful}}

  - id: given-r-fits-the-wall
    refs: ["7.3.2.2(4)"]
    title: {en: A factor r that is given is within Table 7.1, es: El coeficiente r dado no supera el de la tabla 7.1}
    applies: given(r)
    guard: r <= 1 or not backfill.high_pore_pressure and (type == "gravity_300" or type == "gravity_200" and r <= 1.5)
    says:
      en: r is given as {r}, more than Table 7.1 and 7.3.2.2(5) allow this kind of wall ({type}) in this soil.
      es: r figura como {r}, más de lo que la tabla 7.1 y 7.3.2.2(5) admiten para este tipo de muro ({type}) en este suelo.
    examples:
      - {given: {r: 1, type: flexible}, expect: {status: computed}}
      - {given: {r: 1.01, type: flexible}, expect: {status: doubtful}}
      - {given: &free {r: 1.5, type: gravity_200, backfill.high_pore_pressure: false}, expect: {status: computed}}
      - {given: {<<: *free, r: 1.51}, expect: {status: doubtful}}
      - {given: {<<: *free, backfill.high_pore_pressure: true}, expect: {status: doubtful}}

  - id: given-acceleration-fits-the-site
    refs: ["7.3.2.2(4)", "7.3.2.2(6)"]
    title: {en: An acceleration that is given is near that of the site, es: La aceleración dada se acerca a la del emplazamiento}
    applies: given(alpha) and known(site.alpha)
    guard: alpha >= 95 % * site.alpha * site.S_T or H > 10 m and alpha >= 50 % * site.alpha * site.S_T
    says:
      en: The wall is given α = {alpha}, but the site has {site.alpha * site.S_T}; only a wall over 10 m may take a lower mean, down to half.
      es: El muro figura con α = {alpha}, pero el emplazamiento tiene {site.alpha * site.S_T}; solo un muro de más de 10 m puede tomar una media menor, hasta la mitad.
    examples:
      - {given: &low {alpha: 0.191, site.alpha: 0.16, site.S_T: 1.25, H: 10 m}, expect: {status: computed}}
      - {given: {<<: *low, alpha: 0.189}, expect: {status: doubtful}}
      - {given: {<<: *low, alpha: 0.101, H: 10.1 m}, expect: {status: computed}}
      - {given: {<<: *low, alpha: 0.099, H: 10.1 m}, expect: {status: doubtful}}
