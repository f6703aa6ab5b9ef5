# For a national annex that sets a larger seismic coefficient for overturning than for sliding.
code: EN1998-5
scope: wall_tipping
topic: {en: Sliding and bearing of the wall, es: Deslizamiento y hundimiento del muro}
basis: derived
applies: spread_base and not rigid
clauses:
  - id: wall-overturning-coefficient
    refs: ["7.3.2.2(4)"]
    scope: wall
    title: {en: Overturning takes the same seismic coefficient, es: El vuelco toma el mismo coeficiente sísmico}
    defines:
      k_h_overturning: k_h
    examples:
      - {given: {k_h: 0.2}, expect: {k_h_overturning: 0.2}}

  - id: wall-overturning-moments
    refs: ["7.4.1(3)"]
    title: {en: Moments about the toe with the coefficient for overturning, es: Momentos respecto a la puntera con el coeficiente de vuelco}
    applies: &larger k_h_overturning > k_h
    defines:
      f_o:
        - {when: row(wall_tipping) == 1, then: 1 + k_v * k_h_overturning / k_h}
        - {otherwise: 1 - k_v * k_h_overturning / k_h}
      E_o: backfill.E_fill(H_back, backfill.H_w, k_h_overturning, f_o)
      E_q_o: 2 * backfill.q * E_o / (backfill.gamma_star * H_back) * sin(psi) * cos(backfill.beta) / sin(psi + backfill.beta)
      y_o: (E_s * y_s + (E_o - E_s) * y_d + E_q_o * H_back / 2) / (E_o + E_q_o)
      M_w_o:
        - {when: E_wd > 0 kN/m, then: M_w - N_w * B / 2 + (k_h_overturning / k_h - 1) * E_wd * y_wd}
        - {otherwise: M_w - N_w * B / 2}
      M_dst: k_h_overturning * W * y_G + (E_o + E_q_o) * sin(psi - delta_d) * y_o + M_w_o
      M_stb: f_o * W * x_G + (E_o + E_q_o) * cos(psi - delta_d) * (B - y_o * cos(psi) / sin(psi))
    examples:
      - given: &wall
          {type: flexible, H: 6 m, B: 4 m, W: 400 kN/m, x_G: 2.5 m, y_G: 2.5 m, psi: 90 deg, delta_d: 0 deg, k_h: 0.2, k_v: 0.1,
           k_h_overturning: 0.3, h_water: 0 m, spread_base: true, backfill.phi_d: 30 deg, backfill.beta: 0 deg, backfill.gamma: 20 kN/m3,
           backfill.H_w: 0 m, backfill.q: 6 kPa}
        expect:
          f_o: [1.15, 0.85]
          E_o: [218.96 kN/m, 193.28 kN/m]
          E_q_o: [21.896 kN/m, 19.328 kN/m]
          y_o: [2.5018 m, 2.4356 m]
          M_w_o: [0 kN*m/m, 0 kN*m/m]
          M_dst: [902.56 kN*m/m, 817.82 kN*m/m]
          M_stb: [1150 kN*m/m, 850 kN*m/m]
      - given: {<<: *wall, E_wd: 10 kN/m, y_wd: 2 m, M_w: 30 kN*m/m, N_w: -20 kN/m}
        expect: {M_w_o: [80 kN*m/m, 80 kN*m/m]}
      - {given: {<<: *wall, M_w: 30 kN*m/m, N_w: -20 kN/m}, expect: {M_w_o: [70 kN*m/m, 70 kN*m/m]}}
      - given: {<<: *wall, psi: 80 deg, delta_d: 20 deg, f_o: 1, E_o: 180 kN/m, E_q_o: 20 kN/m, y_o: 2.4 m}
        expect: {M_dst: 715.69 kN*m/m, M_stb: 1357.7 kN*m/m}

  - id: wall-does-not-tip
    refs: ["7.4.1(3)"]
    title: {en: The wall does not overturn with the coefficient for overturning, es: El muro no vuelca con el coeficiente de vuelco}
    applies: *larger
    covers: wall.overturning
    check: M_dst <= M_stb
    examples:
      - {given: *wall, expect: {status: pass, utilisation: 0.96214}}
      - {given: {<<: *wall, W: 370 kN/m}, expect: {status: fail}}
