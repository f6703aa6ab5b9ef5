"""Sections and quantities: the names that designs and clauses share."""

import math
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import NamedTuple

from ..errors import NOWHERE, Place
from ..expression.kernels import lower, upper
from ..expression.nodes import TRUE, Node
from ..expression.notation import Notation
from ..expression.printing import SIGNS, value_in_both_languages
from ..expression.units import NO_UNIT, Unit
from ..text import NO_TEXT, Text, join
from .named_rows import NamedRows
from .spellings import NO_LAYOUT, NO_SPELLING, Layout, Spelling


class Bound(NamedTuple):
    comparison: str
    limit: float


@dataclass(frozen=True, eq=False)
class Quantity:
    name: str
    symbol: str = ""
    title: Text = NO_TEXT
    type: str = "number"  # or integer, boolean, choice, matrix, polyline
    unit: Unit = NO_UNIT
    choices: dict[str, Text] = field(default_factory=dict)
    bounds: tuple[Bound, ...] = ()
    plausible: tuple[float, float] | None = None
    adverse: str = ""  # the direction in which an input is worse: high, low or neither
    if_given: str = ""  # where a given value must lie beside the derived one: at_least, at_most, same or any
    is_input: bool = False  # asked for by name, even though a clause can derive it
    is_key: bool = False
    arguments: tuple["Quantity", ...] = ()
    place: Place = NOWHERE
    spelling: Spelling = NO_SPELLING
    listed_in: tuple[NamedRows, ...] = ()  # the annexes' spreadsheets whose names are its choices

    @cached_property
    def scope(self) -> str:
        return self.name.partition(".")[0]

    @property
    def bare_name(self) -> str:
        return self.name.rpartition(".")[2]

    @property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer")

    def shown_in(self, notation: Notation) -> "Quantity":
        if notation.unit(self.unit) is self.unit and not self.arguments:
            return self
        arguments = tuple(argument.shown_in(notation) for argument in self.arguments)
        return replace(self, unit=notation.unit(self.unit), arguments=arguments)

    @property
    def is_array(self) -> bool:
        return self.type in ("matrix", "polyline")

    @cached_property
    def limits(self) -> tuple[float, float]:
        """The least and the greatest value that it admits, thresholds' tolerance included."""
        low, high = -math.inf, math.inf
        for sign, limit in self.bounds:
            edge = upper(limit) if sign in (">", "<=") else lower(limit)
            if sign[0] == ">":
                low = max(low, edge if sign == ">=" else math.nextafter(edge, math.inf))
            else:
                high = min(high, edge if sign == "<=" else math.nextafter(edge, -math.inf))
        return low, high

    def admits(self, value: float) -> bool:
        low, high = self.limits
        return low <= value <= high

    def range_text(self) -> Text:
        return join(", ", (join(" ", [SIGNS.get(sign, sign), self.text(limit)]) for sign, limit in self.bounds))

    def text(self, value: "float | bool | str", digits: int = 6) -> Text:
        return value_in_both_languages(value, self.unit, digits)


@dataclass(frozen=True, eq=False)
class Section:
    name: str
    kind: str  # part, data, rows, envelope or grid
    title: Text
    within: str = ""
    axes: tuple[str, ...] = ()  # the tables whose rows index its quantities
    count: Node | None = None  # for rows that the rules make rather than the design
    situations: tuple[Text, ...] = ()
    place: Place = NOWHERE
    layout: Layout = NO_LAYOUT

    @property
    def is_given(self) -> bool:
        return self.kind in ("part", "data") or (self.kind == "rows" and self.count is None)


@dataclass(frozen=True, eq=False)
class FailureMode:
    name: str  # as tank.sliding
    title: Text
    applies: Node = TRUE
    place: Place = NOWHERE

    @property
    def scope(self) -> str:
        return self.name.partition(".")[0]


@dataclass(frozen=True, eq=False)
class Vocabulary:
    sections: dict[str, Section] = field(default_factory=dict)
    quantities: dict[str, Quantity] = field(default_factory=dict)
    failure_modes: dict[str, FailureMode] = field(default_factory=dict)
    costs: dict[str, Node] = field(default_factory=dict)  # what sizing makes least, by the quantity that it chooses

    def surroundings(self, scope: str) -> list[str]:
        """The sections in which a bare name is looked for, nearest first."""
        found = [scope]
        for name in found:
            if section := self.sections.get(name):
                found += [outer for outer in (*section.axes, section.within) if outer and outer not in found]
        return found

    def part_of(self, scope: str) -> str:
        """The part without which clauses of this scope do not apply."""
        return next((name for name in self.surroundings(scope) if self.sections[name].kind == "part"), "")

    def axes_of(self, quantity: str) -> tuple[str, ...]:
        return self.sections[self.quantities[quantity].scope].axes

    @cached_property
    def axes(self) -> dict[str, tuple[str, ...]]:
        """Of every quantity, once the vocabulary is complete."""
        return {name: self.axes_of(name) for name in self.quantities}

    def title_of(self, name: str) -> Text:
        """Of a quantity or a section."""
        return (self.quantities.get(name) or self.sections[name]).title

    def of_section(self, scope: str) -> Iterator[Quantity]:
        return (quantity for quantity in self.quantities.values() if quantity.scope == scope)


class Scope:
    """Resolves the names of formulas written in one section."""

    def __init__(self, vocabulary: Vocabulary, name: str = "") -> None:
        self.vocabulary = vocabulary
        self.name = name
        self._prefixes = [f"{section}." for section in vocabulary.surroundings(name)]

    def quantity(self, name: str) -> str | None:
        for prefix in [""] if "." in name else self._prefixes:
            if prefix + name in self.vocabulary.quantities:
                return prefix + name
        return None

    def arity(self, full_name: str) -> int:
        return len(self.vocabulary.quantities[full_name].arguments)

    def choices(self, full_name: str) -> Collection[str]:
        return self.vocabulary.quantities[full_name].choices

    def spellings(self) -> Collection[str]:
        quantities = self.vocabulary.quantities
        return [*(q.bare_name for q in quantities.values() if f"{q.scope}." in self._prefixes), *quantities]

    def tables(self) -> Collection[str]:
        return [name for name, section in self.vocabulary.sections.items() if section.axes == (name,)]

    def optional_sections(self) -> Collection[str]:
        return [name for name, s in self.vocabulary.sections.items() if s.is_given and s.kind != "data"]
