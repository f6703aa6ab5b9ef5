code: EN1992-1-1
scope: concrete
topic: {en: Stresses in the cracked section, es: Tensiones en la sección fisurada}
basis: secondary
clauses:
  - id: forces-by-default
    refs: ["7.3.4(2)"]
    title: {en: The steel stress follows from N and M unless the design says otherwise, es: La tensión del acero se deduce de N y M salvo que el proyecto indique otra cosa}
    defines: {stress_source: forces}
    examples:
      - expect: {stress_source: forces}

  - id: linear-creep-factor
    refs: ["7.2(3)"]
    kind: parameter
    title: {en: Stress ratio up to which creep is linear (k_2), es: Tensión relativa hasta la que la fluencia es lineal (k_2)}
    applies: stress_source != "given"
    defines: {k_sigma_c: 0.45}
    examples:
      - expect: {k_sigma_c: 0.45}

  - id: non-linear-creep
    refs: ["7.2(3)"]
    kind: requirement
    title: {en: The creep coefficient allows for the high compressive stress, es: El coeficiente de fluencia tiene en cuenta la elevada tensión de compresión}
    applies: &high_stress stress_source != "given" and sigma_c_most > 0 and sigma_c_most > k_sigma_c * f_ck

  - id: concrete-stress-factor
    refs: ["7.2(2)"]
    kind: parameter
    title: {en: Share of the strength allowed in compression (k_1), es: Fracción de la resistencia admisible en compresión (k_1)}
    applies: *high_stress
    defines: {k_sigma_c_max: 0.6}
    examples:
      - {given: {sigma_c: 15 MPa, f_ck: 30 MPa}, expect: {k_sigma_c_max: 0.6}}

  - id: concrete-stress
    refs: ["7.2(2)"]
    covers: overstress
    basis: derived
    title: {en: The concrete is not overstressed under the forces given, es: El hormigón no supera su tensión admisible bajo los esfuerzos dados}
    applies: *high_stress
    check: sigma_c_most <= k_sigma_c_max * f_ck
    assumption:
      en: The limit is for classes XD, XF and XS. It is applied to all, since the linear section does not hold beyond it.
      es: El límite es para las clases XD, XF y XS. Se aplica a todas, pues por encima no vale la sección lineal.
    examples:
      - {given: {sigma_c: 13.5 MPa, f_ck: 30 MPa}, expect: {status: not_applicable}}
      - {given: {sigma_c: 18 MPa, f_ck: 30 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {sigma_c: 18.2 MPa, f_ck: 30 MPa}, expect: {status: fail}}

  - id: given-stress-agrees
    refs: ["7.3.4(2)"]
    rule_of_choice: true
    basis: derived
    title:
      en: "A given x or σ_s agrees with N and M; to use your own, set concrete.stress_source: given"
      es: "La x o la σ_s dada concuerda con N y M; para usar las suyas, indique concrete.stress_source: given"
    applies: stress_source != "given" and restraint == "none" and (x != xi * h or sigma_s != sigma_s_load)
    check: x == xi * h and sigma_s_load <= sigma_s
    examples:
      - {given: {restraint: none, xi: 0.25, h: 400 mm, sigma_s_load: 200 MPa}, expect: {status: not_applicable}}
      - {given: {restraint: none, xi: 0.25, h: 400 mm, sigma_s_load: 200 MPa, sigma_s: 250 MPa}, expect: {status: pass}}
      - {given: {restraint: none, xi: 0.25, h: 400 mm, sigma_s_load: 200 MPa, sigma_s: 198 MPa}, expect: {status: fail}}
      - {given: {restraint: none, xi: 0, h: 400 mm, sigma_s_load: 200 MPa, x: 100 mm}, expect: {status: fail}}

  - id: steel-stress-factor
    refs: ["7.2(5)"]
    kind: parameter
    title: {en: Share of the yield strength allowed under loads (k_3), es: Fracción del límite elástico admisible bajo cargas (k_3)}
    defines: {k_sigma_s: 0.8}
    examples:
      - expect: {k_sigma_s: 0.8}

  - id: steel-stress
    refs: ["7.2(5)"]
    covers: overstress
    title: {en: The bars stay elastic under the forces given, es: La armadura se mantiene elástica bajo los esfuerzos dados}
    check: sigma_s <= k_sigma_s * f_yk
    examples:
      - {given: {sigma_s: 400 MPa, f_yk: 500 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {sigma_s: 404 MPa, f_yk: 500 MPa}, expect: {status: fail}}

  - id: other-verifications
    refs: ["2.1.1"]
    covers: [strength, shear]
    kind: requirement
    basis: derived
    title:
      en: Laps, anchorage, stresses under the characteristic combination, and any strength not checked here, are verified separately
      es: Solapes, anclajes, tensiones en combinación característica y toda resistencia no comprobada aquí se comprueban aparte
