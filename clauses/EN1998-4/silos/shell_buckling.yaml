# The hand method of EN 1993-1-6 for an unstiffened cylinder of medium length.
code: EN1998-4
scope: steel_shell
topic: {en: Resistance of the shell, es: Resistencia de la lámina}
basis: secondary
applies: has(silo_courses) or given(silo.s_skirt) or given(pipeline.span) or given(tank.D_shaft)
clauses:
  - id: shell-partial-factor
    refs: ["3.5.2.2(2)"]
    basis: unconfirmed
    title: {en: Partial factor for buckling of a steel shell, es: Coeficiente parcial de pandeo de una lámina de acero}
    defines: {gamma_M1: 1.1}
    examples:
      - {given: &skirt {silo.s_skirt: 10 mm}, expect: {gamma_M1: 1.1}}

  - id: shell-buckling-curve
    refs: ["3.5.2.2(2)"]
    title: {en: Buckling curve of a steel shell, es: Curva de pandeo de una lámina de acero}
    defines:
      chi(slenderness, squash, imperfection):
        - {when: slenderness <= squash, then: 1}
        - when: squash < slenderness < sqrt(imperfection / 0.4)
          then: 1 - 0.6 * (slenderness - squash) / (sqrt(imperfection / 0.4) - squash)
        - {otherwise: imperfection / slenderness**2}
    examples:
      - {given: *skirt, expect: {"chi(0.2, 0.2, 0.4)": 1, "chi(0.6, 0.2, 0.4)": 0.7, "chi(0.99, 0.2, 0.4)": 0.4075, "chi(1.005, 0.2, 0.4)": 0.39603}}
      - {given: *skirt, expect: {"chi(0.995, 0.2, 0.4)": 0.40375, "chi(2, 0.2, 0.4)": 0.1}, tolerance: 0.01 %}

  - id: shell-in-compression
    refs: ["3.5.2.2(2)"]
    title: {en: Buckling stress of a cylinder in compression, es: Tensión de pandeo de un cilindro a compresión}
    defines:
      sigma_cr(r, s, E): 0.605 * E * s / r
      sigma_Rk(r, s, E, f_y, Q): f_y * chi(sqrt(f_y / sigma_cr(r, s, E)), 0.2, 0.62 / (1 + 1.91 * (sqrt(r / s) / Q)**1.44))
    examples:
      - {given: *skirt, expect: {"sigma_cr(3 m, 3 mm, 210 GPa)": 127.05 MPa, "sigma_Rk(3 m, 3 mm, 210 GPa, 275 MPa, 25)": 21.41 MPa}, source: WISDEM}
      - {given: *skirt, expect: {"sigma_Rk(1 m, 10 mm, 210 GPa, 275 MPa, 16)": 211.28 MPa}}

  - id: shell-in-shear
    refs: ["3.5.2.2(2)"]
    title: {en: Buckling stress of a perfect cylinder in shear, es: Tensión de pandeo de un cilindro perfecto a cortante}
    defines:
      tau_cr(r, s, l, E): 0.75 * E * sqrt(sqrt(r * s) / l) * s / r
    examples:
      - {given: *skirt, expect: {"tau_cr(4 m, 10 mm, 5 m, 200 GPa)": 75 MPa}}
