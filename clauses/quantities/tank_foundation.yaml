scope: tank_foundation
section:
  kind: part
  within: tank
  name: {en: Soil springs under a tank on the ground, es: Muelles del suelo bajo un depósito apoyado}
quantities:
  m_0: {name: {en: Mass of the foundation, es: Masa de la cimentación}, unit: t, min: 0, plausible: [0, 100000], adverse: neither, input: true, if_given: any}
  R_f:
    name: {en: "Radius of the foundation, or of a circle of its area", es: "Radio de la cimentación, o de un círculo de su área"}
    unit: m
    above: 0
    max: 500
    plausible: [0.5, 80]
    adverse: neither
    input: true
    if_given: any
  G: {name: {en: Shear modulus of the soil under the springs, es: Módulo transversal del suelo bajo los muelles}, unit: MPa, above: 0, if_given: same}
  k_x: {name: {en: Static horizontal stiffness, es: Rigidez horizontal estática}, unit: MN/m, above: 0, plausible: [20, 1000000], adverse: neither, input: true, if_given: any}
  k_theta: {name: {en: Static rocking stiffness, es: Rigidez estática al balanceo}, symbol: k_θ, unit: MN*m, above: 0, plausible: [50, 1000000000], adverse: neither, input: true, if_given: any}
  k_v: {name: {en: Static vertical stiffness, es: Rigidez vertical estática}, unit: MN/m, above: 0, plausible: [20, 1000000], adverse: neither, input: true, if_given: any}
  alpha_x: {name: {en: Dynamic over static horizontal stiffness, es: Rigidez horizontal dinámica entre la estática}, above: 0, plausible: [0.2, 1.5], adverse: neither, input: true, if_given: any}
  alpha_theta: {name: {en: Dynamic over static rocking stiffness, es: Rigidez dinámica al balanceo entre la estática}, symbol: α_θ, above: 0, plausible: [0.2, 1.5], adverse: neither, input: true, if_given: any}
  alpha_v: {name: {en: Dynamic over static vertical stiffness, es: Rigidez vertical dinámica entre la estática}, above: 0, plausible: [0.2, 1.5], adverse: neither, input: true, if_given: any}
  beta_x: {name: {en: Horizontal radiation factor, es: Coeficiente de radiación horizontal}, min: 0, plausible: [0, 1.5], adverse: low, input: true, if_given: any}
  beta_theta: {name: {en: Rocking radiation factor, es: Coeficiente de radiación en balanceo}, symbol: β_θ, min: 0, plausible: [0, 1.5], adverse: low, input: true, if_given: any}
  beta_v: {name: {en: Vertical radiation factor, es: Coeficiente de radiación vertical}, min: 0, plausible: [0, 1.5], adverse: low, input: true, if_given: any}
  a_0: {name: {en: Dimensionless frequency, es: Frecuencia adimensional}, symbol: a, arguments: {T: s}}
  T_i: {name: {en: Period of the rigid tank on the soil, es: Periodo del depósito rígido sobre el suelo}, symbol: T*_i, unit: s, above: 0, if_given: same}
  xi_s_i: {name: {en: Radiation damping of the rigid mode, es: Amortiguamiento por radiación del modo rígido}, symbol: "ξ_s,i", unit: "%", min: 0, if_given: at_most}
  m_mode: {name: {en: Mass of the flexible mode, es: Masa del modo flexible}, unit: t, min: 0, if_given: same}
  h_mode: {name: {en: Height of the flexible mode with base pressure, es: Altura del modo flexible con presión en el fondo}, unit: m, min: 0, if_given: same}
  k_f: {name: {en: Stiffness of the flexible mode, es: Rigidez del modo flexible}, unit: MN/m, min: 0, if_given: same}
  T_f: {name: {en: Period of the flexible tank on the soil, es: Periodo del depósito flexible sobre el suelo}, symbol: T*_f, unit: s, above: 0, if_given: same}
  xi_s_f: {name: {en: Radiation damping of the flexible mode, es: Amortiguamiento por radiación del modo flexible}, symbol: "ξ_s,f", unit: "%", min: 0, if_given: at_most}
  m_tot: {name: {en: Mass of the full tank and its foundation, es: Masa del depósito lleno y su cimentación}, unit: t, above: 0, if_given: same}
  T_vr: {name: {en: Vertical period of the rigid tank on the soil, es: Periodo vertical del depósito rígido sobre el suelo}, symbol: T*_vr, unit: s, above: 0, if_given: same}
  xi_s_v: {name: {en: Radiation damping of the vertical mode, es: Amortiguamiento por radiación del modo vertical}, symbol: "ξ_s,v", unit: "%", min: 0, if_given: at_most}
  k_l: {name: {en: Stiffness of the breathing mode, es: Rigidez del modo de respiración}, unit: MN/m, min: 0, if_given: same}
  T_vf: {name: {en: Period of the breathing mode on the soil, es: Periodo del modo de respiración sobre el suelo}, symbol: T*_vd, unit: s, above: 0, if_given: same}
  xi_i: {name: {en: Effective damping of the rigid mode, es: Amortiguamiento efectivo del modo rígido}, unit: "%", min: 0, if_given: at_most}
  xi_f: {name: {en: Effective damping of the flexible mode, es: Amortiguamiento efectivo del modo flexible}, unit: "%", min: 0, if_given: at_most}
  xi_vr: {name: {en: Effective damping of the vertical mode, es: Amortiguamiento efectivo del modo vertical}, unit: "%", min: 0, if_given: at_most}
  xi_vf: {name: {en: Effective damping of the breathing mode, es: Amortiguamiento efectivo del modo de respiración}, unit: "%", min: 0, if_given: at_most}
  R_0: {name: {en: Radius for the dimensionless frequency, es: Radio para la frecuencia adimensional}, unit: m, above: 0, if_given: same}
  b_1: {name: {en: Softening of the rocking spring, es: Ablandamiento del muelle de balanceo}, min: 0, if_given: same}
  b_2: {name: {en: Scale of frequency of the rocking spring, es: Escala de frecuencia del muelle de balanceo}, min: 0, if_given: same}
  b_3: {name: {en: Trapped inertia of the rocking spring, es: Inercia de suelo atrapada en el balanceo}, min: 0, if_given: same}
  c_1: {name: {en: Softening of the vertical spring, es: Ablandamiento del muelle vertical}, min: 0, if_given: same}
  c_2: {name: {en: Scale of frequency of the vertical spring, es: Escala de frecuencia del muelle vertical}, min: 0, if_given: same}
  c_3: {name: {en: Trapped mass of the vertical spring, es: Masa de suelo atrapada en el movimiento vertical}, min: 0, if_given: same}
  c_4: {name: {en: Vertical radiation at low frequency, es: Radiación vertical a baja frecuencia}, min: 0, if_given: same}
  T_sway: {name: {en: Period if the foundation did not rock, es: Periodo si la cimentación no se balanceara}, unit: s, min: 0, if_given: same}
  T_rock: {name: {en: Period of rocking alone on the static spring, es: Periodo del balanceo solo sobre el muelle estático}, unit: s, above: 0, if_given: same}
  a_0h: {name: {en: Dimensionless frequency of the horizontal mode, es: Frecuencia adimensional del modo horizontal}, symbol: a_h, above: 0, if_given: same}
  a_0v: {name: {en: Dimensionless frequency of the vertical mode, es: Frecuencia adimensional del modo vertical}, symbol: a_v, above: 0, if_given: same}
  v_s_least: {name: {en: Least velocity that fits the type of ground, es: Menor velocidad que concuerda con el tipo de terreno}, symbol: "v_s,min", unit: m/s, above: 0, if_given: at_least}
