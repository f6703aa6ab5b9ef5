# What the later edition checks and doubts by statics alone holds here too.
code: ENV1998-4
scope: silo
topic: {en: Stability and foundation, es: Estabilidad y cimentación}
basis: derived
clauses:
  - {id: wall-friction-is-known, refs: ["2.4.2.1(1)"], same_as: EN1998-4/wall-friction-is-known}
  - {id: solid-that-the-wall-carries, refs: ["2.4.2.1(1)"], same_as: EN1998-4/solid-that-the-wall-carries}
  - {id: held-solid-is-part-of-the-contents, refs: ["2.4.2.1(1)"], same_as: EN1998-4/held-solid-is-part-of-the-contents}
  - {id: weight-on-the-shell, refs: ["2.4.2.1(1)"], same_as: EN1998-4/weight-on-the-shell}
  - {id: shell-tipping, refs: ["2.4.2.1(1)"], same_as: EN1998-4/shell-tipping}
  - {id: shell-is-held-down, refs: ["2.4.2.1(1)"], same_as: EN1998-4/shell-is-held-down}
  - {id: shell-stays-down-all-round, refs: ["2.4.2.1(2)"], same_as: EN1998-4/shell-stays-down-all-round}
  - id: silo-anchor-shear
    refs: ["2.4.2.3(1)"]
    same_as: EN1998-4/silo-anchor-shear
    assumption:
      en: The anchors take the base shear as a tube passes it on, without help from friction.
      es: Los anclajes reciben el cortante como lo transmite un tubo, sin ayuda del rozamiento.
  - {id: silo-anchors-in-shear-and-tension, refs: ["2.4.2.3(1)"], same_as: EN1998-4/silo-anchors-in-shear-and-tension}
  - {id: silo-foundation-when-empty, refs: ["1.5.2(2)"], same_as: EN1998-4/silo-foundation-when-empty}
  - {id: silo-foundation-holds-it-empty, refs: ["1.5.2(2)"], same_as: EN1998-4/silo-foundation-holds-it-empty}
  - {id: silo-support-strength, refs: ["2.1(1)"], same_as: EN1998-4/silo-support-strength}
  - {id: silo-hopper-strength, refs: ["2.1(1)"], same_as: EN1998-4/silo-hopper-strength}
  - {id: silo-roof-strength, refs: ["2.1(1)"], same_as: EN1998-4/silo-roof-strength}
  - {id: silo-spectrum, refs: ["2.3(1)"], same_as: EN1998-4/silo-spectrum}
  - id: period-of-a-thin-concrete-silo
    refs: ["2.3(1)"]
    same_as: EN1998-4/period-of-a-thin-concrete-silo
    assumption:
      en: The wall is 150 mm thick, with half the stiffness of a concrete of 30 GPa.
      es: La pared tiene 150 mm de espesor y la mitad de la rigidez de un hormigón de 30 GPa.
  - {id: silo-period-bounds, refs: ["2.3(1)"], same_as: EN1998-4/silo-period-bounds}
  - {id: silo-period-is-credible, refs: ["2.3(1)"], same_as: EN1998-4/silo-period-is-credible}
  - {id: silo-sway-ratio, refs: ["2.3(1)"], same_as: EN1998-4/silo-sway-ratio}
  - {id: silo-sway-is-small, refs: ["2.3(1)"], same_as: EN1998-4/silo-sway-is-small}
  - {id: silo-least-response, refs: ["2.3(1)"], same_as: EN1998-4/silo-least-response}
  - {id: silo-response-fits-the-spectrum, refs: ["2.3(1)"], same_as: EN1998-4/silo-response-fits-the-spectrum}
  - {id: silo-forces-fit-the-mass, refs: ["2.3(1)"], same_as: EN1998-4/silo-forces-fit-the-mass}
  - {id: silo-effective-mass-is-credible, refs: ["2.3(1)"], same_as: EN1998-4/silo-effective-mass-is-credible}
  - {id: silo-vertical-response-is-credible, refs: ["2.3(1)"], same_as: EN1998-4/silo-vertical-response-is-credible}
  - {id: silo-empty-response-is-credible, refs: ["2.3(1)"], same_as: EN1998-4/silo-empty-response-is-credible}
  - {id: silo-empty-mass-fits-its-size, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-empty-mass-fits-its-size}
  - {id: silo-empty-centre-fits-its-height, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-empty-centre-fits-its-height}
  - {id: silo-symmetry-is-real, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-symmetry-is-real}
  - {id: silo-raft-mass-fits-its-size, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-raft-mass-fits-its-size}
  - {id: silo-raft-feels-the-groundwater, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-raft-feels-the-groundwater}
  - {id: silo-anchors-are-by-the-shell, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-anchors-are-by-the-shell}
  - {id: silo-anchor-tension-is-credible, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-anchor-tension-is-credible}
  - {id: silo-tipping-line-is-under-the-shell, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-tipping-line-is-under-the-shell}
  - {id: silo-resistance-comes-from-the-weight, refs: ["2.4.2.1(1)"], same_as: EN1998-4/silo-resistance-comes-from-the-weight}
  - {id: held-solid-fits-the-friction, refs: ["2.4.2.1(1)"], same_as: EN1998-4/held-solid-fits-the-friction}
  - {id: silo-weight-on-the-anchors, refs: ["2.4.2.3(1)"], same_as: EN1998-4/silo-weight-on-the-anchors}
  - {id: silo-elastic-anchors-hold-the-moment, refs: ["2.4.2.3(1)"], same_as: EN1998-4/silo-elastic-anchors-hold-the-moment}
  - {id: silo-anchors-fit-on-their-circle, refs: ["2.4.2.3(1)"], same_as: EN1998-4/silo-anchors-fit-on-their-circle}
  - {id: silo-bolts-are-not-hidden, refs: ["2.4.2.3(1)"], same_as: EN1998-4/silo-bolts-are-not-hidden}

  - id: silo-heights-agree
    refs: ["2.2(1)"]
    title: {en: The two heights of the solid agree, es: Las dos alturas del sólido concuerdan}
    applies: given(H_m) and given(h_b) and known(h_hopper)
    guard: 0.98 * (h_b - h_hopper) <= H_m <= 1.02 * h_b
    says:
      en: The solid is said to stand {H_m} above the hopper, but {h_b} above the outlet of a hopper {h_hopper} high.
      es: El sólido figura con {H_m} sobre la tolva, pero con {h_b} sobre la salida de una tolva de {h_hopper} de altura.
    examples:
      - {given: &heights {H_m: 9.8 m, h_b: 13 m, h_hopper: 3 m}, expect: {status: computed}}
      - {given: {<<: *heights, H_m: 9.75 m}, expect: {status: doubtful}}
      - {given: {<<: *heights, H_m: 13.25 m}, expect: {status: computed}}
      - {given: {<<: *heights, H_m: 13.3 m}, expect: {status: doubtful}}
