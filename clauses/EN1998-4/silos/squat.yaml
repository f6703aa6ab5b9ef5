# Filling pressures of a circular silo that is too squat for Janssen's, where the design gives the angle of repose.
code: EN1998-4
scope: silo
topic: {en: The stored solid, es: El sólido almacenado}
basis: unconfirmed
clauses:
  - id: squat-profile
    refs: ["3.1(2)"]
    title: {en: Top pile and exponent of the pressure in a squat silo, es: Cono superior y exponente de la presión en un silo poco esbelto}
    applies: given(phi_r) and shape == "circular" and known(z_0) and not slender
    defines:
      h_0: d_c * tan(phi_r) / 6
      n_squat: -(1 + tan(phi_r)) * (1 - h_0 / z_0)
    examples:
      - given: &grain {shape: circular, d_c: 6 m, h_c: 9 m, K: 0.5, mu_wall: 0.4, gamma: 9 kN/m3, phi_r: 30 deg}
        expect: {h_0: 0.57735 m, n_squat: -1.4559}
      - {given: {<<: *grain, h_c: 12 m}, expect: {status: not_applicable}}

  # The expected friction comes from integrating the pressure numerically.
  - id: squat-filling-pressure
    refs: ["3.1(2)"]
    basis: secondary
    title: {en: Filling pressure and wall friction by the modified Reimbert rule, es: Presión de llenado y rozamiento en la pared por la regla de Reimbert modificada}
    applies: given(phi_r) and shape == "circular" and known(z_0) and not slender
    replaces: filling-pressure
    valid: h_c > 0.4 * d_c and n_squat < -1
    outside:
      en: The rule serves a solid deeper than 0.4 of its width, with usual K and friction; give the static pressures from EN 1991-4
      es: La regla vale si la altura del sólido supera 0,4 veces su anchura, con K y rozamiento habituales; indique las presiones estáticas según EN 1991-4
    assumption:
      en: The silo is filled at its centre, under a conical pile. Check the ends of the ranges of K and of the wall friction in turn.
      es: El silo se llena por el centro, con un cono superior. Compruebe por turno los extremos de K y del rozamiento con la pared.
    defines:
      p_fill(z): gamma * K * z_0 * (1 - (1 + max(z - h_0, 0 m) / (z_0 - h_0))**n_squat)
      n_fill(z): >-
        mu_wall * gamma * K * z_0 * max(
        max(z - h_0, 0 m) - (z_0 - h_0) * ((1 + max(z - h_0, 0 m) / (z_0 - h_0))**(n_squat + 1) - 1) / (n_squat + 1), 0 m)
    examples:
      - {given: *grain, expect: {p_fill(8 m): 22.067 kPa, n_fill(8 m): 42.267 kN/m, p_fill(0.5 m): 0 kPa, n_fill(0.5 m): 0 kN/m}}
      - {given: {<<: *grain, h_c: 2.41 m, n_squat: -1.01}, expect: {p_fill(0.5 m): 0 kPa}}
      - {given: {<<: *grain, h_c: 2.39 m}, expect: {p_fill(2 m): out_of_range}}
      - {given: {<<: *grain, n_squat: -0.99}, expect: {p_fill(2 m): out_of_range}}
