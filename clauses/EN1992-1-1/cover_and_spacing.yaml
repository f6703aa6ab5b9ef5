code: EN1992-1-1
scope: concrete
topic: {en: Cover and spacing of the bars, es: Recubrimiento y separación de las barras}
basis: secondary
clauses:
  - id: cover-needed
    refs: ["4.4.1.1(2)"]
    title: {en: Nominal cover for the exposure and the bar, es: Recubrimiento nominal según la exposición y la barra}
    defines:
      c_nom: strip.c_nom(exposure, bar, f_ck)
    examples:
      - {given: {exposure: XC4, bar: 20 mm, f_ck: 30 MPa}, expect: {c_nom: 40 mm}}

  - id: cover
    refs: ["4.4.1.1(2)"]
    title: {en: The bars have the cover that the exposure calls for, es: Las barras tienen el recubrimiento que pide la exposición}
    covers: corrosion
    # Negated, because cover is no margin of strength and should not be named as the governing check.
    check: not cover < c_nom
    says:
      en: The cover is {cover}, and structural class {strip.structural_class} with an allowance of {strip.dc_dev} calls for {c_nom}.
      es: El recubrimiento es de {cover}, y la clase estructural {strip.structural_class} con un margen de {strip.dc_dev} pide {c_nom}.
    examples:
      - {given: {c_nom: 40 mm, cover: 40 mm}, expect: {status: pass}}
      - {given: {c_nom: 40 mm, cover: 39.5 mm}, expect: {status: fail}}

  - id: bar-spacing
    refs: ["9.6.2(3)", "9.6.3(2)", "9.3.1.1(3)"]
    title: {en: The bars are close enough, es: Las barras están lo bastante próximas}
    covers: cracking
    check: spacing <= strip.s_max(h)
    examples:
      - {given: {spacing: 400 mm, h: 300 mm}, expect: {status: pass, utilisation: 1}}
      - {given: {spacing: 402 mm, h: 300 mm}, expect: {status: fail}}

  - id: room-between-bars
    refs: ["8.2(2)"]
    title: {en: Concrete can be placed between the bars, es: El hormigón pasa entre las barras}
    applies: known(bar) and known(spacing)
    guard: spacing - bar >= max(bar, 20 mm)
    says:
      en: The bars leave a gap of {spacing - bar}, but the concrete needs {max(bar, 20 mm)} to pass and bond.
      es: Las barras dejan un hueco de {spacing - bar}, pero el hormigón necesita {max(bar, 20 mm)} para pasar y adherirse.
    examples:
      - {given: {spacing: 36 mm, bar: 16 mm}, expect: {status: computed}}
      - {given: {spacing: 35.9 mm, bar: 16 mm}, expect: {status: doubtful}}
      - {given: {spacing: 63 mm, bar: 32 mm}, expect: {status: doubtful}}

  - id: area-fits-the-bars
    refs: ["7.3.2(3)"]
    basis: derived
    title: {en: A given area of steel fits the bars, es: El área de acero dada concuerda con las barras}
    applies: given(A_s) and known(bar) and known(spacing)
    guard: A_s <= 1.03 * pi * bar**2 / (4 * spacing)
    says:
      en: The area on one face is given as {A_s}, but bars of {bar} at {spacing} make {pi * bar**2 / (4 * spacing)}.
      es: Se da un área por cara de {A_s}, pero las barras de {bar} a {spacing} suman {pi * bar**2 / (4 * spacing)}.
    examples:
      - {given: {A_s: 1380 mm2/m, bar: 16 mm, spacing: 150 mm}, expect: {status: computed}}
      - {given: {A_s: 1385 mm2/m, bar: 16 mm, spacing: 150 mm}, expect: {status: doubtful}}

  - id: depth-fits-the-cover
    refs: ["7.3.2(3)"]
    basis: derived
    title: {en: A given effective depth fits the thickness and the cover, es: El canto útil dado concuerda con el espesor y el recubrimiento}
    applies: given(d) and known(h) and known(cover)
    guard: d <= h - cover
    says:
      en: The effective depth is {d}, but the thickness less the cover is only {h - cover}.
      es: El canto útil es de {d}, pero el espesor menos el recubrimiento es solo de {h - cover}.
    examples:
      - {given: {d: 260 mm, h: 300 mm, cover: 40 mm}, expect: {status: computed}}
      - {given: {d: 261 mm, h: 300 mm, cover: 40 mm}, expect: {status: doubtful}}
