"""The points of the plots that the catalogue declares, for one design."""

from dataclasses import dataclass

import numpy as np

from ..catalogue.plot_reader import Plot, Series
from ..design.design import Design
from ..evaluation.display import row_label
from ..evaluation.evaluator import Evaluator
from ..evaluation.steps import Frame
from ..expression.values import Unknown
from ..text import Text, join

_SAMPLES = 400
_MOST_LINES = 6


@dataclass(frozen=True)
class Line:
    """In the units of the plot's axes. A point without a value is None, and breaks the line."""

    label: Text
    kind: str  # curve, rows or mark
    points: tuple[tuple[float, float] | None, ...]


@dataclass(frozen=True)
class Figure:
    plot: Plot
    lines: tuple[Line, ...]


def figures_of(design: Design) -> list[Figure]:
    """Its own evaluator keeps the sampled calls out of the derivation."""
    evaluator, figures = Evaluator(design), []
    for plot in design.rulebook.plots:
        if (not plot.part or plot.part in design.sections) and evaluator.value(plot.applies, Frame()) is True:
            lines = [line for series in plot.series for line in _lines(plot, series, evaluator) if any(line.points)]
            if any(line.kind != "mark" for line in lines):
                figures.append(Figure(plot, tuple(lines)))
    return figures


def _rows(table: str, evaluator: Evaluator) -> range:
    size = evaluator.size(table, [])
    return range(0 if isinstance(size, Unknown) else size)


def _lines(plot: Plot, series: Series, evaluator: Evaluator) -> list[Line]:
    if not series.each:
        return [_line(plot, series, series.label, Frame(), evaluator)]
    rows = _rows(series.each, evaluator)[:_MOST_LINES]
    numbered = not evaluator.vocabulary.sections[series.each].situations
    labels = (
        join(" ", [series.label, str(r + 1) if numbered else row_label(evaluator.design, series.each, r)]) for r in rows
    )
    return [_line(plot, series, label, Frame().at(series.each, row), evaluator) for row, label in enumerate(labels)]


def _line(plot: Plot, series: Series, label: Text, frame: Frame, evaluator: Evaluator) -> Line:
    if series.span:
        ends = [evaluator.value(end, frame) for end in series.span]
        samples = (
            [] if any(isinstance(end, Unknown) for end in ends) else np.linspace(ends[0], ends[1], _SAMPLES).tolist()
        )
        kind, frames = "curve", [Frame(None, frame.rows, {series.variable: sample}) for sample in samples]
    elif series.over:
        kind, frames = "rows", [frame.at(series.over, row) for row in _rows(series.over, evaluator)]
    else:
        kind, frames = "mark", [frame]
    pairs = [(evaluator.value(series.x, at), evaluator.value(series.y, at)) for at in frames]
    points = tuple(
        None if isinstance(x, Unknown) or isinstance(y, Unknown) else (x / plot.x.unit.factor, y / plot.y.unit.factor)
        for x, y in pairs
    )
    return Line(label, kind, ((0.0, 0.0), *points) if series.from_origin and any(points) else points)
