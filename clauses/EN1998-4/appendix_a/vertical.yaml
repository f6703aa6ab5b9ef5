code: EN1998-4
scope: tank
topic: {en: Wall pressures, es: Presiones sobre la pared}
basis: text
clauses:
  - id: vertical-response-spectrum
    refs: [A.3.3]
    title: {en: The vertical response may take the impulsive behaviour factor, es: La respuesta vertical puede tomar el coeficiente de comportamiento impulsivo}
    defines:
      a_v(T, xi):
        - {when: q == 1, then: "site.Sve(T, xi)"}
        - {when: q > 1, then: "site.Svd(T, q)"}
    examples:
      - {given: &site {site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, q: 1, xi_imp: 5 %}, expect: {"a_v(0.1 s, 5 %)": 5.4 m/s2}}
      - {given: {<<: *site, q: 1.01}, expect: {"a_v(0.1 s, 5 %)": 4.4554 m/s2}}

  - id: rigid-vertical-acceleration
    refs: [A.2.2]
    title: {en: Vertical acceleration of the tank as a rigid body, es: Aceleración vertical del depósito como sólido rígido}
    defines:
      a_vr:
        - {when: support == "ground", then: site.a_v_max}
        - when: support == "elevated"
          then: max(a_v(site.T_Cv, xi_imp), site.a_v_max)
          basis: derived
          assumption:
            en: The vertical period of the support is not known, so the plateau of the vertical spectrum is used.
            es: No se conoce el periodo vertical del apoyo, por lo que se usa la meseta del espectro vertical.
    examples:
      - {given: {<<: *site, support: ground}, expect: {a_vr: 1.8 m/s2}}
      - {given: {<<: *site, support: elevated}, expect: {a_vr: 5.4 m/s2}}

  - id: rigid-vertical-pressure
    refs: [A.2.2]
    equation: A.17
    title: {en: Pressure from the vertical action on a rigid tank, es: Presión de la acción vertical en un depósito rígido}
    defines:
      p_vr(z): rho * H * (1 - z / H) * a_vr
    examples:
      - {given: &liquid {rho: 1000 kg/m3, H: 10 m, a_vr: 2 m/s2}, expect: {p_vr(4 m): 12 kPa}}

  - id: breathing-frequency
    refs: [A.3.3]
    equation: A.42
    basis: derived
    topic: {en: Masses and periods, es: Masas y periodos}
    applies: &breathes shape == "vertical_cylinder" and response_model in ("simplified", "oscillator", "split")
    title: {en: Frequency of the breathing mode, es: Frecuencia del modo de respiración}
    defines:
      gamma_1: pi / (2 * gamma)
      f_vd: sqrt(2 * E * bessel_i1_over_i0(gamma_1) * s_third / (pi * rho * H * (1 - nu**2))) / (4 * R)
      T_vd: 1 / f_vd
    examples:
      - given: {gamma: 2, R: 5 m, H: 10 m, E: 200 GPa, nu: 0.3, s_third: 10 mm, rho: 1000 kg/m3}
        expect: {gamma_1: 0.7854, f_vd: 11.303 Hz, T_vd: 0.088473 s}

  - id: breathing-acceleration
    refs: [A.3.3]
    applies: *breathes
    title: {en: Spectral acceleration of the breathing mode, es: Aceleración espectral del modo de respiración}
    defines: {a_vf: "a_v(T_vd, xi_imp)"}
    examples:
      - {given: {<<: *site, T_vd: 0.3 s}, expect: {a_vf: 2.7 m/s2}}

  - id: breathing-factor
    refs: [A.3.3]
    equation: A.41
    applies: *breathes
    title: {en: Factor of the breathing pressure by H/R, es: Factor de la presión de respiración según H/R}
    valid: gamma < 4
    outside:
      en: The factor is given for H/R below 4. Give tank.f_gamma from your own analysis.
      es: El factor se da para H/R menor de 4. Indique tank.f_gamma a partir de un análisis propio.
    defines:
      f_gamma:
        - {when: gamma < 0.8, then: 1.0}
        - {when: gamma >= 0.8, then: 1.078 + 0.274 * ln(gamma)}
    examples:
      - {given: {gamma: 0.79}, expect: {f_gamma: 1}}
      - {given: {gamma: 0.8}, expect: {f_gamma: 1.0169}}
      - {given: {gamma: 3.99}, expect: {f_gamma: 1.4572}}
      - {given: {gamma: 4}, expect: {f_gamma: out_of_range}}

  - id: breathing-pressure
    refs: [A.3.3]
    equation: A.40
    applies: *breathes
    title:
      en: The breathing and rigid pressures combine as a root sum of squares
      es: Las presiones de respiración y rígida se combinan con la raíz de la suma de cuadrados
    replaces: [vertical-pressure]
    defines:
      p_vf(z): 0.815 * f_gamma * rho * H * cos(pi / 2 * z / H) * a_vf
      p_vertical(z): sqrt(p_vr(z)**2 + p_vf(z)**2)
    examples:
      - given: {<<: *liquid, f_gamma: 1.2, a_vf: 5 m/s2}
        expect: {p_vf(4 m): 39.561 kPa, p_vertical(4 m): 41.341 kPa}

  - id: vertical-pressure
    refs: [A.2.2, A.4.3]
    title: {en: Without a breathing mode the rigid pressure acts alone, es: Sin modo de respiración solo actúa la presión rígida}
    defines:
      p_vertical(z): p_vr(z)
    examples:
      - {given: *liquid, expect: {p_vertical(4 m): 12 kPa}}
