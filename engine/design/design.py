"""A design, once read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..catalogue.clause import Note
from ..catalogue.rulebook import Rulebook
from ..expression.values import Known
from ..files.table_record import TableRecord
from .answers import MET, NOT_MET, Answer
from .title_block import TitleBlock

Index = tuple[int, ...]  # the row in each table of a quantity; () outside tables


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
    bases: tuple[str, ...] = ()  # the files that it extends
    document: TitleBlock = field(default_factory=TitleBlock)

    @property
    def files(self) -> tuple[str, ...]:
        """The design's own file, those that it extends, and those of its tables."""
        return tuple(filter(None, [self.file, *self.bases, *(table.path for table in self.tables)]))

    def answered_status(self, requirement: str) -> str:
        """confirmed or fail where the design has closed the requirement, and else nothing."""
        answer = self.answers.get(requirement)
        return {MET: "confirmed", NOT_MET: "fail"}.get(answer.state, "") if answer else ""
