code: ENV1998-4
scope: tank
topic: {en: Roof and gas pressure, es: Cubierta y presión del gas}
basis: derived
clauses:
  - {id: vented-by-default, refs: [1.5.2(1)], same_as: EN1998-4/vented-by-default, basis: text}

  - id: wave-on-the-roof
    refs: [3.5.2(1)]
    same_as: EN1998-4/wave-on-the-roof
    basis: unconfirmed
    assumption:
      en: The roof is flat and the surface stays plane. Its slope runs from that of the free wave to that of a liquid held whole. Impact is not counted.
      es: La cubierta es plana y la superficie sigue plana. Su pendiente va de la de la ola libre a la de un líquido retenido entero. No se cuenta el impacto.

  - {id: pressure-under-the-roof, refs: [1.5.2(1)], same_as: EN1998-4/pressure-under-the-roof}
  - {id: roof-resists-the-wave, refs: [3.5.2(1)], same_as: EN1998-4/roof-resists-the-wave}
  - {id: roof-under-the-wave, refs: [3.5.2(1)], same_as: EN1998-4/roof-under-the-wave}
  - {id: roof-strength, refs: [3.4.2.2(1)], same_as: EN1998-4/roof-strength}
  - {id: gas-needs-a-roof, refs: [1.5.2(1)], same_as: EN1998-4/gas-needs-a-roof}
  - {id: gas-fits-a-storage-tank, refs: [1.5.2(1)], same_as: EN1998-4/gas-fits-a-storage-tank}
  - {id: gas-fits-the-vessel, refs: [1.5.2(1)], same_as: EN1998-4/gas-fits-the-vessel}
