annex: IT
title: {en: Italy, es: Italia}
edition: NTC 2018
sources:
  - {en: "NTC 2018, 2.4 and 3.2, for the seismic action", es: "NTC 2018, 2.4 y 3.2, para la acción sísmica"}
  - {en: "Secondary accounts of NTC 2018, 7.11, for the ground", es: "Fuentes secundarias sobre NTC 2018, 7.11, para el terreno"}
basis: text
inputs:
  needs: [site.F_0, site.T_C_star, site.relief]
  instead_of: [site.spectrum_type, site.S_T]
informative_annexes: {EN1998-1 A: withdrawn}
quantities:
  project.C_U: {name: {en: Coefficient of use, es: Coeficiente de uso}, above: 0, if_given: at_least}
  site.S_S: {name: {en: Stratigraphic amplification, es: Amplificación estratigráfica}, arguments: {a: g, F: ""}}
  site.C_C: {name: {en: Factor of the ground on the corner period, es: Factor del terreno sobre el periodo de esquina}, arguments: {T: s}}
  site.S_T_relief: {name: {en: Amplification of the topographic category, es: Amplificación de la categoría topográfica}, min: 1, if_given: at_least}
  site.a_ratio_DL: {name: {en: "Ratio of the surface accelerations, SLD over SLV", es: "Cociente de aceleraciones en superficie, SLD entre SLV"}, symbol: r_a, above: 0, if_given: at_least}
  site.T_ratio_DL: {name: {en: "Ratio of the corner periods, SLD over SLV", es: "Cociente de periodos de esquina, SLD entre SLV"}, symbol: r_T, above: 0, if_given: same}
  wall.beta_m: {name: {en: Share of the peak acceleration on a wall, es: Fracción de la aceleración máxima en un muro}, above: 0, max: 1, if_given: at_least}
  slope.beta_s: {name: {en: Share of the peak acceleration on a slope, es: Fracción de la aceleración máxima en un talud}, above: 0, max: 1, if_given: at_least}

