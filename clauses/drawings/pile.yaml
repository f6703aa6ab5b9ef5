# The rules need no length, so only the head of the pile is drawn.
scope: pile
drawings:
  - id: head
    title: {en: Head of the pile, es: Cabeza del pilote}
    room: [45, 45]
    shapes:
      - {box: [[-2.5 * d, -5 * d], [2.5 * d, 0]], style: soil}
      - {line: [[-2.5 * d, 0], [2.5 * d, 0]], style: ground}
      - {box: [[-d / 2, -5 * d], [d / 2, 0]], style: concrete}
      - {line: [[0, 0.3 * d], [0, -5.5 * d]], style: axis}
      - {push: [-d / 2, 0.15 * d], towards: 0 deg, shows: V_Ed}
      - {note: [d / 2, -1.5 * d], shows: E_p}
      - {note: [2.5 * d, -3 * d], shows: E_s}
      - {dimension: [[-d / 2, 0], [d / 2, 0]], side: above, shows: d}
