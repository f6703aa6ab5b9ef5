code: EN1998-1
scope: site
topic: {en: Seismic action, es: Acción sísmica}
basis: derived
clauses:
  - id: period-of-the-peak
    refs: ["3.2.2.2(1)"]
    basis: secondary
    title: {en: The spectrum is greatest on its plateau, es: El espectro es máximo en su meseta}
    defines: {T_peak: T_C}
    examples:
      - {given: {T_C: 0.5 s}, expect: {T_peak: 0.5 s}}

  - id: site-study
    refs: ["3.2.2.2(1)"]
    title: {en: "A site study's spectrum, linear between its rows", es: "Espectro de un estudio del emplazamiento, lineal entre sus filas"}
    applies: has(spectrum)
    valid: first(spectrum.T, spectrum) <= T <= last(spectrum.T, spectrum)
    outside:
      en: A site study's spectrum is never extrapolated. Give rows on both sides of this period
      es: El espectro de un estudio del emplazamiento nunca se extrapola. Dé filas a ambos lados de este periodo
    defines:
      Se_study(T): ordinate_at(T / s, column(spectrum.T / s, spectrum), column(spectrum.Se, spectrum))
    examples:
      - given: &study {spectrum: [{T: 0 s, Se: 3 m/s2}, {T: 0.2 s, Se: 9 m/s2}, {T: 0.5 s, Se: 8 m/s2}, {T: 2 s, Se: 2 m/s2}]}
        expect: {Se_study(0 s): 3 m/s2, Se_study(0.1 s): 6 m/s2, Se_study(1.25 s): 5 m/s2, Se_study(2 s): 2 m/s2, Se_study(2.02 s): out_of_range}
      - given: &late {spectrum: [{T: 0.05 s, Se: 3 m/s2}, {T: 1 s, Se: 2 m/s2}]}
        expect: {Se_study(0.049 s): out_of_range}

  - id: site-study-peak
    refs: ["3.2.2.2(1)"]
    title: {en: Start and peak of the site study's spectrum, es: Inicio y máximo del espectro del estudio del emplazamiento}
    applies: has(spectrum)
    replaces: [period-of-the-peak]
    valid: all(row(spectrum) == 1 or spectrum.T > previous(spectrum.T, spectrum, 0 s), spectrum)
    outside: {en: The periods must rise from row to row, es: Los periodos deben crecer de fila en fila}
    defines:
      Se_first: first(spectrum.Se, spectrum)
      Se_peak: largest(spectrum.Se, spectrum)
      T_peak: smallest(spectrum.T if spectrum.Se >= Se_peak else last(spectrum.T, spectrum), spectrum)
    examples:
      - {given: *study, expect: {Se_first: 3 m/s2, Se_peak: 9 m/s2, T_peak: 0.2 s}}
      - {given: {spectrum: [{T: 1 s, Se: 3 m/s2}, {T: 1 s, Se: 2 m/s2}]}, expect: {Se_peak: out_of_range}}

  - id: elastic-spectrum-of-the-site
    refs: ["3.2.2.2(1)"]
    title:
      en: The site study takes the place of the horizontal elastic spectrum
      es: El estudio del emplazamiento sustituye al espectro elástico horizontal
    applies: has(spectrum)
    replaces: [elastic-spectrum]
    deviation: true
    assumption:
      en: The study is taken to be at 5 % damping, with the importance factor and the soil in it. The vertical spectrum remains the code's.
      es: Se supone que el estudio tiene un 5 % de amortiguamiento e incluye el factor de importancia y el suelo. El espectro vertical sigue siendo el de la norma.
    defines:
      Se(T, xi):
        # No damping takes a stiff structure below the ground's own acceleration.
        - {when: T < T_peak, then: "S_T * max(eta(xi) * Se_study(T), min(Se_first, Se_study(T)))"}
        - {when: T >= T_peak, then: S_T * eta(xi) * Se_study(T)}
    examples:
      - given: {<<: *study, S_T: 1.2}
        expect:
          Se(0 s, 10 %): 3.6 m/s2
          Se(0.1 s, 10 %): 5.8788 m/s2
          Se(1.25 s, 0.5 %): 8.0904 m/s2
          Se(2 s, 10 %): 1.9596 m/s2
          Se(2.02 s, 5 %): out_of_range

  - id: design-spectrum-of-the-site
    refs: ["3.2.2.5(4)"]
    title:
      en: The site study, reduced as the code reduces its own shape, takes the place of the design spectrum
      es: El estudio del emplazamiento, reducido como la norma reduce su propia forma, sustituye al espectro de cálculo
    applies: has(spectrum)
    replaces: [design-spectrum]
    deviation: true
    defines:
      Sd(T, q):
        # As in (3.13), the reduction grows from 2/3 at the start to 1/q at the peak.
        - when: T < T_peak
          then: >-
            S_T * max(Se_study(T) / q,
            2/3 * Se_first + (Se_study(T) - Se_first) / (Se_peak - Se_first) * (Se_peak / q - 2/3 * Se_first))
        - {when: T >= T_peak, then: "S_T * max(Se_study(T) / q, beta * a_g)"}
    examples:
      - given: {<<: *study, S_T: 1.2, a_g: 2.5 m/s2, beta: 0.2}
        expect:
          Sd(0 s, 3): 2.4 m/s2
          Sd(0.1 s, 3): 3 m/s2
          Sd(0.1 s, 1.2): 6 m/s2
          Sd(1.25 s, 2): 3 m/s2
          Sd(2 s, 5): 0.6 m/s2

  - id: peak-acceleration-of-the-site
    refs: ["3.2.2.2(1)", "3.2.2.3(1)"]
    title: {en: Peak accelerations with a site study, es: Aceleraciones máximas con un estudio del emplazamiento}
    applies: has(spectrum)
    replaces: [peak-acceleration]
    defines:
      a_max:
        - {when: "first(spectrum.T, spectrum) == 0 s", then: S_T * Se_first}
        - otherwise: S_T * max(Se_first, a_g * S)
          assumption:
            en: The site study has no row at zero period, so a rigid mass takes the larger of its first ordinate and the code's value.
            es: El estudio no tiene fila de periodo nulo, así que una masa rígida toma el mayor entre su primera ordenada y el valor de la norma.
      a_v_max: a_vg * S_T
    examples:
      - {given: {<<: *study, S_T: 1.2, a_g: 3 m/s2, S: 1.2, a_vg: 2 m/s2}, expect: {a_max: 3.6 m/s2, a_v_max: 2.4 m/s2}}
      - {given: {<<: *late, S_T: 1.2, a_g: 3 m/s2, S: 1.2}, expect: {a_max: 4.32 m/s2}}

  - id: size-of-the-site-study
    refs: ["3.2.2.2(1)"]
    title: {en: The site study is of the size of the code's spectrum, es: El estudio del emplazamiento es del orden del espectro de la norma}
    applies: has(spectrum) and known(a_g) and known(S)
    guard: 2/3 * 2.5 * a_g * S <= Se_peak <= 3 * 2.5 * a_g * S
    says:
      en: "The site study peaks at {Se_peak}, and the code's spectrum at {2.5 * a_g * S}. Check its unit, and that it is elastic and not normalised."
      es: "El estudio alcanza {Se_peak}, y el espectro de la norma {2.5 * a_g * S}. Revise su unidad, y que sea elástico y no esté normalizado."
    examples:
      - {given: {<<: *study, a_g: 2 m/s2, S: 1.2, Se_peak: 3.96 m/s2}, expect: {status: doubtful}}
      - {given: {<<: *study, a_g: 2 m/s2, S: 1.2, Se_peak: 4.04 m/s2}, expect: {status: computed}}
      - {given: {<<: *study, a_g: 2 m/s2, S: 1.2, Se_peak: 17.82 m/s2}, expect: {status: computed}}
      - {given: {<<: *study, a_g: 2 m/s2, S: 1.2, Se_peak: 18.18 m/s2}, expect: {status: doubtful}}

  - id: site-study-and-ground-acceleration
    refs: ["3.2.2.2(1)"]
    title:
      en: The ground's checks, which use no spectrum, have the site study's acceleration
      es: Las comprobaciones del terreno, que no usan espectro, tienen la aceleración del estudio
    applies: >-
      has(spectrum) and known(a_g) and known(S)
      and (has(wall) or has(slope) or has(footing) or has(pile) or has(layers) or has(pipeline))
    guard: Se_first <= 1.05 * a_g * S
    says:
      en: "The site study starts at {Se_first}, but the ground is checked with {a_g * S}. Give the study's ground acceleration too."
      es: "El estudio empieza en {Se_first}, pero el terreno se comprueba con {a_g * S}. Dé también la aceleración del terreno del estudio."
    examples:
      - {given: {<<: *study, a_g: 2.88 m/s2, S: 1}, parts: [wall], expect: {status: computed}}
      - {given: {<<: *study, a_g: 2.83 m/s2, S: 1}, parts: [wall], expect: {status: doubtful}}
