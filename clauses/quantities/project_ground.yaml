scope: project
quantities:
  is_building: {name: {en: The structure is a building, es: La estructura es un edificio}, type: boolean, input: true}
  building_on_shallow_foundations:
    name: {en: The structure is a building on shallow foundations, es: La estructura es un edificio con cimentación superficial}
    type: boolean
    input: true
    if_given: any
  interaction_case:
    name: {en: Kind of structure sensitive to interaction with the soil, es: Clase de estructura sensible a la interacción con el suelo}
    choices:
      none: {en: none of the others, es: ninguna de las otras}
      second_order: {en: second-order effects matter, es: los efectos de segundo orden son relevantes}
      massive_foundation:
        en: 'massive foundation: massive or deep foundations, as of bridge piers, caissons and silos'
        es: 'cimentación masiva: cimentación masiva o profunda, como en pilas de puente, cajones y silos'
      tall_and_slender: {en: 'tall and slender: such as towers and chimneys', es: 'estructura alta y esbelta: como torres y chimeneas'}
    input: true
  ground_time_history:
    name: {en: The ground is analysed with accelerograms, es: El terreno se analiza con acelerogramas}
    type: boolean
    input: true
    if_given: at_least
  interaction_required: {name: {en: Soil-structure interaction must be analysed, es: Debe analizarse la interacción suelo-estructura}, type: boolean, if_given: at_least}
  q_above: {name: {en: Behaviour or ductility factor of the structure on the foundation, es: Coeficiente de comportamiento o ductilidad de la estructura cimentada}, symbol: q, above: 0, if_given: same}
