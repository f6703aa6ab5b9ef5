# By 4.5.1.3(3) these limits hold above ground too; those checks are in above_ground.yaml.
code: ENV1998-4
scope: pipeline
topic: {en: Strains in the pipe, es: Deformaciones de la tubería}
basis: text
clauses:
  - id: pipeline-buried-method
    refs: ["4.4.1(1)"]
    kind: informative
    title: {en: Annex B gives an accepted method for stable ground, es: El anexo B da un método aceptado para terreno estable}
    applies: placement == "buried"

  - {id: pipeline-post-elastic-deformation, refs: ["4.4.1(2)"], same_as: EN1998-4/pipeline-post-elastic-deformation}
  - {id: pipeline-stable-ground, refs: ["4.5.1(1)"], same_as: EN1998-4/pipeline-stable-ground}

  - id: pipeline-fibre-strain
    refs: ["4.5.1.1(1)", "B.2(12)"]
    same_as: EN1998-4/pipeline-fibre-strain
    basis: derived
    assumption:
      en: The peaks of axial strain and curvature are added, in tension and in compression alike. Strains from operation are not included.
      es: Se suman los máximos de deformación axil y curvatura, tanto en tracción como en compresión. No se incluyen las deformaciones de servicio.
    erratum:
      en: The legend of (B.6) calls R the diameter. Bending strain is curvature times the radius, which is what R means in 4.5.1.1.
      es: La leyenda de (B.6) llama diámetro a R. La deformación de flexión es la curvatura por el radio, que es lo que R significa en 4.5.1.1.

  - id: pipeline-fibre-strain-above-ground
    refs: ["4.5.1.3(3)", "4.5.1.1(1)"]
    same_as: EN1998-4/pipeline-fibre-strain
    applies: placement == "above_ground"
    basis: derived
    assumption:
      en: The axial strain and curvature given are the real ones, not reduced by q. Their peaks are added.
      es: La deformación axil y la curvatura dadas son las reales, sin reducir por q. Se suman sus máximos.

  - id: pipeline-steel-tensile-limit
    refs: ["4.5.1.1(2)"]
    title: {en: Allowable tensile strain of a steel pipe, es: Deformación admisible a tracción de una tubería de acero}
    applies: material in ("welded_steel", "jointed_steel")
    defines: {eps_t_limit: 5 %}
    examples:
      - expect: {eps_t_limit: 5 %}

  - id: pipeline-steel-compressive-limit
    refs: ["4.5.1.1(2)"]
    basis: unconfirmed
    title: {en: Allowable compressive strain of a steel pipe, es: Deformación admisible a compresión de una tubería de acero}
    applies: material in ("welded_steel", "jointed_steel")
    erratum:
      en: The sign between 0.4 t/R and 0.05 is illegible in our copy. The lesser of the two is used.
      es: El signo entre 0,4 t/R y 0,05 es ilegible en nuestra copia. Se usa el menor de los dos.
    valid: t < r
    defines:
      eps_c_limit: min(0.4 * t / r, 5 %)
    examples:
      - {given: {r: 400 mm, t: 10 mm}, expect: {eps_c_limit: 1 %}}
      - {given: {r: 60 mm, t: 10 mm}, expect: {eps_c_limit: 5 %}}
      - {given: {r: 60 mm, t: 60 mm}, expect: {eps_c_limit: out_of_range}}

  - id: pipeline-steel-strain
    refs: ["4.5.1.1(2)"]
    same_as: EN1998-4/pipeline-steel-strain
    title: {en: The steel stays within its allowable strains, es: El acero no supera sus deformaciones admisibles}
    applies: placement == "buried" and material in ("welded_steel", "jointed_steel")

  - id: pipeline-global-buckling
    refs: ["4.5.1.1(2)", "4.5.1.1(3)"]
    covers: beam_buckling
    kind: requirement
    title: {en: Cover or other restraint keeps the pipe from buckling as a beam, es: El recubrimiento u otra coacción impide que la tubería pandee como una viga}
    applies: material in ("welded_steel", "jointed_steel")

  - id: pipeline-concrete-strain
    refs: ["4.5.1.1(4)"]
    covers: [wave_strain, leakage]
    title: {en: "The concrete does not crush, and its cracks do not leak", es: "El hormigón no se agota a compresión, y sus fisuras son estancas"}
    applies: placement == "buried" and material in ("reinforced_concrete", "prestressed_concrete")
    check: eps_Ed <= eps_cu and eps_Ed <= eps_s_tight
    examples:
      - {given: {eps_Ed: 0.1 %, eps_cu: 0.2 %, eps_s_tight: 0.125 %}, expect: {status: pass, utilisation: 0.8}}
      - {given: {eps_Ed: 0.126 %, eps_cu: 0.2 %, eps_s_tight: 0.125 %}, expect: {status: fail}}
      - {given: {eps_Ed: 0.202 %, eps_cu: 0.2 %, eps_s_tight: 0.3 %}, expect: {status: fail}}

  - id: pipeline-assessed-strain
    refs: ["4.4.1(2)"]
    same_as: EN1998-4/pipeline-assessed-strain
    applies: placement == "buried" and material == "other"
    basis: derived

  - id: pipeline-joint-movement
    refs: ["4.5.1.1(1)"]
    same_as: EN1998-4/pipeline-joint-movement
    basis: derived
    warning:
      en: Mean values for rigid lengths of pipe. A joint that is looser than its neighbours can move several times as much.
      es: Valores medios con tubos rígidos. Una junta más floja que sus vecinas puede moverse varias veces más.

  - id: pipeline-buried-joints
    refs: ["4.5.1.1(1)"]
    covers: joints
    kind: requirement
    title: {en: The analysis gives the movement and rotation of each unwelded joint, es: El análisis da el movimiento y el giro de cada junta no soldada}
    applies: placement == "buried" and (jointed or material == "jointed_steel")
    warning:
      en: No check here covers the joints, which usually govern a jointed pipe.
      es: Ninguna comprobación cubre las juntas, que suelen ser lo determinante en estas tuberías.
