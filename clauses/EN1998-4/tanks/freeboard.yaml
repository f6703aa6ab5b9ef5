code: EN1998-4
scope: tank
topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}
basis: text
clauses:
  - id: freeboard
    refs: ["4.6.2(1)"]
    covers: overtopping
    title: {en: Freeboard covers the sloshing wave, es: El resguardo cubre la ola convectiva}
    applies: not overtopping_provided_for
    check: d_max <= freeboard
    examples:
      - {given: {d_max: 0.3 m, freeboard: 0.6 m}, expect: {status: pass, utilisation: 0.5}}
      - {given: {d_max: 0.61 m, freeboard: 0.6 m}, expect: {status: fail}}
      - {given: {overtopping_provided_for: true}, expect: {status: not_applicable}}

  - id: freeboard-for-hazardous-contents
    refs: ["4.6.2(2)"]
    covers: overtopping
    title: {en: Freeboard covers the wave of hazardous contents, es: El resguardo cubre la ola de un contenido peligroso}
    applies: hazardous_contents
    check: d_max <= freeboard
    examples:
      - {given: {d_max: 0.6 m, freeboard: 0.6 m}, expect: {status: pass, utilisation: 1}}
      - {given: {d_max: 0.61 m, freeboard: 0.6 m, overtopping_provided_for: true}, expect: {status: fail}}

  - id: no-overtopping-by-default
    refs: ["4.6.2(1)"]
    title: {en: Overtopping is not provided for unless the design says so, es: No se cuenta con el rebose salvo que el proyecto lo indique}
    defines: {overtopping_provided_for: false}
    examples:
      - expect: {overtopping_provided_for: false}

  - id: overtopping
    refs: ["4.6.2(3)"]
    covers: overtopping
    kind: requirement
    title:
      en: With less freeboard, the roof resists the wave or a spillway controls the overflow
      es: Con menos resguardo, la cubierta resiste la ola o un aliviadero controla el vertido
    applies: overtopping_provided_for and d_max > freeboard

  - id: sloshing-dampers
    refs: ["4.6.2(4)"]
    kind: informative
    title: {en: Grillages or partitions may damp the sloshing, es: Se puede amortiguar la ola con emparrillados o tabiques}
