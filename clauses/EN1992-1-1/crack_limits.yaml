code: EN1992-1-1
scope: concrete
topic: {en: Crack width, es: Abertura de fisura}
basis: secondary
clauses:
  - id: calculation-by-default
    refs: ["7.3.1(9)"]
    title: {en: The width is calculated unless the design chooses limits on the bars, es: La abertura se calcula salvo que el proyecto opte por limitar las barras}
    defines: {crack_control: calculation}
    examples:
      - expect: {crack_control: calculation}

  - id: width-for-exposure
    refs: ["7.3.1(5)"]
    kind: parameter
    title: {en: Crack width allowed for the exposure, es: Abertura de fisura admisible según la exposición}
    table:
      number: 7.1N
      by: [prestress, exposure]
      columns: ["w_max [mm]"]
      basis:
        "pretensioned | bonded, XD1 | XD2 | XD3 | XS1 | XS2 | XS3": derived
      rows:
        - [[none, unbonded, external], [X0, XC1], 0.4]
        - [[none, unbonded, external], [XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3], 0.3]
        - [[pretensioned, bonded], [X0, XC1, XC2, XC3, XC4], 0.2]
        # The table asks for decompression here, which is checked below; 0.2 mm only screens the section.
        - [[pretensioned, bonded], [XD1, XD2, XD3, XS1, XS2, XS3], 0.2]
    examples:
      - {given: {prestress: none, exposure: XC1}, expect: {w_max: 0.4 mm}}
      - {given: {prestress: unbonded, exposure: XC4}, expect: {w_max: 0.3 mm}}
      - {given: {prestress: none, exposure: XD3}, expect: {w_max: 0.3 mm}}
      - {given: {prestress: bonded, exposure: XC2}, expect: {w_max: 0.2 mm}}
      - {given: {prestress: pretensioned, exposure: XS1}, expect: {w_max: 0.2 mm}}

  - id: frequent-combination
    refs: ["7.3.1(5)"]
    kind: requirement
    title:
      en: With bonded tendons, the crack width is also within its limit under the frequent combination
      es: Con armadura activa adherente, la abertura cumple también su límite en la combinación frecuente
    applies: prestress in ("pretensioned", "bonded") and exposure in ("X0", "XC1", "XC2", "XC3", "XC4")

  - id: decompression-under-forces
    refs: ["7.3.1(5)"]
    covers: tendons
    title: {en: Bonded tendons lie well inside the compression zone, es: La armadura activa adherente queda con margen dentro de la zona comprimida}
    applies: prestress in ("pretensioned", "bonded") and not exposure in ("X0", "XC1")
    check: x_least >= h or (x_least > 0 and tendon_reach + 25 mm <= x_least)
    examples:
      - {given: {prestress: bonded, exposure: XC2, h: 300 mm, x: 300 mm}, expect: {status: pass}}
      - {given: {prestress: bonded, exposure: XS1, h: 300 mm, x: 0 mm}, expect: {status: fail}}
      - {given: {prestress: bonded, exposure: XC2, h: 300 mm, x: 225 mm, tendon_reach: 200 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {prestress: pretensioned, exposure: XD1, h: 300 mm, x: 224.8 mm, tendon_reach: 200 mm}, expect: {status: fail}}
      - {given: {prestress: bonded, exposure: XC1}, expect: {status: not_applicable}}

  - id: decompression
    refs: ["7.3.1(5)"]
    covers: tendons
    kind: requirement
    title:
      en: With chlorides, bonded tendons stay in compressed concrete under the frequent combination too
      es: Con cloruros, la armadura activa adherente queda en hormigón comprimido también en la combinación frecuente
    applies: prestress in ("pretensioned", "bonded") and exposure in ("XD1", "XD2", "XD3", "XS1", "XS2", "XS3")

  - id: bar-size-in-tension
    refs: ["7.3.3(2)"]
    equation: 7.7N
    title: {en: Largest bar of a section in tension, es: Diámetro máximo en una sección traccionada}
    applies: crack_control == "bar_limits"
    valid: x == 0
    outside: &only_tension
      en: Limits on the bars are provided for sections wholly in tension; calculate the width instead
      es: Los límites de las barras solo se ofrecen para secciones totalmente traccionadas; calcule la abertura
    defines: {bar_max: bar_chart * f_ct_eff / (2.9 MPa) * h / (8 * (h - d))}
    examples:
      - {given: {crack_control: bar_limits, x: 0 mm, bar_chart: 20 mm, f_ct_eff: 2.32 MPa, h: 300 mm, d: 250 mm}, expect: {bar_max: 12 mm}}
      - {given: {crack_control: bar_limits, x: 50 mm}, expect: {bar_max: out_of_range}}

  - id: bar-limits
    refs: ["7.3.3(2)"]
    covers: cracking
    title: {en: "The bars are thin enough or, for cracks due to loads, close enough", es: "Las barras cumplen el diámetro máximo o, si fisuran las cargas, la separación máxima"}
    applies: crack_control == "bar_limits"
    valid: x == 0
    outside: *only_tension
    check: bar <= bar_max or (restraint == "none" and spacing <= spacing_chart)
    examples:
      - {given: {crack_control: bar_limits, x: 0 mm, bar: 16 mm, bar_max: 20 mm}, expect: {status: pass, utilisation: 0.8}}
      - given: {crack_control: bar_limits, x: 0 mm, bar: 16 mm, bar_max: 12 mm, restraint: none, spacing: 150 mm, spacing_chart: 150 mm}
        expect: {status: pass}
      - given: {crack_control: bar_limits, x: 0 mm, bar: 16 mm, bar_max: 12 mm, restraint: end, spacing: 150 mm, spacing_chart: 150 mm}
        expect: {status: fail}
      - {given: {crack_control: bar_limits, x: 50 mm}, expect: {status: out_of_range}}
