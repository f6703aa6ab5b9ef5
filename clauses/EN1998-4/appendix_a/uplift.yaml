# The model of Wozniak and Mitchell, as in API 650 Annex E. It spares the reading of Figures A.11 to A.13.
code: EN1998-4
scope: tank
topic: {en: Uplift, es: Levantamiento}
basis: derived
applies: support == "ground" and not anchored and shape == "vertical_cylinder" and material == "steel"
clauses:
  - id: roof-on-the-shell
    refs: [A.9.1]
    title: {en: The shell carries the whole of a fixed roof unless the design says otherwise, es: La lámina soporta toda una cubierta fija salvo que el proyecto diga otra cosa}
    applies: not given(m_r_shell)
    defines:
      m_r_shell: [{when: fixed_roof, then: m_r}, {otherwise: 0 t}]
    examples:
      - {given: {fixed_roof: true, m_r: 9 t}, expect: {m_r_shell: 9 t}}
      - {given: {fixed_roof: false}, expect: {m_r_shell: 0 t}}

  - id: shell-weight-per-metre
    refs: [A.9.1]
    title: {en: Weight of shell and roof per metre of wall, es: Peso de lámina y cubierta por metro de pared}
    defines:
      m_w_net: m_w * sum(courses.mass * courses.s_net / courses.s, courses) / sum(courses.mass, courses)
      w_t: (m_w_net + min(m_r_shell, m_r)) * (g - a_vr) / (2 * pi * R) - p_over * R / 2
      w_down: (m_w + m_r) * (g + a_vr) / (2 * pi * R)
    examples:
      - given: {R: 5 m, m_w: 30 t, m_r: 10 t, m_r_shell: 6 t, a_vr: 1.81 m/s2, p_gas: 1 kPa, corrosion: 1 mm,
          courses: [{mass: 20 t, s: 10 mm}, {mass: 10 t, s: 5 mm}]}
        expect: {m_w_net: 26 t, w_t: 5.6487 kN/m, w_down: 14.795 kN/m}

  - id: liquid-on-the-plate
    refs: [A.9.1]
    title: {en: The base plate lifts liquid until two hinges form in it, es: La placa de base levanta líquido hasta que se forman en ella dos rótulas}
    defines:
      p_liquid: rho * g * H
      s_plate_net: s_plate - corrosion
      # The lifted length is 1.707 w_a/p. It is kept to 0.07 R, and to the width of the plate.
      w_a:
        - when: given(b_plate)
          then: min(min(s_plate_net, first(courses.s_net, courses)) * sqrt(f_y_plate * p_liquid), 0.041 * p_liquid * R, p_liquid * b_plate / 1.707)
        - otherwise: min(min(s_plate_net, first(courses.s_net, courses)) * sqrt(f_y_plate * p_liquid), 0.041 * p_liquid * R)
    examples:
      - given: &plate {rho: 1000 kg/m3, H: 10 m, R: 20 m, s_plate: 9 mm, corrosion: 1 mm, f_y_plate: 275 MPa, courses: [{s: 14 mm}]}
        expect: {p_liquid: 98.1 kPa, s_plate_net: 8 mm, w_a: 41.552 kN/m}
      - {given: {<<: *plate, R: 5 m}, expect: {w_a: 20.11 kN/m}}
      - {given: {<<: *plate, courses: [{s: 5 mm}]}, expect: {w_a: 20.776 kN/m}}
      - {given: {<<: *plate, b_plate: 0.5 m}, expect: {w_a: 28.735 kN/m}}
      - {given: {<<: *plate, b_plate: 0.5 m, R: 5 m}, expect: {w_a: 20.11 kN/m}}

  - id: anchorage-ratio
    refs: [A.9.1]
    title: {en: Overturning moment over what holds the shell down, es: Momento de vuelco entre lo que sujeta la lámina}
    defines:
      J: M / (4 * R**2 * (w_t + w_a))
      lifts: J > pi / 4
    examples:
      - {given: &held {R: 5 m, w_t: 10 kN/m, w_a: 30 kN/m, M: 3140 kN*m}, expect: {J: 0.785, lifts: false}}
      - {given: {<<: *held, M: 3150 kN*m}, expect: {lifts: true}}

  - id: shell-stays-down
    refs: [A.9.1]
    title: {en: The pressure under the roof does not lift the shell, es: La presión bajo la cubierta no levanta la lámina}
    applies: p_over > 0 kPa
    covers: overturning
    check: p_over * R / 2 <= w_t + p_over * R / 2
    says:
      en: "The tank must be anchored: {p_over} under the roof lifts the shell with {-w_t} more than it weighs."
      es: "El depósito debe anclarse: {p_over} bajo la cubierta levantan la lámina con {-w_t} más de lo que pesa."
    examples:
      - {given: {p_over: 2 kPa, R: 8 m, w_t: 2 kN/m}, expect: {status: pass, utilisation: 0.8}}
      - {given: {p_over: 2 kPa, R: 8 m, w_t: -0.05 kN/m}, expect: {status: fail}}

  - id: unanchored-stability
    refs: ["4.5.2.1(1)", A.9.1]
    title: {en: The shell and the liquid on the base plate hold the tank down, es: La lámina y el líquido sobre la placa de base sujetan el depósito}
    applies: stability_from_plate
    basis: unconfirmed
    covers: overturning
    check: J <= 1.54
    says:
      en: "The tank must be anchored: its anchorage ratio is {J}, and above 1.54 its base plate cannot hold it down."
      es: "El depósito debe anclarse: su relación de anclaje es {J}, y por encima de 1,54 la placa de base no puede sujetarlo."
    examples:
      - {given: {J: 0.77}, expect: {status: pass, utilisation: 0.5}}
      - {given: {J: 1.55}, expect: {status: fail}}

  - id: compression-with-uplift
    refs: [A.9.2]
    title: {en: The arc that stays in contact takes all the compression, es: El arco que sigue en contacto recibe toda la compresión}
    basis: unconfirmed
    valid: J <= 1.54
    outside:
      en: The tank must be anchored, or its uplift read from the standard's figures.
      es: El depósito debe anclarse, o su levantamiento leerse en las figuras de la norma.
    defines:
      uplift_ratio(J):
        - {when: J <= pi / 4, then: 1, basis: derived}
        - when: J > pi / 4
          then: max(((w_down + w_a) / (0.607 - 0.18667 * J**2.3) - w_a) / (w_down + 4 / pi * J * (w_t + w_a)), 1)
    examples:
      - given: {w_t: 8 kN/m, w_down: 12 kN/m, w_a: 40 kN/m}
        expect: {uplift_ratio(0.785): 1, uplift_ratio(0.79): 1.067, uplift_ratio(1.54): 4.3774, uplift_ratio(1.55): out_of_range}
      - {given: {w_t: 20 kN/m, w_down: 12 kN/m, w_a: 40 kN/m}, expect: {uplift_ratio(0.79): 1}}

  - id: uplift-from-the-plate
    refs: [A.9.2, A.9.3]
    title: {en: "Compression, lifted length and uplift, without the figures", es: "Compresión, longitud levantada y levantamiento, sin las figuras"}
    applies: not given(uplift_factor)
    # A design that gives its plate has chosen this route, and is not asked for the figures.
    valid: s_plate_net > 0 mm and J <= 1.54
    outside:
      en: The tank must be anchored, or its uplift read from the standard's figures.
      es: El depósito debe anclarse, o su levantamiento leerse en las figuras de la norma.
    defines:
      uplift_factor: uplift_ratio(J)
      L_uplift: [{when: lifts, then: 1.707 * w_a / p_liquid}, {otherwise: 0 m}]
      w_uplift:
        - when: lifts
          then: q * w_membrane
          assumption:
            en: The uplift is an estimate, q times the rise of the lifted plate as the membrane of (A.60).
            es: El levantamiento es una estimación, q veces la elevación de la placa levantada como la membrana de (A.60).
        - otherwise: 0 m
    examples:
      - {given: &loose {shape: vertical_cylinder, material: steel, support: ground, anchored: false, s_plate_net: 8 mm, J: 0.5},
          expect: {uplift_factor: 1, L_uplift: 0 m, w_uplift: 0 m}}
      - {given: {<<: *loose, J: 1, w_a: 40 kN/m, p_liquid: 100 kPa, q: 1.5, w_membrane: 20 mm}, expect: {L_uplift: 0.6828 m, w_uplift: 30 mm}}
      - {given: {<<: *loose, J: 1.54, w_a: 40 kN/m, p_liquid: 100 kPa}, expect: {L_uplift: 0.6828 m}}
      - {given: {<<: *loose, J: 1.55}, expect: {L_uplift: out_of_range}}

  - id: rise-of-the-plate
    refs: [A.9.3, A.9.4]
    title: {en: The lifted plate hangs under the liquid as a membrane, es: La placa levantada cuelga bajo el líquido como una membrana}
    applies: L_uplift > 0 m
    defines: {w_membrane: p_liquid * L_uplift**2 / (2 * sigma_rb * s_plate_net)}
    examples:
      - {given: {p_liquid: 100 kPa, L_uplift: 0.8 m, sigma_rb: 160 MPa, s_plate_net: 8 mm}, expect: {w_membrane: 25 mm}}
      - {given: {L_uplift: 0.01 m, p_liquid: 100 kPa, sigma_rb: 1 MPa, s_plate_net: 5 mm}, expect: {w_membrane: 1 mm}}

  - id: plate-reaches-the-lifted-length
    refs: [A.9.1]
    kind: requirement
    title: {en: The base plate keeps its thickness over the length that can lift, es: La placa de base mantiene su espesor en la longitud que puede levantarse}
    applies: not given(uplift_factor) and not given(b_plate)
    says:
      en: The plate of {s_plate} must reach {1.707 * w_a / p_liquid} inside the wall.
      es: La placa de {s_plate} debe llegar a {1.707 * w_a / p_liquid} hacia el interior de la pared.

  - id: pipes-follow-the-uplift
    refs: ["4.5.2.1(2)"]
    kind: requirement
    title: {en: "Pipes, stairs and drains follow the edge as it lifts", es: "Tuberías, escaleras y drenajes acompañan al borde cuando se levanta"}
    applies: w_uplift > 0 m
    says:
      en: The edge lifts about {w_uplift}, over a length of {L_uplift}.
      es: El borde se levanta unos {w_uplift}, en una longitud de {L_uplift}.
