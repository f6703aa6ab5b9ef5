code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: derived
applies: has(strata)
clauses:
  - id: slope-profile
    refs: ["4.1.3.3(4)"]
    title:
      en: The ground, and its main face without the parts flatter than 10° at its foot and crest
      es: El terreno y su cara principal, sin los tramos de menos de 10° de su pie y su coronación
    defines:
      ground: first(strata.top, strata)
      face: main_face(ground, 10 deg)
      H_face: abs(point_y(face, 2) - point_y(face, 1))
      i_face: asin(H_face / sqrt(H_face**2 + (point_x(face, 2) - point_x(face, 1))**2))
    examples:
      - given: {strata: [{top: &profile [[0 m, 0 m], [20 m, 0 m], [40 m, 10 m], [70 m, 10 m]]}]}
        expect: {ground: *profile, face: [[20 m, 0 m], [40 m, 10 m]], H_face: 10 m, i_face: 26.565 deg}
      # Above the crest the ground goes on at 9.9°, and then at 10.1°.
      - {given: {strata: [{top: [[0 m, 0 m], [20 m, 10 m], [120 m, 27.45 m]]}]}, expect: {H_face: 10 m}}
      - {given: {strata: [{top: [[0 m, 0 m], [20 m, 10 m], [120 m, 27.81 m]]}]}, expect: {H_face: 27.81 m}}
      - {given: {strata: [{top: [[0 m, 6 m], [10 m, 6 m], [10 m, 0 m], [30 m, 0 m]]}]}, expect: {H_face: 6 m, i_face: 90 deg}}

  - id: height-and-angle-from-profile
    refs: ["A.2"]
    title: {en: The height and the angle of the relief are those of the profile, es: La altura y la inclinación del relieve son las del perfil}
    defines: {height: H_face, angle: i_face}
    examples:
      - {given: {strata: [{top: *profile}]}, expect: {height: 10 m, angle: 26.565 deg}}

  - id: crest-by-default
    refs: ["A.2"]
    title:
      en: The amplification is that of the crest unless the design gives a lower level
      es: La amplificación es la de la coronación salvo que el proyecto indique una cota menor
    applies: high_relief
    defines: {relative_height: 1}
    examples:
      - {given: {strata: [{top: *profile}], high_relief: true}, expect: {relative_height: 1}}

  - id: design-strength-of-strata
    refs: ["3.1(3)"]
    scope: strata
    title: {en: Design strength of each stratum, es: Resistencia de cálculo de cada estrato}
    valid: not (given(c_u) and (given(c) or given(phi)))
    outside:
      en: A stratum is either undrained, with c_u, or drained, with c′ and φ′. Check each in a design of its own
      es: Un estrato es no drenado, con c_u, o drenado, con c′ y φ′. Compruebe cada caso en un proyecto aparte
    defines:
      c_d:
        - {when: given(c_u), then: c_u / soil.gamma_cu}
        - {otherwise: c / soil.gamma_phi}
      phi_d:
        - {when: given(c_u), then: 0 deg}
        - {otherwise: atan(tan(phi) / soil.gamma_phi)}
    examples:
      - given: {strata: [{c: 10 kPa, phi: 38 deg}, {c_u: 70 kPa}, {c_u: 70 kPa, phi: 25 deg}]}
        expect: {c_d: [8 kPa, 50 kPa, out_of_range], phi_d: [32.007 deg, 0 deg, out_of_range]}

  - id: floor-by-default
    refs: ["4.1.3.3(6)"]
    title:
      en: Circles go down to twice the slope's height below its foot unless the design says otherwise
      es: Los círculos llegan al doble de la altura del talud bajo su pie salvo que el proyecto indique otra cosa
    applies: not given(y_floor)
    defines:
      y_floor: lowest_level(ground) - 2 * H_face
    examples:
      - {given: {strata: [{top: *profile}]}, expect: {y_floor: -20 m}}

  - id: soft-floor-by-default
    refs: ["4.1.3.3(6)"]
    title: {en: The floor of the search is not firm ground unless the design says so, es: El fondo de la búsqueda no es terreno firme salvo que el proyecto lo indique}
    defines: {firm_floor: false}
    examples:
      - {given: {strata: [{top: *profile}]}, expect: {firm_floor: false}}

  - id: least-depth-by-default
    refs: ["4.1.3.1(2)"]
    title: {en: A slide counts from a small depth on, es: Un deslizamiento cuenta a partir de una profundidad pequeña}
    assumption:
      en: Slides shallower than 0.5 m, or than a twentieth of the height if that is less, do not count. The design may give another depth.
      es: No cuentan los deslizamientos de menos de 0,5 m, o de un veinteavo de la altura si es menor. El proyecto puede dar otra profundidad.
    applies: not given(least_depth)
    defines:
      least_depth: min(0.5 m, H_face / 20)
    examples:
      - {given: {strata: [{top: *profile}], H_face: 4 m}, expect: {least_depth: 0.2 m}}
      - {given: {strata: [{top: *profile}], H_face: 40 m}, expect: {least_depth: 0.5 m}}

  - id: dry-slope-by-default
    refs: ["4.1.3.3(4)"]
    title: {en: With no water line the slope is dry, es: Sin línea del agua el talud está seco}
    assumption: {en: "No water line is given, so there is no pore pressure.", es: "No se da línea del agua, por lo que no hay presión intersticial."}
    defines:
      water: line_through(left_end(ground), y_floor, right_end(ground), y_floor)
    examples:
      - {given: {strata: [{top: *profile}], y_floor: -5 m}, expect: {water: [[0 m, -5 m], [70 m, -5 m]]}}

  - id: water-in-slope
    refs: ["4.1.3.3(4)"]
    title: {en: Water in and on the slope, es: Agua en el talud y sobre él}
    defines:
      gamma_w: 9.81 kN/m3
      free_water:
        - when: greatest_rise(water, ground) > 0 m
          then: true
          assumption:
            en: Where the water line is above the ground, free water presses on the slope. Its hydrodynamic pressure and any drawdown are not counted.
            es: Donde la línea del agua queda sobre el terreno, el agua libre empuja el talud. No se cuentan su presión hidrodinámica ni un desembalse.
        - {otherwise: false}
    examples:
      - {given: {strata: [{top: *profile}], water: [[0 m, 0.01 m], [70 m, 0.01 m]]}, expect: {gamma_w: 9.81 kN/m3, free_water: true}}
      - {given: {strata: [{top: *profile}], water: [[0 m, 0 m], [70 m, 0 m]]}, expect: {free_water: false}}

  - id: saturated-by-water-line
    refs: ["4.1.3.4(1)"]
    title: {en: The slope is saturated if water reaches its critical circle, es: El talud está saturado si el agua alcanza su círculo crítico}
    applies: given(water)
    defines:
      saturated: greatest_rise(water, surface) > 0 m
    examples:
      - given: &wet {strata: [{top: *profile}], water: [[0 m, -1 m], [70 m, -1 m]], surface: [[15 m, 0 m], [25 m, -1.01 m], [45 m, 10 m]]}
        expect: {saturated: true}
      - {given: {<<: *wet, surface: [[15 m, 0 m], [25 m, -1 m], [45 m, 10 m]]}, expect: {saturated: false}}

  - id: loads-on-slope
    refs: ["4.1.3.3(4)"]
    title: {en: "The loads, which take inertia forces at the surface", es: "Las cargas, cuyas fuerzas de inercia actúan en la superficie"}
    valid: >-
      not has(slope_loads) or all(left_end(ground) <= slope_loads.x_from and slope_loads.x_from < slope_loads.x_to
      and slope_loads.x_to <= right_end(ground), slope_loads)
    outside:
      en: Each load runs from left to right, within the width of the ground
      es: Cada carga va de izquierda a derecha, dentro de la anchura del terreno
    defines:
      loads:
        - when: has(slope_loads)
          then: >-
            strip_profile(column(slope_loads.x_from, slope_loads), column(slope_loads.x_to, slope_loads),
            column(slope_loads.q / gamma_w, slope_loads))
        - otherwise: line_through(left_end(ground), 0 m, right_end(ground), 0 m)
    examples:
      - {given: {strata: [{top: *profile}]}, expect: {loads: [[0 m, 0 m], [70 m, 0 m]]}}
      - given: {strata: [{top: *profile}], slope_loads: [{x_from: 45 m, x_to: 70 m, q: 19.62 kPa}]}
        expect: {loads: [[45 m, 0 m], [45 m, 2 m], [70 m, 2 m], [70 m, 0 m]]}
      - {given: {strata: [{top: *profile}], slope_loads: [{x_from: 45 m, x_to: 71 m, q: 10 kPa}]}, expect: {loads: out_of_range}}
