code: EN1998-4
scope: pipeline
topic: {en: Wall of a pipe above ground, es: Pared de una tubería aérea}
basis: derived
applies: placement == "above_ground"
clauses:
  - id: pipeline-wall-density
    refs: ["5.4.1(1)"]
    title: {en: Density of steel and concrete, es: Densidad del acero y del hormigón}
    applies: material != "other"
    defines:
      rho_wall:
        - {when: 'material in ("welded_steel", "jointed_steel")', then: 7850 kg/m3}
        - {otherwise: 2500 kg/m3}
    examples:
      - {given: {material: welded_steel}, expect: {rho_wall: 7850 kg/m3}}
      - {given: {material: reinforced_concrete}, expect: {rho_wall: 2500 kg/m3}}

  - id: pipeline-section
    refs: ["5.4.1(1)"]
    title: {en: Area and elastic modulus of the section, es: Área y módulo resistente de la sección}
    applies: (known(r) and known(t)) or given(span) or given(rho_contents)
    valid: t < r
    defines:
      A_wall: pi * (r**2 - (r - t)**2)
      W_el: pi * (r**4 - (r - t)**4) / (4 * r)
    examples:
      - {given: &pipe {placement: above_ground, r: 300 mm, t: 10 mm}, expect: {A_wall: 185.35 cm2, W_el: 2689.2 cm3}}
      - {given: {r: 300 mm, t: 300 mm}, expect: {A_wall: out_of_range}}

  - id: pipeline-bare-by-default
    refs: ["5.4.1(1)"]
    title: {en: The pipe is bare unless the design gives its coatings, es: La tubería está desnuda salvo que el proyecto dé sus revestimientos}
    applies: given(rho_contents)
    assumption:
      en: The pipe's mass includes no coating, lining or lagging.
      es: La masa de la tubería no incluye revestimientos ni aislamiento térmico.
    defines: {m_lagging: 0 kg/m}
    examples:
      - {given: {rho_contents: 1000 kg/m3}, expect: {m_lagging: 0 kg/m}}

  - id: pipeline-mass-of-the-section
    refs: ["5.4.1(1)"]
    title: {en: Mass per metre of the wall and what it holds, es: Masa por metro de la pared y de lo que contiene}
    applies: known(A_wall) and (known(rho_wall) or given(rho_contents))
    defines:
      m_section:
        - {when: given(rho_contents), then: rho_wall * A_wall + rho_contents * pi * (r - t)**2 + m_lagging}
        - {otherwise: rho_wall * A_wall}
    examples:
      - {given: {<<: *pipe, material: welded_steel, rho_contents: 1000 kg/m3, m_lagging: 20 kg/m}, expect: {m_section: 429.71 kg/m}}
      - {given: {<<: *pipe, material: welded_steel}, expect: {m_section: 145.5 kg/m}}

  - id: pipeline-mass
    refs: ["5.4.1(1)"]
    title: {en: The pipe runs full, es: La tubería va llena}
    applies: given(rho_contents)
    defines: {m: m_section}
    examples:
      - {given: {rho_contents: 1000 kg/m3, m_section: 400 kg/m}, expect: {m: 400 kg/m}}

  - id: pipeline-mass-fits-the-section
    refs: ["5.4.1(1)"]
    title: {en: The mass given fits the section, es: La masa dada concuerda con la sección}
    applies: given(m) and known(m_section)
    guard: m >= 0.95 * m_section
    says:
      en: The pipe's mass is given as {m}, but its section makes at least {m_section}.
      es: Se da una masa de la tubería de {m}, pero su sección suma al menos {m_section}.
    examples:
      - {given: {m: 380 kg/m, m_section: 400 kg/m}, expect: {status: computed}}
      - {given: {m: 379 kg/m, m_section: 400 kg/m}, expect: {status: doubtful}}

  # A solid steel bar, with room for lagging and fittings.
  - id: pipeline-radius-fits-the-mass
    refs: ["5.4.1(1)"]
    title: {en: A pipe of this radius can have the mass given, es: Una tubería de este radio puede tener la masa dada}
    applies: given(m) and known(r)
    guard: m <= 7850 kg/m3 * pi * r**2 + 100 kg/m
    says:
      en: The pipe's mass is given as {m}, far more than a radius of {r} can hold.
      es: Se da una masa de la tubería de {m}, mucho más de lo que cabe en un radio de {r}.
    examples:
      - {given: {r: 100 mm, m: 346.5 kg/m}, expect: {status: computed}}
      - {given: {r: 100 mm, m: 346.7 kg/m}, expect: {status: doubtful}}

  - id: pipeline-wall-strength
    refs: ["5.3.1(1)"]
    kind: requirement
    title: {en: "The pipe's wall resists its pressure, its weight and the earthquake", es: "La pared de la tubería resiste su presión, su peso y el sismo"}
    applies: not given(span)
    covers: wall_strength

  - id: pipeline-steel-modulus
    refs: ["5.3.1(1)"]
    basis: secondary
    title: {en: Elastic modulus of steel, es: Módulo de elasticidad del acero}
    applies: given(span) and material in ("welded_steel", "jointed_steel")
    defines: {E: 210 GPa}
    examples:
      - {given: {span: 12 m}, expect: {E: 210 GPa}}

  - id: pipeline-free-to-expand
    refs: ["5.3.1(1)"]
    title: {en: The pipe is free to expand unless the design says otherwise, es: La tubería se dilata libremente salvo que el proyecto indique otra cosa}
    applies: given(span)
    assumption:
      en: No stress from temperature, friction or movement of the supports is included, nor the local stress at saddles and bends.
      es: No se incluyen tensiones por temperatura, rozamiento o movimiento de los apoyos, ni las locales en cunas y codos.
    defines: {sigma_other: 0 MPa}
    examples:
      - {given: {span: 12 m}, expect: {sigma_other: 0 MPa}}

  - id: pipeline-vertical-acceleration
    refs: ["5.3.2(2)"]
    title: {en: The vertical action is taken as the lateral one is, es: La acción vertical se toma igual que la lateral}
    applies: given(span) and supported_on == "ground"
    defines:
      a_vertical: 1.5 * site.Svd(site.T_Cv, min(q, 1.5))
    examples:
      - {given: {span: 12 m, q: 2, site.a_g: 2 m/s2, site.ground_type: B, site.spectrum_type: 1}, expect: {a_vertical: 4.5 m/s2}}

  - id: pipeline-span-forces
    refs: ["5.3.1(1)", "5.4.2(4)"]
    title: {en: Moment and axial force in the longest span, es: Momento y axil en el vano mayor}
    applies: given(span)
    assumption:
      en: The span is simply supported and held sideways at both ends. One component acts in full and the other with 30 %.
      es: El vano está biapoyado y sujeto lateralmente en ambos extremos. Una componente actúa entera y la otra con el 30 %.
    defines:
      M_span: m * span**2 / 8 * max(sqrt((g + 0.3 * a_vertical)**2 + a_lateral**2), sqrt((g + a_vertical)**2 + (0.3 * a_lateral)**2))
      N_axial: m * a_lateral * largest(pipeline_supports.L_x, pipeline_supports)
    examples:
      - given: &span {span: 10 m, m: 400 kg/m, a_vertical: 3 m/s2, a_lateral: 9 m/s2, pipeline_supports: [{L_x: 50 m}, {L_x: 0 m}]}
        expect: {M_span: 69.947 kN*m, N_axial: 180 kN}
      - {given: {<<: *span, a_vertical: 10 m/s2, a_lateral: 20 m/s2}, expect: {M_span: 118.75 kN*m}}
      - {given: {<<: *span, a_lateral: 4 m/s2}, expect: {M_span: 64.33 kN*m}}
      - {given: {<<: *span, a_vertical: 10 m/s2, a_lateral: 15 m/s2}, expect: {M_span: 101.57 kN*m}}

  # The compressed side governs, and there the pressure's pull on the ends would help, so it is left out.
  - id: pipeline-wall-stresses
    refs: ["5.3.1(1)"]
    title: {en: "Stresses in the wall from pressure, weight and the earthquake", es: "Tensiones en la pared por la presión, el peso y el sismo"}
    applies: given(span)
    valid: material in ("welded_steel", "jointed_steel")
    outside:
      en: The wall is checked for steel pipes only; leave the span out and verify it apart
      es: La pared solo se comprueba en tuberías de acero; omita la luz y compruébela aparte
    defines:
      sigma_hoop: p * (r - t / 2) / t
      sigma_axial: M_span / W_el + N_axial / A_wall + sigma_other
      sigma_Ed: sqrt(sigma_hoop**2 + sigma_hoop * sigma_axial + sigma_axial**2)
    examples:
      - given: {<<: *pipe, span: 10 m, material: welded_steel, p: 2 MPa, M_span: 100 kN*m, N_axial: 200 kN, sigma_other: 10 MPa}
        expect: {sigma_hoop: 59 MPa, sigma_axial: 57.976 MPa, sigma_Ed: 101.31 MPa}
      - {given: {span: 10 m, material: welded_steel, r: 50 mm, t: 10 mm, p: 20 MPa}, expect: {sigma_hoop: 90 MPa}}
      - {given: {span: 10 m, material: other}, expect: {sigma_Ed: out_of_range}}

  - id: pipeline-wall-yield
    refs: ["5.3.1(1)"]
    title: {en: The wall does not yield, es: La pared no plastifica}
    applies: given(span)
    covers: wall_strength
    check: sigma_Ed <= f_y
    examples:
      - {given: {span: 10 m, sigma_Ed: 235 MPa, f_y: 235 MPa}, expect: {status: pass, utilisation: 1}}
      - {given: {span: 10 m, sigma_Ed: 236 MPa, f_y: 235 MPa}, expect: {status: fail}}

  - id: pipeline-wall-buckling
    refs: ["5.3.1(1)"]
    basis: secondary
    title: {en: "The wall does not wrinkle, as a shell of normal quality without pressure", es: "La pared no se abolla, como lámina de calidad normal y sin presión"}
    applies: given(span)
    covers: wall_strength
    check: sigma_axial <= steel_shell.sigma_Rk(r, t, E, f_y, 16) / steel_shell.gamma_M1
    examples:
      - given: &thin {span: 10 m, r: 600 mm, t: 6 mm, E: 210 GPa, f_y: 235 MPa, sigma_axial: 170 MPa}
        expect: {status: pass, utilisation: 0.99591}
      - {given: {<<: *thin, sigma_axial: 172.41 MPa}, expect: {status: fail}}

  - id: pipeline-span-deflections
    refs: ["5.2.1(2)"]
    title: {en: Deflection of the span in the lesser earthquake and at first yield, es: Flecha del vano con el sismo menor y en el límite elástico}
    applies: given(span)
    valid: sigma_hoop < f_y
    defines:
      delta_DL: >-
        5 * m * span**4 / (384 * E * W_el * r)
        * sqrt((g + project.nu * min(q, 1.5) * a_vertical)**2 + (project.nu * q * a_lateral)**2)
      delta_y: 5 * span**2 / (48 * E * r) * (sqrt(f_y**2 - 3/4 * sigma_hoop**2) - sigma_hoop / 2)
    examples:
      - given: &bent {<<: [*pipe, *span], E: 210 GPa, project.nu: 0.5, q: 2, f_y: 280 MPa, sigma_hoop: 200 MPa}
        expect: {delta_DL: 4.6261 mm, delta_y: 19.841 mm}
      - {given: {<<: *bent, sigma_hoop: 280 MPa}, expect: {delta_y: out_of_range}}
