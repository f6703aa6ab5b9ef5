scope: spectrum
section:
  kind: rows
  name: {en: "Ordinates of a site study's elastic spectrum (optional)", es: "Ordenadas del espectro elástico de un estudio del emplazamiento (opcional)"}
quantities:
  T: {name: {en: Period, es: Periodo}, unit: s, min: 0, plausible: [0, 30], adverse: neither}
  Se:
    name: {en: "Spectral acceleration at 5 % damping, with importance and soil", es: "Aceleración espectral con un 5 % de amortiguamiento, con importancia y suelo"}
    symbol: S_e,site
    unit: g
    above: 0
    max: 10
    plausible: [0.0001, 3]
    adverse: high

  site.Se_study: &ordinate
    name: {en: Ordinate of the site study, es: Ordenada del estudio del emplazamiento}
    symbol: S_e,site
    unit: m/s2
    arguments: {T: s}
  site.Se_first: &first
    name: {en: First ordinate of the site study, es: Primera ordenada del estudio del emplazamiento}
    symbol: S_e,first
    unit: m/s2
    above: 0
    if_given: same
  site.Se_peak: &peak
    name: {en: Greatest ordinate of the site study, es: Ordenada máxima del estudio del emplazamiento}
    symbol: S_e,peak
    unit: m/s2
    above: 0
    if_given: same
  site.T_peak: &period
    name: {en: Period at which the spectrum is greatest, es: Periodo en el que el espectro es máximo}
    unit: s
    min: 0
    if_given: same
  # NCSE-02 has its own, since a design may name it beside a Eurocode.
  ncse.Se_study: *ordinate
  ncse.Se_first: *first
  ncse.Se_peak: *peak
  ncse.T_peak: *period
layout:
  rising: T
  passed_over: [damping, amortiguamiento, frequency, frecuencia]
spellings:
  T: {headers: [periodo, período]}
  Se: {headers: [Sa, PSA, Se(T), Sa(T), acceleration, spectral acceleration, aceleración, aceleración espectral]}
