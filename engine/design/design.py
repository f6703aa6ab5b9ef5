"""A design, once read."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ..catalogue.clause import Clause, Note
from ..catalogue.rulebook import Rulebook
from ..expression.values import Known
from ..files.table_record import TableRecord
from .answers import MET, NOT_MET, Answer
from .title_block import TitleBlock

Index = tuple[int, ...]  # the row in each table of a quantity; () outside tables


@dataclass(frozen=True, eq=False)
class Alternative:
    """One of several tables for a section, as one borehole is."""

    table: str
    name: str
    values: Mapping[tuple[str, Index], Known]
    row_names: tuple[str, ...]
    warnings: tuple[Note, ...]
    doubts: tuple[Clause, ...]
    record: TableRecord | None


class Standing(NamedTuple):
    """How the design came out with one of them."""

    name: str
    verdict: str
    utilisation: float | None  # the largest among the checks in which the alternatives differ
    governs: bool
    also_open: tuple[str, ...]  # the clauses that fail or stay open here, and not with the one that governs


@dataclass(frozen=True, eq=False)
class Design:
    rulebook: Rulebook
    title: str = ""
    file: str = ""
    folders: tuple[str, ...] = ()  # of the user's own clauses
    codes: tuple[str, ...] = ()
    sections: frozenset[str] = frozenset()
    values: Mapping[tuple[str, Index], Known] = field(default_factory=dict)
    row_names: Mapping[str, tuple[str, ...]] = field(default_factory=dict)  # "" for a row without a name
    answers: Mapping[str, Answer] = field(default_factory=dict)  # to manual requirements, by clause id
    justifications: Mapping[str, str] = field(default_factory=dict)  # notes, by the id of a guard
    warnings: tuple[Note, ...] = ()
    written: Mapping[str, Any] = field(default_factory=dict)  # as typed, with the tables of other files filled in
    tables: tuple[TableRecord, ...] = ()  # how each table that came from a file was understood
    doubts: tuple[Clause, ...] = ()  # guards that the reader raises
    alternatives: Mapping[str, tuple[Alternative, ...]] = field(default_factory=dict)  # `values` holds one of each
    standings: tuple[Standing, ...] = ()  # of the alternatives, once they have been evaluated
    bases: tuple[str, ...] = ()  # the files that it extends
    document: TitleBlock = field(default_factory=TitleBlock)

    @cached_property
    def given(self) -> Counter[str]:
        """The quantities that it states, each with its number of cells."""
        return Counter(name for name, _ in self.values)

    @property
    def files(self) -> tuple[str, ...]:
        """The design's own file, those that it extends, and those of its tables and of its annexes'."""
        annexes = [table.name for annex in self.rulebook.catalogue.annexes for table in annex.tables]
        records = [*self.tables, *(one.record for several in self.alternatives.values() for one in several)]
        return tuple(filter(None, [self.file, *self.bases, *annexes, *(record.path for record in records if record)]))

    def answered_status(self, requirement: str) -> str:
        """confirmed or fail where the design has closed the requirement, and else nothing."""
        answer = self.answers.get(requirement)
        return {MET: "confirmed", NOT_MET: "fail"}.get(answer.state, "") if answer else ""
