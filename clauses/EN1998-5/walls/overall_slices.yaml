# What a checker needs to solve the critical circle again, without repeating the search.
code: EN1998-5
scope: wall
topic: {en: Overall stability of the wall, es: Estabilidad global del muro}
basis: derived
clauses:
  - id: slices-around-wall
    refs: ["7.4.1(1)"]
    title: {en: The points of the critical circle bound its slices, es: Los puntos del círculo crítico limitan sus rebanadas}
    applies: searched
    defines:
      n_slices: point_count(slip_surface) - 1
    examples:
      - {given: {searched: true, slip_surface: &arc [[7 m, 1 m], [10 m, 0 m], [14 m, 2 m]]}, expect: {n_slices: 2}}

  - id: each-slice-around-wall
    refs: ["7.4.1(1)"]
    scope: wall_slices
    title: {en: "Shape, weight, pore pressure and strength of each slice", es: "Geometría, peso, presión intersticial y resistencia de cada rebanada"}
    applies: searched
    defines:
      b: point_x(slip_surface, row(wall_slices) + 1) - point_x(slip_surface, row(wall_slices))
      x: point_x(slip_surface, row(wall_slices)) + b / 2
      y: (point_y(slip_surface, row(wall_slices)) + point_y(slip_surface, row(wall_slices) + 1)) / 2
      alpha: atan(2 * (y - point_y(slip_surface, row(wall_slices))) / b)
      W: >-
        (overburden(column(wall_strata.top, wall_strata), column(wall_strata.gamma, wall_strata), x, y)
        + gamma_water * level_at(load_line, x)) * b
      zone: stratum_at(column(wall_strata.top, wall_strata), x, y)
      u: gamma_water * max(level_at(water_line, x) - y, 0 m)
      C: at(wall_strata.c_d, wall_strata, zone) * b / cos(alpha)
      mu: tan(at(wall_strata.phi_d, wall_strata, zone))
    examples:
      - given:
          searched: true
          slip_surface: *arc
          wall_strata:
            - {gamma: 18 kN/m3, c_d: 0 kPa, phi_d: 30 deg, top: [[0 m, 1 m], [7 m, 1 m], [10 m, 2 m], [20 m, 2 m]]}
            - {gamma: 20 kN/m3, c_d: 10 kPa, phi_d: 20 deg, top: [[0 m, 0.8 m], [20 m, 0.8 m]]}
          water_line: [[0 m, 0.9 m], [20 m, 0.9 m]]
          load_line: [[10 m, 0 m], [10 m, 1 m], [20 m, 1 m]]
          gamma_water: 10 kN/m3
        expect:
          {b: [3 m, 4 m], x: [8.5 m, 12 m], y: [0.5 m, 1 m], alpha: [-18.435 deg, 26.565 deg], W: [55.8 kN/m, 112 kN/m], zone: [2, 1],
           u: [4 kPa, 0 kPa], C: [31.623 kN/m, 0 kN/m], mu: [0.36397, 0.57735]}

  - id: mass-around-wall
    refs: ["7.4.1(1)"]
    title: {en: Weight of the sliding mass and its loads, es: Peso de la masa deslizante y sus cargas}
    applies: searched
    defines:
      W_slide: sum(wall_slices.W, wall_slices)
    examples:
      - given: {searched: true, wall_slices: [{W: 60 kN/m}, {W: 40 kN/m}]}
        expect: {W_slide: 100 kN/m}
