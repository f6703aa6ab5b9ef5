code: EN1998-4
scope: pipeline
topic: {en: Buried pipelines, es: Tuberías enterradas}
basis: text
applies: placement == "buried"
clauses:
  - id: pipeline-buried-hazards
    refs: ["6.3.1(1)", "6.3.1(2)"]
    kind: requirement
    title:
      en: Both limit states are met for passing waves and for permanent ground movement
      es: Se cumplen ambos estados límite frente al paso de ondas y a los movimientos permanentes del terreno

  - id: pipeline-one-check-for-ground-movement
    refs: ["6.3.1(3)"]
    kind: informative
    title:
      en: For permanent movement, the ultimate check usually covers damage limitation too
      es: Con movimientos permanentes, la comprobación última suele cubrir también la limitación de daños
    applies: permanent_movement

  - id: pipeline-route
    refs: ["6.3.1(4)"]
    kind: informative
    title: {en: A long route cannot always avoid faults and unstable ground, es: Una traza larga no siempre puede evitar fallas y terrenos inestables}

  - id: pipeline-hazard-assumptions
    refs: ["6.3.1(5)"]
    kind: requirement
    title: {en: The model of permanent movement rests on data and experience, es: El modelo del movimiento permanente se apoya en datos y en la experiencia}
    applies: permanent_movement

  - id: pipeline-ground-shaking
    refs: ["6.3.2(1)"]
    kind: requirement
    title: {en: The ground motion agrees with the design seismic action, es: El movimiento del terreno concuerda con la acción sísmica de cálculo}

  - id: pipeline-low-acceleration
    refs: ["6.3.2(1)"]
    kind: requirement
    basis: derived
    title: {en: A peak acceleration below a_g S is justified, es: Se justifica una aceleración máxima inferior a a_g S}
    applies: wave_analysis == "newmark" and a < site.a_max
    warning: {en: "The peak acceleration a is below a_g S. Check that a and v include γ_I.", es: "La aceleración máxima a es menor que a_g S. Compruebe que a y v incluyen γ_I."}
    examples:
      - {given: {a: 2.38 m/s2, site.a_g: 2 m/s2, site.S: 1.2}, expect: {status: manual}}
      - {given: {a: 2.4 m/s2, site.a_g: 2 m/s2, site.S: 1.2}, expect: {status: not_applicable}}

  - id: pipeline-wave-model
    refs: ["6.3.3(1)"]
    title: {en: The wave is Newmark's unless the design has its own model, es: La onda es la de Newmark salvo que el proyecto tenga su propio modelo}
    defines: {wave_analysis: newmark}
    examples:
      - expect: {wave_analysis: newmark}

  - id: pipeline-own-wave-model
    refs: ["6.3.3(1)"]
    kind: requirement
    title: {en: The design's wave model yields the strains and curvatures of the ground, es: El modelo de ondas del proyecto da las deformaciones y curvaturas del terreno}
    applies: wave_analysis == "soil_springs"

  - id: pipeline-wave-types
    refs: ["6.3.3(2)"]
    kind: informative
    title: {en: "Body waves prevail near the epicentre, surface waves far from it", es: "Cerca del epicentro dominan las ondas internas; lejos, las superficiales"}

  - id: pipeline-wave-velocity
    refs: ["6.3.3(3)"]
    kind: requirement
    title: {en: The wave types and their velocities have a geophysical basis, es: Los tipos de onda y sus velocidades tienen base geofísica}

  - id: pipeline-ground-rupture-study
    refs: ["6.3.4(1)"]
    kind: requirement
    title:
      en: The route is studied for faulting and landslides, and any that are found are modelled
      es: Se estudia si hay fallas o deslizamientos en la traza, y se modelan los que haya

  - id: pipeline-post-elastic-deformation
    refs: ["6.4(1)"]
    kind: requirement
    title: {en: "The pipe may yield, and its deformation capacity is assessed", es: "La tubería puede plastificar, y se evalúa su capacidad de deformación"}

  - id: pipeline-stable-ground
    refs: ["6.5.1(1)"]
    kind: informative
    title: {en: "In stable, uniform ground only the passing wave needs checking", es: En terreno estable y homogéneo basta comprobar el paso de las ondas}
    applies: not permanent_movement
