code: EN1998-5
scope: layers
topic: {en: Liquefaction, es: Licuefacción}
basis: derived
applies: has(layers)
clauses:
  - id: stress-fits-the-depth
    refs: ["4.1.4(3)"]
    title: {en: A given total stress is the weight of real soil, es: Una tensión total dada es el peso de un suelo real}
    applies: given(sigma_v0) and given(z)
    guard: 10 kN/m3 * z <= sigma_v0 <= 26 kN/m3 * z
    says:
      en: "The total stress is given as {sigma_v0} at {z}, which would be soil of {sigma_v0 / z}."
      es: "La tensión total viene dada como {sigma_v0} a {z}, lo que sería un suelo de {sigma_v0 / z}."
    examples:
      - {given: {layers: [{z: 10 m, sigma_v0: 100 kPa}, {z: 10 m, sigma_v0: 260 kPa}]}, expect: {status: computed}}
      - {given: {z: 10 m, sigma_v0: 99 kPa}, expect: {status: doubtful}}
      - {given: {z: 10 m, sigma_v0: 262 kPa}, expect: {status: doubtful}}

  - id: pore-pressure-fits-the-water-table
    refs: ["4.1.4(3)"]
    title: {en: A given effective stress allows for the water table, es: Una tensión efectiva dada tiene en cuenta el nivel freático}
    applies: given(sigma_v0_eff) and given(site.z_w) and given(z) and sandy
    guard: sigma_v0 - sigma_v0_eff >= 9 kN/m3 * (z - site.z_w) - 2 kPa
    says:
      en: "The given stresses leave {sigma_v0 - sigma_v0_eff} of pore pressure at {z}, but the water table at {site.z_w} gives {9.81 kN/m3 * (z - site.z_w)}."
      es: "Las tensiones dadas dejan {sigma_v0 - sigma_v0_eff} de presión intersticial a {z}, pero el nivel freático a {site.z_w} da {9.81 kN/m3 * (z - site.z_w)}."
    examples:
      - {given: &wet {soil: sand, site.z_w: 2 m, z: 3 m, sigma_v0: 57 kPa, sigma_v0_eff: 50 kPa}, expect: {status: computed}}
      - {given: {<<: *wet, sigma_v0_eff: 50.02 kPa}, expect: {status: doubtful}}

  # A low effective stress raises the normalised blow count, so it is not on the safe side.
  - id: pore-pressure-is-not-artesian
    refs: ["4.1.4(3)"]
    title: {en: A given effective stress leaves no more pore pressure than the water gives, es: Una tensión efectiva dada no deja más presión intersticial que la del agua}
    applies: given(sigma_v0_eff) and given(site.z_w) and given(z) and sandy
    guard: sigma_v0 - sigma_v0_eff <= 11 kN/m3 * max(z - site.z_w, 0 m) + 10 kPa
    says:
      en: "The given stresses leave {sigma_v0 - sigma_v0_eff} of pore pressure at {z}, far more than a water table at {site.z_w} gives."
      es: "Las tensiones dadas dejan {sigma_v0 - sigma_v0_eff} de presión intersticial a {z}, mucho más de lo que da un nivel freático a {site.z_w}."
    examples:
      - {given: {<<: *wet, sigma_v0_eff: 36 kPa}, expect: {status: computed}}
      - {given: {<<: *wet, sigma_v0_eff: 35.95 kPa}, expect: {status: doubtful}}

  - id: saturated-sand-has-pore-pressure
    refs: ["4.1.4(3)"]
    title: {en: Sand given as saturated has some pore pressure, es: La arena dada como saturada tiene presión intersticial}
    applies: given(sigma_v0_eff) and not given(site.z_w) and saturated_sand
    guard: sigma_v0_eff < sigma_v0
    says:
      en: "The sand is saturated, yet its effective stress of {sigma_v0_eff} is not less than the total one of {sigma_v0}."
      es: "La arena está saturada, pero su tensión efectiva de {sigma_v0_eff} no es menor que la total de {sigma_v0}."
    examples:
      - {given: {soil: sand, saturated: true, sigma_v0: 57 kPa, sigma_v0_eff: 56.9 kPa}, expect: {status: computed}}
      - {given: {soil: sand, saturated: true, sigma_v0: 57 kPa, sigma_v0_eff: 57 kPa}, expect: {status: doubtful}}

  - id: dry-layer-is-above-the-water
    refs: ["4.1.4(3)"]
    title: {en: A layer given as dry ends above the water table, es: Una capa dada como seca acaba sobre el nivel freático}
    applies: given(saturated) and not saturated and sandy and given(site.z_w) and known(z_top) and given(h)
    guard: z_top + h <= site.z_w
    says:
      en: "The sand is given as dry, but it goes down to {z_top + h} and the water table is at {site.z_w}."
      es: "La arena figura como seca, pero baja hasta {z_top + h} y el nivel freático está a {site.z_w}."
    examples:
      - {given: {soil: sand, saturated: false, h: 2 m, site.z_w: 2 m}, expect: {status: computed}}
      - {given: {soil: sand, saturated: false, h: 2.02 m, site.z_w: 2 m}, expect: {status: doubtful}}

  # A response analysis lowers the stress of (4.4) with depth, but hardly to under a third.
  - id: given-shear-stress-fits-the-site
    refs: ["4.1.4(3)"]
    title: {en: A given seismic stress is of the size that the site implies, es: Una tensión sísmica dada es del orden que implica el emplazamiento}
    applies: given(tau_e) and site.has_saturated_sand and assessed
    guard: tau_e >= 0.2 * site.alpha_S * site.S_T * sigma_v0
    says:
      en: "The seismic shear stress is given as {tau_e}, under a third of the {0.65 * site.alpha_S * site.S_T * sigma_v0} of expression (4.4)."
      es: "La tensión tangencial sísmica viene dada como {tau_e}, menos de un tercio de los {0.65 * site.alpha_S * site.S_T * sigma_v0} de la expresión (4.4)."
    examples:
      - {given: {site.alpha_S: 0.25, sigma_v0: 400 kPa, tau_e: 20 kPa}, expect: {status: computed}}
      - {given: {site.alpha_S: 0.25, sigma_v0: 400 kPa, tau_e: 19.9 kPa}, expect: {status: doubtful}}

  - id: cohesive-layer-has-fines
    refs: ["4.1.4(3)"]
    title: {en: A layer that is not assessed has the fines of a cohesive soil, es: Una capa que no se evalúa tiene los finos de un suelo cohesivo}
    applies: >-
      not left_to_cone and given(soil) and soil in ("clay", "other") and given(fines)
      and known(z_top) and given(h) and known(site.z_w) and z_top + h > site.z_w
    guard: fines >= 35 %
    says:
      en: "This layer below the water table is not assessed, but with {fines} of fines it is granular."
      es: "Esta capa bajo el nivel freático no se evalúa, pero con un {fines} de finos es granular."
    examples:
      - {given: &clay {soil: clay, h: 3 m, site.z_w: 2.99 m, fines: 35 %}, expect: {status: computed}}
      - {given: {<<: *clay, soil: other, fines: 34.9 %}, expect: {status: doubtful}}
      - {given: {<<: *clay, site.z_w: 3 m}, expect: {status: not_applicable}}

  - id: sand-is-mostly-sand
    refs: ["4.1.4(3)"]
    title: {en: A layer that is logged as sand is not mostly fines, es: Una capa descrita como arena no es sobre todo finos}
    applies: given(soil) and soil == "sand" and given(fines) and given(N_SPT) and known(saturated) and saturated
    guard: fines <= 65 %
    says:
      en: "This layer is logged as sand, but its {fines} of fines, which raise its resistance, are those of a silt or a clay."
      es: "Esta capa figura como arena, pero su {fines} de finos, que aumenta su resistencia, es propio de un limo o una arcilla."
    examples:
      - {given: {soil: sand, saturated: true, N_SPT: 8, fines: 65 %}, expect: {status: computed}}
      - {given: {soil: sand, saturated: true, N_SPT: 8, fines: 65.5 %}, expect: {status: doubtful}}

  - id: hammer-loses-some-energy
    refs: ["4.1.4(6)"]
    scope: site
    title: {en: The energy ratio is that of a real hammer, es: El cociente de energía es el de una maza real}
    applies: given(spt_energy_ratio) and any(given(layers.N_SPT), layers)
    guard: spt_energy_ratio <= 95 %
    says:
      en: "Hardly any hammer delivers {spt_energy_ratio} of its energy. For blow counts that are already corrected, give 60 %."
      es: "Casi ninguna maza transmite el {spt_energy_ratio} de su energía. Con golpeos ya corregidos, dé el 60 %."
    examples:
      - {given: {spt_energy_ratio: 95 %, layers: [{N_SPT: 8}]}, expect: {status: computed}}
      - {given: {spt_energy_ratio: 96 %, layers: [{N_SPT: 8}]}, expect: {status: doubtful}}

  - id: clay-is-plastic
    refs: ["4.1.4(3)"]
    basis: unconfirmed
    title: {en: A layer that is logged as clay is plastic, es: Una capa descrita como arcilla es plástica}
    applies: >-
      not left_to_cone and given(soil) and soil == "clay" and given(PI)
      and known(z_top) and given(h) and known(site.z_w) and z_top + h > site.z_w
    guard: PI >= 7
    says:
      en: "This layer is logged as clay and not assessed, but soil with a plasticity index of {PI}, under 7, liquefies like sand."
      es: "Esta capa figura como arcilla y no se evalúa, pero un suelo con índice de plasticidad {PI}, menor de 7, licúa como la arena."
    examples:
      - {given: {<<: *clay, PI: 7}, expect: {status: computed}}
      - {given: {<<: *clay, PI: 6.9}, expect: {status: doubtful}}

  - id: saturated-gravel-is-not-loose
    refs: ["4.1.4(3)"]
    title: {en: "Saturated gravel, which has no chart, is not loose", es: "La grava saturada, que carece de gráfico, no está suelta"}
    applies: given(soil) and soil == "gravel" and given(N_SPT) and known(saturated) and saturated
    guard: N_SPT >= 15
    says:
      en: "Saturated gravel is not assessed, but with {N_SPT} blows, under 15, it is loose enough to liquefy."
      es: "La grava saturada no se evalúa, pero con {N_SPT} golpes, menos de 15, está lo bastante suelta para licuar."
    examples:
      - {given: {soil: gravel, saturated: true, N_SPT: 15}, expect: {status: computed}}
      - {given: {soil: gravel, saturated: true, N_SPT: 14.9}, expect: {status: doubtful}}

  - id: other-soil-is-not-loose-fill
    refs: ["4.1.4(3)"]
    title: {en: A soft layer that is not assessed is shown to be cohesive, es: Una capa blanda que no se evalúa consta como cohesiva}
    applies: >-
      not left_to_cone and given(soil) and soil == "other" and given(N_SPT) and not given(fines)
      and known(z_top) and given(h) and known(site.z_w) and z_top + h > site.z_w
    guard: N_SPT >= 15
    says:
      en: "This layer below the water table is not assessed, but with {N_SPT} blows, under 15, it may be loose fill: give its fines."
      es: "Esta capa bajo el nivel freático no se evalúa, pero con {N_SPT} golpes, menos de 15, puede ser un relleno suelto: dé sus finos."
    examples:
      - {given: {soil: other, h: 3 m, site.z_w: 2 m, N_SPT: 15}, expect: {status: computed}}
      - {given: {soil: other, h: 3 m, site.z_w: 2 m, N_SPT: 14.9}, expect: {status: doubtful}}

  # Other procedures add factors for the borehole and the sampler, which come to 1.4 at most.
  - id: given-blow-count-fits-the-test
    refs: ["4.1.4(3)"]
    title: {en: A given normalised blow count fits the measured one, es: Un golpeo normalizado dado concuerda con el medido}
    applies: given(N1_60) and given(N_SPT) and known(C_N) and given(site.spt_energy_ratio)
    guard: N1_60 <= 1.4 * N_SPT * C_N * site.spt_energy_ratio / (60 %)
    says:
      en: "The normalised blow count is given as {N1_60}, but {N_SPT} measured blows make {N_SPT * C_N * site.spt_energy_ratio / (60 %)}."
      es: "El golpeo normalizado viene dado como {N1_60}, pero {N_SPT} golpes medidos dan {N_SPT * C_N * site.spt_energy_ratio / (60 %)}."
    examples:
      - {given: &blows {N_SPT: 10, C_N: 1.25, site.spt_energy_ratio: 48 %, N1_60: 14}, expect: {status: computed}}
      - {given: {<<: *blows, N1_60: 14.1}, expect: {status: doubtful}}

  - id: log-goes-past-the-first-metres
    refs: ["4.1.4(3)"]
    scope: site
    title: {en: The log does not stop in shallow sand that may liquefy, es: El sondeo no se detiene en una arena somera que puede licuar}
    applies: >-
      not has(cpt) and all(given(layers.h), layers) and sum(layers.h, layers) < 5 m and has_saturated_sand
    guard: not last(layers.assessed, layers)
    says:
      en: "The log ends at {sum(layers.h, layers)}, short of 5 m and still in sand that may liquefy."
      es: "El sondeo acaba a {sum(layers.h, layers)}, sin llegar a 5 m y todavía en arena que puede licuar."
    examples:
      - {given: {has_saturated_sand: true, layers: [{h: 4.95 m, assessed: true}]}, expect: {status: doubtful}}
      - {given: {has_saturated_sand: true, layers: [{h: 4.95 m, assessed: false}]}, expect: {status: computed}}
      - {given: {has_saturated_sand: true, layers: [{h: 5 m, assessed: true}]}, expect: {status: not_applicable}}

  # The count takes the most fines and a hammer of 80 %. Up to 25 blows the curve is near a ninetieth of it; half as much again is allowed.
  - id: chart-fits-the-blow-count
    refs: ["B.3", "B.4"]
    scope: layers
    title: {en: A resistance read from a chart fits the layer's low blow count, es: La resistencia leída en un gráfico concuerda con el bajo golpeo de la capa}
    applies: >-
      given(CRR_chart) and given(N_SPT) and site.liquefaction_test != "spt" and assessed
      and N_SPT * sqrt(100 kPa / sigma_v0_eff) <= 12
    guard: CRR_chart <= (5 + 1.6 * N_SPT * sqrt(100 kPa / sigma_v0_eff)) / 60
    says:
      en: "The chart is read as {CRR_chart}, but {N_SPT} blows in the same layer give at most {(5 + 1.6 * N_SPT * sqrt(100 kPa / sigma_v0_eff)) / 60}."
      es: "El gráfico se lee como {CRR_chart}, pero {N_SPT} golpes en la misma capa dan como mucho {(5 + 1.6 * N_SPT * sqrt(100 kPa / sigma_v0_eff)) / 60}."
    examples:
      - {given: &charted {site.liquefaction_test: cpt, assessed: true, N_SPT: 6, sigma_v0_eff: 25 kPa, CRR_chart: 0.403}, expect: {status: computed}}
      - {given: {<<: *charted, CRR_chart: 0.404}, expect: {status: doubtful}}
      - {given: {<<: *charted, sigma_v0_eff: 24.8 kPa}, expect: {status: not_applicable}}
