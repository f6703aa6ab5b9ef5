code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: secondary
clauses:
  - id: long-period-default
    refs: ["3.2.2.2(6)"]
    title: {en: Beyond 4 s the spectrum goes on unless Annex A is chosen, es: Más allá de 4 s el espectro se prolonga si no se elige el anexo A}
    defines: {long_period: continued}
    examples:
      - expect: {long_period: continued}

  - id: long-period-corners
    refs: [A.1]
    title: {en: Corner periods of the Type 1 displacement spectrum, es: Periodos de esquina del espectro de desplazamientos de tipo 1}
    applies: long_period == "annex_a"
    table:
      number: A.1
      by: [spectrum_type, ground_type]
      columns: ["T_E [s]", "T_F [s]"]
      rows:
        - [1, A, 4.5, 10]
        - [1, B, 5.0, 10]
        - [1, [C, D, E], 6.0, 10]
    examples:
      - {given: {long_period: annex_a, spectrum_type: 1, ground_type: A}, expect: {T_E: 4.5 s, T_F: 10 s}}
      - {given: {long_period: annex_a, spectrum_type: 1, ground_type: B}, expect: {T_E: 5 s, T_F: 10 s}}
      - {given: {long_period: annex_a, spectrum_type: 1, ground_type: D}, expect: {T_E: 6 s, T_F: 10 s}}
      - {given: {long_period: annex_a, spectrum_type: 2, ground_type: B}, expect: {T_E: out_of_range}}

  - id: displacement-spectrum
    refs: [A.2]
    title: {en: Elastic displacement spectrum at long periods, es: Espectro elástico de desplazamientos en periodos largos}
    applies: long_period == "annex_a"
    valid: T > T_D
    defines:
      SDe(T, xi):
        - {when: T <= T_E, then: a_g * S * S_T * 2.5 * eta(xi) * T_C * T_D / (2 * pi)**2, equation: "3.5, 3.7"}
        - {when: T_E < T <= T_F, then: d_g * (2.5 * eta(xi) + (T - T_E) / (T_F - T_E) * (1 - 2.5 * eta(xi))), equation: A.1}
        - {when: T > T_F, then: d_g, equation: A.2}
    examples:
      - given: {long_period: annex_a, a_g: 2 m/s2, S: 1.2, T_C: 0.5 s, T_D: 2 s, T_E: 5 s, T_F: 10 s}
        expect:
          SDe(4.5 s, 5 %): 0.15198 m
          SDe(7.5 s, 5 %): 0.105 m
          SDe(12 s, 5 %): 0.06 m
          SDe(1 s, 5 %): out_of_range
