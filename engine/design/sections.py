"""Reads the sections of a design: parts, data and tables."""

import math
import re
from collections.abc import Collection, Mapping
from pathlib import Path
from typing import Any

from .. import limits
from ..catalogue.clause import Clause, Note
from ..catalogue.quantity_reader import ROW_NAME
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..errors import NOWHERE, Faults, Place, brief, refuse, suggest
from ..expression.values import Known
from ..files.located import place_of, plain
from ..files.table_record import TableRecord
from ..text import Text, join
from .design import Alternative, Index
from .doubts import reading_doubt
from .tables.order import doubts_of
from .tables.sources import Rows, Sources
from .values import Measured, doubt_about, is_plausible, may_be_thousands, read_value
from .words import number_meant

_DECIMAL_COMMA = re.compile(r"[-+]?\d+,\d+ ?[^\d,]*\d?")
_THOUSANDS = Text(
    '{name} is "{raw}", in a file with decimal commas. Write it with a comma, or for thousands without the point.',
    '{name} es "{raw}", en un archivo con comas decimales. Escríbalo con coma o, si son miles, sin el punto.',
)
_CAUTIOUS = Text('{name}: "{raw}" is read as {x}.', '{name}: "{raw}" se lee como {x}.')


class Sections:
    def __init__(
        self,
        vocabulary: Vocabulary,
        folder: Path,
        faults: Faults,
        ignored: Collection[str],
        derived: Collection[str] = (),
    ) -> None:
        self.vocabulary, self.folder, self.faults = vocabulary, folder, faults
        self.ignored, self.derived = ignored, derived
        self.values: dict[tuple[str, Index], Known] = {}
        self.row_names: dict[str, tuple[str, ...]] = {}
        self.warnings: list[Note] = []
        self.tables: list[TableRecord] = []
        self.alternatives: dict[str, tuple[Alternative, ...]] = {}
        self.written: dict[str, Any] = {}
        self._doubts: list[Clause] = []
        self._with_points: dict[str, Any] = {}  # by quantity, a value such as 1.800 kN
        self._has_decimal_commas = False

    @property
    def doubts(self) -> tuple[Clause, ...]:
        mixed = self._with_points.items() if self._has_decimal_commas else ()
        says = {name: _THOUSANDS.fill(name=name, raw=brief(raw)) for name, raw in mixed}
        return (*self._doubts, *(reading_doubt(name, text, self.vocabulary) for name, text in says.items()))

    def read(self, name: str, raw: Any) -> None:
        """Tables come last, since a log may be divided at a depth that another section gives."""
        if self.vocabulary.sections[name].axes:
            self._table(name, raw)
        else:
            self._mapping(name, {} if raw is None else raw, (), place_of(name))
            self.written[str(name)] = raw

    def _mapping(self, section: str, raw: Any, index: Index, place: Place) -> None:
        if not isinstance(raw, Mapping):
            message = Text(
                '"{name}" needs keys with values, as "key: value". Check the indentation, and the space after ":".',
                '"{name}" necesita claves con valores, como "clave: valor". Revise la sangría y el espacio tras ":".',
            )
            raise refuse(message.fill(name=section), place_of(raw) if place_of(raw).file else place)
        for key, written in raw.items():
            name = f"{section}.{key}"
            if (index and key == ROW_NAME) or name in self.ignored:
                continue
            is_read = type(written) is Measured and written.quantity is self.vocabulary.quantities.get(name)
            if is_read and is_plausible(written.value, written.quantity):
                self.values[written.quantity.name, index] = written.value
                continue
            with self.faults.at(place_of(written, key), "" if place_of(key).file or not index else f"#{index[0] + 1}"):
                quantity = self._quantity(section, key)
                if written is not None and written != "":
                    self.values[quantity.name, index] = value = read_value(written, quantity)
                    self._remark(written, value, quantity)

    def _remark(self, written: Any, value: Known, quantity: Quantity) -> None:
        if doubt := doubt_about(written, value, quantity):
            self.warnings.append(Note("implausible", join(": ", [_short(place_of(written)), doubt])))
        if isinstance(value, float) and isinstance(written, str):
            self._has_decimal_commas |= "," in written and _DECIMAL_COMMA.fullmatch(written) is not None
            if may_be_thousands(written, value, quantity):
                self._with_points.setdefault(quantity.name, written)
            if number_meant(written, quantity) is not None:
                text = _CAUTIOUS.fill(name=quantity.name, raw=brief(written), x=quantity.text(value))
                self.warnings.append(Note("assumption", join(": ", [_short(place_of(written)), text])))

    def _quantity(self, section: str, key: Any) -> Quantity:
        quantity = self.vocabulary.quantities.get(f"{section}.{key}")
        if quantity and not quantity.arguments:
            return quantity
        hint = suggest(key, [q.bare_name for q in self.vocabulary.of_section(section) if not q.arguments])
        elsewhere = [q.scope for q in self.vocabulary.quantities.values() if q.bare_name == key and not q.arguments]
        if elsewhere:
            hint = join(
                "", [hint, Text(" It is a key of: {x}.", " Es una clave de: {x}.").fill(x=", ".join(elsewhere))]
            )
        if not hint.en:
            hint = Text(
                " Remove it; `clausewise new` lists the keys.", " Quítela; `clausewise new` enumera las claves."
            )
        message = Text('"{key}" is not a key of {section}.{hint}', '"{key}" no es una clave de {section}.{hint}')
        raise refuse(message.fill(key=brief(key), section=section, hint=hint), place_of(key))

    def _table(self, name: str, raw: Any) -> None:
        known = {key: value for (key, index), value in self.values.items() if not index and isinstance(value, float)}
        found = Sources(str(name), self.vocabulary, self.folder, self.derived, known).read(raw, place_of(raw, name))
        if len(found) * math.prod(map(len, self.alternatives.values())) > limits.ALTERNATIVES:
            message = Text("over {n} tables are to be checked, the limit.", "se piden más de {n} tablas, el límite.")
            raise refuse(message.fill(n=limits.ALTERNATIVES), place_of(raw, name))
        read = [self._alternative(name, rows) for rows in found]
        first = read[0][0]
        self.values |= first.values
        self.row_names[str(name)] = first.row_names
        self.warnings += [note for alternative, _ in read for note in alternative.warnings]
        self._doubts += first.doubts
        self.tables += [first.record] if first.record else []
        self.written[str(name)] = read[0][1]
        if len(read) > 1:
            self.alternatives[str(name)] = tuple(alternative for alternative, _ in read)
            self.written[str(name)] = {"each": {alternative.name: written for alternative, written in read}}

    def _alternative(self, table: str, source: Rows) -> tuple[Alternative, Any]:
        """One table's rows, and how to write them so that they are read in the same way again."""
        rows = source.rows
        if not isinstance(rows, list) or not 0 < len(rows) <= limits.ROWS:
            message = Text(
                '"{name}" is a table. Give 1 to {n} rows (the limit), each after a dash or in a file.',
                '"{name}" es una tabla. Dé de 1 a {n} filas (el límite), cada una tras un guion o en un archivo.',
            )
            raise refuse(message.fill(name=table, n=limits.ROWS), place_of(table))
        own = Sections(self.vocabulary, self.folder, self.faults, self.ignored)
        for position, row in enumerate(rows):
            with self.faults.at(place_of(row, rows)):
                own._mapping(table, row, (position,), place_of(rows))
        self._has_decimal_commas |= own._has_decimal_commas
        self._with_points |= own._with_points if source.record is None else {}
        labels = (row.get(ROW_NAME) if isinstance(row, Mapping) else None for row in rows)
        names = tuple("" if label is None else str(plain(label)) for label in labels)
        numbers: list[dict[str, float]] = [{} for _ in rows]
        for (name, (position,)), value in own.values.items():
            if isinstance(value, float):
                numbers[position][name.partition(".")[2]] = value
        layout = self.vocabulary.sections[table].layout
        extent = self.vocabulary.quantities.get(f"{table}.{layout.extent}")
        of_order, of_heights = doubts_of(table, layout, names, numbers, extent)
        says = join(" ", ["" if source.is_order_known else of_order, of_heights])
        alternative = Alternative(
            str(table),
            source.name,
            own.values,
            names,
            (*own.warnings, *_notes_on(source.record)),
            (reading_doubt(table, says, self.vocabulary),) if says.en else (),
            source.record,
        )
        return alternative, {"order": layout.order, "rows": rows} if source.is_order_known and of_order.en else rows


def _notes_on(record: TableRecord | None) -> list[Note]:
    if record is None or not (record.left_out or record.readings):
        return []
    left_out = Text("Left out: {x}.", "Se omite: {x}.").fill(x=join("; ", record.left_out)) if record.left_out else ""
    source = Text("{table}, from {x}.", "{table}, de {x}.").fill(table=record.table, x=record.source)
    return [Note("table", join(" ", [source, left_out, *record.readings]))]


def _short(place: Place) -> str:
    """Results are passed around, so they name the file and not its folder."""
    return "" if place == NOWHERE else str(Place(Path(place.file).name, place.line))
