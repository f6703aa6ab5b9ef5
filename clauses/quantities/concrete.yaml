# What a design says about one section of a wall or slab. Areas and forces are per metre of width.
scope: concrete
section: {kind: part, name: {en: Concrete wall or slab, es: Pared o losa de hormigón}}
quantities:
  contents:
    name: {en: Stored material, es: Material almacenado}
    choices:
      water: {en: water or another aqueous liquid, es: agua u otro líquido acuoso}
      other_liquid: {en: a liquid that is not aqueous, es: un líquido no acuoso}
      granular: {en: a granular solid, es: un sólido granular}
  exclusion:
    name: {en: Feature that puts the structure outside EN 1992-3, es: Circunstancia que deja la estructura fuera de EN 1992-3}
    choices:
      none: {en: none of these, es: ninguna de ellas}
      hazardous: {en: a leak would gravely endanger health or safety, es: una fuga supondría un peligro grave para la salud o la seguridad}
      pressurised: {en: a vessel under pressure, es: recipiente a presión}
      floating: {en: a floating structure, es: estructura flotante}
      large_dam: {en: a large dam, es: gran presa}
      gas_tight: {en: it has to hold gas, es: ha de retener gases}
  T_min: {name: {en: Lowest lasting temperature of the contents, es: Temperatura mínima sostenida del contenido}, unit: degC, min: -273.15, plausible: [-60, 200], adverse: neither}
  T_max: {name: {en: Highest lasting temperature of the contents, es: Temperatura máxima sostenida del contenido}, unit: degC, min: -273.15, plausible: [-60, 250], adverse: neither}
  tightness_class:
    name:
      en: "Tightness class (0 leaks tolerated, 1 damp patches, 2 no staining, 3 no leak)"
      es: "Clase de estanquidad (0 se toleran fugas, 1 humedades, 2 sin manchas, 3 sin fugas)"
    type: integer
    min: 0
    max: 3
    plausible: [0, 3]
    adverse: neither
  liner:
    name: {en: A liner or water bars seal the cracks, es: Un revestimiento o bandas de estanquidad sellan las fisuras}
    type: boolean
    input: true
    if_given: any
  exposure:
    name: {en: Exposure class for corrosion of the bars, es: Clase de exposición frente a la corrosión de las armaduras}
    choices: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
  N_weight:
    name: {en: Weight of wall and roof per metre of wall, es: Peso de pared y cubierta por metro de pared}
    symbol: N_G
    unit: kN/m
    min: 0
    if_given: same
  element: {name: {en: Kind of member, es: Tipo de elemento}, choices: {wall: {en: wall, es: pared}, slab: {en: slab, es: losa}}, input: true, if_given: any}
  prestress:
    name: {en: Prestress, es: Pretensado}
    choices:
      none: {en: reinforced concrete, es: hormigón armado}
      pretensioned: {en: pretensioned tendons, es: armadura pretesa}
      bonded: {en: post-tensioned in grouted ducts, es: armadura postesa en vainas inyectadas}
      unbonded: {en: unbonded tendons within the concrete, es: tendones no adherentes dentro del hormigón}
      external: {en: tendons outside the concrete, es: tendones exteriores}
    input: true
    if_given: any
  h: {name: {en: Thickness, es: Espesor}, unit: mm, above: 0, plausible: [80, 3000], adverse: neither}
  h_D: {name: {en: Head of liquid at the section, es: Altura de líquido sobre la sección}, unit: m, min: 0, max: 500, plausible: [0, 60], input: true, adverse: high, if_given: any}
  cover: {name: {en: Cover to the bars that cross the crack, es: Recubrimiento de las barras que cosen la fisura}, symbol: c, unit: mm, above: 0, plausible: [10, 150], adverse: neither}
  bar: {name: {en: "Bar diameter, the same on both faces", es: "Diámetro de las barras, igual en ambas caras"}, symbol: φ, unit: mm, above: 0, plausible: [5, 50], adverse: neither}
  spacing: {name: {en: "Bar spacing, the same on both faces", es: "Separación de las barras, igual en ambas caras"}, symbol: s, unit: mm, above: 0, plausible: [40, 500], adverse: high}
  bar_surface:
    name: {en: Surface of the bars, es: Superficie de las barras}
    choices:
      ribbed: {en: 'ribbed: high bond', es: corrugadas}
      plain: {en: smooth, es: lisas}
  f_ck: {name: {en: Characteristic cylinder strength, es: Resistencia característica del hormigón}, unit: MPa, above: 0, plausible: [12, 100], adverse: neither}
  f_yk: {name: {en: Characteristic yield strength of the bars, es: Límite elástico característico de las barras}, unit: MPa, above: 0, plausible: [200, 700], adverse: low}
  E_s: {name: {en: Elastic modulus of the bars, es: Módulo de elasticidad de las barras}, unit: GPa, above: 0, plausible: [180, 220], input: true, adverse: neither, if_given: any}
  E_cm: {name: {en: Secant modulus of the concrete, es: Módulo secante del hormigón}, unit: GPa, above: 0, plausible: [10, 60], input: true, adverse: neither, if_given: any}
  f_ct_eff:
    name: {en: Mean tensile strength at the age of cracking, es: Resistencia media a tracción a la edad de fisuración}
    unit: MPa
    above: 0
    plausible: [0.5, 6]
    input: true
    adverse: neither
    if_given: any
  creep:
    name: {en: Creep coefficient at normal temperature, es: Coeficiente de fluencia a temperatura normal}
    symbol: φ_cr
    min: 0
    plausible: [0, 5]
    adverse: neither
  T_c: {name: {en: Lasting temperature of the concrete, es: Temperatura sostenida del hormigón}, unit: degC, min: -273.15, plausible: [-60, 250], adverse: neither}
  restraint:
    name: {en: Restraint of shrinkage and early cooling, es: Coacción a la retracción y al enfriamiento temprano}
    choices:
      none: {en: only the forces open the cracks, es: solo los esfuerzos abren las fisuras}
      end: {en: held at both ends, es: coacción en ambos extremos}
      edge: {en: "held along one edge, as a wall on its base", es: "coacción a lo largo de un borde, como un muro sobre su zapata"}
  stress_source:
    name: {en: Origin of the steel stress, es: Origen de la tensión del acero}
    choices:
      forces: {en: N and M are given, es: se dan N y M}
      ring_tension: {en: the liquid in the design's cylindrical tank, es: el líquido del depósito cilíndrico del proyecto}
      tank_wall: {en: "shell analysis: the wall of the design's cylindrical tank, with its hoop and vertical bars", es: "cálculo de lámina: la pared del depósito cilíndrico del proyecto, con su armadura anular y vertical"}
      given: {en: the stress and the neutral axis are given, es: se dan la tensión y la fibra neutra}
    input: true
    if_given: any
  N:
    name: {en: "Quasi-permanent axial force with prestress, tension positive", es: "Axil cuasipermanente con el pretensado, tracción positiva"}
    unit: kN/m
    plausible: [-20000, 5000]
    input: true
    adverse: neither
    if_given: any
  M:
    name: {en: Size of the quasi-permanent moment about mid-depth, es: Valor absoluto del momento cuasipermanente respecto al plano medio}
    unit: kN*m/m
    min: 0
    plausible: [0, 5000]
    input: true
    adverse: neither
    if_given: any
  duration: {name: {en: Duration of the load, es: Duración de la carga}, choices: {long: {en: long, es: larga}, short: {en: short, es: corta}}, input: true, if_given: any}
  alternating:
    name: {en: Other load cases put the compressed face in tension, es: Otras hipótesis de carga traccionan la cara comprimida}
    type: boolean
  x_always:
    name: {en: Thickness that stays compressed in every load case, es: Espesor que permanece comprimido en todas las hipótesis}
    unit: mm
    min: 0
    plausible: [0, 1500]
    adverse: low
  through_cracks: {name: {en: Cracks run through the whole thickness, es: Las fisuras son pasantes}, type: boolean, input: true, if_given: at_least}
  strain_range:
    name: {en: Range of strain at the section in service, es: Carrera de deformación de la sección en servicio}
    symbol: Δε
    unit: microstrain
    min: 0
    max: 10000
    input: true
    plausible: [0, 2000]
    adverse: high
    if_given: any
  healing_shown:
    name: {en: Tests or experience show that the cracks heal, es: Los ensayos o la experiencia acreditan el autosellado}
    type: boolean
    input: true
    if_given: any
  crack_control:
    name: {en: Method of crack control, es: Método de control de la fisuración}
    choices:
      calculation: {en: the width is calculated, es: se calcula la abertura}
      bar_limits: {en: bar size or spacing from the figures of 7.3.3, es: diámetro o separación según las figuras de 7.3.3}
    input: true
    if_given: any
  bar_chart:
    name: {en: Largest bar read from Figure 7.103N, es: Diámetro máximo leído en la figura 7.103N}
    symbol: φ*_s
    unit: mm
    above: 0
    plausible: [3, 60]
    adverse: low
  spacing_chart:
    name: {en: Widest spacing read from Figure 7.104N, es: Separación máxima leída en la figura 7.104N}
    symbol: s_max
    unit: mm
    min: 0
    plausible: [0, 400]
    adverse: low
