code: ENV1998-4
scope: silo
topic: {en: Resistance of the shell, es: Resistencia de la lámina}
basis: derived
clauses:
  - {id: shell-partial-factor, refs: ["2.4.2.2(2)"], same_as: EN1998-4/shell-partial-factor, basis: unconfirmed}
  - {id: shell-buckling-curve, refs: ["2.4.2.2(2)"], same_as: EN1998-4/shell-buckling-curve, basis: secondary}
  - {id: shell-in-compression, refs: ["2.4.2.2(2)"], same_as: EN1998-4/shell-in-compression, basis: secondary}
  - {id: shell-in-shear, refs: ["2.4.2.2(2)"], same_as: EN1998-4/shell-in-shear, basis: secondary}
  - {id: silo-steel-modulus, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-steel-modulus, basis: secondary}
  - id: silo-shell-radius
    refs: ["2.4.2.2(1)"]
    same_as: EN1998-4/silo-shell-radius
    assumption:
      en: The shell is butt-welded, without corrugations, stiffeners or openings, and is supported evenly all round.
      es: La lámina va soldada a tope, sin ondas, rigidizadores ni huecos, y apoya por igual en todo su contorno.
  - {id: silo-fabrication-quality, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-fabrication-quality, basis: unconfirmed}
  - {id: foot-of-the-barrel, refs: ["2.4.2.2(1)"], same_as: EN1998-4/foot-of-the-barrel}
  - {id: mass-of-the-skirt, refs: ["2.4.2.2(1)"], same_as: EN1998-4/mass-of-the-skirt}
  - {id: mass-of-the-empty-silo, refs: ["2.4.2.2(1)"], same_as: EN1998-4/mass-of-the-empty-silo}
  - {id: empty-mass-holds-the-courses, refs: ["2.4.2.2(1)"], same_as: EN1998-4/empty-mass-holds-the-courses}
  - {id: static-moment-at-the-base, refs: ["2.4.2.2(1)"], same_as: EN1998-4/static-moment-at-the-base}
  - {id: flexibility-of-the-skirt, refs: ["2.4.2.2(1)"], same_as: EN1998-4/flexibility-of-the-skirt}
  - id: period-of-the-shell
    refs: ["2.4.2.2(1)"]
    same_as: EN1998-4/period-of-the-shell
    assumption:
      en: The period is a lower bound, and soil and solid lengthen it, so it is not taken below the start of the plateau.
      es: El periodo es una cota inferior, y el suelo y el sólido lo alargan, por lo que no se toma menor que el inicio de la meseta.
  - {id: skirt-stresses, refs: ["2.4.2.2(1)"], same_as: EN1998-4/skirt-stresses}
  - {id: skirt-resistances, refs: ["2.4.2.2(1)"], same_as: EN1998-4/skirt-resistances, basis: secondary}
  - {id: skirt-buckling, refs: ["2.4.2.2(1)"], same_as: EN1998-4/skirt-buckling, basis: secondary}
  - {id: dissipative-skirt-is-stocky, refs: ["2.4.2.2(1)"], same_as: EN1998-4/dissipative-skirt-is-stocky}
  - {id: silo-wall-height, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-wall-height}
  - {id: silo-course-masses, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-masses}
  - {id: silo-course-flexibility, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-flexibility}
  - {id: silo-course-static-loads, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-static-loads}
  - {id: silo-course-loads-reach-janssen, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-loads-reach-janssen}
  - {id: silo-course-loads-are-credible, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-loads-are-credible}
  - {id: silo-course-stresses, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-stresses}
  - {id: silo-course-yield, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-yield}
  - id: silo-course-buckling-stress
    refs: ["2.4.2.2(1)"]
    same_as: EN1998-4/silo-course-buckling-stress
    basis: secondary
    assumption:
      en: The pressure and stiffness of the solid are not counted on to steady the wall.
      es: No se cuenta con la presión ni la rigidez del sólido para estabilizar la pared.
  - {id: silo-course-buckling, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-course-buckling}
  - {id: silo-elephant-foot-stress, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-elephant-foot-stress, basis: secondary}
  - {id: silo-elephant-foot, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-elephant-foot}
  - {id: silo-long-tube-factor, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-long-tube-factor, basis: unconfirmed}
  - {id: silo-is-of-medium-length, refs: ["2.4.2.2(1)"], same_as: EN1998-4/silo-is-of-medium-length}

  - id: silo-components-together
    refs: ["2.2(2)"]
    basis: text
    title: {en: The horizontal and vertical effects combine by SRSS, es: Los efectos horizontal y vertical se combinan por SRSS}
    defines:
      together(horizontal, vertical): sqrt(horizontal**2 + vertical**2)
    examples:
      - expect: {"together(40 kPa, 30 kPa)": 50 kPa}

  - id: silo-shell-overstrength
    refs: ["2.4.2.2(1)"]
    title: {en: The courses take the overstrength of what yields, es: Las virolas reciben la sobrerresistencia de lo que plastifica}
    applies: has(silo_courses)
    defines: {k_shell: Omega}
    examples:
      - {given: {Omega: 1.3, silo_courses: [{h: 4 m}]}, expect: {k_shell: 1.3}}

  - id: silo-course-pressure
    refs: ["2.1(2)", "2.2(1)"]
    scope: silo_courses
    title: {en: Greatest pressure on each course, es: Presión máxima en cada virola}
    applies: has(silo_courses)
    assumption:
      en: Every course takes the overpressure factor of the lower half of the wall.
      es: Todas las virolas toman el factor de sobrepresión de la mitad inferior de la pared.
    defines:
      p_max: p_static * (1.65 + (1.85 - 1.65) * (slenderness - 2) / 2 + a_vert / g)
    examples:
      - {given: {p_static: 40 kPa, slenderness: 3, a_vert: 0.25 g}, expect: {p_max: 80 kPa}}
