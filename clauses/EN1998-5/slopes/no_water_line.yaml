# A slope with no water line is analysed as dry. The design must say so, unless it would also hold full of water.
code: EN1998-5
scope: slope
topic: {en: Slopes, es: Taludes}
basis: derived
applies: has(strata) and not given(water) and any(not given(strata.c_u), strata)
clauses:
  # If the dry circle already slides when it is flooded, no search is needed.
  - id: flooded-slope
    refs: ["4.1.3.3(4)"]
    scope: slope_signs
    title: {en: The F_H/W at which a circle slides with water up to the ground, es: El F_H/W con el que desliza un círculo con agua hasta la superficie}
    applies: not given(saturated) and not given(site.z_w) and method == "pseudo_static" and stands
    defines:
      k_same_arc: >-
        spencer_yield(arc, column(strata.top, strata), column(strata.gamma, strata),
        column(strata.c_d, strata), column(strata.phi_d, strata), ground, loads, gamma_w, r)
      k_flooded:
        - {when: k_same_arc < k_h, then: k_same_arc}
        - otherwise: >-
            spencer_yield(first_circle_to_yield(column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), ground, loads, gamma_w, y_floor, least_depth, r),
            column(strata.top, strata), column(strata.gamma, strata),
            column(strata.c_d, strata), column(strata.phi_d, strata), ground, loads, gamma_w, r)
    examples:
      # An infinite slope of sand, with u = γ_w h, slides at (t (cos²i − γ_w/γ) − sin i cos i)/(cos²i + t sin i cos i), where t = tan φ.
      - given: &sand
          strata: [{c: 0 kPa, phi: 45 deg, gamma: 20 kN/m3, top: [[-20 m, 0 m], [0 m, 0 m], [50 m, 10 m], [80 m, 10 m]]}]
          soil.gamma_phi: 1
          least_depth: 0 m
          k_v_ratio: 0
          k_h: 0.2
        expect: {k_flooded: [0.24157, 0.24157]}
        tolerance: 0.3 %
      - {given: {<<: *sand, k_h: 0.3}, expect: {k_same_arc: [0.24157, 0.24157], k_flooded: [0.24157, 0.24157]}, tolerance: 0.3 %}

  - id: water-would-decide
    refs: ["4.1.3.3(4)"]
    title: {en: Whether water in the slope could change the verdict, es: Si el agua en el talud podría cambiar el veredicto}
    applies: not given(saturated) and not given(site.z_w)
    defines:
      water_decides:
        - {when: method == "pseudo_static" and stands, then: "smallest(slope_signs.k_flooded, slope_signs) < k_h"}
        - {otherwise: true}
    examples:
      - {given: *sand, expect: {water_decides: false}}
      - {given: {<<: *sand, k_h: 0.245}, expect: {water_decides: true}}
      - {given: {<<: *sand, method: dynamic}, expect: {water_decides: true}}

  - id: water-line-is-given
    refs: ["4.1.3.3(4)"]
    title: {en: A slope with water in it has its water line, es: Un talud con agua lleva su línea del agua}
    guard: >-
      (not saturated or not given(saturated) and (given(site.z_w) or not water_decides))
      and not (given(site.z_w) and site.z_w < largest(slices.h, slices))
    says:
      en: "The slope is analysed as dry, to a depth of {largest(slices.h, slices)}, but the design reports water in it: give its water line."
      es: "El talud se analiza seco, hasta {largest(slices.h, slices)} de profundidad, pero el proyecto declara agua en él: dé su línea del agua."
    examples:
      - {given: &dry {strata: [{c: 1 kPa}], slices: [{h: 3 m}], site.z_w: 3 m}, expect: {status: computed}}
      - {given: {<<: *dry, site.z_w: 2.99 m}, expect: {status: doubtful}}
      - {given: {<<: *dry, saturated: true}, expect: {status: doubtful}}
      - {given: {strata: [{c: 1 kPa}], water_decides: true}, expect: {status: missing_input}}
      - {given: {strata: [{c: 1 kPa}], water_decides: false}, expect: {status: computed}}
