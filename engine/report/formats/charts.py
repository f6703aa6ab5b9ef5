"""Draws a declared plot. matplotlib is slow to load, so nothing imports this until there is a plot."""

import io
import itertools
import math
import re
import textwrap
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

from matplotlib.axes import Axes
from matplotlib.axis import Axis as Scale
from matplotlib.figure import Figure as Canvas
from matplotlib.font_manager import findfont, get_font
from matplotlib.ticker import FuncFormatter, NullFormatter

from ...catalogue.plot_reader import Axis
from ...expression.numbers import format_number
from ...studies.plots import Figure
from ...text import Language, Text
from ..typeset.boxes import printable
from ..typeset.symbols import number_text, unit_text

_FONT = "DejaVu Sans"  # matplotlib's own
# A label is text, whatever dollars it holds and whatever the user's own settings.
PLAIN_TEXT: dict[str, Any] = {"family": _FONT, "size": 8.5, "parse_math": False, "usetex": False}
_ONE_AT_A_TIME = threading.Lock()  # matplotlib shares its fonts and caches among threads
_MADE_UP_ID = re.compile(rb'(?<=[#"])[pm][0-9a-f]{10}(?=[")])')
_COLOURS = ("#1f5fa8", "#c8551b", "#2b7d4b", "#7a4aa3", "#8a6d00", "#0f7f8c", "#555555")
_DASHES = ("-", "--", "-.", ":")  # for a print in grey
_MARKERS = "oDs^vP"
_ROWS_MARKED = 40
_LEGEND_WIDTH = 28


@contextmanager
def new_axes(width: float, height: float) -> Iterator[tuple[Canvas, Axes]]:
    """Draw and save within the block. matplotlib's global settings are never touched."""
    with _ONE_AT_A_TIME:
        canvas = Canvas(figsize=(width, height), layout="constrained", facecolor="white")
        axes = canvas.subplots()
        axes.set_facecolor("white")
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(True, color="#e2e5e9")
        axes.tick_params(labelsize=PLAIN_TEXT["size"], labelfontfamily=_FONT, which="both")
        yield canvas, axes


def drawable(words: str) -> str:
    """A letter that the font lacks would raise a warning, which is no business of the user's."""
    return "".join(letter if ord(letter) in _letters() else "\ufffd" for letter in printable(words))


@cache
def _letters() -> frozenset[int]:
    return frozenset(get_font(findfont(_FONT)).get_charmap())


def chart(figure: Figure, language: Language, ending: str) -> bytes:
    """As svg, with its letters as outlines, or as png. The same design gives the same file."""
    picture = io.BytesIO()
    with new_axes(4.6, 3.6) as (canvas, axes):
        _draw(canvas, axes, figure, language)
        undated = {"Date": None, "Creator": None} if ending == "svg" else {"Software": None}
        canvas.savefig(picture, format=ending, dpi=170, metadata=undated)
    if ending != "svg":
        return picture.getvalue()
    numbers: dict[bytes, int] = {}
    return _MADE_UP_ID.sub(lambda found: b"id%d" % numbers.setdefault(found[0], len(numbers)), picture.getvalue())


def _draw(canvas: Canvas, axes: Axes, figure: Figure, language: Language) -> None:
    plot = figure.plot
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
    legend = canvas.legend(handles, [""] * len(names), loc="outside lower center", ncols=2, frameon=False, fontsize=8)
    for text, name in zip(legend.get_texts(), names, strict=True):
        text.set(text=name, **PLAIN_TEXT)


def _scale(scale: Scale, axis: Axis, language: Language) -> None:
    unit = unit_text(axis.unit, language)
    scale.set_label_text(_label(axis.label, language, 48) + (f" [{unit}]" if unit else ""), **PLAIN_TEXT)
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
    return textwrap.fill(drawable(words.say(language)), width, max_lines=3, placeholder="…")
