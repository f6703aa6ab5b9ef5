# Pressures over the whole vertical wall, so that the design need not list points.
code: EN1998-4
scope: silo_levels
topic: {en: Pressures on the silo wall, es: Presiones en la pared del silo}
basis: derived
applies: given(K) and (slender or known(n_squat) or not (has(silo_points) or has(silo_courses)))
clauses:
  - id: static-pressure-at-levels
    refs: ["3.1(2)"]
    title: {en: Filling pressure and wall friction over the height, es: Presión de llenado y rozamiento según la altura}
    defines:
      x: h_hopper + h_c * (row(silo_levels) - 1) / (count(silo_levels) - 1)
      p_static: p_fill(h_hopper + h_c - x)
      n_friction: n_fill(h_hopper + h_c - x)
    examples:
      - given: &grain {shape: circular, d_c: 6 m, h_b: 20 m, h_hopper: 0 m, K: 0.5, mu_wall: 0.4, gamma: 9 kN/m3, alpha: 0.3, a_vert: 0.2 g}
        expect:
          x: [0 m, 2 m, any, any, any, 10 m, any, any, any, any, 20 m]
          p_static: [any, any, any, any, any, 24.854 kPa, any, any, any, any, 0 kPa]
          n_friction: [any, any, any, any, any, 60.439 kN/m, any, any, any, any, 0 kN/m]

  - id: seismic-pressure-at-levels
    refs: ["3.3(8)", "3.3(12)"]
    title: {en: "Greatest pressure at each level, redistributed where it would pull on the wall", es: "Presión máxima en cada nivel, redistribuida donde tiraría de la pared"}
    defines:
      dp_ref: alpha * gamma * min(r_star, 3 * x)
      p_Ed: p_static + together(max(dp_ref, 2 * dp_ref - p_static), p_static * a_vert / g)
    examples:
      - given: *grain
        expect:
          dp_ref: [0 kPa, 8.1 kPa, any, any, any, any, any, any, any, any, 8.1 kPa]
          p_Ed: [37.686 kPa, any, any, any, any, 34.445 kPa, any, any, any, any, 16.2 kPa]
      - {given: {<<: *grain, h_b: 13.5 m, h_hopper: 0.5 m}, expect: {dp_ref: [4.05 kPa, any, any, any, any, any, any, any, any, any, any]}}

plots:
  - id: silo-pressures-over-the-height
    scope: silo
    title: {en: Pressures over the height of the silo's wall, es: Presiones según la altura de la pared del silo}
    x: {label: {en: Pressure, es: Presión}, unit: kPa}
    y: {label: {en: Height x, es: Altura x}, unit: m}
    series:
      - {label: {en: Filling, es: Llenado}, over: silo_levels, x: silo_levels.p_static, y: silo_levels.x}
      - {label: {en: "Seismic, reference value", es: "Sísmica, valor de referencia"}, over: silo_levels, x: silo_levels.dp_ref, y: silo_levels.x}
      - {label: {en: Greatest total, es: Total máxima}, over: silo_levels, x: silo_levels.p_Ed, y: silo_levels.x}
