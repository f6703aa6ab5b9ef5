"""Slip circles, as formulas see them.

A section is seven operands: the tops of the strata, with the ground first; their unit weights, cohesions and friction
angles; the water line; the loads as a head of water; and the unit weight of water.
"""

from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np

from ...text import Text
from ..values import Array
from . import spencer
from .function import Function
from .polylines import circle_of, line_of, lines_of
from .slip_search import least_safe
from .slip_section import Section, require_sound

_NONE_SLIDES = Text("no circle within the search can slide", "ningún círculo de la búsqueda puede deslizar")


class _State(NamedTuple):
    margin: float
    theta: float
    sense: int  # +1 if it slides to the right


@lru_cache(maxsize=16)
def _section(tops: Array, gamma: Array, c: Array, phi: Array, water: Array, load: Array, gamma_w: float) -> Section:
    return Section(lines_of(tops), gamma.data, c.data, np.tan(phi.data), line_of(water), line_of(load), gamma_w)


@lru_cache(maxsize=256)
def _search(operands: tuple[Any, ...], floor: float, least_depth: float, ratio: float | None) -> Array:
    section = _section(*operands)
    require_sound(section, floor)
    found = least_safe(section, floor, least_depth, ratio)
    if not found.margin < 1e6:
        raise ValueError(_NONE_SLIDES)
    return Array(found.points)


@lru_cache(maxsize=256)
def _state(arc: Array, operands: tuple[Any, ...], ratio: float | None) -> _State:
    section, radius = _section(*operands), np.array([circle_of(arc)[2]])
    x, y = arc.data.T[:, None, :]
    states = []
    for sense, slices in (
        (-1, section.slices(x, y, radius)),
        (1, section.mirrored.slices(-x[:, ::-1], y[:, ::-1], radius)),
    ):
        margin, theta = spencer.solve(slices, ratio)
        states.append(_State(float(margin[0]), float(theta[0]), sense))
    return min(states)


def least_safe_circle(*operands: Any) -> Array:
    return _search(operands[:-2], operands[-2], operands[-1], None)


def first_circle_to_yield(*operands: Any) -> Array:
    return _search(operands[:-3], operands[-3], operands[-2], operands[-1])


def _at_rest(arc: Array, *section: Any) -> _State:
    return _state(arc, section, None)


def _at_yield(arc: Array, *operands: Any) -> _State:
    return _state(arc, operands[:-1], operands[-1])


_LINE = "polyline m"
_SECTION = ("polylines m", "column kN/m3", "column kPa", "column ", _LINE, _LINE, "kN/m3")
_OPERANDS = Text("tops, γ, c, φ, water, loads, γ_w", "techos, γ, c, φ, agua, cargas, γ_w")


def _meaning(en: str, es: str) -> Text:
    return Text(en, es).fill(section=_OPERANDS)


FUNCTIONS = {
    "least_safe_circle": Function(
        least_safe_circle, (*_SECTION, "m", "m"), _LINE,
        meaning=_meaning(
            "({section}, floor, d): of the circles above the floor and at least d deep, that with the least factor "
            "of safety by Spencer's method; its points bound the slices",
            "({section}, fondo, d): de los círculos sobre el fondo y de profundidad d o mayor, el de menor "
            "coeficiente de seguridad por el método de Spencer; sus puntos limitan las rebanadas",
        ),
    ),
    "first_circle_to_yield": Function(
        first_circle_to_yield, (*_SECTION, "m", "m", ""), _LINE,
        meaning=_meaning(
            "({section}, floor, d, r): of the circles above the floor and at least d deep, that which slides under "
            "the least k, with forces k·W across and r·k·W down, by Spencer's method",
            "({section}, fondo, d, r): de los círculos sobre el fondo y de profundidad d o mayor, el que desliza con "
            "menor k, con fuerzas k·W horizontal y r·k·W hacia abajo, por el método de Spencer",
        ),
    ),
    "spencer_factor": Function(
        lambda *operands: _at_rest(*operands).margin, (_LINE, *_SECTION),
        meaning=_meaning(
            "(arc, {section}): the F on c and tan φ at which parallel forces between the slices balance both forces "
            "and moments",
            "(arco, {section}): el F sobre c y tan φ con el que unas fuerzas paralelas entre rebanadas equilibran "
            "fuerzas y momentos",
        ),
    ),
    "spencer_yield": Function(
        lambda *operands: _at_yield(*operands).margin, (_LINE, *_SECTION, ""),
        meaning=_meaning(
            "(arc, {section}, r): the k at which Spencer's F is 1, with forces k·W across and r·k·W down",
            "(arco, {section}, r): el k con el que el F de Spencer vale 1, con k·W horizontal y r·k·W hacia abajo",
        ),
    ),
    "inclination_at_rest": Function(
        lambda *operands: _at_rest(*operands).theta, (_LINE, *_SECTION), "deg",
        meaning=_meaning(
            "(arc, {section}): the inclination of the forces between slices; 0 if only moments can be balanced",
            "(arco, {section}): la inclinación de las fuerzas entre rebanadas; 0 si solo se equilibran los momentos",
        ),
    ),
    "inclination_at_yield": Function(
        lambda *operands: _at_yield(*operands).theta, (_LINE, *_SECTION, ""), "deg",
        meaning=_meaning(
            "(arc, {section}, r): the inclination of the forces between slices; 0 if only moments can be balanced",
            "(arco, {section}, r): la inclinación de las fuerzas entre rebanadas; 0 si solo se equilibran los momentos",
        ),
    ),
    "sense_at_rest": Function(
        lambda *operands: _at_rest(*operands).sense, (_LINE, *_SECTION),
        meaning=_meaning(
            "(arc, {section}): 1 if it slides towards +x, else −1",
            "(arco, {section}): 1 si desliza hacia +x; si no, −1"
        ),
    ),
    "sense_at_yield": Function(
        lambda *operands: _at_yield(*operands).sense, (_LINE, *_SECTION, ""),
        meaning=_meaning(
            "(arc, {section}, r): 1 if it slides towards +x, else −1",
            "(arco, {section}, r): 1 si desliza hacia +x; si no, −1",
        ),
    ),
}  # fmt: skip
