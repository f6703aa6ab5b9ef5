scope: tank
quantities:
  support_material:
    name: {en: Material of the support, es: Material del soporte}
    choices:
      steel: {en: steel, es: acero}
      concrete: {en: concrete, es: hormigón}
    input: true
    if_given: any
  D_shaft: {name: {en: Outer diameter of a tubular shaft, es: Diámetro exterior de un fuste tubular}, unit: m, above: 0, max: 200, plausible: [0.3, 40], adverse: neither}
  t_shaft: {name: {en: Wall thickness of the shaft, es: Espesor de la pared del fuste}, unit: mm, above: 0, plausible: [4, 2000], adverse: neither}
  E_shaft:
    name: {en: "Elastic modulus of the shaft, uncracked", es: "Módulo de elasticidad del fuste, sin fisurar"}
    unit: GPa
    above: 0
    plausible: [20, 220]
    adverse: neither
  m_floor:
    name: {en: Mass of an elevated tank's floor and ring beam, es: Masa del fondo y de la viga anular de un depósito elevado}
    unit: t
    min: 0
    plausible: [0, 10000]
    adverse: neither
  k_rock:
    name: {en: Rocking stiffness of the shaft's foundation, es: Rigidez al giro de la cimentación del fuste}
    unit: MN*m
    above: 0
    plausible: [10, 100000000]
    adverse: neither
  A_shaft: {name: {en: Area of the shaft's section, es: Área de la sección del fuste}, unit: m2, above: 0, if_given: same}
  I_shaft: {name: {en: Second moment of the shaft's section, es: Momento de inercia de la sección del fuste}, unit: m4, above: 0, if_given: same}
  m_shaft: {name: {en: Mass of the shaft, es: Masa del fuste}, unit: t, min: 0, if_given: same}
  E_cracked: {name: {en: Modulus of the shaft with its cracking, es: Módulo del fuste con su fisuración}, unit: GPa, above: 0, if_given: at_least}
  e_top: {name: {en: Height above the floor of the mass that moves with the tank, es: Altura sobre el fondo de la masa que se mueve con el depósito}, unit: m, min: 0, if_given: same}
  k_fixed: {name: {en: Stiffness of the shaft on a fixed base, es: Rigidez del fuste sobre base fija}, unit: kN/m, above: 0, if_given: same}
  k_shaft: {name: {en: Stiffness of the shaft on its foundation, es: Rigidez del fuste sobre su cimentación}, unit: kN/m, above: 0, if_given: same}
  sigma_shaft: {name: {en: Greatest compression at the foot of the shaft, es: Mayor compresión en el pie del fuste}, unit: MPa, min: 0, if_given: at_least}
  sigma_shaft_max: {name: {en: Most that a plain shaft could take, es: Lo más que resistiría un fuste liso}, symbol: "σ_shaft,max", unit: MPa, above: 0, if_given: at_most}
  theta_sway: {name: {en: Sensitivity of the tower to second-order effects, es: Sensibilidad de la torre a los efectos de segundo orden}, symbol: θ, min: 0, if_given: at_least}
  k_sway: {name: {en: Amplification for second-order effects, es: Amplificación por efectos de segundo orden}, symbol: k_II, min: 1, if_given: at_least}
  q_system_max:
    name: {en: Highest q that EN 1998-1 gives such a support, es: Mayor q que la EN 1998-1 da a un soporte así}
    symbol: "q_system,max"
    min: 1
    if_given: at_most
