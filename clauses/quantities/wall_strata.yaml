scope: wall_strata
section:
  kind: envelope
  within: wall
  name: {en: Zones of the section for overall stability, es: Zonas de la sección para la estabilidad global}
  situations:
    - {en: fill, es: relleno}
    - {en: wall, es: muro}
    - {en: foundation soil, es: suelo de cimentación}
quantities:
  top: {name: {en: Top of the zone, es: Techo de la zona}, type: polyline, unit: m}
  gamma: {name: {en: Unit weight, es: Peso específico}, unit: kN/m3, above: 0, if_given: same}
  c_d: {name: {en: Design cohesion, es: Cohesión de cálculo}, unit: kPa, min: 0, if_given: at_most}
  phi_d: {name: {en: Design angle of shearing resistance, es: Ángulo de rozamiento de cálculo}, symbol: φ′_d, unit: deg, min: 0, if_given: at_most}
