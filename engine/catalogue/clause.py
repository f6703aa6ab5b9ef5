"""Clauses and codes, once read."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..errors import NOWHERE, Place
from ..expression.nodes import TRUE, Node
from ..text import NO_TEXT, Text
from .sayings import Saying

BASES = ("text", "derived", "secondary", "unconfirmed")  # strongest first
KINDS = ("formula", "table", "parameter", "check", "guard", "requirement", "informative")
NOTE_KINDS = ("erratum", "assumption", "warning")


class Note(NamedTuple):
    kind: str
    text: Text


@dataclass(frozen=True, eq=False)
class Branch:
    when: Node | None  # None for "otherwise", and for a formula without cases
    then: Node | None  # None for an empty cell of a table
    equation: str = ""
    notes: tuple[Note, ...] = ()
    place: Place = NOWHERE
    basis: str = ""  # where it differs from the clause's
    annex: str = ""


@dataclass(frozen=True, eq=False)
class Definition:
    target: str
    arguments: tuple[str, ...]
    branches: tuple[Branch, ...]
    cells: dict[str, Node | None] | None = None  # of a table's column, by the row's keys
    keys: tuple[Node, ...] = ()  # what that table is entered with
    file: str = ""  # the name of the spreadsheet that its rows come from

    @property
    def annex(self) -> str:
        """The annexes that its branches come from."""
        return ", ".join(dict.fromkeys(branch.annex for branch in self.branches if branch.annex))

    def formulas(self) -> Iterator[Node]:
        for branch in self.branches:
            yield from (node for node in (branch.when, branch.then) if node is not None)


@dataclass(frozen=True, eq=False)
class Clause:
    id: str
    code: str
    scope: str
    refs: tuple[str, ...]
    title: Text
    kind: str
    basis: str
    topic: Text = NO_TEXT
    equation: str = ""
    part: str = ""
    axes: tuple[str, ...] = ()
    applies: Node = TRUE
    valid: Node | None = None
    outside: Text = NO_TEXT  # why the clause has no answer outside `valid`
    definitions: tuple[Definition, ...] = ()
    check: Node | None = None  # of a guard, the condition for trust
    says: Saying | None = None
    covers: tuple[str, ...] = ()  # failure modes, as tank.sliding
    is_rule_of_choice: bool = False  # a check whose ratio is no margin of strength
    replaces: tuple[str, ...] = ()
    same_as: str = ""
    notes: tuple[Note, ...] = ()
    annex_notes: tuple[Note, ...] = ()  # those of its notes that annexes added
    is_recommendation: bool = False  # binds only where an annex makes its informative annex binding
    examples: Sequence[Any] = ()
    table: Any = None  # as written, for annexes that change some of its rows
    annex: str = ""  # the annex that added the clause, or last changed its conditions or standing
    is_deviation: bool = False
    is_withdrawn: bool = False
    is_made_binding: bool = False
    place: Place = NOWHERE

    @cached_property
    def citation(self) -> str:
        return f"{self.code} {', '.join(self.refs)}".strip()

    @cached_property
    def is_check(self) -> bool:
        return self.kind == "check"

    @property
    def is_guard(self) -> bool:
        return self.kind == "guard"

    @cached_property
    def order(self) -> tuple[Any, ...]:
        """Sorts as the standard does: 2.9 before 2.10, annexes last."""
        pieces = re.findall(r"\d{1,9}|[A-Za-z]+", self.refs[0] if self.refs else "")
        return [(0, int(p), "") if p.isdigit() else (1, 0, p) for p in pieces], self.id

    def formulas(self) -> Iterator[Node]:
        yield from (node for node in (self.applies, self.valid, self.check) if node is not None)
        for definition in self.definitions:
            yield from definition.formulas()

    @cached_property
    def depth(self) -> int:
        """The levels of its most deeply nested formula."""
        level, depth = list(self.formulas()), 0
        while level:
            level, depth = [operand for node in level for operand in node.args], depth + 1
        return depth

    def lies_in(self, annex_letter: str) -> bool:
        return bool(self.refs) and all(re.match(rf"{re.escape(annex_letter)}\b", ref) for ref in self.refs)


@dataclass(frozen=True, eq=False)
class Code:
    name: str
    title: Text
    edition: str = ""
    draws_on: tuple[str, ...] = ()
    supersedes: tuple[str, ...] = ()  # earlier editions, which one design cannot name beside it
    informative_annexes: tuple[str, ...] = ()
    binding_flags: tuple[tuple[str, str], ...] = ()  # an annex's letter, and the quantity that is true where it binds
    notes: tuple[Note, ...] = field(default=())
    place: Place = NOWHERE
