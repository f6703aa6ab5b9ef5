scope: tank
quantities:
  A_plan: {name: {en: Area of the tank in plan, es: Área del depósito en planta}, unit: m2, above: 0, if_given: same}
  b_tank: {name: {en: Half the size of the tank along the action, es: Mitad de la dimensión del depósito según la acción}, unit: m, above: 0, if_given: same}
  H_top: {name: {en: Least height of the wall, es: Altura mínima de la pared}, unit: m, above: 0, if_given: same}
  A_wall: {name: {en: Area of the wall, es: Área de la pared}, unit: m2, above: 0, if_given: same}
  s_mean: {name: {en: Mean thickness that the wall's mass implies, es: Espesor medio que implica la masa de la pared}, unit: mm, min: 0, if_given: same}
  m_courses: {name: {en: Mass of the courses, es: Masa de las virolas}, unit: t, min: 0, if_given: same}
  T_wall: {name: {en: Estimated period of the wall with its liquid, es: Periodo estimado de la pared con su líquido}, unit: s, min: 0, if_given: same}
  E_wall: {name: {en: Modulus for that estimate, es: Módulo para esa estimación}, unit: GPa, above: 0, if_given: same}
  m_least: {name: {en: Empty mass that the analysis counts, es: Masa en vacío que cuenta el análisis}, unit: t, min: 0, if_given: same}
  S_least: {name: {en: Moment of that mass about the foundation, es: Momento de esa masa respecto a la cimentación}, unit: t*m, min: 0, if_given: same}
  A_raft: {name: {en: Area that the raft's mass and thickness imply, es: Área que implican la masa y el canto de la losa}, unit: m2, min: 0, if_given: same}
  A_reach: {name: {en: Least area of a raft that reaches its tipping line, es: Área mínima de una losa que llega a su línea de vuelco}, unit: m2, min: 0, if_given: same}
