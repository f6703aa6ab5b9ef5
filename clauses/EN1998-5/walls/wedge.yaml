# The thrust on any height h of the back, with water to h_w, a seismic coefficient k and a factor f on the weights.
code: EN1998-5
scope: backfill
topic: {en: Earth thrust, es: Empuje de tierras}
basis: derived
clauses:
  - id: free-pore-water
    refs: ["7.3.2.3(11)"]
    title: {en: Only pervious fill leaves its water behind, es: Solo un relleno permeable deja atrás su agua}
    applies: not rigid and H_w > 0 m
    defines:
      gamma_free:
        - {when: pervious, then: gamma - gamma_dry}
        - {otherwise: 0 kN/m3}
    examples:
      - {given: {pervious: true, gamma: 20 kN/m3, gamma_dry: 16 kN/m3}, expect: {gamma_free: 4 kN/m3}}
      - {given: {pervious: false}, expect: {gamma_free: 0 kN/m3}}

  - id: wedge-statics
    refs: ["7.3.2.3(1)"]
    title: {en: Equilibrium of a wedge that is partly under water, es: Equilibrio de una cuña sumergida en parte}
    applies: &sloping not rigid and H_w > 0 m and beta > 0 deg
    defines:
      wedge_area(h, rho): h**2 / 2 * sin(psi + beta) * sin(psi + rho) / (sin(psi)**2 * sin(rho - beta))
      wet_area(h_w, rho): h_w**2 / 2 * sin(psi + rho) / (sin(psi) * sin(rho))
      wedge_thrust(A, A_w, rho, k, f): >-
        (f * (gamma * A - gamma_w * A_w) * sin(rho - phi_d) + k * (gamma * A - gamma_free * A_w) * cos(rho - phi_d))
        / sin(psi - delta_d + rho - phi_d)
      plane(h, h_w, k, f): >-
        critical_plane(psi, beta, phi_d, delta_d, k / f, (h_w / h)**2 * gamma_w / gamma, (h_w / h)**2 * gamma_free / gamma)
    examples:
      - given: &fill
          {rigid: false, H_w: 4 m, psi: 80 deg, beta: 15 deg, phi_d: 30 deg, delta_d: 15 deg, gamma: 20 kN/m3, gamma_w: 10 kN/m3,
           gamma_free: 4 kN/m3}
        tolerance: 0.003 %
        expect:
          plane(6 m, 4 m, 0.1, 1.05): 43.492 deg
          wedge_area(6 m, 43.492 deg): 32.323 m2
          wet_area(4 m, 43.492 deg): 9.8432 m2
          wedge_thrust(32.323 m2, 9.8432 m2, 43.492 deg, 0.1, 1.05): 197.25 kN/m

  - id: critical-wedge
    refs: ["7.3.2.3(1)"]
    title: {en: Thrust of the critical wedge of wet and sloping fill, es: Empuje de la cuña crítica de un relleno inclinado con agua}
    applies: *sloping
    defines:
      E_wedge(h, h_w, k, f):
        - when: beta < phi_d - atan(k / f)
          then: wedge_thrust(wedge_area(h, plane(h, h_w, k, f)), wet_area(h_w, plane(h, h_w, k, f)), plane(h, h_w, k, f), k, f)
        # The wedge has no end, so the water is a vanishing part of it.
        - {otherwise: 1 / 2 * gamma * f * K_active(atan(k / f)) * h**2}
    examples:
      - {given: *fill, expect: {"E_wedge(6 m, 4 m, 0.1, 1.05)": 197.25 kN/m}}
      - given: &steep {<<: *fill, psi: 90 deg, gamma_free: 0 kN/m3, beta: 24.4 deg}
        expect: {"E_wedge(6 m, 6 m, 0.1, 1.05)": 325.95 kN/m}
      - {given: {<<: *steep, beta: 24.7 deg}, expect: {"E_wedge(6 m, 6 m, 0.1, 1.05)": 335.22 kN/m}}

  - id: mean-weight-on-a-height
    refs: ["7.3.2.3(10)"]
    title: {en: Mean effective weight of the fill behind part of the back, es: Peso efectivo medio del relleno tras una parte del trasdós}
    applies: H_w > 0 m
    defines:
      mean_weight(h, h_w): gamma - (h_w / h)**2 * gamma_w
    examples:
      - {given: *fill, expect: {"mean_weight(6 m, 3 m)": 17.5 kN/m3}}

  - id: wet-thrust-on-a-height
    refs: ["7.3.2.3(10)"]
    title: {en: Thrust of wet fill on part of the back, es: Empuje de un relleno con agua sobre una parte del trasdós}
    applies: not rigid and H_w > 0 m
    defines:
      E_mean(h, h_w, k, f): >-
        1 / 2 * mean_weight(h, h_w) * f * K_active(atan((gamma - (h_w / h)**2 * gamma_free) / mean_weight(h, h_w) * k / f)) * h**2
    examples:
      - {given: &level {<<: *fill, psi: 90 deg, beta: 0 deg}, expect: {"E_mean(6 m, 4 m, 0.1, 1.05)": 110.723 kN/m}, tolerance: 0.005 %}

  - id: active-thrust-on-a-height
    refs: ["7.3.2.3(1)"]
    title: {en: Active thrust on part of the back, es: Empuje activo sobre una parte del trasdós}
    applies: not rigid
    defines:
      E_fill(h, h_w, k, f):
        - {when: h_w == 0 m, then: 1 / 2 * gamma * f * K_active(atan(k / f)) * h**2}
        - {when: h_w != 0 m and beta <= 0 deg, then: "E_mean(h, h_w, k, f)"}
        - {otherwise: "max(E_mean(h, h_w, k, f), E_wedge(h, h_w, k, f))"}
    examples:
      - given: *level
        expect: {"E_fill(6 m, 0 m, 0.1, 1.05)": 137.74 kN/m, "E_fill(6 m, 4 m, 0.1, 1.05)": 110.72 kN/m}
      - {given: *fill, expect: {"E_fill(6 m, 4 m, 0.1, 1.05)": 197.25 kN/m}}

  - id: rigid-thrust-on-a-height
    refs: ["7.3.2.1(3)"]
    title: {en: "Thrust at rest on part of the back, with the increment of (E.19)", es: "Empuje al reposo sobre una parte del trasdós, con el incremento de (E.19)"}
    applies: rigid
    defines:
      E_fill(h, h_w, k, f):
        - {when: h_w == 0 m, then: (1 / 2 * K_0 + k) * gamma * h**2}
        - {otherwise: "(1 / 2 * K_0 * mean_weight(h, h_w) + k * gamma) * h**2"}
    examples:
      - given: {<<: *level, rigid: true, K_0: 0.5}
        expect: {"E_fill(4 m, 0 m, 0.3, 1)": 176 kN/m, "E_fill(4 m, 2 m, 0.3, 1)": 166 kN/m}

  - id: fill-stands
    refs: ["7.4.1(2)"]
    title: {en: The fill is no steeper than its angle of friction, es: El relleno no es más inclinado que su ángulo de rozamiento}
    applies: known(beta) and known(phi) and beta > 0 deg
    rule_of_choice: true
    check: beta <= phi
    says:
      en: A fill with φ′ = {phi} cannot stand at {beta}, even without an earthquake.
      es: Un relleno con φ′ = {phi} no se sostiene a {beta}, ni siquiera sin sismo.
    examples:
      - {given: {beta: 32 deg, phi: 32 deg}, expect: {status: pass}}
      - {given: {beta: 32.3 deg, phi: 32 deg}, expect: {status: fail}}

  - id: steepest-fill
    refs: ["7.4.1(2)"]
    scope: wall_signs
    title: {en: Steepest surface that the fill keeps in the earthquake, es: Mayor pendiente que el relleno mantiene durante el sismo}
    applies: not rigid
    defines:
      beta_max:
        - {when: backfill.H_w > 0 m and backfill.beta > 0 deg, then: backfill.phi_d - atan(k_h / f_v)}
        - {otherwise: backfill.phi_d - theta}
    examples:
      - {given: {backfill.H_w: 1 m, backfill.beta: 0.1 deg, backfill.phi_d: 30 deg, k_h: 0.1, f_v: 1.05}, expect: {beta_max: 24.56 deg}}
      - {given: {backfill.H_w: 1 m, backfill.beta: 0 deg, backfill.phi_d: 30 deg, theta: 12 deg}, expect: {beta_max: 18 deg}}

  # (E.3) stops growing with β, and even falls with φ′, where the wedge itself grows without limit.
  - id: fill-in-equilibrium
    refs: ["7.4.1(2)"]
    scope: wall_signs
    title: {en: A wedge of finite size exists behind the wall, es: Tras el muro existe una cuña de tamaño finito}
    applies: known(beta_max) and known(backfill.beta)
    guard: backfill.beta <= beta_max
    says:
      en: The fill lies at {backfill.beta}, but in the earthquake it stands only to {beta_max}, so it slides and (E.3) does not bound its thrust.
      es: El relleno está a {backfill.beta}, pero en el sismo solo se sostiene hasta {beta_max}, de modo que desliza y (E.3) no acota su empuje.
    examples:
      - {given: {backfill.beta: 20 deg, wall_signs: [{beta_max: 21 deg}, {beta_max: 20 deg}]}, expect: {status: computed}}
      - {given: {backfill.beta: 20.2 deg, beta_max: 20 deg}, expect: {status: doubtful}}
