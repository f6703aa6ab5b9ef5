code: EN1998-4
scope: project
topic: {en: Scope and principles, es: Campo de aplicación y principios}
basis: text
applies: has(tank) or has(silo) or has(pipeline)
clauses:
  - id: ultimate-limit-state
    refs: ["2.1.2(1)"]
    kind: informative
    title: {en: The ultimate limit state is structural failure, es: El estado límite último es el fallo estructural}

  - id: controlled-failure
    refs: ["2.1.2(2)"]
    kind: requirement
    title:
      en: Where collapse would be grave, failure is not brittle and the contents can be drawn off
      es: Si el colapso fuera grave, el fallo no es frágil y el contenido puede vaciarse

  - id: reference-action
    refs: ["2.1.2(4)"]
    title:
      en: Hazard level of the reference action, which γ_I multiplies
      es: Peligrosidad de la acción de referencia, a la que multiplica γ_I
    topic: {en: Seismic action, es: Acción sísmica}
    kind: parameter
    defines: {T_NCR: 475 years, P_NCR: 10 %}
    examples:
      - {parts: [tank], expect: {T_NCR: 475 years, P_NCR: 10 %}}

  - id: reduced-forces
    refs: ["2.1.2(5)", "2.1.2(6)", "2.1.2(7)"]
    kind: informative
    title:
      en: The factor q stands for dissipation, and for damping other than 5 %
      es: El coeficiente q recoge la disipación y el amortiguamiento distinto del 5 %

  - id: damage-limitation-by-default
    refs: ["2.1.3(1)"]
    title:
      en: Both levels of damage limitation are required unless the design says otherwise
      es: Se exigen ambos niveles de limitación de daños salvo que el proyecto diga otra cosa
    topic: {en: Damage limitation, es: Limitación de daños}
    defines: {damage_limitation: both}
    examples:
      - {parts: [tank], expect: {damage_limitation: both}}

  - id: integrity
    refs: ["2.1.3(2)"]
    kind: requirement
    title:
      en: The works and their fittings stay tight and in service in the lesser earthquake
      es: La obra y sus accesorios siguen estancos y en servicio con el sismo menor
    applies: damage_limitation in ("both", "integrity")
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: minimum-operation
    refs: ["2.1.3(3)"]
    kind: requirement
    title:
      en: After the lesser earthquake a set level of service can be restored
      es: Tras el sismo menor puede recuperarse un nivel de servicio fijado
    applies: damage_limitation in ("both", "minimum_operation")
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: damage-limitation-action
    refs: ["2.1.3(5)", "2.1.3(4)"]
    title: {en: Hazard level of the damage limitation action, es: Peligrosidad de la acción de limitación de daños}
    applies: damage_limitation != "neither"
    topic: {en: Damage limitation, es: Limitación de daños}
    kind: parameter
    defines: {T_DLR: 95 years, P_DLR: 10 %}
    examples:
      - {parts: [tank], expect: {T_DLR: 95 years, P_DLR: 10 %}}

  - id: damage-limitation-q
    refs: ["2.4(1)"]
    title: {en: No dissipation is counted on for damage limitation, es: En la limitación de daños no se cuenta con disipación}
    applies: damage_limitation != "neither"
    topic: {en: Damage limitation, es: Limitación de daños}
    defines: {q_DL: 1}
    examples:
      - {parts: [tank], expect: {q_DL: 1}}

  - id: class-fits-consequences
    refs: ["2.1.4(1)", "2.1.2(3)", "2.1.4(2)"]
    kind: requirement
    title:
      en: The importance class, and so the action, fits the lives and losses at stake
      es: La clase de importancia, y con ella la acción, responde a las vidas y pérdidas en juego

  - id: four-classes
    refs: ["2.1.4(4)"]
    kind: informative
    title:
      en: There are four importance classes, by the consequences of failure
      es: Hay cuatro clases de importancia, según las consecuencias del fallo

  - id: class-i
    refs: ["2.1.4(5)"]
    kind: informative
    title: {en: "Class I: little risk to life, slight losses", es: "Clase I: poco riesgo para la vida, pérdidas leves"}
    applies: importance_class == "I"

  - id: class-ii
    refs: ["2.1.4(6)"]
    kind: informative
    title: {en: "Class II: medium risk to life, local losses", es: "Clase II: riesgo medio para la vida, pérdidas locales"}
    applies: importance_class == "II"

  - id: class-iii
    refs: ["2.1.4(7)"]
    kind: informative
    title: {en: "Class III: high risk to life, large losses", es: "Clase III: riesgo alto para la vida, grandes pérdidas"}
    applies: importance_class == "III"

  - id: class-iv
    refs: ["2.1.4(8)"]
    kind: informative
    title: {en: "Class IV: exceptional risk to life, extreme losses", es: "Clase IV: riesgo excepcional para la vida, pérdidas extremas"}
    applies: importance_class == "IV"

  - id: critical-stretches
    refs: ["2.1.4(9)"]
    kind: requirement
    title:
      en: Critical stretches and equipment of a pipeline are made more reliable
      es: Los tramos y equipos críticos de una tubería tienen mayor fiabilidad
    applies: has(pipeline)

  - id: system-reliability
    refs: ["2.1.5(1)", "2.1.5(2)"]
    kind: requirement
    title:
      en: Reliability is judged on the whole system, with the role of each element
      es: La fiabilidad se juzga en el sistema completo, con el papel de cada elemento

  - id: critical-elements
    refs: ["2.1.5(3)"]
    kind: requirement
    title:
      en: Any critical element has an extra margin, and is tested if it is novel
      es: Todo elemento crítico tiene un margen adicional, y se ensaya si es novedoso

  - id: margin-for-critical-elements
    refs: ["2.1.5(4)"]
    kind: informative
    title:
      en: One class higher, or capacity design, may give that margin
      es: Ese margen puede lograrse con una clase más o con cálculo por capacidad

  - id: verifications
    refs: ["2.5.1(1)"]
    kind: informative
    title:
      en: Each kind of works has its own verifications for both limit states
      es: Cada tipo de obra tiene sus comprobaciones para ambos estados límite

  - id: corrosion-allowance
    refs: ["2.5.1(2)"]
    kind: requirement
    title:
      en: Plates are verified with and without any corrosion allowance
      es: Las chapas se comprueban con y sin el sobreespesor de corrosión
    applies: (has(tank) and tank.material == "steel" and not (given(tank.corrosion) and tank.shape == "vertical_cylinder")) or (has(silo) and silo.material == "steel") or (has(pipeline) and pipeline.material in ("welded_steel", "jointed_steel"))
