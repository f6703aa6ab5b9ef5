code: EN1998-4
scope: silo_points
topic: {en: Pressures on the silo wall, es: Presiones en la pared del silo}
basis: text
clauses:
  # At the surface the static pressure is zero and (3.5) is not, so every silo has a band with suction.
  - id: suction-at-the-surface
    refs: ["3.3(12)"]
    rule_of_choice: true
    title:
      en: Pressures are redistributed near the surface, where the static one fades
      es: Las presiones se redistribuyen cerca de la superficie, donde se anula la estática
    scope: silo
    basis: derived
    check: redistributed
    examples:
      - {given: {redistributed: true}, expect: {status: pass}}
      - {given: {redistributed: false}, expect: {status: fail}}

  - id: pressure-relief
    refs: ["3.3(12)"]
    title: {en: Relief of pressure on the windward side, es: Descarga de presión en el lado del que se aparta el sólido}
    applies: has(silo_points)
    defines:
      dp_relief:
        - {when: redistributed, then: "min(dp_ref, p_static)"}
        - {otherwise: dp_ref}
    examples:
      - {given: {redistributed: true, dp_ref: 10 kPa, p_static: 4 kPa}, expect: {dp_relief: 4 kPa}}
      - {given: {redistributed: false, dp_ref: 10 kPa, p_static: 4 kPa}, expect: {dp_relief: 10 kPa}}

  # The whole level is checked, whichever side the point itself is on.
  - id: no-suction
    refs: ["3.3(11)"]
    rule_of_choice: true
    title: {en: The solid does not pull on the wall at any listed level, es: El sólido no tira de la pared en ninguna de las alturas dadas}
    applies: has(silo_points) or not (given(K) or has(silo_courses))
    check: dp_relief <= p_static
    examples:
      - {given: {dp_ref: 10 kPa, p_static: 10 kPa, redistributed: false}, expect: {status: pass, utilisation: 1}}
      - {given: {dp_ref: 10 kPa, p_static: 9.9 kPa, redistributed: false}, expect: {status: fail}}
      - {given: {dp_ref: 10 kPa, p_static: 4 kPa, redistributed: true}, expect: {status: pass}}

  - id: points-cover-the-wall
    refs: ["3.3(11)"]
    kind: requirement
    title:
      en: The points cover the wall, up to near the surface where static pressure fades
      es: Los puntos cubren la pared, hasta cerca de la superficie, donde se anula la presión estática
    scope: silo
    applies: not (given(K) or has(silo_courses))

  - id: pressure-without-suction
    refs: ["3.3(11)"]
    title: {en: Without suction the added pressure stands, es: Sin succión vale la presión adicional}
    applies: has(silo_points) and dp_ref <= p_static
    defines: {dp_Ed: dp}
    examples:
      - {given: {dp_ref: 10 kPa, p_static: 10 kPa, dp: -5 kPa}, expect: {dp_Ed: -5 kPa}}

  - id: redistributed-pressure
    refs: ["3.3(12)"]
    title:
      en: Added pressure redistributed, with the same resultant and no suction
      es: Presión adicional redistribuida, con igual resultante y sin succión
    applies: has(silo_points) and dp_ref > p_static
    basis: derived
    assumption:
      en: The windward half is scaled down to the static pressure, and the leeward half up by as much.
      es: La mitad descargada se reduce hasta la presión estática, y la mitad comprimida aumenta otro tanto.
    defines:
      dp_Ed:
        - {when: dp < 0 kPa, then: p_static * dp / dp_ref}
        - {otherwise: (2 * dp_ref - p_static) * dp / dp_ref}
    examples:
      - given:
          silo_points:
            - {dp_ref: 10 kPa, p_static: 4 kPa, dp: -10 kPa}
            - {dp_ref: 10 kPa, p_static: 4 kPa, dp: -0.1 kPa}
            - {dp_ref: 10 kPa, p_static: 4 kPa, dp: 0.1 kPa}
            - {dp_ref: 10 kPa, p_static: 4 kPa, dp: 10 kPa}
        expect: {dp_Ed: [-4 kPa, -0.04 kPa, 0.16 kPa, 16 kPa]}

  - id: vertical-wall-pressure
    refs: ["3.2(1)"]
    basis: derived
    title: {en: The vertical component scales the solid's weight and so its pressure, es: La componente vertical multiplica el peso del sólido y con él su presión}
    applies: has(silo_points)
    defines:
      p_v: p_static * a_vert / g
    examples:
      - {given: {p_static: 30 kPa, a_vert: 0.2 g}, expect: {p_v: 6 kPa}}

  - id: silo-components-together
    refs: ["3.2(2)"]
    scope: silo
    basis: unconfirmed
    title: {en: One component in full with 30 % of the other, es: Una componente entera con el 30 % de la otra}
    defines:
      together(horizontal, vertical): max(horizontal + 0.3 * vertical, 0.3 * horizontal + vertical)
    examples:
      - expect: {"together(20 kPa, 10 kPa)": 23 kPa, "together(10 kPa, 30 kPa)": 33 kPa}

  - id: total-wall-pressure
    refs: ["3.3(11)", "3.2(3)"]
    title: {en: "Static and added pressures together, with the vertical component down and up", es: "Suma de las presiones estática y adicionales, con la componente vertical hacia abajo y hacia arriba"}
    applies: has(silo_points)
    defines:
      p_Ed: p_static + together(dp_Ed, p_v)
      p_min: max(p_static - together(-dp_Ed, p_v), 0 kPa)
    examples:
      - {given: {p_static: 30 kPa, dp_Ed: -12 kPa, p_v: 10 kPa}, expect: {p_Ed: 36.4 kPa, p_min: 15 kPa}}
      - {given: {p_static: 12 kPa, dp_Ed: -12 kPa, p_v: 4 kPa}, expect: {p_min: 0 kPa}}

plots:
  - id: silo-wall-pressures
    scope: silo
    title: {en: Pressures at the points of the silo wall, es: Presiones en los puntos de la pared del silo}
    x: {label: {en: Pressure, es: Presión}, unit: kPa}
    y: {label: {en: Height x, es: Altura x}, unit: m}
    series:
      - {label: {en: Static, es: Estática}, over: silo_points, x: silo_points.p_static, y: silo_points.x}
      - {label: {en: "Seismic, reference value", es: "Sísmica, valor de referencia"}, over: silo_points, x: silo_points.dp_ref, y: silo_points.x}
