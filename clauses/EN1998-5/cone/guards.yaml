code: EN1998-5
scope: site
topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
basis: derived
applies: has(cpt)
clauses:
  - id: ratio-with-deep-readings
    refs: ["4.1.4(9)"]
    title:
      en: The governing ratio if expression (4.4) went on below 20 m, where it overstates the stress
      es: El cociente determinante si la expresión (4.4) siguiese a más de 20 m, donde sobrestima la tensión
    applies: any(cpt.counts and not cpt.has_stress, cpt)
    defines:
      cone_ratio_deep: >-
        level_over_length(column(0 if not cpt.counts else 1 / cpt.FS if cpt.has_stress
        else 0.65 * alpha_S * S_T * cpt.sigma_v0 / (cpt.CRR * cpt.sigma_v0_eff), cpt),
        column(cpt.z, cpt), column(cpt.dz, cpt), least_thickness, cone_window)
    examples:
      - given: {alpha_S: 0.2, cpt: [{counts: true, has_stress: false, z: 22 m, sigma_v0: 400 kPa, sigma_v0_eff: 200 kPa, CRR: 0.2}]}
        expect: {cone_ratio_deep: 1.3}
      - given:
          alpha_S: 0.2
          cpt:
            - {counts: true, has_stress: true, z: 19 m, FS: 0.5}
            - {counts: true, has_stress: false, z: 22 m, sigma_v0: 400 kPa, sigma_v0_eff: 200 kPa, CRR: 0.2}
        expect: {cone_ratio_deep: 2}

  - id: deep-sand-holds
    refs: ["4.1.4(9)"]
    title: {en: Sand below 20 m holds even with the stress of expression (4.4), es: La arena a más de 20 m resiste aun con la tensión de la expresión (4.4)}
    applies: known(cone_ratio_deep) and cone_ratio <= lambda_L
    guard: cone_ratio_deep <= lambda_L
    says:
      en: "Sand below 20 m is not assessed, and with expression (4.4) its safety factor would be {1 / cone_ratio_deep} against {1 / lambda_L}: give its seismic stress from a response analysis."
      es: "La arena a más de 20 m no se evalúa, y con la expresión (4.4) su coeficiente de seguridad sería {1 / cone_ratio_deep} frente a {1 / lambda_L}: dé su tensión sísmica según un análisis de respuesta."
    examples:
      - {given: {cpt: [{z: 22 m}], cone_ratio: 0.5, cone_ratio_deep: 0.8}, expect: {status: computed}}
      - {given: {cpt: [{z: 22 m}], cone_ratio: 0.5, cone_ratio_deep: 0.81}, expect: {status: doubtful}}

  - id: doubtful-readings
    refs: ["B.3"]
    title:
      en: Saturated ground with no usable reading, and soft soil just on the clay side of the boundary
      es: Terreno saturado sin lectura válida, y suelo blando justo del lado arcilloso del límite
    defines:
      t_unread: sum(cpt.dz if cpt.sigma_v0_eff < cpt.sigma_v0 and cpt.z <= 20 m and not cpt.is_read else 0 m, cpt)
      t_borderline: >-
        sum(cpt.dz if cpt.sigma_v0_eff < cpt.sigma_v0 and cpt.z <= 20 m and cpt.is_read and cpt.I_c > 2.6
        and (cpt.I_c <= 2.7 or cpt.F_r < 1 %) else 0 m, cpt)
    examples:
      - given:
          cpt:
            - &wet {z: 20 m, dz: 1 m, sigma_v0: 90 kPa, sigma_v0_eff: 50 kPa, is_read: false}
            - {<<: *wet, z: 20.1 m}
            - {<<: *wet, sigma_v0_eff: 90 kPa}
            - &soft {<<: *wet, is_read: true, I_c: 2.7, F_r: 1 %, dz: 0.1 m}
            - {<<: *soft, I_c: 2.61, dz: 0.2 m}
            - {<<: *soft, I_c: 2.71, F_r: 0.99 %, dz: 0.4 m}
            - {<<: *soft, I_c: 2.71, dz: 2 m}
            - {<<: *soft, I_c: 2.6, dz: 4 m}
            - {<<: *soft, z: 20.1 m, dz: 8 m}
        expect: {t_unread: 1 m, t_borderline: 0.7 m}

  - id: borderline-soil-is-sampled
    refs: ["B.3"]
    kind: requirement
    basis: unconfirmed
    title:
      en: Samples show that soil which the cone barely reads as clay neither liquefies nor is sensitive
      es: Las muestras indican que el suelo que el cono apenas lee como arcilla ni licúa ni es sensitivo
    applies: t_borderline > 0 m and t_borderline >= least_thickness
    covers: softening
    says:
      en: "{t_borderline} of soft, saturated soil is not assessed, as its behaviour index is just over 2.6 or its friction is very low."
      es: "No se evalúan {t_borderline} de suelo blando saturado, pues su índice de comportamiento supera por poco 2,6 o su rozamiento es muy bajo."

  - id: readings-are-usable
    refs: ["B.3"]
    title: {en: Nearly all the readings below the water table are usable, es: Casi todas las lecturas bajo el nivel freático son válidas}
    guard: t_unread <= 0.5 m and any(cpt.is_read, cpt)
    says:
      en: "Over {t_unread} of saturated ground the readings lack a value, or resist less than the weight above them: check their units."
      es: "En {t_unread} de terreno saturado a las lecturas les falta un valor, o resisten menos que el peso que tienen encima: revise sus unidades."
    examples:
      - {given: {cpt: [{is_read: true}], t_unread: 0.5 m}, expect: {status: computed}}
      - {given: {cpt: [{is_read: true}], t_unread: 0.505 m}, expect: {status: doubtful}}
      - {given: {cpt: [{is_read: false}], t_unread: 0 m}, expect: {status: doubtful}}

  - id: sounding-has-no-gap
    refs: ["B.3"]
    title: {en: A continuous sounding has no gap below the water table, es: Un ensayo continuo no tiene huecos bajo el nivel freático}
    applies: count(cpt) > 1 and last(cpt.z, cpt) - first(cpt.z, cpt) <= 0.25 m * (count(cpt) - 1)
    guard: largest(cpt.z - previous(cpt.z, cpt, cpt.z) if cpt.sigma_v0_eff < cpt.sigma_v0 else 0 m, cpt) <= 0.5 m
    says:
      en: "The sounding has no reading over {largest(cpt.z - previous(cpt.z, cpt, cpt.z) if cpt.sigma_v0_eff < cpt.sigma_v0 else 0 m, cpt)} of saturated ground."
      es: "El ensayo no tiene lecturas en {largest(cpt.z - previous(cpt.z, cpt, cpt.z) if cpt.sigma_v0_eff < cpt.sigma_v0 else 0 m, cpt)} de terreno saturado."
    examples:
      - {given: &site {z_w: 0 m, cpt: [{z: 1 m}, {z: 1.1 m}, {z: 1.25 m}, {z: 1.75 m}]}, expect: {status: computed}}
      - {given: {<<: *site, cpt: [{z: 1 m}, {z: 1.1 m}, {z: 1.2 m}, {z: 1.705 m}]}, expect: {status: doubtful}}
      - {given: {<<: *site, cpt: [{z: 1 m}, {z: 1.252 m}]}, expect: {status: not_applicable}}

  - id: sounding-starts-above-the-water
    refs: ["B.3"]
    title: {en: With no log the sounding starts near the water table or above it, es: Sin sondeo el ensayo empieza cerca del nivel freático o por encima}
    applies: not has(layers) and given(z_w) and not any(given(cpt.sigma_v0), cpt)
    guard: first(cpt.z, cpt) <= z_w + 1 m
    says:
      en: "The readings start at {first(cpt.z, cpt)} and the water table is at {z_w}, with no log of the ground between."
      es: "Las lecturas empiezan a {first(cpt.z, cpt)} y el nivel freático está a {z_w}, sin sondeo del terreno intermedio."
    examples:
      - {given: {z_w: 0.2 m, cpt: [{z: 1.2 m}]}, expect: {status: computed}}
      - {given: {z_w: 0.2 m, cpt: [{z: 1.21 m}]}, expect: {status: doubtful}}

  - id: cone-finds-the-reported-sand
    refs: ["B.3"]
    title: {en: The tests find the loose saturated sand that the site reports, es: Los ensayos encuentran la arena suelta saturada que declara el emplazamiento}
    applies: known(loose_sand_reported) and loose_sand_reported
    guard: cone_finds_sand or has_saturated_sand
    says:
      en: "The site has loose saturated sand, but none of the {count(cpt)} readings is of saturated sand."
      es: "El emplazamiento tiene arena suelta saturada, pero ninguna de las {count(cpt)} lecturas es de arena saturada."
    examples:
      - {given: {loose_saturated_sand: true, cpt: [{saturated_sand: true}]}, expect: {status: computed}}
      - {given: {loose_saturated_sand: true, cpt: [{saturated_sand: false}]}, expect: {status: doubtful}}

  - id: friction-is-that-of-sand
    refs: ["B.3"]
    title: {en: Some of the sand that the site reports has the low friction of a sand, es: Parte de la arena que declara el emplazamiento tiene el bajo rozamiento de una arena}
    applies: known(loose_sand_reported) and loose_sand_reported and cone_finds_sand
    guard: any(cpt.saturated_sand and not (known(cpt.F_r) and cpt.F_r > 3 %), cpt)
    says:
      en: "The site has loose sand, but all the cone's sand has a friction ratio over 3 %, so its loosest would be read as clay: check the unit of f_s."
      es: "El emplazamiento tiene arena suelta, pero toda la arena del cono tiene una razón de fricción mayor del 3 %, y la más suelta se leería como arcilla: revise la unidad de f_s."
    examples:
      - {given: {loose_saturated_sand: true, cpt: [{saturated_sand: true, F_r: 3 %}]}, expect: {status: computed}}
      - {given: {loose_saturated_sand: true, cpt: [{saturated_sand: true, F_r: 3.03 %}]}, expect: {status: doubtful}}

  - id: sounding-leaves-the-shallow-sand
    refs: ["4.1.4(3)"]
    title: {en: With no log the sounding does not stop in shallow sand that may liquefy, es: Sin sondeo el ensayo no se detiene en una arena somera que puede licuar}
    applies: not has(layers) and count(cpt) > 1 and last(cpt.z, cpt) < 5 m and cone_finds_sand
    guard: not last(cpt.counts, cpt)
    says:
      en: "The sounding ends at {last(cpt.z, cpt)}, short of 5 m and still in sand that may liquefy."
      es: "El ensayo acaba a {last(cpt.z, cpt)}, sin llegar a 5 m y todavía en arena que puede licuar."
    examples:
      - {given: {cone_finds_sand: true, cpt: [{z: 4 m}, {z: 4.95 m, counts: true}]}, expect: {status: doubtful}}
      - {given: {cone_finds_sand: true, cpt: [{z: 4 m}, {z: 4.95 m, counts: false}]}, expect: {status: computed}}
      - {given: {cone_finds_sand: true, cpt: [{z: 4 m}, {z: 5 m, counts: true}]}, expect: {status: not_applicable}}

  - id: sounding-covers-the-sand
    refs: ["B.3"]
    scope: layers
    title: {en: The sounding passes through the saturated sand of the log, es: El ensayo atraviesa la arena saturada del sondeo}
    applies: >-
      left_to_cone and given(soil) and soil in ("sand", "silt") and given(site.z_w)
      and max(z_top, site.z_w) < min(z_top + h, 20 m)
    guard: first(cpt.z, cpt) <= max(z_top, site.z_w) + 1 m and last(cpt.z, cpt) >= min(z_top + h, 20 m) - 1 m
    says:
      en: "The log has saturated sand from {max(z_top, site.z_w)} to {z_top + h}, but the readings run only from {first(cpt.z, cpt)} to {last(cpt.z, cpt)}."
      es: "El sondeo tiene arena saturada de {max(z_top, site.z_w)} a {z_top + h}, pero las lecturas solo van de {first(cpt.z, cpt)} a {last(cpt.z, cpt)}."
    examples:
      - {given: &sand {soil: sand, h: 25 m, site.z_w: 2 m, cpt: [{z: 3 m}, {z: 19 m}]}, expect: {status: computed}}
      - {given: {<<: *sand, cpt: [{z: 3.01 m}, {z: 19 m}]}, expect: {status: doubtful}}
      - {given: {<<: *sand, cpt: [{z: 3 m}, {z: 18.99 m}]}, expect: {status: doubtful}}
      - {given: {<<: *sand, site.z_w: 20 m}, expect: {status: not_applicable}}
      - {given: {<<: *sand, site.z_w: 19.9 m}, expect: {status: computed}}

  - id: clay-read-in-logged-sand
    refs: ["B.3"]
    scope: layers
    title: {en: Thickness of the logged sand that the cone reads as clay, es: Espesor de la arena del sondeo que el cono lee como arcilla}
    applies: left_to_cone and given(soil) and soil == "sand" and known(z_top) and given(h)
    defines:
      cone_clay: >-
        sum(cpt.dz if z_top <= cpt.z < z_top + h and cpt.sigma_v0_eff < cpt.sigma_v0 and cpt.is_read and cpt.I_c > 2.6
        else 0 m, cpt)
    examples:
      - given:
          soil: sand
          h: 21 m
          cpt: [{<<: *soft, I_c: 2.61}, {<<: *soft, I_c: 2.6}, {<<: *soft, z: 21 m}]
        expect: {cone_clay: 0.1 m}

  - id: cone-agrees-with-log
    refs: ["B.3"]
    scope: layers
    title: {en: The cone reads most of the logged sand as sand, es: El cono lee como arena la mayor parte de la arena del sondeo}
    applies: known(cone_clay)
    guard: cone_clay <= max(h / 2, 1 m)
    says:
      en: "The log has {h} of sand here, but the cone reads {cone_clay} of it as clay, which is not assessed."
      es: "El sondeo tiene aquí {h} de arena, pero el cono lee {cone_clay} como arcilla, que no se evalúa."
    examples:
      - {given: {cpt: [{z: 1 m}], layers: [{h: 4 m, cone_clay: 2 m}, {h: 1 m, cone_clay: 1 m}]}, expect: {status: computed}}
      - {given: {cpt: [{z: 1 m}], h: 4 m, cone_clay: 2.02 m}, expect: {status: doubtful}}
      - {given: {cpt: [{z: 1 m}], h: 1.5 m, cone_clay: 1.01 m}, expect: {status: doubtful}}

  - id: stresses-of-readings-fit-the-site
    refs: ["B.3"]
    scope: cpt
    title: {en: Given stresses fit the depth and the water table, es: Las tensiones dadas concuerdan con la profundidad y el nivel freático}
    applies: given(sigma_v0) or given(sigma_v0_eff)
    guard: >-
      10 kN/m3 * z - 2 kPa <= sigma_v0 <= 26 kN/m3 * z + 2 kPa
      and not (given(site.z_w) and sigma_v0 - sigma_v0_eff < 9 kN/m3 * (z - site.z_w) - 2 kPa)
    says:
      en: "At {z} the stresses are given as {sigma_v0} and {sigma_v0_eff}, which real soil under this water table would not have."
      es: "A {z} las tensiones vienen dadas como {sigma_v0} y {sigma_v0_eff}, que un suelo real bajo este nivel freático no tendría."
    examples:
      - {given: {cpt: [{z: 1 m, sigma_v0: 8 kPa}, {z: 1 m, sigma_v0: 28 kPa}]}, expect: {status: computed}}
      - {given: {z: 1 m, sigma_v0: 7.98 kPa}, expect: {status: doubtful}}
      - {given: {z: 1 m, sigma_v0: 28.02 kPa}, expect: {status: doubtful}}
      - {given: {site.z_w: 2 m, z: 3 m, sigma_v0: 57 kPa, sigma_v0_eff: 50 kPa}, expect: {status: computed}}
      - {given: {site.z_w: 2 m, z: 3 m, sigma_v0: 57 kPa, sigma_v0_eff: 50.02 kPa}, expect: {status: doubtful}}
