code: EN1998-4
scope: tank
topic: {en: Uplift, es: Levantamiento}
basis: text
applies: support == "ground" and not anchored
clauses:
  - id: uplift-moment
    refs: [A.9.1, A.9.2, A.9.3]
    title: {en: Overturning moment over the liquid's weight and depth, es: Momento de vuelco entre el peso y la altura del líquido}
    assumption:
      en: The tank is not anchored. Its forces and pressures are those of a fixed base, which is usually on the safe side.
      es: El depósito no está anclado. Sus fuerzas y presiones son las de base fija, lo que suele quedar del lado de la seguridad.
    defines:
      uplift_moment: M / (m * g * H)
    examples:
      - {given: {M: 4905 kN*m, m: 1000 t, H: 10 m}, expect: {uplift_moment: 0.05}}

  - id: uplift-of-other-tanks
    refs: [A.9.1]
    covers: base_plate
    kind: requirement
    applies: shape != "vertical_cylinder" or material != "steel"
    title:
      en: The base does not lift, or an analysis of its own shows that uplift causes no tear or leak
      es: La base no se levanta, o un cálculo propio muestra que el levantamiento no causa roturas ni fugas

  - id: uplift-figures
    refs: [A.9.2, A.9.3]
    kind: requirement
    applies: shape == "vertical_cylinder" and material == "steel" and given(uplift_factor)
    title:
      en: The uplift values suit the tank; the figures assume a heavy fixed roof and understate the uplift without one
      es: Los valores del levantamiento valen para el depósito; las figuras suponen una cubierta fija pesada y sin ella se quedan cortas

  - id: base-plate-stress
    refs: [A.9.4]
    equation: A.60
    basis: derived
    applies: &steel shape == "vertical_cylinder" and material == "steel"
    title: {en: Radial membrane stress in the uplifted base plate, es: Tensión radial de membrana en la placa de base levantada}
    valid: L_uplift <= 2 * R
    defines:
      p_plate: rho * g * H
      mu_contact: 1 - L_uplift / (2 * R)
      sigma_rb: (2 / 3 * E / (1 - nu**2) * s_plate_net * p_plate**2 * R**2 * (1 - mu_contact)**2)**(1/3) / s_plate_net
    examples:
      - given: &plate {shape: vertical_cylinder, material: steel, support: ground, anchored: false, corrosion: 0 mm,
          rho: 1000 kg/m3, H: 10 m, R: 10 m, L_uplift: 1 m, E: 200 GPa, nu: 0.3, s_plate: 8 mm}
        expect: {p_plate: 98.1 kPa, mu_contact: 0.95, sigma_rb: 176.6 MPa}
      - {given: {<<: *plate, L_uplift: 20.1 m}, expect: {sigma_rb: out_of_range}}

  - id: base-plate-tension
    refs: [A.9.1, A.9.4]
    covers: base_plate
    basis: derived
    applies: *steel
    title: {en: The base plate does not yield in tension, es: La placa de base no plastifica a tracción}
    assumption:
      en: The standard asks for a check of this stress and names no limit. The yield strength is used.
      es: La norma pide comprobar esta tensión y no da un límite. Se usa el límite elástico.
    check: sigma_rb <= f_y_plate
    examples:
      - {given: {sigma_rb: 110 MPa, f_y_plate: 275 MPa}, expect: {status: pass, utilisation: 0.4}}
      - {given: {sigma_rb: 276 MPa, f_y_plate: 275 MPa}, expect: {status: fail}}

  - id: base-plate-bending
    refs: [A.9.4]
    kind: informative
    recommendation: true
    applies: *steel
    title:
      en: In a wide tank with much uplift bending governs the plate, and calls for finite elements
      es: En un depósito ancho con mucho levantamiento domina la flexión de la placa, que exige elementos finitos

  - id: base-plate-thinner-than-wall
    refs: [A.9.5]
    rule_of_choice: true
    applies: shape == "vertical_cylinder" and material == "steel" and (given(uplift_factor) or lifts)
    title: {en: "The base plate is thinner than the wall, so that the hinge forms in it", es: "La placa de base es más delgada que la pared, para que la rótula se forme en ella"}
    check: s_plate < first(courses.s, courses)
    examples:
      - {given: {s_plate: 8 mm, courses: [{s: 10 mm}, {s: 6 mm}]}, expect: {status: pass, utilisation: 0.8}}
      - {given: {s_plate: 10 mm, courses: [{s: 10 mm}]}, expect: {status: fail}}

  - id: base-plate-rotation
    refs: [A.9.5]
    equation: A.61
    basis: derived
    applies: *steel
    title: {en: Rotation of the hinge in the base plate, es: Rotación de la rótula de la placa de base}
    defines:
      theta_plate:
        - {when: w_uplift == 0 m, then: 0 rad}
        - {when: w_uplift > 0 m, then: 2 * w_uplift / L_uplift - w_uplift / (2 * R)}
    examples:
      - {given: {w_uplift: 80 mm, L_uplift: 1 m, R: 4 m}, expect: {theta_plate: 0.15 rad}}
      - {given: {w_uplift: 0 mm}, expect: {theta_plate: 0 rad}}

  - id: base-plate-ductility
    refs: [A.9.5]
    covers: base_plate
    applies: *steel
    title: {en: The hinge's rotation is within its capacity, es: La rotación de la rótula no agota su capacidad}
    check: theta_plate < 0.20 rad
    examples:
      - {given: {theta_plate: 0.15 rad}, expect: {status: pass, utilisation: 0.75}}
      - {given: {theta_plate: 0.2 rad}, expect: {status: fail}}
