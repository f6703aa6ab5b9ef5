code: EN1998-5
scope: wall
topic: {en: "Retaining wall: general rules", es: "Muro de contención: reglas generales"}
basis: text
clauses:
  - id: wall-function
    refs: ["7.1(1)"]
    kind: requirement
    title:
      en: The wall keeps working through and after the earthquake, without serious damage
      es: El muro sigue en servicio durante y tras el sismo, sin daños graves

  - id: wall-permanent-movement
    refs: ["7.1(2)"]
    kind: informative
    title:
      en: Lasting slip and tilt may be accepted if use and appearance allow
      es: Pueden aceptarse deslizamientos y giros permanentes si el uso y el aspecto lo permiten

  - id: wall-type-for-service
    refs: ["7.2(1)"]
    kind: requirement
    title: {en: "The kind of wall suits normal service, under EN 1997-1", es: "El tipo de muro es adecuado al servicio normal, según EN 1997-1"}
    covers: static

  - id: wall-type-for-earthquake
    refs: ["7.2(2)"]
    kind: requirement
    title: {en: That choice is reviewed against the seismic requirements, es: Esa elección se revisa a la luz de los requisitos sísmicos}

  - id: backfill-compaction
    refs: ["7.2(3)"]
    kind: requirement
    title: {en: The fill is graded and compacted to match the existing ground, es: El relleno se gradúa y compacta para asemejarlo al terreno existente}

  - id: wall-drainage
    refs: ["7.2(4)"]
    kind: requirement
    title: {en: Drains keep working despite transient and lasting movement, es: El drenaje sigue funcionando pese a los movimientos transitorios y permanentes}

  - id: wall-drainage-depth
    refs: ["7.2(5)"]
    kind: requirement
    title:
      en: Where cohesionless soil holds water, drainage reaches well below the failure surface
      es: Si un suelo granular contiene agua, el drenaje llega muy por debajo de la superficie de rotura

  - id: backfill-liquefaction
    refs: ["7.2(6)"]
    kind: requirement
    title: {en: The retained soil has an ample margin against liquefaction, es: El suelo contenido tiene margen suficiente frente a la licuefacción}
    covers: liquefaction

  - id: wall-general-methods
    refs: ["7.3.1(1)"]
    kind: informative
    title: {en: Any proven method of structural and soil dynamics is acceptable, es: Es aceptable cualquier método contrastado de dinámica de estructuras y suelos}

  - id: wall-analysis-effects
    refs: ["7.3.1(2)"]
    kind: requirement
    title:
      en: The analysis allows for non-linear soil, all inertia, water and compatible deformations
      es: El cálculo considera el suelo no lineal, todas las inercias, el agua y la compatibilidad de deformaciones

  - id: wall-model
    refs: ["7.3.2.1(1)"]
    kind: requirement
    title:
      en: The model holds the wall, its foundation, the wedge, every load on it and any passive soil
      es: El modelo incluye el muro, su cimiento, la cuña, todas sus sobrecargas y el posible suelo en pasivo

  - id: active-state-movement
    refs: ["7.3.2.1(2)"]
    kind: requirement
    title: {en: "The wall bends, slides or tilts enough for an active state", es: "El muro flecta, desliza o gira lo bastante para alcanzar el estado activo"}
    applies: not rigid

  - id: rigid-walls
    refs: ["7.3.2.1(3)"]
    title: {en: Which walls leave the soil at rest, es: Qué muros mantienen el suelo en reposo}
    # For the other kinds it depends on the supports, and the design must say.
    applies: type in ("gravity_300", "gravity_200", "flexible", "basement", "gravity_fixed")
    defines:
      rigid: type in ("basement", "gravity_fixed")
    examples:
      - {given: {type: basement}, expect: {rigid: true}}
      - {given: {type: flexible}, expect: {rigid: false}}
      - {given: {type: anchored}, expect: {status: not_applicable}}

  - id: wall-stability-checks
    refs: ["7.4.1(1)"]
    kind: informative
    title: {en: "Overall stability is checked under (2), and the base under (3)", es: "La estabilidad global se comprueba en (2) y la base en (3)"}

  - id: wall-overall-stability
    refs: ["7.4.1(2)"]
    kind: requirement
    title: {en: "The ground around the wall is stable as a slope, under 4.1.3.4", es: "El terreno que rodea al muro es estable como talud, según 4.1.3.4"}
    applies: not searched
    covers: overall_stability

  - id: wall-equilibrium
    refs: ["7.4.3(1)"]
    kind: requirement
    title:
      en: The wall and its supports balance the seismic combination within their strength
      es: El muro y sus apoyos equilibran la combinación sísmica sin agotar su resistencia

  - id: wall-structural-limit-states
    refs: ["7.4.3(2)"]
    kind: requirement
    title: {en: Every structural failure mode of EN 1997-1 is considered, es: Se consideran todos los modos de fallo estructural de EN 1997-1}

  - id: wall-members
    refs: ["7.4.3(3)"]
    kind: requirement
    title:
      en: In every other section and member the static design resistance exceeds the seismic effect
      es: En las demás secciones y elementos la resistencia de cálculo estática supera el esfuerzo sísmico
    covers: members
