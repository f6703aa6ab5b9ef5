code: EN1998-4
scope: courses
topic: {en: Courses of the wall, es: Virolas de la pared}
basis: derived
applies: shape == "vertical_cylinder" and material == "steel"
clauses:
  - id: course-pressures
    refs: [A.2.3, A.3.4]
    title: {en: Pressures at the foot of each course, es: Presiones en el pie de cada virola}
    defines:
      p_st: rho * g * max(H - z, 0 m)
      p_h:
        - {when: z <= H, then: "p_horizontal(z, rho_s * s)"}
        - {when: z > H, then: 0 kPa}
      p_v:
        - {when: z <= H, then: p_vertical(z)}
        - {when: z > H, then: 0 kPa}
    examples:
      - given: {shape: vertical_cylinder, response_model: rigid, R: 5 m, H: 10 m, rho: 1000 kg/m3, rho_s: 8000 kg/m3,
          a_imp: 6 m/s2, a_con: 1 m/s2, a_vr: 2 m/s2, courses: [{z: 8 m, s: 10 mm}, {z: 10.1 m, s: 10 mm}]}
        expect: {p_st: [19.62 kPa, 0 kPa], p_h: [20.15 kPa, 0 kPa], p_v: [4 kPa, 0 kPa]}

  - id: least-pressure
    refs: [A.2.3]
    basis: text
    title: {en: Least internal pressure, es: Presión interior mínima}
    defines: {p_min: "p_st - p_seismic(p_h, p_v)"}
    examples:
      - {given: {p_st: 80 kPa, p_h: 30 kPa, p_v: 20 kPa}, expect: {p_min: 44 kPa}}

  - id: greatest-pressure
    refs: [A.2.3]
    basis: text
    title: {en: Greatest internal pressure, es: Presión interior máxima}
    defines: {p_max: "p_st + p_over + p_seismic(p_h, p_v)"}
    examples:
      - {given: {response_model: rigid, p_st: 80 kPa, p_h: 30 kPa, p_v: 0 kPa, p_gas: 5 kPa}, expect: {p_max: 115 kPa}}

  - id: moments-above-a-course
    refs: [A.2.1.6]
    title: {en: Moments of what lies above the foot of each course, es: Momentos de lo que queda sobre el pie de cada virola}
    assumption:
      en: The wall bends as a beam and carries the roof. Each moment falls off up the wall as that of its pressure.
      es: La pared flecta como una viga y soporta la cubierta. Cada momento decrece con la altura como el de su presión.
    defines:
      zeta: min(z / H, 1)
      S_i:
        # A wall that vibrates loads its upper courses more than a rigid one. A linear mode shape bounds that.
        - when: wave_held
          then: m_i * h_i * max((1 - zeta)**2, flexible_wall_moment(gamma, zeta, 0, 1, 0) / flexible_wall_moment(gamma, 0, 0, 1, 0))
        - when: not wave_held and response_model in ("simplified", "oscillator")
          then: m_i * h_i * flexible_wall_moment(gamma, zeta, 0, 1, 0) / flexible_wall_moment(gamma, 0, 0, 1, 0)
        - otherwise: m_i * h_i * rigid_wall_moment(gamma, zeta) / rigid_wall_moment(gamma, 0)
      S_c: >-
        m_c * h_c * ((1 - zeta) * lambda_1 * gamma * sinh(lambda_1 * gamma) - cosh(lambda_1 * gamma) + cosh(lambda_1 * gamma * zeta))
        / (lambda_1 * gamma * sinh(lambda_1 * gamma) - cosh(lambda_1 * gamma) + 1)
      S_shell: sum_from(mass * (z + h / 2), courses) - z * sum_from(mass, courses)
      S_w: m_w * h_w * S_shell / first(S_shell, courses) + m_r * max(h_r - z, 0 m)
    examples:
      - given: &wall {response_model: rigid, gamma: 1, H: 10 m, m_i: 1000 t, h_i: 4 m, m_c: 800 t, h_c: 6 m, m_w: 40 t, h_w: 4.625 m, m_r: 10 t, h_r: 12 m,
          courses: [{z: 0 m, h: 4 m, mass: 20 t}, {z: 4 m, h: 6.1 m, mass: 20 t}, {z: 10.1 m, h: 1 m, mass: 0 t}]}
        expect:
          zeta: [0, 0.4, 1]
          S_i: [4000 t*m, 1093.4 t*m, 0 t*m]
          S_c: [4800 t*m, 2027 t*m, 0 t*m]
          S_shell: [181 t*m, 61 t*m, 0 t*m]
          S_w: [305 t*m, 142.35 t*m, 19 t*m]
      - {given: {<<: *wall, response_model: simplified}, expect: {S_i: [4000 t*m, 1296.6 t*m, 0 t*m]}}
      - {given: {<<: *wall, wave_held: true}, expect: {S_i: [4000 t*m, 1440 t*m, 0 t*m]}}
      - {given: {<<: *wall, wave_held: true, gamma: 30}, expect: {S_i: [4000 t*m, 1728 t*m, 0 t*m]}, tolerance: 3 %}

  - id: summed-course-moment
    refs: [A.2.1.6]
    applies: response_model != "split"
    title: {en: Overturning moment at the foot of each course, es: Momento de vuelco en el pie de cada virola}
    defines:
      M_z: (S_i + S_w) * a_imp + S_c * a_con
    examples:
      - {given: &moments {S_i: 900 t*m, S_w: 100 t*m, S_c: 800 t*m, a_imp: 6 m/s2, a_con: 1 m/s2, a_rigid: 2 m/s2}, expect: {M_z: 6800 kN*m}}

  - id: three-term-course-moment
    refs: [A.3.2.1]
    applies: response_model == "split"
    title: {en: "Overturning moment at the foot of each course, from three terms", es: "Momento de vuelco en el pie de cada virola, con tres términos"}
    defines:
      S_f: m * H * psi * flexible_wall_moment(gamma, zeta, f_0, f_1, f_2)
      M_z:
        - {when: method == "haroun_housner", then: sqrt(((S_i - S_f) * a_rigid)**2 + ((S_f + S_w) * a_imp)**2 + (S_c * a_con)**2)}
        - {otherwise: sqrt(((S_i + S_w) * a_rigid)**2 + ((S_f + S_w) * a_imp)**2 + (S_c * a_con)**2)}
    examples:
      - {given: {m: 800 t, H: 10 m, psi: 1.5, gamma: 2, zeta: 0.4, f_0: 0, f_1: 1, f_2: 0}, expect: {S_f: 709.59 t*m}}
      - {given: {<<: *moments, S_f: 400 t*m, method: haroun_housner}, expect: {M_z: 3261.9 kN*m}}
      - {given: {<<: *moments, S_f: 400 t*m, method: scharf}, expect: {M_z: 3693.2 kN*m}}

  - id: membrane-stress
    refs: [A.10.2]
    title: {en: Vertical membrane stress at the foot of each course, es: Tensión vertical de membrana en el pie de cada virola}
    defines:
      N_z: (m_w * sum_from(mass, courses) / sum(mass, courses) + m_r) * (g + a_vr)
      sigma_a: N_z / (2 * pi * R * s_net) + M_z / (pi * R**2 * s_net)
      sigma_m:
        - {when: anchored, then: sigma_a}
        - when: not anchored
          then: uplift_factor * sigma_a
          assumption: {en: The factor for uplift is applied to every course., es: El factor de levantamiento se aplica a todas las virolas.}
    examples:
      - given: &shell {anchored: true, R: 10 m, m_w: 60 t, m_r: 20 t, a_vr: 2.19 m/s2,
          courses: [{s: 10 mm, mass: 30 t, M_z: 30 MN*m}, {s: 8 mm, mass: 10 t, M_z: 5 MN*m}]}
        expect: {N_z: [960 kN, 420 kN], sigma_m: [11.077 MPa, 2.825 MPa], sigma_a: [11.077 MPa, any]}
      - {given: {<<: *shell, anchored: false, uplift_factor: 2}, expect: {sigma_m: [22.154 MPa, any]}}
