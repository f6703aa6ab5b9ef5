code: EN1998-4
scope: tank_foundation
topic: {en: Soil-structure interaction, es: Interacción suelo-estructura}
basis: secondary
clauses:
  - id: soil-interaction-effects
    refs: [A.7.1, A.7.2.1]
    scope: tank
    kind: informative
    basis: text
    applies: support == "ground"
    title:
      en: Soft soil lengthens and damps the impulsive modes, and leaves sloshing alone; give tank_foundation to count it
      es: Un suelo blando alarga y amortigua los modos impulsivos, y no altera la ola; indique tank_foundation para considerarlo

  - id: dimensionless-frequency
    refs: [A.7.2.3]
    basis: text
    title: {en: Dimensionless frequency of the foundation, es: Frecuencia adimensional de la cimentación}
    applies: shape == "vertical_cylinder" or not given(k_x)
    defines:
      R_0: [{when: given(k_x), then: R}, {otherwise: R_f}]
      a_0(T): 2 * pi * R_0 / (soil.v_s * T)
    examples:
      - {given: {R: 10 m, k_x: 4000 MN/m, soil.v_s: 200 m/s}, expect: {R_0: 10 m, a_0(0.2 s): 1.5708}}
      - {given: {R_f: 11 m}, expect: {R_0: 11 m}}

  - id: dimensionless-frequency-of-a-rectangle
    refs: [A.7.2.3]
    basis: derived
    title: {en: Dimensionless frequency with the lesser half side as radius, es: Frecuencia adimensional con el semilado menor como radio}
    applies: shape == "rectangular" and given(k_x)
    assumption:
      en: The lesser half side stands for R, which gives the least radiation damping.
      es: El semilado menor sustituye a R, lo que da el menor amortiguamiento por radiación.
    defines:
      a_0(T): 2 * pi * min(L, B) / (soil.v_s * T)
    examples:
      - {given: {L: 12 m, B: 10 m, k_x: 4000 MN/m, soil.v_s: 200 m/s}, expect: {a_0(0.2 s): 1.5708}}

  - id: vertical-period-on-soil
    refs: [A.7.2.2]
    equation: A.54
    title: {en: Vertical period of the rigid tank on the soil, es: Periodo vertical del depósito rígido sobre el suelo}
    valid: support == "ground" and shape != "horizontal_cylinder"
    outside:
      en: The springs are for a flat bottom on the ground. For an elevated tank count the soil in tank.k_s.
      es: Los muelles son para un fondo plano apoyado en el suelo. En un depósito elevado incluya el suelo en tank.k_s.
    defines:
      m_tot: m + m_w + m_r + m_0
      T_vr: 2 * pi * sqrt(m_tot / (k_v * alpha_v))
    examples:
      - given: &springs {shape: vertical_cylinder, support: ground, R: 10 m, soil.v_s: 200 m/s, m: 2500 t, m_w: 60 t, m_r: 40 t, m_0: 400 t,
          k_x: 4000 MN/m, k_theta: 300000 MN*m, k_v: 5000 MN/m, alpha_x: 0.95, alpha_theta: 0.8, alpha_v: 0.75,
          beta_x: 0.6, beta_theta: 0.2, beta_v: 0.8, m_i: 1200 t, h_i_base: 7 m}
        expect: {m_tot: 3000 t, T_vr: 0.17772 s}
      - {given: {<<: *springs, support: elevated}, expect: {T_vr: out_of_range}}

  - id: rigid-period-on-soil
    refs: [A.7.2.2]
    equation: A.52
    applies: &rigid response_model in ("rigid", "split")
    title: {en: Period of the rigid tank on the soil, es: Periodo del depósito rígido sobre el suelo}
    defines:
      T_i: 2 * pi * sqrt((m_i + m_0) / (k_x * alpha_x) + m_i * h_i_base**2 / (k_theta * alpha_theta))
    examples:
      - {given: *springs, expect: {T_i: 0.16216 s}}

  - id: flexible-mode-on-soil
    refs: [A.7.2.2]
    basis: derived
    applies: &flexible response_model in ("simplified", "oscillator", "split")
    title: {en: "Mass, height and stiffness of the mode that vibrates with the wall", es: "Masa, altura y rigidez del modo que vibra con la pared"}
    defines:
      m_mode:
        - {when: response_model == "split", then: m_f}
        - {when: response_model != "split" and shape == "rectangular", then: m_i + m_w}
        - {otherwise: m_i}
      h_mode: [{when: response_model == "split", then: h_f_base}, {otherwise: h_i_base}]
      k_f: 4 * pi**2 * m_mode / T_imp**2
    examples:
      - {given: {<<: *springs, response_model: simplified, T_imp: 0.2 s}, expect: {m_mode: 1200 t, h_mode: 7 m, k_f: 1184.4 MN/m}}
      - {given: {<<: *springs, response_model: oscillator, shape: rectangular}, expect: {m_mode: 1260 t}}
      - {given: {response_model: split, m_f: 900 t, h_f_base: 8 m}, expect: {m_mode: 900 t, h_mode: 8 m}}

  - id: flexible-period-on-soil
    refs: [A.7.2.2]
    equation: A.53
    basis: derived
    applies: *flexible
    title: {en: Period of the flexible tank on the soil, es: Periodo del depósito flexible sobre el suelo}
    erratum:
      en: The wall, the sliding spring and the rocking spring act in series. The print seems to leave α_x out of the rocking term.
      es: La pared y los muelles de traslación y de balanceo actúan en serie. El texto parece omitir α_x en el término de balanceo.
    defines:
      T_f: T_imp * sqrt(1 + k_f / (k_x * alpha_x) + k_f * h_mode**2 / (k_theta * alpha_theta))
    examples:
      - {given: {<<: *springs, T_imp: 0.2 s, k_f: 1200 MN/m, h_mode: 8 m}, expect: {T_f: 0.2558 s}}

  - id: breathing-period-on-soil
    refs: [A.7.2.2]
    equation: A.55
    applies: &breathes shape == "vertical_cylinder" and response_model in ("simplified", "oscillator", "split")
    title: {en: Period of the breathing mode on the soil, es: Periodo del modo de respiración sobre el suelo}
    defines:
      k_l: 4 * pi**2 * m / T_vd**2
      T_vf: T_vd * sqrt(1 + k_l / (k_v * alpha_v))
    examples:
      - {given: {<<: *springs, T_vd: 0.2 s}, expect: {k_l: 2467.4 MN/m, T_vf: 0.25752 s}}

  - id: rigid-damping-on-soil
    refs: [A.7.2.3]
    equation: A.56, A.57
    basis: unconfirmed
    applies: *rigid
    title: {en: A rigid tank is damped by radiation alone, es: Un depósito rígido solo se amortigua por radiación}
    defines:
      xi_s_i: 2 * pi**2 * m_i * a_0(T_i) / (k_x * T_i**2) * (beta_x / alpha_x + k_x * h_i_base**2 * beta_theta / (k_theta * alpha_theta))
      xi_i: min(xi_s_i, project.xi_max)
    examples:
      - {given: {<<: *springs, T_i: 0.16 s, project.xi_max: 20 %}, expect: {xi_s_i: 36.104 %, xi_i: 20 %}}

  - id: flexible-damping-on-soil
    refs: [A.7.2.3]
    equation: A.56, A.58
    basis: unconfirmed
    applies: *flexible
    title: {en: Effective damping of the flexible tank on the soil, es: Amortiguamiento efectivo del depósito flexible sobre el suelo}
    defines:
      xi_s_f: 2 * pi**2 * m_mode * a_0(T_f) / (k_x * T_f**2) * (beta_x / alpha_x + k_x * h_mode**2 * beta_theta / (k_theta * alpha_theta))
      xi_f: min(xi_s_f, project.xi_max) + xi_imp / (T_f / T_imp)**3
    examples:
      - given: &mode {<<: *springs, T_imp: 0.2 s, T_f: 0.25 s, m_mode: 900 t, h_mode: 8 m, xi_imp: 5 %, project.xi_max: 20 %}
        expect: {xi_s_f: 7.5449 %, xi_f: 10.105 %}
      - {given: {<<: *mode, xi_s_f: 40 %}, expect: {xi_f: 22.56 %}}

  - id: vertical-damping-on-soil
    refs: [A.7.2.3]
    equation: A.56, A.59
    basis: unconfirmed
    title: {en: Damping of the rigid tank's vertical mode, es: Amortiguamiento del modo vertical del depósito rígido}
    defines:
      xi_s_v: 2 * pi**2 * m_tot * a_0(T_vr) * beta_v / (k_v * T_vr**2 * alpha_v)
      xi_vr: min(xi_s_v, project.xi_max)
    examples:
      - {given: {<<: *springs, project.xi_max: 20 %}, expect: {xi_s_v: 70.711 %, xi_vr: 20 %}}

  - id: rigid-acceleration-on-soil
    refs: [A.7.2.1]
    basis: text
    applies: *rigid
    title: {en: On soft soil the rigid term responds as an oscillator, es: Sobre suelo blando el término rígido responde como un oscilador}
    replaces: [rigid-acceleration]
    defines: {tank.a_rigid: "a_h(T_i, xi_i)"}
    examples:
      - given: &site {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, base_isolated: false, q: 1,
          T_i: 0.2 s, xi_i: 15 %, T_f: 0.3 s, xi_f: 10 %, T_vr: 0.2 s, xi_vr: 20 %}
        expect: {a_rigid: 4.2426 m/s2}

  - id: flexible-acceleration-on-soil
    refs: [A.7.2.1]
    basis: text
    applies: *flexible
    title: {en: The flexible mode takes its period and damping on the soil, es: El modo flexible toma su periodo y su amortiguamiento sobre el suelo}
    replaces: [flexible-acceleration]
    defines: {tank.a_imp: "a_h(T_f, xi_f)"}
    examples:
      - {given: *site, expect: {a_imp: 4.899 m/s2}}

  - id: vertical-acceleration-on-soil
    refs: [A.7.2.1]
    basis: text
    title: {en: On soft soil the vertical term responds as an oscillator, es: Sobre suelo blando el término vertical responde como un oscilador}
    replaces: [rigid-vertical-acceleration]
    defines: {tank.a_vr: "a_v(T_vr, xi_vr)"}
    examples:
      - {given: *site, expect: {a_vr: 2.5614 m/s2}}

  - id: breathing-acceleration-on-soil
    refs: [A.7.2.1, A.7.2.3]
    equation: A.56
    basis: derived
    applies: *breathes
    title: {en: The breathing mode takes its period and damping on the soil, es: El modo de respiración toma su periodo y su amortiguamiento sobre el suelo}
    assumption:
      en: The standard gives no radiation damping for the breathing mode, so none is counted.
      es: La norma no da amortiguamiento por radiación para el modo de respiración, y no se cuenta ninguno.
    replaces: [breathing-acceleration]
    defines:
      xi_vf: xi_imp / (T_vf / T_vd)**3
      tank.a_vf: a_v(T_vf, xi_vf)
    examples:
      - {given: {<<: *site, T_vd: 0.2 s, T_vf: 0.25 s, xi_imp: 5 %}, expect: {xi_vf: 2.56 %, a_vf: 3.7264 m/s2}}
