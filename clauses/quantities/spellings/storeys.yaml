scope: storeys
layout:
  order: bottom_up
  extent: h
  even: true
  rising: z
  levels_in: z
  usually_falling: [k]
  numbered: true
  ranks: {basement: -1, B: -1, sótano: -1, sót: -1, semisótano: -0.5, base: 0, bottom: 0, ground: 0, baja: 0, bajo: 0, PB: 0, GF: 0,
    mezzanine: 0.5, entreplanta: 0.5,
    first: 1, primera: 1, second: 2, segunda: 2, third: 3, tercera: 3, fourth: 4, cuarta: 4, fifth: 5, quinta: 5, sexta: 6,
    ático: 999, top: 999, roof: 1000, cubierta: 1000, azotea: 1000, penthouse: 1001, casetón: 1001, torreón: 1001}
  base_names: [base, foundation, cimentación]
  headers:
    name: [storey, story, floor, level, planta, piso, forjado, nivel, grupo]
    level: [elevation, floor level, cota, nivel, elevación, cota del forjado]
  passed_over: [diaphragm, diafragma, master story, similar to, splice story, tower, XCM, YCM, XCR, YCR, area, superficie, color, GUID]
spellings:
  h: {headers: [height, storey height, story height, altura, altura de planta, altura entre plantas]}
  m: {headers: [mass, storey mass, story mass, seismic mass, masa, masa sísmica, seismic weight, peso sísmico], by_weight: true}
  k: {headers: [stiffness, storey stiffness, story stiffness, lateral stiffness, rigidez, rigidez lateral]}
  G: {headers: [dead load, permanent load, carga permanente, cargas permanentes]}
  Q_fixed: {headers: [partitions, tabiquería]}
  Q: {headers: [live load, imposed load, sobrecarga, sobrecarga de uso]}
  use:
    headers: [occupancy, uso]
    choices:
      dwelling: [residential, hotel, vivienda, viviendas, residencial]
      office: [offices, oficina, oficinas]
      shop: [comercio, comercial]
      assembly: [aglomeración]
      snow: [nieve]
      store: [storage, warehouse, almacén, archivo]
