code: EN1998-4
scope: courses
topic: {en: Buckling of the shell, es: Pandeo de la lámina}
basis: secondary
applies: material == "steel"
clauses:
  - id: steel-density
    refs: [A.2.1.5]
    scope: tank
    basis: derived
    topic: {en: Masses and periods, es: Masas y periodos}
    title: {en: Density of steel unless the design gives another, es: Densidad del acero si el proyecto no indica otra}
    defines: {rho_s: 7850 kg/m3}
    examples:
      - expect: {rho_s: 7850 kg/m3}

  - id: wall-to-base-joint
    refs: [A.10.1]
    scope: tank
    kind: informative
    recommendation: true
    basis: text
    applies: shape != "horizontal_cylinder"
    title:
      en: The joint of wall and base plate is verified for its seismic stresses and strains
      es: La unión de la pared con la placa de base se comprueba con sus tensiones y deformaciones sísmicas

  - id: construction-quality
    refs: [A.10.2]
    scope: tank
    basis: text
    applies: &cylinder shape == "vertical_cylinder"
    title: {en: Factor for the quality of construction, es: Factor de calidad de la ejecución}
    table:
      by: quality
      columns: [a_quality]
      rows: [[normal, 1], [quality, 1.5], [very_high, 2.5]]
    examples:
      - {given: {quality: normal}, expect: {a_quality: 1}}
      - {given: {quality: quality}, expect: {a_quality: 1.5}}
      - {given: {quality: very_high}, expect: {a_quality: 2.5}}

  - id: ideal-buckling-stress
    refs: [A.10.2]
    equation: A.63
    applies: *cylinder
    title: {en: Buckling stress of a perfect cylinder in axial compression, es: Tensión de pandeo de un cilindro perfecto a compresión axial}
    defines:
      sigma_c1: 0.6 * E * s_net / R
    examples:
      - {given: {E: 200 GPa, s: 10 mm, R: 10 m}, expect: {sigma_c1: 120 MPa}}

  - id: imperfect-buckling-stress
    refs: [A.10.2]
    equation: A.66 to A.68
    applies: *cylinder
    title: {en: Buckling stress with imperfections and no pressure, es: Tensión de pandeo con imperfecciones y sin presión}
    defines:
      imperfection: 0.06 / a_quality * sqrt(R / s_net)
      sigma_bar: 1 - 1.24 * imperfection * (sqrt(1 + 2 / (1.24 * imperfection)) - 1)
      lambda_squared: f_y / (sigma_bar * sigma_c1)
      sigma_0:
        - {when: lambda_squared <= 2, then: f_y * (1 - lambda_squared / 4)}
        - {when: lambda_squared > 2, then: sigma_bar * sigma_c1}
    examples:
      - given: {a_quality: 1.5, R: 10 m, s: 10 mm, f_y: 275 MPa, sigma_c1: 120 MPa}
        expect: {imperfection: 1.2649, sigma_bar: 0.20266, lambda_squared: 11.308, sigma_0: 24.319 MPa}
      - {given: {f_y: 240 MPa, sigma_bar: 0.4, sigma_c1: 400 MPa}, expect: {sigma_0: 150 MPa}}

  - id: pressurised-buckling-stress
    refs: [A.10.2]
    equation: A.62, A.64, A.65
    applies: *cylinder
    title: {en: The least internal pressure stiffens the shell, es: La presión interior mínima estabiliza la lámina}
    defines:
      p_bar: min(p_min * R / (s_net * sigma_c1), 5)
      sigma_p: sigma_c1 * sqrt(max(1 - (1 - p_bar / 5)**2 * (1 - sigma_0 / sigma_c1)**2, 0))
      sigma_elastic_Rd: sigma_c1 * (0.19 + 0.81 * sigma_p / sigma_c1)
    examples:
      - given: &course {R: 10 m, s: 10 mm, sigma_c1: 120 MPa, sigma_0: 24 MPa, p_min: 120 kPa}
        expect: {p_bar: 1, sigma_p: 92.205 MPa, sigma_elastic_Rd: 97.486 MPa}
      - {given: {<<: *course, p_min: 700 kPa}, expect: {p_bar: 5, sigma_elastic_Rd: 120 MPa}}
      - {given: {<<: *course, p_min: -200 kPa}, expect: {sigma_elastic_Rd: 22.8 MPa}}

  - id: elastic-buckling
    refs: [A.10.2]
    covers: buckling
    equation: A.62
    applies: *cylinder
    title: {en: No course buckles elastically, es: Ninguna virola pandea en régimen elástico}
    check: sigma_m <= sigma_elastic_Rd
    examples:
      - {given: {sigma_m: 40 MPa, sigma_elastic_Rd: 80 MPa}, expect: {status: pass, utilisation: 0.5}}
      - {given: {sigma_m: 81 MPa, sigma_elastic_Rd: 80 MPa}, expect: {status: fail}}

  - id: shell-under-suction
    refs: [A.10.2]
    covers: suction_buckling
    kind: requirement
    basis: derived
    applies: shape == "vertical_cylinder" and p_min < 0 kPa
    title:
      en: A course under net suction is also verified for buckling by external pressure
      es: Una virola con succión neta se comprueba también a pandeo por presión exterior
    says:
      en: The net suction on this course is {-p_min}.
      es: La succión neta en esta virola es {-p_min}.

  - id: elephant-foot-stress
    refs: [A.10.3]
    equation: A.69
    applies: *cylinder
    title: {en: The greatest internal pressure weakens the shell, es: La presión interior máxima debilita la lámina}
    defines:
      r: R / s_net / 400
      sigma_plastic_Rd:
        - when: r >= 1
          then: &printed >-
            sigma_c1 * (1 - (p_max * R / (s_net * f_y))**2) * (1 - 1 / (1.12 + r**1.15)) * (r + f_y / (250 MPa)) / (r + 1)
        - when: r < 1
          then: *printed
          erratum:
            en: The exponent 1.15 is used as printed. EN 1993-1-6 is recalled to have 1.5, which allows less below R/s = 400, by 13 % at 200.
            es: Se usa el exponente 1,15 tal como figura. Según se recuerda, la EN 1993-1-6 da 1,5, que admite menos con R/s menor de 400, un 13 % con 200.
    examples:
      - given: &thin {R: 10 m, s: 10 mm, f_y: 355 MPa, sigma_c1: 120 MPa, p_max: 150 kPa}
        expect: {r: 2.5, sigma_plastic_Rd: 82.723 MPa}
      - {given: {<<: *thin, s: 50 mm, p_max: 0 kPa}, expect: {sigma_plastic_Rd: 55.807 MPa}}
      - {given: {<<: *thin, s: 50 mm, p_max: 1000 kPa}, expect: {sigma_plastic_Rd: 38.092 MPa}}

  - id: elephant-foot
    refs: [A.10.3]
    covers: buckling
    equation: A.69
    applies: *cylinder
    title: {en: No course collapses in an elephant's foot, es: Ninguna virola colapsa en pie de elefante}
    check: sigma_m <= sigma_plastic_Rd
    examples:
      - {given: {sigma_m: 20 MPa, sigma_plastic_Rd: 80 MPa}, expect: {status: pass, utilisation: 0.25}}
      - {given: {sigma_m: 81 MPa, sigma_plastic_Rd: 80 MPa}, expect: {status: fail}}
      - {given: {sigma_m: 1 MPa, R: 10 m, s: 10 mm, f_y: 235 MPa, E: 200 GPa, p_max: 240 kPa, material: steel, shape: vertical_cylinder}, expect: {status: fail}}

  - id: thick-course-yield
    refs: [A.10.1]
    covers: wall_strength
    basis: derived
    applies: shape == "vertical_cylinder" and sigma_plastic_Rd > f_y
    title: {en: A course too thick to buckle does not yield, es: Una virola demasiado gruesa para pandear no plastifica}
    check: sigma_m <= f_y
    examples:
      - {given: &thick {sigma_m: 220 MPa, f_y: 275 MPa, sigma_plastic_Rd: 330 MPa}, expect: {status: pass, utilisation: 0.8}}
      - {given: {<<: *thick, sigma_m: 276 MPa}, expect: {status: fail}}
      - {given: {<<: *thick, sigma_plastic_Rd: 275 MPa}, expect: {status: not_applicable}}
