code: EN1998-5
scope: site
topic: {en: Site and ground, es: Emplazamiento y terreno}
basis: text
clauses:
  - id: site-assessment
    refs: ["4.1.1(1)"]
    kind: requirement
    title:
      en: The site is assessed so as to minimise the hazards of rupture, landslide, liquefaction and densification
      es: Se evalúa el emplazamiento para minimizar los peligros de rotura, deslizamiento, licuefacción y densificación

  - id: site-hazards
    refs: ["4.1.1(2)"]
    kind: informative
    title: {en: Those hazards are investigated by 4.1.2 to 4.1.5, es: Esos peligros se investigan según 4.1.2 a 4.1.5}

  - id: fault-active-by-default
    refs: ["4.1.2(1)"]
    title:
      en: A nearby fault counts as officially active unless the design says otherwise
      es: Una falla próxima se considera oficialmente activa salvo que el proyecto indique otra cosa
    applies: near_active_fault
    defines: {fault_officially_active: true}
    examples:
      - expect: {fault_officially_active: true}

  - id: buildings-near-faults
    refs: ["4.1.2(1)"]
    title:
      en: Only buildings of class I may stand close to a fault officially classed as active
      es: Junto a una falla clasificada oficialmente como activa solo pueden levantarse edificios de clase I
    applies: near_active_fault and fault_officially_active and project.is_building
    check: project.importance_class == "I"
    rule_of_choice: true
    examples:
      - {given: {near_active_fault: true, project.is_building: true, project.importance_class: I}, expect: {status: pass}}
      - {given: {near_active_fault: true, project.is_building: true, project.importance_class: II}, expect: {status: fail}}
      - {given: {near_active_fault: false}, expect: {status: not_applicable}}
      - {given: {project.is_building: false}, expect: {status: not_applicable}}

  - id: building-near-fault-is-declared
    refs: ["4.1.2(2)"]
    basis: derived
    title: {en: A design with a building does not escape the rule on faults, es: Un proyecto con un edificio no elude la regla de las fallas}
    applies: has(building) and given(project.is_building) and known(near_active_fault) and near_active_fault
    guard: project.is_building
    says:
      en: The structure near the fault is declared not to be a building, but the design describes one.
      es: Se declara que la estructura junto a la falla no es un edificio, pero el proyecto describe uno.
    examples:
      - {parts: [building], given: {near_active_fault: true, project.is_building: true}, expect: {status: computed}}
      - {parts: [building], given: {near_active_fault: true, project.is_building: false}, expect: {status: doubtful}}

  - id: inactive-faults
    refs: ["4.1.2(2)"]
    kind: informative
    title:
      en: For most non-critical structures, a fault at rest through the Late Quaternary may count as inactive
      es: En la mayoría de las estructuras no críticas, una falla sin movimiento en el Cuaternario Superior puede darse por inactiva

  - id: fault-study
    refs: ["4.1.2(3)"]
    kind: requirement
    title:
      en: Town plans and important structures near a possibly active fault need a geological study of rupture and shaking
      es: Los planes urbanísticos y las estructuras importantes junto a una falla quizá activa exigen un estudio geológico de rotura y sacudida
    applies: near_active_fault and high_seismicity
    covers: fault_rupture

  - id: densification
    refs: ["4.1.5(1)"]
    kind: requirement
    title:
      en: Settlement by densification is allowed for in extensive shallow beds of loose, unsaturated granular soil
      es: Se considera el asiento por densificación de las capas extensas y someras de suelo granular suelto no saturado
    applies: settlement_prone
    covers: densification

  - id: settlement-of-soft-clay
    refs: ["4.1.5(2)"]
    kind: informative
    title:
      en: Very soft clay may also settle too much as long shaking weakens it
      es: La arcilla muy blanda también puede asentar en exceso al degradarse con una sacudida larga

  - id: settlement-assessment
    refs: ["4.1.5(3)"]
    kind: requirement
    title:
      en: The settlement is estimated by geotechnical methods, with static and cyclic tests if needed
      es: El asiento se estima con métodos geotécnicos y, si hace falta, con ensayos estáticos y cíclicos
    applies: settlement_prone

  - id: improvement-against-settlement
    refs: ["4.1.5(4)"]
    kind: requirement
    title:
      en: Ground improvement is considered if the settlement could endanger the foundations
      es: Se estudia mejorar el terreno si el asiento puede comprometer la cimentación
    applies: settlement_prone
