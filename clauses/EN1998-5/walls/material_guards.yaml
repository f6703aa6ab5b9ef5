# Weights and angles that are within a slipped digit of the usual ones, and that no real material has.
code: EN1998-5
scope: wall
topic: {en: Strength of the ground, es: Resistencia del terreno}
basis: derived
clauses:
  - id: fill-angle-is-that-of-a-soil
    refs: ["3.1(2)"]
    title: {en: The friction angle of the fill is that of a soil, es: El ángulo de rozamiento del relleno es propio de un suelo}
    applies: given(backfill.phi)
    guard: backfill.phi <= 50 deg
    says:
      en: The fill has φ′ = {backfill.phi}, but even compacted rockfill stays below 50°.
      es: El relleno tiene φ′ = {backfill.phi}, pero ni un pedraplén compactado pasa de 50°.
    examples:
      - {given: {backfill.phi: 50 deg}, expect: {status: computed}}
      - {given: {backfill.phi: 50.5 deg}, expect: {status: doubtful}}

  - id: front-angle-is-that-of-a-soil
    refs: ["3.1(2)"]
    title: {en: The friction angle of the ground in front is that of a soil, es: El ángulo de rozamiento del terreno del intradós es propio de un suelo}
    applies: given(phi_p)
    guard: phi_p <= 50 deg
    says:
      en: The ground in front has φ′ = {phi_p}, but even dense gravel stays below 50°.
      es: El terreno del intradós tiene φ′ = {phi_p}, pero ni una grava densa pasa de 50°.
    examples:
      - {given: {phi_p: 50 deg}, expect: {status: computed}}
      - {given: {phi_p: 50.5 deg}, expect: {status: doubtful}}

  - id: wall-is-of-concrete-or-stone
    refs: ["7.4.1(3)"]
    topic: {en: Section of the wall, es: Sección del muro}
    title: {en: The wall weighs no more than concrete or stone, es: El muro no pesa más que el hormigón o la piedra}
    applies: given(gamma_c)
    guard: gamma_c <= 27 kN/m3
    says:
      en: The wall is given {gamma_c}, but concrete and masonry stay below 27 kN/m³.
      es: El muro figura con {gamma_c}, pero el hormigón y la fábrica no pasan de 27 kN/m³.
    examples:
      - {given: {gamma_c: 27 kN/m3}, expect: {status: computed}}
      - {given: {gamma_c: 27.2 kN/m3}, expect: {status: doubtful}}

  - id: surcharge-is-a-real-load
    refs: ["7.3.2.1(1)"]
    title: {en: The surcharge is zero or a real load, es: La sobrecarga es nula o una carga real}
    applies: given(backfill.q) and backfill.q > 0 kPa
    guard: backfill.q >= 0.1 kPa
    says:
      en: "The surcharge is {backfill.q}, less than a centimetre of soil: check its unit, or give 0."
      es: "La sobrecarga es {backfill.q}, menos que un centímetro de tierra: revise su unidad, o dé 0."
    examples:
      - {given: {backfill.q: 100 Pa}, expect: {status: computed}}
      - {given: {backfill.q: 99 Pa}, expect: {status: doubtful}}
      - {given: {backfill.q: 0 Pa}, expect: {status: not_applicable}}
