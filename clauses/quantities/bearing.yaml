# Bearing capacity, shared by footings and the bases of walls.
scope: bearing
section: {kind: data, name: {en: Bearing capacity of a strip, es: Capacidad portante de una zapata corrida}}
quantities:
  on_bare_rock: {name: {en: The base is on rock with no undrained strength, es: La base apoya en roca sin resistencia sin drenaje}, type: boolean, if_given: at_most}
  model:
    name: {en: Soil model of Annex F, es: Modelo de suelo del anexo F}
    choices:
      cohesive: {en: "undrained strength, F.2", es: "resistencia sin drenaje, F.2"}
      cohesionless: {en: "friction, F.3", es: "rozamiento, F.3"}
      none: {en: outside Annex F, es: fuera del anexo F}
    if_given: same
  gamma_Rd: {name: {en: Model factor, es: Coeficiente parcial del modelo}, min: 1, max: 3, if_given: at_least}
  a_v: {name: {en: Vertical acceleration of the soil, es: Aceleración vertical del suelo}, unit: m/s2, min: 0, if_given: at_least}
  N_q: {name: {en: Bearing factor for overburden, es: Factor de capacidad portante por sobrecarga}, above: 0, if_given: at_most}
  N_gamma: {name: {en: Bearing factor for the soil's weight, es: Factor de capacidad portante por peso del suelo}, above: 0, if_given: at_most}
  inertia_negligible: {name: {en: The soil's inertia may be neglected, es: Puede despreciarse la inercia del suelo}, type: boolean, if_given: at_most}
  submerged: {name: {en: The soil under the base is under water, es: El suelo bajo la base está sumergido}, type: boolean, if_given: at_least}
  k_buoyancy: {name: {en: Submerged over total density of the soil, es: Cociente entre las densidades sumergida y total del suelo}, symbol: (ρ′/ρ), above: 0, max: 1, if_given: at_most}
  a: {name: {en: Exponent of N̄ in the shear term, es: Exponente de N̄ en el término del cortante}, if_given: same}
  b: {name: {en: Exponent of the reserve in the shear term, es: Exponente de la reserva en el término del cortante}, if_given: same}
  c: {name: {en: Exponent of N̄ in the moment term, es: Exponente de N̄ en el término del momento}, if_given: same}
  d: {name: {en: Exponent of the reserve in the moment term, es: Exponente de la reserva en el término del momento}, if_given: same}
  e: {name: {en: Factor on F̄ in the shear term, es: Factor de F̄ en el término del cortante}, if_given: same}
  f: {name: {en: Factor on F̄ in the moment term, es: Factor de F̄ en el término del momento}, if_given: same}
  m: {name: {en: Factor on F̄ in the limit of N̄, es: Factor de F̄ en el límite de N̄}, if_given: same}
  k: {name: {en: Exponent of F̄ in the limit of N̄, es: Exponente de F̄ en el límite de N̄}, if_given: same}
  k_prime: {name: {en: Outer exponent of the limit of N̄, es: Exponente exterior del límite de N̄}, symbol: k′, if_given: same}
  c_T: {name: {en: Exponent of the shear, es: Exponente del cortante}, if_given: same}
  c_M: {name: {en: Exponent of the moment, es: Exponente del momento}, if_given: same}
  c_M_prime: {name: {en: Exponent of the inertia in the moment term, es: Exponente de la inercia en el término del momento}, symbol: c′_M, if_given: same}
  beta: {name: {en: Factor on V̄, es: Factor de V̄}, if_given: at_least}
  gamma: {name: {en: Factor on M̄, es: Factor de M̄}, if_given: at_least}
  N_max:
    name: {en: Capacity per metre under a centred vertical load, es: Capacidad por metro con carga vertical centrada}
    unit: kN/m
    arguments: {B: m}
  F_bar:
    name: {en: Dimensionless inertia of the soil, es: Inercia adimensional del suelo}
    symbol: F̄
    arguments: {B: m}
  N_bar_lim:
    name: {en: Limit of N̄ left by the soil's inertia, es: Límite de N̄ que deja la inercia del suelo}
    symbol: N̄_lim
    arguments: {F: ""}
  shear_term:
    name: {en: Shear term of (F.1), es: Término del cortante de (F.1)}
    symbol: i_V
    arguments: {N: "", V: "", F: ""}
  moment_term:
    name: {en: Moment term of (F.1), es: Término del momento de (F.1)}
    symbol: i_M
    arguments: {N: "", M: "", F: ""}
  annex_f_binding: {name: {en: The national annex makes Annex F binding, es: El anejo nacional hace obligatorio el anexo F}, type: boolean, if_given: at_least}
  k_submerged:
    name: {en: Effective over total weight within one width below the base, es: Cociente entre los pesos efectivo y total hasta una anchura bajo la base}
    symbol: (γ′/γ)
    arguments: {d_w: m, B: m}
  both_terms:
    name: {en: Sum of the two terms of (F.1), es: Suma de los dos términos de (F.1)}
    symbol: i
    arguments: {N: "", V: "", M: "", F: ""}
  weaker_shaking:
    name: {en: Largest sum of (F.1) with less inertia of the soil, es: Mayor suma de (F.1) con menos inercia del suelo}
    symbol: i_max
    arguments: {N: "", V: "", M: "", F: ""}
  q_own_max: {name: {en: Highest credible bearing pressure of this ground, es: Mayor presión de hundimiento verosímil en este terreno}, symbol: q_max, unit: kPa, min: 0, if_given: at_most}
  delta_max: {name: {en: Highest credible friction angle of a base on this ground, es: Mayor ángulo de rozamiento verosímil de una base en este terreno}, symbol: δ_max, unit: deg, min: 0, if_given: at_most}
  q_strength_max: {name: {en: Highest bearing pressure that the given strength allows, es: Mayor presión de hundimiento que admite la resistencia dada}, symbol: "q_max,s", unit: kPa, min: 0, if_given: at_most}
