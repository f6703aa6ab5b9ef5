annex: ACME
extends: ES                       # a shipped annex, or a file in this folder or below; EN unless stated
title: Office rules
edition: 2026-03
sources: [Design manual, section 4]
basis: text                       # of its values; text unless stated
set:                              # a value, formula or list of cases, wherever the quantity is defined
  tank.xi_con: 0.4 %
  site.eta(xi): max(sqrt(7 % / (2 % + xi)), 0.7)
change:                           # one clause, by its id
  - clause: EN1998-4/importance-factor
    table: {rows: [[III, 1.4]]}   # the other rows stay
    examples:
      - {given: {importance_class: III}, expect: {gamma_I: 1.4}}
  - clause: EN1998-4/freeboard
    check: d_max + margin <= freeboard
quantities:
  tank.margin: {name: Extra freeboard, unit: m, min: 0}
clauses:                          # with `code` it joins that code; without, every design
  - id: least-margin
    scope: tank
    title: The extra freeboard is at least 0.1 m
    check: margin >= 0.1 m
    examples:
      - {given: {margin: 0.1 m}, expect: {status: pass}}
      - {given: {margin: 0.099 m}, expect: {status: fail}}
inputs: {needs: [site.v_s30], instead_of: [site.ground_type]}
informative_annexes: {EN1998-4 B: binding, EN1998-5 C: withdrawn}
