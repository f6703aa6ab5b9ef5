scope: storeys
section: {kind: rows, within: building, name: {en: "Storeys, from the ground up", es: "Plantas, de abajo arriba"}}
quantities:
  h: {name: {en: Height of the storey, es: Altura de la planta}, unit: m, above: 0, max: 100, plausible: [2, 15], adverse: neither}
  m:
    name: {en: Seismic mass of the floor, es: Masa sísmica de la planta}
    unit: t
    above: 0
    plausible: [5, 20000]
    input: true
    adverse: high
    if_given: at_least
  k:
    name: {en: Shear stiffness of the storey, es: Rigidez a cortante de la planta}
    unit: MN/m
    above: 0
    plausible: [2, 50000]
    adverse: low
  G:
    name: {en: Self-weight and permanent load, es: Peso propio y carga permanente}
    unit: kN
    above: 0
    plausible: [50, 200000]
    adverse: high
  Q_fixed:
    name: {en: Weight of partitions and of water in tanks or pools, es: Peso de la tabiquería y del agua de depósitos o piscinas}
    unit: kN
    min: 0
    plausible: [0, 100000]
    adverse: high
  Q:
    name: {en: Imposed load or lasting snow on the whole floor, es: Sobrecarga de uso o nieve persistente en toda la planta}
    unit: kN
    min: 0
    plausible: [0, 100000]
    adverse: high
  use:
    name: {en: What the imposed load is, es: Tipo de sobrecarga}
    choices:
      dwelling: {en: homes and hotels, es: viviendas y hoteles}
      office: {en: offices and public buildings, es: oficinas y edificios públicos}
      shop: {en: retail, es: comercios}
      assembly: {en: crowds and shows, es: aglomeraciones y espectáculos}
      snow: {en: 'snow: lying over 30 days a year', es: nieve de más de 30 días al año}
      store: {en: warehouses and archives, es: almacenes y archivos}
  z: {name: {en: Height of the floor above ground, es: Altura del forjado sobre rasante}, unit: m, above: 0, if_given: same}
  P: {name: {en: Seismic weight of the floor, es: Peso sísmico de la planta}, unit: kN, above: 0, if_given: at_least}
  a_max: {name: {en: Combined floor acceleration, es: Aceleración combinada de la planta}, unit: m/s2, min: 0, if_given: at_least}
  u_max: {name: {en: "Displacement, with ductility", es: "Desplazamiento, con la ductilidad"}, unit: mm, min: 0, if_given: at_least}
  d: {name: {en: "Storey drift, with ductility", es: "Desplazamiento entre plantas, con la ductilidad"}, unit: mm, min: 0, if_given: at_least}
  V: {name: {en: Storey shear, es: Cortante de planta}, unit: kN, min: 0, if_given: at_least}
  F: {name: {en: Equivalent static force, es: Fuerza estática equivalente}, unit: kN, if_given: at_least}
  F_30:
    name:
      en: Force that goes with the full action in the other direction
      es: Fuerza concomitante con el sismo completo en la otra dirección
    unit: kN
    if_given: at_least
  M_t: {name: {en: Storey torque from the added eccentricity, es: Torsor de planta por la excentricidad adicional}, unit: kN*m, min: 0, if_given: at_least}
  P_above: {name: {en: Weight that the storey carries, es: Peso que soporta la planta}, unit: kN, above: 0, if_given: at_least}
  theta: {name: {en: Stability index, es: Índice de estabilidad}, min: 0, if_given: at_least}
  k_drift: {name: {en: Stiffness of the storey from its shear and drift, es: Rigidez de la planta según su cortante y su desplazamiento}, symbol: k_d, unit: MN/m, above: 0, if_given: at_most}
