annex: OUR-ES
title: {en: Spain, es: España}
edition: draft seismic code (NCSR)
sources:
  - Anejo 4 of Spain's draft seismic code, for EN 1998-4
  - The Spanish spectrum as implemented in xcfem/xc and a second program, for EN 1998-1
basis: secondary
inputs:
  needs: [site.v_s30, site.K]
  instead_of: [site.ground_type, site.spectrum_type]

clauses:
  - id: ground-coefficient
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(2)"]
    kind: parameter
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Ground coefficient from the shear-wave velocity, es: Coeficiente del terreno según la velocidad de las ondas de corte}
    applies: ground_type in ("B", "C")
    valid: 180 m/s <= v_s30 <= 800 m/s
    defines:
      C: (800 m/s / v_s30)**0.465
    examples:
      - {given: {v_s30: 800 m/s}, expect: {C: 1}}
      - {given: {v_s30: 180 m/s}, expect: {C: 2.0009}}
      - {given: {ground_type: B, v_s30: 801 m/s}, expect: {C: out_of_range}}

change:
  - clause: EN1998-1/importance-factor
    table: {rows: [[I, 0.8], [II, 1.0], [III, 1.3], [IV, 1.4]]}
    examples:
      - {given: {importance_class: I}, expect: {gamma_I: 0.8}}
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: III}, expect: {gamma_I: 1.3}}
      - {given: {importance_class: IV}, expect: {gamma_I: 1.4}}

  - clause: EN1998-1/horizontal-parameters
    valid: ground_type in ("A", "B", "C", "D")
    defines:
      S:
        - {when: ground_type == "A", then: 1}
        - {when: 'ground_type in ("B", "C") and a_g <= 0.1 g', then: C}
        - {when: 'ground_type in ("B", "C") and 0.1 g < a_g <= 0.4 g', then: C + 3.33 * (a_g / g - 0.1) * (1 - C)}
        - {when: ground_type == "D" and a_g <= 0.1 g, then: 2}
        - {when: ground_type == "D" and 0.1 g < a_g <= 0.4 g, then: 2.33 - 3.33 * a_g / g}
        - {when: ground_type != "A" and a_g > 0.4 g, then: 1}
      T_C:
        - {when: ground_type == "A", then: K / 4 * 1 s}
        - {when: 'ground_type in ("B", "C")', then: K * C / 4 * 1 s}
        - {when: ground_type == "D", then: K / 2 * 1 s}
      T_B: T_C / 5
      T_D: 2 s
    examples:
      - {given: {v_s30: 900 m/s, K: 1.2, a_g: 0.2 g}, expect: {S: 1, T_C: 0.3 s, T_B: 0.06 s, T_D: 2 s}}
      - {given: {v_s30: 500 m/s, K: 1.2, a_g: 0.1 g}, expect: {S: 1.2443, T_C: 0.3733 s}}
      - {given: {v_s30: 500 m/s, a_g: 0.3 g}, expect: {S: 1.0816}}
      - {given: {v_s30: 500 m/s, a_g: 0.404 g}, expect: {S: 1}}
      - {given: {v_s30: 150 m/s, K: 1.2, a_g: 0.1 g}, expect: {S: 2, T_C: 0.6 s}}
      - {given: {v_s30: 150 m/s, a_g: 0.3 g}, expect: {S: 1.331}}
      - {given: {ground_type: E, a_g: 0.3 g}, expect: {S: out_of_range}}

  - clause: EN1998-1/vertical-parameters
    defines: {a_vg_ratio: 0.7, T_Bv: T_B, T_Cv: 0.75 * T_C, T_Dv: T_D}
    examples:
      - {given: {T_B: 0.08 s, T_C: 0.4 s, T_D: 2 s}, expect: {a_vg_ratio: 0.7, T_Bv: 0.08 s, T_Cv: 0.3 s, T_Dv: 2 s}}

  - clause: EN1998-4/importance-factor
    basis: text
    table: {rows: [[I, 0.8], [II, 1.0], [III, 1.3], [IV, 1.6]]}
    examples:
      - {given: {importance_class: I}, expect: {gamma_I: 0.8}}
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: III}, expect: {gamma_I: 1.3}}
      - {given: {importance_class: IV}, expect: {gamma_I: 1.6}}

  - clause: EN1998-4/radiation-damping-limit
    basis: text
    defines: {xi_max: 30 %}
    examples:
      - expect: {xi_max: 30 %}

  # The Spanish text writes these in. They equal the recommended values.
  - clause: EN1998-4/reference-action
    basis: text
    defines: {T_NCR: 475 years, P_NCR: 10 %}
    examples:
      - {parts: tank, expect: {T_NCR: 475 years, P_NCR: 10 %}}
  - clause: EN1998-4/damage-limitation-action
    basis: text
    defines: {T_DLR: 95 years, P_DLR: 10 %}
    examples:
      - {parts: tank, expect: {T_DLR: 95 years, P_DLR: 10 %}}
  - clause: EN1998-4/damage-limitation-factor
    basis: text
    table: {rows: [[[I, II], 0.5], [[III, IV], 0.4]]}
    examples:
      - {given: {importance_class: II}, expect: {nu: 0.5}}
      - {given: {importance_class: III}, expect: {nu: 0.4}}
  - clause: EN1998-4/filling-factors
    basis: text
    defines: {phi_full: 1, phi_empty: 0}
    examples:
      - {parts: tank, expect: {phi_full: 1, phi_empty: 0}}
  - clause: EN1998-4/nozzle-force-factor
    basis: text
    defines: {gamma_p1: 1.3}
    examples:
      - expect: {gamma_p1: 1.3}
  - clause: EN1998-4/pipe-overstrength-factor
    basis: text
    defines: {gamma_p2: 1.3}
    examples:
      - expect: {gamma_p2: 1.3}
