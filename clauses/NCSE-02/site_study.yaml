code: NCSE-02
scope: ncse
topic: {en: Seismic action, es: Acción sísmica}
basis: derived
clauses:
  - id: period-of-the-peak
    refs: ["2.3"]
    basis: secondary
    title: {en: The spectrum is greatest on its plateau, es: El espectro es máximo en su meseta}
    defines: {T_peak: T_B}
    examples:
      - {given: {T_B: 0.52 s}, expect: {T_peak: 0.52 s}}

  - id: site-study
    refs: ["2.3"]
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
    refs: ["2.3"]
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

  - id: spectrum-of-the-site
    refs: ["2.3", "2.5"]
    title: {en: The site study takes the place of the elastic spectrum, es: El estudio del emplazamiento sustituye al espectro elástico}
    applies: has(spectrum)
    replaces: [elastic-spectrum, damped-spectrum]
    deviation: true
    assumption:
      en: The study is taken to be at 5 % damping, with the risk coefficient and the soil in it.
      es: Se supone que el estudio tiene un 5 % de amortiguamiento e incluye el coeficiente de riesgo y el suelo.
    defines:
      alpha(T): Se_study(T) / a_c
      alpha_h(T, Omega):
        - {when: T < T_peak, then: "max(nu(Omega) * Se_study(T), min(Se_first, Se_study(T))) / a_c"}
        - {when: T >= T_peak, then: nu(Omega) * alpha(T)}
    examples:
      - given: {<<: *study, a_c: 2 m/s2}
        expect:
          alpha(1.25 s): 2.5
          alpha_h(0 s, 7 %): 1.5
          alpha_h(0.1 s, 7 %): 2.6222
          alpha_h(1.25 s, 2 %): 3.6067

  - id: modal-coefficient-of-the-site
    refs: ["3.6.2.2"]
    scope: modes
    title: {en: Spectral coefficient of each mode from the site study, es: Coeficiente espectral de cada modo según el estudio del emplazamiento}
    applies: has(spectrum) and building.method == "modal"
    replaces: [modal-coefficient]
    defines:
      alpha:
        # As in the code, ductility reduces nothing at the start and all of the peak.
        - when: T < ncse.T_peak
          then: >-
            max(ncse.alpha(T) * beta, (ncse.Se_first + (ncse.Se_study(T) - ncse.Se_first) / (ncse.Se_peak - ncse.Se_first)
            * (beta * ncse.Se_peak - ncse.Se_first)) / ncse.a_c)
        - {when: T >= ncse.T_peak, then: ncse.alpha(T) * beta}
    examples:
      - given: {<<: *study, method: modal, ncse.a_c: 2 m/s2, beta: 0.5, modes: [{T: 1.25 s}, {T: 0.1 s}]}
        expect: {alpha: [1.25, 1.875]}

  - id: simplified-coefficient-of-the-site
    refs: ["3.7.3"]
    scope: modes
    title:
      en: Spectral coefficient of each mode from the site study, with no rising branch
      es: Coeficiente espectral de cada modo según el estudio del emplazamiento, sin rama ascendente
    applies: has(spectrum) and building.method == "simplified"
    replaces: [simplified-coefficient]
    defines:
      alpha:
        - {when: T < ncse.T_peak, then: ncse.Se_peak / ncse.a_c}
        - {when: T >= ncse.T_peak, then: ncse.alpha(T)}
    examples:
      - given: {<<: *study, method: simplified, ncse.a_c: 2 m/s2, modes: [{T: 1.25 s}, {T: 0.1 s}]}
        expect: {alpha: [2.5, 4.5]}

  - id: size-of-the-site-study
    refs: ["2.3"]
    title: {en: The site study is of the size of the code's spectrum, es: El estudio del emplazamiento es del orden del espectro de la norma}
    applies: has(spectrum) and known(a_c)
    guard: 2/3 * 2.5 * a_c <= Se_peak <= 3 * 2.5 * a_c
    says:
      en: "The site study peaks at {Se_peak}, and the code's spectrum at {2.5 * a_c}. Check its unit, and that it is elastic and not normalised."
      es: "El estudio alcanza {Se_peak}, y el espectro de la norma {2.5 * a_c}. Revise su unidad, y que sea elástico y no esté normalizado."
    examples:
      - {given: {<<: *study, a_c: 2 m/s2, Se_peak: 3.3 m/s2}, expect: {status: doubtful}}
      - {given: {<<: *study, a_c: 2 m/s2, Se_peak: 3.3667 m/s2}, expect: {status: computed}}
      - {given: {<<: *study, a_c: 2 m/s2, Se_peak: 14.85 m/s2}, expect: {status: computed}}
      - {given: {<<: *study, a_c: 2 m/s2, Se_peak: 15.15 m/s2}, expect: {status: doubtful}}
