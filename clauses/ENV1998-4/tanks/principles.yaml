code: ENV1998-4
scope: tank
topic: {en: Analysis, es: Análisis}
basis: text
clauses:
  - id: tank-compliance
    refs: ["3.1.1"]
    same_as: EN1998-4/tank-compliance
    topic: {en: Scope and principles, es: Campo de aplicación y principios}

  - id: tank-service-conditions
    refs: ["3.1.2"]
    kind: requirement
    title:
      en: In service the tank stays tight and does not spill, its pipework works, and buckling is reversible
      es: En servicio el depósito sigue estanco y no rebosa, sus conducciones funcionan y el pandeo es reversible
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: tank-ultimate-conditions
    refs: ["3.1.3"]
    same_as: EN1998-4/tank-ultimate-conditions
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: foundation-outlasts-tank
    refs: ["3.1.3"]
    kind: requirement
    title: {en: The foundation does not fail before the tank, es: La cimentación no falla antes que el depósito}
    topic: {en: Stability and foundation, es: Estabilidad y cimentación}

  - id: tank-model
    refs: ["3.3.1(1)"]
    same_as: EN1998-4/tank-model

  - id: local-non-linearity
    refs: ["3.3.1(3)"]
    kind: requirement
    title:
      en: Local non-linear effects hardly change the overall response
      es: Los efectos no lineales locales apenas alteran la respuesta global

  - id: hydrodynamic-method
    refs: ["3.3.3(1)", "3.3.3(2)"]
    kind: requirement
    title:
      en: "The hydrodynamic method suits the tank: sloshing, flexible shell, soft soil"
      es: "El método hidrodinámico es adecuado: oleaje, pared flexible, suelo blando"

  - id: incompressible-liquid
    refs: ["3.3.3(3)"]
    same_as: EN1998-4/incompressible-liquid

  - id: spectrum-methods-allowed
    refs: ["3.3.3(5)", "3.3.3(4)"]
    same_as: EN1998-4/spectrum-methods-allowed

  - id: tank-serviceability
    refs: ["3.4.1(1)"]
    kind: requirement
    title:
      en: The tank meets the serviceability checks of ENV 1992-4 or ENV 1993-4
      es: El depósito cumple las comprobaciones de servicio de la ENV 1992-4 o la ENV 1993-4
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: tank-crack-width
    refs: ["3.4.1.1.1(1)"]
    same_as: EN1998-4/tank-crack-width
    applies: material != "steel"
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: liner-strain
    refs: ["3.4.1.1.1(2)"]
    same_as: EN1998-4/liner-strain
    applies: material != "steel" and lined
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: tank-buckling-in-service
    refs: ["3.4.1.1.2(1)"]
    same_as: silo-buckling-in-service
    scope: tank
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: tank-shell
    refs: ["3.4.2.2(1)"]
    covers: [wall_strength, buckling, shear_buckling]
    same_as: silo-shell
    scope: tank
    topic: {en: Resistance of the shell, es: Resistencia de la lámina}

  - id: freeboard
    refs: ["3.5.2(1)", "3.3.3(6)"]
    same_as: EN1998-4/freeboard
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}

  - id: no-overtopping-by-default
    refs: ["3.5.2(1)"]
    same_as: EN1998-4/no-overtopping-by-default
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}

  - id: overtopping
    refs: ["3.5.2(1)"]
    covers: overtopping
    kind: requirement
    title: {en: A freeboard lower than the wave is expressly justified, es: Un resguardo menor que la ola se justifica expresamente}
    applies: overtopping_provided_for
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}

  - id: sloshing-dampers
    refs: ["3.5.2(2)"]
    kind: requirement
    title:
      en: Any screens or partitions counted on to damp the wave are shown to work
      es: Se demuestra la eficacia de las mallas o tabiques con que se cuente para amortiguar la ola
    applies: xi_con > 0.5 % or d_max > freeboard
    examples:
      - {given: {xi_con: 0.505 %, d_max: 0.3 m, freeboard: 1 m}, expect: {status: manual}}
      - {given: {xi_con: 0.5 %, d_max: 0.3 m, freeboard: 1 m}, expect: {status: not_applicable}}
    topic: {en: Sloshing and freeboard, es: Ola convectiva y resguardo}
