scope: project
section: {kind: data, name: {en: Project, es: Proyecto}}
quantities:
  importance_class:
    name: {en: Importance class, es: Clase de importancia}
    choices: [I, II, III, IV]
  gamma_I:
    name: {en: Importance factor, es: Factor de importancia}
    above: 0
    max: 5
    plausible: [0.6, 2.2]
    adverse: high
    if_given: at_least
  is_important: {name: {en: The structure is of more than ordinary importance, es: La estructura es de importancia mayor que la ordinaria}, type: boolean, if_given: at_least}
  reliability_class:
    name: {en: "Reliability class of ENV 1998-4: 1 for high risk, 3 for low", es: "Clase de fiabilidad de la ENV 1998-4: 1 para riesgo alto, 3 para bajo"}
    type: integer
    min: 1
    max: 3
    plausible: [1, 3]
    adverse: low
  use:
    name: {en: "Use or contents, by Table 1.1 of ENV 1998-4", es: "Uso o contenido, según la tabla 1.1 de la ENV 1998-4"}
    choices:
      potable_water: {en: supply of drinking water, es: abastecimiento de agua potable}
      non_toxic_non_flammable: {en: contents neither toxic nor flammable, es: contenido ni tóxico ni inflamable}
      fire_fighting_water: {en: water for fighting fires, es: agua contra incendios}
      non_volatile_toxic: {en: toxic contents that are not volatile, es: contenido tóxico no volátil}
      low_flammability: {en: petrochemicals of low flammability, es: productos petroquímicos poco inflamables}
      volatile_toxic: {en: volatile toxic chemicals, es: productos químicos tóxicos y volátiles}
      explosive_or_highly_flammable: {en: explosives and highly flammable liquids, es: explosivos y líquidos muy inflamables}
  nu:
    name: {en: Reduction factor for damage limitation, es: Factor de reducción para la limitación de daños}
    above: 0
    max: 1
    plausible: [0.3, 1]
    adverse: high
    if_given: at_least
  xi_max:
    name: {en: Greatest radiation damping allowed, es: Amortiguamiento por radiación máximo admitido}
    unit: "%"
    above: 0
    max: 100
    plausible: [10, 40]
    adverse: low
    if_given: at_most
  damage_limitation:
    name: {en: Levels of damage limitation asked of the works, es: Niveles de limitación de daños exigidos a la obra}
    input: true
    choices:
      both: {en: integrity and a minimum operating level, es: integridad y nivel mínimo de funcionamiento}
      integrity: {en: 'integrity: stays in service and tight', es: 'integridad: sigue en servicio y estanca'}
      minimum_operation: {en: 'minimum operating level: can be brought back to a set level of service', es: 'nivel mínimo de funcionamiento: puede recuperar un nivel de servicio fijado'}
      neither: {en: 'neither: only the ultimate limit state is required', es: 'ninguno: solo se exige el estado límite último'}
    if_given: any
  analysis:
    name: {en: Type of analysis of the tank or silo, es: Tipo de análisis del depósito o silo}
    input: true
    choices:
      lateral_force: {en: lateral force, es: fuerza lateral}
      modal: {en: modal, es: modal}
      pushover: {en: pushover, es: empuje incremental}
      time_history: {en: time history, es: en el dominio del tiempo}
    if_given: any
  T_NCR: {name: {en: Reference return period, es: Periodo de retorno de referencia}, unit: years, above: 0, if_given: at_least}
  P_NCR:
    name: {en: Reference probability of exceedance in 50 years, es: Probabilidad de excedencia de referencia en 50 años}
    unit: "%"
    above: 0
    below: 100
    if_given: at_most
  T_DLR: {name: {en: Return period for damage limitation, es: Periodo de retorno para la limitación de daños}, unit: years, above: 0, if_given: at_least}
  P_DLR:
    name:
      en: Probability of exceedance in 10 years for damage limitation
      es: Probabilidad de excedencia en 10 años para la limitación de daños
    unit: "%"
    above: 0
    below: 100
    if_given: at_most
  q_DL: {name: {en: Behaviour factor for damage limitation, es: Coeficiente de comportamiento para la limitación de daños}, min: 1, max: 1, if_given: at_most}
  phi_full: {name: {en: Factor on ψ_2 of the contents when full, es: Factor sobre ψ_2 del contenido en lleno}, min: 0, max: 1, if_given: at_least}
  phi_empty: {name: {en: Factor on ψ_2 of the contents when empty, es: Factor sobre ψ_2 del contenido en vacío}, min: 0, max: 1, if_given: same}
