# Typed forces and stresses, held against each other. The limits catch a slipped digit or unit.
code: EN1992-1-1
scope: concrete
topic: {en: Stresses in the cracked section, es: Tensiones en la sección fisurada}
basis: derived
applies: known(A_s) and known(z_s) and not (known(prestress) and prestress != "none")
clauses:
  - id: forces-stress-the-bars
    refs: ["7.3.4(2)"]
    title: {en: The forces are not so small as to suggest a wrong unit, es: Los esfuerzos no son tan pequeños que sugieran un error de unidad}
    applies: given(M) and given(N) and stress_source == "forces" and (M > 0 kN*m/m or N > 0 kN/m) and restraint == "none"
    guard: M / z_s + max(N, 0 kN/m) / 2 >= 1 MPa * A_s
    says:
      en: The forces are {N} and {M}, which stress the bars by less than 1 MPa. Check their units.
      es: Los esfuerzos son {N} y {M}, que dan a las barras menos de 1 MPa. Revise sus unidades.
    examples:
      - {given: &slight {A_s: 2000 mm2/m, z_s: 200 mm, restraint: none, N: 2.02 kN/m, M: 0.2 kN*m/m}, expect: {status: computed}}
      - {given: {<<: *slight, N: 1.99 kN/m}, expect: {status: doubtful}}

  # Under 150 MPa at failure, the bars are too lightly stressed in service for the lasting forces to matter.
  - id: lasting-forces-near-the-design-ones
    refs: ["7.3.4(2)"]
    title: {en: The lasting forces are a credible share of the design ones, es: Los esfuerzos cuasipermanentes son una fracción creíble de los de cálculo}
    applies: given(M_Ed) and given(N_Ed) and given(M) and given(N)
    guard: M_Ed / z_s + max(N_Ed, 0 kN/m) / 2 <= max(6 * (M / z_s + max(N, 0 kN/m) / 2), 150 MPa * A_s)
    says:
      en: The cracks are checked for {M} and {N}, which is under a sixth of the design forces, {M_Ed} and {N_Ed}.
      es: La fisuración se comprueba con {M} y {N}, menos de un sexto de los esfuerzos de cálculo, {M_Ed} y {N_Ed}.
    examples:
      - {given: &share {A_s: 2000 mm2/m, z_s: 200 mm, M: 10 kN*m/m, N: 100 kN/m, M_Ed: 59.8 kN*m/m, N_Ed: 600 kN/m}, expect: {status: computed}}
      - {given: {<<: *share, M_Ed: 60.2 kN*m/m}, expect: {status: doubtful}}
      - {given: {<<: *share, M: 1 kN*m/m, N: 0 kN/m, N_Ed: 0 kN/m}, expect: {status: computed}}
      - {given: {<<: *share, M: 1 kN*m/m, N: 0 kN/m, N_Ed: 0 kN/m, M_Ed: 60.2 kN*m/m}, expect: {status: doubtful}}

  # A design force of zero leaves the weight out on purpose, and 0.25 MPa is the weight of 10 m of wall.
  - id: lasting-compression-near-the-design-one
    refs: ["7.3.4(2)"]
    title: {en: The compression that closes the cracks is there at failure too, es: La compresión que cierra las fisuras también existe en rotura}
    applies: given(N_Ed) and given(N) and given(M) and known(h) and N_Ed != 0 kN/m and M > max(-N_Ed, 0 kN/m) * h / 6
    guard: -N <= 3 * max(-N_Ed, 0 kN/m) + 0.25 MPa * h
    says:
      en: The cracks are checked with an axial force of {N}, but the design force is {N_Ed}.
      es: La fisuración se comprueba con un axil de {N}, pero el de cálculo es {N_Ed}.
    examples:
      - {given: &pressed {A_s: 2000 mm2/m, z_s: 200 mm, h: 300 mm, M: 2.01 kN*m/m, N_Ed: -40 kN/m, N: -194.5 kN/m}, expect: {status: computed}}
      - {given: {<<: *pressed, N: -195.5 kN/m}, expect: {status: doubtful}}
      - {given: {<<: *pressed, M: 1.99 kN*m/m}, expect: {status: not_applicable}}

  # Moments about the bars, with the longest lever that the section has.
  - id: least-steel-stress
    refs: ["7.3.4(2)"]
    title: {en: Least stress at which the bars hold the forces, es: Menor tensión con la que las barras resisten los esfuerzos}
    applies: stress_source == "given" and given(M) and given(N) and known(d)
    defines:
      sigma_s_statics: max(min((M - N * z_s / 2) / d, M / z_s - N / 2) + N, 0 kN/m) / A_s
    examples:
      - {given: &own {stress_source: given, A_s: 2000 mm2/m, z_s: 200 mm, d: 250 mm, M: 100 kN*m/m, N: -100 kN/m}, expect: {sigma_s_statics: 170 MPa}}
      - {given: {<<: *own, M: 10 kN*m/m, N: 400 kN/m}, expect: {sigma_s_statics: 125 MPa}}

  - id: own-stress-holds-the-forces
    refs: ["7.3.4(2)"]
    title: {en: A stress from another analysis holds the forces given, es: La tensión de otro análisis equilibra los esfuerzos dados}
    applies: known(sigma_s_statics) and (given(sigma_s) or given(sigma_s_load))
    guard: >-
      (not given(sigma_s) or sigma_s >= 0.85 * sigma_s_statics)
      and (not given(sigma_s_load) or sigma_s_load >= 0.85 * sigma_s_statics)
    says:
      en: The steel stress given is too low for {M} and {N}, which need about {sigma_s_statics} or more.
      es: La tensión dada del acero es demasiado baja para {M} y {N}, que necesitan unos {sigma_s_statics} o más.
    examples:
      - {given: {<<: *own, sigma_s: 145 MPa, sigma_s_load: 145 MPa}, expect: {status: computed}}
      - {given: {<<: *own, sigma_s: 144 MPa}, expect: {status: doubtful}}
      - {given: {<<: *own, sigma_s_load: 144 MPa}, expect: {status: doubtful}}
