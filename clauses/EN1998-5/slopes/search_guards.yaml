code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: derived
applies: has(strata)
clauses:
  # Under a very large k the critical circle fills any profile, and tends to a slide of level ground, which friction
  # alone resists up to about tan φ′/3, under water and with F_V upwards. Drawing more ground then changes nothing.
  - id: circle-that-must-fit
    refs: ["4.1.3.3(4)"]
    title:
      en: Far from sliding in the earthquake, only the circle at rest must lie within the search
      es: Lejos de deslizar con el sismo, solo el círculo sin sismo debe quedar dentro de la búsqueda
    defines:
      surface_held:
        - when: known(k_h) and known(k_search) and k_search >= 3 * k_h and all(tan(strata.phi_d) >= 3 * k_h, strata)
          then: surface_static
        - {otherwise: surface}
    examples:
      - given: &safe
          strata: [{phi_d: 31 deg}]
          surface: &wide [[0 m, 0 m], [30 m, -5 m], [70 m, 10 m]]
          surface_static: &near [[20 m, 0 m], [30 m, 1 m], [45 m, 10 m]]
          k_h: 0.2
          k_search: 0.6
        expect: {surface_held: *near}
      - {given: {<<: *safe, k_search: 0.595}, expect: {surface_held: *wide}}
      - {given: {<<: *safe, strata: [{phi_d: 30.8 deg}]}, expect: {surface_held: *wide}}

  - id: circle-within-profile
    refs: ["4.1.3.3(4)"]
    title: {en: The critical circles stay clear of the ends of the profile, es: Los círculos críticos no llegan a los extremos del perfil}
    guard: >-
      min(left_end(surface_held), left_end(surface_static)) - left_end(ground) > H_face / 50
      and right_end(ground) - max(right_end(surface_held), right_end(surface_static)) > H_face / 50
    says:
      en: "The critical circles run from x = {min(left_end(surface_held), left_end(surface_static))} to {max(right_end(surface_held), right_end(surface_static))} and the profile only from {left_end(ground)} to {right_end(ground)}: draw it wider, for a larger circle may be less safe."
      es: "Los círculos críticos van de x = {min(left_end(surface_held), left_end(surface_static))} a {max(right_end(surface_held), right_end(surface_static))} y el perfil solo de {left_end(ground)} a {right_end(ground)}: amplíelo, pues un círculo mayor puede ser peor."
    examples:
      - given: &found
          strata: [{top: &profile [[0 m, 0 m], [20 m, 0 m], [40 m, 10 m], [70 m, 10 m]]}]
          surface_static: [[20 m, 0 m], [30 m, 1 m], [45 m, 10 m]]
          surface: [[0.202 m, 0 m], [30 m, -4.798 m], [69.798 m, 10 m]]
          y_floor: -5 m
        expect: {status: computed}
      - {given: {<<: *found, surface: [[0.199 m, 0 m], [30 m, -4 m], [60 m, 10 m]]}, expect: {status: doubtful}}
      - {given: {<<: *found, surface_static: [[20 m, 0 m], [30 m, -4 m], [69.801 m, 10 m]]}, expect: {status: doubtful}}

  - id: circle-above-floor
    refs: ["4.1.3.3(4)"]
    title: {en: The critical circles stay clear of the floor of the search, es: Los círculos críticos no llegan al fondo de la búsqueda}
    applies: not firm_floor
    guard: min(lowest_level(surface_held), lowest_level(surface_static)) - y_floor > H_face / 50
    says:
      en: "A critical circle reaches down to {min(lowest_level(surface_held), lowest_level(surface_static))} and the search ends at {y_floor}: lower its floor, or state that the floor is firm."
      es: "Un círculo crítico baja hasta {min(lowest_level(surface_held), lowest_level(surface_static))} y la búsqueda acaba en {y_floor}: baje su fondo o indique que es firme."
    examples:
      - {given: *found, expect: {status: computed}}
      - {given: {<<: *found, y_floor: -4.997 m}, expect: {status: doubtful}}
      - {given: {<<: *found, firm_floor: true}, expect: {status: not_applicable}}

  - id: slices-balance
    refs: ["4.1.3.3(4)"]
    title: {en: The slices of the critical circle are in equilibrium, es: Las rebanadas del círculo crítico están en equilibrio}
    guard: abs(M_driving - M_resisting) <= 0.01 * abs(M_driving)
    says:
      en: "The slices do not balance: the driving moment is {M_driving} and the resisting one {M_resisting}."
      es: "Las rebanadas no se equilibran: el momento desestabilizador es {M_driving} y el resistente {M_resisting}."
    examples:
      - {given: {<<: *found, M_driving: 100 kN*m/m, M_resisting: 101 kN*m/m}, expect: {status: computed}}
      - {given: {<<: *found, M_driving: 100 kN*m/m, M_resisting: 98.99 kN*m/m}, expect: {status: doubtful}}

  - id: given-coefficient-agrees-with-search
    refs: ["4.1.3.3(4)"]
    title: {en: A given critical coefficient is no more than the search finds, es: Un coeficiente crítico dado no supera al de la búsqueda}
    applies: given(k_crit)
    guard: k_crit <= 1.02 * k_search
    says:
      en: "k_crit is given as {k_crit}, but a circle through the strata slides at {k_search}."
      es: "k_crit viene dado como {k_crit}, pero un círculo por los estratos desliza con {k_search}."
    examples:
      - {given: {<<: *found, k_crit: 0.204, k_search: 0.2}, expect: {status: computed}}
      - {given: {<<: *found, k_crit: 0.205, k_search: 0.2}, expect: {status: doubtful}}

  - id: relief-agrees-with-profile
    refs: ["A.2"]
    title: {en: A given height or angle is no less than that of the profile, es: Una altura o inclinación dada no es menor que la del perfil}
    applies: (given(height) or given(angle)) and project.is_important
    guard: height >= 0.95 * H_face and (angle >= i_face - 1 deg or height > 1.5 * H_face)
    says:
      en: "The relief is given as {height} high at {angle}, but the profile rises {H_face} at {i_face}."
      es: "El relieve viene dado con {height} de altura y {angle}, pero el perfil sube {H_face} con {i_face}."
    examples:
      - {given: &relief {strata: [{top: *profile}], project.gamma_I: 1.01, height: 9.5 m, angle: 25.57 deg}, expect: {status: computed}}
      - {given: {<<: *relief, height: 9.45 m}, expect: {status: doubtful}}
      - {given: {<<: *relief, height: 15 m, angle: 25.56 deg}, expect: {status: doubtful}}
      # The profile may be one step of a larger hillside.
      - {given: {<<: *relief, height: 15.1 m, angle: 20 deg}, expect: {status: computed}}
      - {given: {<<: *relief, project.gamma_I: 1}, expect: {status: not_applicable}}

  - id: circle-takes-its-own-amplification
    refs: ["A.2", "A.3"]
    title:
      en: A lesser amplification, for a low site or a deep slide, does not hide a slide near the crest
      es: Una amplificación menor, por cota baja o deslizamiento profundo, no oculta un deslizamiento junto a la coronación
    applies: method == "pseudo_static" and not given(S_T) and high_relief and S_T < S_T_crest and k_h <= k_crit
    guard: k_h * S_T_slide / S_T <= k_crit
    says:
      en: "The slope is checked with S_T = {S_T}, but the critical circle lies where it is {S_T_slide}, and k_h would exceed k_crit = {k_crit}."
      es: "El talud se comprueba con S_T = {S_T}, pero el círculo crítico está donde vale {S_T_slide}, y k_h superaría k_crit = {k_crit}."
    examples:
      - given: &low {<<: *found, high_relief: true, amplified: true, S_T_crest: 1.4, relative_height: 0, S_T_slide: 1.2, k_h: 0.1, k_crit: 0.12}
        expect: {status: computed}
      - {given: {<<: *low, k_crit: 0.119}, expect: {status: doubtful}}

  - id: amplification-of-critical-circle
    refs: ["A.2"]
    title: {en: Amplification at the mean level of the critical circle's ends, es: Amplificación a la cota media de los extremos del círculo crítico}
    applies: method == "pseudo_static" and not given(S_T) and high_relief and S_T < S_T_crest
    defines:
      S_T_slide: >-
        1 + (S_T_crest - 1) * min(max((point_y(surface, 1) + point_y(surface, point_count(surface))) / 2
        - lowest_level(face), 0 m) / H_face, 1)
    examples:
      - given: &low_site {<<: *found, high_relief: true, amplified: true, S_T_crest: 1.4, relative_height: 0}
        expect: {S_T_slide: 1.2}
      - {given: {<<: *low_site, surface: [[40 m, 11 m], [45 m, 11 m]]}, expect: {S_T_slide: 1.4}}

  - id: unsaturated-slope-is-dry
    refs: ["4.1.3.3(4)"]
    title: {en: A slope declared unsaturated has no water above its circle, es: Un talud declarado no saturado no tiene agua sobre su círculo}
    applies: given(water) and given(saturated) and not saturated
    guard: greatest_rise(water, surface) <= 0 m
    says:
      en: "The slope is declared not saturated, but the water line stands {greatest_rise(water, surface)} above the critical circle."
      es: "El talud se declara no saturado, pero la línea del agua queda {greatest_rise(water, surface)} sobre el círculo crítico."
    examples:
      - {given: {<<: *found, saturated: false, water: [[0 m, -4.8 m], [70 m, -4.8 m]]}, expect: {status: computed}}
      - {given: {<<: *found, saturated: false, water: [[0 m, -4.79 m], [70 m, -4.79 m]]}, expect: {status: doubtful}}

  - id: structure-loads-the-slope
    refs: ["4.1.3.3(4)"]
    title: {en: The weight of the structure is among the loads on the slope, es: El peso de la estructura figura entre las cargas del talud}
    applies: has(tank) or has(silo) or has(footing) or has(building)
    guard: has(slope_loads)
    says:
      en: "The design has a structure, but the slope is analysed with no load on it."
      es: "El proyecto tiene una estructura, pero el talud se analiza sin cargas."
    examples:
      - {parts: [footing], given: *found, expect: {status: doubtful}}
      - {parts: [footing], given: {<<: *found, slope_loads: [{q: 50 kPa}]}, expect: {status: computed}}
