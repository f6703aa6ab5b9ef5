# The picture of a wall's angles in the manual. It takes the place of the shipped section.
scope: wall
drawings:
  - id: section
    title: Angles of a wall
    room: [125, 75]
    let:
      crest: B - H * cos(psi) / sin(psi)
      x_thrust: B - 0.45 * H * cos(psi) / sin(psi)
      x_front: h_p * cos(psi_p) / sin(psi_p)
      far: B + 0.9 * H
      near: -0.9 * H
    shapes:
      - {area: [[B, 0], [crest, H], [far, H + (far - crest) * tan(backfill.beta)], [far, 0]], style: soil}
      - {area: [[0, 0], [x_front, h_p], [near, h_p + (x_front - near) * tan(beta_p)], [near, 0]], style: soil}
      - {area: [[0, 0], [B, 0], [crest, H], [crest - 1 m, H], [x_front, h_p]], style: concrete}
      - {line: [[crest, H], [far, H + (far - crest) * tan(backfill.beta)]], style: ground}
      - {line: [[near, h_p + (x_front - near) * tan(beta_p)], [x_front, h_p]], style: ground}
      - {line: [[x_thrust, 0.45 * H], [x_thrust + 2.4 m * sin(psi), 0.45 * H + 2.4 m * cos(psi)]], style: axis}
      - {push: [x_thrust, 0.45 * H], towards: 270 deg - psi + delta}
      - {angle: [B, 0], from: 180 deg - psi, to: 180 deg, shows: psi}
      - {angle: [0, 0], from: 0 deg, to: psi_p, shows: psi_p}
      - {angle: [crest, H], from: 0 deg, to: backfill.beta, shows: backfill.beta}
      - {angle: [x_front, h_p], from: 180 deg - beta_p, to: 180 deg, shows: beta_p}
      - {angle: [x_thrust, 0.45 * H], from: 90 deg - psi, to: 90 deg - psi + delta, shows: delta}
      - {dimension: [[0, 0], [x_front, h_p]], side: left, shows: h_p}
      - {dimension: [[0, 0], [crest, H]], side: left, shows: H}
      - {dimension: [[0, 0], [B, 0]], side: below, shows: B}
