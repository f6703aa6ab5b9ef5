code: EN1998-5
scope: strata
topic: {en: Slopes, es: Taludes}
basis: derived
applies: has(strata)
clauses:
  - id: undrained-strength-is-named
    refs: ["3.1(3)"]
    title: {en: A strength without friction takes the factor of an undrained one, es: Una resistencia sin rozamiento lleva el coeficiente de la no drenada}
    applies: given(phi) and phi == 0 deg and not given(soil.gamma_phi)
    guard: soil.gamma_phi >= soil.gamma_cu
    says:
      en: "With no friction, the cohesion of {c} is an undrained strength, whose factor is {soil.gamma_cu} and not {soil.gamma_phi}: give it as c_u."
      es: "Sin rozamiento, la cohesión de {c} es una resistencia sin drenaje, cuyo coeficiente es {soil.gamma_cu} y no {soil.gamma_phi}: dela como c_u."
    examples:
      - {given: {c: 40 kPa, phi: 0 deg}, expect: {status: doubtful}}
      - {given: {c: 40 kPa, phi: 0 deg, soil.gamma_cu: 1.25}, expect: {status: computed}}

  - id: size-and-strength-of-strata
    refs: ["4.1.3.3(3)"]
    title: {en: Thickness and strength by which the strata are compared, es: Espesor y resistencia con que se comparan los estratos}
    applies: count(strata) > 1
    defines:
      t_max: greatest_thickness(column(top, strata), row(strata), y_floor)
      tau_ref: c_d + gamma * H_face / 2 * tan(phi_d)
    examples:
      - given:
          y_floor: -5 m
          strata:
            - {top: &profile [[0 m, 0 m], [20 m, 0 m], [40 m, 10 m], [70 m, 10 m]], gamma: 20 kN/m3, c_d: 10 kPa, phi_d: 45 deg}
            - {top: [[0 m, -1 m], [70 m, -1 m]], gamma: 20 kN/m3, c_d: 30 kPa, phi_d: 0 deg}
        expect: {t_max: [11 m, 4 m], tau_ref: [110 kPa, 30 kPa]}

  # A circle touches a seam at one point, whereas the real slide runs along it.
  - id: no-weak-seam
    refs: ["4.1.3.3(4)"]
    title: {en: "No thin, weak seam makes a circle the wrong shape of slide", es: Ninguna capa delgada y débil hace del círculo una forma de rotura inadecuada}
    applies: row(strata) > 1 and 0 m < t_max < H_face / 5 and greatest_rise(top, ground) > -1.5 * H_face
    guard: tau_ref >= 0.7 * previous(tau_ref, strata, tau_ref)
    says:
      en: "This stratum is only {t_max} thick and resists {tau_ref} against {previous(tau_ref, strata, tau_ref)} above it: a slide along it may be less safe than any circle."
      es: "Este estrato tiene solo {t_max} y resiste {tau_ref} frente a {previous(tau_ref, strata, tau_ref)} del superior: un deslizamiento por él puede ser peor que cualquier círculo."
    examples:
      - given: {strata: [&body {top: *profile, tau_ref: 100 kPa}, &seam {top: [[0 m, -14.9 m], [70 m, -14.9 m]], t_max: 1.98 m, tau_ref: 69.5 kPa}]}
        expect: {status: doubtful}
      - {given: {strata: [*body, {<<: *seam, tau_ref: 70 kPa}]}, expect: {status: computed}}
      - {given: {strata: [*body, {<<: *seam, t_max: 2 m}]}, expect: {status: not_applicable}}
      - {given: {strata: [*body, {<<: *seam, top: [[0 m, -15 m], [70 m, -15 m]]}]}, expect: {status: not_applicable}}

  - id: firm-floor-hides-no-weaker-stratum
    refs: ["4.1.3.3(4)"]
    title: {en: No weaker stratum lies under a floor that is said to be firm, es: Ningún estrato más débil queda bajo un fondo que figura como firme}
    applies: firm_floor and row(strata) > 1 and t_max == 0 m
    guard: tau_ref >= previous(tau_ref, strata, tau_ref)
    says:
      en: "No circle reaches this stratum, since the floor at {y_floor} is said to be firm, yet it resists {tau_ref} against {previous(tau_ref, strata, tau_ref)} above it: lower the floor."
      es: "Ningún círculo alcanza este estrato, pues el fondo a {y_floor} figura como firme, pero resiste {tau_ref} frente a {previous(tau_ref, strata, tau_ref)} del superior: baje el fondo."
    examples:
      - {given: {firm_floor: true, strata: [*body, {<<: *seam, t_max: 0 m, tau_ref: 99 kPa}]}, expect: {status: doubtful}}
      - {given: {firm_floor: true, strata: [*body, {<<: *seam, t_max: 0 m, tau_ref: 100 kPa}]}, expect: {status: computed}}
      - {given: {firm_floor: true, strata: [*body, *seam]}, expect: {status: not_applicable}}

  - id: cohesion-is-effective
    refs: ["3.1(3)"]
    title: {en: The cohesion of a soil with friction is an effective one, es: La cohesión de un suelo con rozamiento es efectiva}
    applies: given(c) and given(phi) and 0 deg < phi < 30 deg
    guard: c <= 100 kPa
    says:
      en: "A soil with φ′ = {phi} hardly has c′ = {c}: an undrained strength is not added to friction."
      es: "Un suelo con φ′ = {phi} difícilmente tiene c′ = {c}: una resistencia sin drenaje no se suma al rozamiento."
    examples:
      - {given: {c: 100 kPa, phi: 29.9 deg}, expect: {status: computed}}
      - {given: {c: 101 kPa, phi: 0.1 deg}, expect: {status: doubtful}}
      - {given: {c: 200 kPa, phi: 30 deg}, expect: {status: not_applicable}}

  - id: unit-weight-is-total
    refs: ["4.1.3.3(4)"]
    title: {en: "With a water line the unit weights are total, not submerged", es: "Con línea del agua los pesos específicos son totales, no sumergidos"}
    applies: given(water) and given(gamma)
    guard: gamma >= 12.5 kN/m3
    says:
      en: "A unit weight of {gamma} looks like a submerged one, but the water line already lifts the soil."
      es: "Un peso específico de {gamma} parece sumergido, pero la línea del agua ya aligera el suelo."
    examples:
      - {given: {water: *profile, gamma: 12.5 kN/m3}, expect: {status: computed}}
      - {given: {water: *profile, gamma: 12.4 kN/m3}, expect: {status: doubtful}}

  - id: saturated-stratum-does-not-degrade
    refs: ["4.1.3.3(9)"]
    title: {en: Soil declared not to degrade is no loose saturated sand, es: El suelo que se declara no degradable no es arena suelta saturada}
    applies: >-
      given(water) and method != "dynamic" and given(c) and given(phi) and c <= 1 kPa and 26 deg <= phi <= 32 deg
      and not has(layers) and not has(cpt) and site.alpha_S * site.S_T >= 0.1
    guard: not any(slices.stratum == row(strata) and slices.u > 5 kPa, slices)
    says:
      en: "With c′ = {c} and φ′ = {phi} below the water line, this stratum may be loose sand, and no test shows that it keeps its strength under α·S = {site.alpha_S}."
      es: "Con c′ = {c} y φ′ = {phi} bajo la línea del agua, este estrato puede ser arena suelta, y ningún ensayo muestra que conserve su resistencia con α·S = {site.alpha_S}."
    examples:
      - given: &loose {water: *profile, site.alpha_S: 0.1, S_T: 1, c: 1 kPa, phi: 32 deg, slices: [{stratum: 1, u: 5.05 kPa}]}
        expect: {status: doubtful}
      - {given: {<<: *loose, phi: 26 deg, slices: [{stratum: 1, u: 5 kPa}, {stratum: 2, u: 50 kPa}]}, expect: {status: computed}}
      - {given: {<<: *loose, phi: 32.1 deg}, expect: {status: not_applicable}}
      - {given: {<<: *loose, phi: 25.9 deg}, expect: {status: not_applicable}}
      - {given: {<<: *loose, c: 1.01 kPa}, expect: {status: not_applicable}}
      - {given: {<<: *loose, site.alpha_S: 0.099}, expect: {status: not_applicable}}

  - id: stratum-is-given-by-levels
    refs: ["4.1.3.3(4)"]
    title: {en: "The top of a stratum is drawn with levels, not depths", es: "El techo de un estrato se dibuja con cotas, no con profundidades"}
    applies: row(strata) > 1
    guard: -greatest_rise(top, ground) <= max(5 * H_face, 50 m)
    says:
      en: "The top of this stratum is at least {-greatest_rise(top, ground)} below the ground: its points take levels, not depths."
      es: "El techo de este estrato está al menos {-greatest_rise(top, ground)} bajo el terreno: sus puntos llevan cotas, no profundidades."
    examples:
      - {given: {H_face: 5 m, strata: [*body, {top: [[0 m, -50 m], [70 m, -50 m]]}]}, expect: {status: computed}}
      - {given: {H_face: 10.1 m, strata: [*body, {top: &lower [[0 m, -50.5 m], [70 m, -50.5 m]]}]}, expect: {status: computed}}
      - {given: {strata: [*body, {top: *lower}]}, expect: {status: doubtful}}

  - id: water-is-given-by-levels
    refs: ["4.1.3.3(4)"]
    scope: slope
    title: {en: "The water line is drawn with levels, not depths", es: "La línea del agua se dibuja con cotas, no con profundidades"}
    applies: given(water)
    guard: -greatest_rise(water, ground) <= max(3 * H_face, 25 m)
    says:
      en: "The water line is at least {-greatest_rise(water, ground)} below the ground: its points take levels, not depths."
      es: "La línea del agua está al menos {-greatest_rise(water, ground)} bajo el terreno: sus puntos llevan cotas, no profundidades."
    examples:
      - {given: {strata: [*body], H_face: 5 m, water: [[0 m, -25 m], [70 m, -25 m]]}, expect: {status: computed}}
      - {given: {strata: [*body], H_face: 5 m, water: [[0 m, -25.2 m], [70 m, -25.2 m]]}, expect: {status: doubtful}}
      - {given: {strata: [*body], water: [[0 m, -30 m], [70 m, -30 m]]}, expect: {status: computed}}
      - {given: {strata: [*body], water: [[0 m, -30.2 m], [70 m, -30.2 m]]}, expect: {status: doubtful}}

  - id: water-line-reaches-the-water-table
    refs: ["4.1.3.3(4)"]
    scope: slope
    title: {en: Somewhere the water line is as shallow as the site's water table, es: En algún punto la línea del agua es tan somera como el nivel freático del emplazamiento}
    applies: given(water) and given(site.z_w)
    guard: -greatest_rise(water, ground) <= site.z_w + 1 m
    says:
      en: "The water line is at least {-greatest_rise(water, ground)} below the ground, but the site has water at {site.z_w}."
      es: "La línea del agua está al menos {-greatest_rise(water, ground)} bajo el terreno, pero el emplazamiento tiene agua a {site.z_w}."
    examples:
      - {given: {strata: [*body], site.z_w: 2 m, water: [[0 m, -3 m], [70 m, -3 m]]}, expect: {status: computed}}
      - {given: {strata: [*body], site.z_w: 2 m, water: [[0 m, -3.01 m], [70 m, -3.01 m]]}, expect: {status: doubtful}}

  - id: profile-is-of-a-plausible-size
    refs: ["4.1.3.3(4)"]
    scope: slope
    title: {en: The profile is of a plausible size, es: El perfil tiene un tamaño verosímil}
    guard: 0.5 m <= H_face <= 2000 m
    says:
      en: "The profile rises {H_face}, far from the usual 0.5 m to 2000 m: check the unit of its points."
      es: "El perfil sube {H_face}, lejos de lo usual, de 0,5 m a 2000 m: revise la unidad de sus puntos."
    examples:
      - {given: {strata: [*body], H_face: 0.5 m}, expect: {status: computed}}
      - {given: {strata: [*body], H_face: 2000 m}, expect: {status: computed}}
      - {given: {strata: [*body], H_face: 0.495 m}, expect: {status: doubtful}}
      - {given: {strata: [*body], H_face: 2010 m}, expect: {status: doubtful}}

  - id: slope-load-is-a-real-load
    refs: ["4.1.3.3(4)"]
    scope: slope_loads
    title: {en: A load on the slope is zero or a real load, es: Una carga sobre el talud es nula o una carga real}
    applies: given(q) and q > 0 kPa
    guard: q >= 0.3 kPa
    says:
      en: "The load is {q}, less than two centimetres of soil: check its unit, or leave it out."
      es: "La carga es {q}, menos que dos centímetros de tierra: revise su unidad, o quítela."
    examples:
      - {given: {strata: [*body], slope_loads: [{q: 300 Pa}, {q: 0 Pa}]}, expect: {status: computed}}
      - {given: {strata: [*body], slope_loads: [{q: 297 Pa}]}, expect: {status: doubtful}}
