code: ENV1998-4
scope: silo
topic: {en: The stored solid, es: El sólido almacenado}
basis: derived
clauses:
  - id: solid-levels
    refs: ["2.3(2)"]
    same_as: EN1998-4/solid-levels
    assumption:
      en: The hopper is a cone or a pyramid, and the surface is level.
      es: La tolva es un cono o una pirámide, y la superficie es horizontal.
  - {id: silo-plan, refs: ["2.3(2)"], same_as: EN1998-4/silo-plan}
  - {id: mass-against-volume, refs: ["2.3(2)"], same_as: EN1998-4/mass-against-volume}
  - {id: mass-of-the-solid, refs: ["2.3(2)"], same_as: EN1998-4/mass-of-the-solid}
  - {id: mass-fits-the-volume, refs: ["2.3(2)"], same_as: EN1998-4/mass-fits-the-volume}
  - {id: solid-on-the-floor, refs: ["2.3(2)"], same_as: EN1998-4/solid-on-the-floor}
  - {id: floor-on-the-foundation, refs: ["2.3(2)"], same_as: EN1998-4/floor-on-the-foundation}
  - {id: centre-of-the-solid, refs: ["2.3(2)"], same_as: EN1998-4/centre-of-the-solid}
  - {id: centre-fits-the-solid, refs: ["2.3(2)"], same_as: EN1998-4/centre-fits-the-solid}
  - {id: janssen-depth, refs: ["2.3(2)"], same_as: EN1998-4/janssen-depth}
  - id: filling-pressure
    refs: ["2.3(2)"]
    same_as: EN1998-4/filling-pressure
    assumption:
      en: The static pressures are those of symmetric filling. Check the ends of the ranges of K and of the wall friction in turn.
      es: Las presiones estáticas son las de llenado simétrico. Compruebe por turno los extremos de K y del rozamiento con la pared.
  - {id: squat-profile, refs: ["2.3(2)"], same_as: EN1998-4/squat-profile, basis: unconfirmed}
  - id: squat-filling-pressure
    refs: ["2.3(2)"]
    same_as: EN1998-4/squat-filling-pressure
    basis: secondary
    replaces: filling-pressure
    assumption:
      en: The silo is filled at its centre, under a conical pile. Check the ends of the ranges of K and of the wall friction in turn.
      es: El silo se llena por el centro, con un cono superior. Compruebe por turno los extremos de K y del rozamiento con la pared.
  - {id: static-pressure-at-points, refs: ["2.3(2)"], same_as: EN1998-4/static-pressure-at-points}
  - {id: mass-fits-a-rectangle, refs: ["2.3(2)"], same_as: EN1998-4/mass-fits-a-rectangle}
  - {id: static-pressure-reaches-janssen, refs: ["2.3(2)"], same_as: EN1998-4/static-pressure-reaches-janssen}
  - {id: static-pressure-is-credible, refs: ["2.3(2)"], same_as: EN1998-4/static-pressure-is-credible}

  - id: solid-depth-from-table-2-1
    refs: ["2.3(2)"]
    title: {en: The equivalent surface lies H_m above the hopper, es: La superficie equivalente está H_m por encima de la tolva}
    applies: given(H_m)
    defines:
      h_b:
        - {when: given(x_outlet), then: H_m + h_hopper - x_outlet}
        - {otherwise: H_m + h_hopper}
    examples:
      - {given: {H_m: 10 m, h_hopper: 3 m}, expect: {h_b: 13 m}}
      - {given: {H_m: 10 m, h_hopper: 3 m, x_outlet: 0.5 m}, expect: {h_b: 12.5 m}}
