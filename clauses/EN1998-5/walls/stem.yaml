# The stem of a cantilever takes the thrust on its own height, and its own inertia.
code: EN1998-5
scope: wall
topic: {en: Forces in the wall, es: Esfuerzos en el muro}
basis: derived
applies: shape == "cantilever"
clauses:
  - id: stem-static-thrust
    refs: ["7.4.3(3)", "7.3.2.3(3)"]
    title: {en: Static earth thrust on the stem, es: Empuje estático de tierras en el alzado}
    defines:
      H_w_stem: max(backfill.H_w - t_base, 0 m)
      E_s_stem: backfill.E_fill(H_stem, H_w_stem, 0, 1)
      y_s_stem:
        - {when: H_w_stem == 0 m, then: H_stem / 3}
        - otherwise: (backfill.gamma * H_stem**3 - backfill.gamma_w * H_w_stem**3) / (3 * backfill.mean_weight(H_stem, H_w_stem) * H_stem**2)
    examples:
      - given: &stem
          {shape: cantilever, rigid: false, H_stem: 4.5 m, t_base: 0.5 m, delta_d: 15 deg, backfill.phi_d: 30 deg, backfill.beta: 0 deg,
           backfill.gamma: 20 kN/m3, backfill.gamma_w: 10 kN/m3, backfill.H_w: 0.4 m}
        expect: {H_w_stem: 0 m, E_s_stem: 61.037 kN/m, y_s_stem: 1.5 m}
      - {given: {<<: *stem, H_stem: 6 m, backfill.H_w: 3.5 m}, expect: {H_w_stem: 3 m, y_s_stem: 2.1429 m}}

  # The dynamic pressure grows as the root of the depth, so its force grows as the depth to the power 1.5.
  - id: stem-water
    refs: ["7.4.3(3)", "7.3.2.4(1)"]
    title: {en: Forces of the water on the stem, es: Empujes del agua en el alzado}
    defines:
      h_stem_front: max(h_water - t_base, 0 m)
      E_wd_stem:
        - {when: H_w_stem > 0 m, then: E_wd * (H_w_stem / backfill.H_w)**1.5}
        - {otherwise: 0 kN/m}
      E_wd_stem_front:
        - {when: h_stem_front > 0 m, then: E_wd_front * (h_stem_front / h_water)**1.5}
        - {otherwise: 0 kN/m}
      V_w_stem:
        - {when: &wet H_w_stem > 0 m or h_stem_front > 0 m, then: backfill.gamma_w * (H_w_stem**2 - h_stem_front**2) / 2 + E_wd_stem + E_wd_stem_front}
        - {otherwise: 0 kN/m}
      M_w_stem:
        - when: *wet
          then: backfill.gamma_w * (H_w_stem**3 - h_stem_front**3) / 6 + 2 / 5 * (E_wd_stem * H_w_stem + E_wd_stem_front * h_stem_front)
        - {otherwise: 0 kN*m/m}
    examples:
      - given: {<<: *stem, t_base: 1.44 m, backfill.H_w: 4 m, h_water: 2.25 m, E_wd: 20 kN/m, E_wd_front: 10 kN/m}
        expect: {h_stem_front: 0.81 m, E_wd_stem: 10.24 kN/m, E_wd_stem_front: 2.16 kN/m, V_w_stem: 41.888 kN/m, M_w_stem: 38.262 kN*m/m}
      - given: {<<: *stem, h_water: 0 m}
        expect: {E_wd_stem: 0 kN/m, E_wd_stem_front: 0 kN/m, V_w_stem: 0 kN/m, M_w_stem: 0 kN*m/m}

  - id: stem-forces
    refs: ["7.4.3(3)", "7.3.2.3(4)"]
    scope: wall_signs
    title: {en: Shear and moment at the foot of the stem, es: Cortante y momento en el arranque del alzado}
    assumption:
      en: The stem takes the thrust on its own height, the dynamic part at half of it. Friction on its back and soil in front are not counted as relief.
      es: El alzado recibe el empuje de su propia altura, con la parte dinámica a la mitad. No se cuenta el alivio del rozamiento en su trasdós ni del suelo del intradós.
    defines:
      E_stem: backfill.E_fill(H_stem, H_w_stem, k_h, f_v)
      E_q_stem:
        - {when: rigid, then: E_q * H_stem / H_back}
        - {otherwise: E_surcharge * H_stem / H_back}
      V_foot: (E_stem + E_q_stem) * cos(delta_d) + V_w_stem + k_h * W_stem
      M_foot: (E_s_stem * y_s_stem + (E_stem - E_s_stem + E_q_stem) * H_stem / 2) * cos(delta_d) + M_w_stem + k_h * W_stem * y_stem
    examples:
      - given:
          {<<: *stem, H_back: 6 m, k_h: 0.2, k_v: 0.1, W_stem: 50 kN/m, y_stem: 2 m, V_w_stem: 5 kN/m, M_w_stem: 4 kN*m/m,
           wall_signs: [{E_surcharge: 10 kN/m}, {E_surcharge: 10 kN/m}]}
        expect:
          E_stem: [96.919 kN/m, 86.366 kN/m]
          E_q_stem: [7.5 kN/m, 7.5 kN/m]
          V_foot: [115.86 kN/m, 105.67 kN/m]
          M_foot: [206.72 kN*m/m, 183.78 kN*m/m]
      - {given: {<<: *stem, rigid: true, H_back: 5 m, E_q: 20 kN/m}, expect: {E_q_stem: [18 kN/m, 18 kN/m]}}

  - id: stem-design-forces
    refs: ["7.4.3(3)", "7.3.2.2(2)"]
    title: {en: "Forces at the foot of the stem, for the worse sign", es: "Esfuerzos en el arranque del alzado, con el signo pésimo"}
    valid: smallest(wall_signs.M_foot, wall_signs) >= 0 kN*m/m
    outside: {en: The water in front bends the stem towards the fill, es: El agua del intradós flecta el alzado hacia el relleno}
    defines:
      M_found: largest(wall_signs.M_foot, wall_signs)
      V_found: largest(abs(wall_signs.V_foot), wall_signs)
    examples:
      - given: {shape: cantilever, wall_signs: [{M_foot: 150 kN*m/m, V_foot: 80 kN/m}, {M_foot: 140 kN*m/m, V_foot: 90 kN/m}]}
        expect: {M_found: 150 kN*m/m, V_found: 90 kN/m}
      - {given: {shape: cantilever, wall_signs: [{M_foot: 5 kN*m/m}, {M_foot: -1 kN*m/m}]}, expect: {M_found: out_of_range}}
