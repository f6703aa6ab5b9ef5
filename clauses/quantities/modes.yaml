scope: modes
section: {kind: rows, within: building, count: building.r, name: {en: Modes of vibration, es: Modos de vibración}}
quantities:
  T: {name: {en: Period of the mode, es: Periodo del modo}, unit: s, above: 0}
  omega: {name: {en: Circular frequency, es: Frecuencia angular}, unit: 1/s, above: 0}
  m_exc: {name: {en: Excitation factor of the mode, es: Factor de excitación del modo}, unit: t}
  m_gen: {name: {en: Generalised mass, es: Masa generalizada}, unit: t, above: 0}
  Gamma: {name: {en: Participation factor, es: Factor de participación}, if_given: same}
  m_eff: {name: {en: Effective mass, es: Masa efectiva}, unit: t, min: 0}
  mass_share:
    name: {en: Share of the mass in the modes up to this one, es: Fracción de la masa acumulada hasta este modo}
    symbol: (Σm_eff/m_tot)
    unit: "%"
    min: 0
  alpha: {name: {en: Spectral coefficient of the mode, es: Coeficiente espectral del modo}, symbol: α_i, min: 0, if_given: at_least}
  group: {name: {en: Group of close modes, es: Grupo de modos próximos}, type: integer, min: 1}
