scope: concrete_levels
section:
  kind: rows
  within: concrete
  name: {en: Levels of the uncracked section, es: Niveles de la sección sin fisurar}
quantities:
  z: {name: {en: Level, es: Cota}, unit: m, plausible: [-100, 100], adverse: neither}
  eps_iz: {name: {en: "Imposed strain, contraction positive", es: "Deformación impuesta, acortamiento positivo"}, unit: microstrain, min: -10000, max: 10000, plausible: [-2000, 2000], adverse: neither}
  eps_az: {name: {en: "Actual strain, contraction positive", es: "Deformación real, acortamiento positivo"}, unit: microstrain, if_given: same}
  sigma_z: {name: {en: "Stress in the concrete, tension positive", es: "Tensión del hormigón, tracción positiva"}, unit: MPa, if_given: same}
