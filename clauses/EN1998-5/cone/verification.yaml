code: EN1998-5
scope: cpt
topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
basis: derived
clauses:
  - id: sand-in-sounding
    refs: ["4.1.4(2)"]
    scope: site
    title: {en: Whether the cone finds saturated sand, es: Presencia de arena saturada en el ensayo de cono}
    defines:
      cone_finds_sand: has(cpt) and any(cpt.saturated_sand, cpt)
    examples:
      - {given: {cpt: [{saturated_sand: false}, {saturated_sand: true}]}, expect: {cone_finds_sand: true}}
      - {expect: {cone_finds_sand: false}}

  - id: readings-to-assess
    refs: ["4.1.4(9)"]
    title:
      en: A reading counts unless it is below 15 m under a building on shallow foundations
      es: Una lectura cuenta salvo que esté a más de 15 m bajo un edificio con cimentación superficial
    applies: has(cpt)
    defines:
      counts: >-
        may_liquefy and not (z > 15 m and project.building_on_shallow_foundations and project.is_building
        and not has(pile) and not has(slope))
      has_stress: may_liquefy and (z <= 20 m or given(tau_e))
    examples:
      - given:
          project.building_on_shallow_foundations: true
          project.is_building: true
          cpt: [{may_liquefy: true, z: 15 m}, {may_liquefy: true, z: 15.1 m}, {may_liquefy: false}]
        expect: {counts: [true, false, false]}
      - given: {cpt: [{may_liquefy: true, z: 20 m}, {may_liquefy: true, z: 20.1 m}, {may_liquefy: true, z: 25 m, tau_e: 50 kPa}]}
        expect: {counts: [true, true, true], has_stress: [true, false, true]}

  - id: seismic-stress-of-readings
    refs: ["4.1.4(10)"]
    equation: "4.4"
    basis: text
    title: {en: "Seismic shear stress and safety factor of each reading, down to 20 m", es: "Tensión tangencial sísmica y coeficiente de seguridad de cada lectura, hasta 20 m"}
    applies: has(cpt) and has_stress
    defines:
      tau_e: 0.65 * site.alpha_S * site.S_T * sigma_v0
      CSR: tau_e / sigma_v0_eff
      FS: CRR / CSR
    examples:
      - given: {has_stress: true, site.alpha_S: 0.2, site.S_T: 1.2, sigma_v0: 100 kPa, sigma_v0_eff: 60 kPa, CRR: 0.39}
        expect: {tau_e: 15.6 kPa, CSR: 0.26, FS: 1.5}

  - id: least-thickness-by-default
    refs: ["B.1"]
    scope: site
    title: {en: A few stray readings do not make a layer, es: Unas pocas lecturas aisladas no forman una capa}
    applies: has(cpt)
    assumption:
      en: Susceptible readings count only where they add up to 0.3 m within a metre of depth. The design may give another least thickness.
      es: Las lecturas susceptibles solo cuentan donde suman 0,3 m en un metro de profundidad. El proyecto puede dar otro espesor mínimo.
    defines: {least_thickness: 0.3 m}
    examples:
      - {given: {cpt: [{z: 1 m}]}, expect: {least_thickness: 0.3 m}}

  - id: governing-ratio-of-sounding
    refs: ["4.1.4(9)"]
    scope: site
    title:
      en: The ratio of seismic to critical stress that the least thickness reaches, in one seam or in several close ones
      es: El cociente entre tensión sísmica y crítica que alcanza el espesor mínimo, en una capa o en varias próximas
    applies: has(cpt)
    defines:
      cone_window: max(1 m, 2 * least_thickness)
      cone_ratio: >-
        level_over_length(column(1 / cpt.FS if cpt.counts and cpt.has_stress else 0, cpt), column(cpt.z, cpt),
        column(cpt.dz, cpt), least_thickness, cone_window)
      t_liquefiable: sum(cpt.dz if cpt.counts and cpt.has_stress and lambda_L * cpt.FS < 1 else 0 m, cpt)
    examples:
      - given: &seams
          cpt:
            - &seam {counts: true, has_stress: true, z: 2 m, dz: 0.1 m, FS: 0.5}
            - {<<: *seam, z: 2.5 m, FS: 1.24}
            - {<<: *seam, z: 3 m, FS: 1.25}
            - {<<: *seam, z: 3.51 m, FS: 0.8}
            - {<<: *seam, z: 4.1 m, FS: 0.8, dz: 1 m, counts: false}
        expect: {cone_window: 1 m, cone_ratio: 0.8, t_liquefiable: 0.3 m}
      - {given: {<<: *seams, least_thickness: 0.1 m}, expect: {cone_ratio: 2}}
      - {given: {<<: *seams, least_thickness: 0.6 m}, expect: {cone_window: 1.2 m, cone_ratio: 0}}

  - id: liquefaction-by-cone
    refs: ["4.1.4(11)"]
    scope: site
    basis: text
    title:
      en: No sand of the least thickness is stressed to more than λ times its critical stress
      es: Ninguna arena del espesor mínimo supera λ veces su tensión crítica
    applies: has(cpt)
    check: cone_ratio <= lambda_L
    covers: liquefaction
    says:
      en: "The cone finds {t_liquefiable} of susceptible sand, from {smallest(cpt.z if cpt.counts and cpt.has_stress and lambda_L * cpt.FS < 1 else last(cpt.z, cpt), cpt)} down; the safety factor is {1 / cone_ratio}, and {1 / lambda_L} is needed."
      es: "El cono encuentra {t_liquefiable} de arena susceptible, desde {smallest(cpt.z if cpt.counts and cpt.has_stress and lambda_L * cpt.FS < 1 else last(cpt.z, cpt), cpt)}; el coeficiente de seguridad es {1 / cone_ratio}, y se exige {1 / lambda_L}."
    examples:
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.8}, expect: {status: pass, utilisation: 1}}
      - {given: {cpt: [{z: 1 m}], cone_ratio: 0.81}, expect: {status: fail}}

plots:
  - id: cone-safety
    scope: site
    title: {en: "Safety against liquefaction over depth, shown up to 3", es: "Seguridad frente a licuefacción según la profundidad, hasta 3"}
    applies: cone_finds_sand
    x: {label: {en: Safety factor, es: Coeficiente de seguridad}}
    y: {label: {en: Depth, es: Profundidad}, unit: m, reversed: true}
    series:
      - {label: {en: Readings, es: Lecturas}, over: cpt, x: "min(cpt.FS, 3)", y: cpt.z}
      - label: {en: "Required, 1/λ", es: "Exigido, 1/λ"}
        along: {name: depth, from: 0 m, to: "last(cpt.z, cpt)"}
        x: 1 / lambda_L
        y: depth
  - id: cone-resistance
    scope: site
    title: {en: Cone resistance over depth, es: Resistencia por punta según la profundidad}
    applies: has(cpt)
    x: {label: {en: Cone resistance, es: Resistencia por punta}, unit: MPa}
    y: {label: {en: Depth, es: Profundidad}, unit: m, reversed: true}
    series:
      - {label: {en: Readings, es: Lecturas}, over: cpt, x: cpt.q_c, y: cpt.z}
