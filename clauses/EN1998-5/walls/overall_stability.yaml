code: EN1998-5
scope: wall
topic: {en: Overall stability of the wall, es: Estabilidad global del muro}
basis: derived
applies: searched
clauses:
  - id: wall-slope-forces
    refs: ["7.4.1(2)"]
    basis: text
    equation: 4.1 to 4.3
    title: {en: "Inertia forces on the sliding mass, as for a slope", es: "Fuerzas de inercia de la masa deslizante, como en un talud"}
    defines:
      k_h_overall: 0.5 * site.alpha_S * site.S_T
      k_v_ratio:
        - {when: site.a_vg / site.a_g > 0.6, then: 0.5}
        - {when: site.a_vg / site.a_g <= 0.6, then: 0.33}
    examples:
      - given: {searched: true, site.a_g: 0.2 g, site.a_vg: 0.121 g, site.S: 1.2, site.S_T: 1.4}
        expect: {k_h_overall: 0.168, k_v_ratio: 0.5}
      - {given: {searched: true, site.a_g: 0.2 g, site.a_vg: 0.12 g}, expect: {k_v_ratio: 0.33}}

  - id: first-circle-around-wall
    refs: ["7.4.1(2)"]
    scope: wall_signs
    title:
      en: "For each sense of F_V, the circle that slides under the least F_H/W, by Spencer's method"
      es: "Para cada sentido de F_V, el círculo que desliza con el menor F_H/W, por el método de Spencer"
    defines:
      r_slip:
        - {when: row(wall_signs) == 1, then: k_v_ratio}
        - {otherwise: -k_v_ratio}
      arc: >-
        first_circle_to_yield(column(wall_strata.top, wall_strata), column(wall_strata.gamma, wall_strata),
        column(wall_strata.c_d, wall_strata), column(wall_strata.phi_d, wall_strata), water_line, load_line,
        gamma_water, -firm_depth, 0.5 m, r_slip)
      k_slip: >-
        spencer_yield(arc, column(wall_strata.top, wall_strata), column(wall_strata.gamma, wall_strata),
        column(wall_strata.c_d, wall_strata), column(wall_strata.phi_d, wall_strata), water_line, load_line,
        gamma_water, r_slip)
    examples:
      # On very strong soil the fill slides first, as an infinite slope: at t/(1 ∓ r·t), where t = tan(φ − β).
      - given:
          {searched: true, spread_base: true, B: 3 m, H: 5 m, H_back: 5 m, x_G: 1.5 m, W: 300 kN/m, firm_depth: 4 m, L_fill: 60 m, k_v_ratio: 0.5,
           backfill.beta: 20 deg, backfill.gamma: 19 kN/m3, backfill.phi_d: 30 deg, backfill.q: 0 kPa, backfill.H_w: 0 m, h_water: 0 m,
           soil.type: clay, soil.rho: 2000 kg/m3, soil.c_u: 1000 kPa}
        expect: {r_slip: [0.5, -0.5], arc: [any, any], k_slip: [0.19338, 0.16204]}
        tolerance: 0.3 %

  - id: critical-circle-around-wall
    refs: ["7.4.1(2)"]
    title: {en: The critical circle is that of the worse sense of F_V, es: El círculo crítico es el del peor sentido de F_V}
    defines:
      k_crit: max(smallest(wall_signs.k_slip, wall_signs), 0)
      slip_surface: at_smallest(wall_signs.arc, wall_signs.k_slip, wall_signs)
      x_circle: centre_x(slip_surface)
      y_circle: centre_y(slip_surface)
      R_circle: arc_radius(slip_surface)
    examples:
      - given:
          searched: true
          wall_signs:
            - {k_slip: 0.3, arc: [[0 m, 0 m], [1 m, -1 m], [2 m, 0 m]]}
            - {k_slip: 0.2, arc: &arc [[7 m, 1 m], [10 m, 0 m], [14 m, 2 m]]}
        expect: {k_crit: 0.2, slip_surface: *arc, x_circle: 10 m, y_circle: 5 m, R_circle: 5 m}

  - id: ground-around-wall-holds
    refs: ["7.4.1(2)"]
    basis: text
    title: {en: The ground around the wall holds as a slope, es: El terreno que rodea al muro resiste como talud}
    valid: not backfill.high_pore_pressure and not site.liquefiable
    outside:
      en: Inertia forces alone do not serve for soil that builds up high pore pressure. Use a dynamic analysis
      es: Las fuerzas de inercia no bastan en un suelo que genera presiones intersticiales altas. Use un análisis dinámico
    check: k_h_overall <= k_crit
    covers: overall_stability
    says:
      en: "The ground around the wall slides at F_H/W = {k_crit}, and the earthquake gives {k_h_overall}."
      es: "El terreno en torno al muro desliza con F_H/W = {k_crit}, y el sismo da {k_h_overall}."
    examples:
      - given: &firm {searched: true, backfill.high_pore_pressure: false, site.liquefiable: false, k_h_overall: 0.15, k_crit: 0.2}
        expect: {status: pass, utilisation: 0.75}
      - {given: {<<: *firm, k_crit: 0.149}, expect: {status: fail}}
      - {given: {<<: *firm, site.liquefiable: true}, expect: {status: out_of_range}}

  - id: wall-circle-within-section
    refs: ["7.4.1(1)"]
    title: {en: The critical circle stays clear of the ends of the section, es: El círculo crítico no llega a los extremos de la sección}
    guard: >-
      left_end(slip_surface) > -0.99 * reach and right_end(slip_surface) < right_end(ground) - 0.01 * reach
      and (given(L_fill) or backfill.beta <= 0 deg or right_end(slip_surface) < B + 0.99 * L_fill or k_crit >= 1.2 * k_h_overall)
    says:
      en: "The critical circle runs from {left_end(slip_surface)} to {right_end(slip_surface)} from the toe, to where the section ends: say where the fill levels off, or describe the ground as a slope."
      es: "El círculo crítico va de {left_end(slip_surface)} a {right_end(slip_surface)} desde la puntera, hasta donde acaba la sección: indique dónde se hace horizontal el relleno o describa el terreno como talud."
    examples:
      - given: &section
          {searched: true, reach: 100 m, B: 3 m, ground: [[-100 m, 0 m], [203 m, 5 m]], backfill.beta: 0 deg, k_h_overall: 0.1, k_crit: 0.119,
           slip_surface: [[-98.9 m, 0 m], [201.99 m, 5 m]]}
        expect: {status: computed}
      - {given: {<<: *section, slip_surface: [[-99 m, 0 m], [9 m, 5 m]]}, expect: {status: doubtful}}
      - {given: {<<: *section, slip_surface: [[-9 m, 0 m], [202 m, 5 m]]}, expect: {status: doubtful}}
      - {given: {<<: *section, backfill.beta: 0.1 deg, slip_surface: [[-9 m, 0 m], [101.9 m, 5 m]]}, expect: {status: computed}}
      - {given: {<<: *section, backfill.beta: 0.1 deg, slip_surface: [[-9 m, 0 m], [102 m, 5 m]]}, expect: {status: doubtful}}
      - {given: {<<: *section, backfill.beta: 0.1 deg, k_crit: 0.12}, expect: {status: computed}}

  - id: wall-firm-ground-fits-the-site
    refs: ["7.4.1(1)"]
    title: {en: A circle does not rest on shallow firm ground at a site of deep soil, es: Un círculo no se apoya en un firme somero en un emplazamiento de suelo profundo}
    applies: site.ground_type in ("C", "D") and firm_depth < 10 m
    guard: lowest_level(slip_surface) > -0.98 * firm_depth
    says:
      en: "The critical circle is held up by firm ground only {firm_depth} below the base, but ground {site.ground_type} is deep soil."
      es: "El círculo crítico se apoya en un firme a solo {firm_depth} bajo la base, pero el terreno {site.ground_type} es un suelo profundo."
    examples:
      - {given: &deep {searched: true, site.ground_type: C, firm_depth: 9.9 m, slip_surface: [[0 m, 0 m], [9 m, -9.7 m]]}, expect: {status: computed}}
      - {given: {<<: *deep, slip_surface: [[0 m, 0 m], [9 m, -9.71 m]]}, expect: {status: doubtful}}
      - {given: {<<: *deep, firm_depth: 10 m}, expect: {status: not_applicable}}

  - id: wall-has-level-ground-in-front
    refs: ["7.4.1(1)"]
    title: {en: "The ground in front is level, as the search takes it", es: "El terreno del intradós es horizontal, como supone la búsqueda"}
    guard: not (has(slope) or known(site.near_slope) and site.near_slope or given(beta_p) and beta_p < 0 deg)
    says:
      en: The circles are searched with level ground in front, but the wall stands on sloping ground. Draw the wall among the strata of the slope.
      es: Los círculos se buscan con terreno horizontal en el intradós, pero el muro está en una ladera. Dibuje el muro entre los estratos del talud.
    examples:
      - {given: {searched: true, beta_p: 0 deg}, expect: {status: computed}}
      - {given: {searched: true, beta_p: -0.1 deg}, expect: {status: doubtful}}
      - {given: {searched: true, site.near_slope: true}, expect: {status: doubtful}}
