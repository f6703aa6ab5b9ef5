scope: pipeline
quantities:
  permanent_movement: {name: {en: The ground may move permanently, es: El terreno puede sufrir movimientos permanentes}, type: boolean, if_given: at_least}
  slenderness: {name: {en: Radius over thickness, es: Cociente entre radio y espesor}, symbol: (r/t), above: 0, if_given: at_least}
  q_max: {name: {en: Largest behaviour factor allowed, es: Máximo coeficiente de comportamiento admisible}, min: 1, key: true, if_given: at_most}
  support_factor:
    name: {en: Factor for supports without isolation, es: Factor para apoyos sin aislamiento}
    symbol: k_sup
    min: 1
    if_given: at_least
  support_factor_used:
    name: {en: Factor applied to the seismic effects in the supports, es: Factor aplicado a los efectos sísmicos en los apoyos}
    symbol: k_sup,d
    min: 1
    key: true
    if_given: at_least
  S_peak_ground:
    name: {en: Peak of the design spectrum at ground level, es: Máximo del espectro de cálculo a nivel del terreno}
    symbol: S_peak,g
    unit: m/s2
    min: 0
    if_given: at_least
  a_acceptable:
    name: {en: Acceleration that needs no justification, es: Aceleración que no precisa justificación}
    symbol: a_acc
    unit: m/s2
    min: 0
    if_given: at_least
  f_lateral: {name: {en: Lateral force per metre of pipe, es: Fuerza lateral por metro de tubería}, unit: kN/m, min: 0, if_given: at_least}
  eps_max: {name: {en: Largest axial strain, es: Máxima deformación axil}, unit: "%", min: 0, plausible: [0, 10], key: true, input: true, adverse: high, if_given: at_least}
  kappa_max: {name: {en: Largest curvature, es: Máxima curvatura}, symbol: χ_max, unit: 1/m, min: 0, plausible: [0, 0.5], input: true, adverse: high, if_given: at_least}
  eps_Ed:
    name: {en: Strain of the extreme fibre, es: Deformación de la fibra extrema}
    unit: "%"
    min: 0
    key: true
    if_given: at_least
  eps_DL: {name: {en: Strain under the damage limitation action, es: Deformación con la acción de limitación de daños}, unit: "%", min: 0, plausible: [0, 5], input: true, adverse: high, if_given: at_least}
  eps_t_limit: {name: {en: Allowable tensile strain, es: Deformación admisible a tracción}, symbol: "ε_t,lim", unit: "%", above: 0, key: true, if_given: at_most}
  eps_c_limit: {name: {en: Allowable compressive strain, es: Deformación admisible a compresión}, symbol: "ε_c,lim", unit: "%", above: 0, key: true, if_given: at_most}
  tau_av: {name: {en: Mean shear stress for perfect bond, es: Tensión tangencial media para la adherencia perfecta}, unit: kPa, min: 0, key: true, if_given: at_least}
  perfect_bond: {name: {en: The pipe does not slip in the soil, es: La tubería no desliza en el suelo}, type: boolean, if_given: same}
  u_joint: {name: {en: Mean axial movement of a joint, es: Movimiento axil medio de una junta}, unit: mm, min: 0, key: true, if_given: at_least}
  theta_joint: {name: {en: Mean rotation of a joint, es: Giro medio de una junta}, unit: deg, min: 0, if_given: at_least}
  L_fault_zone: {name: {en: Reach of the measures on each side of a fault, es: Alcance de las medidas a cada lado de la falla}, symbol: L_fz, unit: m, min: 0, if_given: at_least}
