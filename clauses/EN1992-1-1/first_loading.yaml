# Creep deepens the compression zone and eases the concrete, but a tank must be tight from its first filling.
# The expected values come from summing thin slices.
code: EN1992-1-1
scope: concrete
topic: {en: Stresses in the cracked section, es: Tensiones en la sección fisurada}
basis: derived
clauses:
  - id: cracked-strip
    refs: ["7.3.4(2)"]
    scope: strip
    title: {en: Neutral axis and inertia of a cracked strip, es: Fibra neutra e inercia de una banda fisurada}
    applies: has(concrete)
    defines:
      xi_cracked(h, z_s, A_eq, N, M):
        - {when: N >= 0 and M <= N * z_s**2 / (2 * h), then: 0}
        - {when: N < 0 and M <= -N * (h**3 / 6 + A_eq * z_s**2) / (h * (h + 2 * A_eq)), then: 1}
        - otherwise: cubic_root(-N * h / (6 * M), N * h / (4 * M) + 1 / 2, 2 * A_eq / h, A_eq / h * (N * z_s**2 / (2 * h * M) - 1))
      I_cracked(h, d, A_eq, x): x**3 / 3 + A_eq * ((d - x)**2 + (h - d - x)**2)
    examples:
      - parts: [concrete]
        expect:
          xi_cracked(400 mm, 300 mm, 40000 mm2/m, 400 kN/m, 45 kN*m/m): 0
          xi_cracked(400 mm, 300 mm, 40000 mm2/m, 400 kN/m, 45.5 kN*m/m): 0.0053012
          xi_cracked(400 mm, 300 mm, 40000 mm2/m, -1000 kN/m, 74 kN*m/m): 1
          xi_cracked(400 mm, 300 mm, 40000 mm2/m, -1000 kN/m, 74.6 kN*m/m): 0.99802
          xi_cracked(400 mm, 300 mm, 40000 mm2/m, 0 kN/m, 100 kN*m/m): 0.2899
          I_cracked(400 mm, 350 mm, 40000 mm2/m, 150 mm): 312500 cm4/m

  - id: bars-before-creep
    refs: ["7.3.4(2)"]
    title: {en: Bars as an equivalent area of concrete before it creeps, es: Homogeneización de la armadura antes de la fluencia}
    applies: &compressed stress_source != "given" and state != "tension"
    defines:
      A_s_eq_first:
        - {when: known(E_cT), then: A_s * E_s / E_cT}
        - {otherwise: A_s * E_s / E_cm}
    examples:
      - {given: {A_s: 2000 mm2/m, E_cm: 32 GPa}, expect: {A_s_eq_first: 12500 mm2/m}}
      - {given: {A_s: 2000 mm2/m, E_cm: 32 GPa, E_cT: 25 GPa}, expect: {A_s_eq_first: 16000 mm2/m}}

  - id: first-loading
    refs: ["7.3.4(2)"]
    title: {en: Compression zone and concrete stress at first loading, es: Zona comprimida y tensión del hormigón en la primera carga}
    applies: *compressed
    defines:
      x_first: h * strip.xi_cracked(h, z_s, A_s_eq_first, N, M)
      sigma_c_first:
        - {when: x_first < h, then: "(M + N * (h / 2 - x_first)) * x_first / strip.I_cracked(h, d, A_s_eq_first, x_first)"}
        - {otherwise: M * h / (h**3 / 6 + A_s_eq_first * z_s**2) - N / (h + 2 * A_s_eq_first)}
    examples:
      - given: &strip {h: 400 mm, d: 350 mm, z_s: 300 mm, A_s_eq_first: 12500 mm2/m, N: 100 kN/m, M: 100 kN*m/m}
        expect: {x_first: 68.149 mm, sigma_c_first: 6.9955 MPa}
      - given: {<<: *strip, N: -2000 kN/m}
        expect: {x_first: 400 mm, sigma_c_first: 8.0981 MPa}

  - id: worse-of-both-ages
    refs: ["7.3.4(2)"]
    title: {en: The compression zone is the lesser of those before and after creep, es: La zona comprimida es la menor de las de antes y después de la fluencia}
    defines:
      x_least:
        - {when: known(x_first), then: "min(x, x_first)"}
        - {otherwise: x}
    examples:
      - {given: {x: 63 mm, x_first: 41 mm}, expect: {x_least: 41 mm}}
      - {given: {x: 63 mm, stress_source: given}, expect: {x_least: 63 mm}}

  - id: stress-at-both-ages
    refs: ["7.2(3)"]
    title: {en: The concrete stress is the greater of those before and after creep, es: La tensión del hormigón es la mayor de las de antes y después de la fluencia}
    applies: stress_source != "given"
    defines:
      sigma_c_most:
        - {when: known(sigma_c_first), then: "max(sigma_c, sigma_c_first)"}
        - {otherwise: sigma_c}
    examples:
      - {given: {sigma_c: 8 MPa, sigma_c_first: 12 MPa}, expect: {sigma_c_most: 12 MPa}}
      - {given: {state: tension}, expect: {sigma_c_most: 0 MPa}}
