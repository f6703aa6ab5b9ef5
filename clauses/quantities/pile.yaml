scope: pile
section: {kind: part, name: {en: Pile, es: Pilote}}
failure_modes:
  transverse: {name: {en: transverse resistance of the pile, es: resistencia transversal del pilote}}
  axial: {name: {en: axial resistance and settlement of the pile, es: resistencia axil y asiento del pilote}}
  strength: {name: {en: bending of the pile under the structure's inertia and the soil's movement, es: flexión del pilote por la inercia de la estructura y el movimiento del suelo}}
  capacity_design: {name: {en: overstrength of a dissipative structure on the piles, es: sobrerresistencia de una estructura disipativa sobre los pilotes}, applies: dissipative and not (given(V_E) and given(Omega))}
  ties: {name: {en: relative movement of the pile caps, es: movimiento relativo entre encepados}}
quantities:
  d: {name: {en: Diameter of the pile, es: Diámetro del pilote}, unit: m, above: 0, max: 20, plausible: [0.1, 4], adverse: low}
  E_p:
    name: {en: "Young's modulus of the pile, as a solid section", es: "Módulo de Young del pilote, como sección maciza"}
    unit: GPa
    above: 0
    max: 1000
    plausible: [5, 220]
    adverse: neither
  soil_profile:
    name: {en: Growth of the soil's modulus with depth, es: Variación del módulo del suelo con la profundidad}
    choices:
      linear: E = E_s z/d
      square_root: E = E_s √(z/d)
      constant: E = E_s
  E_s:
    name: {en: Young's modulus of the soil one diameter down, es: Módulo de Young del suelo a un diámetro de profundidad}
    unit: MPa
    above: 0
    plausible: [0.5, 2000]
    input: true
    adverse: neither
    if_given: any
  G_s:
    name: {en: Shear modulus of the soil one diameter down, es: Módulo transversal del suelo a un diámetro de profundidad}
    unit: MPa
    above: 0
    plausible: [0.2, 700]
    adverse: neither
  V_Ed:
    name: {en: Design transverse load on the pile, es: Carga transversal de cálculo sobre el pilote}
    unit: kN
    min: 0
    plausible: [2, 20000]
    input: true
    adverse: high
    if_given: at_least
  V_E:
    name: {en: "Transverse load from the seismic analysis, before any overstrength", es: "Carga transversal del cálculo sísmico, sin sobrerresistencia"}
    unit: kN
    min: 0
    plausible: [2, 20000]
    adverse: high
  dissipative: {name: {en: The structure above is designed as dissipative, es: La estructura se proyecta como disipativa}, type: boolean, input: true, if_given: at_least}
  Omega:
    name: {en: "Overstrength of the structure above, with its model factor", es: "Sobrerresistencia de la estructura, con su coeficiente de modelo"}
    min: 1
    max: 10
    plausible: [1, 6]
    adverse: high
  n: {name: {en: Piles that share the base shear of a tank, es: Pilotes que se reparten el cortante de un depósito}, type: integer, min: 1, plausible: [1, 1000], adverse: low}
  R_tr_d:
    name: {en: Design transverse resistance by EN 1997-1 7.7, es: Resistencia transversal de cálculo según EN 1997-1 7.7}
    symbol: R_tr,d
    unit: kN
    above: 0
    plausible: [5, 30000]
    adverse: low
  inclined: {name: {en: The pile is inclined, es: El pilote es inclinado}, type: boolean}
  plastic_hinge: {name: {en: A plastic hinge may form at the head, es: Puede formarse una rótula plástica en la cabeza}, type: boolean}
  degrading_soil:
    name: {en: Some layer loses much strength under cyclic load, es: Alguna capa pierde mucha resistencia bajo carga cíclica}
    type: boolean
  sharp_stiffness_contrast:
    name: {en: Consecutive layers differ sharply in stiffness, es: Hay capas consecutivas de rigidez muy distinta}
    type: boolean
  modulus_ratio: {name: {en: Modulus of the pile over that of the soil, es: Cociente entre los módulos del pilote y del suelo}, symbol: (E_p/E_s), above: 0, key: true, if_given: same}
  K_HH: {name: {en: Horizontal stiffness of the head, es: Rigidez horizontal de la cabeza}, unit: MN/m, above: 0, key: true, if_given: any}
  K_MM: {name: {en: "Bending stiffness of the head, per radian", es: "Rigidez a flexión de la cabeza, por radián"}, unit: MN*m, above: 0, key: true, if_given: any}
  K_HM: {name: {en: "Cross stiffness of the head, per radian", es: "Rigidez cruzada de la cabeza, por radián"}, unit: MN, key: true, if_given: any}
