"""The ways in which a design gives a table: rows, a file, the long form, or several of these."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from ...catalogue.vocabulary import Vocabulary
from ...errors import Place, refuse
from ...files.folders import relative_path
from ...files.located import Seq, place_of
from ...files.table_record import TableRecord
from ...text import Text
from .long_form import read_long_form, read_order
from .reader import read_table_file


class Rows(NamedTuple):
    name: str
    rows: Any
    record: TableRecord | None = None
    is_order_known: bool = False


@dataclass(frozen=True)
class Sources:
    table: str
    vocabulary: Vocabulary
    folder: Path
    derived: Collection[str]
    known: Mapping[str, float]

    def read(self, raw: Any, place: Place) -> list[Rows]:
        if isinstance(raw, list) and raw and all(isinstance(item, str) and Path(item).suffix for item in raw):
            raw = {"each": {str(item): item for item in raw}}
        if not isinstance(raw, Mapping) or "each" not in raw:
            return self._one(raw, self.folder, place)
        if len(raw) > 1 or not isinstance(raw["each"], Mapping) or not raw["each"]:
            message = Text(
                '"each" stands alone, and takes a name for each table, as {P-1: p1.csv, P-2: p2.csv}.',
                '"each" va solo, y lleva un nombre para cada tabla, como {P-1: p1.csv, P-2: p2.csv}.',
            )
            raise refuse(message, place)
        found = []
        for name, item in raw["each"].items():
            # It may have been written in a file that this design extends.
            several = self._one(item, Path(place_of(item).file).parent if place_of(item).file else self.folder, place)
            found += [one._replace(name=f"{name} {one.name}" if len(several) > 1 else str(name)) for one in several]
        return found

    def _one(self, raw: Any, folder: Path, place: Place) -> list[Rows]:
        layout = self.vocabulary.sections[self.table].layout
        raw = {"file": raw} if isinstance(raw, str) else raw
        if not isinstance(raw, Mapping):
            return [Rows("", raw)]
        if "rows" in raw and raw.keys() <= {"rows", "order"}:
            order, rows = read_order(raw, layout), raw["rows"]
            if order and order != layout.order and isinstance(rows, list):
                rows = Seq(reversed(rows))
            return [Rows("", rows, is_order_known=bool(order))]
        form = read_long_form(self.table, raw, layout)
        if not isinstance(raw.get("file"), str) or not raw["file"]:
            message = Text(
                'the long form of a table needs "file", with a name.',
                'la forma larga de una tabla necesita "file", con un nombre.',
            )
            raise refuse(message, place)
        tables = read_table_file(relative_path(folder, raw["file"]), form, self.vocabulary, self.derived, self.known)
        return [Rows(table.name, table.rows, table.record, table.is_order_known) for table in tables]
