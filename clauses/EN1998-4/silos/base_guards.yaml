# Given masses, lever arms and resistances of the base, against the silo's dimensions and its site.
code: EN1998-4
scope: silo
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  # No wall is lighter than 0.8 mm of steel or 80 mm of concrete.
  - id: silo-empty-mass-fits-its-size
    refs: ["3.3(2)"]
    title: {en: The mass of the empty silo fits its wall, es: La masa del silo vacío concuerda con su pared}
    applies: given(m_empty) and known(h_b) and known(d_c) and known(material)
    guard: m_empty >= 200 kg/m2 * pi * d_c * h_b or (material == "steel" and m_empty >= 6 kg/m2 * pi * d_c * h_b)
    says:
      en: The empty silo is given as {m_empty}, too little for {pi * d_c * h_b} of wall.
      es: Se da un silo vacío de {m_empty}, demasiado poco para {pi * d_c * h_b} de pared.
    examples:
      - {given: &wall {d_c: 5 m, h_b: 10 m, material: reinforced_concrete, m_empty: 31.5 t}, expect: {status: computed}}
      - {given: {<<: *wall, m_empty: 31.3 t}, expect: {status: doubtful}}
      - {given: {<<: *wall, material: steel, m_empty: 0.945 t}, expect: {status: computed}}
      - {given: {<<: *wall, material: steel, m_empty: 0.94 t}, expect: {status: doubtful}}

  - id: silo-empty-centre-fits-its-height
    refs: ["3.3(2)"]
    title: {en: The centre of the empty silo fits that of its contents, es: El centro del silo vacío concuerda con el de su contenido}
    applies: given(h_empty) and known(h_m)
    guard: h_empty >= 0.45 * h_m
    says:
      en: The empty silo's centre is given at {h_empty}, but its wall holds contents whose centre is at {h_m}.
      es: El centro del silo vacío se da a {h_empty}, pero su pared encierra un contenido cuyo centro está a {h_m}.
    examples:
      - {given: {h_empty: 4.5 m, h_m: 10 m}, expect: {status: computed}}
      - {given: {h_empty: 4.48 m, h_m: 10 m}, expect: {status: doubtful}}

  - id: silo-symmetry-is-real
    refs: ["3.2(1)"]
    title: {en: A silo declared axisymmetric is circular, es: Un silo declarado axisimétrico es circular}
    applies: given(axisymmetric) and axisymmetric
    guard: shape == "circular"
    says:
      en: The silo is declared axisymmetric, but it is rectangular.
      es: El silo se declara axisimétrico, pero es rectangular.
    examples:
      - {given: {axisymmetric: true, shape: circular}, expect: {status: computed}}
      - {given: {axisymmetric: true, shape: rectangular}, expect: {status: doubtful}}

  # The least raft is a disc out to the tipping line, hollowed by half; the largest a square with a wide margin, under fill.
  - id: silo-raft-mass-fits-its-size
    refs: ["3.5.2.1(1)"]
    title: {en: The mass of the raft fits its thickness and width, es: La masa de la losa concuerda con su canto y su anchura}
    applies: anchored and on_raft and given(m_raft) and given(b_raft) and known(t_raft)
    guard: 0.5 * 2500 kg/m3 * t_raft * pi * b_raft**2 <= m_raft <= 4 * 2500 kg/m3 * t_raft * (2 * b_raft)**2
    says:
      en: The raft is given as {m_raft}, but a square {t_raft} thick out to {b_raft} from the axis has {2500 kg/m3 * t_raft * (2 * b_raft)**2}.
      es: Se da una losa de {m_raft}, pero un cuadrado de {t_raft} de canto hasta {b_raft} del eje tiene {2500 kg/m3 * t_raft * (2 * b_raft)**2}.
    examples:
      - {given: &raft {t_raft: 1 m, b_raft: 5 m, m_raft: 98.2 t}, expect: {status: computed}}
      - {given: {<<: *raft, m_raft: 98 t}, expect: {status: doubtful}}
      - {given: {<<: *raft, m_raft: 1000 t}, expect: {status: computed}}
      - {given: {<<: *raft, m_raft: 1005 t}, expect: {status: doubtful}}

  - id: silo-raft-feels-the-groundwater
    refs: ["3.5.2.1(1)"]
    title: {en: The uplift on the raft fits the water table, es: La subpresión en la losa concuerda con el nivel freático}
    applies: anchored and on_raft and given(U_raft) and known(site.z_w) and site.z_w < t_raft
    guard: U_raft >= 1000 kg/m3 * g * (t_raft - site.z_w) * pi * b_raft**2
    says:
      en: The uplift is given as {U_raft}, but water at {site.z_w} lifts a raft sunk {t_raft} with at least {1000 kg/m3 * g * (t_raft - site.z_w) * pi * b_raft**2}.
      es: Se da una subpresión de {U_raft}, pero el agua a {site.z_w} empuja una losa enterrada {t_raft} con al menos {1000 kg/m3 * g * (t_raft - site.z_w) * pi * b_raft**2}.
    examples:
      - {given: {<<: *raft, site.z_w: 0.5 m, U_raft: 386 kN}, expect: {status: computed}}
      - {given: {<<: *raft, site.z_w: 0.5 m, U_raft: 385 kN}, expect: {status: doubtful}}

  - id: silo-anchors-are-by-the-shell
    refs: ["3.5.2.3(1)"]
    topic: &anchorage {en: Anchorage, es: Anclajes}
    title: {en: The circle of anchors lies by the shell, es: El círculo de anclajes está junto a la lámina}
    applies: anchored and given(r_anchors) and known(d_c) and axisymmetric
    guard: r_anchors <= 0.6 * d_c + 0.3 m
    says:
      en: The anchors lie {r_anchors} from the axis, but the shell's radius is {d_c / 2}.
      es: Los anclajes están a {r_anchors} del eje, pero el radio de la lámina es {d_c / 2}.
    examples:
      - {given: {d_c: 6 m, r_anchors: 3.9 m}, expect: {status: computed}}
      - {given: {d_c: 6 m, r_anchors: 3.902 m}, expect: {status: doubtful}}

  # Closer than on a tank, because the ring of a skirt may have a row on each side.
  - id: silo-anchors-fit-on-their-circle
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: The anchors fit on their circle, es: Los anclajes caben en su círculo}
    applies: anchored and given(n_anchors) and known(r_anchors)
    guard: 2 * pi * r_anchors / n_anchors >= 0.1 m
    says:
      en: "{n_anchors} anchors on a radius of {r_anchors} would be only {2 * pi * r_anchors / n_anchors} apart."
      es: "{n_anchors} anclajes en un radio de {r_anchors} quedarían a solo {2 * pi * r_anchors / n_anchors} entre sí."
    examples:
      - {given: {r_anchors: 3 m, n_anchors: 188}, expect: {status: computed}}
      - {given: {r_anchors: 3 m, n_anchors: 189}, expect: {status: doubtful}}

  # Every anchor at that tension, and the whole weight, turning about the edge of the circle.
  - id: silo-anchor-tension-is-credible
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: A given anchor tension balances the overturning moment, es: La tracción dada en los anclajes equilibra el momento de vuelco}
    applies: anchored and given(F_anchor) and known(n_anchors) and known(r_anchors) and known(M_base) and known(m) and known(m_empty)
    guard: (n_anchors * F_anchor + (m + m_empty) * g) * r_anchors >= M_base
    says:
      en: The overturning moment is {M_base}, but all the anchors at {F_anchor} and the weight resist {(n_anchors * F_anchor + (m + m_empty) * g) * r_anchors}.
      es: El momento de vuelco es {M_base}, pero todos los anclajes a {F_anchor} y el peso resisten {(n_anchors * F_anchor + (m + m_empty) * g) * r_anchors}.
    examples:
      - {given: &anchors {F_anchor: 50 kN, n_anchors: 20, r_anchors: 2 m, m: 90 t, m_empty: 10 t, M_base: 3962 kN*m}, expect: {status: computed}}
      - {given: {<<: *anchors, M_base: 3970 kN*m}, expect: {status: doubtful}}

  - id: silo-weight-on-the-anchors
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: Weight that relieves the anchors, es: Peso que alivia los anclajes}
    applies: anchored and given(F_anchor) and known(m) and known(m_empty)
    defines:
      W_anchors:
        - {when: on_floor and known(z_0) and (slender or known(n_squat)), then: m_empty * g + U_plan * n_fill(h_c)}
        - {otherwise: (m_empty + m) * g}
    examples:
      - {given: {F_anchor: 50 kN, on_floor: false, m: 90 t, m_empty: 10 t}, expect: {W_anchors: 981 kN}}
      - given: {F_anchor: 50 kN, on_floor: true, m: 200 t, m_empty: 10 t, shape: circular, d_c: 4 m, h_c: 20 m, gamma: 8 kN/m3, K: 0.5, mu_wall: 0.4}
        expect: {W_anchors: 1615.3 kN}

  # The forces of elastic anchors vary linearly across their circle, with 10 % of room.
  - id: silo-elastic-anchors-hold-the-moment
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: A given tension is that of anchors that stay elastic, es: La tracción dada es la de unos anclajes que siguen elásticos}
    applies: >-
      known(W_anchors) and known(n_anchors) and known(r_anchors) and known(M_base) and known(Omega)
      and not (given(ductile_anchors) and ductile_anchors and q > 1.5)
    guard: F_anchor >= 0.9 * (2 * Omega * M_base / r_anchors - W_anchors) / n_anchors
    says:
      en: The tension is given as {F_anchor}, but with the relief from weight an elastic anchor takes {(2 * Omega * M_base / r_anchors - W_anchors) / n_anchors}.
      es: Se da una tracción de {F_anchor}, pero con el alivio del peso un anclaje elástico recibe {(2 * Omega * M_base / r_anchors - W_anchors) / n_anchors}.
    examples:
      - {given: &ring {F_anchor: 90 kN, n_anchors: 20, r_anchors: 2 m, W_anchors: 1000 kN, M_base: 3000 kN*m, Omega: 1}, expect: {status: computed}}
      - {given: {<<: *ring, F_anchor: 89.5 kN}, expect: {status: doubtful}}
      - {given: {<<: *ring, F_anchor: 89.5 kN, ductile_anchors: true, q: 1.5}, expect: {status: doubtful}}
      - {given: {<<: *ring, F_anchor: 89.5 kN, ductile_anchors: true, q: 1.51}, expect: {status: not_applicable}}

  - id: silo-bolts-are-not-hidden
    refs: ["3.5.2.3(1)"]
    topic: *anchorage
    title: {en: A base with anchors or a steel skirt is not monolithic, es: Una base con anclajes o con faldón de acero no es monolítica}
    applies: anchored and (given(n_anchors) or given(s_skirt)) and known(bolted)
    guard: bolted
    says:
      en: The base is declared monolithic, so no anchor is checked, but the design has anchors or a steel skirt.
      es: La base se declara monolítica y no se comprueba ningún anclaje, pero el proyecto tiene anclajes o un faldón de acero.
    examples:
      - {given: {n_anchors: 12, bolted: true}, expect: {status: computed}}
      - {given: {s_skirt: 10 mm, bolted: false}, expect: {status: doubtful}}

  - id: silo-tipping-line-is-under-the-shell
    refs: ["3.5.2.1(1)"]
    title: {en: An unanchored shell tips on its own edge, es: Una lámina sin anclar vuelca sobre su propio borde}
    applies: not anchored and given(b_base) and known(d_c) and (support == "ground" or axisymmetric)
    guard: b_base <= 0.6 * d_c + 0.3 m
    says:
      en: The silo is said to tip {b_base} from its axis, but its wall stands at {d_c / 2}.
      es: El silo figura volcando a {b_base} de su eje, pero su pared está a {d_c / 2}.
    examples:
      - {given: {support: ground, d_c: 6 m, b_base: 3.9 m}, expect: {status: computed}}
      - {given: {support: ground, d_c: 6 m, b_base: 3.902 m}, expect: {status: doubtful}}

  - id: silo-resistance-comes-from-the-weight
    refs: ["3.5.2.1(1)"]
    title: {en: An unanchored silo resists overturning by its weight alone, es: Un silo sin anclar solo resiste el vuelco con su peso}
    applies: not anchored and given(M_Rd)
    guard: M_Rd <= (m + m_empty) * g * b_base
    says:
      en: The resistance to overturning is given as {M_Rd}, but the whole weight gives {(m + m_empty) * g * b_base}.
      es: Se da una resistencia al vuelco de {M_Rd}, pero todo el peso da {(m + m_empty) * g * b_base}.
    examples:
      - {given: &resting {m: 90 t, m_empty: 10 t, b_base: 2 m, M_Rd: 1962 kN*m}, expect: {status: computed}}
      - {given: {<<: *resting, M_Rd: 1970 kN*m}, expect: {status: doubtful}}

  - id: silo-other-direction-is-no-worse
    refs: ["3.2(1)"]
    scope: silo_situations
    title: {en: The silo stands if the other horizontal component leads, es: El silo es estable si domina la otra componente horizontal}
    applies: known(Q_y) and Q_y > Q_x
    guard: (anchored and M_Ed * Q_y / Q_x <= N_Ed * b_raft) or (not anchored and M_Ed * Q_y / Q_x <= N_shell * b_base)
    says:
      en: The shear across is {Q_y}, against {Q_x} in the direction analysed, and a base of this width would overturn under it.
      es: El cortante transversal es {Q_y}, frente a {Q_x} en la dirección analizada, y una base de esta anchura volcaría con él.
    examples:
      - {given: &across {anchored: true, Q_x: 500 kN, Q_y: 1000 kN, M_Ed: 2500 kN*m, N_Ed: 1000 kN, b_raft: 5 m}, expect: {status: computed}}
      - {given: {<<: *across, Q_y: 1005 kN}, expect: {status: doubtful}}

  - id: silo-cross-shear-is-credible
    refs: ["3.2(1)"]
    title: {en: The shear across fits that in the direction analysed, es: El cortante transversal concuerda con el de la dirección analizada}
    applies: given(Q_perp) and known(Q)
    guard: Q_perp >= 0.25 * Q
    says:
      en: The shear across is given as {Q_perp}, but the same mass gives {Q} in the direction analysed.
      es: Se da un cortante transversal de {Q_perp}, pero la misma masa da {Q} en la dirección analizada.
    examples:
      - {given: {Q_perp: 250 kN, Q: 1000 kN}, expect: {status: computed}}
      - {given: {Q_perp: 249 kN, Q: 1000 kN}, expect: {status: doubtful}}
