code: EN1998-5
scope: pile
topic: {en: Piles, es: Pilotes}
basis: text
clauses:
  - id: pile-under-dissipative-structure
    refs: ["5.3.1(1)", "5.3.1(2)"]
    basis: derived
    title: {en: The structure is dissipative if it reduces its forces by more than 1.5, es: "La estructura es disipativa si reduce sus fuerzas por más de 1,5"}
    applies: has(tank) or has(silo) or has(building)
    defines:
      dissipative: project.q_above > 1.5
    examples:
      - {parts: [tank], given: {project.q_above: 1.5}, expect: {dissipative: false}}
      - {parts: [tank], given: {project.q_above: 1.52}, expect: {dissipative: true}}

  - id: pile-dissipative-action-effects
    refs: ["5.3.1(1)"]
    kind: requirement
    title:
      en: Under a dissipative structure the actions on the piles come from capacity design, with its overstrength
      es: Bajo una estructura disipativa los esfuerzos de los pilotes salen del dimensionamiento por capacidad, con su sobrerresistencia
    applies: dissipative
    covers: capacity_design

  - id: pile-non-dissipative-action-effects
    refs: ["5.3.1(2)"]
    kind: requirement
    title:
      en: Under a non-dissipative structure the actions on the piles come straight from the seismic analysis
      es: Bajo una estructura no disipativa los esfuerzos de los pilotes salen directamente del cálculo sísmico
    applies: not dissipative

  - id: pile-design-load
    refs: ["5.3.1(1)", "5.3.1(2)"]
    title: {en: "Transverse load, with the overstrength of a dissipative structure", es: "Carga transversal, con la sobrerresistencia de una estructura disipativa"}
    applies: given(V_E)
    defines:
      V_Ed:
        - {when: dissipative, then: Omega * V_E}
        - {otherwise: V_E}
    examples:
      - {given: {V_E: 100 kN, dissipative: true, Omega: 1.8}, expect: {V_Ed: 180 kN}}
      - {given: {V_E: 100 kN, dissipative: false}, expect: {V_Ed: 100 kN}}

  - id: pile-load-says-its-kind
    refs: ["5.3.1(1)"]
    basis: derived
    title: {en: "A pile has room for overstrength, unless the design says whether the structure dissipates", es: "El pilote tiene margen para la sobrerresistencia, salvo que el proyecto diga si la estructura es disipativa"}
    applies: not known(dissipative) and given(V_Ed) and given(R_tr_d) and V_Ed <= R_tr_d
    guard: 1.5 * V_Ed <= R_tr_d
    says:
      en: The pile resists {R_tr_d} against {V_Ed}, which leaves no room for the overstrength of a dissipative structure. Give pile.dissipative.
      es: El pilote resiste {R_tr_d} frente a {V_Ed}, sin margen para la sobrerresistencia de una estructura disipativa. Dé pile.dissipative.
    examples:
      - {given: {V_Ed: 100 kN, R_tr_d: 150 kN}, expect: {status: computed}}
      - {given: {V_Ed: 100 kN, R_tr_d: 149 kN}, expect: {status: doubtful}}
      - {given: {V_Ed: 100 kN, R_tr_d: 149 kN, dissipative: false}, expect: {status: not_applicable}}

  - id: pile-of-a-ductile-structure
    refs: ["5.3.1(1)"]
    basis: derived
    title: {en: A structure that is said not to dissipate has no ductility in its analysis, es: Una estructura que figura como no disipativa no se calcula con ductilidad}
    applies: given(dissipative) and not dissipative and known(project.q_above)
    guard: project.q_above <= 1.5
    says:
      en: The structure is said not to be dissipative, but its forces are reduced by {project.q_above}; above 1.5 the piles need capacity design.
      es: La estructura figura como no disipativa, pero sus fuerzas se reducen por {project.q_above}; por encima de 1,5 los pilotes se dimensionan por capacidad.
    examples:
      - {given: {dissipative: false, project.q_above: 1.5}, expect: {status: computed}}
      - {given: {dissipative: false, project.q_above: 1.52}, expect: {status: doubtful}}

  - id: piles-carry-the-tank
    refs: ["5.3.1(1)", "5.3.1(2)"]
    basis: derived
    title: {en: The piles together carry the shear of the tank, es: Los pilotes reciben entre todos el cortante del depósito}
    applies: given(n) and has(tank) and not has(footing)
    guard: n * V_Ed >= tank.Q_full
    says:
      en: "{n} piles under {V_Ed} carry {n * V_Ed}, but the tank, with its overstrength, gives {tank.Q_full}."
      es: "{n} pilotes con {V_Ed} reciben {n * V_Ed}, pero el depósito, con su sobrerresistencia, transmite {tank.Q_full}."
    examples:
      - {given: &group {n: 10, V_Ed: 150 kN, tank.Q_full: 1500 kN}, expect: {status: computed}}
      - {given: {<<: *group, V_Ed: 149 kN}, expect: {status: doubtful}}

  # A steel tube of ordinary wall shears at about this stress on its gross area, and concrete well before.
  - id: pile-resistance-fits-its-size
    refs: ["5.4.2(2)"]
    basis: derived
    title: {en: The transverse resistance fits the diameter, es: La resistencia transversal concuerda con el diámetro}
    applies: given(d) and given(R_tr_d)
    guard: R_tr_d <= 10 MPa * pi * d**2 / 4
    says:
      en: The transverse resistance is {R_tr_d}, but a pile of {d} shears off by {10 MPa * pi * d**2 / 4}.
      es: La resistencia transversal es {R_tr_d}, pero un pilote de {d} se cizalla antes de {10 MPa * pi * d**2 / 4}.
    examples:
      - {given: {d: 0.4 m, R_tr_d: 1250 kN}, expect: {status: computed}}
      - {given: {d: 0.4 m, R_tr_d: 1260 kN}, expect: {status: doubtful}}
