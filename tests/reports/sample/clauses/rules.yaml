code: MAST
scope: mast
topic: {en: Wind, es: Viento}
basis: text
clauses:
  - id: shape-factor
    refs: ["1.1"]
    kind: parameter
    title: {en: Shape factor, es: Coeficiente de forma}
    table: {number: "1", by: [finish, "v [m/s]"], interpolate: true, columns: [c], rows: [[bare, 10, 1.2], [bare, 50, 0.8]]}
  - id: pressure
    refs: ["1.2"]
    title: {en: Wind pressure, es: Presión del viento}
    valid: z <= 2000 m
    defines:
      p(z):
        - {when: z <= 5 m, then: 0.5 * 1.25 kg/m3 * v**2, equation: "1a"}
        - {when: z > 5 m, then: 0.5 * 1.25 kg/m3 * v**2 * (z / 5 m)**(1/4), equation: "1b", basis: secondary}
  - id: forces
    refs: ["1.3"]
    scope: mast_levels
    title: {en: Force on each level, es: Fuerza en cada nivel}
    applies: not is_guyed
    assumption: {en: The levels do not shield each other., es: Los niveles no se apantallan.}
    defines:
      z: sum_to(h, mast_levels)
      F: c * p(z) * A
      dF: F - previous(F, mast_levels, 0 kN)
  - id: shear
    refs: ["2.1"]
    topic: &shear {en: Shear, es: Cortante}
    equation: "2"
    title: {en: Base shear, es: Cortante en la base}
    defines: {V: "sum(mast_levels.F, mast_levels)"}
  - id: gusts
    refs: ["2.2"]
    topic: *shear
    scope: mast_gusts
    title: {en: Shear in a lull and in a gust, es: Cortante en calma y con ráfaga}
    defines:
      V:
        - {when: row(mast_gusts) == 1, then: 0.8 * mast.V}
        - {otherwise: 1.5 * mast.V}
  - id: design-shear
    refs: ["2.3"]
    topic: *shear
    title: {en: Design shear, es: Cortante de cálculo}
    defines: {V_d: "at_largest(mast_gusts.V, abs(mast_gusts.V), mast_gusts)"}
  - {id: shear-check, refs: ["2.4"], topic: *shear, title: {en: Shear is resisted, es: Se resiste el cortante}, check: V_d < V_Rd}
  - {id: fixings, refs: ["2.5"], topic: *shear, scope: mast_levels, title: {en: The fixings hold, es: Los anclajes resisten}, check: F <= F_Rd}
  - {id: bending, refs: ["2.6"], topic: *shear, title: {en: Bending is resisted, es: Se resiste la flexión}, check: V_d * abs(e) <= M_Rd}
  - {id: order, refs: ["3.1"], topic: &other {en: Shapes, es: Formas}, scope: mast_shapes, title: Order, defines: {n: 2 * row(mast_shapes) - 1}}
  - {id: ordinate, refs: ["3.2"], topic: *other, scope: mast_cells, title: Ordinate, defines: {u: sin(n * z / 20 m)}}
  - id: awkward
    refs: ["3.3"]
    topic: *other
    title: {en: Awkward formulas, es: Fórmulas incómodas}
    defines:
      is_exposed: 10 m/s < v <= 60 m/s and (finish == "bare" or not is_guyed)
      tiny: -(e**2) * 1.5e-6 - (e - 1 m) * -e / 1e7
      long: >-
        sqrt((1 + c * tan(phi)**2 + (v / (10 m/s))**2 + V / V_Rd + V_d / V_Rd + exp(-c) + (e / (1 m))**2 + cos(phi) * sin(phi)
        + ln(1 + c) + max(c, 1, V / V_Rd)) / (1 + abs(e / (1 m)) + floor(c / 2) + log10(100 * c))) + (1 + V / V_Rd + V_d / V_Rd
        + cos(phi) * sin(phi) + c * tan(phi)**2 + (v / (10 m/s))**2 + exp(-c) + (e / (1 m))**2)**-0.5
  - {id: paint, refs: ["4.1"], kind: requirement, title: {en: The steel is protected, es: El acero está protegido}}
  - {id: ladder, refs: ["4.2"], kind: requirement, title: {en: The ladder has a cage, es: La escala tiene jaula}}
  - {id: guys, refs: ["4.3"], kind: requirement, applies: is_guyed, title: {en: The guys are taut, es: Los tirantes están tensos}}
plots:
  - id: pressure
    title: {en: Pressure over the height, es: Presión según la altura}
    x: {label: {en: Pressure, es: Presión}, unit: kPa}
    y: {label: {en: Elevation, es: Cota}, unit: m}
    series:
      - {label: {en: Profile, es: Perfil}, along: {name: up, from: 0 m, to: 20 m}, x: p(up), y: up}
      - {label: {en: Levels, es: Niveles}, over: mast_levels, x: mast_levels.F / mast_levels.A, y: mast_levels.z}
      - {label: {en: Reference, es: Referencia}, x: p(10 m), y: 10 m}
drawings:
  - id: elevation
    title: {en: Elevation of the mast, es: Alzado del mástil}
    let: {top: "sum(mast_levels.h, mast_levels)", lean: [e, 0 m]}
    shapes:
      - {line: [[0, 0], [lean, top]], style: steel}
      - {line: [[-2 m, 0], [2 m, 0]], style: ground}
      - {pull: [0, z], towards: 0 deg, each: mast_levels, shows: F, named: true}
      - {dimension: [[0, 0], [lean, top]], side: left, symbol: H}
      - {dimension: [[0, 0], [lean, top]], side: above, shows: e}
