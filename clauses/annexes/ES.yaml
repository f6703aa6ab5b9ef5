annex: ES
title: {en: Spain, es: España}
edition: {en: "draft seismic code (NCSR)", es: "proyecto de norma sismorresistente (NCSR)"}
sources:
  - en: Anejo 4 of Spain's draft seismic code, for EN 1998-4
    es: Anejo 4 del proyecto de norma sismorresistente española, para la EN 1998-4
  - en: The Spanish spectrum as implemented in xcfem/xc and a second program, for EN 1998-1
    es: El espectro español según lo programan xcfem/xc y un segundo programa, para la EN 1998-1
  - en: Two accounts of Table 27.2 of the Código Estructural, for EN 1992-1-1
    es: Dos fuentes sobre la tabla 27.2 del Código Estructural, para la EN 1992-1-1
basis: secondary
inputs:
  needs: [site.v_s30, site.K]
  instead_of: [site.ground_type, site.spectrum_type]
quantities:
  site.a_g_peak: {name: {en: Ground acceleration that shakes the surface most, es: Aceleración del terreno que más sacude la superficie}, symbol: a_gp, unit: m/s2, above: 0, if_given: same}
  site.a_S_peak: {name: {en: Surface acceleration that it gives, es: Aceleración en superficie que produce}, symbol: a_Sp, unit: m/s2, above: 0, if_given: at_least}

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

  - id: width-under-attack
    code: EN1992-1-1
    scope: concrete
    refs: ["7.3.1(5)"]
    kind: parameter
    topic: {en: Crack width, es: Abertura de fisura}
    title: {en: Crack width allowed under frost or chemical attack, es: Abertura de fisura admisible con heladas o ataque químico}
    applies: given(attack) and attack != "none"
    replaces: [width-for-exposure]
    # The least of the limits for the two classes.
    table:
      by: [attack, exposure, prestress]
      columns: ["w_max [mm]"]
      rows:
        - [[XA2, XA3], any, any, 0.1]
        - [any, [XS3, XA2, XA3], any, 0.1]
        - [[XF2, XF4, XA1], any, any, 0.2]
        - [any, [XD1, XD2, XD3, XS1, XS2, XF2, XF4, XA1], any, 0.2]
        - [any, any, [pretensioned, bonded], 0.2]
        - [[XF1, XF3], any, any, 0.3]
    examples:
      - {given: {attack: XA2, exposure: XC2}, expect: {w_max: 0.1 mm}}
      - {given: {attack: XA1, exposure: XS3}, expect: {w_max: 0.1 mm}}
      - {given: {attack: XA1, exposure: XC2}, expect: {w_max: 0.2 mm}}
      - {given: {attack: XF1, exposure: XD2}, expect: {w_max: 0.2 mm}}
      - {given: {attack: XF3, exposure: XC4, prestress: bonded}, expect: {w_max: 0.2 mm}}
      - {given: {attack: XF3, exposure: XC1, prestress: none}, expect: {w_max: 0.3 mm}}

  - id: peak-of-the-surface-acceleration
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(2)"]
    basis: derived
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: "On soft ground, the a_g at which a_g S is greatest", es: "En terreno blando, la a_g con la que a_g S es máxima"}
    applies: >-
      known(a_g) and a_g > 0.34 g and known(ground_type)
      and (ground_type == "D" or ground_type == "C" and known(C) and C > 1.75)
    defines:
      a_g_peak:
        - {when: ground_type == "D", then: 2.33 / 3.33 * g / 2}
        - {otherwise: (C / (3.33 * (C - 1)) + 0.1) * g / 2}
      a_S_peak:
        - {when: ground_type == "D", then: 3.33 * a_g_peak**2 / g}
        - {otherwise: 3.33 * (C - 1) * a_g_peak**2 / g}
    examples:
      - {given: {ground_type: C, C: 2, a_g: 0.342 g}, expect: {a_g_peak: 0.3503 g, a_S_peak: 0.40863 g}}
      - {given: {ground_type: D, a_g: 0.4 g}, expect: {a_g_peak: 0.34985 g, a_S_peak: 0.40758 g}}
      - {given: {ground_type: D, a_g: 0.34 g}, expect: {status: not_applicable}}
      - {given: {ground_type: C, C: 1.76, a_g: 0.4 g}, expect: {a_g_peak: 0.39772 g}}
      - {given: {ground_type: C, C: 1.75, a_g: 0.4 g}, expect: {status: not_applicable}}

  # Half a per cent is allowed for rounding.
  - id: stronger-motion-is-not-less-at-the-surface
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(2)"]
    basis: derived
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A weaker earthquake would not shake the surface more, es: Un sismo menor no sacudiría más la superficie}
    applies: known(a_g_peak) and known(S) and not has(spectrum) and a_g > a_g_peak
    guard: a_g * S >= 0.995 * a_S_peak
    says:
      en: "The soil factor falls so fast here that a_g S is {a_g * S}, and a weaker earthquake gives {a_S_peak}: give site.S as {a_S_peak / a_g}."
      es: "El factor de suelo baja aquí tan deprisa que a_g S es {a_g * S}, y un sismo menor da {a_S_peak}: dé site.S igual a {a_S_peak / a_g}."
    examples:
      - {given: {ground_type: C, C: 2, a_g: 0.4 g, S: 1.017}, expect: {status: computed}}
      - {given: {ground_type: C, C: 2, a_g: 0.4 g, S: 1.016}, expect: {status: doubtful}}
      - {given: {ground_type: C, C: 2, a_g: 0.35 g, S: 1.1}, expect: {status: not_applicable}}

