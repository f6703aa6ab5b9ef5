"""Draws a declared plot. matplotlib is slow to load, so nothing imports this until there is a plot."""

import io
import itertools
import math
import textwrap
import warnings

import matplotlib
import matplotlib.style
from matplotlib.axis import Axis as Scale
from matplotlib.figure import Figure as Canvas
from matplotlib.ticker import FuncFormatter, NullFormatter

from ...catalogue.plot_reader import Axis
from ...expression.numbers import format_number
from ...studies.plots import Figure
from ...text import Language, Text
from ..typeset.boxes import printable
from ..typeset.symbols import number_text, unit_text

_STYLE = {
    "font.size": 8.5,
    "text.parse_math": False,  # a label is text, whatever dollars it holds
    "svg.hashsalt": "clausewise",  # the same design gives the same file
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.grid": True,
    "grid.color": "#e2e5e9",
}
_COLOURS = ("#1f5fa8", "#c8551b", "#2b7d4b", "#7a4aa3", "#8a6d00", "#0f7f8c", "#555555")
_DASHES = ("-", "--", "-.", ":")  # for a print in grey
_MARKERS = "oDs^vP"
_ROWS_MARKED = 40
_LEGEND_WIDTH = 30


def chart(figure: Figure, language: Language, ending: str) -> bytes:
    """As svg, with its letters as outlines, or as png."""
    with matplotlib.style.context(["default", _STYLE]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # a letter that the font lacks is no reason to alarm the user
        picture = io.BytesIO()
        undated = {"Date": None, "Creator": None} if ending == "svg" else {"Software": None}
        _draw(figure, language).savefig(picture, format=ending, dpi=130, metadata=undated)
    return picture.getvalue()


def _draw(figure: Figure, language: Language) -> Canvas:
    canvas = Canvas(figsize=(6.8, 3.3), layout="constrained")
    axes, plot = canvas.subplots(), figure.plot
    dashes, markers, handles = itertools.cycle(_DASHES), itertools.cycle(_MARKERS), []
    for line, colour in zip(figure.lines, itertools.cycle(_COLOURS)):
        xs, ys = zip(*(point or (math.nan, math.nan) for point in line.points), strict=True)
        if line.kind == "mark":
            handles += axes.plot(
                xs, ys, next(markers), color=colour, markeredgecolor="white", markersize=7, zorder=3, clip_on=False
            )
        else:
            marker = "." if line.kind == "rows" and len(xs) <= _ROWS_MARKED else ""
            handles += axes.plot(xs, ys, linestyle=next(dashes), marker=marker, color=colour, linewidth=1.4)
    axes.set_xscale("log" if plot.x.is_logarithmic else "linear")
    axes.set_yscale("log" if plot.y.is_logarithmic else "linear")
    _scale(axes.xaxis, plot.x, language)
    _scale(axes.yaxis, plot.y, language)
    for draw_line, (low, high) in ((axes.axvline, sorted(axes.get_xlim())), (axes.axhline, sorted(axes.get_ylim()))):
        if low < 0 < high:
            draw_line(0, color="#59636e", linewidth=0.7, zorder=1.6)
    names = [_label(line.label, language, _LEGEND_WIDTH) for line in figure.lines]
    canvas.legend(handles, names, loc="outside right upper", frameon=False)
    return canvas


def _scale(scale: Scale, axis: Axis, language: Language) -> None:
    unit = unit_text(axis.unit, language)
    scale.set_label_text(_label(axis.label, language, 48) + (f" [{unit}]" if unit else ""))
    low, high = scale.get_view_interval()
    if not axis.is_logarithmic and scale.get_data_interval()[0] >= 0:
        low = 0  # a size is judged from zero
    limits = (high, low) if axis.is_reversed else (low, high)
    (scale.axes.set_xlim if scale is scale.axes.xaxis else scale.axes.set_ylim)(limits)
    noise = 0 if axis.is_logarithmic else 1e-9 * (high - low)
    ticks = FuncFormatter(lambda x, _: number_text(format_number(x if abs(x) > noise else 0, 6), language))
    scale.set_major_formatter(ticks)
    scale.set_minor_formatter(ticks if axis.is_logarithmic and high < 10 * low else NullFormatter())


def _label(words: Text, language: Language, width: int) -> str:
    return textwrap.fill(printable(words.say(language)), width, max_lines=3, placeholder="…")
