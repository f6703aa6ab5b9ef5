# What `size` makes least when it chooses each of these. For any other quantity it is the value itself.
scope: project
costs:
  courses.s: sum(courses.h * courses.s, courses)
  concrete.bar: concrete.bar**2 / concrete.spacing
  concrete.spacing: concrete.bar**2 / concrete.spacing
