# An office's rules as release 0.1.0 took them. Each of its names has since come into the catalogue.
code: EN1998-4
scope: tank
basis: text
quantities:
  corrosion: {name: Rate of corrosion in a year, unit: mm, min: 0}
  D: {name: Depth of the sump, unit: m, min: 0}
  z_sump: {name: Depth of the liquid over the sump, unit: m}
clauses:
  - id: sump-depth
    refs: ["9.1(1)"]
    title: Depth over the sump
    defines: {z_sump: H + D}
    examples:
      - {given: {H: 10 m, D: 1 m}, expect: {z_sump: 11 m}}
  - id: corroded-thickness
    refs: ["9.1(2)"]
    title: The bottom lasts fifty years
    check: 50 * corrosion <= 6 mm
    examples:
      - {given: {corrosion: 0.12 mm}, expect: {status: pass}}
      - {given: {corrosion: 0.122 mm}, expect: {status: fail}}
