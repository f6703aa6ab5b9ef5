"""The shapes of a drawing for one design, in metres. A shape that lacks a value is left out."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple, TypeAlias

from ...catalogue.drawing_reader import COUNTER, Drawing, Points, Shape
from ...evaluation.derivation import Derivation
from ...expression.nodes import Node
from ...expression.values import Array, Unknown

Point: TypeAlias = tuple[float, float]
Rows: TypeAlias = Mapping[str, int]
_SAMPLES = 40
_MOST_REPEATS = 300
_FARTHEST = 1e7  # metres; anything beyond is a slip, which must not stop the report


class Mark(NamedTuple):
    shape: Shape
    points: list[Point]
    sizes: list[float]
    clip: list[Point]
    rows: Rows


class _NoValue(Exception):
    pass


def marks_of(drawing: Drawing, derivation: Derivation) -> list[Mark]:
    """Nothing unless the drawing applies and its first shape can be drawn."""
    if drawing.part and drawing.part not in derivation.design.sections:
        return []
    if derivation.value_of(drawing.applies, {}, {}) is not True:
        return []
    names: dict[str, Any] = {}
    for name, formulas in drawing.lets:
        values = (derivation.value_of(formula, {}, names) for formula in formulas)
        names[name] = next((value for value in values if not isinstance(value, Unknown)), Unknown())
    first, *others = drawing.shapes
    if marks := list(_marks(first, derivation, names)):
        marks += [mark for shape in others for mark in _marks(shape, derivation, names)]
    return marks


def _marks(shape: Shape, derivation: Derivation, names: Mapping[str, Any]) -> Iterator[Mark]:
    """A shape that would be repeated too often to be seen is left out altogether, rather than cut short."""
    size = derivation.size(shape.each) if shape.each else 1
    for rows in ({shape.each: row} if shape.each else {} for row in range(size if size <= _MOST_REPEATS else 0)):
        times = derivation.value_of(shape.times, rows, names) if shape.times else 1
        for count in range(0 if isinstance(times, Unknown) or times * size > _MOST_REPEATS else round(times)):
            surveyor = _Surveyor(derivation, rows, {**names, COUNTER: count + 1.0})
            try:
                if surveyor.value(shape.when):
                    sizes = [surveyor.value(size) for size in shape.sizes]
                    yield Mark(shape, surveyor.outline(shape.points), sizes, surveyor.outline(shape.clip), rows)
            except _NoValue:
                continue


class _Surveyor(NamedTuple):
    derivation: Derivation
    rows: Rows
    names: Mapping[str, Any]

    def value(self, formula: Node) -> Any:
        value = self.derivation.value_of(formula, self.rows, self.names)
        if isinstance(value, Unknown) or (isinstance(value, float) and abs(value) > _FARTHEST):
            raise _NoValue
        return value

    def outline(self, runs: tuple[Points, ...]) -> list[Point]:
        points = [point for run in runs for point in self._run(run)]
        if runs and not points:
            raise _NoValue
        return points

    def _run(self, run: Points) -> list[Point]:
        if run.y is None:
            line: Array = self.value(run.x)
            return [(x, y) for x, y in line.data.tolist()]
        places = [self]
        if run.over:
            rows = range(self.derivation.size(run.over))
            places = [self._replace(rows={**self.rows, run.over: row}) for row in rows]
        elif run.span:
            start, end = map(self.value, run.span)
            samples = (start + (end - start) * at / _SAMPLES for at in range(_SAMPLES + 1))
            places = [self._replace(names={**self.names, run.variable: sample}) for sample in samples]
        return [(place.value(run.x), place.value(run.y)) for place in places]
