code: EN1998-4
scope: tank
topic: {en: Damage limitation, es: Limitación de daños}
basis: text
applies: project.damage_limitation != "neither"
clauses:
  - id: tank-integrity
    refs: ["4.1.2(1)"]
    kind: requirement
    title:
      en: The tank stays tight, and its pipework takes the relative movements
      es: El depósito sigue estanco y sus conducciones admiten los movimientos relativos
    applies: project.damage_limitation in ("both", "integrity")

  - id: damage-limitation-wave
    refs: ["4.1.2(1)", "2.2(3)"]
    title: {en: Sloshing wave in the lesser earthquake, es: Ola convectiva con el sismo menor}
    applies: project.damage_limitation in ("both", "integrity")
    defines:
      d_max_DL: project.nu * d_max
    examples:
      - {given: {project.importance_class: III, d_max: 0.5 m}, expect: {d_max_DL: 0.2 m}}

  - id: damage-limitation-freeboard
    refs: ["4.1.2(1)"]
    covers: overtopping
    title: {en: Freeboard covers the wave of the lesser earthquake, es: El resguardo cubre la ola del sismo menor}
    applies: project.damage_limitation in ("both", "integrity") and not overtopping_provided_for
    check: d_max_DL <= freeboard
    examples:
      - {given: {d_max_DL: 0.2 m, freeboard: 0.5 m}, expect: {status: pass, utilisation: 0.4}}
      - {given: {d_max_DL: 0.51 m, freeboard: 0.5 m}, expect: {status: fail}}

  - id: reversible-buckling
    refs: ["4.1.2(2)"]
    kind: requirement
    title: {en: Any local buckling is reversible and sets off no collapse, es: Todo pandeo local es reversible y no desencadena un colapso}
    applies: project.damage_limitation in ("both", "minimum_operation") and material == "steel"

  - id: tank-damage-limitation-forces
    refs: ["2.2(3)", "2.3.1(3)"]
    title: {en: "Shear and moment in the lesser earthquake, on a fixed base", es: "Cortante y momento con el sismo menor, sobre base fija"}
    applies: shape == "vertical_cylinder" and support == "ground" and not base_isolated and method in ("simplified", "rigid")
    equation: A.37, A.38
    defines:
      a_imp_DL:
        - {when: method == "rigid", then: project.nu * site.a_max}
        - {otherwise: "project.nu * site.Se(T_imp, xi_DL)"}
      Q_DL: (m_i + m_w + m_r) * a_imp_DL + project.nu * m_c * a_con
      M_DL: (m_i * h_i + m_w * h_w + m_r * h_r) * a_imp_DL + project.nu * m_c * h_c * a_con
    examples:
      - given: &tank {method: rigid, project.nu: 0.5, site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1, a_con: 0.5 m/s2,
          m_i: 1000 t, m_w: 40 t, m_r: 20 t, m_c: 1200 t, h_i: 3 m, h_w: 4.5 m, h_r: 10 m, h_c: 5 m}
        expect: {a_imp_DL: 1.2 m/s2, Q_DL: 1572 kN, M_DL: 5556 kN*m}
      - given: {<<: *tank, method: simplified, T_imp: 0.2 s, xi_DL: 2 %}
        expect: {a_imp_DL: 3.5857 m/s2}

  - id: tank-serviceability
    refs: ["4.5.1.1(1)"]
    kind: requirement
    title:
      en: The tank meets its serviceability checks in the lesser earthquake
      es: El depósito cumple sus comprobaciones de servicio con el sismo menor

  - id: tank-crack-width
    refs: ["4.5.1.2.1(1)"]
    covers: leakage
    title: {en: Cracks are within the limit for the exposure class, es: Las fisuras no superan el límite de la clase de exposición}
    applies: material != "steel"
    check: w_DL <= w_DL_max
    examples:
      - {given: {w_DL: 0.15 mm, w_DL_max: 0.2 mm}, expect: {status: pass, utilisation: 0.75}}
      - {given: {w_DL: 0.201 mm, w_DL_max: 0.2 mm}, expect: {status: fail}}

  - id: liner-strain
    refs: ["4.5.1.2.1(2)"]
    covers: leakage
    title:
      en: A crack strains the liner to at most half its uniform elongation
      es: Una fisura deforma el revestimiento como mucho la mitad de su alargamiento uniforme
    applies: material != "steel" and lined
    erratum:
      en: The Spanish text reads as 50 % beyond the elongation; 50 % of it is used, as in the prestandard.
      es: El texto español se lee como un 50 % por encima del alargamiento; se usa el 50 % de este, como en la norma experimental.
    check: eps_liner <= 0.5 * eps_liner_u
    examples:
      - {given: {eps_liner: 6 %, eps_liner_u: 12 %}, expect: {status: pass, utilisation: 1}}
      - {given: {eps_liner: 6.05 %, eps_liner_u: 12 %}, expect: {status: fail}}

  - id: steel-shell-damage-limitation
    refs: ["4.5.1.2.2(1)"]
    kind: informative
    title:
      en: The ultimate buckling checks cover damage limitation too
      es: Las comprobaciones de pandeo en estado último cubren también la limitación de daños
    applies: material == "steel"
