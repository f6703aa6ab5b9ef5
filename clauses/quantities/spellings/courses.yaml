scope: courses
layout:
  order: bottom_up
  extent: h
  even: true
  rising: z
  usually_falling: [s]
  # Numbers alone prove nothing here: inspectors count courses from either end.
  ranks: {bottom: 0, lowest: 0, inferior: 0, fondo: 0, top: 1000, superior: 1000, coronación: 1000}
  headers:
    name: [course, course no, shell course, ring, strake, virola, virola nº, anillo]
    from: [desde, bottom level, cota inferior]
    to: [hasta, top level, cota superior]
    level: [elevation, cota]
  remarks: [bottom plate, annular plate, roof, chapa de fondo, techo]
  passed_over: [material, grade, date, acero, fecha]
spellings:
  h: {headers: [height, course height, width, plate width, altura, ancho]}
  s: {headers: [thickness, t, plate thickness, shell thickness, measured thickness, espesor, e, espesor medido]}
