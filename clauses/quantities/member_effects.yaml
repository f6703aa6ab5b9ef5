scope: member_effects
section:
  kind: rows
  within: building
  name: {en: "Seismic effects in members, to combine for two directions", es: "Solicitaciones sísmicas en elementos, para combinar las dos direcciones"}
quantities:
  kind:
    name: {en: Kind of effect, es: Tipo de solicitación}
    choices:
      force: {en: axial or shear, es: axil o cortante}
      moment: {en: bending or torsion, es: flector o torsor}
  F_1: {name: {en: Force under the action in this direction, es: Esfuerzo con el sismo en esta dirección}, unit: kN, plausible: [-100000, 100000], adverse: neither}
  F_2: {name: {en: Force under the action in the other direction, es: Esfuerzo con el sismo en la otra dirección}, unit: kN, plausible: [-100000, 100000], adverse: neither}
  M_1: {name: {en: Moment under the action in this direction, es: Momento con el sismo en esta dirección}, unit: kN*m, plausible: [-1000000, 1000000], adverse: neither}
  M_2: {name: {en: Moment under the action in the other direction, es: Momento con el sismo en la otra dirección}, unit: kN*m, plausible: [-1000000, 1000000], adverse: neither}
  F_E: {name: {en: "Combined seismic force, with either sign", es: "Esfuerzo sísmico combinado, con ambos signos"}, unit: kN, min: 0, if_given: at_least}
  M_E: {name: {en: "Combined seismic moment, with either sign", es: "Momento sísmico combinado, con ambos signos"}, unit: kN*m, min: 0, if_given: at_least}
