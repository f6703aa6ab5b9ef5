annex: OUR-FR
title: {en: France, es: Francia}
edition: order of 22 October 2010, as of 2014
sources:
  - Order of 22 October 2010 on buildings of ordinary risk, for EN 1998-1 and EN 1998-5
  - A secondary account of the French annex to EN 1992-1-1
basis: text
inputs:
  needs: [site.zone]
  instead_of: [site.a_gR, site.spectrum_type]

clauses:
  - id: reference-acceleration-by-zone
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    kind: parameter
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Reference acceleration by zone, es: Aceleración de referencia según la zona}
    table:
      by: zone
      columns: ["a_gR [m/s2]"]
      rows:
        - [1, 0.4]
        - [2, 0.7]
        - [3, 1.1]
        - [4, 1.6]
        - [5, 3.0]
    examples:
      - {given: {zone: 1}, expect: {a_gR: 0.4 m/s2}}
      - {given: {zone: 2}, expect: {a_gR: 0.7 m/s2}}
      - {given: {zone: 3}, expect: {a_gR: 1.1 m/s2}}
      - {given: {zone: 4}, expect: {a_gR: 1.6 m/s2}}
      - {given: {zone: 5}, expect: {a_gR: 3.0 m/s2}}

  - id: magnitude-by-zone
    code: EN1998-5
    scope: site
    refs: [B.2]
    kind: parameter
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Magnitude for liquefaction by zone, es: Magnitud para la licuefacción según la zona}
    applies: zone in ("3", "4", "5")
    table:
      by: zone
      columns: [M_s]
      rows: [[3, 5.5], [4, 6.0], [5, 7.5]]
    examples:
      - {given: {zone: 3}, expect: {M_s: 5.5}}
      - {given: {zone: 4}, expect: {M_s: 6.0}}
      - {given: {zone: 5}, expect: {M_s: 7.5}}

change:
  - clause: EN1998-1/horizontal-parameters
    warning:
      en: The French values are those for buildings of ordinary risk. Classified installations have others.
      es: Los valores franceses son los de edificios de riesgo normal. Las instalaciones clasificadas tienen otros.
    table:
      by: [zone, ground_type]
      columns: [S, "T_B [s]", "T_C [s]", "T_D [s]"]
      rows:
        - [[1, 2, 3, 4], A, 1.0, 0.03, 0.2, 2.5]
        - [[1, 2, 3, 4], B, 1.35, 0.05, 0.25, 2.5]
        - [[1, 2, 3, 4], C, 1.5, 0.06, 0.4, 2.0]
        - [[1, 2, 3, 4], D, 1.6, 0.1, 0.6, 1.5]
        - [[1, 2, 3, 4], E, 1.8, 0.08, 0.45, 1.25]
        - [5, A, 1.0, 0.15, 0.4, 2.0]
        - [5, B, 1.2, 0.15, 0.5, 2.0]
        - [5, C, 1.15, 0.2, 0.6, 2.0]
        - [5, D, 1.35, 0.2, 0.8, 2.0]
        - [5, E, 1.4, 0.15, 0.5, 2.0]
    examples:
      - {given: {zone: 1, ground_type: A}, expect: {S: 1.0, T_B: 0.03 s, T_C: 0.2 s, T_D: 2.5 s}}
      - {given: {zone: 2, ground_type: B}, expect: {S: 1.35, T_B: 0.05 s, T_C: 0.25 s, T_D: 2.5 s}}
      - {given: {zone: 3, ground_type: C}, expect: {S: 1.5, T_B: 0.06 s, T_C: 0.4 s, T_D: 2.0 s}}
      - {given: {zone: 4, ground_type: D}, expect: {S: 1.6, T_B: 0.1 s, T_C: 0.6 s, T_D: 1.5 s}}
      - {given: {zone: 4, ground_type: E}, expect: {S: 1.8, T_B: 0.08 s, T_C: 0.45 s, T_D: 1.25 s}}
      - {given: {zone: 5, ground_type: A}, expect: {S: 1.0, T_B: 0.15 s, T_C: 0.4 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: B}, expect: {S: 1.2, T_B: 0.15 s, T_C: 0.5 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: C}, expect: {S: 1.15, T_B: 0.2 s, T_C: 0.6 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: D}, expect: {S: 1.35, T_B: 0.2 s, T_C: 0.8 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: E}, expect: {S: 1.4, T_B: 0.15 s, T_C: 0.5 s, T_D: 2.0 s}}

  - clause: EN1998-1/vertical-parameters
    table:
      by: zone
      columns: [a_vg_ratio, "T_Bv [s]", "T_Cv [s]", "T_Dv [s]"]
      rows:
        - [[1, 2, 3, 4], 0.9, 0.03, 0.20, 2.5]
        - [5, 0.8, 0.15, 0.40, 2.0]
    examples:
      - {given: {zone: 4}, expect: {a_vg_ratio: 0.9, T_Bv: 0.03 s, T_Cv: 0.2 s, T_Dv: 2.5 s}}
      - {given: {zone: 5}, expect: {a_vg_ratio: 0.8, T_Bv: 0.15 s, T_Cv: 0.4 s, T_Dv: 2 s}}

  - clause: EN1992-1-1/cover-factor
    basis: secondary
    defines:
      k_3:
        - {when: cover <= 25 mm, then: 3.4}
        - {when: cover > 25 mm, then: 3.4 * (25 mm / cover)**(2/3)}
    examples:
      - {given: {cover: 20 mm}, expect: {k_3: 3.4}}
      - {given: {cover: 50 mm}, expect: {k_3: 2.1419}}
