code: EN1998-4
scope: tank
basis: text
clauses:
  - id: office-poisson
    refs: ["9.2(1)"]
    title: Poisson's ratio that the office uses
    defines:
      nu:
        - {when: material == "steel", then: 0.28}
        - {otherwise: 0.15}
    examples:
      - {given: {material: steel}, expect: {nu: 0.28}}
      - {given: {material: reinforced_concrete}, expect: {nu: 0.15}}
