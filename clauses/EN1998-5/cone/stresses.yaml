code: EN1998-5
scope: cpt
topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
basis: derived
applies: has(cpt)
clauses:
  - id: thickness-of-readings
    refs: ["B.3"]
    title: {en: Each reading stands for the ground halfway to its neighbours, es: Cada lectura representa el terreno hasta la mitad de la distancia a sus vecinas}
    valid: previous(z, cpt, z) <= z <= next(z, cpt, z)
    outside: {en: The readings must go downwards, es: Las lecturas deben ir hacia abajo}
    defines:
      dz: (next(z, cpt, z) - previous(z, cpt, z)) / 2
    examples:
      - {given: {cpt: [{z: 1 m}, {z: 1.2 m}, {z: 1.6 m}]}, expect: {dz: [0.1 m, 0.3 m, 0.2 m]}}
      - {given: {cpt: [{z: 1 m}, {z: 0.9 m}]}, expect: {dz: [out_of_range, out_of_range]}}

  - id: stress-of-readings-from-log
    refs: ["4.1.4(2)"]
    title: {en: "Total vertical stress from the log, whose last layer goes on", es: "Tensión vertical total según el sondeo, cuya última capa se prolonga"}
    applies: has(layers)
    defines:
      sigma_v0: >-
        sum(layers.gamma * min(max(z - sum_before(layers.h, layers), 0 m), layers.h), layers)
        + last(layers.gamma, layers) * max(z - sum(layers.h, layers), 0 m)
    examples:
      - given: {layers: [{h: 2 m, gamma: 18 kN/m3}, {h: 3 m, gamma: 20 kN/m3}], cpt: [{z: 1 m}, {z: 4 m}, {z: 6 m}]}
        expect: {sigma_v0: [18 kPa, 76 kPa, 116 kPa]}

  - id: unit-weight-from-cone
    refs: ["4.1.4(2)"]
    basis: secondary
    title: {en: "Unit weight from the cone, by Robertson and Cabal (2010)", es: "Peso específico según el cono, por Robertson y Cabal (2010)"}
    applies: not has(layers) and not all(given(sigma_v0), cpt)
    assumption:
      en: With no log, the unit weights are estimated from the cone readings.
      es: A falta de sondeo, los pesos específicos se estiman con las lecturas del cono.
    defines:
      gamma:
        - when: given(q_c) and given(f_s) and q_c > 0 MPa
          then: >-
            9.81 kN/m3 * max(0.27 * log10(max(f_s / q_c / (1 %), 0.1)) + 0.36 * log10(q_c / (100 kPa)) + 1.236, 1.5)
        - {otherwise: 17 kN/m3}
    examples:
      - given: {cpt: [{q_c: 10 MPa, f_s: 50 kPa}, {q_c: 10 MPa, f_s: 0 kPa}, {q_c: 0.1 MPa, f_s: 1 kPa}, {z: 1 m}]}
        expect: {gamma: [18.391 kN/m3, 16.540 kN/m3, 14.715 kN/m3, 17 kN/m3]}

  - id: stress-of-readings-from-cone
    refs: ["4.1.4(2)"]
    title: {en: Total vertical stress from the unit weight of each reading, es: Tensión vertical total según el peso específico de cada lectura}
    applies: not has(layers)
    defines:
      sigma_v0: sum_to(gamma * (z - previous(z, cpt, 0 m)), cpt)
    examples:
      - {given: {cpt: [{z: 2 m, gamma: 18 kN/m3}, {z: 3 m, gamma: 20 kN/m3}]}, expect: {sigma_v0: [36 kPa, 56 kPa]}}

  - id: effective-stress-of-readings
    refs: ["4.1.4(2)"]
    title: {en: Effective vertical stress under hydrostatic pore pressure, es: Tensión vertical efectiva con presión intersticial hidrostática}
    defines:
      sigma_v0_eff: sigma_v0 - 9.81 kN/m3 * max(z - site.z_w, 0 m)
    examples:
      - given: {site.z_w: 2 m, cpt: [{z: 1 m, sigma_v0: 18 kPa}, {z: 5 m, sigma_v0: 96 kPa}]}
        expect: {sigma_v0_eff: [18 kPa, 66.57 kPa]}

  - id: effective-stress-during-cone-test
    refs: ["B.3"]
    title: {en: Effective stress with the water table of the day of the test, es: Tensión efectiva con el nivel freático del día del ensayo}
    valid: sigma_v0_eff <= sigma_v0
    outside: {en: The effective stress cannot exceed the total one, es: La tensión efectiva no puede superar a la total}
    defines:
      sigma_test_eff:
        - {when: site.water_table_rise == 0 m, then: sigma_v0_eff}
        - otherwise: sigma_v0 - 9.81 kN/m3 * max(z - max(site.z_w + site.water_table_rise, 0 m), 0 m)
    examples:
      - {given: {sigma_v0: 50 kPa, sigma_v0_eff: 50 kPa}, expect: {sigma_test_eff: 50 kPa}}
      - {given: {site.z_w: 1 m, site.water_table_rise: 2 m, z: 5 m, sigma_v0: 96 kPa}, expect: {sigma_test_eff: 76.38 kPa}}
      - {given: {sigma_v0: 50 kPa, sigma_v0_eff: 50.1 kPa}, expect: {sigma_test_eff: out_of_range}}

  - id: usual-area-ratio
    refs: ["B.3"]
    scope: site
    basis: secondary
    title: {en: The cone's area ratio is the usual one unless the design gives it, es: La relación de áreas del cono es la habitual salvo que el proyecto la dé}
    applies: any(given(cpt.u_2), cpt)
    assumption: {en: The net area ratio of the cone is taken as 0.8., es: "La relación de áreas neta del cono se toma como 0,8."}
    defines: {cone_area_ratio: 0.8}
    examples:
      - {given: {cpt: [{u_2: 10 kPa}]}, expect: {cone_area_ratio: 0.8}}

  - id: corrected-cone-resistance
    refs: ["B.3"]
    title: {en: Cone resistance with the water's pressure on its shoulder, es: Resistencia por punta con la presión del agua en su hombro}
    applies: given(q_c)
    defines:
      q_t:
        - {when: given(u_2), then: q_c + (1 - site.cone_area_ratio) * u_2}
        - {otherwise: q_c}
    examples:
      - {given: {cpt: [{q_c: 1 MPa, u_2: 300 kPa}, {q_c: 1 MPa}]}, expect: {q_t: [1.06 MPa, 1 MPa]}}

  - id: usable-readings
    refs: ["B.3"]
    title:
      en: A reading is usable if it has both values and resists more than the overburden
      es: Una lectura es válida si tiene ambos valores y resiste más que el peso de las tierras
    defines:
      is_read: given(q_c) and given(f_s) and q_c > 0 MPa and q_t > sigma_v0 and sigma_test_eff > 0 kPa
    examples:
      - given:
          cpt:
            - {q_c: 101 kPa, f_s: 0 kPa, sigma_v0: 100 kPa, sigma_v0_eff: 60 kPa}
            - {q_c: 100 kPa, f_s: 5 kPa, sigma_v0: 100 kPa, sigma_v0_eff: 60 kPa}
            - {q_c: 1 MPa, f_s: 5 kPa, sigma_v0: 0 kPa, sigma_v0_eff: 0 kPa}
            - {q_c: 1 MPa}
        expect: {is_read: [true, false, false, false]}
