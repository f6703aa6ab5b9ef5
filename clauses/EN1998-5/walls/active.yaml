code: EN1998-5
scope: wall
topic: {en: Earth thrust, es: Empuje de tierras}
basis: text
applies: not rigid
clauses:
  - id: wall-design-angles
    refs: [E.4]
    title: {en: Design friction angles of the fill and the back, es: Ángulos de rozamiento de cálculo del relleno y del trasdós}
    defines:
      backfill.phi_d: atan(tan(backfill.phi) / soil.gamma_phi)
      delta_d: atan(tan(delta) / soil.gamma_phi)
    examples:
      - {given: {backfill.phi: 35 deg, delta: 20 deg}, expect: {backfill.phi_d: 29.256 deg, delta_d: 16.234 deg}}

  - id: wall-friction-limit
    refs: ["7.3.2.3(6)"]
    title: {en: The active thrust leans at most two thirds of φ′, es: El empuje activo se inclina como mucho dos tercios de φ′}
    rule_of_choice: true
    check: delta <= 2 / 3 * backfill.phi
    examples:
      - {given: {delta: 24 deg, backfill.phi: 36 deg}, expect: {status: pass, utilisation: 1}}
      - {given: {delta: 24.2 deg, backfill.phi: 36 deg}, expect: {status: fail}}

  - id: seismic-angle
    refs: [E.4]
    equation: E.6, E.13, E.16
    scope: wall_signs
    title: {en: Tilt of the resultant body force in the fill, es: Inclinación de la fuerza de masa resultante en el relleno}
    erratum:
      en: (E.1) prints 1 ± k_v and tan θ has 1 ∓ k_v. One sign is used in both, as (E.8) to (E.11) show, and both signs are tried.
      es: (E.1) trae 1 ± k_v y tan θ, 1 ∓ k_v. Se usa el mismo signo en ambas, como muestran (E.8) a (E.11), y se prueban los dos.
    defines:
      theta: atan(backfill.gamma_h / backfill.gamma_star * k_h / f_v)
    examples:
      - given: {backfill.gamma_h: 20 kN/m3, backfill.gamma_star: 10 kN/m3, k_h: 0.2, k_v: 0.1}
        expect: {theta: [19.983 deg, 23.962 deg]}

  - id: rotated-gravity
    refs: [E.5]
    equation: E.8 to E.11
    scope: wall_signs
    title: {en: Gravity for static charts turned through θ, es: Gravedad para usar ábacos estáticos girados un ángulo θ}
    applies: backfill.H_w == 0 m
    defines:
      g_rotated: g * f_v / cos(theta)
    examples:
      - given: {backfill.H_w: 0 m, backfill.gamma: 19 kN/m3, rigid: false, k_h: 0.2, k_v: 0.1}
        expect: {g_rotated: [10.968 m/s2, 9.0444 m/s2]}

  - id: active-wedge-root
    refs: [E.4]
    equation: E.2
    scope: backfill
    title: {en: Root in the active coefficient, es: Raíz del coeficiente de empuje activo}
    defines:
      wedge_root(theta): >-
        sqrt(sin(phi_d + delta_d) * max(sin(phi_d - beta - theta), 0) / (sin(psi - theta - delta_d) * sin(psi + beta)))
    examples:
      - given: &battered {phi_d: 30 deg, delta_d: 15 deg, beta: 10 deg, psi: 80 deg, rigid: false}
        expect: {wedge_root(12 deg): 0.35103}

  - id: active-coefficient
    refs: [E.4]
    scope: backfill
    title: {en: Active coefficient of Mononobe-Okabe, es: Coeficiente de empuje activo de Mononobe-Okabe}
    valid: psi > theta + delta_d and 0 deg < psi + beta < 180 deg and psi + phi_d - theta < 180 deg
    outside: {en: No active wedge forms with these angles, es: Con estos ángulos no se forma una cuña activa}
    defines:
      K_active(theta):
        - when: beta <= phi_d - theta
          then: >-
            sin(psi + phi_d - theta)**2
            / (cos(theta) * sin(psi)**2 * sin(psi - theta - delta_d) * (1 + wedge_root(theta))**2)
          equation: E.2
        - when: beta > phi_d - theta
          then: sin(psi + phi_d - theta)**2 / (cos(theta) * sin(psi)**2 * sin(psi - theta - delta_d))
          equation: E.3
          warning:
            en: β exceeds φ′_d − θ, so the surface of the fill is not itself in equilibrium. (E.3) is used; check the slope.
            es: β supera φ′_d − θ, y la superficie del relleno no está en equilibrio. Se usa (E.3); compruebe el talud.
    examples:
      - given: {phi_d: 30 deg, delta_d: 0 deg, beta: 0 deg, psi: 90 deg, rigid: false}
        expect: {K_active(0 deg): 0.33333}
        source: Rankine
      - given: *battered
        expect:
          K_active(12 deg): 0.70912
          K_active(20 deg): 1.5518
          K_active(22 deg): 1.6286
          K_active(65 deg): out_of_range
      - {given: {<<: *battered, psi: 60 deg}, expect: {K_active(22 deg): 3.1639}}
      - {given: {<<: *battered, psi: 150 deg}, expect: {K_active(0 deg): out_of_range}}
      - {given: {<<: *battered, psi: 140 deg, beta: 40 deg}, expect: {K_active(0 deg): out_of_range}}

  - id: thrust-for-each-sign
    refs: [E.3, "7.3.2.3(1)", "7.3.2.3(2)"]
    equation: E.1
    scope: wall_signs
    title: {en: Thrust for each sign of k_v, es: Empuje con cada signo de k_v}
    defines:
      K: backfill.K_active(theta)
      E_earth:
        - {when: backfill.H_w == 0 m or backfill.beta <= 0 deg, then: 1 / 2 * backfill.gamma_star * f_v * K * H_back**2}
        - otherwise: max(1 / 2 * backfill.gamma_star * f_v * K * H_back**2, backfill.E_wedge(H_back, backfill.H_w, k_h, f_v))
          basis: derived
          assumption:
            en: Annex E would weigh as submerged the fill that rises above the water table. The critical wedge is found with its true weight, and the larger thrust is used.
            es: El anexo E pesaría como sumergido el relleno que sube sobre el nivel freático. Se busca la cuña crítica con su peso real y se toma el mayor empuje.
      E_total: E_earth + E_ws + E_wd
    examples:
      - given:
          {rigid: false, H: 6 m, psi: 90 deg, delta_d: 15 deg, k_h: 0.2, k_v: 0.1, E_ws: 20 kN/m, E_wd: 5 kN/m,
           backfill.phi_d: 30 deg, backfill.beta: 0 deg, backfill.gamma_star: 20 kN/m3, backfill.gamma_h: 20 kN/m3}
        expect:
          K: [0.4351, 0.47389]
          E_earth: [172.30 kN/m, 153.54 kN/m]
          E_total: [197.3 kN/m, 178.54 kN/m]
      - given: &sloping
          {rigid: false, H: 6 m, psi: 90 deg, delta_d: 15 deg, k_h: 0.1, wall_signs.f_v: 1.05, backfill.phi_d: 30 deg, backfill.beta: 15 deg,
           backfill.gamma: 20 kN/m3, backfill.gamma_w: 10 kN/m3, backfill.H_w: 6 m, backfill.pervious: false}
        expect: {E_earth: 139.32 kN/m}
      - {given: {<<: *sloping, wall_signs.K: 1}, expect: {E_earth: 189 kN/m}}

  - id: design-thrust
    refs: [E.3, "7.3.2.2(2)"]
    title: {en: "Design thrust, for the worse sign", es: "Empuje de cálculo, con el signo pésimo"}
    defines:
      E_d: largest(wall_signs.E_total, wall_signs)
      K_a: at_largest(wall_signs.K, wall_signs.E_total, wall_signs)
    examples:
      - given: {wall_signs: [{K: 0.5, E_total: 200 kN/m}, {K: 0.55, E_total: 180 kN/m}]}
        expect: {E_d: 200 kN/m, K_a: 0.5}
      - given: {wall_signs: [{K: 0.6, E_total: 200 kN/m}, {K: 0.9, E_total: 210 kN/m}]}
        expect: {E_d: 210 kN/m, K_a: 0.9}

  - id: surcharge-for-each-sign
    refs: ["7.3.2.1(1)"]
    scope: wall_signs
    basis: derived
    title: {en: Thrust of a uniform surcharge that moves with the wedge, es: Empuje de una sobrecarga uniforme que se mueve con la cuña}
    defines:
      E_surcharge: backfill.q * f_v * K * H_back * sin(psi) * cos(backfill.beta) / sin(psi + backfill.beta)
    examples:
      - given: {backfill.q: 10 kPa, backfill.beta: 20 deg, psi: 80 deg, H: 6 m, k_v: 0.1, wall_signs: [{K: 0.5}, {K: 0.6}]}
        expect: {E_surcharge: [31.01 kN/m, 30.446 kN/m]}

  - id: surcharge-thrust
    refs: ["7.3.2.1(1)"]
    basis: derived
    title: {en: "Thrust of the surcharge, at mid-height", es: "Empuje de la sobrecarga, a media altura"}
    defines:
      E_q: at_largest(wall_signs.E_surcharge, wall_signs.E_total, wall_signs)
    examples:
      - given: {wall_signs: [{E_surcharge: 33 kN/m, E_total: 200 kN/m}, {E_surcharge: 30 kN/m, E_total: 180 kN/m}]}
        expect: {E_q: 33 kN/m}

  - id: static-and-dynamic-thrust
    refs: ["7.3.2.3(3)"]
    title: {en: Static and dynamic parts of the earth thrust, es: Partes estática y dinámica del empuje de tierras}
    defines:
      E_s:
        - {when: backfill.H_w == 0 m or backfill.beta <= 0 deg, then: 1 / 2 * backfill.gamma_star * backfill.K_active(0 deg) * H_back**2}
        - {otherwise: "backfill.E_fill(H_back, backfill.H_w, 0, 1)", basis: derived}
      Delta_P_d: largest(wall_signs.E_earth, wall_signs) - E_s
    examples:
      - given:
          {rigid: false, H: 6 m, psi: 90 deg, delta_d: 0 deg, backfill.phi_d: 30 deg, backfill.beta: 0 deg,
           backfill.gamma_star: 20 kN/m3, wall_signs: [{E_earth: 190 kN/m}, {E_earth: 170 kN/m}]}
        expect: {E_s: 120 kN/m, Delta_P_d: 70 kN/m}
      - {given: *sloping, expect: {E_s: 82.089 kN/m}}

  - id: no-rotation-by-default
    refs: ["7.3.2.3(5)"]
    title: {en: The wall is not taken to rotate about its toe unless the design says so, es: No se supone giro en torno al pie salvo que el proyecto lo indique}
    defines: {rotates_about_toe: false}
    examples:
      - expect: {rotates_about_toe: false}

  - id: dynamic-thrust-height
    refs: ["7.3.2.3(4)", "7.3.2.3(5)"]
    title: {en: Point of application of the dynamic part, es: Punto de aplicación de la parte dinámica}
    defines:
      y_d:
        - {when: rotates_about_toe, then: y_s}
        - {otherwise: H_back / 2}
    examples:
      - {given: {H: 6 m, rigid: false}, expect: {y_d: 3 m}}
      - {given: {y_s: 2 m, rotates_about_toe: true}, expect: {y_d: 2 m}}
