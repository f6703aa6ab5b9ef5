scope: soil
section: {kind: data, name: {en: Foundation soil, es: Suelo de cimentación}}
quantities:
  type:
    name: {en: Kind of soil under the base, es: Clase de suelo bajo la base}
    choices:
      dense_sand: {en: medium dense to dense sand, es: arena de compacidad media o densa}
      loose_dry_sand: {en: loose dry sand, es: arena suelta seca}
      loose_saturated_sand:
        en: loose saturated sand with no notable rise of pore pressure
        es: arena suelta saturada sin aumento apreciable de la presión intersticial
      undrained_sand:
        en: saturated sand whose pore pressure builds up
        es: arena saturada en la que crece la presión intersticial
      clay: {en: clay that is not sensitive, es: arcilla no sensitiva}
      sensitive_clay: {en: sensitive clay, es: arcilla sensitiva}
      rock: {en: "rock, outside Annex F", es: "roca, fuera del anexo F"}
      other: {en: "layered or mixed ground, outside Annex F", es: "terreno estratificado o mixto, fuera del anexo F"}
  rho: {name: {en: "Total density of the soil, not submerged", es: "Densidad total del suelo, no la sumergida"}, unit: kg/m3, above: 0, max: 4000, plausible: [1000, 2700], adverse: neither}
  phi: {name: {en: Angle of shearing resistance, es: Ángulo de rozamiento interno}, symbol: φ′, unit: deg, above: 0, max: 60, plausible: [15, 48], adverse: low}
  c:
    name: {en: "Effective cohesion, for an embedded base", es: "Cohesión efectiva, para una base empotrada"}
    symbol: c′
    unit: kPa
    min: 0
    plausible: [0, 100]
    input: true
    adverse: low
    if_given: any
  c_u: {name: {en: Undrained shear strength, es: Resistencia al corte sin drenaje}, unit: kPa, above: 0, plausible: [5, 1000], adverse: low}
  tau_cy_u:
    name: {en: Cyclic undrained shear strength of a sand, es: Resistencia al corte cíclica sin drenaje de una arena}
    unit: kPa
    above: 0
    plausible: [2, 300]
    adverse: low
  q_u: {name: {en: Unconfined compressive strength of rock, es: Resistencia a compresión simple de la roca}, unit: MPa, above: 0, plausible: [0.3, 400], adverse: low}
  neglect_inertia:
    name: {en: Neglect the soil's inertia where F.5 allows, es: Despreciar la inercia del suelo donde F.5 lo permite}
    type: boolean
    input: true
    if_given: any
  gamma_cu: {name: {en: Partial factor on c_u, es: Coeficiente parcial de c_u}, min: 1, max: 3, if_given: at_least}
  gamma_tau_cy: {name: {en: "Partial factor on τ_cy,u", es: "Coeficiente parcial de τ_cy,u"}, symbol: γ_τcy, min: 1, max: 3, if_given: at_least}
  gamma_qu: {name: {en: Partial factor on q_u, es: Coeficiente parcial de q_u}, min: 1, max: 3, if_given: at_least}
  gamma_phi: {name: {en: Partial factor on tan φ′, es: Coeficiente parcial de tan φ′}, symbol: γ_φ′, min: 1, max: 3, if_given: at_least}
  phi_d: {name: {en: Design angle of shearing resistance, es: Ángulo de rozamiento interno de cálculo}, symbol: φ′_d, unit: deg, above: 0, max: 60, if_given: at_most}
  c_eff_d: {name: {en: Design effective cohesion, es: Cohesión efectiva de cálculo}, symbol: c′_d, unit: kPa, min: 0, if_given: at_most}
  c_bar: {name: {en: Undrained strength that applies to this soil, es: Resistencia sin drenaje aplicable a este suelo}, symbol: c̄, unit: kPa, above: 0, if_given: at_most}
  c_d: {name: {en: Design undrained strength, es: Resistencia sin drenaje de cálculo}, symbol: c̄_d, unit: kPa, above: 0, if_given: at_most}
  q_ud: {name: {en: Design compressive strength of rock, es: Resistencia a compresión de cálculo de la roca}, symbol: "q_u,d", unit: MPa, above: 0, if_given: at_most}
  B_c:
    name: {en: Width of a base that stays in compression, es: Anchura comprimida de una base}
    unit: m
    arguments: {B: m, e: m}
  F_undrained:
    name: {en: Undrained sliding resistance per metre, es: Resistencia al deslizamiento sin drenaje por metro}
    symbol: F_Rd,u
    unit: kN/m
    arguments: {N: kN/m, M: kN*m/m, B: m}
