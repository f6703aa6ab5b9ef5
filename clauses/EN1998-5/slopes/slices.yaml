# The critical circle worked again, slice by slice and apart from the search, so that a checker can verify it.
code: EN1998-5
scope: slices
topic: {en: Slices of the critical circle, es: Rebanadas del círculo crítico}
basis: derived
applies: has(strata)
clauses:
  - id: shape-of-slices
    refs: ["4.1.3.3(4)"]
    title: {en: Shape of each slice, es: Geometría de cada rebanada}
    defines:
      x_1: point_x(surface, row(slices))
      x_2: point_x(surface, row(slices) + 1)
      y_1: point_y(surface, row(slices))
      y_2: point_y(surface, row(slices) + 1)
      b: x_2 - x_1
      x: (x_1 + x_2) / 2
      y: (y_1 + y_2) / 2
      h: level_at(ground, x) - y
      alpha: atan(sense * (y_1 - y_2) / b)
      l: sqrt(b**2 + (y_2 - y_1)**2)
      r: sqrt(R**2 - l**2 / 4)
    examples:
      - given: &two
          strata:
            - {gamma: 18 kN/m3, c_d: 5 kPa, phi_d: 30 deg, top: [[0 m, 1 m], [7 m, 1 m], [10 m, 2 m], [20 m, 2 m]]}
            - {gamma: 20 kN/m3, c_d: 10 kPa, phi_d: 20 deg, top: [[0 m, 0.8 m], [20 m, 0.8 m]]}
          surface: [[7 m, 1 m], [10 m, 0 m], [14 m, 2 m]]
          sense: -1
          water: [[0 m, 1.9 m], [20 m, 1.9 m]]
          slope_loads: [{x_from: 10 m, x_to: 20 m, q: 10 kPa}]
        expect:
          {x_1: [7 m, 10 m], x_2: [10 m, 14 m], y_1: [1 m, 0 m], y_2: [0 m, 2 m], b: [3 m, 4 m], x: [8.5 m, 12 m], y: [0.5 m, 1 m],
           h: [1 m, 1 m], alpha: [-18.435 deg, 26.565 deg], l: [3.1623 m, 4.4721 m], r: [4.7434 m, 4.4721 m]}

  - id: ground-of-slices
    refs: ["4.1.3.3(4)"]
    title: {en: "Weight, load, strength and pore pressure of each slice", es: "Peso, carga, resistencia y presión intersticial de cada rebanada"}
    defines:
      W: overburden(column(strata.top, strata), column(strata.gamma, strata), x, y) * b
      h_G: centroid_height(column(strata.top, strata), column(strata.gamma, strata), x, y)
      P: gamma_w * level_at(loads, x) * b
      stratum: stratum_at(column(strata.top, strata), x, y)
      c_d: at(strata.c_d, strata, stratum)
      phi_d: at(strata.phi_d, strata, stratum)
      u: gamma_w * max(level_at(water, x) - y, 0 m)
    examples:
      - given: *two
        expect:
          {W: [55.8 kN/m, 72 kN/m], h_G: [0.48871 m, 0.5 m], P: [0 kN/m, 40 kN/m], stratum: [2, 1], c_d: [10 kPa, 5 kPa],
           phi_d: [20 deg, 30 deg], u: [13.734 kPa, 8.829 kPa]}

  - id: free-water-on-slices
    refs: ["4.1.3.3(4)"]
    title: {en: Pressure of the free water on each slice, es: Presión del agua libre sobre cada rebanada}
    applies: free_water
    defines:
      d_1: max(level_at(water, x_1) - level_at(ground, x_1), 0 m)
      d_2: max(level_at(water, x_2) - level_at(ground, x_2), 0 m)
      U_v: gamma_w * max(level_at(water, x) - level_at(ground, x), 0 m) * b
      U_h: sense * gamma_w * (d_1**2 - d_2**2) / 2
      M_U: U_h * (level_at(water, x) - y) - sense * gamma_w * (d_1**3 - d_2**3) / 3
    examples:
      # A triangle of pressure 0.9 m deep, whose thrust acts 0.3 m above the ground's foot and so 0.8 m above the base.
      - given: *two
        expect: {d_1: [0.9 m, 0 m], d_2: [0 m, 0 m], U_v: [11.772 kN/m, 0 kN/m], U_h: [-3.973 kN/m, 0 kN/m], M_U: [-3.1784 kN*m/m, 0 kN*m/m]}

  - id: forces-on-slices
    refs: ["4.1.3.3(4)"]
    title: {en: Forces on each slice when the circle slides, es: Fuerzas sobre cada rebanada cuando el círculo desliza}
    defines:
      V:
        - {when: free_water, then: (1 + r_crit * k_search) * (W + P) + U_v}
        - {otherwise: (1 + r_crit * k_search) * (W + P)}
      H:
        - {when: free_water, then: k_search * (W + P) + U_h}
        - {otherwise: k_search * (W + P)}
      M:
        - {when: free_water, then: k_search * (W * h_G + P * h) + M_U}
        - {otherwise: k_search * (W * h_G + P * h)}
    examples:
      - given: {<<: *two, k_search: 0.2, r_crit: -0.5}
        expect: {V: [61.992 kN/m, 100.8 kN/m], H: [7.187 kN/m, 22.4 kN/m], M: [2.2756 kN*m/m, 15.2 kN*m/m]}
      - given: {<<: *two, k_search: 0.2, r_crit: 0.5, free_water: false}
        expect: {V: [61.38 kN/m, 123.2 kN/m], H: [11.16 kN/m, 22.4 kN/m], M: [5.454 kN*m/m, 15.2 kN*m/m]}

  - id: equilibrium-of-slices
    refs: ["4.1.3.3(4)"]
    title: {en: Equilibrium of each slice with parallel forces between slices, es: Equilibrio de cada rebanada con fuerzas paralelas entre rebanadas}
    defines:
      T: V * sin(alpha) + H * cos(alpha)
      S_0: c_d * l + (V * cos(alpha) - H * sin(alpha) - u * l) * tan(phi_d)
      Q: (T - S_0 / F) / (cos(alpha - theta) + sin(alpha - theta) * tan(phi_d) / F)
      S: T - Q * cos(alpha - theta)
    examples:
      - given: &one
          {strata: [{c: 1 kPa}], n_slices: 1, V: 100 kN/m, H: 20 kN/m, alpha: 30 deg, l: 2 m, u: 10 kPa, c_d: 5 kPa, phi_d: 25 deg,
           F: 0.8, theta: 10 deg}
        expect: {T: 67.321 kN/m, S_0: 36.394 kN/m, Q: 19.163 kN/m, S: 49.313 kN/m}

  - id: balance-of-slices
    refs: ["4.1.3.3(6)"]
    scope: slope
    title:
      en: The forces between slices cancel, and so do the moments about the centre
      es: Las fuerzas entre rebanadas se anulan, y también los momentos respecto al centro
    defines:
      Q_push: sum(max(slices.Q, 0), slices)
      Q_hold:
        - when: theta == 0 deg
          then: sum(max(-slices.Q, 0), slices)
          assumption:
            en: Spencer's equations have no solution on the critical circle, as is usual on steep or undrained slopes. Moments alone are balanced, as in Bishop's method.
            es: Las ecuaciones de Spencer no tienen solución en el círculo crítico, como es habitual en taludes escarpados o sin drenaje. Solo se equilibran los momentos, como en el método de Bishop.
        - otherwise: sum(max(-slices.Q, 0), slices)
      M_driving: sum(slices.T * slices.r - slices.M, slices)
      M_resisting: sum(slices.S * slices.r, slices)
    examples:
      - given: &both
          strata: [{c: 1 kPa}]
          theta: 1 deg
          slices:
            - {Q: -3 kN/m, T: -2 kN/m, S: 1 kN/m, r: 5 m, M: 1 kN*m/m}
            - {Q: 4 kN/m, T: 9 kN/m, S: 5 kN/m, r: 4 m, M: 2 kN*m/m}
        expect: {Q_push: 4 kN/m, Q_hold: 3 kN/m, M_driving: 23 kN*m/m, M_resisting: 25 kN*m/m}
      - {given: {<<: *both, theta: 0 deg}, expect: {Q_hold: 3 kN/m}}

  - id: weight-of-slide
    refs: ["4.1.3.3(5)"]
    scope: slope
    title: {en: Weight of the sliding mass and its loads, es: Peso de la masa deslizante y sus cargas}
    defines:
      W: sum(slices.W + slices.P, slices)
    examples:
      - {given: {strata: [{c: 1 kPa}], slices: [{W: 50 kN/m, P: 0 kN/m}, {W: 70 kN/m, P: 5 kN/m}]}, expect: {W: 125 kN/m}}
