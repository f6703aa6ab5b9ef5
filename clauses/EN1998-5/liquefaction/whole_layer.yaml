# One test stands for its whole layer, but the stress ratio changes with depth, and usually grows.
code: EN1998-5
scope: layers
topic: {en: Liquefaction, es: Licuefacción}
basis: derived
clauses:
  - id: extent-of-assessed-layer
    refs: ["4.1.4(9)"]
    title: {en: The saturated part of the layer that its test stands for, es: La parte saturada de la capa que representa su ensayo}
    applies: site.has_saturated_sand and assessed and known(z_top) and given(h)
    valid: z_top <= z <= z_top + h
    outside: {en: The test must lie within its layer, es: El ensayo debe quedar dentro de su capa}
    defines:
      gamma_near:
        - {when: given(gamma), then: gamma}
        - {otherwise: sigma_v0 / z}
      z_upper: min(max(z_top, z - (sigma_v0 - sigma_v0_eff) / (9.81 kN/m3), 0.1 m), z)
      z_lower: min(z_top + h, max(20 m, z))
    examples:
      - given: &layer {assessed: true, site.has_saturated_sand: true, z_top: 1 m, h: 9 m, z: 3 m, gamma: 19 kN/m3, sigma_v0: 57 kPa, sigma_v0_eff: 47.19 kPa}
        expect: {gamma_near: 19 kN/m3, z_upper: 2 m, z_lower: 10 m}
      - given: {assessed: true, site.has_saturated_sand: true, z_top: 0 m, h: 25 m, z: 5 m, sigma_v0: 100 kPa, sigma_v0_eff: 50.95 kPa}
        expect: {gamma_near: 20 kN/m3, z_upper: 0.1 m, z_lower: 20 m}
      - {given: {<<: *layer, z: 10.1 m}, expect: {z_lower: out_of_range}}

  - id: most-stressed-depth
    refs: ["4.1.4(9)"]
    title:
      en: The stress ratio is greatest at the bottom of the layer, or at its top under lighter ground
      es: La razón de tensiones es máxima en la base de la capa, o en su techo bajo un terreno más ligero
    applies: site.has_saturated_sand and assessed and known(z_lower)
    defines:
      z_worst:
        - {when: 9.81 kN/m3 * sigma_v0 >= gamma_near * (sigma_v0 - sigma_v0_eff), then: z_lower}
        - {otherwise: z_upper}
      CSR_worst: >-
        tau_e / sigma_v0 * (sigma_v0 + gamma_near * (z_worst - z))
        / (sigma_v0_eff + (gamma_near - 9.81 kN/m3) * (z_worst - z))
      FS_worst: CRR / CSR_worst
    examples:
      # At 10 m the stresses are 190 kPa and 111.52 kPa.
      - {given: {<<: *layer, tau_e: 11.4 kPa, CRR: 0.3}, expect: {z_worst: 10 m, CSR_worst: 0.34075, FS_worst: 0.8804}}
      # Under 4 m of submerged peat they are 48 kPa and 8.76 kPa at the top.
      - given: &peat {<<: *layer, z_top: 4 m, h: 4 m, z: 6 m, gamma: 20 kN/m3, sigma_v0: 88 kPa, sigma_v0_eff: 29.14 kPa, tau_e: 8.8 kPa}
        expect: {z_worst: 4 m, CSR_worst: 0.54795}
      - {given: {<<: *peat, sigma_v0: 100 kPa, sigma_v0_eff: 51 kPa}, expect: {z_worst: 8 m}}
      - {given: {<<: *peat, sigma_v0: 100 kPa, sigma_v0_eff: 50.9 kPa}, expect: {z_worst: 4 m}}

  - id: liquefaction-throughout-layer
    refs: ["4.1.4(9)"]
    title:
      en: With the resistance of its test, the layer holds where it is most stressed
      es: Con la resistencia de su ensayo, la capa resiste donde está más solicitada
    applies: site.has_saturated_sand and assessed and known(z_lower)
    check: CSR_worst <= site.lambda_L * CRR
    covers: site.liquefaction
    says:
      en: "The safety factor is {FS} at the test, but {FS_worst} at {z_worst} in the same layer, and {1 / site.lambda_L} is needed."
      es: "El coeficiente de seguridad es {FS} en el ensayo, pero {FS_worst} a {z_worst} en la misma capa, y se exige {1 / site.lambda_L}."
    examples:
      - {given: {<<: *layer, CSR_worst: 0.24, CRR: 0.3}, expect: {status: pass, utilisation: 1}}
      - {given: {<<: *layer, CSR_worst: 0.241, CRR: 0.3}, expect: {status: fail}}

  - id: least-safety-factor-at-any-depth
    refs: ["4.1.4(9)"]
    scope: site
    title: {en: Least safety factor at any depth, es: Menor coeficiente de seguridad a cualquier profundidad}
    applies: known(FS_L)
    defines:
      FS_L_min:
        - {when: has(layers), then: "smallest(min(layers.FS_worst, FS_L) if known(layers.FS_worst) else FS_L, layers)"}
        - {otherwise: FS_L}
    examples:
      - {given: {FS_L: 1.5, layers: [{soil: clay}, {FS_worst: 1.3}]}, expect: {FS_L_min: 1.3}}
      - {given: {FS_L: 1.5}, expect: {FS_L_min: 1.5}}
