code: EN1998-4
scope: courses
topic: {en: Resistance of the shell, es: Resistencia de la lámina}
basis: derived
applies: shape == "vertical_cylinder" and material == "steel"
clauses:
  - id: hoop-stress
    refs: ["4.5.2.2(1)"]
    title: {en: Hoop stress at the foot of each course, es: Tensión anular en el pie de cada virola}
    defines: {sigma_hoop: p_max * R / s_net}
    examples:
      - {given: {p_max: 150 kPa, R: 10 m, s: 10 mm}, expect: {sigma_hoop: 150 MPa}}

  - id: hoop-yield
    refs: ["4.5.2.2(1)"]
    title: {en: No course yields in hoop tension, es: Ninguna virola plastifica a tracción anular}
    covers: wall_strength
    check: sigma_hoop <= f_y
    examples:
      - {given: {sigma_hoop: 220 MPa, f_y: 275 MPa}, expect: {status: pass, utilisation: 0.8}}
      - {given: {sigma_hoop: 277 MPa, f_y: 275 MPa}, expect: {status: fail}}

  - id: thick-course-elephant-foot-stress
    refs: ["4.5.2.2(1)"]
    title: {en: Elephant-foot stress of a thick course with the other exponent, es: Tensión de pie de elefante de una virola gruesa con el otro exponente}
    applies: known(r) and r < 1
    basis: unconfirmed
    defines:
      sigma_plastic_low: sigma_plastic_Rd * (1 - 1 / (1.12 + r**1.5)) / (1 - 1 / (1.12 + r**1.15))
    examples:
      - {given: {r: 0.5, sigma_plastic_Rd: 100 MPa}, expect: {sigma_plastic_low: 88.454 MPa}}
      - {given: {r: 0.99, sigma_plastic_Rd: 100 MPa}, expect: {sigma_plastic_low: 99.851 MPa}}
      - {given: {r: 1}, expect: {status: not_applicable}}

  - id: elephant-foot-exponent
    refs: ["4.5.2.2(1)"]
    title: {en: A thick course does not pass on the printed exponent alone, es: Una virola gruesa no cumple solo gracias al exponente impreso}
    applies: known(sigma_plastic_low) and sigma_m <= sigma_plastic_Rd
    basis: unconfirmed
    guard: sigma_m <= sigma_plastic_low
    says:
      en: The course carries {sigma_m}, which the printed formula allows, but the exponent recalled from EN 1993-1-6 allows {sigma_plastic_low}.
      es: La virola soporta {sigma_m}, que la fórmula impresa admite, pero el exponente que se recuerda de la EN 1993-1-6 admite {sigma_plastic_low}.
    examples:
      - {given: {sigma_m: 88 MPa, sigma_plastic_low: 88 MPa, sigma_plastic_Rd: 100 MPa}, expect: {status: computed}}
      - {given: {sigma_m: 89 MPa, sigma_plastic_low: 88 MPa, sigma_plastic_Rd: 100 MPa}, expect: {status: doubtful}}

  - id: greatest-pressure-fits-the-depth
    refs: ["4.5.2.2(1)"]
    title: {en: A given greatest pressure exceeds the liquid's at rest, es: Una presión máxima dada supera la del líquido en reposo}
    applies: given(p_max) and known(p_h) and known(p_st)
    guard: p_max >= p_st + p_over + p_h / 2
    says:
      en: The greatest pressure is given as {p_max}, but the liquid and gas at rest give {p_st + p_over} and the horizontal action adds {p_h}.
      es: La presión máxima dada es {p_max}, pero el líquido y el gas en reposo dan {p_st + p_over} y la acción horizontal suma {p_h}.
    examples:
      - {given: {p_max: 100 kPa, p_st: 50 kPa, p_h: 100 kPa}, expect: {status: computed}}
      - {given: {p_max: 99.7 kPa, p_st: 50 kPa, p_h: 100 kPa}, expect: {status: doubtful}}

  - id: least-pressure-fits-the-depth
    refs: ["4.5.2.2(1)"]
    title: {en: A given least pressure is below the liquid's at rest, es: Una presión mínima dada no supera la del líquido en reposo}
    applies: given(p_min) and known(p_st)
    guard: p_min <= p_st + p_gas
    says:
      en: The least pressure is given as {p_min}, but the liquid and gas at rest give only {p_st + p_gas}.
      es: La presión mínima dada es {p_min}, pero el líquido y el gas en reposo solo dan {p_st + p_gas}.
    examples:
      - {given: {p_min: 50 kPa, p_st: 50 kPa}, expect: {status: computed}}
      - {given: {p_min: 50.5 kPa, p_st: 50 kPa}, expect: {status: doubtful}}

  - id: membrane-stress-fits-the-moment
    refs: ["4.5.2.2(1)"]
    title: {en: A given membrane stress carries the weight and the moment, es: Una tensión de membrana dada equilibra el peso y el momento}
    applies: given(sigma_m) and known(sigma_a)
    guard: sigma_m >= 0.6 * sigma_a
    says:
      en: The membrane stress is given as {sigma_m}, but the weight and the moment on this course give {sigma_a}.
      es: La tensión de membrana dada es {sigma_m}, pero el peso y el momento en esta virola dan {sigma_a}.
    examples:
      - {given: {sigma_m: 6 MPa, sigma_a: 10 MPa}, expect: {status: computed}}
      - {given: {sigma_m: 5.95 MPa, sigma_a: 10 MPa}, expect: {status: doubtful}}