clauses:
  - id: coefficient-of-use
    <<: &action {code: EN1998-1, scope: site, topic: {en: Seismic action, es: Acción sísmica}}
    scope: project
    refs: ["4.2.5(5)"]
    kind: parameter
    title: {en: Coefficient of use by class, es: Coeficiente de uso según la clase}
    table: {by: importance_class, columns: [C_U], rows: [[I, 0.7], [II, 1.0], [III, 1.5], [IV, 2.0]]}
    examples:
      - {given: {importance_class: I}, expect: {C_U: 0.7}}
      - {given: {importance_class: II}, expect: {C_U: 1.0}}
      - {given: {importance_class: III}, expect: {C_U: 1.5}}
      - {given: {importance_class: IV}, expect: {C_U: 2.0}}

  - id: hazard-of-the-return-period
    <<: *action
    refs: ["3.2.1(2)"]
    kind: requirement
    title:
      en: a_g, F_0 and T*_C are the site's for the return period of SLV, with the class of use in it
      es: a_g, F_0 y T*_C son los del emplazamiento para el periodo de retorno del SLV, que incluye la clase de uso

  - id: stratigraphic-amplification
    <<: *action
    refs: ["3.2.2.2(2)"]
    kind: parameter
    title: {en: Amplification by the ground, es: Amplificación del terreno}
    valid: ground_type in ("A", "B", "C", "D", "E")
    defines:
      S_S(a, F):
        - {when: ground_type == "A", then: 1}
        - {when: ground_type == "B", then: "min(max(1.4 - 0.4 * F * a / g, 1), 1.2)"}
        - {when: ground_type == "C", then: "min(max(1.7 - 0.6 * F * a / g, 1), 1.5)"}
        - {when: ground_type == "D", then: "min(max(2.4 - 1.5 * F * a / g, 0.9), 1.8)"}
        - {when: ground_type == "E", then: "min(max(2.0 - 1.1 * F * a / g, 1), 1.6)"}
      C_C(T):
        - {when: ground_type == "A", then: 1}
        - {when: ground_type == "B", then: 1.10 * (T / (1 s))**(-0.20)}
        - {when: ground_type == "C", then: 1.05 * (T / (1 s))**(-0.33)}
        - {when: ground_type == "D", then: 1.25 * (T / (1 s))**(-0.50)}
        - {when: ground_type == "E", then: 1.15 * (T / (1 s))**(-0.40)}
    examples:
      - {given: {ground_type: A}, expect: {"S_S(0.25 g, 2.4)": 1, C_C(0.2 s): 1}}
      - {given: {ground_type: B}, expect: {"S_S(0.05 g, 2.4)": 1.2, "S_S(0.25 g, 2.4)": 1.16, "S_S(0.5 g, 2.4)": 1, C_C(0.2 s): 1.5177}}
      - {given: {ground_type: C}, expect: {"S_S(0.05 g, 2.4)": 1.5, "S_S(0.25 g, 2.4)": 1.34, "S_S(0.5 g, 2.4)": 1, C_C(0.2 s): 1.7859}}
      - {given: {ground_type: D}, expect: {"S_S(0.05 g, 2.4)": 1.8, "S_S(0.25 g, 2.4)": 1.5, "S_S(0.5 g, 2.4)": 0.9, C_C(0.2 s): 2.7951}}
      - {given: {ground_type: E}, expect: {"S_S(0.05 g, 2.4)": 1.6, "S_S(0.25 g, 2.4)": 1.34, "S_S(0.5 g, 2.4)": 1, C_C(0.2 s): 2.1892}}
      - {given: {ground_type: S1}, expect: {C_C(0.2 s): out_of_range}}

  # On ground D, a_g S_S peaks where F_0 a_g/g is 0.8. Half a per cent is allowed for rounding.
  - id: stronger-motion-is-not-less-at-the-surface
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(2)"]
    basis: derived
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A weaker earthquake would not shake the surface more, es: Un sismo menor no sacudiría más la superficie}
    applies: known(a_g) and known(S) and not has(spectrum) and ground_type == "D" and F_0 * a_g > 0.8 g
    guard: a_g * S >= 0.955 g / F_0
    says:
      en: "The soil factor falls so fast here that a_g S is {a_g * S}, and a weaker earthquake gives {0.96 g / F_0}: give site.S as {0.96 g / F_0 / a_g}."
      es: "El factor de suelo baja aquí tan deprisa que a_g S es {a_g * S}, y un sismo menor da {0.96 g / F_0}: dé site.S igual a {0.96 g / F_0 / a_g}."
    examples:
      - {given: {ground_type: D, F_0: 2.5, a_g: 0.321 g}, expect: {status: computed}}
      - {given: {ground_type: D, F_0: 2.5, a_g: 0.32 g}, expect: {status: not_applicable}}
      - {given: {ground_type: D, F_0: 2.5, a_g: 0.35 g}, expect: {status: doubtful}}
      - {given: {ground_type: D, F_0: 2.5, a_g: 0.4 g, S: 0.96}, expect: {status: computed}}

  - id: amplification-by-relief
    <<: *action
    refs: ["3.2.2.1(6)"]
    kind: parameter
    title: {en: "Amplification by topographic category, at the top of the relief", es: "Amplificación según la categoría topográfica, en lo alto del relieve"}
    table: {by: relief, columns: [S_T_relief], rows: [[T1, 1.0], [T2, 1.2], [T3, 1.2], [T4, 1.4]]}
    examples:
      - {given: {relief: T1}, expect: {S_T_relief: 1.0}}
      - {given: {relief: T2}, expect: {S_T_relief: 1.2}}
      - {given: {relief: T3}, expect: {S_T_relief: 1.2}}
      - {given: {relief: T4}, expect: {S_T_relief: 1.4}}

  - id: given-amplification-reaches-the-relief
    <<: *action
    refs: ["3.2.2.1(6)"]
    basis: derived
    title: {en: A given amplification is no less than that of the category, es: Una amplificación dada no es menor que la de la categoría}
    applies: given(relief) and (given(S_T) or given(slope.S_T))
    guard: S_T >= 0.99 * S_T_relief
    says:
      en: "S_T is given as {S_T}, but category {relief} has {S_T_relief} at the top of the relief."
      es: "S_T viene dado como {S_T}, pero la categoría {relief} tiene {S_T_relief} en lo alto del relieve."
    examples:
      - {given: {relief: T4, S_T: 1.386}, expect: {status: computed}}
      - {given: {relief: T4, S_T: 1.38}, expect: {status: doubtful}}

  - id: category-fits-the-slope
    <<: &slopes {code: EN1998-5, scope: slope, topic: {en: Slopes, es: Taludes}}
    refs: ["4.1.3.2(2)"]
    basis: derived
    title: {en: A high and steep slope is not stated as level ground, es: Un talud alto y empinado no figura como terreno llano}
    applies: given(site.relief) and site.relief == "T1" and not given(S_T) and known(height) and known(angle)
    guard: height <= 30 m or angle <= 15 deg
    says:
      en: "The relief is stated as T1, with no amplification, but the slope rises {height} at {angle}."
      es: "El relieve figura como T1, sin amplificación, pero el talud sube {height} con {angle}."
    examples:
      - {given: {site.relief: T1, height: 30 m, angle: 25 deg}, expect: {status: computed}}
      - {given: {site.relief: T1, height: 40 m, angle: 15 deg}, expect: {status: computed}}
      - {given: {site.relief: T1, height: 30.1 m, angle: 15.1 deg}, expect: {status: doubtful}}

  - id: slope-reduction
    <<: *slopes
    refs: ["4.1.3.3(5)"]
    kind: parameter
    basis: secondary
    title: {en: Share of the peak acceleration on a slope, es: Fracción de la aceleración máxima en un talud}
    applies: method == "pseudo_static"
    valid: site.a_g <= 0.4 g
    outside: {en: Give slope.k_h, es: Dé slope.k_h}
    warning:
      en: These values are recalled to be for natural slopes. For a cut or an embankment, which is recalled to take more, give slope.beta_s.
      es: Según se recuerda, estos valores son para laderas naturales. En un desmonte o un terraplén, que llevarían más, dé slope.beta_s.
    defines:
      beta_s:
        - {when: site.a_g <= 0.1 g, then: 0.20}
        - {when: 0.1 g < site.a_g <= 0.2 g and site.ground_type == "A", then: 0.27}
        - {when: 0.1 g < site.a_g <= 0.2 g and site.ground_type != "A", then: 0.24}
        - {when: site.a_g > 0.2 g and site.ground_type == "A", then: 0.30}
        - {when: site.a_g > 0.2 g and site.ground_type != "A", then: 0.28}
    examples:
      - {given: {site.a_g: 0.1 g}, expect: {beta_s: 0.20}}
      - {given: {site.a_g: 0.101 g, site.ground_type: A}, expect: {beta_s: 0.27}}
      - {given: {site.a_g: 0.2 g, site.ground_type: B}, expect: {beta_s: 0.24}}
      - {given: {site.a_g: 0.201 g, site.ground_type: A}, expect: {beta_s: 0.30}}
      - {given: {site.a_g: 0.4 g, site.ground_type: C}, expect: {beta_s: 0.28}}
      - {given: {site.a_g: 0.401 g}, expect: {beta_s: out_of_range}}

  - id: wall-free-to-move
    <<: &walls {code: EN1998-5, scope: wall, topic: {en: Seismic coefficients of the wall, es: Coeficientes sísmicos del muro}}
    refs: ["7.3.2.2(4)"]
    basis: derived
    title: {en: A gravity or flexible wall on its own base can move, es: Un muro de gravedad o flexible sobre su propia base puede desplazarse}
    defines:
      free_to_move: type in ("gravity_300", "gravity_200", "flexible") and spread_base and not rigid
    examples:
      - {given: {type: flexible, spread_base: true, rigid: false}, expect: {free_to_move: true}}
      - {given: {type: anchored}, expect: {free_to_move: false}}

  - id: wall-reduction
    <<: *walls
    refs: ["7.3.2.2(4)"]
    kind: parameter
    basis: secondary
    title:
      en: Share of the peak acceleration, which is 1 if the wall cannot move or pore pressure can be high
      es: Fracción de la aceleración máxima, que es 1 si el muro no puede desplazarse o la presión intersticial puede ser alta
    defines:
      beta_m:
        - {when: free_to_move and not backfill.high_pore_pressure, then: 0.38}
        - {otherwise: 1}
    examples:
      - {given: {free_to_move: true, backfill.high_pore_pressure: false}, expect: {beta_m: 0.38}}
      - {given: {free_to_move: true, backfill.high_pore_pressure: true}, expect: {beta_m: 1}}
      - {given: {free_to_move: false}, expect: {beta_m: 1}}

  - id: reduction-fits-the-wall
    <<: *walls
    refs: ["7.3.2.2(4)"]
    basis: derived
    title: {en: Only a wall that can move takes a reduction, es: Solo lleva reducción un muro que puede desplazarse}
    applies: (given(free_to_move) or given(beta_m)) and beta_m < 1
    guard: beta_m >= 0.38 and type in ("gravity_300", "gravity_200", "flexible") and spread_base and not rigid
    says:
      en: "The wall takes β_m = {beta_m}, which is under 0.38 or is for a wall that is free on its own base."
      es: "El muro toma β_m = {beta_m}, que no llega a 0,38 o es para un muro libre sobre su propia base."
    examples:
      - {given: &free {beta_m: 0.38, type: flexible, spread_base: true, rigid: false}, expect: {status: computed}}
      - {given: {<<: *free, beta_m: 0.99, type: anchored}, expect: {status: doubtful}}
      - {given: {<<: *free, beta_m: 0.379}, expect: {status: doubtful}}
      - {given: {beta_m: 1}, expect: {status: not_applicable}}

  - id: no-cone-check-in-weak-shaking
    code: EN1998-5
    scope: cpt
    refs: ["4.1.4(8)"]
    topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
    basis: secondary
    title: {en: Under 0.1 g at the surface no reading is assessed, es: "Con menos de 0,1 g en superficie no se evalúa ninguna lectura"}
    applies: has(cpt) and site.alpha_S * site.S_T < 0.1
    replaces: [readings-to-assess]
    defines: {counts: false}
    examples:
      - {given: {site.alpha_S: 0.099, site.S_T: 1, z: 2 m}, expect: {counts: false}}
      - {given: {site.alpha_S: 0.1, site.S_T: 1, z: 2 m}, expect: {status: not_applicable}}

  - id: spectra-of-the-two-limit-states
    code: EN1998-4
    scope: site
    refs: ["2.2(3)"]
    topic: {en: Damage limitation, es: Limitación de daños}
    basis: derived
    title: {en: The action of SLD against that of SLV, es: La acción del SLD frente a la del SLV}
    applies: (has(tank) or has(silo) or has(pipeline)) and project.damage_limitation != "neither"
    valid: a_g_DL <= a_g
    defines:
      a_ratio_DL: a_g_DL * S_S(a_g_DL, F_0_DL) / (a_g * S)
      T_ratio_DL: C_C(T_C_star_DL) * T_C_star_DL / T_C
    examples:
      - parts: [tank]
        given: {a_g: 0.25 g, S: 1.16, T_C: 0.5 s, ground_type: B, a_g_DL: 0.1 g, F_0_DL: 2.4, T_C_star_DL: 0.2 s}
        expect: {a_ratio_DL: 0.41379, T_ratio_DL: 0.60708}
      - {parts: [tank], given: {a_g: 0.1 g, a_g_DL: 0.11 g}, expect: {a_ratio_DL: out_of_range}}

  # The return periods differ about tenfold, which gives a ratio of some 0.2 to 0.6.
  - id: two-limit-states-fit-one-site
    code: EN1998-4
    scope: site
    refs: ["2.2(3)"]
    topic: {en: Damage limitation, es: Limitación de daños}
    basis: derived
    title: {en: The accelerations of SLD and SLV are those of one site, es: Las aceleraciones del SLD y del SLV son las de un mismo emplazamiento}
    applies: given(a_g_DL) and known(a_g)
    guard: 0.12 * a_g <= a_g_DL <= 0.8 * a_g
    says:
      en: The acceleration is {a_g_DL} for SLD and {a_g} for SLV. The first is usually 0.2 to 0.6 of the second.
      es: La aceleración es {a_g_DL} en el SLD y {a_g} en el SLV. La primera suele ser de 0,2 a 0,6 veces la segunda.
    examples:
      - {given: {a_g: 0.25 g, a_g_DL: 0.03 g}, expect: {status: computed}}
      - {given: {a_g: 0.25 g, a_g_DL: 0.0298 g}, expect: {status: doubtful}}
      - {given: {a_g: 0.25 g, a_g_DL: 0.2 g}, expect: {status: computed}}
      - {given: {a_g: 0.25 g, a_g_DL: 0.201 g}, expect: {status: doubtful}}

