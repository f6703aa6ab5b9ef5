# The masses of Appendix A assume a free surface. These clauses serve a tank whose wave is allowed to reach its roof.
code: EN1998-4
scope: tank
topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}
basis: unconfirmed
clauses:
  - id: roof-clearance
    refs: ["4.6.2(3)"]
    title: {en: The roof is at the top of the freeboard unless the design says otherwise, es: La cubierta está al final del resguardo salvo que el proyecto diga otra cosa}
    applies: overtopping_provided_for and fixed_roof and not given(roof_clearance)
    basis: derived
    defines: {roof_clearance: freeboard}
    examples:
      - {given: {overtopping_provided_for: true, freeboard: 0.3 m}, expect: {roof_clearance: 0.3 m}}

  - id: wave-reaches-the-roof
    refs: ["4.3.2(1)"]
    title: {en: A wave that is allowed to reach a fixed roof is held back by it, es: Una ola a la que se deja llegar a una cubierta fija queda retenida por ella}
    basis: text
    defines:
      wave_held: overtopping_provided_for and fixed_roof and d_max > roof_clearance
    examples:
      - {given: &roofed {overtopping_provided_for: true, fixed_roof: true, d_max: 0.5 m, freeboard: 0.49 m}, expect: {wave_held: true}}
      - {given: {<<: *roofed, roof_clearance: 0.5 m}, expect: {wave_held: false}}

  - id: held-share
    refs: ["4.3.2(1)"]
    title: {en: Share of the sloshing mass that moves with the tank, es: Fracción de la masa convectiva que se mueve con el depósito}
    applies: wave_held
    assumption:
      en: The roof holds the sloshing mass in proportion to the part of the wave that does not fit under it (Malhotra, 2005).
      es: La cubierta retiene la masa convectiva en proporción a la parte de la ola que no cabe bajo ella (Malhotra, 2005).
    defines: {held_share: 1 - roof_clearance / d_max}
    examples:
      - {given: {wave_held: true, roof_clearance: 0.1 m, d_max: 0.4 m}, expect: {held_share: 0.75}}

  # On the ground this is d_max. It is found apart because the wave of an elevated tank depends on the masses.
  - id: free-wave
    refs: [A.2.1.4]
    equation: A.15
    title: {en: Wave that the roof would have to make room for, es: Ola a la que la cubierta tendría que dejar sitio}
    applies: overtopping_provided_for and fixed_roof and liquid_model != "solid"
    basis: derived
    defines:
      L_wave: [{when: shape == "vertical_cylinder", then: R}, {otherwise: L_eq}]
      d_free:
        - when: shape == "rectangular"
          then: 0.84 * sqrt((L * site.Se(T_con, xi_con))**2 + (B * site.Se(T_slosh(B, H), xi_con))**2) / g
        - otherwise: 0.84 * L_wave * site.Se(T_con, xi_con) / g
    examples:
      - given: &site {overtopping_provided_for: true, shape: vertical_cylinder, R: 5 m, T_con: 3 s, xi_con: 0.5 %, site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1}
        expect: {L_wave: 5 m, d_free: 0.38486 m}
      - {given: {<<: *site, shape: rectangular, L: 6 m, B: 4 m, H: 5 m}, expect: {L_wave: 6 m, d_free: 0.52997 m}}

  - id: held-masses
    refs: ["4.3.2(1)"]
    title: {en: "The held mass becomes impulsive, at its own height", es: "La masa retenida pasa a ser impulsiva, a su propia altura"}
    applies: >-
      overtopping_provided_for and fixed_roof and support == "ground" and liquid_model != "solid" and d_free > roof_clearance
    replaces: [simplified-masses, series-masses, horizontal-masses]
    defines:
      m_held: (1 - roof_clearance / d_free) * (1 - m_i_ratio) * m
      m_i: m_i_ratio * m + m_held
      m_c: roof_clearance / d_free * m_c_ratio * m
    examples:
      - given: {overtopping_provided_for: true, roof_clearance: 0.1 m, d_free: 0.4 m, m: 1000 t, m_i_ratio: 0.2, m_c_ratio: 0.76}
        expect: {m_held: 600 t, m_i: 800 t, m_c: 190 t}

  - id: held-heights
    refs: ["4.3.2(1)"]
    title: {en: Heights of the masses under a roof that holds the wave, es: Alturas de las masas bajo una cubierta que retiene la ola}
    applies: >-
      overtopping_provided_for and fixed_roof and support == "ground" and shape != "horizontal_cylinder" and d_free > roof_clearance
    defines:
      h_c: h_c_ratio * H
      h_c_base: h_c_base_ratio * H
      # With the impulsive mass, all the modes together press on wall and floor as a solid would.
      h_held: max(h_c, (1/2 - m_i_ratio * h_i_ratio) * H / (1 - m_i_ratio))
      h_held_base:
        - {when: shape == "vertical_cylinder", then: (1/2 + 1 / (4 * gamma**2) - m_i_ratio * h_i_base_ratio) * H / (1 - m_i_ratio)}
        - {otherwise: (1/2 + 1 / (3 * gamma**2) - m_i_ratio * h_i_base_ratio) * H / (1 - m_i_ratio)}
      h_i: (m_i_ratio * m * h_i_ratio * H + m_held * h_held) / m_i
      h_i_base: (m_i_ratio * m * h_i_base_ratio * H + m_held * h_held_base) / m_i
    examples:
      - given: &shallow {overtopping_provided_for: true, shape: vertical_cylinder, gamma: 0.25, H: 10 m, m: 1000 t, m_held: 600 t, m_i: 800 t,
          m_i_ratio: 0.2, h_i_ratio: 0.4, h_c_ratio: 0.52, h_i_base_ratio: 2, h_c_base_ratio: 5}
        expect: {h_c: 5.2 m, h_c_base: 50 m, h_held: 5.25 m, h_held_base: 51.25 m, h_i: 4.9375 m, h_i_base: 43.438 m}
      - {given: {<<: *shallow, shape: rectangular}, expect: {h_held_base: 67.917 m}}

  - id: held-impulsive-period
    refs: ["4.3.2(1)"]
    title: {en: The held mass lengthens the impulsive period, es: La masa retenida alarga el periodo impulsivo}
    applies: >-
      overtopping_provided_for and fixed_roof and shape == "vertical_cylinder" and response_model in ("simplified", "oscillator")
      and d_free > roof_clearance
    replaces: [impulsive-period, flexible-period]
    defines:
      T_imp:
        - {when: response_model == "simplified", then: C_i * sqrt(rho) * H / (sqrt(s_eq / R) * sqrt(E)) * sqrt(m_i / (m_i - m_held))}
        - {otherwise: 2 * pi / omega_f * sqrt(m_i / (m_i - m_held))}
    examples:
      - given: &heavier {overtopping_provided_for: true, response_model: simplified, m_i: 800 t, m_held: 600 t, C_i: 6.36, rho: 1000 kg/m3, H: 10 m, R: 10 m, s_eq: 10 mm, E: 200 GPa}
        expect: {T_imp: 0.28443 s}
      - {given: {<<: *heavier, response_model: oscillator, omega_f: 31.416 1/s}, expect: {T_imp: 0.4 s}}

  - id: held-mass-needs-one-mode
    refs: ["4.3.2(1)"]
    title: {en: The method lets the held mass vibrate with the wall, es: El método deja que la masa retenida vibre con la pared}
    applies: wave_held and response_model == "split"
    basis: derived
    guard: m_held <= 0.05 * m_i
    says:
      en: The roof holds {m_held} of an impulsive mass of {m_i}, and a method with a mode shape gives it only the ground's acceleration.
      es: La cubierta retiene {m_held} de una masa impulsiva de {m_i}, y un método con forma modal solo le da la aceleración del terreno.
    examples:
      - {given: {wave_held: true, m_held: 50 t, m_i: 1000 t}, expect: {status: computed}}
      - {given: {wave_held: true, m_held: 50.5 t, m_i: 1000 t}, expect: {status: doubtful}}

  - id: held-pressure
    refs: ["4.3.2(1)"]
    topic: {en: Wall pressures, es: Presiones sobre la pared}
    title: {en: The held liquid presses on the wall as a solid would, es: El líquido retenido empuja la pared como lo haría un sólido}
    applies: wave_held and response_model != "split"
    replaces: [summed-pressure]
    defines:
      p_horizontal(z, mu_w): ((1 - held_share) * mu_i(z) + held_share * rho * L_wave + mu_w) * a_imp + (1 - held_share) * p_c(z)
    examples:
      - given: {wave_held: true, shape: vertical_cylinder, R: 5 m, H: 10 m, rho: 1000 kg/m3, a_con: 1 m/s2, a_imp: 6 m/s2, L_wave: 5 m, held_share: 0.25}
        expect: {"p_horizontal(8 m, 500 kg/m2)": 25.252 kPa}
