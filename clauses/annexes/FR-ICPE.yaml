annex: FR-ICPE
extends: FR
title: {en: "France, critical equipment on Seveso sites", es: "Francia, equipos críticos de establecimientos Seveso"}
edition: {en: "order of 4 October 2010, as of 2021", es: "orden del 4 de octubre de 2010, en su texto de 2021"}
sources:
  - en: Order of 4 October 2010 on classified installations, for the seismic action
    es: Orden del 4 de octubre de 2010 sobre instalaciones clasificadas, para la acción sísmica
basis: text
inputs:
  needs: [site.installation]
quantities:
  site.a_g_order: {name: {en: Acceleration that the order sets, es: Aceleración que fija la orden}, unit: m/s2, above: 0, if_given: at_least}
  site.study_required: {name: {en: The order requires a seismic study, es: La orden exige un estudio sísmico}, type: boolean, key: true, if_given: at_least}
  site.a_g_lower: {name: {en: Acceleration of the next lower zone, es: Aceleración de la zona inmediatamente inferior}, unit: m/s2, above: 0, if_given: same}
  site.S_lower: {name: {en: Soil factor of the next lower zone, es: Factor de suelo de la zona inmediatamente inferior}, above: 0, if_given: same}
  site.T_B_lower: {name: {en: Start of that zone's plateau, es: Inicio de la meseta de esa zona}, unit: s, above: 0, if_given: same}
  site.T_C_lower: {name: {en: End of that zone's plateau, es: Final de la meseta de esa zona}, unit: s, above: 0, if_given: same}
  site.T_D_lower: {name: {en: Start of that zone's constant displacement, es: Inicio del desplazamiento constante de esa zona}, unit: s, above: 0, if_given: same}
  site.Se_lower:
    name: {en: Elastic spectrum of the next lower zone, es: Espectro elástico de la zona inmediatamente inferior}
    symbol: S_e,lower
    unit: m/s2
    arguments: {T: s}

clauses:
  - id: acceleration-of-the-order
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    topic: {en: Seismic action, es: Acción sísmica}
    kind: parameter
    title: {en: Design acceleration by zone and age of the installation, es: Aceleración de cálculo según la zona y la antigüedad de la instalación}
    table:
      by: [installation, zone]
      columns: ["a_g_order [m/s2]"]
      rows:
        - [new, 1, 0.88]
        - [new, 2, 1.54]
        - [new, 3, 2.42]
        - [new, 4, 3.52]
        - [new, 5, 6.60]
        - [existing, 1, 0.74]
        - [existing, 2, 1.30]
        - [existing, 3, 2.04]
        - [existing, 4, 2.96]
        - [existing, 5, 5.55]
    examples:
      - {given: {installation: new, zone: 1}, expect: {a_g_order: 0.88 m/s2}}
      - {given: {installation: new, zone: 2}, expect: {a_g_order: 1.54 m/s2}}
      - {given: {installation: new, zone: 3}, expect: {a_g_order: 2.42 m/s2}}
      - {given: {installation: new, zone: 4}, expect: {a_g_order: 3.52 m/s2}}
      - {given: {installation: new, zone: 5}, expect: {a_g_order: 6.60 m/s2}}
      - {given: {installation: existing, zone: 1}, expect: {a_g_order: 0.74 m/s2}}
      - {given: {installation: existing, zone: 2}, expect: {a_g_order: 1.30 m/s2}}
      - {given: {installation: existing, zone: 3}, expect: {a_g_order: 2.04 m/s2}}
      - {given: {installation: existing, zone: 4}, expect: {a_g_order: 2.96 m/s2}}
      - {given: {installation: existing, zone: 5}, expect: {a_g_order: 5.55 m/s2}}

  - id: given-acceleration-reaches-the-order
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    topic: {en: Seismic action, es: Acción sísmica}
    basis: derived
    title: {en: A given acceleration is no less than the order's, es: Una aceleración dada no es menor que la de la orden}
    applies: given(a_gR) or given(a_g) or given(project.gamma_I)
    guard: a_g >= 0.99 * a_g_order
    says:
      en: "The design leads to a_g = {a_g}, but the order sets {a_g_order}. Only a local study may give less."
      es: "El proyecto lleva a a_g = {a_g}, pero la orden fija {a_g_order}. Solo un estudio local puede dar menos."
    examples:
      - {given: {a_gR: 1.98 m/s2, a_g_order: 2 m/s2}, expect: {status: computed}}
      - {given: {a_gR: 1.97 m/s2, a_g_order: 2 m/s2}, expect: {status: doubtful}}

  - id: seismic-study-required
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Where the order requires a seismic study, es: Dónde exige la orden un estudio sísmico}
    applies: given(seveso_tier)
    defines:
      study_required:
        - {when: installation == "new" and seveso_tier == "upper", then: true}
        - {when: installation == "existing" and seveso_tier == "lower", then: 'zone in ("4", "5")'}
        - otherwise: zone in ("3", "4", "5") or zone == "2" and ground_type in ("D", "E")
    examples:
      - {given: {installation: new, seveso_tier: upper}, expect: {study_required: true}}
      - {given: {installation: existing, seveso_tier: lower, zone: 3}, expect: {study_required: false}}
      - {given: {installation: existing, seveso_tier: lower, zone: 4}, expect: {study_required: true}}
      - {given: {installation: new, seveso_tier: lower, zone: 3}, expect: {study_required: true}}
      - {given: {installation: existing, seveso_tier: upper, zone: 2, ground_type: D}, expect: {study_required: true}}
      - {given: {installation: existing, seveso_tier: upper, zone: 2, ground_type: C}, expect: {study_required: false}}

  - id: acceleration-of-the-lower-zone
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: The next lower zone bounds a local study of a new site, es: La zona inferior acota el estudio local de un establecimiento nuevo}
    applies: (given(a_gR) or given(a_g) or has(spectrum)) and installation == "new" and zone != "1"
    table:
      by: zone
      columns: ["a_g_lower [m/s2]"]
      rows: [[2, 0.88], [3, 1.54], [4, 2.42], [5, 3.52]]
    examples:
      - {given: {a_gR: 4 m/s2, zone: 2}, expect: {a_g_lower: 0.88 m/s2}}
      - {given: {a_gR: 4 m/s2, zone: 3}, expect: {a_g_lower: 1.54 m/s2}}
      - {given: {a_gR: 4 m/s2, zone: 4}, expect: {a_g_lower: 2.42 m/s2}}
      - {given: {a_gR: 4 m/s2, zone: 5}, expect: {a_g_lower: 3.52 m/s2}}

  - id: local-acceleration-floor
    code: EN1998-1
    scope: site
    refs: ["3.2.1(2)"]
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A new site's own acceleration is at least that of the next lower zone, es: La aceleración propia de un establecimiento nuevo alcanza la de la zona inferior}
    applies: (given(a_gR) or given(a_g)) and installation == "new" and zone != "1"
    rule_of_choice: true
    check: a_g_lower <= a_g
    examples:
      - {given: {installation: new, zone: 4, a_gR: 2.42 m/s2}, expect: {status: pass}}
      - {given: {installation: new, zone: 4, a_gR: 2.41 m/s2}, expect: {status: fail}}

  - id: spectrum-of-the-lower-zone
    code: EN1998-1
    scope: site
    refs: ["3.2.2.2(1)"]
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: Spectrum of the next lower zone, es: Espectro de la zona inmediatamente inferior}
    applies: has(spectrum) and installation == "new" and zone != "1"
    table:
      by: [zone, ground_type]
      columns: [S_lower, "T_B_lower [s]", "T_C_lower [s]", "T_D_lower [s]"]
      rows:
        - [4, A, 1.0, 0.03, 0.2, 2.5]
        - [4, B, 1.35, 0.05, 0.25, 2.5]
        - [4, C, 1.5, 0.06, 0.4, 2.0]
        - [4, D, 1.6, 0.1, 0.6, 1.5]
        - [4, E, 1.8, 0.08, 0.45, 1.25]
        - [[2, 3, 5], any, S, T_B, T_C, T_D]
    defines:
      Se_lower(T):
        - {when: T <= T_B_lower, then: a_g_lower * S_lower * (1 + 1.5 * T / T_B_lower)}
        - otherwise: 2.5 * a_g_lower * S_lower * min(1, T_C_lower / T, T_C_lower * T_D_lower / T**2)
    examples:
      - given: {spectrum: &study [{T: 1 s}], zone: 4, ground_type: A, a_g_lower: 2 m/s2}
        expect: {S_lower: 1.0, T_B_lower: 0.03 s, T_C_lower: 0.2 s, T_D_lower: 2.5 s, Se_lower(0.01 s): 3 m/s2,
          Se_lower(0.1 s): 5 m/s2, Se_lower(1 s): 1 m/s2, Se_lower(5 s): 0.1 m/s2}
      - {given: {spectrum: *study, zone: 4, ground_type: B}, expect: {S_lower: 1.35, T_B_lower: 0.05 s, T_C_lower: 0.25 s, T_D_lower: 2.5 s}}
      - {given: {spectrum: *study, zone: 4, ground_type: C}, expect: {S_lower: 1.5, T_B_lower: 0.06 s, T_C_lower: 0.4 s, T_D_lower: 2.0 s}}
      - {given: {spectrum: *study, zone: 4, ground_type: D}, expect: {S_lower: 1.6, T_B_lower: 0.1 s, T_C_lower: 0.6 s, T_D_lower: 1.5 s}}
      - {given: {spectrum: *study, zone: 4, ground_type: E}, expect: {S_lower: 1.8, T_B_lower: 0.08 s, T_C_lower: 0.45 s, T_D_lower: 1.25 s}}
      - {given: {spectrum: *study, zone: 5, ground_type: B}, expect: {S_lower: 1.2, T_B_lower: 0.15 s, T_C_lower: 0.5 s, T_D_lower: 2 s}}

  - id: local-spectrum-floor
    code: EN1998-1
    scope: spectrum
    refs: ["3.2.2.2(1)"]
    topic: {en: Seismic action, es: Acción sísmica}
    title: {en: A new site's own spectrum is at least that of the next lower zone, es: El espectro propio de un establecimiento nuevo alcanza el de la zona inferior}
    applies: has(spectrum) and site.installation == "new" and site.zone != "1"
    rule_of_choice: true
    check: site.Se_lower(T) <= Se
    examples:
      - {given: {site.installation: new, site.zone: 4, site.ground_type: A, T: 1 s, Se: 1.21 m/s2}, expect: {status: pass}}
      - {given: {site.installation: new, site.zone: 4, site.ground_type: A, T: 1 s, Se: 1.2 m/s2}, expect: {status: fail}}

change:
  - clause: EN1998-1/reference-acceleration-by-zone
    title: {en: The order's acceleration is the reference, es: La aceleración de la orden es la de referencia}
    defines: {a_gR: a_g_order}
    examples:
      - {given: {installation: new, zone: 4}, expect: {a_gR: 3.52 m/s2}}

  - &no_importance_factor
    clause: EN1998-1/importance-factor
    title: {en: The order's accelerations take no importance factor, es: Las aceleraciones de la orden no llevan factor de importancia}
    defines: {gamma_I: 1}
    examples:
      - expect: {gamma_I: 1}
  - {<<: *no_importance_factor, clause: EN1998-4/importance-factor}
  - {<<: *no_importance_factor, clause: ENV1998-4/importance-factor}
  - {clause: EN1998-4/importance-factor-fits-the-class, withdrawn: true}
  # The order's return periods are not on file, and they are not the recommended ones.
  - {clause: EN1998-4/reference-action, withdrawn: true}

  - clause: EN1998-1/important-structure
    basis: derived
    title:
      en: Critical equipment is important, since its accelerations are about twice those of ordinary buildings
      es: Un equipo crítico es importante, pues sus aceleraciones casi duplican las de los edificios ordinarios
    defines: {is_important: true}
    examples:
      - {parts: [slope], expect: {is_important: true}}

  - clause: EN1998-1/horizontal-parameters
    table:
      by: [zone, ground_type]
      columns: [S, "T_B [s]", "T_C [s]", "T_D [s]"]
      rows:
        - [[1, 2, 3], A, 1.0, 0.03, 0.2, 2.5]
        - [[1, 2, 3], B, 1.35, 0.05, 0.25, 2.5]
        - [[1, 2, 3], C, 1.5, 0.06, 0.4, 2.0]
        - [[1, 2, 3], D, 1.6, 0.1, 0.6, 1.5]
        - [[1, 2, 3], E, 1.8, 0.08, 0.45, 1.25]
        - [[4, 5], A, 1.0, 0.15, 0.4, 2.0]
        - [[4, 5], B, 1.2, 0.15, 0.5, 2.0]
        - [[4, 5], C, 1.15, 0.2, 0.6, 2.0]
        - [[4, 5], D, 1.35, 0.2, 0.8, 2.0]
        - [[4, 5], E, 1.4, 0.15, 0.5, 2.0]
    examples:
      - {given: {zone: 1, ground_type: A}, expect: {S: 1.0, T_B: 0.03 s, T_C: 0.2 s, T_D: 2.5 s}}
      - {given: {zone: 2, ground_type: B}, expect: {S: 1.35, T_B: 0.05 s, T_C: 0.25 s, T_D: 2.5 s}}
      - {given: {zone: 3, ground_type: C}, expect: {S: 1.5, T_B: 0.06 s, T_C: 0.4 s, T_D: 2.0 s}}
      - {given: {zone: 3, ground_type: D}, expect: {S: 1.6, T_B: 0.1 s, T_C: 0.6 s, T_D: 1.5 s}}
      - {given: {zone: 3, ground_type: E}, expect: {S: 1.8, T_B: 0.08 s, T_C: 0.45 s, T_D: 1.25 s}}
      - {given: {zone: 4, ground_type: A}, expect: {S: 1.0, T_B: 0.15 s, T_C: 0.4 s, T_D: 2.0 s}}
      - {given: {zone: 4, ground_type: B}, expect: {S: 1.2, T_B: 0.15 s, T_C: 0.5 s, T_D: 2.0 s}}
      - {given: {zone: 4, ground_type: C}, expect: {S: 1.15, T_B: 0.2 s, T_C: 0.6 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: D}, expect: {S: 1.35, T_B: 0.2 s, T_C: 0.8 s, T_D: 2.0 s}}
      - {given: {zone: 5, ground_type: E}, expect: {S: 1.4, T_B: 0.15 s, T_C: 0.5 s, T_D: 2.0 s}}

  # The order gives the vertical acceleration itself: here it stands over the horizontal one.
  - clause: EN1998-1/vertical-parameters
    table:
      by: [installation, zone]
      columns: [a_vg_ratio]
      rows:
        - [new, 1, 0.79 / 0.88]
        - [new, 2, 1.39 / 1.54]
        - [new, 3, 2.18 / 2.42]
        - [new, 4, 2.82 / 3.52]
        - [new, 5, 5.28 / 6.60]
        - [existing, 1, 0.67 / 0.74]
        - [existing, 2, 1.17 / 1.30]
        - [existing, 3, 1.84 / 2.04]
        - [existing, 4, 2.37 / 2.96]
        - [existing, 5, 4.44 / 5.55]
    defines:
      T_Bv: [{when: 'zone in ("4", "5")', then: 0.15 s}, {otherwise: 0.03 s}]
      T_Cv: [{when: 'zone in ("4", "5")', then: 0.40 s}, {otherwise: 0.20 s}]
      T_Dv: [{when: 'zone in ("4", "5")', then: 2.0 s}, {otherwise: 2.5 s}]
    examples:
      - {given: {installation: new, zone: 1}, expect: {a_vg: 0.79 m/s2}}
      - {given: {installation: new, zone: 2}, expect: {a_vg: 1.39 m/s2}}
      - {given: {installation: new, zone: 3}, expect: {a_vg: 2.18 m/s2, T_Bv: 0.03 s, T_Cv: 0.2 s, T_Dv: 2.5 s}}
      - {given: {installation: new, zone: 4}, expect: {a_vg: 2.82 m/s2, T_Bv: 0.15 s, T_Cv: 0.4 s, T_Dv: 2 s}}
      - {given: {installation: new, zone: 5}, expect: {a_vg: 5.28 m/s2}}
      - {given: {installation: existing, zone: 1}, expect: {a_vg: 0.67 m/s2}}
      - {given: {installation: existing, zone: 2}, expect: {a_vg: 1.17 m/s2}}
      - {given: {installation: existing, zone: 3}, expect: {a_vg: 1.84 m/s2}}
      - {given: {installation: existing, zone: 4}, expect: {a_vg: 2.37 m/s2}}
      - {given: {installation: existing, zone: 5}, expect: {a_vg: 4.44 m/s2}}
