code: EN1998-4
scope: project
topic: {en: Analysis, es: Análisis}
basis: text
applies: has(tank) or has(silo) or has(pipeline)
clauses:
  - id: action-of-part-1
    refs: ["2.2(1)"]
    kind: informative
    title:
      en: The action is that of EN 1998-1, as spectra or accelerograms
      es: La acción es la de la EN 1998-1, en espectros o acelerogramas

  - id: design-spectrum-above-q-1
    refs: ["2.2(2)", "2.3.1(4)"]
    kind: informative
    title:
      en: A linear analysis with q above 1 uses the design spectrum
      es: El análisis lineal con q mayor que 1 usa el espectro de cálculo

  - id: linear-as-a-rule
    refs: ["2.3.1(1)", "2.3.1(2)"]
    kind: informative
    title:
      en: Analysis is linear as a rule, and may be non-linear where needed
      es: El análisis es lineal en general, y puede ser no lineal si hace falta

  - id: damage-limitation-analysis
    refs: ["2.3.1(3)"]
    kind: requirement
    title:
      en: Damage limitation effects come from a linear analysis with ν times the elastic spectra
      es: Los efectos de limitación de daños salen de un análisis lineal con los espectros elásticos por ν
    applies: damage_limitation != "neither"
    topic: {en: Damage limitation, es: Limitación de daños}

  - id: types-of-analysis
    refs: ["2.3.1(5)"]
    kind: informative
    title:
      en: Lateral force, modal, pushover and time-history analyses are allowed
      es: Se admiten los análisis de fuerza lateral, modal, de empuje incremental y temporal

  - id: tank-analysis-by-default
    refs: ["2.3.1(5)"]
    title:
      en: The methods of Appendix A are modal response spectrum analyses
      es: Los métodos del apéndice A son análisis modales espectrales
    applies: has(tank) and not has(silo)
    defines: {analysis: modal}
    examples:
      - {parts: [tank], expect: {analysis: modal}}

  - id: modelling
    refs: ["2.3.1(6)"]
    kind: requirement
    title:
      en: The model meets the general modelling rules of EN 1998-1
      es: El modelo cumple las reglas generales de modelado de la EN 1998-1

  - id: lateral-force-analysis
    refs: ["2.3.1(7)"]
    kind: requirement
    title:
      en: The structure responds nearly as one oscillator, and λ is 1
      es: La estructura responde casi como un oscilador simple, y λ vale 1
    applies: ((has(tank) or has(silo)) and analysis == "lateral_force") or (has(pipeline) and pipeline.placement == "above_ground" and pipeline.method == "lateral_force")

  - id: modal-analysis
    refs: ["2.3.1(8)"]
    kind: requirement
    title:
      en: The modes that matter are included, and combined as in EN 1998-1
      es: Se incluyen los modos relevantes y se combinan según la EN 1998-1
    applies: ((has(tank) or has(silo)) and analysis == "modal") or (has(pipeline) and pipeline.placement == "above_ground" and pipeline.method == "modal")

  - id: non-linear-analysis
    refs: ["2.3.1(9)"]
    kind: requirement
    title: {en: The non-linear model meets EN 1998-1, es: El modelo no lineal cumple la EN 1998-1}
    applies: (has(tank) or has(silo)) and analysis in ("pushover", "time_history")

  - id: pushover-analysis
    refs: ["2.3.1(10)"]
    kind: requirement
    title:
      en: Load patterns, capacity curve and target displacement follow EN 1998-1
      es: Las cargas, la curva de capacidad y el desplazamiento objetivo siguen la EN 1998-1
    applies: (has(tank) or has(silo)) and analysis == "pushover"

  - id: time-history-analysis
    refs: ["2.3.1(11)"]
    kind: requirement
    title: {en: The non-linear time-history analysis follows EN 1998-1, es: El análisis temporal no lineal sigue la EN 1998-1}
    applies: (has(tank) or has(silo)) and analysis == "time_history"

  - id: isolated-structure-analysis
    refs: ["2.3.1(12)"]
    kind: requirement
    title: {en: The isolated structure is analysed by EN 1998-1, es: La estructura aislada se analiza según la EN 1998-1}
    applies: (has(tank) and tank.base_isolated) or (has(silo) and silo.base_isolated)

  - id: isolated-pipeline-analysis
    refs: ["2.3.1(13)"]
    kind: requirement
    title: {en: The isolated pipeline is analysed by EN 1998-2, es: La tubería aislada se analiza según la EN 1998-2}
    applies: has(pipeline) and pipeline.placement == "above_ground" and pipeline.base_isolated

  - id: soil-structure-interaction
    refs: ["2.3.2(1)"]
    kind: requirement
    title: {en: Interaction with the soil is treated as EN 1998-5 asks, es: La interacción con el suelo se trata como pide la EN 1998-5}

  - id: load-combination
    refs: ["2.5.2(1)"]
    kind: requirement
    title:
      en: The earthquake is combined with other actions as in EN 1990
      es: El sismo se combina con las demás acciones según la EN 1990
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: buried-tank-loads
    refs: ["2.5.2(2)"]
    covers: tank.flotation
    kind: requirement
    title:
      en: Earth cover and groundwater count as permanent loads
      es: Las tierras de recubrimiento y el agua freática cuentan como cargas permanentes
    applies: has(tank) and tank.support == "ground" and tank.buried
    topic: {en: Combination of actions, es: Combinación de acciones}

  - id: filling-factors
    refs: ["2.5.2(3)"]
    title: {en: "ψ_E is φ times ψ_2, with φ by the level of filling", es: "ψ_E es φ por ψ_2, con φ según el llenado"}
    topic: {en: Combination of actions, es: Combinación de acciones}
    kind: parameter
    defines: {phi_full: 1, phi_empty: 0}
    examples:
      - {parts: [tank], expect: {phi_full: 1, phi_empty: 0}}

  - id: full-and-empty
    refs: ["2.5.2(4)"]
    kind: requirement
    title:
      en: Both full and empty are verified, and likely patterns where there are cells
      es: Se comprueba en lleno y en vacío, y las distribuciones probables si hay celdas
    topic: {en: Combination of actions, es: Combinación de acciones}
