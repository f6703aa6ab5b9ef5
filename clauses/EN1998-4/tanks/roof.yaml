code: EN1998-4
scope: tank
topic: {en: Roof and gas pressure, es: Cubierta y presión del gas}
basis: derived
clauses:
  - id: vented-by-default
    refs: ["2.5.2(1)"]
    title: {en: The tank is vented unless the design gives a gas pressure, es: El depósito es atmosférico salvo que el proyecto dé una presión de gas}
    applies: not given(p_gas)
    basis: text
    defines: {p_gas: 0 kPa}
    examples:
      - expect: {p_gas: 0 kPa}

  - id: wave-on-the-roof
    refs: ["4.6.2(3)"]
    title: {en: Pressure and force of the wave under the roof, es: Presión y fuerza de la ola bajo la cubierta}
    applies: wave_held and shape != "horizontal_cylinder"
    basis: unconfirmed
    assumption:
      en: The roof is flat and the surface stays plane. Its slope runs from that of the free wave to that of a liquid held whole. Impact is not counted.
      es: La cubierta es plana y la superficie sigue plana. Su pendiente va de la de la ola libre a la de un líquido retenido entero. No se cuenta el impacto.
    defines:
      a_wave: (1 - held_share) * g * d_max / L_wave + held_share * a_imp
      # The gas keeps its volume, as a wedge at the far side.
      x_wet:
        - {when: shape == "vertical_cylinder", then: (2 - circle_wedge_width(1 - held_share)) * R}
        - {otherwise: 2 * (1 - sqrt(1 - held_share)) * L}
      p_roof: rho * a_wave * x_wet
      F_roof:
        - {when: shape == "vertical_cylinder", then: "rho * a_wave * pi * R**2 * max(x_wet - held_share * R, 0 m)"}
        - {otherwise: p_roof * x_wet * B}
    examples:
      # A full tank: the pressure grows evenly from one side to the other.
      - given: &full {wave_held: true, shape: vertical_cylinder, R: 5 m, L_wave: 5 m, rho: 1000 kg/m3, d_max: 0.5 m, a_imp: 2 m/s2, held_share: 1}
        expect: {a_wave: 2 m/s2, x_wet: 10 m, p_roof: 20 kPa, F_roof: 785.4 kN}
      # A wedge over half the circle has a volume of 2/3 R³ per unit slope.
      - {given: {<<: *full, held_share: 0.787793}, expect: {a_wave: 1.7838 m/s2, x_wet: 5 m, F_roof: 148.65 kN}}
      - given: {<<: *full, shape: rectangular, L: 5 m, B: 3 m, held_share: 0.75, a_wave: 2 m/s2}
        expect: {x_wet: 5 m, p_roof: 10 kPa, F_roof: 150 kN}

  - id: pressure-under-the-roof
    refs: ["2.5.2(1)"]
    title: {en: Gas and a held wave press on the liquid and lift the roof, es: El gas y una ola retenida comprimen el líquido y levantan la cubierta}
    defines:
      p_over:
        - {when: wave_held and shape != "horizontal_cylinder", then: p_gas + F_roof / A_plan}
        - {otherwise: p_gas}
    examples:
      - {given: {p_gas: 2 kPa}, expect: {p_over: 2 kPa}}
      - {given: {p_gas: 2 kPa, wave_held: true, shape: rectangular, F_roof: 150 kN, A_plan: 50 m2}, expect: {p_over: 5 kPa}}

  - id: roof-resists-the-wave
    refs: ["4.6.2(3)"]
    title: {en: The roof resists the pressure of the wave and the gas, es: La cubierta resiste la presión de la ola y del gas}
    applies: given(p_roof_Rd) and wave_held and shape != "horizontal_cylinder"
    covers: overtopping
    check: p_roof + p_gas <= p_roof_Rd
    examples:
      - {given: {wave_held: true, p_roof: 6 kPa, p_gas: 2 kPa, p_roof_Rd: 10 kPa}, expect: {status: pass, utilisation: 0.8}}
      - {given: {wave_held: true, p_roof: 10.1 kPa, p_roof_Rd: 10 kPa}, expect: {status: fail}}

  - id: roof-under-the-wave
    refs: ["4.6.2(3)"]
    kind: requirement
    title: {en: The roof and its joint with the wall resist the wave, es: La cubierta y su unión con la pared resisten la ola}
    applies: not given(p_roof_Rd) and wave_held and shape != "horizontal_cylinder"
    covers: overtopping
    says:
      en: The wave lifts the roof with {F_roof}, over a width of {x_wet}, with {p_roof} at the wall.
      es: La ola levanta la cubierta con {F_roof}, en una anchura de {x_wet}, con {p_roof} junto a la pared.

  - id: roof-strength
    refs: ["4.5.2.2(1)"]
    kind: requirement
    title: {en: The roof and its supports carry their weight in the earthquake, es: La cubierta y sus apoyos soportan su peso durante el sismo}
    applies: shape != "horizontal_cylinder" and fixed_roof
    covers: roof

  - id: gas-needs-a-roof
    refs: ["2.5.2(1)"]
    title: {en: Only a fixed roof holds a gas pressure, es: Solo una cubierta fija retiene la presión de un gas}
    applies: given(p_gas) and not fixed_roof
    guard: p_gas == 0 kPa
    says:
      en: The gas pressure is {p_gas}, but the tank has no fixed roof; the roof's mass is {m_r}.
      es: La presión del gas es {p_gas}, pero el depósito no tiene cubierta fija; la masa de la cubierta es {m_r}.
    examples:
      - {given: {p_gas: 0 kPa}, expect: {status: computed}}
      - {given: {p_gas: 0.02 kPa}, expect: {status: doubtful}}

  - id: gas-fits-a-storage-tank
    refs: ["2.5.2(1)"]
    title: {en: An upright tank is no pressure vessel, es: Un depósito vertical no es un recipiente a presión}
    applies: given(p_gas) and shape != "horizontal_cylinder"
    guard: p_gas <= 125 kPa
    says:
      en: The gas is at {p_gas}, and the roof and bottom of a storage tank seldom take more than 100 kPa.
      es: El gas está a {p_gas}, y la cubierta y el fondo de un depósito rara vez resisten más de 100 kPa.
    examples:
      - {given: {p_gas: 125 kPa}, expect: {status: computed}}
      - {given: {p_gas: 126 kPa}, expect: {status: doubtful}}

  # The wall's mass gives its mean thickness. Few vessels are of a steel above 460 MPa, and no concrete one holds a gas unaided.
  - id: gas-fits-the-vessel
    refs: ["2.5.2(1)"]
    title: {en: The wall of a horizontal cylinder could hold its gas, es: La pared de un cilindro horizontal podría contener su gas}
    applies: given(p_gas) and shape == "horizontal_cylinder"
    guard: p_gas * R / s_mean <= 3 MPa or (material == "steel" and p_gas * R / s_mean <= 460 MPa and (not given(f_y) or p_gas * R / s_mean <= f_y))
    says:
      en: Gas at {p_gas} would stress the wall to {p_gas * R / s_mean}, since its mass makes it about {s_mean} thick.
      es: El gas a {p_gas} llevaría la pared a {p_gas * R / s_mean}, pues por su masa tiene unos {s_mean} de espesor.
    examples:
      - {given: &vessel {material: steel, R: 1 m, s_mean: 5 mm, p_gas: 2300 kPa}, expect: {status: computed}}
      - {given: {<<: *vessel, p_gas: 2320 kPa}, expect: {status: doubtful}}
      - {given: {<<: *vessel, f_y: 355 MPa}, expect: {status: doubtful}}
      - {given: &cast {material: reinforced_concrete, R: 2 m, s_mean: 200 mm, p_gas: 300 kPa}, expect: {status: computed}}
      - {given: {<<: *cast, p_gas: 303 kPa}, expect: {status: doubtful}}
