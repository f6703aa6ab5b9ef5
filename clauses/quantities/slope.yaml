scope: slope
section: {kind: part, name: {en: Slope, es: Talud}}
failure_modes:
  sliding: {name: {en: sliding of the slope in the earthquake, es: deslizamiento del talud con el sismo}}
  static_sliding: {name: {en: sliding of the slope with no earthquake, es: deslizamiento del talud sin sismo}, applies: has(strata)}
  other_slides: {name: {en: slides that are not circular, es: deslizamientos no circulares}, applies: has(strata)}
quantities:
  method:
    name: {en: Method of analysis, es: Método de análisis}
    choices:
      pseudo_static: {en: "pseudo-static: static inertia forces", es: "pseudoestático: fuerzas de inercia estáticas"}
      rigid_block: {en: "rigid block: it slides under an accelerogram", es: "bloque rígido: desliza bajo un acelerograma"}
      dynamic: {en: "dynamic: a full model, such as finite elements", es: "dinámico: un modelo completo, como el de elementos finitos"}
    input: true
    if_given: any
  height: {name: {en: Height of the ridge or cliff, es: Altura de la cresta o del acantilado}, unit: m, above: 0, max: 5000, plausible: [1, 1000], adverse: high, input: true, if_given: any}
  angle: {name: {en: Mean angle of the slope, es: Inclinación media del talud}, symbol: i, unit: deg, min: 0, max: 90, plausible: [2, 90], adverse: high, input: true, if_given: any}
  topography:
    name: {en: Landform, es: Forma del relieve}
    choices:
      isolated: {en: an isolated slope or cliff, es: ladera o acantilado aislado}
      ridge: {en: "ridge: much narrower at the crest than at the base", es: "cresta: mucho más estrecha en la coronación que en la base"}
  loose_surface_layer: {name: {en: There is a loose surface layer, es: Hay una capa superficial floja}, type: boolean}
  relative_height:
    name: {en: "Level of the site: 0 at the foot, 1 at the crest", es: "Cota del emplazamiento: 0 en el pie, 1 en la coronación"}
    symbol: (z/H)
    min: 0
    max: 1
    plausible: [0, 1]
    adverse: high
    input: true
    if_given: any
  deep_seated:
    name: {en: The slip surface is deep and passes near the base, es: La superficie de rotura es profunda y pasa cerca de la base}
    type: boolean
    input: true
    if_given: any
  W:
    name: {en: "Weight of the sliding mass and its loads, per metre", es: "Peso de la masa deslizante y sus cargas, por metro"}
    unit: kN/m
    above: 0
    plausible: [20, 1000000]
    adverse: high
    input: true
    if_given: any
  irregular:
    name: {en: The surface or the strata are very irregular, es: La superficie o los estratos son muy irregulares}
    type: boolean
  degrading_soil:
    name:
      en: Cyclic load can cause high pore pressure or a large loss of stiffness
      es: La carga cíclica puede causar presiones intersticiales altas o una gran pérdida de rigidez
    type: boolean
  saturated: {name: {en: The slope holds saturated soil, es: El talud contiene suelo saturado}, type: boolean, input: true, if_given: at_least}
  dormant_slide: {name: {en: An earthquake may well reactivate an old slide, es: Es probable que un sismo reactive un deslizamiento antiguo}, type: boolean}
  k_crit:
    name:
      en: Critical F_H/W, with design strengths and the worse sign of F_V
      es: F_H/W crítico, con resistencias de cálculo y el peor signo de F_V
    min: 0
    plausible: [0, 0.75]
    adverse: low
    input: true
    key: true
    if_given: at_most
  d_perm:
    name: {en: Permanent displacement from your analysis, es: Desplazamiento permanente según su análisis}
    unit: mm
    min: 0
    plausible: [0, 3000]
    adverse: high
  d_lim:
    name: {en: Permanent displacement that the structure tolerates, es: Desplazamiento permanente que tolera la estructura}
    unit: mm
    above: 0
    plausible: [2, 1000]
    adverse: low
  topography_counts: {name: {en: The topography is to be considered, es: Procede considerar la topografía}, type: boolean, if_given: at_least}
  amplified: {name: {en: The topography amplifies the action, es: La topografía amplifica la acción}, type: boolean, if_given: at_least}
  S_T_shape: {name: {en: Amplification by the landform, es: Amplificación por la forma del relieve}, symbol: "S_T,0", min: 1, if_given: at_least}
  S_T_crest: {name: {en: Amplification at the crest, es: Amplificación en la coronación}, symbol: "S_T,crest", min: 1, if_given: at_least}
  high_relief: {name: {en: The relief is one of Annex A, es: El relieve es de los del anexo A}, type: boolean, if_given: at_least}
  S_T_surface: {name: {en: Amplification at the level of the site, es: Amplificación a la cota del emplazamiento}, symbol: "S_T,z", min: 1, if_given: at_least}
  S_T_lower_shape: {name: {en: Amplification by the landform if it were over 30 m, es: Amplificación por la forma del relieve si superase 30 m}, symbol: "S_T,A,0", min: 1, if_given: at_least}
  S_T_lower_crest: {name: {en: Amplification at the crest if it were over 30 m, es: Amplificación en la coronación si superase 30 m}, symbol: "S_T,A,crest", min: 1, if_given: at_least}
  S_T_slide: {name: {en: Amplification at the level of the critical circle, es: Amplificación a la cota del círculo crítico}, symbol: "S_T,c", min: 1, if_given: at_least}
  S_T_if_higher:
    name: {en: Amplification that Annex A would give over 30 m, es: Amplificación que daría el anexo A con más de 30 m}
    symbol: S_T,A
    min: 1
    if_given: at_least
  S_T: {name: {en: Topographic amplification factor, es: Coeficiente de amplificación topográfica}, min: 1, plausible: [1, 3], adverse: high, key: true, if_given: at_least}
  a_max: {name: {en: Peak acceleration on the slope, es: Aceleración máxima en el talud}, unit: m/s2, above: 0, key: true, if_given: at_least}
  k_h: {name: {en: "Horizontal seismic coefficient, F_H/W", es: "Coeficiente sísmico horizontal, F_H/W"}, above: 0, key: true, if_given: at_least}
  F_H: {name: {en: Horizontal inertia force, es: Fuerza de inercia horizontal}, unit: kN/m, above: 0, key: true, if_given: at_least}
  F_V: {name: {en: "Vertical inertia force, up or down", es: "Fuerza de inercia vertical, hacia arriba o hacia abajo"}, unit: kN/m, min: 0, key: true, if_given: at_least}
