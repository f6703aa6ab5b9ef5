scope: silo_situations
section:
  kind: envelope
  within: silo
  name: {en: Situations for the stability of the silo, es: Situaciones para la estabilidad del silo}
  situations:
    - {en: "full, horizontal action leads", es: "lleno, domina la acción horizontal"}
    - {en: "full, vertical action leads", es: "lleno, domina la acción vertical"}
    - {en: "empty, horizontal action leads", es: "vacío, domina la acción horizontal"}
    - {en: "empty, vertical action leads", es: "vacío, domina la acción vertical"}
quantities:
  filling: {name: {en: Level of filling, es: Nivel de llenado}, choices: {full: {en: full, es: lleno}, empty: {en: empty, es: vacío}}, if_given: same}
  leading: {name: {en: Leading component, es: Componente dominante}, choices: {horizontal: {en: horizontal, es: horizontal}, vertical: {en: vertical, es: vertical}}, if_given: same}
  c_x: {name: {en: Share of the main horizontal component, es: Fracción de la componente horizontal principal}, min: 0, max: 1, if_given: at_least}
  c_y: {name: {en: Share of the other horizontal component, es: Fracción de la otra componente horizontal}, min: 0, max: 1, if_given: at_least}
  c_z: {name: {en: Share of the vertical component, es: Fracción de la componente vertical}, min: 0, max: 1, if_given: at_least}
  m_above: {name: {en: Mass above the foundation, es: Masa sobre la cimentación}, unit: t, min: 0, if_given: same}
  Q_x: {name: {en: Shear on the foundation, es: Cortante sobre la cimentación}, unit: kN, min: 0, if_given: at_least}
  Q_y:
    name: {en: Shear on the foundation under the other component, es: Cortante sobre la cimentación bajo la otra componente}
    unit: kN
    min: 0
    if_given: at_least
  M_x: {name: {en: Moment on the foundation, es: Momento sobre la cimentación}, unit: kN*m, min: 0, if_given: at_least}
  F_raft: {name: {en: Inertia force of the raft, es: Fuerza de inercia de la losa}, unit: kN, min: 0, if_given: at_least}
  N_Ed: {name: {en: Least normal force on the sliding plane, es: Menor fuerza normal en el plano de deslizamiento}, unit: kN, if_given: at_most}
  V_Ed: {name: {en: Shear on the sliding plane, es: Cortante en el plano de deslizamiento}, unit: kN, min: 0, if_given: at_least}
  M_Ed: {name: {en: Overturning moment on the sliding plane, es: Momento de vuelco en el plano de deslizamiento}, unit: kN*m, min: 0, if_given: at_least}
  N_shell: {name: {en: Weight that holds the shell down, es: Peso que sujeta la lámina}, unit: kN, if_given: at_most}
  W: {name: {en: Weight on the sliding plane, es: Peso sobre el plano de deslizamiento}, unit: kN, if_given: same}
