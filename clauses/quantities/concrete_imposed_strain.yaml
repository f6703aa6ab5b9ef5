scope: concrete
quantities:
  L_pour: {name: {en: Length of the wall between joints, es: Longitud del muro entre juntas}, symbol: L, unit: m, above: 0, plausible: [1, 300], adverse: high}
  H_wall: {name: {en: Height of the wall, es: Altura del muro}, symbol: H, unit: m, above: 0, plausible: [0.5, 80], input: true, adverse: neither, if_given: any}
  restraint_level: {name: {en: Level of the wall at which restraint is taken, es: Nivel del muro en que se toma la coacción}, choices: {base: {en: base, es: base}, top: {en: top, es: coronación}}, input: true, if_given: any}
  R_ax: {name: {en: Axial restraint factor, es: Coeficiente de coacción axial}, min: 0, max: 1, input: true, plausible: [0, 1], adverse: high, if_given: any}
  alpha_T: {name: {en: Coefficient of thermal expansion, es: Coeficiente de dilatación térmica}, unit: microstrain/degC, above: 0, plausible: [5, 15], input: true, adverse: high, if_given: any}
  T_drop: {name: {en: Fall in temperature from the hydration peak to the coldest state, es: Descenso de temperatura desde el pico de hidratación hasta el estado más frío}, symbol: ΔT, unit: degC, min: 0, plausible: [0, 90], adverse: high}
  eps_cs: {name: {en: Free shrinkage, es: Retracción libre}, unit: microstrain, min: 0, max: 10000, plausible: [0, 1000], adverse: high}
  eps_free: {name: {en: Contraction of the member if it were free, es: Acortamiento del elemento si estuviera libre}, unit: microstrain, min: 0, max: 10000, plausible: [20, 2000], input: true, adverse: high, if_given: at_least}
  rho: {name: {en: Steel ratio of the concrete in tension, es: Cuantía del hormigón traccionado}, above: 0, if_given: at_most}
  uncracked_stresses:
    name: {en: Find the restraint stresses of the uncracked section, es: Calcular las tensiones de coacción de la sección sin fisurar}
    type: boolean
    input: true
    if_given: any
  R_m: {name: {en: Moment restraint factor, es: Coeficiente de coacción al giro}, min: 0, max: 1, input: true, plausible: [0, 1], adverse: high, if_given: any}
  eps_iav: {name: {en: "Mean imposed strain, contraction positive", es: "Deformación impuesta media, acortamiento positivo"}, unit: microstrain, min: -10000, max: 10000, plausible: [-2000, 2000], adverse: neither}
  curvature:
    name: {en: "Free curvature, positive if contraction grows with z", es: "Curvatura libre, positiva si el acortamiento crece con z"}
    symbol: (1/r)
    unit: 1/km
    plausible: [-20, 20]
    adverse: neither
  z_centroid: {name: {en: Level of the centroid, es: Cota del baricentro}, symbol: z_G, unit: m, plausible: [-50, 50], adverse: neither}
  moisture:
    name: {en: Moisture of the frozen concrete, es: Humedad del hormigón helado}
    choices:
      dry: {en: partly dry, es: parcialmente seco}
      saturated: {en: saturated, es: saturado}
  k_creep_cold: {name: {en: "Share of the creep left below zero, 0.6 to 0.8", es: "Fracción de la fluencia bajo cero, de 0,6 a 0,8"}, min: 0, max: 1, plausible: [0.6, 0.8], adverse: neither}
  heated_under_load: {name: {en: The concrete is heated while under load, es: El hormigón se calienta estando cargado}, type: boolean}
  kappa_Tr: {name: {en: "Constant of the transient strain from tests, 1.8 to 2.35", es: "Constante de la deformación transitoria según ensayos, de 1,8 a 2,35"}, above: 0, plausible: [1.8, 2.35], adverse: high}
  T_rise: {name: {en: Rise in temperature under load, es: Aumento de temperatura bajo carga}, symbol: ΔT_Th, unit: degC, min: 0, plausible: [0, 240], adverse: high}
  f_ckT: {name: {en: Characteristic strength of the frozen concrete, es: Resistencia característica del hormigón helado}, unit: MPa, above: 0, if_given: at_most}
  alpha_ctm: {name: {en: Factor for the mean tensile strength, es: Coeficiente de la resistencia media a tracción}, above: 0, if_given: same}
  alpha_ctk_05: {name: {en: Factor for the lower tensile strength, es: Coeficiente de la resistencia inferior a tracción}, above: 0, if_given: same}
  alpha_ctk_95: {name: {en: Factor for the upper tensile strength, es: Coeficiente de la resistencia superior a tracción}, above: 0, if_given: same}
  f_ctmT: {name: {en: Mean tensile strength of the frozen concrete, es: Resistencia media a tracción del hormigón helado}, unit: MPa, above: 0, if_given: same}
  f_ctkT_05: {name: {en: 5 % tensile strength of the frozen concrete, es: Resistencia a tracción (5 %) del hormigón helado}, unit: MPa, above: 0, if_given: same}
  f_ctkT_95: {name: {en: 95 % tensile strength of the frozen concrete, es: Resistencia a tracción (95 %) del hormigón helado}, unit: MPa, above: 0, if_given: same}
  E_cT: {name: {en: Modulus of the concrete at its temperature, es: Módulo del hormigón a su temperatura}, unit: GPa, above: 0, if_given: same}
  k_creep: {name: {en: Effect of temperature on creep, es: Efecto de la temperatura en la fluencia}, min: 0, if_given: same}
  eps_Th: {name: {en: Free thermal strain, es: Deformación térmica libre}, unit: microstrain, min: 0, if_given: same}
  eps_Tr: {name: {en: Transient thermal strain, es: Deformación térmica transitoria}, unit: microstrain, min: 0, if_given: same}
