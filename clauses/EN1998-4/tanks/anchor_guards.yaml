# What is given of the anchors, against statics and the shell.
code: EN1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: derived
applies: anchored
clauses:
  - id: least-anchor-tension
    refs: ["4.5.2.4(1)"]
    title: {en: Least tension that holds the shell down, es: Menor tracción que sujeta la lámina}
    applies: bolted and given(F_anchor) and known(n_anchors) and shape == "vertical_cylinder" and support == "ground"
    # Anchors that yield share the load equally about the shell's edge. Elastic ones vary across it, with 10 % of room.
    defines:
      F_anchor_least:
        - when: q > 1.5 and ductile_anchors
          then: (M / R - (m_w + m_r) * g + p_over * pi * R**2) / n_anchors
        - otherwise: 0.9 * (2 * M / R - (m_w + m_r) * g + p_over * pi * R**2) / n_anchors
    examples:
      - given: &held {F_anchor: 50 kN, q: 1.5, ductile_anchors: true, M: 5981 kN*m, R: 5 m, m_w: 15 t, m_r: 5 t, n_anchors: 20, p_over: 10 kPa}
        expect: {F_anchor_least: 134.17 kN}
      - {given: {<<: *held, q: 1.52}, expect: {F_anchor_least: 89.27 kN}}

  - id: anchor-tension-fits-the-moment
    refs: ["4.5.2.4(1)"]
    title: {en: A given anchor tension holds the shell down, es: Una tracción de anclaje dada sujeta la lámina}
    applies: given(F_anchor) and known(F_anchor_least)
    guard: F_anchor >= F_anchor_least
    says:
      en: The anchor tension is given as {F_anchor}, but a moment of {M} with {p_over} under the roof needs at least {F_anchor_least}.
      es: La tracción de anclaje dada es {F_anchor}, pero un momento de {M} con {p_over} bajo la cubierta exige al menos {F_anchor_least}.
    examples:
      - {given: {F_anchor: 50 kN, F_anchor_least: 50 kN}, expect: {status: computed}}
      - {given: {F_anchor: 49.5 kN, F_anchor_least: 50 kN}, expect: {status: doubtful}}

  - id: least-tension-under-a-support
    refs: ["4.5.2.4(1)"]
    title:
      en: Least tension that holds a frame, a shaft or saddles down
      es: Menor tracción que sujeta un pórtico, un fuste o unas cunas
    applies: anchored and bolted and given(F_anchor) and known(n_anchors) and (shape != "vertical_cylinder" or support != "ground")
    # No layout does better than all anchors at the greatest reach. Unless given, legs are taken to splay by 1 in 6.
    defines:
      b_anchors:
        - {when: support == "elevated" and given(D_shaft) and q > 1.5 and ductile_anchors, then: D_shaft / 2}
        # An elastic ring has half that lever, with 10 % of room.
        - {when: support == "elevated" and given(D_shaft) and not (q > 1.5 and ductile_anchors), then: D_shaft / 4 / 0.9}
        - {when: support == "elevated" and not given(D_shaft) and given(b_base), then: "min(b_base, 1.5 * b_tank + h_s / 3)"}
        - {when: support == "elevated" and not given(D_shaft) and not given(b_base), then: b_tank + h_s / 6}
        - {otherwise: b_tank}
      F_support_least:
        - when: known(M_empty)
          then: (max(M_base / b_anchors - m * g, M_empty / b_anchors) - m_empty * g) / n_anchors
        - otherwise: (M_base / b_anchors - (m + m_empty) * g) / n_anchors
    examples:
      - given: &legs {support: elevated, F_anchor: 50 kN, n_anchors: 8, b_tank: 3 m, h_s: 12 m, m: 80 t, m_empty: 20 t, M_base: 8905 kN*m}
        expect: {b_anchors: 5 m, F_support_least: 100 kN}
      - {given: {<<: *legs, M_empty: 5781 kN*m}, expect: {F_support_least: 120 kN}}
      - {given: {<<: *legs, D_shaft: 3.6 m, q: 1.5, ductile_anchors: true}, expect: {b_anchors: 1 m}}
      - {given: {<<: *legs, D_shaft: 4 m, q: 1.52, ductile_anchors: true}, expect: {b_anchors: 2 m}}
      - {given: {<<: *legs, b_base: 4 m}, expect: {b_anchors: 4 m}}
      - {given: {<<: *legs, b_base: 40 m}, expect: {b_anchors: 8.5 m}}
      - {given: {<<: *legs, support: ground, shape: horizontal_cylinder}, expect: {b_anchors: 3 m}}

  - id: anchor-tension-holds-the-support
    refs: ["4.5.2.4(1)"]
    title: {en: A given anchor tension holds the support down, es: Una tracción de anclaje dada sujeta el soporte}
    applies: given(F_anchor) and known(F_support_least)
    guard: F_anchor >= F_support_least
    says:
      en: The anchor tension is given as {F_anchor}, but {n_anchors} anchors with a lever of {b_anchors} need at least {F_support_least}.
      es: La tracción de anclaje dada es {F_anchor}, pero {n_anchors} anclajes con un brazo de {b_anchors} necesitan al menos {F_support_least}.
    examples:
      - {given: {F_anchor: 50 kN, F_support_least: 50 kN}, expect: {status: computed}}
      - {given: {F_anchor: 49.5 kN, F_support_least: 50 kN}, expect: {status: doubtful}}

  - id: anchor-shear-fits-the-base-shear
    refs: ["4.5.2.4(1)"]
    title: {en: A given anchor shear and the friction hold the base shear, es: Un cortante de anclaje dado y el rozamiento resisten el cortante en la base}
    applies: bolted and given(V_anchor) and given(V_anchor_Rd) and known(n_anchors)
    guard: n_anchors * V_anchor + mu_plate * (m + m_empty) * g >= Q
    says:
      en: The base shear is {Q}, but {n_anchors} anchors at {V_anchor} and a friction mu_plate of {mu_plate} hold {n_anchors * V_anchor + mu_plate * (m + m_empty) * g}.
      es: El cortante en la base es {Q}, pero {n_anchors} anclajes a {V_anchor} y un rozamiento mu_plate de {mu_plate} resisten {n_anchors * V_anchor + mu_plate * (m + m_empty) * g}.
    examples:
      - {given: &shear {V_anchor: 10 kN, V_anchor_Rd: 50 kN, n_anchors: 20, mu_plate: 0.2, m: 90 t, m_empty: 10 t, Q: 396 kN}, expect: {status: computed}}
      - {given: {<<: *shear, Q: 398 kN}, expect: {status: doubtful}}

  - id: monolithic-joint-has-no-anchors
    refs: ["4.5.2.4(1)"]
    title: {en: A monolithic joint has no anchors to check, es: Una unión monolítica no tiene anclajes que comprobar}
    applies: given(F_anchor_Rd)
    guard: bolted
    says:
      en: The anchorage is said to be monolithic, so anchors that yield at {F_anchor_Rd} go unchecked.
      es: El anclaje figura como monolítico, así que unos anclajes que plastifican con {F_anchor_Rd} quedan sin comprobar.
    examples:
      - {given: {F_anchor_Rd: 50 kN, bolted: true}, expect: {status: computed}}
      - {given: {F_anchor_Rd: 50 kN, bolted: false}, expect: {status: doubtful}}

  - id: anchors-fit-round-the-shell
    refs: ["4.5.2.4(1)"]
    title: {en: The anchors fit round the shell, es: Los anclajes caben alrededor de la lámina}
    applies: bolted and given(n_anchors) and shape == "vertical_cylinder" and support == "ground"
    guard: 2 * pi * R / n_anchors >= 0.15 m
    says:
      en: "{n_anchors} anchors on a radius of {R} would be only {2 * pi * R / n_anchors} apart."
      es: "{n_anchors} anclajes en un radio de {R} quedarían a solo {2 * pi * R / n_anchors} entre sí."
    examples:
      - {given: {R: 5 m, n_anchors: 209}, expect: {status: computed}}
      - {given: {R: 5 m, n_anchors: 210}, expect: {status: doubtful}}

  - id: anchors-act-as-a-ring
    refs: ["4.5.2.4(1)"]
    title: {en: The anchors are close enough to hold the shell down, es: Los anclajes están lo bastante próximos para sujetar la lámina}
    applies: bolted and given(n_anchors) and shape == "vertical_cylinder" and support == "ground"
    # The shell lifts between distant anchors. The limit is one and a half times the 3 m of usual practice.
    guard: 2 * pi * R / n_anchors <= 4.5 m
    says:
      en: "{n_anchors} anchors on a radius of {R} are {2 * pi * R / n_anchors} apart, so the shell may lift between them. The usual limit is 3 m."
      es: "{n_anchors} anclajes en un radio de {R} quedan a {2 * pi * R / n_anchors} entre sí, y la lámina puede levantarse entre ellos. El límite habitual es 3 m."
    examples:
      - {given: {R: 7.15 m, n_anchors: 10}, expect: {status: computed}}
      - {given: {R: 7.17 m, n_anchors: 10}, expect: {status: doubtful}}
