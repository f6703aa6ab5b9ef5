# What the later edition derives and doubts by mechanics alone holds here too.
code: ENV1998-4
scope: pipeline
topic: {en: "Pipelines: general", es: "Tuberías: generalidades"}
basis: derived
clauses:
  - id: pipeline-motion-from-the-site
    refs: ["4.3.2(1)"]
    same_as: EN1998-4/pipeline-motion-from-the-site
    basis: unconfirmed
    assumption:
      en: The ground's velocity is estimated from the spectrum. Near a fault or in a deep basin, give it from a study.
      es: La velocidad del terreno se estima a partir del espectro. Cerca de una falla o en una cuenca profunda, indíquela según un estudio.
  - {id: pipeline-least-velocity, refs: ["4.3.2(1)"], same_as: EN1998-4/pipeline-least-velocity}
  - {id: pipeline-motion-fits-the-site, refs: ["4.3.2(1)"], same_as: EN1998-4/pipeline-motion-fits-the-site}
  - {id: pipeline-acceleration-fits-the-site, refs: ["4.3.2(1)"], same_as: EN1998-4/pipeline-acceleration-fits-the-site}
  - {id: pipeline-strain-fits-the-site, refs: ["4.3.2(1)"], same_as: EN1998-4/pipeline-strain-fits-the-site}
  - {id: pipeline-moving-ground-strains-it, refs: ["4.5.1(2)"], same_as: EN1998-4/pipeline-moving-ground-strains-it}
  - {id: pipeline-ground-does-not-liquefy, refs: ["4.5.1(2)"], same_as: EN1998-4/pipeline-ground-does-not-liquefy}
  - {id: pipeline-wall-density, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-wall-density}
  - {id: pipeline-section, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-section}
  - id: pipeline-bare-by-default
    refs: ["4.4.2.1(1)"]
    same_as: EN1998-4/pipeline-bare-by-default
    assumption:
      en: The pipe's mass includes no coating, lining or lagging.
      es: La masa de la tubería no incluye revestimientos ni aislamiento térmico.
  - {id: pipeline-mass-of-the-section, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-mass-of-the-section}
  - {id: pipeline-mass, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-mass}
  - {id: pipeline-mass-fits-the-section, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-mass-fits-the-section}
  - {id: pipeline-radius-fits-the-mass, refs: ["4.4.2.1(1)"], same_as: EN1998-4/pipeline-radius-fits-the-mass}
  - {id: pipeline-support-forces-fit-the-mass, refs: ["4.5.1.3(1)"], same_as: EN1998-4/pipeline-support-forces-fit-the-mass}
  - {id: pipeline-support-moments-fit-the-shears, refs: ["4.5.1.3(1)"], same_as: EN1998-4/pipeline-support-moments-fit-the-shears}
  - {id: pipeline-loose-sand-is-studied, refs: ["4.5.1(2)"], same_as: EN1998-4/pipeline-loose-sand-is-studied}
  - {id: pipeline-velocity-away-from-faults, refs: ["4.3.2(1)"], same_as: EN1998-4/pipeline-velocity-away-from-faults}
  - {id: pipeline-holds-its-pressure, refs: ["4.5.1(2)"], same_as: EN1998-4/pipeline-holds-its-pressure}
  - {id: pipeline-unchecked-strains-fit-the-capacity, refs: ["4.5.1(2)"], same_as: EN1998-4/pipeline-unchecked-strains-fit-the-capacity}

  - id: pipeline-unchecked-strains-are-harmless
    refs: ["4.5.1(2)"]
    title: {en: Ground strains that no check reads are within the limits of steel, es: Las deformaciones por el terreno que no se comprueban cumplen los límites del acero}
    applies: (given(eps_t_ground) or given(eps_c_ground)) and known(eps_t_limit) and not permanent_movement
    guard: >-
      (not given(eps_t_ground) or eps_t_ground <= eps_t_limit)
      and (not given(eps_c_ground) or eps_c_ground <= eps_c_limit)
    says:
      en: The ground is declared not to move, but pipeline.eps_t_ground or pipeline.eps_c_ground exceeds what this steel can take.
      es: Se declara que el terreno no se mueve, pero pipeline.eps_t_ground o pipeline.eps_c_ground supera lo que admite este acero.
    examples:
      - {given: &strained {permanent_movement: false, eps_t_ground: 5 %, eps_c_ground: 1 %, eps_t_limit: 5 %, eps_c_limit: 1 %}, expect: {status: computed}}
      - {given: {<<: *strained, eps_c_ground: 1.01 %}, expect: {status: doubtful}}

  - id: pipeline-weight-strains-it
    refs: ["4.5.1.3(3)"]
    title: {en: The strain given for a pipe above ground is not nil, es: La deformación dada de una tubería aérea no es nula}
    applies: placement == "above_ground" and known(eps_Ed)
    guard: eps_Ed >= 0.001 %
    says:
      en: The strain is given as {eps_Ed}, but a pipe between supports is strained more by its weight alone.
      es: Se da una deformación de {eps_Ed}, pero una tubería entre apoyos se deforma más solo con su peso.
    examples:
      - {given: {eps_Ed: 0.001 %}, expect: {status: computed}}
      - {given: {eps_Ed: 0.00099 %}, expect: {status: doubtful}}
