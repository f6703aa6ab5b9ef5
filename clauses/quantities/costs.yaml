# What `size` makes least when it chooses each of these. For any other quantity it is the value itself.
scope: project
costs:
  courses.s: sum(courses.h * courses.s, courses)
  concrete.bar: concrete.bar**2 / concrete.spacing
  concrete.spacing: concrete.bar**2 / concrete.spacing
  wall.bar_stem: wall.bar_stem**2 / wall.spacing_stem
  wall.spacing_stem: wall.bar_stem**2 / wall.spacing_stem
  wall.bar_toe: wall.bar_toe**2 / wall.spacing_toe
  wall.spacing_toe: wall.bar_toe**2 / wall.spacing_toe
  wall.bar_heel: wall.bar_heel**2 / wall.spacing_heel
  wall.spacing_heel: wall.bar_heel**2 / wall.spacing_heel
  wall.bar_span: wall.bar_span**2 / wall.spacing_span
  wall.spacing_span: wall.bar_span**2 / wall.spacing_span
  concrete.bar_v: concrete.bar_v**2 / concrete.spacing_v
  concrete.spacing_v: concrete.bar_v**2 / concrete.spacing_v
  silo_courses.s: sum(silo_courses.h * silo_courses.s, silo_courses)
