"""A sweep's first output against one of its inputs."""

from pathlib import Path
from typing import TYPE_CHECKING

from ..design.variation import Address
from ..errors import Place, refuse
from ..expression.printing import decimal
from ..files.writing import replacing
from ..text import Language, Text
from . import labels

if TYPE_CHECKING:
    from ..studies.sweep import Sweep

_LOOKS = {"pass": ("#1b7837", "o"), "fail": ("#b2182b", "x"), "incomplete": ("#777777", ".")}


def plotted_column(sweep: "Sweep", against: str | None, path: Path) -> int:
    """Checked before the sweep runs, so that a slip costs no time."""
    if path.suffix.lower() not in (".png", ".svg", ".pdf"):
        raise refuse(
            Text("give the plot the ending .png, .svg or .pdf.", "dé al gráfico la extensión .png, .svg o .pdf."),
            Place(str(path)),
        )
    numeric = {c.address.name: at for at, c in enumerate(sweep.columns) if c.address.quantity.is_numeric}
    first = sweep.wanted[0].output if sweep.wanted else None
    if (
        (against or next(iter(numeric), "")) not in numeric
        or not first
        or (isinstance(first, Address) and not first.quantity.is_numeric)
    ):
        message = Text(
            "a plot needs a numeric first output, and one of these inputs to go against: {x}.",
            "un gráfico necesita una primera salida numérica y, como eje, uno de estos datos: {x}.",
        )
        raise refuse(message.fill(x=", ".join(numeric)))
    return numeric[against or next(iter(numeric))]


def write_sweep_plot(sweep: "Sweep", plotted: int, path: Path, language: Language) -> None:
    from .formats.charts import PLAIN_TEXT, drawable, new_axes

    address = sweep.columns[plotted].address
    unit = address.quantity.unit
    with new_axes(7, 4.5) as (canvas, axes), replacing(path) as scratch:
        for verdict, (colour, marker) in _LOOKS.items():
            points = [(x / unit.factor, y) for x, y, its in sweep.tally.points if its == verdict and y == y]
            if points:
                xs, ys = zip(*points, strict=True)
                size = 4 if len(sweep.tally.points) < 2000 else 1.5
                axes.plot(xs, ys, marker, color=colour, markersize=size, label=labels.VERDICT[verdict].say(language))
        axes.set_xlabel(drawable(f"{address.name} [{unit.text}]" if unit.text else address.name), **PLAIN_TEXT)
        axes.set_ylabel(drawable(sweep.wanted[0].heading()), **PLAIN_TEXT)
        axes.set_title(drawable(sweep.design.title), **PLAIN_TEXT)
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_formatter(lambda value, _: decimal(f"{value:g}", language))
        if axes.lines:
            axes.legend(fontsize=PLAIN_TEXT["size"])
        canvas.savefig(scratch, dpi=130)
