code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: derived
applies: has(strata)
clauses:
  - id: least-safe-circle-at-rest
    refs: ["4.1.3.4(4)"]
    title: {en: "The least safe circle with no earthquake, by Spencer's method", es: "El círculo pésimo sin sismo, por el método de Spencer"}
    defines:
      surface_static: >-
        least_safe_circle(column(strata.top, strata), column(strata.gamma, strata),
        column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w, y_floor, least_depth)
      FS_static: >-
        spencer_factor(surface_static, column(strata.top, strata), column(strata.gamma, strata),
        column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w)
      stands: FS_static >= 1
    examples:
      - given: &loukidis
          strata: [{c: 25 kPa, phi: 30 deg, gamma: 20 kN/m3, top: [[-50 m, 0 m], [0 m, 0 m], [75 m, 25 m], [150 m, 25 m]]}]
          soil.gamma_phi: 1
          y_floor: -25 m
          k_v_ratio: 0
        expect: {stands: true}
      - given: &cut
          strata: [{c_u: 70 kPa, gamma: 20 kN/m3, top: [[-20 m, 0 m], [0 m, 0 m], [0 m, 10 m], [30 m, 10 m]]}]
          y_floor: -2 m
        expect: {FS_static: 0.958, surface_static: any, stands: false}
        source: Taylor's stability number for a vertical cut, 0.261
        tolerance: 0.2 %
      - {given: {strata: [{c: 1 kPa}], FS_static: 1}, expect: {stands: true}}
      - {given: {strata: [{c: 1 kPa}], FS_static: 0.99}, expect: {stands: false}}

  - id: slope-stands-at-rest
    refs: ["4.1.3.4(4)"]
    title: {en: The slope stands with no earthquake, es: El talud se sostiene sin sismo}
    check: 1 <= FS_static
    covers: static_sliding
    says:
      en: "The slope slides with no earthquake: on design strengths its factor of safety is {FS_static}."
      es: "El talud desliza sin sismo: con resistencias de cálculo su coeficiente de seguridad es {FS_static}."
    examples:
      - {given: {strata: [{c: 1 kPa}], FS_static: 1}, expect: {status: pass, utilisation: 1}}
      - {given: {strata: [{c: 1 kPa}], FS_static: 0.99}, expect: {status: fail}}

  - id: first-circle-to-slide
    refs: ["4.1.3.3(6)"]
    scope: slope_signs
    title:
      en: "For each sense of F_V, the circle that slides under the least F_H/W, by Spencer's method"
      es: "Para cada sentido de F_V, el círculo que desliza con el menor F_H/W, por el método de Spencer"
    applies: stands
    defines:
      r:
        - {when: row(slope_signs) == 1, then: k_v_ratio}
        - {otherwise: -k_v_ratio}
      arc: >-
        first_circle_to_yield(column(strata.top, strata), column(strata.gamma, strata),
        column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w, y_floor, least_depth, r)
      k: >-
        spencer_yield(arc, column(strata.top, strata), column(strata.gamma, strata),
        column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w, r)
    examples:
      - given: *loukidis
        expect: {k: [0.432, 0.432], arc: [any, any]}
        source: Loukidis, Bandini and Salgado (2003), example 1, dry
        tolerance: 0.3 %
      # An infinite slope of sand slides at t/(1 ∓ r·t), where t = tan(φ − i) = 0.1483.
      - given: &sand
          strata: [{c: 0 kPa, phi: 35 deg, gamma: 20 kN/m3, top: [[-20 m, 0 m], [0 m, 0 m], [20 m, 10 m], [50 m, 10 m]]}]
          soil.gamma_phi: 1
          least_depth: 0 m
          k_v_ratio: 0.5
        expect: {r: [0.5, -0.5], k: [0.16018, 0.13806]}
        tolerance: 0.1 %

  - id: critical-circle
    refs: ["4.1.3.3(6)"]
    title:
      en: The critical circle is that of the worse sense of F_V, or that at rest if the slope does not stand
      es: El círculo crítico es el del peor sentido de F_V, o el de reposo si el talud no se sostiene
    defines:
      k_search:
        - {when: stands, then: "max(smallest(slope_signs.k, slope_signs), 0)"}
        - {otherwise: 0}
      r_crit:
        - {when: stands, then: "at_smallest(slope_signs.r, slope_signs.k, slope_signs)"}
        - {otherwise: 0}
      surface:
        - {when: stands, then: "at_smallest(slope_signs.arc, slope_signs.k, slope_signs)"}
        - {otherwise: surface_static}
      F: min(FS_static, 1)
      sense:
        - when: stands
          then: >-
            sense_at_yield(surface, column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w, r_crit)
        - otherwise: >-
            sense_at_rest(surface, column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w)
      theta:
        - when: stands
          then: >-
            inclination_at_yield(surface, column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w, r_crit)
        - otherwise: >-
            inclination_at_rest(surface, column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), water, loads, gamma_w)
    examples:
      - {given: *sand, expect: {k_search: 0.13806, r_crit: -0.5, F: 1, sense: -1, surface: any}, tolerance: 0.1 %}
      # At rest, the forces between the slices of an infinite slope are parallel to it.
      - given:
          <<: *sand
          strata: [{c: 0 kPa, phi: 20 deg, gamma: 20 kN/m3, top: [[-20 m, 10 m], [0 m, 10 m], [20 m, 0 m], [50 m, 0 m]]}]
        expect: {k_search: 0, r_crit: 0, F: 0.7279, sense: 1, theta: 26.565 deg, surface: any}
        tolerance: 0.1 %
      - given:
          <<: *sand
          strata: [{c: 0 kPa, phi: 26.58 deg, gamma: 20 kN/m3, top: [[-20 m, 10 m], [0 m, 10 m], [20 m, 0 m], [50 m, 0 m]]}]
        expect: {F: 1, theta: 26.565 deg}
        tolerance: 0.1 %

  - id: critical-coefficient-from-search
    refs: ["4.1.3.3(6)"]
    title: {en: The least safe surface is the critical circle, es: La superficie pésima es el círculo crítico}
    defines: {k_crit: k_search}
    examples:
      - {given: {strata: [{c: 1 kPa}], k_search: 0.2}, expect: {k_crit: 0.2}}

  - id: centre-of-critical-circle
    refs: ["4.1.3.3(6)"]
    title: {en: Centre and radius of the critical circle, es: Centro y radio del círculo crítico}
    defines:
      x_c: centre_x(surface)
      y_c: centre_y(surface)
      R: arc_radius(surface)
      n_slices: point_count(surface) - 1
    examples:
      - given: {strata: [{c: 1 kPa}], surface: [[7 m, 1 m], [10 m, 0 m], [14 m, 2 m]]}
        expect: {x_c: 10 m, y_c: 5 m, R: 5 m, n_slices: 2}

  - id: other-slides
    refs: ["4.1.3.3(4)"]
    kind: requirement
    title:
      en: No weak seam, bedding plane or crack leads to a slide that is less safe than a circle
      es: Ninguna capa débil, plano de estratificación o grieta da un deslizamiento peor que un círculo
    covers: other_slides
