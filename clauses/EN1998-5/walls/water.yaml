code: EN1998-5
scope: wall
topic: {en: Water at the wall, es: Agua en el muro}
basis: text
clauses:
  - id: backfill-drainage-condition
    refs: ["7.3.2.3(8)", "7.3.2.3(7)"]
    scope: backfill
    title: {en: Whether the pore water moves freely during the shaking, es: Si el agua intersticial se mueve libremente durante el sismo}
    applies: H_w > 0 m
    defines:
      pervious: permeability >= 5e-4 m/s
    examples:
      - {given: {permeability: 0.0005 m/s}, expect: {pervious: true}}
      - {given: {permeability: 0.000495 m/s}, expect: {pervious: false}}

  - id: dry-backfill
    refs: [E.5]
    equation: E.5, E.7
    scope: backfill
    title: {en: Fill above the water table, es: Relleno sobre el nivel freático}
    applies: H_w == 0 m
    defines: {gamma_star: gamma, gamma_h: gamma, E_wd: 0 kN/m, E_ws: 0 kN/m}
    examples:
      - {given: {gamma: 19 kN/m3}, expect: {gamma_star: 19 kN/m3, gamma_h: 19 kN/m3, E_wd: 0 kN/m, E_ws: 0 kN/m}}

  - id: submerged-backfill
    refs: ["7.3.2.3(10)"]
    scope: backfill
    title: {en: Effective weight of fill below the water table, es: Peso efectivo del relleno bajo el nivel freático}
    applies: H_w > 0 m
    valid: H_w <= min(H, H_back) and gamma > gamma_w
    outside:
      en: Annex E covers a water table no higher than the wall, in fill heavier than water
      es: El anexo E trata un nivel freático que no supera el muro, en un relleno más pesado que el agua
    defines:
      gamma_star:
        - {when: H_w >= H_back, then: gamma - gamma_w, equation: "E.12, E.15"}
        - when: H_w < H_back
          then: gamma - (H_w / H_back)**2 * gamma_w
          basis: derived
          assumption:
            en: Annex E has only dry and submerged fill. Unit weights are averaged over the wedge, of which (H′/H)² is under water; this is exact for level fill.
            es: El anexo E solo trata rellenos secos o sumergidos. Los pesos se promedian en la cuña, sumergida en una fracción (H′/H)²; es exacto con relleno horizontal.
      E_ws: 1 / 2 * gamma_w * H_w**2
      y_ws: H_w / 3
    examples:
      - given: &wet {gamma: 20 kN/m3, gamma_w: 10 kN/m3, H: 6 m, H_w: 6 m}
        expect: {gamma_star: 10 kN/m3, E_ws: 180 kN/m, y_ws: 2 m}
      - {given: {<<: *wet, H_w: 3 m}, expect: {gamma_star: 17.5 kN/m3, E_ws: 45 kN/m}}
      - {given: {<<: *wet, H_w: 6.1 m}, expect: {gamma_star: out_of_range}}

  - id: impervious-backfill
    refs: [E.6, "7.3.2.3(9)"]
    equation: E.13, E.14
    scope: backfill
    title: {en: Trapped pore water moves with the soil, es: El agua intersticial atrapada se mueve con el suelo}
    applies: H_w > 0 m and not pervious
    defines: {gamma_h: gamma, E_wd: 0 kN/m}
    examples:
      - {given: {gamma: 20 kN/m3}, expect: {gamma_h: 20 kN/m3, E_wd: 0 kN/m}}

  - id: pervious-backfill
    refs: [E.7, "7.3.2.3(11)", "7.3.2.3(12)"]
    scope: backfill
    title: {en: Free pore water pushes apart from the soil, es: El agua intersticial libre empuja con independencia del suelo}
    applies: H_w > 0 m and pervious
    valid: gamma - gamma_w <= gamma_dry <= gamma
    outside:
      en: A dry unit weight lies between the submerged and the saturated one
      es: El peso específico seco está entre el sumergido y el saturado
    defines:
      gamma_h:
        - {when: H_w >= H_back, then: gamma_dry, equation: E.16}
        - {when: H_w < H_back, then: gamma - (H_w / H_back)**2 * (gamma - gamma_dry), basis: derived}
      E_wd:
        - {otherwise: 7 / 12 * k_h * gamma_w * H_w**2, equation: E.17}
      y_wd: H_w - 60 % * H_w
    examples:
      - given: {<<: *wet, gamma_dry: 16 kN/m3, k_h: 0.2}
        expect: {gamma_h: 16 kN/m3, E_wd: 42 kN/m, y_wd: 2.4 m}
      - given: {<<: *wet, gamma_dry: 16 kN/m3, k_h: 0.2, H_w: 3 m}
        expect: {gamma_h: 19 kN/m3, E_wd: 10.5 kN/m, y_wd: 1.2 m}
      - {given: {<<: *wet, gamma_dry: 21 kN/m3}, expect: {gamma_h: out_of_range}}

  - id: outer-water-coefficient
    refs: [E.8]
    title: {en: Free water takes k_h with r = 1, es: El agua libre toma k_h con r = 1}
    applies: h_water > 0 m
    defines:
      k_h_water: alpha * site.S
    examples:
      - {given: {alpha: 0.25, site.S: 1.2}, expect: {k_h_water: 0.3}}

  - id: outer-water-pressure
    refs: [E.8, "7.3.2.4(2)"]
    equation: E.18
    title: {en: Hydrodynamic pressure at a depth z in front of the wall, es: Presión hidrodinámica a la profundidad z en el intradós}
    applies: h_water > 0 m
    valid: 0 m <= z <= h_water
    defines:
      q_water(z): 7 / 8 * k_h_water * backfill.gamma_w * sqrt(h_water * z)
    examples:
      - given: &outer {k_h_water: 0.2, backfill.gamma_w: 10 kN/m3, h_water: 4 m, H: 6 m}
        expect: {q_water(1 m): 3.5 kPa, q_water(4.1 m): out_of_range}

  - id: outer-water-forces
    refs: ["7.3.2.4(1)", E.8]
    title: {en: Forces of the water in front of the wall, es: Empujes del agua en el intradós}
    applies: h_water > 0 m
    valid: h_water <= H
    defines:
      q_water_max: q_water(h_water)
      E_wd_front: 2 / 3 * q_water_max * h_water
      E_ws_front: 1 / 2 * backfill.gamma_w * h_water**2
    examples:
      - {given: *outer, expect: {q_water_max: 7 kPa, E_wd_front: 18.667 kN/m, E_ws_front: 80 kN/m}}
      - {given: {<<: *outer, h_water: 6.1 m}, expect: {E_wd_front: out_of_range}}

plots:
  - id: outer-water-pressures
    title: {en: Water pressure on the front of the wall, es: Presión del agua en el intradós del muro}
    applies: h_water > 0 m
    x: {label: {en: Pressure, es: Presión}, unit: kPa}
    y: {label: {en: Height above the base, es: Altura sobre la base}, unit: m}
    series:
      - label: {en: Hydrostatic, es: Hidrostática}
        along: &depth {name: z, from: 0 m, to: h_water}
        x: backfill.gamma_w * z
        y: h_water - z
      - {label: {en: Highest, es: Máxima}, along: *depth, x: backfill.gamma_w * z + q_water(z), y: h_water - z}
      - {label: {en: Lowest, es: Mínima}, along: *depth, x: backfill.gamma_w * z - q_water(z), y: h_water - z}
