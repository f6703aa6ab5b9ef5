"""The words on a drawing: symbols with their subscripts, and values with their units."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple
from xml.sax.saxutils import escape

from ...catalogue.names import choice_name, is_worded, quantity_name, symbol_of
from ...catalogue.vocabulary import Quantity
from ...evaluation.derivation import Derivation
from ...expression.nodes import Node
from ...expression.numbers import format_number
from ...expression.units import parse_unit
from ...expression.values import Unknown
from ...text import Language
from ..typeset.boxes import Box, plain, printable
from ..typeset.symbols import number_text, symbol_box, unit_text
from .marks import Mark

SIZE = 2.9  # millimetres
_SMALL, _DROP = 0.72, 0.2  # of a subscript, in ems
_NARROW = " .,:;′/il1()"
_LONGEST_NAME = 32


class Run(NamedTuple):
    text: str
    manner: str = ""  # italic, lower or upper


class Label(NamedTuple):
    runs: tuple[Run, ...] = ()

    @property
    def width(self) -> float:
        """An estimate, in millimetres."""
        return SIZE * sum(
            (0.28 if letter in _NARROW else 0.68 if letter.isupper() or letter in "m=" else 0.49)
            * (_SMALL if run.manner in ("lower", "upper") else 1)
            for run in self.runs
            for letter in run.text
        )

    def svg(self) -> str:
        spans, level = [], 0.0
        for text, manner in self.runs:
            wanted = {"lower": _DROP, "upper": -2 * _DROP}.get(manner, 0.0) * SIZE
            looks = f' dy="{wanted - level:.2f}"' if wanted != level else ""
            looks += f' font-size="{_SMALL * SIZE:.2f}"' if wanted else ' font-style="italic"' if manner else ""
            spans.append(f"<tspan{looks}>{escape(text.replace(' ', chr(0xA0)))}</tspan>")
            level = wanted
        return "".join(spans)


class Letterer:
    def __init__(self, derivation: Derivation, language: Language) -> None:
        self.derivation = derivation
        self.language: Language = language

    def label(self, mark: Mark) -> Label:
        """Of a note or a force. Empty if it was to show values and none is known."""
        shape = mark.shape
        values = [runs for name in shape.shows if (runs := self._stated(name, mark))]
        names = self.derivation.design.row_names.get(shape.each, ()) if shape.names_its_row else ()
        row_name = names[mark.rows[shape.each]][:_LONGEST_NAME] if names else ""
        words = [shape.label.say(self.language) if values or not shape.shows else "", row_name]
        parts = [*((Run(printable(text)),) for text in words if text), *values]
        return Label(tuple(run for part in parts for run in (Run("; "), *part))[1:])

    def measures(self, mark: Mark) -> tuple[Label, ...]:
        """What a dimension or an angle measures on the drawing itself: with its symbol, without, and bare."""
        shape, notation = mark.shape, self.derivation.notation
        if shape.kind == "angle":
            size, unit = abs(mark.sizes[1] - mark.sizes[0]), parse_unit("deg")
        else:
            axis = 1 if shape.side in ("left", "right") else 0
            size, unit = abs(mark.points[1][axis] - mark.points[0][axis]), notation.unit(parse_unit("m"))
        quantity = self.derivation.quantity(shape.shows[0]) if shape.shows else Quantity("", shape.symbol, unit=unit)
        value = Run(self._measure(size, quantity))
        quantity = replace(quantity, symbol=shape.symbol or quantity.symbol)
        symbol = () if is_worded(quantity) else self._symbol(quantity)
        number = Run(value.text.split()[0])
        return Label((*symbol, Run(" = "), value) if symbol else (value,)), Label((value,)), Label((number,))

    def length(self, metres: float) -> tuple[float, Label]:
        """The round length that is nearest below, for the bar of a scale."""
        unit = self.derivation.notation.unit(parse_unit("m" if metres >= 0.5 else "mm"))
        power = 10 ** math.floor(math.log10(metres / unit.factor))
        size = max(step * power for step in (1, 2, 5) if step * power <= metres / unit.factor * 1.001) * unit.factor
        return size, Label((Run(self._measure(size, Quantity("", unit=unit))),))

    def _stated(self, name: str, mark: Mark) -> tuple[Run, ...]:
        quantity, value = (
            self.derivation.quantity(name),
            self.derivation.value_of(Node("quantity", name=name), mark.rows, {}),
        )
        if isinstance(value, str):
            return (Run(printable(choice_name(quantity, value).say(self.language))),)
        if isinstance(value, bool):
            return (Run(printable(quantity_name(quantity).say(self.language))),) if value else ()
        if isinstance(value, Unknown) or quantity.is_array:
            return ()
        return *self._symbol(quantity), Run(f" = {self._measure(value, quantity)}")

    def _measure(self, value: float, quantity: Quantity) -> str:
        number = number_text(
            format_number(value / quantity.unit.factor, self.derivation.notation.digits), self.language
        )
        unit = unit_text(quantity.unit, self.language)
        return number + unit if unit in ("", "°") else f"{number} {unit}"

    def _symbol(self, quantity: Quantity) -> tuple[Run, ...]:
        if is_worded(quantity):
            return (Run(printable(quantity_name(quantity).say(self.language))),)
        return tuple(_runs(symbol_box(symbol_of(quantity, self.language)))) if quantity.symbol else ()


def _runs(box: Box) -> Iterator[Run]:
    if box.kind == "script":
        yield from _runs(box.parts[0])
        scripts = zip(map(plain, box.parts[1:]), ("lower", "upper"), strict=True)
        yield from (Run(text, manner) for text, manner in scripts if text)
    elif box.kind == "row":
        yield from (run for part in box.parts for run in _runs(part))
    else:
        yield Run(plain(box), "italic" if box.kind in ("variable", "accent") else "")
