"""Which input each heading of a sweep's table names."""

import re
from functools import cached_property
from typing import Any

from ..design.design import Design
from ..design.tables.headers import names_of, reads
from ..files.headings import folded, ways_to_split


class SweepHeaders:
    def __init__(self, design: Design) -> None:
        self.vocabulary = design.rulebook.vocabulary
        self.given = [self.vocabulary.quantities[name] for name in dict.fromkeys(name for name, _ in design.values)]
        self._sections = {name.casefold() for name in self.vocabulary.sections}
        self._bare_names = {quantity.bare_name for quantity in self.given}
        self._run_together = {folded(quantity.name) for quantity in self.given}
        self._splits: dict[str, tuple[str, str]] = {}

    @cached_property
    def _by_spelling(self) -> dict[str, set[str]]:
        """The inputs that the design gives: by their keys in any case, and outside tables by their names."""
        found: dict[str, set[str]] = {}
        for quantity in self.given:
            names = [] if self.vocabulary.axes_of(quantity.name) else [folded(name) for name in names_of(quantity)]
            for spelling in (quantity.name.casefold(), *names):
                found.setdefault(spelling, set()).add(quantity.name)
        return found

    def split(self, heading: str) -> tuple[str, str]:
        """The input and its unit. A name that only looks like an input is returned too, to be refused."""
        if heading not in self._splits:
            if len(self._splits) > 10_000:  # cells are tried as headings too
                self._splits.clear()
            ways = ways_to_split(heading)
            found = [(name, unit) for written, unit in ways if (name := self._input(written))]
            alike = [(written, unit) for written, unit in ways[::-1] if self._looks_like_one(written)]
            self._splits[heading] = next(iter(found or alike), ("", ""))
        return self._splits[heading]

    def key_of(self, heading: str) -> str:
        return self.split(heading)[0]

    def _input(self, name: str) -> str:
        quantities = self.vocabulary.quantities
        if name in quantities or re.sub(r"\.[0-9]+$", "", name) in quantities or name in ("annex", "codes"):
            return name
        as_a_key = re.sub(r"(?<=\w) (?=\w)", "_", name.casefold())
        names = self._by_spelling.get(as_a_key if "." in name else "") or self._by_spelling.get(folded(name), set())
        return next(iter(names)) if len(names) == 1 else ""

    def _looks_like_one(self, name: str) -> bool:
        dotted = re.fullmatch(r"([A-Za-z_]+) ?\. ?([A-Za-z]\w*)(.*)", name)
        misspelt = dotted and (dotted[1].casefold() in self._sections or dotted[2] in self._bare_names)
        return bool(misspelt) or name in self._bare_names or folded(name) in self._run_together

    def holds_a_value(self, heading: str, cell: Any) -> bool:
        quantity = self.vocabulary.quantities.get(re.sub(r"\.[0-9]+$", "", self.key_of(heading)))
        return quantity is not None and not quantity.is_numeric and reads(cell, quantity)
