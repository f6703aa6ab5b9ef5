# What the kind of soil and the site say about the strengths that are typed.
code: EN1998-5
scope: soil
topic: {en: Strength of the ground, es: Resistencia del terreno}
basis: derived
applies: has(footing) or has(wall) and wall.spread_base
clauses:
  - id: angle-fits-loose-sand
    refs: ["3.1(2)"]
    title: {en: The friction angle is that of a loose sand, es: El ángulo de rozamiento es propio de una arena suelta}
    applies: given(phi) and given(type) and type in ("loose_dry_sand", "loose_saturated_sand")
    guard: phi <= 36 deg
    says:
      en: The sand is given as loose with φ′ = {phi}, but a loose sand stays below 36°.
      es: La arena figura como suelta con φ′ = {phi}, pero una arena suelta no pasa de 36°.
    examples:
      - {parts: [footing], given: {type: loose_dry_sand, phi: 36 deg}, expect: {status: computed}}
      - {parts: [footing], given: {type: loose_saturated_sand, phi: 36.5 deg}, expect: {status: doubtful}}

  - id: angle-is-that-of-a-soil
    refs: ["3.1(2)"]
    title: {en: The friction angle is that of a soil, es: El ángulo de rozamiento es propio de un suelo}
    applies: given(phi) and given(type) and type != "rock"
    guard: phi <= 50 deg
    says:
      en: φ′ is {phi}, but even dense gravel stays below 50°.
      es: φ′ es {phi}, pero ni una grava densa pasa de 50°.
    examples:
      - {parts: [footing], given: {type: dense_sand, phi: 50 deg}, expect: {status: computed}}
      - {parts: [footing], given: {type: dense_sand, phi: 50.5 deg}, expect: {status: doubtful}}

  - id: cohesion-fits-sand
    refs: ["3.1(2)"]
    title: {en: The cohesion is that of a sand, es: La cohesión es propia de una arena}
    applies: given(c) and bearing.embedded and bearing.model == "cohesionless"
    guard: c <= 20 kPa
    says:
      en: The soil is a sand, yet c′ is {c}; above 20 kPa that is a cemented soil, or an undrained strength.
      es: El suelo es una arena, pero c′ es {c}; más de 20 kPa es un suelo cementado o una resistencia sin drenaje.
    examples:
      - {parts: [footing], given: {c: 20 kPa}, expect: {status: computed}}
      - {parts: [footing], given: {c: 20.2 kPa}, expect: {status: doubtful}}

  - id: rock-fits-the-site
    refs: ["3.1(2)"]
    title: {en: A base on rock is not on a site of deep soil, es: Una base sobre roca no está en un emplazamiento de suelo profundo}
    applies: given(type) and type == "rock" and known(site.ground_type)
    guard: site.ground_type in ("A", "B", "E")
    says:
      en: The base is said to stand on rock, but ground type {site.ground_type} is deep soil.
      es: La base figura apoyada en roca, pero el terreno tipo {site.ground_type} es un suelo profundo.
    examples:
      - {parts: [footing], given: {type: rock, site.ground_type: B}, expect: {status: computed}}
      - {parts: [footing], given: {type: rock, site.ground_type: C}, expect: {status: doubtful}}

  - id: clay-fits-the-site
    refs: ["3.1(2)"]
    title: {en: The clay of a soft site is not a hard one, es: La arcilla de un emplazamiento blando no es dura}
    applies: given(c_u) and known(site.ground_type) and site.ground_type in ("C", "D", "S1")
    guard: c_u <= 250 kPa or site.ground_type == "C" and c_u <= 600 kPa
    says:
      en: c_u is {c_u}, which is that of a hard clay, but ground type {site.ground_type} is softer.
      es: c_u es {c_u}, propia de una arcilla dura, pero el terreno tipo {site.ground_type} es más blando.
    examples:
      - {parts: [footing], given: {c_u: 250 kPa, site.ground_type: D}, expect: {status: computed}}
      - {parts: [footing], given: {c_u: 252 kPa, site.ground_type: D}, expect: {status: doubtful}}
      - {parts: [footing], given: {c_u: 600 kPa, site.ground_type: C}, expect: {status: computed}}
      - {parts: [footing], given: {c_u: 605 kPa, site.ground_type: C}, expect: {status: doubtful}}
