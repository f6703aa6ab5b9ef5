code: NCSE-02
scope: building
topic: {en: Simplified method, es: Método simplificado}
basis: secondary
applies: method == "simplified"
clauses:
  - id: low-rise
    refs: ["3.5.1"]
    title:
      en: A low building of normal importance may use the simplified method without being regular
      es: Un edificio bajo de importancia normal puede usar el método simplificado sin ser regular
    defines:
      low_rise: ncse.importance == "normal" and n <= 4
    examples:
      - {given: {n: 4, ncse.importance: normal}, expect: {low_rise: true}}
      - {given: {n: 5, ncse.importance: normal}, expect: {low_rise: false}}
      - {given: {n: 4, ncse.importance: special}, expect: {low_rise: false}}

  - id: simplified-scope
    refs: ["3.5.1"]
    title:
      en: The building is regular and not too tall for the simplified method, or is low and of normal importance
      es: El edificio es regular y no demasiado alto para el método simplificado, o es bajo y de importancia normal
    rule_of_choice: true
    check: (n < 20 and H < 60 m and regular) or low_rise
    examples:
      - {given: {method: simplified, n: 19, H: 59.5 m, regular: true}, expect: {status: pass}}
      - {given: {method: simplified, n: 20, H: 55 m, regular: true}, expect: {status: fail}}
      - {given: {method: simplified, n: 15, H: 60 m, regular: true}, expect: {status: fail}}
      - {given: {method: simplified, n: 4, H: 12 m, regular: false, ncse.importance: normal}, expect: {status: pass}}
      - {given: {method: simplified, n: 5, H: 15 m, regular: false, ncse.importance: normal}, expect: {status: fail}}
      - {given: {method: simplified, n: 4, H: 12 m, regular: false, ncse.importance: special}, expect: {status: fail}}

  - id: simplified-eccentricity
    refs: ["3.5.1"]
    title: {en: The eccentricity is small enough for the simplified method, es: La excentricidad permite el método simplificado}
    applies: not low_rise
    rule_of_choice: true
    check: eccentricity < 10 %
    examples:
      - {given: {method: simplified, n: 5, eccentricity: 9.9 %}, expect: {status: pass, utilisation: 0.99}}
      - {given: {method: simplified, n: 3, ncse.importance: special, eccentricity: 10 %}, expect: {status: fail}}
      - {given: {method: simplified, n: 4, ncse.importance: normal}, expect: {status: not_applicable}}

  - id: low-building-basements
    refs: ["3.5.1"]
    title:
      en: A low building that is irregular or eccentric has at most four storeys, counting basements
      es: Un edificio bajo que es irregular o excéntrico tiene cuatro plantas como máximo, contando los sótanos
    applies: low_rise
    rule_of_choice: true
    check: (regular and eccentricity < 10 %) or n + n_basements <= 4
    examples:
      - {given: {n: 4, regular: true, eccentricity: 9.9 %}, expect: {status: pass}}
      - {given: {method: simplified, n: 3, n_basements: 1, regular: false}, expect: {status: pass, utilisation: 1}}
      - {given: {method: simplified, n: 4, n_basements: 1, regular: true, eccentricity: 10 %}, expect: {status: fail}}
      - {given: {method: simplified, n: 5}, expect: {status: not_applicable}}

  - id: period-formulas
    refs: ["3.7.2.2"]
    title: {en: Fundamental period by structural system, es: Periodo fundamental según el sistema estructural}
    valid: n <= 4 or not (system in ("dry_stone", "adobe", "rammed_earth", "other"))
    outside:
      en: This system has no formula. Give building.T_F or use the modal method
      es: Este sistema no tiene fórmula. Dé building.T_F o use el método modal
    defines:
      T_F:
        - {when: system == "masonry", then: 0.06 s * (H / m) * sqrt(H / (2 * L + H)) / sqrt(L / m)}
        - {when: system == "concrete_frame", then: 0.09 s * n}
        - {when: system == "concrete_frame_with_walls", then: 0.07 s * n * sqrt(H / (B + H))}
        - {when: system == "steel_frame", then: 0.11 s * n}
        - {when: system == "steel_braced_frame", then: 0.085 s * n * sqrt(H / (B + H))}
        - {otherwise: 0.3 s}
    examples:
      - {given: {system: masonry, n: 3, H: 9 m, L: 8 m}, expect: {T_F: 0.11455 s}}
      - {given: {system: concrete_frame, n: 10}, expect: {T_F: 0.9 s}}
      - {given: {system: concrete_frame_with_walls, n: 10, H: 32 m, B: 18 m}, expect: {T_F: 0.56 s}}
      - {given: {system: steel_frame, n: 10}, expect: {T_F: 1.1 s}}
      - {given: {system: steel_braced_frame, n: 10, H: 32 m, B: 18 m}, expect: {T_F: 0.68 s}}
      - {given: {system: other, n: 4}, expect: {T_F: 0.3 s}}
      - {given: {system: other, n: 5}, expect: {T_F: out_of_range}}

  - id: simplified-mode-count
    refs: ["3.7.2.1"]
    title: {en: Modes of the simplified method, es: Modos del método simplificado}
    valid: (n < 20 and H < 60 m and regular) or low_rise
    outside: {en: 3.5.1 does not allow the simplified method here, es: El apartado 3.5.1 no permite aquí el método simplificado}
    defines:
      r:
        - {when: T_F <= 0.75 s, then: 1}
        - {when: 0.75 s < T_F <= 1.25 s, then: 2}
        - {when: T_F > 1.25 s, then: 3}
    examples:
      - {given: &regular {method: simplified, n: 19, H: 59.5 m, regular: true, T_F: 0.75 s}, expect: {r: 1}}
      - {given: {<<: *regular, T_F: 0.76 s}, expect: {r: 2}}
      - {given: {<<: *regular, T_F: 1.25 s}, expect: {r: 2}}
      - {given: {<<: *regular, T_F: 1.26 s}, expect: {r: 3}}
      - {given: {<<: *regular, n: 20}, expect: {r: out_of_range}}
      - {given: {<<: *regular, H: 60 m}, expect: {r: out_of_range}}
      - {given: {method: simplified, n: 4, ncse.importance: normal, T_F: 0.36 s}, expect: {r: 1}}