change:
  - &no_importance_factor
    clause: EN1998-1/importance-factor
    title: {en: "The class of use is in the return period, so there is no importance factor", es: "La clase de uso va en el periodo de retorno, y no hay factor de importancia"}
    defines: {gamma_I: 1}
    examples:
      - expect: {gamma_I: 1}
  - {<<: *no_importance_factor, clause: EN1998-4/importance-factor}
  - {<<: *no_importance_factor, clause: ENV1998-4/importance-factor}
  - clause: EN1998-4/importance-factor-fits-the-class
    applies: given(gamma_I)
    guard: gamma_I >= 1
    says: {en: "γ_I is given as {gamma_I}, but the action takes none.", es: "γ_I viene dado como {gamma_I}, pero la acción no lo lleva."}
    examples:
      - {given: {gamma_I: 1}, expect: {status: computed}}
      - {given: {gamma_I: 0.99}, expect: {status: doubtful}}
  - clause: EN1998-1/important-structure
    basis: derived
    title: {en: A structure of class III or IV is an important one, es: Una estructura de clase III o IV es importante}
    defines: {is_important: 'importance_class in ("III", "IV")'}
    examples:
      - {parts: [wall], given: {importance_class: III}, expect: {is_important: true}}
      - {parts: [wall], given: {importance_class: II}, expect: {is_important: false}}

  - clause: EN1998-4/reference-action
    title: {en: Return period of SLV, es: Periodo de retorno del SLV}
    applies: given(V_N)
    defines: {T_NCR: -V_N * C_U / ln(1 - 10 %), P_NCR: 1 - exp(-50 years / T_NCR)}
    examples:
      - {given: {V_N: 50 years, C_U: 1.5}, expect: {T_NCR: 711.84 years, P_NCR: 6.783 %}}
  - clause: EN1998-4/damage-limitation-action
    title: {en: Return period of SLD, es: Periodo de retorno del SLD}
    applies: given(V_N)
    defines: {T_DLR: -V_N * C_U / ln(1 - 63 %), P_DLR: 1 - exp(-10 years / T_DLR)}
    examples:
      - {given: {V_N: 50 years, C_U: 1.5}, expect: {T_DLR: 75.434 years, P_DLR: 12.416 %}}

  # The ratio of the two spectra is greatest at T = 0, where the plateau of SLD starts, or beyond its end.
  - clause: EN1998-4/damage-limitation-factor
    basis: derived
    title: {en: Greatest ratio of the spectrum of SLD to that of SLV, es: Mayor cociente entre el espectro del SLD y el del SLV}
    assumption:
      en: Italy has no ν. The greatest ratio of the two spectra, at any period and damping, stands for it on the safe side.
      es: Italia no tiene ν. Lo sustituye, del lado de la seguridad, el mayor cociente entre ambos espectros con cualquier periodo y amortiguamiento.
    defines:
      nu:
        - when: site.T_ratio_DL < 1
          then: site.a_ratio_DL * max(1, site.F_0_DL / (site.F_0 * site.T_ratio_DL + (1 - site.T_ratio_DL) / site.eta(0 %)))
        - when: site.T_ratio_DL >= 1
          then: site.a_ratio_DL * max(1, site.F_0_DL / site.F_0 * site.T_ratio_DL)
    examples:
      - parts: [tank]
        source: a search over 100,000 periods
        given: &states {site.a_g: 0.25 g, site.F_0: 2.4, site.T_C_star: 0.35 s, site.ground_type: B, site.a_g_DL: 0.1 g,
          site.F_0_DL: 2.4, site.T_C_star_DL: 0.28 s}
        expect: {nu: 0.46773}
      - {parts: [tank], given: {<<: *states, site.F_0_DL: 2.5, site.T_C_star_DL: 0.4 s}, expect: {nu: 0.47963}}
      - {parts: [tank], given: {<<: *states, site.F_0_DL: 2.2, site.T_C_star_DL: 0.36 s}, expect: {nu: 0.41379}}
      - {parts: [tank], given: {<<: *states, site.F_0_DL: 2.2, site.T_C_star_DL: 0.34 s}, expect: {nu: 0.41379}}

  - clause: EN1998-1/soft-cover-on-rock
    title: {en: Ground E is soil like C or D with rock within 30 m, es: El terreno E es un suelo como C o D con roca a 30 m o menos}
    defines:
      soft_cover: z_rock <= 30 m and v_s_cover < 360 m/s and z_rock < sum(layers.h, layers)
    examples:
      - {given: &cover {layers: [{h: 40 m}], z_rock: 30 m, v_s_cover: 359 m/s}, expect: {soft_cover: true}}
      - {given: {<<: *cover, z_rock: 30.1 m}, expect: {soft_cover: false}}
      - {given: {<<: *cover, v_s_cover: 360 m/s}, expect: {soft_cover: false}}
  - clause: EN1998-1/ground-type
    valid: v_s30 >= 100 m/s
    outside: {en: Such ground needs a study of the site's response, es: Ese terreno exige un estudio de respuesta del emplazamiento}
    examples:
      - {given: {v_s30: 100 m/s}, expect: {ground_type: D}}
      - {given: {v_s30: 99 m/s}, expect: {ground_type: out_of_range}}

  - clause: EN1998-1/horizontal-parameters
    assumption:
      en: S is the S_S of NTC 2018. Its S_T is a factor of its own in each formula.
      es: S es el S_S de NTC 2018. Su S_T es un factor aparte en cada fórmula.
    defines:
      S: S_S(a_g, F_0)
      T_C: C_C(T_C_star) * T_C_star
      T_B: T_C / 3
      T_D: 4 s * a_g / g + 1.6 s
    examples:
      - {given: {ground_type: B, a_g: 0.25 g, F_0: 2.4, T_C_star: 0.2 s}, expect: {S: 1.16, T_C: 0.30354 s, T_B: 0.10118 s, T_D: 2.6 s}}
  - clause: EN1998-1/vertical-parameters
    defines: {a_vg_ratio: 1.35 * sqrt(a_g / g), T_Bv: 0.05 s, T_Cv: 0.15 s, T_Dv: 1 s}
    examples:
      - {given: {a_g: 0.25 g}, expect: {a_vg_ratio: 0.675, T_Bv: 0.05 s, T_Cv: 0.15 s, T_Dv: 1 s}}
  - clause: EN1998-1/lower-bound-factor
    defines: {beta: 0.2}
    examples:
      - expect: {beta: 0.2}

  - clause: EN1998-1/elastic-spectrum
    valid: T >= 0 s and T_B <= T_C <= T_D
    defines:
      Se(T, xi):
        - {when: T <= T_B, then: a_g * S * S_T * eta(xi) * F_0 * (T / T_B + (1 - T / T_B) / (eta(xi) * F_0))}
        - {when: T_B < T <= T_C, then: a_g * S * S_T * eta(xi) * F_0}
        - {when: T_C < T <= T_D, then: a_g * S * S_T * eta(xi) * F_0 * T_C / T}
        - {when: T_D < T <= 4 s, then: a_g * S * S_T * eta(xi) * F_0 * T_C * T_D / T**2}
        - otherwise: a_g * S * S_T * eta(xi) * F_0 * T_C * T_D / T**2
          assumption:
            en: The last branch of the spectrum is continued beyond 4 s.
            es: La última rama del espectro se prolonga más allá de 4 s.
    examples:
      - given: &site {a_g: 2 m/s2, S: 1.2, relief: T2, F_0: 2.4, T_B: 0.15 s, T_C: 0.5 s, T_D: 2 s}
        expect: {"Se(0 s, 5 %)": 2.88 m/s2, "Se(0.075 s, 10 %)": 4.2618 m/s2, "Se(0.3 s, 10 %)": 5.6436 m/s2,
          "Se(1 s, 5 %)": 3.456 m/s2, "Se(3 s, 5 %)": 0.768 m/s2, "Se(5 s, 5 %)": 0.27648 m/s2}
  # F_v a_g is F_0 a_vg.
  - clause: EN1998-1/vertical-spectrum
    defines:
      Sve(T, xi):
        - {when: T <= T_Bv, then: a_vg * S_T * eta(xi) * F_0 * (T / T_Bv + (1 - T / T_Bv) / (eta(xi) * F_0))}
        - {when: T_Bv < T <= T_Cv, then: a_vg * S_T * eta(xi) * F_0}
        - {when: T_Cv < T <= T_Dv, then: a_vg * S_T * eta(xi) * F_0 * T_Cv / T}
        - {when: T > T_Dv, then: a_vg * S_T * eta(xi) * F_0 * T_Cv * T_Dv / T**2}
    examples:
      - given: &vertical {a_g: 0.25 g, relief: T2, F_0: 2.4}
        expect: {"Sve(0.025 s, 5 %)": 0.34425 g, "Sve(0.1 s, 10 %)": 0.39682 g, "Sve(0.5 s, 5 %)": 0.1458 g, "Sve(2 s, 5 %)": 0.018225 g}
  - clause: EN1998-1/design-spectrum
    defines:
      Sd(T, q):
        - {when: T <= T_B, then: "max(a_g * S * S_T * F_0 / q * (T / T_B + q * (1 - T / T_B) / F_0), beta * a_g)"}
        - {when: T_B < T <= T_C, then: "max(a_g * S * S_T * F_0 / q, beta * a_g)"}
        - {when: T_C < T <= T_D, then: "max(a_g * S * S_T * F_0 / q * T_C / T, beta * a_g)"}
        - {when: T > T_D, then: "max(a_g * S * S_T * F_0 / q * T_C * T_D / T**2, beta * a_g)"}
    examples:
      - given: *site
        expect: {"Sd(0.075 s, 1.5)": 3.744 m/s2, "Sd(0.3 s, 1.5)": 4.608 m/s2, "Sd(1 s, 1.5)": 2.304 m/s2,
          "Sd(3 s, 1.5)": 0.512 m/s2, "Sd(4 s, 1.5)": 0.4 m/s2}
  - clause: EN1998-1/vertical-design-spectrum
    defines:
      Svd(T, q):
        - {when: T <= T_Bv, then: "max(a_vg * S_T * F_0 / q * (T / T_Bv + q * (1 - T / T_Bv) / F_0), beta * a_g)"}
        - {when: T_Bv < T <= T_Cv, then: "max(a_vg * S_T * F_0 / q, beta * a_g)"}
        - {when: T_Cv < T <= T_Dv, then: "max(a_vg * S_T * F_0 / q * T_Cv / T, beta * a_g)"}
        - {when: T > T_Dv, then: "max(a_vg * S_T * F_0 / q * T_Cv * T_Dv / T**2, beta * a_g)"}
    examples:
      - given: *vertical
        expect: {"Svd(0.025 s, 1.5)": 0.26325 g, "Svd(0.1 s, 1.5)": 0.324 g, "Svd(0.5 s, 1.5)": 0.0972 g,
          "Svd(1.1 s, 1)": 0.060248 g, "Svd(3 s, 1.5)": 0.05 g}
  - clause: EN1998-1/size-of-the-site-study
    guard: 2/3 * F_0 * a_g * S <= Se_peak <= 3 * F_0 * a_g * S
    says:
      en: "The site study peaks at {Se_peak}, and the code's spectrum at {F_0 * a_g * S}. Check its unit, and that it is elastic and not normalised."
      es: "El estudio alcanza {Se_peak}, y el espectro de la norma {F_0 * a_g * S}. Revise su unidad, y que sea elástico y no esté normalizado."
    examples:
      - {given: &study {spectrum: [{T: 1 s}], a_g: 2 m/s2, S: 1, F_0: 3, Se_peak: 3.96 m/s2}, expect: {status: doubtful}}
      - {given: {<<: *study, Se_peak: 4.04 m/s2}, expect: {status: computed}}
      - {given: {<<: *study, Se_peak: 18.18 m/s2}, expect: {status: doubtful}}

  - clause: EN1998-1/level-ground
    title: {en: The topographic category gives the amplification, es: La categoría topográfica da la amplificación}
    defines: {S_T: S_T_relief}
    examples:
      - {given: {relief: T4}, expect: {S_T: 1.4}}
  - {clause: EN1998-1/slope-is-described, withdrawn: true}
  - clause: EN1998-5/topographic-amplification-needed
    title: {en: The topographic category takes the place of Annex A, es: La categoría topográfica sustituye al anexo A}
    defines: {topography_counts: false, amplified: false, high_relief: false}
    examples:
      - {given: {angle: 25 deg, height: 50 m}, expect: {amplified: false, high_relief: false}}
  - clause: EN1998-5/topographic-amplification
    title: {en: The topographic category gives the amplification, es: La categoría topográfica da la amplificación}
    defines: {S_T: site.S_T_relief}
    examples:
      - {given: {site.relief: T2}, expect: {S_T: 1.2, site.S_T: 1.2}}
  - {clause: EN1998-5/amplification-of-lower-relief, withdrawn: true}

  - clause: EN1998-5/slope-horizontal-force
    basis: secondary
    equation: ""
    defines: {k_h: beta_s * site.alpha_S * S_T}
    examples:
      - {given: {site.a_g: 0.25 g, site.F_0: 2.4, site.ground_type: B, site.relief: T2}, expect: {k_h: 0.09744}}
  - clause: EN1998-5/slope-vertical-ratio
    basis: secondary
    defines: {k_v_ratio: 0.5}
    examples:
      - expect: {k_v_ratio: 0.5}

  - clause: EN1998-5/wall-horizontal-coefficient
    basis: secondary
    equation: ""
    defines: {k_h: beta_m * alpha * site.S}
    examples:
      - {given: {beta_m: 0.38, H: 6 m, site.a_g: 0.25 g, site.S: 1.2, site.relief: T2}, expect: {k_h: 0.1368}}
  - clause: EN1998-5/wall-vertical-coefficient
    basis: secondary
    defines: {k_v: 0.5 * k_h}
    examples:
      - {given: {k_h: 0.2}, expect: {k_v: 0.1}}
  - {clause: EN1998-5/vertical-coefficient-neglected, withdrawn: true}
  - clause: EN1998-5/wall-overturning-coefficient
    basis: secondary
    title: {en: "Overturning takes half as much again, up to the peak acceleration", es: "El vuelco toma un 50 % más, hasta la aceleración máxima"}
    defines: {k_h_overturning: "k_h * min(1.5, 1 / beta_m)"}
    examples:
      - {given: {k_h: 0.1, beta_m: 0.38}, expect: {k_h_overturning: 0.15}}
      - {given: {k_h: 0.1, beta_m: 1}, expect: {k_h_overturning: 0.1}}
  - clause: EN1998-5/wall-slope-forces
    basis: secondary
    warning:
      en: No Italian k_h for the overall stability of a wall is on file, so that of EN 1998-5 is used.
      es: No hay un k_h italiano registrado para la estabilidad global de un muro, y se usa el de la EN 1998-5.
    defines: {k_v_ratio: 0.5}
    examples:
      - {given: {searched: true}, expect: {k_v_ratio: 0.5}}
  - clause: EN1998-5/pore-pressure-against-the-site
    applies: not backfill.high_pore_pressure and beta_m < 1 and known(site.loose_sand_reported) and not known(site.FS_L_min)
    says:
      en: The site has loose saturated sand, yet no high pore pressure is declared and the wall takes β_m = {beta_m} instead of 1.
      es: El emplazamiento tiene arena suelta saturada, pero no se declaran presiones intersticiales altas y el muro toma β_m = {beta_m} en vez de 1.
    examples:
      - {given: {beta_m: 0.99, site.loose_sand_reported: true}, expect: {status: doubtful}}
      - {given: {beta_m: 1, site.loose_sand_reported: true}, expect: {status: not_applicable}}

  - clause: EN1998-5/exemption-by-soil
    basis: secondary
    title: {en: Under 0.1 g at the surface no sand is assessed, es: "Con menos de 0,1 g en superficie no se evalúa ninguna arena"}
    valid: true
    defines: {exempt_by_soil: site.alpha_S * site.S_T < 0.1}
    examples:
      - {given: {site.alpha_S: 0.083, site.relief: T2}, expect: {exempt_by_soil: true}}
      - {given: {site.alpha_S: 0.084, site.relief: T2, clay: 25 %, PI: 15}, expect: {exempt_by_soil: false}}
