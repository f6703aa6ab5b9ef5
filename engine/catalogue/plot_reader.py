"""Plots that the catalogue declares."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import Faults, Place, refuse
from ..expression.nodes import TRUE, Node
from ..expression.units import Unit, parse_unit
from ..files.located import place_of
from ..text import Text
from .fields import read_formula, read_names, read_words
from .quantity_reader import require_section
from .vocabulary import Scope, Vocabulary


@dataclass(frozen=True)
class Axis:
    label: Text
    unit: Unit
    is_logarithmic: bool
    is_reversed: bool


@dataclass(frozen=True)
class Series:
    """A curve as `variable` runs through `span`, a line through the rows of `over`, or else one marked point."""

    label: Text
    x: Node
    y: Node
    variable: str
    span: tuple[Node, ...]
    over: str
    each: str  # one line for each row of this table
    from_origin: bool
    place: Place


@dataclass(frozen=True)
class Plot:
    id: str
    codes: tuple[str, ...]
    title: Text
    part: str
    applies: Node
    x: Axis
    y: Axis
    series: tuple[Series, ...]
    place: Place


def read_plots(file: Mapping[str, Any], vocabulary: Vocabulary, faults: Faults) -> list[Plot]:
    plots = []
    for raw in file.get("plots") or ():
        with faults.at(place_of(raw)):
            scope = Scope(vocabulary, require_section(vocabulary, raw.get("scope", file["scope"])))
            plots.append(
                Plot(
                    id=f"{file['code']}/{raw['id']}",
                    codes=(str(file["code"]), *read_names(raw.get("also_in"))),
                    title=read_words(raw["title"]),
                    part=vocabulary.part_of(scope.name),
                    applies=read_formula(raw["applies"], scope) if "applies" in raw else TRUE,
                    x=_axis(raw["x"]),
                    y=_axis(raw["y"]),
                    series=tuple(_series(series, scope) for series in raw["series"]),
                    place=place_of(raw),
                )
            )
    return plots


def _axis(raw: Mapping[str, Any]) -> Axis:
    unit = parse_unit(str(raw.get("unit", "")))
    return Axis(read_words(raw["label"]), unit, bool(raw.get("logarithmic")), bool(raw.get("reversed")))


def _series(raw: Mapping[str, Any], scope: Scope) -> Series:
    along = raw.get("along", {})
    arguments = (str(along["name"]),) if along else ()
    for key in ("over", "each"):
        if key in raw and raw[key] not in scope.tables():
            raise refuse(
                Text('"{x}" is not a table of rows.', '"{x}" no es una tabla de filas.').fill(x=raw[key]),
                place_of(raw[key]),
            )
    return Series(
        label=read_words(raw["label"]),
        x=read_formula(raw["x"], scope, arguments),
        y=read_formula(raw["y"], scope, arguments),
        variable="".join(arguments),
        span=tuple(read_formula(along[end], scope) for end in ("from", "to") if along),
        over=str(raw.get("over", "")),
        each=str(raw.get("each", "")),
        from_origin=bool(raw.get("from_origin")),
        place=place_of(raw),
    )
