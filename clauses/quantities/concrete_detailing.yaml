scope: concrete
quantities:
  joints:
    name: {en: Approach to movement joints, es: Criterio de juntas de movimiento}
    choices:
      full_restraint: {en: few or no joints; the bars control the cracks, es: pocas juntas o ninguna; la armadura controla las fisuras}
      free_movement: {en: close joints relieve the restraint, es: juntas próximas que alivian la coacción}
  joint_spacing: {name: {en: Distance between complete joints, es: Distancia entre juntas completas}, symbol: L_j, unit: m, above: 0, plausible: [1, 100], adverse: high}
  joint_spacing_max: {name: {en: Widest spacing of joints, es: Separación máxima de juntas}, symbol: "L_j,max", unit: m, above: 0, if_given: at_most}
  slipformed: {name: {en: Built with slipforms, es: Ejecutada con encofrado deslizante}, type: boolean}
  opening_corners: {name: {en: Monolithic corners tend to open, es: Hay esquinas monolíticas que tienden a abrirse}, type: boolean}
  shear_links: {name: {en: Shear is carried by links, es: El cortante se resiste con armadura transversal}, type: boolean}
  against_ground: {name: {en: Soil or groundwater loads the member, es: El terreno o el agua freática cargan el elemento}, type: boolean}
  hot_contents: {name: {en: The contents arrive hot or heat themselves, es: El contenido entra caliente o se autocalienta}, type: boolean, input: true}
  hydration_matters: {name: {en: Heat of hydration matters during construction, es: El calor de hidratación es relevante durante la construcción}, type: boolean, input: true, if_given: any}
  dust_explosion_risk: {name: {en: The dust of the contents can explode, es: El polvo del material puede explotar}, type: boolean}
  vented: {name: {en: Vents relieve an explosion, es: Hay venteos de explosión}, type: boolean}
  circular: {name: {en: The wall is circular in plan, es: La pared es de planta circular}, type: boolean, input: true, if_given: at_least}
  duct: {name: {en: Outer diameter of the ducts, es: Diámetro exterior de las vainas}, symbol: φ_duct, unit: mm, above: 0, plausible: [12, 200], adverse: high}
  tendon_depth:
    name: {en: From the outer face to the centroid of the hoop tendons, es: Distancia de la cara exterior al baricentro de los tendones anulares}
    symbol: a_p
    unit: mm
    above: 0
    plausible: [20, 1000]
    adverse: high
  tendon_reach:
    name:
      en: From the compressed face to the far side of the bonded tendons or their ducts
      es: Distancia de la cara comprimida al borde más alejado de los tendones adherentes o sus vainas
    symbol: d_p
    unit: mm
    above: 0
    plausible: [30, 3000]
    adverse: high
  cover_governs_tendons:
    name: {en: The cover needed keeps the tendons out of the outer third, es: El recubrimiento exigido impide situar los tendones en el tercio exterior}
    type: boolean
    input: true
    if_given: any
  vertical_prestress: {name: {en: Vertical or inclined post-tensioning, es: Postesado vertical o inclinado}, choices: {none: {en: none, es: ninguno}, bonded: {en: bonded, es: adherente}, unbonded: {en: unbonded, es: no adherente}}}
  inside_anchorages: {name: {en: Anchorages lie inside the tank, es: Hay anclajes en el interior del depósito}, type: boolean}
  kappa: {name: {en: Largest ratio of duct to thickness, es: Relación máxima entre vaina y espesor}, above: 0, max: 1, if_given: at_most}
  t_1: {name: {en: Least wall thickness in class 0, es: Espesor mínimo de pared en clase 0}, unit: mm, above: 0, plausible: [80, 400], if_given: at_least}
  t_2: {name: {en: Least thickness of a tight or slipformed wall, es: Espesor mínimo de una pared estanca o deslizada}, unit: mm, above: 0, plausible: [80, 400], if_given: at_least}
  h_min: {name: {en: Least thickness of this wall, es: Espesor mínimo de esta pared}, unit: mm, above: 0, if_given: at_least}
  cot_theta: {name: {en: Cotangent of the strut angle, es: Cotangente del ángulo de las bielas}, symbol: cotθ, above: 0, plausible: [1, 2.5], input: true, adverse: neither, if_given: any}
