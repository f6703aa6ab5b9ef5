code: EN1998-4
scope: pipeline
topic: {en: Buried pipelines, es: Tuberías enterradas}
basis: text
applies: placement == "buried"
clauses:
  - id: pipeline-fibre-strain
    refs: ["6.5.2(1)"]
    basis: derived
    title: {en: Axial strain and curvature combined at the extreme fibre, es: Deformación axil y curvatura combinadas en la fibra extrema}
    assumption:
      en: The peaks of axial strain and curvature are added, in tension and in compression alike. Strains from operation are not included.
      es: Se suman los máximos de deformación axil y curvatura, tanto en tracción como en compresión. No se incluyen las deformaciones de servicio.
    defines:
      eps_Ed: eps_max + kappa_max * r
    examples:
      - {given: {eps_max: 0.1 %, kappa_max: 0.002 1/m, r: 400 mm}, expect: {eps_Ed: 0.18 %}}

  - id: pipeline-steel-strain-limits
    refs: ["6.5.2(2)"]
    title: {en: Allowable strains of a welded steel pipe, es: Deformaciones admisibles de una tubería de acero soldado}
    applies: material == "welded_steel"
    valid: t < r
    defines:
      eps_t_limit: 3 %
      eps_c_limit: min(1 %, 20 % * t / r)
    examples:
      - {given: {r: 400 mm, t: 10 mm}, expect: {eps_t_limit: 3 %, eps_c_limit: 0.5 %}}
      - {given: {r: 150 mm, t: 10 mm}, expect: {eps_c_limit: 1 %}}
      - {given: {r: 150 mm, t: 150 mm}, expect: {eps_c_limit: out_of_range}}

  - id: pipeline-steel-strain
    refs: ["6.5.2(2)"]
    covers: wave_strain
    title: {en: Under the passing wave the steel stays within its allowable strains, es: El acero no supera sus deformaciones admisibles al paso de las ondas}
    applies: material == "welded_steel"
    check: eps_Ed <= eps_t_limit and eps_Ed <= eps_c_limit
    examples:
      - {given: {eps_Ed: 0.49 %, eps_t_limit: 3 %, eps_c_limit: 0.5 %}, expect: {status: pass, utilisation: 0.98}}
      - {given: {eps_Ed: 0.51 %, eps_t_limit: 3 %, eps_c_limit: 0.5 %}, expect: {status: fail}}

  - id: pipeline-global-buckling
    refs: ["6.5.2(2)"]
    covers: beam_buckling
    kind: requirement
    title: {en: The compressed pipe does not buckle as a beam, es: La tubería comprimida no pandea como una viga}
    applies: material == "welded_steel"

  - id: pipeline-concrete-strain
    refs: ["6.5.2(3)"]
    covers: wave_strain
    title: {en: Concrete and reinforcement stay within the strains of EN 1992-1-1, es: El hormigón y la armadura no superan las deformaciones de la EN 1992-1-1}
    applies: material in ("reinforced_concrete", "prestressed_concrete")
    check: eps_Ed <= eps_cu and eps_Ed <= eps_ud
    examples:
      - {given: {eps_Ed: 0.1 %, eps_cu: 0.2 %, eps_ud: 1 %}, expect: {status: pass, utilisation: 0.5}}
      - {given: {eps_Ed: 0.202 %, eps_cu: 0.2 %, eps_ud: 1 %}, expect: {status: fail}}

  - id: pipeline-damage-limitation-strain
    refs: ["6.5.2(4)"]
    basis: derived
    title: {en: Strain under the damage limitation action, es: Deformación con la acción de limitación de daños}
    # Once the pipe can slip, its strain falls less than the action does, so another analysis gives its own value.
    applies: material in ("reinforced_concrete", "prestressed_concrete") and wave_analysis == "newmark"
    assumption:
      en: The strain is taken as proportional to the seismic action, and the bars as lying at the extreme fibre.
      es: Se supone la deformación proporcional a la acción sísmica, y la armadura en la fibra extrema.
    defines:
      eps_DL: project.nu * eps_Ed
    examples:
      - {given: {project.nu: 0.4, eps_Ed: 0.1 %}, expect: {eps_DL: 0.04 %}}

  - id: pipeline-concrete-tightness
    refs: ["6.5.2(4)"]
    covers: leakage
    title: {en: Cracks left by the damage limitation action do not leak, es: Las fisuras que deja la acción de limitación de daños son estancas}
    applies: material in ("reinforced_concrete", "prestressed_concrete")
    check: eps_DL <= eps_s_tight
    examples:
      - {given: {eps_DL: 0.05 %, eps_s_tight: 0.2 %}, expect: {status: pass, utilisation: 0.25}}
      - {given: {eps_DL: 0.202 %, eps_s_tight: 0.2 %}, expect: {status: fail}}

  - id: pipeline-assessed-strain
    refs: ["6.4(1)"]
    covers: wave_strain
    basis: derived
    title: {en: A pipe with no stated limits stays within its assessed capacity, es: Una tubería sin límites normativos no supera su capacidad evaluada}
    applies: material in ("jointed_steel", "other")
    check: eps_Ed <= eps_Rd
    examples:
      - {given: {eps_Ed: 0.1 %, eps_Rd: 0.4 %}, expect: {status: pass, utilisation: 0.25}}
      - {given: {eps_Ed: 0.404 %, eps_Rd: 0.4 %}, expect: {status: fail}}

  - id: pipeline-joint-movement
    refs: ["6.5.2(1)"]
    basis: derived
    title: {en: Axial movement and rotation at the joints, es: Movimiento axil y giro en las juntas}
    applies: (jointed or material == "jointed_steel") and wave_analysis == "newmark"
    warning:
      en: Mean values for rigid lengths of pipe. A joint that is looser than its neighbours can move several times as much.
      es: Valores medios con tubos rígidos. Una junta más floja que sus vecinas puede moverse varias veces más.
    defines:
      u_joint: eps_max * L_segment
      theta_joint: kappa_max * L_segment
    examples:
      - {given: {eps_max: 0.05 %, kappa_max: 0.0001 1/m, L_segment: 6 m}, expect: {u_joint: 3 mm, theta_joint: 0.034377 deg}}

  - id: pipeline-buried-joints
    refs: ["6.5.2(5)"]
    covers: joints
    says:
      en: A joint opens {u_joint} and turns {theta_joint} on average, and a loose one several times as much.
      es: Una junta se abre {u_joint} y gira {theta_joint} de media, y una floja varias veces más.
    kind: requirement
    title:
      en: Under their worst movement and rotation, the joints still meet damage limitation
      es: Con su peor movimiento y giro, las juntas siguen cumpliendo la limitación de daños
    applies: jointed or material == "jointed_steel"
    warning:
      en: No check here covers the joints, which usually govern a jointed pipe.
      es: Ninguna comprobación cubre las juntas, que suelen ser lo determinante en estas tuberías.
    examples:
      - {given: {jointed: false, material: jointed_steel}, expect: {status: manual}}
      - {given: {jointed: false, material: welded_steel}, expect: {status: not_applicable}}
