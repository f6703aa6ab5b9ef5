code: EN1998-5
scope: cpt
topic: {en: Liquefaction by cone test, es: Licuefacción por ensayo de cono}
basis: secondary
applies: has(cpt)
clauses:
  # There is a curve for each tenth of the safety factor from 0.5 to 1.3, and no strain from 2 on.
  - id: volumetric-strain
    refs: ["4.1.4(12)"]
    title:
      en: Strain as the sand reconsolidates, between two curves of Zhang, Robertson and Brachman (2002)
      es: Deformación al reconsolidar la arena, entre dos curvas de Zhang, Robertson y Brachman (2002)
    applies: has_stress
    defines:
      q_z: min(max(q_c1Ncs, 33), 200)
      eps_a:
        - {when: 0.6 <= FS < 0.7 and q_z > 147, then: 2411 % * q_z**-1.45}
        - {when: 0.7 <= FS < 0.8 and q_z > 110, then: 1701 % * q_z**-1.42}
        - {when: 0.8 <= FS < 0.9 and q_z > 80, then: 1690 % * q_z**-1.46}
        - {when: 0.9 <= FS < 1 and q_z > 60, then: 1430 % * q_z**-1.48}
        - {when: 1 <= FS < 1.1, then: 64 % * q_z**-0.93}
        - {when: 1.1 <= FS < 1.2, then: 11 % * q_z**-0.65}
        - {when: 1.2 <= FS < 1.3, then: 9.7 % * q_z**-0.69}
        - {when: FS >= 1.3, then: 7.6 % * q_z**-0.71}
        - {otherwise: 102 % * q_z**-0.82}
      eps_b:
        - {when: FS < 0.6 and q_z > 147, then: 2411 % * q_z**-1.45}
        - {when: 0.6 <= FS < 0.7 and q_z > 110, then: 1701 % * q_z**-1.42}
        - {when: 0.7 <= FS < 0.8 and q_z > 80, then: 1690 % * q_z**-1.46}
        - {when: 0.8 <= FS < 0.9 and q_z > 60, then: 1430 % * q_z**-1.48}
        - {when: 0.9 <= FS < 1, then: 64 % * q_z**-0.93}
        - {when: 1 <= FS < 1.1, then: 11 % * q_z**-0.65}
        - {when: 1.1 <= FS < 1.2, then: 9.7 % * q_z**-0.69}
        - {when: 1.2 <= FS < 1.3, then: 7.6 % * q_z**-0.71}
        - {when: FS >= 1.3, then: 0 %}
        - {otherwise: 102 % * q_z**-0.82}
      eps_v:
        - {when: FS < 0.5, then: eps_a}
        - {when: 0.5 <= FS < 1.3, then: eps_a + (eps_b - eps_a) * (10 * FS - floor(10 * FS))}
        - {when: FS >= 1.3, then: "eps_a * max(2 - FS, 0) / 0.7"}
    examples:
      - given:
          cpt:
            - {has_stress: true, FS: 0.3, q_c1Ncs: 20}
            - {has_stress: true, FS: 0.4, q_c1Ncs: 160}
            - {has_stress: true, FS: 0.51, q_c1Ncs: 250}
            - {has_stress: true, FS: 0.595, q_c1Ncs: 147}
            - {has_stress: true, FS: 0.595, q_c1Ncs: 148}
            - {has_stress: true, FS: 0.605, q_c1Ncs: 147}
        expect:
          q_z: [33, 160, 200, 147, 148, 147]
          eps_a: [5.7999 %, 1.5894 %, 1.3236 %, 1.7037 %, 1.6943 %, 1.7037 %]
          eps_b: [5.7999 %, 1.5354 %, 1.111 %, 1.7037 %, 1.7192 %, 1.4227 %]
          eps_v: [5.7999 %, 1.5894 %, 1.3023 %, 1.7037 %, 1.7179 %, 1.6897 %]
      - given:
          cpt:
            - {has_stress: true, FS: 0.605, q_c1Ncs: 148}
            - {has_stress: true, FS: 0.695, q_c1Ncs: 110}
            - {has_stress: true, FS: 0.695, q_c1Ncs: 111}
            - {has_stress: true, FS: 0.705, q_c1Ncs: 110}
            - {has_stress: true, FS: 0.705, q_c1Ncs: 111}
            - {has_stress: true, FS: 0.795, q_c1Ncs: 80}
        expect:
          eps_a: [1.7192 %, 2.161 %, 2.145 %, 2.161 %, 2.12 %, 2.8059 %]
          eps_b: [1.4091 %, 2.161 %, 2.12 %, 1.7679 %, 1.7447 %, 2.8059 %]
          eps_v: [1.7037 %, 2.161 %, 2.1213 %, 2.1414 %, 2.1013 %, 2.8059 %]
      - given:
          cpt:
            - {has_stress: true, FS: 0.795, q_c1Ncs: 81}
            - {has_stress: true, FS: 0.805, q_c1Ncs: 80}
            - {has_stress: true, FS: 0.805, q_c1Ncs: 81}
            - {has_stress: true, FS: 0.895, q_c1Ncs: 60}
            - {has_stress: true, FS: 0.895, q_c1Ncs: 61}
            - {has_stress: true, FS: 0.905, q_c1Ncs: 60}
        expect:
          eps_a: [2.7774 %, 2.8059 %, 2.7637 %, 3.5524 %, 3.5045 %, 3.5524 %]
          eps_b: [2.7637 %, 2.1815 %, 2.1418 %, 3.5524 %, 3.2587 %, 1.4207 %]
          eps_v: [2.7644 %, 2.7746 %, 2.7327 %, 3.5524 %, 3.271 %, 3.4458 %]
      - given:
          cpt:
            - {has_stress: true, FS: 0.905, q_c1Ncs: 61}
            - {has_stress: true, FS: 0.995, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.005, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.095, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.105, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.195, q_c1Ncs: 100}
        expect:
          eps_a: [3.2587 %, 1.568 %, 0.88345 %, 0.88345 %, 0.55131 %, 0.55131 %]
          eps_b: [1.399 %, 0.88345 %, 0.55131 %, 0.55131 %, 0.40436 %, 0.40436 %]
          eps_v: [3.1657 %, 0.91767 %, 0.86684 %, 0.56791 %, 0.54396 %, 0.41171 %]
      - given:
          cpt:
            - {has_stress: true, FS: 1.205, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.295, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.305, q_c1Ncs: 100}
            - {has_stress: true, FS: 1.9, q_c1Ncs: 100}
            - {has_stress: true, FS: 2.1, q_c1Ncs: 100}
        expect:
          eps_a: [0.40436 %, 0.40436 %, 0.28894 %, 0.28894 %, 0.28894 %]
          eps_b: [0.28894 %, 0.28894 %, 0 %, 0 %, 0 %]
          eps_v: [0.39859 %, 0.29471 %, 0.28688 %, 0.041278 %, 0 %]

  - id: settlement-of-sounding
    refs: ["4.1.4(12)"]
    scope: site
    title:
      en: Settlement of level ground away from structures, from all the readings that have a safety factor
      es: Asiento del terreno horizontal lejos de estructuras, con todas las lecturas que tienen coeficiente de seguridad
    defines:
      settlement: sum(cpt.eps_v * cpt.dz if cpt.has_stress else 0 m, cpt)
    examples:
      - given: {cpt: [{has_stress: true, eps_v: 2 %, dz: 0.5 m}, {has_stress: false}, {has_stress: true, eps_v: 1 %, dz: 0.2 m}]}
        expect: {settlement: 12 mm}

  - id: settlement-is-tolerable
    refs: ["4.1.5(4)"]
    scope: site
    basis: derived
    title: {en: The structure tolerates the settlement of the saturated sand, es: La estructura tolera el asiento de la arena saturada}
    applies: given(settlement_limit)
    check: settlement <= settlement_limit
    covers: settlement
    says:
      en: "The saturated sand settles {settlement}, and the structure tolerates {settlement_limit}."
      es: "La arena saturada asienta {settlement}, y la estructura tolera {settlement_limit}."
    examples:
      - {given: {cpt: [{z: 1 m}], settlement: 20 mm, settlement_limit: 25 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {cpt: [{z: 1 m}], settlement: 25.1 mm, settlement_limit: 25 mm}, expect: {status: fail}}
