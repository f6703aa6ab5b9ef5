annex: IT
extends: ES
quantities:
  site.F_0: {name: Factor on the reference acceleration, min: 0}
set:
  tank.E: 190 GPa
  site.a_g: F_0 * a_gR
