# x runs along the pipe and y across it.
scope: pipeline_supports
section: {kind: rows, within: pipeline, name: {en: Supports of a pipeline above ground, es: Apoyos de una tubería aérea}}
quantities:
  L_x: {name: {en: Length of pipe that it holds lengthwise, es: Longitud de tubería que sujeta longitudinalmente}, unit: m, min: 0, plausible: [0, 2000], adverse: high}
  L_y: {name: {en: Length of pipe that it holds sideways, es: Longitud de tubería que sujeta transversalmente}, unit: m, min: 0, plausible: [0, 200], adverse: high}
  m_s:
    name: {en: "Mass of the support and its equipment, lumped at the pipe", es: "Masa del apoyo y sus equipos, concentrada en la tubería"}
    unit: t
    min: 0
    plausible: [0, 300]
    adverse: high
  h: {name: {en: Height of the pipe's axis above the section checked, es: Altura del eje de la tubería sobre la sección comprobada}, unit: m, min: 0, plausible: [0, 60], adverse: high}
  V_G:
    name: {en: "Shear from the other actions, such as thrust or friction", es: "Cortante de las demás acciones, como empujes o rozamiento"}
    unit: kN
    min: 0
    plausible: [0, 20000]
    adverse: high
  M_G: {name: {en: Moment from the other actions, es: Momento de las demás acciones}, unit: kN*m, min: 0, plausible: [0, 100000], adverse: high}
  V_Rd:
    name: {en: "Shear resistance in its weakest direction, as for persistent situations", es: "Resistencia a cortante en su dirección más débil, como en situación persistente"}
    unit: kN
    above: 0
    plausible: [1, 30000]
    adverse: low
  M_Rd:
    name: {en: "Moment resistance in its weakest direction, as for persistent situations", es: "Resistencia a flexión en su dirección más débil, como en situación persistente"}
    unit: kN*m
    above: 0
    plausible: [0.5, 150000]
    adverse: low
  # Worked out by the lateral force method, and given with any other.
  V_x: {name: {en: Shear from the longitudinal action, es: Cortante por la acción longitudinal}, unit: kN, min: 0, plausible: [0, 20000], input: true, adverse: high, if_given: at_least}
  V_y: {name: {en: Shear from the transverse action, es: Cortante por la acción transversal}, unit: kN, min: 0, plausible: [0, 20000], input: true, adverse: high, if_given: at_least}
  M_x: {name: {en: Moment from the longitudinal action, es: Momento por la acción longitudinal}, unit: kN*m, min: 0, plausible: [0, 100000], input: true, adverse: high, if_given: at_least}
  M_y: {name: {en: Moment from the transverse action, es: Momento por la acción transversal}, unit: kN*m, min: 0, plausible: [0, 100000], input: true, adverse: high, if_given: at_least}
  V_E: {name: {en: Seismic shear from both directions, es: Cortante sísmico de ambas direcciones}, unit: kN, min: 0, if_given: at_least}
  M_E: {name: {en: Seismic moment from both directions, es: Momento sísmico de ambas direcciones}, unit: kN*m, min: 0, if_given: at_least}
  V_Ed: {name: {en: Design shear in the support, es: Cortante de cálculo en el apoyo}, unit: kN, min: 0, if_given: at_least}
  M_Ed: {name: {en: Design moment in the support, es: Momento de cálculo en el apoyo}, unit: kN*m, min: 0, if_given: at_least}
