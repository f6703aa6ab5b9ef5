scope: concrete
quantities:
  N_Ed:
    name: {en: "Design axial force, tension positive", es: "Axil de cálculo, tracción positiva"}
    unit: kN/m
    plausible: [-30000, 8000]
    adverse: neither
    input: true
    if_given: at_least
  M_Ed:
    name: {en: Size of the design moment about mid-depth, es: Valor absoluto del momento de cálculo respecto al plano medio}
    unit: kN*m/m
    min: 0
    plausible: [0, 8000]
    adverse: high
    input: true
    if_given: any
  V_Ed: {name: {en: Design shear across the thickness, es: Cortante de cálculo a través del espesor}, unit: kN/m, min: 0, plausible: [0, 5000], adverse: high}
  strength_checked: {name: {en: The section is checked for strength here, es: La resistencia de la sección se comprueba aquí}, type: boolean, if_given: at_least}
  N_lasting: {name: {en: "Twice the quasi-permanent compression, negative", es: "Doble de la compresión cuasipermanente, negativa"}, symbol: N_2qp, unit: kN/m, if_given: at_least}
  T_Rd: {name: {en: Design yield force of the bars on one face, es: Capacidad mecánica de la armadura de una cara}, unit: kN/m, above: 0, if_given: at_most}
  N_block: {name: {en: Compression that brings the neutral axis to the far face, es: Compresión que lleva la fibra neutra a la cara opuesta}, unit: kN/m, above: 0, if_given: same}
  N_Rd: {name: {en: Resistance of the concrete in pure compression, es: Resistencia del hormigón a compresión simple}, unit: kN/m, above: 0, if_given: at_most}
  M_Ed_min: {name: {en: Moment from the least eccentricity, es: Momento de la excentricidad mínima}, symbol: "M_Ed,min", unit: kN*m/m, min: 0, if_given: at_least}
  M_Rd: {name: {en: Moment resistance under the design axial force, es: Momento resistente con el axil de cálculo}, unit: kN*m/m, min: 0, key: true, if_given: at_most}
  V_Rd_c: {name: {en: Shear resistance without links, es: Cortante resistente sin cercos}, symbol: "V_Rd,c", unit: kN/m, min: 0, key: true, if_given: at_most}
  c_nom: {name: {en: Least nominal cover, es: Recubrimiento nominal mínimo}, unit: mm, above: 0, key: true, if_given: at_least}
failure_modes:
  strength: {name: {en: strength of the concrete section in bending and axial force, es: resistencia de la sección de hormigón a flexión compuesta}}
  shear: {name: {en: strength of the concrete section in shear, es: resistencia de la sección de hormigón a cortante}}
  overstress: {name: {en: overstress of the section in service, es: tensiones excesivas de la sección en servicio}}
  cracking: {name: {en: wide cracks, es: fisuración excesiva}}
  leakage:
    name: {en: leakage through the concrete, es: fugas a través del hormigón}
    applies: tightness_class > 0
  corrosion: {name: {en: corrosion of the bars, es: corrosión de las armaduras}}
  tendons:
    name: {en: corrosion or bursting of the tendons, es: corrosión de los tendones o rotura de su recubrimiento}
    applies: prestress != "none"
  other_direction:
    name: {en: the bars in the other direction, es: la armadura de la otra dirección}
    applies: stress_source != "tank_wall"
  base_joint:
    name: {en: joint between the wall and its base, es: unión de la pared con su base}
    applies: stress_source == "tank_wall"
  base_slab:
    name: {en: strength and tightness of the base slab, es: resistencia y estanquidad de la solera}
    applies: stress_source == "tank_wall"
  explosion:
    name: {en: dust explosion, es: explosión de polvo}
    applies: contents == "granular" and dust_explosion_risk
