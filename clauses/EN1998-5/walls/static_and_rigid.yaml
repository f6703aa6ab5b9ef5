code: EN1998-5
scope: wall
topic: {en: Earth thrust, es: Empuje de tierras}
basis: text
clauses:
  - id: static-thrust-height
    refs: ["7.3.2.3(3)"]
    basis: derived
    title: {en: The static thrust acts at the centroid of the effective stresses, es: El empuje estático actúa en el centroide de las tensiones efectivas}
    defines:
      y_s:
        - {when: backfill.H_w == 0 m, then: H_back / 3}
        - otherwise: (backfill.gamma * H_back**3 - backfill.gamma_w * backfill.H_w**3) / (3 * backfill.gamma_star * H_back**2)
    examples:
      - {given: {H: 6 m, backfill.H_w: 0 m}, expect: {y_s: 2 m}}
      # 90 kN/m at 4 m, 180 at 1.5 m and 45 at 1 m
      - {given: {H: 6 m, backfill.H_w: 3 m, backfill.gamma: 20 kN/m3, backfill.gamma_w: 10 kN/m3}, expect: {y_s: 2.1429 m}}

  - id: fill-on-a-rigid-back
    refs: ["7.3.2.1(3)"]
    basis: derived
    title:
      en: Dry fill on the sloping back of a rigid gravity section counts as part of the wall
      es: El relleno seco sobre el trasdós inclinado de una sección de gravedad rígida cuenta como parte del muro
    applies: rigid or shape == "gravity"
    defines:
      fill_on_back: rigid and shape == "gravity" and psi < 90 deg and backfill.H_w == 0 m
    examples:
      - {given: &leaning {rigid: true, shape: gravity, psi: 89 deg, backfill.H_w: 0 m}, expect: {fill_on_back: true}}
      - {given: {<<: *leaning, psi: 90 deg}, expect: {fill_on_back: false}}
      - {given: {<<: *leaning, backfill.H_w: 0.01 m}, expect: {fill_on_back: false}}

  - id: rigid-wall-increment
    refs: [E.9]
    equation: E.19
    title: {en: "Dynamic increment on a rigid wall, at mid-height", es: "Incremento dinámico sobre un muro rígido, a media altura"}
    applies: rigid
    valid: (psi == 90 deg or fill_on_back) and backfill.beta == 0 deg
    outside: {en: (E.19) is for a vertical wall and level fill, es: (E.19) vale para muro vertical y relleno horizontal}
    defines:
      Delta_P_d: alpha * site.S * backfill.gamma * H**2
      y_d: H / 2
    examples:
      - given: &rigid {alpha: 0.25, site.S: 1.2, backfill.gamma: 20 kN/m3, H: 4 m, psi: 90 deg, backfill.beta: 0 deg}
        expect: {Delta_P_d: 96 kN/m, y_d: 2 m}
      - {given: {<<: *rigid, rigid: true, psi: 89 deg}, expect: {Delta_P_d: out_of_range}}
      - {given: {<<: *rigid, backfill.beta: 5 deg}, expect: {Delta_P_d: out_of_range}}

  - id: rigid-wall-thrust
    refs: ["7.3.2.1(3)", "7.3.2.3(3)"]
    basis: derived
    title: {en: Thrust at rest with its dynamic increment and the water, es: Empuje al reposo con su incremento dinámico y el agua}
    applies: rigid
    defines:
      E_s: 1 / 2 * backfill.gamma_star * backfill.K_0 * H**2
      E_d: E_s + Delta_P_d + E_ws + E_wd
    examples:
      - given: {H: 4 m, backfill.gamma_star: 20 kN/m3, backfill.K_0: 0.5, Delta_P_d: 96 kN/m, E_ws: 10 kN/m, E_wd: 2 kN/m}
        expect: {E_s: 80 kN/m, E_d: 188 kN/m}

  - id: rigid-wall-surcharge
    refs: ["7.3.2.1(1)"]
    basis: derived
    title: {en: "Thrust of the surcharge on a rigid wall, at mid-height", es: "Empuje de la sobrecarga sobre un muro rígido, a media altura"}
    applies: rigid
    defines:
      E_q:
        - {when: backfill.q == 0 kPa, then: 0 kN/m}
        - otherwise: (backfill.K_0 + alpha * site.S) * backfill.q * H
          assumption:
            en: E.9 has no surcharge. It presses at rest, and its inertia is added as in (E.19), with q for γ H.
            es: E.9 no trata sobrecargas. Empuja al reposo, y su inercia se añade como en (E.19), con q en lugar de γ H.
    examples:
      - {given: {backfill.q: 0 kPa}, expect: {E_q: 0 kN/m}}
      - {given: {backfill.q: 10 kPa, backfill.K_0: 0.5, alpha: 0.25, site.S: 1.2, H: 4 m}, expect: {E_q: 32 kN/m}}

  - id: rigid-wall-friction
    refs: ["7.3.2.1(3)"]
    basis: derived
    title: {en: Soil at rest does not slip on the back, es: El suelo en reposo no desliza sobre el trasdós}
    applies: rigid
    defines: {delta_d: 0 deg}
    examples:
      - expect: {delta_d: 0 deg}

  # Jaky's 1 − sin φ′ is the value of a soil that was never compacted or preloaded.
  - id: rest-coefficient-fits-the-fill
    refs: ["7.3.2.1(3)"]
    basis: derived
    title: {en: The coefficient at rest fits the friction angle, es: El coeficiente al reposo concuerda con el ángulo de rozamiento}
    applies: rigid and given(backfill.K_0) and given(backfill.phi)
    guard: backfill.K_0 >= 0.9 * (1 - sin(backfill.phi))
    says:
      en: K_0 is {backfill.K_0}, but a fill with φ′ = {backfill.phi} rests at 1 − sin φ′ = {1 - sin(backfill.phi)} or more.
      es: K_0 es {backfill.K_0}, pero un relleno con φ′ = {backfill.phi} empuja al reposo con 1 − sen φ′ = {1 - sin(backfill.phi)} o más.
    examples:
      - {given: {backfill.K_0: 0.452, backfill.phi: 30 deg}, expect: {status: computed}}
      - {given: {backfill.K_0: 0.448, backfill.phi: 30 deg}, expect: {status: doubtful}}

  - id: rest-coefficient-fits-a-soil
    refs: ["7.3.2.1(3)"]
    basis: derived
    title: {en: The coefficient at rest is not an active one, es: El coeficiente al reposo no es uno activo}
    applies: rigid and given(backfill.K_0) and not given(backfill.phi)
    guard: backfill.K_0 >= 0.35
    says:
      en: K_0 is {backfill.K_0}, but even a dense gravel rests at 0.35; a lower value is an active coefficient.
      es: K_0 es {backfill.K_0}, pero hasta una grava densa empuja al reposo con 0,35; un valor menor es un coeficiente activo.
    examples:
      - {given: {backfill.K_0: 0.35}, expect: {status: computed}}
      - {given: {backfill.K_0: 0.347}, expect: {status: doubtful}}
