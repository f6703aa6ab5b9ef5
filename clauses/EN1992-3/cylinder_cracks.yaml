# Horizontal cracks at rest, and both kinds in the lesser earthquake, by 7.3.4 of part 1-1.
code: EN1992-3
scope: concrete
topic: {en: Cracks in the tank's wall, es: Fisuras en la pared del depósito}
basis: derived
applies: stress_source == "tank_wall"
clauses:
  - id: mean-crack-strain
    refs: ["7.3.4"]
    basis: secondary
    title: {en: "Mean strain that opens a crack, by (7.9) of part 1-1", es: "Deformación media que abre una fisura, según (7.9) de la parte 1-1"}
    defines:
      eps_mean(stress, ratio): max(stress - k_t * f_ct_eff / ratio * (1 + alpha_e * ratio), 0.6 * stress) / E_s
    examples:
      - given: &concrete {stress_source: tank_wall, k_t: 0.4, f_ct_eff: 3 MPa, alpha_e: 6}
        expect: {"eps_mean(250 MPa, 0.02)": 0.000914, "eps_mean(100 MPa, 0.02)": 0.0003}

  - id: vertical-bars-at-rest
    refs: ["7.3.4"]
    title: {en: Cracked section of the vertical bars at rest, es: Sección fisurada de las barras verticales en reposo}
    assumption:
      en: The weight of wall and roof is left out of the vertical section in service, which is on the safe side.
      es: En servicio se prescinde del peso de pared y cubierta en la sección vertical, del lado de la seguridad.
    defines:
      x_v: sqrt((2 * A_s_v * E_s / E_c_eff)**2 + 2 * h * A_s_v * E_s / E_c_eff) - 2 * A_s_v * E_s / E_c_eff
      x_v_first: sqrt((2 * A_s_v * alpha_e)**2 + 2 * h * A_s_v * alpha_e) - 2 * A_s_v * alpha_e
      sigma_s_v: E_s / E_c_eff * M_wall_max * (d_v - x_v) / strip.I_cracked(h, d_v, A_s_v * E_s / E_c_eff, x_v)
    examples:
      - given: {stress_source: tank_wall, h: 400 mm, d_v: 330 mm, A_s_v: 2000 mm2/m, E_c_eff: 10 GPa, alpha_e: 6.25, M_wall_max: 80 kN*m/m}
        expect: {x_v: 115.96 mm, x_v_first: 78.078 mm, sigma_s_v: 140.54 MPa}

  # The greater cover is used because an annex may make k_3 depend on that of the hoop bars.
  - id: horizontal-crack-width
    refs: ["7.3.4"]
    title: {en: Width of horizontal cracks at rest, es: Abertura de las fisuras horizontales en reposo}
    defines:
      rho_v: A_s_v / min(2.5 * (h - d_v), (h - x_v_first) / 3)
      s_r_v:
        - {when: spacing_v <= 5 * (cover_v + bar_v / 2), then: "k_3 * max(cover, cover_v) + k_1 * 0.5 * k_4 * bar_v / rho_v"}
        - {otherwise: "max(k_3 * max(cover, cover_v) + k_1 * 0.5 * k_4 * bar_v / rho_v, 1.3 * (h - x_v_first))"}
      w_k_v: s_r_v * eps_mean(sigma_s_v, rho_v)
    examples:
      - given: &bars {<<: *concrete, h: 400 mm, d_v: 330 mm, x_v_first: 100 mm, A_s_v: 2000 mm2/m, bar_v: 20 mm, spacing_v: 350 mm, cover: 40 mm,
          cover_v: 60 mm, k_1: 0.8, k_3: 3.4, k_4: 0.425, sigma_s_v: 250 MPa}
        expect: {rho_v: 0.02, s_r_v: 374 mm, w_k_v: 0.34184 mm}
      - {given: {<<: *bars, spacing_v: 351 mm}, expect: {s_r_v: 390 mm}}
      - {given: {<<: *bars, spacing_v: 351 mm, A_s_v: 1000 mm2/m}, expect: {s_r_v: 544 mm}}
      - {given: {<<: *bars, h: 900 mm, d_v: 830 mm}, expect: {rho_v: 0.011429}}

  - id: horizontal-cracks
    refs: ["7.3.1(111)"]
    title: {en: Horizontal cracks are narrow enough for the exposure, es: Las fisuras horizontales son admisibles para la exposición}
    covers: cracking
    check: w_k_v <= w_max and sigma_s_v <= k_sigma_s * f_yk
    examples:
      - {given: &cracks {stress_source: tank_wall, w_k_v: 0.15 mm, w_max: 0.3 mm, sigma_s_v: 100 MPa, f_yk: 500 MPa}, expect: {status: pass, utilisation: 0.5}}
      - {given: {<<: *cracks, w_k_v: 0.303 mm}, expect: {status: fail}}
      - {given: {<<: *cracks, sigma_s_v: 404 MPa}, expect: {status: fail}}

  - id: horizontal-cracks-in-class-1
    refs: ["7.3.1(111)", "7.3.1(112)"]
    title: {en: "Class 1: horizontal cracks do not run through, or are narrow enough to heal", es: "Clase 1: las fisuras horizontales no son pasantes, o pueden sellarse"}
    applies: tightness_class == 1
    covers: leakage
    check: w_k_v <= w_k1 or (x_min <= x_v_first and not against_ground)
    examples:
      - {given: &tight {stress_source: tank_wall, tightness_class: 1, w_k_v: 0.2 mm, w_k1: 0.1 mm, x_min: 50 mm, x_v_first: 50 mm, against_ground: false}, expect: {status: pass}}
      - {given: {<<: *tight, x_v_first: 49.5 mm}, expect: {status: fail}}
      - {given: {<<: *tight, against_ground: true}, expect: {status: fail}}
      - {given: {<<: *tight, x_v_first: 30 mm, w_k_v: 0.1 mm}, expect: {status: pass}}

  - id: lesser-earthquake-share
    refs: ["7.3.1(111)"]
    title: {en: "The lesser earthquake is ν times the design one, without the benefit of q", es: "El sismo menor es ν veces el de cálculo, sin la reducción por q"}
    applies: shaken
    defines:
      share_DL:
        - {when: known(project.nu) and (tank.q == 1 or tank.response_model == "rigid"), then: project.nu}
        - {when: known(project.nu) and tank.q != 1 and tank.response_model != "rigid", then: "project.nu * max(tank.q, 1.5)"}
        - {otherwise: tank.q}
    examples:
      - {given: {stress_source: tank_wall, shaken: true, project.nu: 0.5, tank.q: 1}, expect: {share_DL: 0.5}}
      - {given: {stress_source: tank_wall, shaken: true, project.nu: 0.5, tank.q: 1.2, tank.response_model: simplified}, expect: {share_DL: 0.75}}
      - {given: {stress_source: tank_wall, shaken: true, tank.q: 1}, expect: {share_DL: 1}}

  - id: bars-in-the-lesser-earthquake
    refs: ["7.3.1(111)"]
    title: {en: Stresses in the bars in the lesser earthquake, es: Tensiones de las barras con el sismo menor}
    applies: shaken
    defines:
      sigma_s_DL: (N_ring_max + share_DL * max(N_ring_E - N_ring_max, 0 kN/m)) / (2 * A_s)
      sigma_s_v_DL: >-
        sigma_s_v + share_DL * E_s / E_c_eff * max(M_wall_E - M_wall_max, 0 kN*m/m) * (d_v - x_v) / strip.I_cracked(h, d_v, A_s_v * E_s / E_c_eff, x_v)
        + max(share_DL * n_tilt - n_weight, 0 kN/m) / (2 * A_s_v)
    examples:
      - given: &shaken {stress_source: tank_wall, shaken: true, share_DL: 0.5, N_ring_max: 300 kN/m, N_ring_E: 400 kN/m, A_s: 2000 mm2/m, h: 400 mm, d_v: 330 mm, A_s_v: 2000 mm2/m,
          E_c_eff: 10 GPa, M_wall_max: 80 kN*m/m, M_wall_E: 120 kN*m/m, n_tilt: 50 kN/m, n_weight: 50 kN/m}
        expect: {sigma_s_DL: 87.5 MPa, sigma_s_v_DL: 175.68 MPa}
      - given: {<<: *shaken, N_ring_E: 290 kN/m, M_wall_E: 70 kN*m/m, n_tilt: 180 kN/m}
        expect: {sigma_s_DL: 75 MPa, sigma_s_v_DL: 150.54 MPa}

  - id: cracks-in-the-lesser-earthquake
    refs: ["7.3.1(111)"]
    title: {en: The tank's crack width in the lesser earthquake follows from its wall, es: La abertura de fisura del depósito con el sismo menor se deduce de su pared}
    applies: shaken and crack_control == "calculation"
    defines:
      w_DL_hoop:
        - {when: restraint == "none", then: "s_r_hoop * eps_mean(sigma_s_DL, rho_p_eff)"}
        - {otherwise: "s_r_hoop * (eps_cr + eps_mean(sigma_s_DL, rho_p_eff))"}
      w_DL_v: s_r_v * eps_mean(sigma_s_v_DL, rho_v)
      tank.w_DL: max(w_DL_hoop, w_DL_v)
    examples:
      - parts: [tank]
        given: &lesser {<<: *concrete, shaken: true, restraint: none, s_r_hoop: 400 mm, sigma_s_DL: 100 MPa, rho_p_eff: 0.02, s_r_v: 300 mm, sigma_s_v_DL: 100 MPa, rho_v: 0.02}
        expect: {w_DL_hoop: 0.12 mm, w_DL_v: 0.09 mm, tank.w_DL: 0.12 mm}
      - parts: [tank]
        given: {<<: *lesser, restraint: edge, eps_cr: 0.0001, sigma_s_v_DL: 250 MPa}
        expect: {w_DL_hoop: 0.16 mm, tank.w_DL: 0.2742 mm}

  - id: hoop-crack-spacing
    refs: ["7.3.4"]
    title: {en: Vertical cracks lie no closer than the bond of the hoop bars allows, es: Las fisuras verticales no están más juntas de lo que permite la adherencia de las barras anulares}
    applies: shaken and crack_control == "calculation"
    defines:
      s_r_hoop:
        - {when: known(s_r_bond), then: "max(s_r_max, s_r_bond)"}
        - {otherwise: s_r_max}
    examples:
      - {given: {stress_source: tank_wall, shaken: true, s_r_max: 390 mm, s_r_bond: 600 mm}, expect: {s_r_hoop: 600 mm}}
      - {given: {stress_source: tank_wall, shaken: true, s_r_max: 390 mm}, expect: {s_r_hoop: 390 mm}}

  - id: given-seismic-crack-is-credible
    refs: ["7.3.1(111)"]
    title: {en: A given seismic crack width is no less than the width at rest, es: La abertura sísmica dada no es menor que la abertura en reposo}
    applies: given(tank.w_DL) and known(w_k) and known(w_k_v)
    guard: tank.w_DL >= max(w_k, w_k_v)
    says:
      en: The crack width in the lesser earthquake is given as {tank.w_DL}, but it is already {max(w_k, w_k_v)} at rest.
      es: Se da una abertura con el sismo menor de {tank.w_DL}, pero en reposo ya es de {max(w_k, w_k_v)}.
    examples:
      - {given: {stress_source: tank_wall, tank.w_DL: 0.15 mm, w_k: 0.1 mm, w_k_v: 0.15 mm}, expect: {status: computed}}
      - {given: {stress_source: tank_wall, tank.w_DL: 0.149 mm, w_k: 0.1 mm, w_k_v: 0.15 mm}, expect: {status: doubtful}}
