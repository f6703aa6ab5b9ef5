code: EN1998-4
scope: tank
topic: {en: Anchorage, es: Anclajes}
basis: derived
applies: anchored and bolted
clauses:
  - id: no-friction-under-the-plate-by-default
    refs: ["4.5.2.4(1)"]
    title: {en: The anchors take all the shear unless the design gives a friction, es: Los anclajes reciben todo el cortante salvo que el proyecto dé un rozamiento}
    applies: given(V_anchor_Rd) and not given(mu_plate)
    defines: {mu_plate: 0}
    examples:
      - {given: {V_anchor_Rd: 100 kN}, expect: {mu_plate: 0}}

  - id: tank-anchor-shear
    refs: ["4.5.2.4(1)"]
    title: {en: Shear in the most loaded anchor, es: Cortante en el anclaje más cargado}
    applies: given(V_anchor_Rd) and shape == "vertical_cylinder" and support == "ground"
    assumption:
      en: What friction does not hold reaches the anchors along the shell, so that those at the sides take twice the mean.
      es: Lo que no resiste el rozamiento llega a los anclajes a lo largo de la lámina, y los laterales reciben el doble de la media.
    defines:
      V_anchor: 2 * max(Omega * Q - mu_plate * (m + m_w + m_r) * max(g - a_vr, 0 m/s2), 0 kN) / n_anchors
    examples:
      - given: &ring {V_anchor_Rd: 100 kN, Omega: 1.2, Q: 2500 kN, mu_plate: 0.25, m: 950 t, m_w: 30 t, m_r: 20 t, a_vr: 1.81 m/s2, n_anchors: 40}
        expect: {V_anchor: 50 kN}
      - {given: {<<: *ring, mu_plate: 0.4}, expect: {V_anchor: 0 kN}}
      - {given: {<<: *ring, a_vr: 10 m/s2}, expect: {V_anchor: 150 kN}}

  - id: tank-anchors-in-shear-and-tension
    refs: ["4.5.2.4(1)"]
    title: {en: The anchors stay elastic under shear and tension together, es: Los anclajes siguen elásticos con el cortante y la tracción a la vez}
    applies: given(V_anchor_Rd)
    covers: [anchors, anchor_shear]
    assumption:
      en: One anchor takes the greatest tension and the greatest shear, which combine on von Mises's ellipse.
      es: Un mismo anclaje recibe la mayor tracción y el mayor cortante, que se combinan con la elipse de von Mises.
    check: sqrt((F_anchor / F_anchor_Rd)**2 + (V_anchor / V_anchor_Rd)**2) <= 1
    examples:
      - {given: &both {F_anchor: 60 kN, F_anchor_Rd: 100 kN, V_anchor: 40 kN, V_anchor_Rd: 50 kN}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *both, V_anchor: 40.4 kN}, expect: {status: fail}}
