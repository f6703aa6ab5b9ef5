# Choices as they are written in Spanish, and on drawings. The meaning declared with a choice is accepted too.
scope: project
spellings:
  importance_class:
    headers: [importance, importancia]
    choices:
      I: [1, class I, clase I, class 1, clase 1]
      II: [2, class II, clase II, class 2, clase 2]
      III: [3, class III, clase III, class 3, clase 3]
      IV: [4, class IV, clase IV, class 4, clase 4]
  ncse.ground_type:
    choices: &ground_types {I: [1, tipo I], II: [2, tipo II], III: [3, tipo III], IV: [4, tipo IV]}
  layers.ncse_type: {choices: *ground_types}
  ncse.importance: {choices: {moderate: [moderada], special: [especial]}}
  analysis: {choices: {lateral_force: [fuerza lateral], pushover: [empuje incremental], time_history: [cálculo en el tiempo]}}
  use: {choices: {potable_water: [agua potable]}}
  tank.shape:
    choices: {vertical_cylinder: [cilindro vertical, cilíndrico vertical], horizontal_cylinder: [cilindro horizontal, cilíndrico horizontal]}
  tank.support: &support {choices: {ground: [terreno, suelo, apoyado, en superficie], elevated: [elevado]}}
  silo.support: *support
  tank.material: &material
    choices: {steel: [acero], reinforced_concrete: [hormigón armado, HA], prestressed_concrete: [hormigón pretensado, HP]}
  silo.material: *material
  silo.bottom_material: {choices: {concrete: [hormigón], steel: [acero]}}
  tank.method: {choices: {simplified: [simplificado], rigid: [rígido]}}
  tank.direction: {choices: {transverse: [transversal]}}
  tank.anchorage: &anchorage {choices: {bolts: [pernos], monolithic: [monolítico]}}
  silo.anchorage: *anchorage
  tank.support_structure: &structure {choices: {skirt: [faldón], moment_frame: [pórtico], braced_frame: [arriostrado]}}
  silo.support_structure: *structure
  pipeline.placement: {choices: {buried: [enterrada], above_ground: [aérea]}}
  pipeline.material: {choices: {welded_steel: [acero soldado]}}
  building.method: {choices: {simplified: [simplificado], none: [ninguno]}}
  building.system: {choices: {concrete_frame: [pórticos de hormigón], masonry: [fábrica]}}
  building.ductility: {choices: {none: [sin ductilidad, ninguna], low: [baja], high: [alta], very_high: [muy alta]}}
  concrete.element: {choices: {wall: [pared, muro], slab: [losa]}}
  concrete.duration: {choices: {long: [larga], short: [corta]}}
  concrete.contents: {choices: {water: [agua]}}
  concrete.restraint: {choices: {none: [ninguna], end: [extremos], edge: [borde]}}
  concrete.bar_surface: {choices: {ribbed: [corrugada], plain: [lisa]}}
  soil.type:
    choices: {dense_sand: [arena densa], loose_saturated_sand: [arena suelta saturada], clay: [arcilla], rock: [roca]}
  slope.method: {choices: {pseudo_static: [pseudoestático], rigid_block: [bloque rígido], dynamic: [dinámico]}}
  slope.topography: {choices: {isolated: [aislado], ridge: [cresta]}}
  wall.type: {choices: {anchored: [anclado], braced: [apuntalado], basement: [sótano], abutment: [estribo]}}
  footing.type: {choices: {pad: [aislada], strip: [corrida, zapata corrida], raft: [losa], box: [cajón]}}
  pile.soil_profile: {choices: {linear: [lineal], square_root: [raíz cuadrada], constant: [constante]}}
