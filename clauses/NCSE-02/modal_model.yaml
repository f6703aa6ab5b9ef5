code: NCSE-02
scope: building
topic: {en: Model and modes, es: Modelo y modos}
basis: secondary
applies: method == "modal"
clauses:
  - id: plane-model-layout
    refs: ["3.6.2.1"]
    kind: requirement
    title:
      en: The plan is regular and the floors rigid, so that one plane model serves for each direction
      es: La planta es regular y los forjados rígidos, de modo que basta un modelo plano por dirección

  - id: plane-model-eccentricity
    refs: ["3.6.2.1"]
    title: {en: The eccentricity is small enough for a plane model, es: La excentricidad permite un modelo plano}
    rule_of_choice: true
    check: eccentricity < 10 %
    examples:
      - {given: {eccentricity: 9.9 %}, expect: {status: pass, utilisation: 0.99}}
      - {given: {eccentricity: 10 %}, expect: {status: fail}}

  - id: mass-matrix
    refs: ["3.6.2.1"]
    title: {en: "Mass matrix, with each mass at its floor", es: "Matriz de masas, con cada masa en su forjado"}
    defines:
      M: diagonal_matrix(column(storeys.m, storeys))
    examples:
      - given: &cadiz
          method: modal
          storeys: [{m: 300 t, k: 120 MN/m}, {m: 160 t, k: 80 MN/m}, {m: 120 t, k: 40 MN/m}]
        expect: {M: [[300 t, 0, 0], [0, 160 t, 0], [0, 0, 120 t]]}
        source: &article Villa García, worked example for Cádiz

  - id: stiffness-matrix
    refs: ["3.6.2.1"]
    title: {en: Stiffness matrix of a shear building, es: Matriz de rigidez de un edificio de cortante}
    defines:
      K: chain_matrix(column(storeys.k, storeys))
    examples:
      - given: *cadiz
        expect: {K: [[200 MN/m, -80 MN/m, 0], [-80 MN/m, 120 MN/m, -40 MN/m], [0, -40 MN/m, 40 MN/m]]}
        source: *article

  - id: all-modes
    refs: ["3.6.2.3.1"]
    title: {en: Every mode is taken unless the design asks for fewer, es: Se toman todos los modos salvo que el proyecto pida menos}
    defines:
      modes_used: count(storeys)
    examples:
      - {given: *cadiz, expect: {modes_used: 3}}

  - id: modal-mode-count
    refs: ["3.6.2.3.1"]
    title: {en: Modes of the modal analysis, es: Modos del análisis modal}
    valid: matrix_size(M) == count(storeys) and matrix_size(K) == count(storeys) and modes_used <= count(storeys)
    outside:
      en: The model has one row of each matrix, and one mode, for each storey
      es: El modelo tiene una fila de cada matriz, y un modo, por planta
    defines:
      r: modes_used
    examples:
      - {given: {<<: *cadiz, modes_used: 2}, expect: {r: 2}}
      - {given: {<<: *cadiz, modes_used: 4}, expect: {r: out_of_range}}
      - {given: {<<: *cadiz, K: [[1 MN/m]]}, expect: {r: out_of_range}}

  - id: modal-fundamental-period
    refs: ["3.6.2.2"]
    title: {en: Fundamental period of the model, es: Periodo fundamental del modelo}
    valid: matrix_size(K) == count(storeys)
    outside: {en: The matrix needs one row for each storey, es: La matriz necesita una fila por planta}
    defines:
      T_F: natural_period(M, K, 1)
    examples:
      - {given: *cadiz, expect: {T_F: 0.5769 s}, source: *article}
      - {given: {<<: *cadiz, M: [[1 t]], K: [[1 MN/m]]}, expect: {T_F: out_of_range}}

  - id: natural-periods
    refs: ["3.6.2.2"]
    scope: modes
    title: {en: Natural periods and frequencies, es: Periodos y frecuencias propios}
    defines:
      T: natural_period(M, K, row(modes))
      omega: 2 * pi / T
    examples:
      - given: *cadiz
        expect: {T: [0.5769 s, 0.2826 s, 0.1863 s], omega: [10.891 1/s, 22.2325 1/s, 33.721 1/s]}
        source: *article

  - id: least-modes
    refs: ["3.6.2.3.1"]
    title: {en: "A plane model needs three modes, if it has them", es: "Un modelo plano necesita tres modos, si los tiene"}
    basis: unconfirmed
    defines:
      r_least: min(3, count(storeys))
    examples:
      - {given: {storeys: [{h: 3 m}, {h: 3 m}]}, expect: {r_least: 2}}
      - {given: {storeys: [{h: 3 m}, {h: 3 m}, {h: 3 m}, {h: 3 m}]}, expect: {r_least: 3}}

  - id: modes-required
    refs: ["3.6.2.3.1"]
    title: {en: Modes required by their period and their mass, es: Modos necesarios por su periodo y su masa}
    defines:
      r_period: modes_longer_than(M, K, ncse.T_A)
      r_mass: modes_for_mass(M, K, 90 %)
      r_required: max(r_least, r_period, r_mass)
    examples:
      - {given: {<<: *cadiz, ncse.T_A: 0.169 s}, expect: {r_period: 3, r_mass: 2, r_required: 3}}
      # Uncoupled masses: each mode's effective mass is its own.
      - given: {M: [[90 t, 0], [0, 10 t]], K: &springs [[10 MN/m, 0], [0, 10 MN/m]], ncse.T_A: 0.2 s, r_least: 1}
        expect: {r_period: 1, r_mass: 1, r_required: 1}
      - given: {M: [[89 t, 0], [0, 11 t]], K: *springs, ncse.T_A: 0.25 s, r_least: 1}
        expect: {r_period: 1, r_mass: 2, r_required: 2}

  - id: enough-modes
    refs: ["3.6.2.3.1"]
    title: {en: The analysis takes enough modes, es: El análisis considera suficientes modos}
    rule_of_choice: true
    check: r_required <= r
    examples:
      - {given: {<<: *cadiz, ncse.T_A: 0.169 s}, expect: {status: pass}}
      - {given: {<<: *cadiz, ncse.T_A: 0.169 s, modes_used: 2}, expect: {status: fail, utilisation: 1.5}}

  - id: spatial-model
    refs: ["3.6.2.3.1"]
    kind: requirement
    title:
      en: A building too eccentric for plane models is analysed in space, with at least four modes
      es: Un edificio demasiado excéntrico para modelos planos se analiza en el espacio, con cuatro modos al menos
    applies: eccentricity >= 10 %
    covers: torsion
    examples:
      - {given: {method: modal, eccentricity: 10 %}, expect: {status: manual}}
      - {given: {eccentricity: 9.9 %}, expect: {status: not_applicable}}
