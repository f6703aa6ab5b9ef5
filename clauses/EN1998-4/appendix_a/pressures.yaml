code: EN1998-4
scope: tank
topic: {en: Wall pressures, es: Presiones sobre la pared}
basis: derived
clauses:
  - id: cylinder-pressures
    refs: [A.2.1.2, A.2.1.3]
    equation: A.1, A.2, A.7, A.8
    applies: shape == "vertical_cylinder"
    title:
      en: Impulsive and convective pressures on the wall, in the plane of the action
      es: Presiones impulsiva y convectiva sobre la pared, en el plano de la acción
    valid: 0 m <= z <= H
    defines:
      mu_i(z): rigid_pressure(gamma, z / H) * rho * H
      p_c(z): rho * 2 * R / (lambda_1**2 - 1) * cosh(lambda_1 * z / R) / cosh(lambda_1 * gamma) * a_con
    examples:
      - given: &tank {shape: vertical_cylinder, R: 5 m, H: 10 m, rho: 1000 kg/m3, a_con: 1 m/s2, a_imp: 6 m/s2, a_rigid: 2 m/s2,
          psi: 1.5, f_0: 0, f_1: 1, f_2: 0}
        expect: {mu_i(8 m): 2943.7 kg/m2, mu_i(10 m): 0 kg/m2, p_c(8 m): 2.0076 kPa, p_c(10.1 m): out_of_range}

  - id: rectangle-pressures
    refs: [A.4.1, A.5]
    equation: A.44, A.45
    applies: shape != "vertical_cylinder" and liquid_model != "solid"
    title:
      en: Impulsive and convective pressures on the wall that faces the action
      es: Presiones impulsiva y convectiva sobre la pared perpendicular a la acción
    assumption:
      en: The pressures on a rectangle come from potential flow, and were not compared with the standard's figures.
      es: Las presiones en un rectángulo se obtienen del flujo potencial, y no se han comparado con las figuras de la norma.
    valid: 0 m <= z <= H
    defines:
      mu_i(z): rectangle_pressure(gamma, z / H) * rho * H_eq
      p_c(z): 8 / pi**2 * cosh(pi / 2 * gamma * z / H) / cosh(pi / 2 * gamma) * rho * L_eq * a_con
    examples:
      - given: {<<: *tank, shape: rectangular, L: 10 m}
        expect: {mu_i(4 m): 6053 kg/m2, p_c(4 m): 3.8893 kPa, p_c(10.1 m): out_of_range}

  - id: flexible-pressure
    refs: [A.3.1]
    equation: A.19
    basis: secondary
    applies: response_model == "split"
    title: {en: Pressure of the flexible mode, es: Presión del modo flexible}
    defines:
      mu_f(z): rho * H * psi * flexible_pressure(gamma, z / H, f_0, f_1, f_2)
    examples:
      - {given: *tank, expect: {mu_f(8 m): 2984.5 kg/m2}}

  - id: summed-pressure
    refs: [A.2.1.6, A.2.1.5, A.4.2]
    equation: A.16
    basis: text
    applies: response_model != "split"
    title:
      en: The impulsive pressure, the wall's inertia and the convective pressure add up
      es: Se suman la presión impulsiva, la inercia de la pared y la presión convectiva
    defines:
      p_horizontal(z, mu_w): (mu_i(z) + mu_w) * a_imp + p_c(z)
    examples:
      - {given: *tank, expect: {"p_horizontal(8 m, 500 kg/m2)": 22.67 kPa}}

  - id: three-term-pressure
    refs: [A.3.2.1, A.2.1.5]
    applies: response_model == "split"
    title: {en: The three pressures combine as their resultants do, es: Las tres presiones se combinan como sus resultantes}
    defines:
      p_horizontal(z, mu_w):
        - when: method == "haroun_housner"
          then: sqrt(((mu_i(z) - mu_f(z)) * a_rigid)**2 + ((mu_f(z) + mu_w) * a_imp)**2 + p_c(z)**2)
        - otherwise: sqrt(((mu_i(z) + mu_w) * a_rigid)**2 + ((mu_f(z) + mu_w) * a_imp)**2 + p_c(z)**2)
    examples:
      - given: {<<: *tank, response_model: split, method: haroun_housner}
        expect: {"p_horizontal(8 m, 500 kg/m2)": 21.004 kPa}
      - given: {<<: *tank, response_model: split, method: scharf}
        expect: {"p_horizontal(8 m, 500 kg/m2)": 22.104 kPa}

  - id: combined-pressure
    refs: [A.2.3, A.3.4, A.4.3]
    basis: secondary
    title:
      en: One component of the action counts in full and the other with 30 %, as 3.2 allows
      es: Una componente de la acción cuenta entera y la otra con el 30 %, como permite 3.2
    defines:
      p_seismic(horizontal, vertical): max(horizontal + 0.3 * vertical, 0.3 * horizontal + vertical)
    examples:
      - expect: {"p_seismic(20 kPa, 10 kPa)": 23 kPa, "p_seismic(10 kPa, 30 kPa)": 33 kPa}

  - id: pressures-at-points
    refs: [A.2.3, A.3.4]
    scope: tank_points
    basis: text
    applies: has(tank_points)
    title:
      en: The seismic pressure adds to the hydrostatic one on one side, and subtracts on the other
      es: La presión sísmica se suma a la hidrostática en un lado y se resta en el opuesto
    valid: z <= H
    defines:
      p_st: rho * g * (H - z)
      p_h: p_horizontal(z, rho_s * s)
      p_v: p_vertical(z)
      p_min: p_st - p_seismic(p_h, p_v)
      p_max: p_st + p_over + p_seismic(p_h, p_v)
    examples:
      - given: {<<: *tank, response_model: rigid, a_vr: 2 m/s2, rho_s: 2500 kg/m3, tank_points: [{z: 8 m, s: 200 mm}, {z: 10.1 m, s: 200 mm}]}
        expect: {p_st: [19.62 kPa, out_of_range], p_h: [22.67 kPa, any], p_v: [4 kPa, any]}
      - given: {<<: *tank, response_model: rigid, tank_points: [{z: 8 m, p_h: 10 kPa, p_v: 0 kPa}]}
        expect: {p_min: 9.62 kPa, p_max: 29.62 kPa}

  - id: earth-pressure-on-buried-walls
    refs: [A.2.3]
    kind: informative
    recommendation: true
    basis: text
    applies: buried
    title:
      en: Dynamic pressures of earth at rest and of groundwater act on the buried wall on the suction side
      es: Los empujes dinámicos del terreno en reposo y del agua freática actúan sobre la pared enterrada del lado de la succión
