code: EN1998-5
scope: wall
topic: {en: Anchors of the wall, es: Anclajes del muro}
basis: text
applies: type == "anchored"
clauses:
  - id: wall-anchor-capacity
    refs: ["7.4.2(1)"]
    kind: requirement
    title:
      en: Anchors are strong and long enough to hold the critical wedge, and can follow the ground's strain
      es: Los anclajes tienen resistencia y longitud para sujetar la cuña crítica y pueden seguir la deformación del terreno
    covers: anchor_strength

  - id: wall-anchor-resistance
    refs: ["7.4.2(2)"]
    kind: requirement
    title:
      en: Anchor resistance is that of EN 1997-1 for persistent and transient situations
      es: La resistencia del anclaje es la de EN 1997-1 para situaciones persistentes y transitorias
    covers: anchor_strength

  - id: wall-anchor-soil
    refs: ["7.4.2(3)"]
    kind: requirement
    title: {en: The soil at the anchors keeps its strength and does not liquefy, es: El suelo de los anclajes conserva su resistencia y no licúa}
    covers: anchor_strength

  - id: wall-anchor-distance
    refs: ["7.4.2(5)"]
    equation: "7.4"
    title: {en: Distance to the anchor in the earthquake, es: Distancia al anclaje en situación sísmica}
    valid: backfill.beta == 0 deg
    outside: {en: (7.4) is for level ground. Give wall.L_e from a study, es: (7.4) vale para terreno horizontal. Dé wall.L_e a partir de un estudio}
    assumption:
      en: The anchors lie in soil like that behind the wall.
      es: Los anclajes están en un suelo semejante al del trasdós.
    defines:
      L_e: L_s * (1 + 1.5 * alpha * site.S)
    examples:
      - {given: {L_s: 10 m, alpha: 0.25, site.S: 1.2, backfill.beta: 0 deg}, expect: {L_e: 14.5 m}}
      - {given: {backfill.beta: 5 deg}, expect: {L_e: out_of_range}}

  - id: wall-anchor-length
    refs: ["7.4.2(4)", "7.4.2(5)"]
    title: {en: The anchors lie far enough behind the wall, es: Los anclajes están lo bastante lejos del muro}
    covers: anchor_length
    check: L_anchor > L_s and L_anchor >= L_e
    examples:
      - {given: {L_anchor: 16 m, L_s: 10 m, L_e: 14 m}, expect: {status: pass, utilisation: 0.875}}
      - {given: {L_anchor: 13.9 m, L_s: 10 m, L_e: 14 m}, expect: {status: fail}}

  # At the surface the static wedge is H tan(45° − φ′/2) wide. Half of that leaves room for anchors that lie deep.
  - id: static-distance-clears-the-wedge
    refs: ["7.4.2(4)"]
    basis: derived
    title: {en: The static distance reaches beyond the active wedge, es: La distancia estática rebasa la cuña activa}
    applies: given(L_s) and known(backfill.phi) and known(H)
    guard: L_s >= H / 2 * tan(45 deg - backfill.phi / 2)
    says:
      en: The static distance to the anchor is {L_s}, but even at mid-height the active wedge is {H / 2 * tan(45 deg - backfill.phi / 2)} wide.
      es: La distancia estática al anclaje es {L_s}, pero incluso a media altura la cuña activa mide {H / 2 * tan(45 deg - backfill.phi / 2)}.
    examples:
      - {given: {L_s: 2.9 m, H: 10 m, backfill.phi: 30 deg}, expect: {status: computed}}
      - {given: {L_s: 2.87 m, H: 10 m, backfill.phi: 30 deg}, expect: {status: doubtful}}