change:
  # Spain's limits for bonded tendons are not on file, so those rows stay.
  - clause: EN1992-1-1/width-for-exposure
    assumption:
      en: Spain lowers this limit under frost or chemical attack. If there is either, give its class as concrete.attack.
      es: España reduce este límite con heladas o ataque químico. Si los hay, dé su clase como concrete.attack.
    table:
      number: "27.2"
      rows:
        - [[none, unbonded, external], [X0, XC1], 0.4]
        - [[none, unbonded, external], [XC2, XC3, XC4, XF1, XF3], 0.3]
        - [[none, unbonded, external], [XD1, XD2, XD3, XS1, XS2, XF2, XF4, XA1], 0.2]
        - [[none, unbonded, external], [XS3, XA2, XA3], 0.1]
    examples:
      - {given: {prestress: none, exposure: XC1}, expect: {w_max: 0.4 mm}}
      - {given: {prestress: none, exposure: XC4}, expect: {w_max: 0.3 mm}}
      - {given: {prestress: unbonded, exposure: XD2}, expect: {w_max: 0.2 mm}}
      - {given: {prestress: none, exposure: XS3}, expect: {w_max: 0.1 mm}}

  - clause: EN1998-5/low-seismicity-limits
    assumption:
      en: In Spain only a_g S decides whether the seismicity is low, so the limit on a_g alone is zero.
      es: En España solo a_g S decide si la sismicidad es baja, por lo que el límite de a_g sola es cero.
    defines: {a_g_low: 0 g, a_gS_low: 0.1 g}
    examples:
      - expect: {a_g_low: 0 g, a_gS_low: 0.1 g}

  - clause: EN1998-1/importance-factor
    table: {rows: [[I, 0.8], [II, 1.0], [III, 1.3], [IV, 1.4]]}
    examples:
      - {given: {importance_class: I}, expect: {gamma_I: 0.8}}
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: III}, expect: {gamma_I: 1.3}}
      - {given: {importance_class: IV}, expect: {gamma_I: 1.4}}

  # The Spanish spectrum has no ground E: it follows from the mean velocity alone.
  - clause: EN1998-1/soft-cover-on-rock
    defines: {soft_cover: false}
    examples:
      - {given: {layers: [{h: 10 m, v_s: 200 m/s}, {h: 20 m, v_s: 1000 m/s}]}, expect: {soft_cover: false}}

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
