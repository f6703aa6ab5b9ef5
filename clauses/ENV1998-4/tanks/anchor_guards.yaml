code: ENV1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: derived
clauses:
  - id: least-anchor-tension
    refs: [3.4.2.4(1)]
    title: {en: Least tension that holds the shell down, es: Menor tracción que sujeta la lámina}
    applies: anchored and bolted and given(F_anchor) and known(n_anchors) and shape == "vertical_cylinder" and support == "ground"
    # The forces of elastic anchors vary linearly across the shell, with 10 % of room.
    defines:
      F_anchor_least: 0.9 * (2 * M / R - (m_w + m_r) * g + p_over * pi * R**2) / n_anchors
    examples:
      - {given: {F_anchor: 50 kN, M: 5981 kN*m, R: 5 m, m_w: 15 t, m_r: 5 t, n_anchors: 20, p_over: 10 kPa}, expect: {F_anchor_least: 134.17 kN}}

  - {id: anchor-tension-fits-the-moment, refs: [3.4.2.4(1)], same_as: EN1998-4/anchor-tension-fits-the-moment}
  - {id: least-tension-under-a-support, refs: [3.4.2.4(1)], same_as: EN1998-4/least-tension-under-a-support}
  - {id: anchor-tension-holds-the-support, refs: [3.4.2.4(1)], same_as: EN1998-4/anchor-tension-holds-the-support}
  - {id: anchor-shear-fits-the-base-shear, refs: [3.4.2.4(1)], same_as: EN1998-4/anchor-shear-fits-the-base-shear}
  - {id: monolithic-joint-has-no-anchors, refs: [3.4.2.4(1)], same_as: EN1998-4/monolithic-joint-has-no-anchors}
  - {id: anchors-fit-round-the-shell, refs: [3.4.2.4(1)], same_as: EN1998-4/anchors-fit-round-the-shell}
  - {id: anchors-act-as-a-ring, refs: [3.4.2.4(1)], same_as: EN1998-4/anchors-act-as-a-ring}
