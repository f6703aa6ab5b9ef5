code: EN1998-5
scope: layers
topic: {en: Liquefaction, es: Licuefacción}
basis: derived
applies: site.liquefaction_studied
clauses:
  - id: top-of-layer
    refs: ["4.1.4(2)"]
    title: {en: Depth of a layer from those above it, es: Profundidad de una capa a partir de las superiores}
    defines:
      z_top: sum_before(h, layers)
    examples:
      - {given: {layers: [{h: 2 m}, {h: 3 m}, {h: 4 m}]}, expect: {z_top: [0 m, 2 m, 5 m]}}

  - id: below-water-table
    refs: ["4.1.4(2)"]
    title: {en: Whether a sandy layer is below the water table, es: Posición de una capa arenosa respecto al nivel freático}
    applies: sandy
    # A dry test must not clear the submerged part of its layer.
    valid: z >= site.z_w or z_top + h <= site.z_w
    outside:
      en: The layer reaches below the water table but its test does not. Split it at the water table
      es: La capa llega bajo el nivel freático, pero su ensayo no. Divídala en el nivel freático
    defines:
      saturated: z >= site.z_w
    examples:
      - given: {site.z_w: 2 m, layers: [{soil: sand, h: 2 m, z: 1.9 m}, {soil: silt, h: 3 m, z: 2 m}]}
        expect: {saturated: [false, true]}
      - {given: {site.z_w: 2 m, soil: sand, h: 2.1 m, z: 1.9 m}, expect: {saturated: out_of_range}}

  - id: gravel-below-water-table
    refs: ["B.1"]
    title: {en: Gravel counts as saturated if any of it is submerged, es: La grava se considera saturada si alguna parte queda sumergida}
    applies: not sandy and given(soil) and soil == "gravel"
    defines:
      saturated: z_top + h > site.z_w
    examples:
      - given: {site.z_w: 2 m, layers: [{soil: gravel, h: 2 m}, {soil: gravel, h: 0.1 m}]}
        expect: {saturated: [false, true]}

  - id: total-vertical-stress
    refs: ["4.1.4(10)"]
    title: {en: Total vertical stress at the test from the unit weights, es: Tensión vertical total en el ensayo a partir de los pesos específicos}
    applies: sandy
    valid: z_top <= z <= z_top + h and z_top == sum_before(h, layers)
    outside:
      en: The test must lie within its layer, and the layers must follow on from the surface without gaps
      es: El ensayo debe quedar dentro de su capa, y las capas deben sucederse sin huecos desde la superficie
    defines:
      sigma_v0: sum_before(gamma * h, layers) + gamma * (z - z_top)
    examples:
      - given: {layers: [{soil: sand, h: 2 m, gamma: 18 kN/m3, z: 1 m}, {soil: sand, h: 4 m, gamma: 20 kN/m3, z: 5 m}]}
        expect: {sigma_v0: [18 kPa, 96 kPa]}
      - given: {layers: [{soil: sand, h: 2 m, gamma: 18 kN/m3, z: 2.1 m}, {soil: sand, h: 4 m, gamma: 20 kN/m3, z: 1.9 m}]}
        expect: {sigma_v0: [out_of_range, out_of_range]}
      - {given: {soil: sand, z_top: 5 m, h: 2 m, gamma: 18 kN/m3, z: 6 m}, expect: {sigma_v0: out_of_range}}

  - id: effective-vertical-stress
    refs: ["4.1.4(5)"]
    title: {en: Effective vertical stress under hydrostatic pore pressure, es: Tensión vertical efectiva con presión intersticial hidrostática}
    applies: sandy
    defines:
      sigma_v0_eff: sigma_v0 - 9.81 kN/m3 * max(z - site.z_w, 0 m)
    examples:
      - given: {site.z_w: 2 m, layers: [{soil: sand, z: 1 m, sigma_v0: 18 kPa}, {soil: sand, z: 5 m, sigma_v0: 96 kPa}]}
        expect: {sigma_v0_eff: [18 kPa, 66.57 kPa]}

  - id: same-water-table-by-default
    refs: ["4.1.4(5)"]
    scope: site
    title: {en: The tests were made with the design water table, es: Los ensayos se hicieron con el nivel freático de cálculo}
    applies: has(cpt) or any(layers.sandy, layers) and liquefaction_test == "spt"
    assumption:
      en: The tests are taken to have been made with the design water table. If it was lower then, give site.water_table_rise.
      es: Se supone que los ensayos se hicieron con el nivel freático de cálculo. Si estaba más bajo, dé site.water_table_rise.
    defines: {water_table_rise: 0 m}
    examples:
      - expect: {water_table_rise: 0 m}

  # No rise is the lenient choice, so it gives numbers but no verdict until the design vouches for it.
  - id: water-table-during-tests
    refs: ["4.1.4(5)"]
    scope: site
    basis: text
    title:
      en: The tests were made with the design water table, or site.water_table_rise is given
      es: Los ensayos se hicieron con el nivel freático de cálculo, o se da site.water_table_rise
    applies: has_saturated_sand and liquefaction_test == "spt" and water_table_rise == 0 m
    check: tested_at_design_water_table
    rule_of_choice: true
    examples:
      - {given: {tested_at_design_water_table: true}, expect: {status: pass}}
      - {given: {tested_at_design_water_table: false}, expect: {status: fail}}
      - {given: {water_table_rise: 0.1 m}, expect: {status: not_applicable}}

  - id: design-water-table-is-the-higher
    refs: ["4.1.4(3)"]
    scope: site
    title: {en: The design water table is no lower than that of the tests, es: El nivel freático de cálculo no es más bajo que el de los ensayos}
    applies: given(water_table_rise)
    guard: water_table_rise >= -0.3 m
    says:
      en: "The water table is taken {-water_table_rise} lower than it stood on the day of the tests."
      es: "El nivel freático se toma {-water_table_rise} más bajo de lo que estaba el día de los ensayos."
    examples:
      - {given: {water_table_rise: -0.3 m}, expect: {status: computed}}
      - {given: {water_table_rise: -0.305 m}, expect: {status: doubtful}}

  - id: effective-stress-during-test
    refs: ["4.1.4(5)"]
    title: {en: Effective stress with the water table of the day of the test, es: Tensión efectiva con el nivel freático del día del ensayo}
    applies: sandy and site.liquefaction_test == "spt"
    defines:
      sigma_test_eff:
        - {when: site.water_table_rise == 0 m, then: sigma_v0_eff}
        - otherwise: sigma_v0 - 9.81 kN/m3 * max(z - max(site.z_w + site.water_table_rise, 0 m), 0 m)
    examples:
      - {given: {soil: sand, sigma_v0_eff: 50 kPa}, expect: {sigma_test_eff: 50 kPa}}
      - given:
          site.z_w: 1 m
          site.water_table_rise: 2 m
          layers: [{soil: sand, z: 2 m, sigma_v0: 38 kPa}, {soil: sand, z: 5 m, sigma_v0: 96 kPa}]
        expect: {sigma_test_eff: [38 kPa, 76.38 kPa]}
      # Water above the ground adds as much to the total stress as to the pore pressure.
      - {given: {site.z_w: 1 m, site.water_table_rise: -3 m, soil: sand, z: 5 m, sigma_v0: 96 kPa}, expect: {sigma_test_eff: 46.95 kPa}}

  - id: seismic-shear-stress
    refs: ["4.1.4(10)"]
    equation: "4.4"
    basis: text
    title: {en: "Seismic shear stress, down to 20 m", es: "Tensión tangencial sísmica, hasta 20 m de profundidad"}
    applies: saturated_sand and (z <= 20 m or assessed)
    valid: z <= 20 m
    outside:
      en: Deeper down, give layers.tau_e from an analysis of the site's response
      es: A más profundidad, dé layers.tau_e a partir de un análisis de respuesta del terreno
    defines:
      tau_e: 0.65 * site.alpha_S * site.S_T * sigma_v0
    examples:
      - {given: {site.alpha_S: 0.2, z: 20 m, sigma_v0: 400 kPa, assessed: false}, expect: {tau_e: 52 kPa}}
      - {given: {site.alpha_S: 0.2, site.S_T: 1.2, z: 5 m, sigma_v0: 100 kPa}, expect: {tau_e: 15.6 kPa}}
      - {given: {site.alpha_S: 0.2, z: 20.1 m, sigma_v0: 400 kPa, assessed: true}, expect: {tau_e: out_of_range}}
      - {given: {z: 20.1 m, assessed: false}, expect: {status: not_applicable}}
