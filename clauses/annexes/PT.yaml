annex: PT
title: {en: Portugal, es: Portugal}
edition: {en: "annex to EN 1998-1:2004", es: "anejo de la EN 1998-1:2004"}
sources:
  - en: The Portuguese annex as implemented in eurocodepy
    es: El anejo portugués según lo programa eurocodepy
basis: secondary
inputs:
  needs: [site.zone]
  instead_of: [site.a_gR, site.spectrum_type]
quantities:
  site.S_max: {name: {en: Soil factor for weak motion, es: Factor de suelo para movimientos débiles}, above: 0, if_given: at_least}

clauses:
  - id: reference-acceleration-by-zone
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    kind: parameter
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Type of action and reference acceleration by zone, es: Tipo de acción y aceleración de referencia según la zona}
    table:
      by: zone
      columns: [spectrum_type, "a_gR [m/s2]"]
      rows:
        - [1.1, 1, 2.5]
        - [1.2, 1, 2.0]
        - [1.3, 1, 1.5]
        - [1.4, 1, 1.0]
        - [1.5, 1, 0.6]
        - [1.6, 1, 0.35]
        - [2.1, 2, 2.5]
        - [2.2, 2, 2.0]
        - [2.3, 2, 1.7]
        - [2.4, 2, 1.1]
        - [2.5, 2, 0.8]
    examples:
      - {given: {zone: 1.1}, expect: {spectrum_type: 1, a_gR: 2.5 m/s2}}
      - {given: {zone: 1.2}, expect: {spectrum_type: 1, a_gR: 2.0 m/s2}}
      - {given: {zone: 1.3}, expect: {spectrum_type: 1, a_gR: 1.5 m/s2}}
      - {given: {zone: 1.4}, expect: {spectrum_type: 1, a_gR: 1.0 m/s2}}
      - {given: {zone: 1.5}, expect: {spectrum_type: 1, a_gR: 0.6 m/s2}}
      - {given: {zone: 1.6}, expect: {spectrum_type: 1, a_gR: 0.35 m/s2}}
      - {given: {zone: 2.1}, expect: {spectrum_type: 2, a_gR: 2.5 m/s2}}
      - {given: {zone: 2.2}, expect: {spectrum_type: 2, a_gR: 2.0 m/s2}}
      - {given: {zone: 2.3}, expect: {spectrum_type: 2, a_gR: 1.7 m/s2}}
      - {given: {zone: 2.4}, expect: {spectrum_type: 2, a_gR: 1.1 m/s2}}
      - {given: {zone: 2.5}, expect: {spectrum_type: 2, a_gR: 0.8 m/s2}}

  # On ground D, a_g S peaks at a_g = 3.5 m/s². Half a per cent is allowed for rounding.
  - id: stronger-motion-is-not-less-at-the-surface
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(2)"]
    basis: derived
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A weaker earthquake would not shake the surface more, es: Un sismo menor no sacudiría más la superficie}
    applies: known(a_g) and known(S) and not has(spectrum) and ground_type == "D" and a_g > 3.5 m/s2
    guard: a_g * S >= 4.06 m/s2
    says:
      en: "The soil factor falls so fast here that a_g S is {a_g * S}, and a weaker earthquake gives {4.083 m/s2}: give site.S as {4.083 m/s2 / a_g}."
      es: "El factor de suelo baja aquí tan deprisa que a_g S es {a_g * S}, y un sismo menor da {4.083 m/s2}: dé site.S igual a {4.083 m/s2 / a_g}."
    examples:
      - {given: {ground_type: D, a_g: 3.51 m/s2}, expect: {status: computed}}
      - {given: {ground_type: D, a_g: 3.5 m/s2}, expect: {status: not_applicable}}
      - {given: {ground_type: D, a_g: 3.9 m/s2}, expect: {status: doubtful}}

  - id: azores-have-the-near-earthquake
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    basis: unconfirmed
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A site in the Azores lies in a zone of Type 2, es: Un emplazamiento de las Azores está en una zona de tipo 2}
    applies: given(azores) and azores and known(spectrum_type)
    guard: spectrum_type == 2
    says:
      en: The site is in the Azores, which have only zones of Type 2, but its action is of Type 1.
      es: El emplazamiento está en las Azores, que solo tienen zonas de tipo 2, pero su acción es de tipo 1.
    examples:
      - {given: {azores: true, zone: 2.3}, expect: {status: computed}}
      - {given: {azores: true, zone: 1.3}, expect: {status: doubtful}}
      - {given: {azores: false, zone: 1.3}, expect: {status: not_applicable}}

  # 1.3 is CM at magnitude 7.
  - id: distant-earthquake-is-a-large-one
    code: EN1998-5
    scope: site
    refs: ["B.2"]
    basis: unconfirmed
    topic: {en: Liquefaction, es: Licuefacción}
    title: {en: "In a zone of Type 1, the sand does not rely on a magnitude under 7", es: "En una zona de tipo 1, la arena no depende de una magnitud menor de 7"}
    applies: given(M_s) and M_s < 7 and known(FS_L_min) and spectrum_type == 1 and FS_L_min >= 1 / lambda_L
    guard: FS_L_min * 1.3 / CM >= 1 / lambda_L
    says:
      en: "The action of Type 1 is a large, distant earthquake, but M_S is {M_s}. At 7 the safety factor would be {FS_L_min * 1.3 / CM} against {1 / lambda_L}."
      es: "La acción de tipo 1 es un sismo grande y lejano, pero M_S es {M_s}. Con 7 el coeficiente de seguridad sería {FS_L_min * 1.3 / CM} frente a {1 / lambda_L}."
    examples:
      - {given: &near {has_saturated_sand: true, zone: 1.3, M_s: 6.95, CM: 2.6, FS_L_min: 2.5}, expect: {status: computed}}
      - {given: {<<: *near, FS_L_min: 2.49}, expect: {status: doubtful}}
      - {given: {<<: *near, FS_L_min: 1.25}, expect: {status: doubtful}}
      - {given: {<<: *near, FS_L_min: 1.24}, expect: {status: not_applicable}}
      - {given: {<<: *near, M_s: 7}, expect: {status: not_applicable}}
      - {given: {<<: *near, zone: 2.3}, expect: {status: not_applicable}}

