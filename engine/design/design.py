"""A design, once read."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..catalogue.clause import Note
from ..catalogue.rulebook import Rulebook
from ..expression.values import Known
from ..files.table_record import TableRecord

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
    confirmations: Mapping[str, str] = field(default_factory=dict)  # notes, by clause id
    justifications: Mapping[str, str] = field(default_factory=dict)  # notes, by the id of a guard
    warnings: tuple[Note, ...] = ()
    written: Mapping[str, Any] = field(default_factory=dict)  # as typed, with the tables of other files filled in
    tables: tuple[TableRecord, ...] = ()  # how each table that came from a file was understood

    @property
    def files(self) -> tuple[str, ...]:
        """The design's own file and those of its tables."""
        return tuple(filter(None, [self.file, *(table.path for table in self.tables)]))
