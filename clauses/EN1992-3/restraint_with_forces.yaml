# Annex M treats restraint alone. These clauses keep the forces on a restrained member from going unchecked.
code: EN1992-3
scope: concrete
topic: {en: Restraint of imposed strains, es: Coacción de las deformaciones impuestas}
basis: derived
applies: restraint != "none"
clauses:
  - id: steel-stress-from-forces
    refs: ["7.3.1(116)"]
    covers: overstress
    title: {en: The bars of a restrained member stay elastic under the forces given, es: La armadura de un elemento coaccionado se mantiene elástica bajo los esfuerzos dados}
    replaces: [EN1992-1-1/steel-stress]
    check: sigma_s_load <= k_sigma_s * f_yk
    examples:
      - {given: {sigma_s_load: 200 MPa, f_yk: 500 MPa}, expect: {status: pass, utilisation: 0.5}}
      - {given: {sigma_s_load: 404 MPa, f_yk: 500 MPa}, expect: {status: fail}}

  - id: strain-from-forces
    refs: ["7.3.1(116)"]
    title: {en: Strain that the forces add to a restraint crack, es: Deformación que los esfuerzos añaden a una fisura de coacción}
    applies: crack_control == "calculation" and sigma_s_load > 0
    defines:
      eps_load:
        - when: stress_source != "given" and state == "tension"
          then: max((sigma_s_load - k_t * f_ct_eff / rho_p_eff * (1 + alpha_e * rho_p_eff)) / E_s, 0.6 * sigma_s_load / E_s)
          equation: "7.9"
        # The effective area is that of a tie, which would overrate the help of the concrete in bending.
        - {otherwise: sigma_s_load / E_s}
    examples:
      - {given: {state: tension, sigma_s_load: 250 MPa, f_ct_eff: 3 MPa, rho_p_eff: 0.02, alpha_e: 6}, expect: {eps_load: 0.000914}}
      - {given: {state: tension, sigma_s_load: 100 MPa, f_ct_eff: 3 MPa, rho_p_eff: 0.02, alpha_e: 6}, expect: {eps_load: 0.0003}}
      - {given: {state: bending, sigma_s_load: 100 MPa}, expect: {eps_load: 0.0005}}

  - id: total-crack-width
    refs: ["7.3.1(116)"]
    title: {en: Width of a restraint crack that the forces open further, es: Abertura de una fisura de coacción que los esfuerzos agrandan}
    applies: crack_control == "calculation" and sigma_s_load > 0
    defines: {w_k_total: w_k + s_r_max * eps_load}
    assumption:
      en: The standard gives no rule for restraint and forces together. Their widths are added, which is on the safe side.
      es: La norma no da regla para coacción y esfuerzos simultáneos. Se suman sus aberturas, del lado de la seguridad.
    examples:
      - {given: {w_k: 0.06 mm, s_r_max: 400 mm, eps_load: 0.0002}, expect: {w_k_total: 0.14 mm}}
      - {given: {sigma_s_load: 0 MPa}, expect: {status: not_applicable}}

  - id: total-width-for-exposure
    refs: ["7.3.1(116)"]
    covers: cracking
    title: {en: "With the forces, the crack is still narrow enough for the exposure", es: "Con los esfuerzos, la abertura sigue siendo admisible para la exposición"}
    applies: crack_control == "calculation" and sigma_s_load > 0
    check: w_k_total <= w_max
    examples:
      - {given: {w_k_total: 0.15 mm, w_max: 0.3 mm}, expect: {status: pass, utilisation: 0.5}}
      - {given: {w_k_total: 0.303 mm, w_max: 0.3 mm}, expect: {status: fail}}

  - id: total-width-for-class-1
    refs: ["7.3.1(116)"]
    covers: leakage
    title: {en: "Class 1: with the forces, the through crack is still narrow enough to heal", es: "Clase 1: con los esfuerzos, la fisura pasante aún puede sellarse"}
    applies: crack_control == "calculation" and sigma_s_load > 0 and tightness_class == 1
    check: w_k_total <= w_k1
    examples:
      - {given: {tightness_class: 1, w_k_total: 0.1 mm, w_k1: 0.125 mm}, expect: {status: pass, utilisation: 0.8}}
      - {given: {w_k_total: 0.126 mm, w_k1: 0.125 mm}, expect: {status: fail}}