change:
  - clause: EN1998-1/importance-factor
    table:
      by: [importance_class, site.spectrum_type, site.azores]
      columns: [gamma_I]
      rows:
        - [II, any, any, 1.0]
        - [I, 1, any, 0.65]
        - [III, 1, any, 1.45]
        - [IV, 1, any, 1.95]
        - [I, 2, false, 0.75]
        - [III, 2, false, 1.25]
        - [IV, 2, false, 1.5]
        - [I, 2, true, 0.85]
        - [III, 2, true, 1.15]
        - [IV, 2, true, 1.35]
    examples:
      - {given: {importance_class: II}, expect: {gamma_I: 1.0}}
      - {given: {importance_class: I, site.spectrum_type: 1}, expect: {gamma_I: 0.65}}
      - {given: {importance_class: III, site.spectrum_type: 1}, expect: {gamma_I: 1.45}}
      - {given: {importance_class: IV, site.spectrum_type: 1}, expect: {gamma_I: 1.95}}
      - {given: {importance_class: I, site.spectrum_type: 2, site.azores: false}, expect: {gamma_I: 0.75}}
      - {given: {importance_class: III, site.spectrum_type: 2, site.azores: false}, expect: {gamma_I: 1.25}}
      - {given: {importance_class: IV, site.spectrum_type: 2, site.azores: false}, expect: {gamma_I: 1.5}}
      - {given: {importance_class: I, site.spectrum_type: 2, site.azores: true}, expect: {gamma_I: 0.85}}
      - {given: {importance_class: III, site.spectrum_type: 2, site.azores: true}, expect: {gamma_I: 1.15}}
      - {given: {importance_class: IV, site.spectrum_type: 2, site.azores: true}, expect: {gamma_I: 1.35}}

  - clause: EN1998-1/horizontal-parameters
    warning:
      en: A Portuguese site may lie in a zone of each type of action. This result covers one type.
      es: Un emplazamiento portugués puede estar en una zona de cada tipo de acción. Este resultado cubre un tipo.
    table:
      by: ground_type
      columns: [S_max]
      rows: [[A, 1.0], [B, 1.35], [C, 1.6], [D, 2.0], [E, 1.8]]
    defines:
      S:
        - {when: a_g <= 1 m/s2, then: S_max}
        - {when: 1 m/s2 < a_g < 4 m/s2, then: S_max - (S_max - 1) * (a_g - 1 m/s2) / (3 m/s2)}
        - {when: a_g >= 4 m/s2, then: 1}
      T_B: 0.1 s
      T_C:
        - {when: spectrum_type == 1 and ground_type != "D", then: 0.6 s}
        - {when: spectrum_type == 1 and ground_type == "D", then: 0.8 s}
        - {when: spectrum_type == 2 and ground_type != "D", then: 0.25 s}
        - {when: spectrum_type == 2 and ground_type == "D", then: 0.3 s}
      T_D: 2 s
    examples:
      - {given: {ground_type: A, a_g: 1 m/s2, spectrum_type: 1}, expect: {S: 1, T_B: 0.1 s, T_C: 0.6 s, T_D: 2 s}}
      - {given: {ground_type: B, a_g: 1 m/s2, spectrum_type: 2}, expect: {S: 1.35, T_C: 0.25 s}}
      - {given: {ground_type: C, a_g: 2.5 m/s2}, expect: {S: 1.3}}
      - {given: {ground_type: D, a_g: 4.04 m/s2, spectrum_type: 1}, expect: {S_max: 2, S: 1, T_C: 0.8 s}}
      - {given: {ground_type: D, spectrum_type: 2}, expect: {T_C: 0.3 s}}
      - {given: {ground_type: E, a_g: 0.5 m/s2}, expect: {S: 1.8}}

  - clause: EN1998-1/vertical-parameters
    table:
      by: spectrum_type
      columns: [a_vg_ratio]
      rows: [[1, 0.75], [2, 0.95]]
    examples:
      - {given: {spectrum_type: 1}, expect: {a_vg_ratio: 0.75}}
      - {given: {spectrum_type: 2}, expect: {a_vg_ratio: 0.95}}
