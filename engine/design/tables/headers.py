"""What each heading of a file stands for."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, NamedTuple

from ...catalogue.quantity_reader import ROW_NAME
from ...catalogue.vocabulary import Quantity, Vocabulary
from ...errors import Faults, InputError, Place, brief, refuse, suggest
from ...expression.units import Unit, parse_unit
from ...files.headings import folded, is_number, split_header, ways_to_split
from ...files.table_reader import Table
from ...text import Text, join
from ..typed_units import require_unit, unit_for
from ..values import read_value
from ..words import is_blank, number_meant
from .long_form import IGNORE, LongForm
from .order import names_a_row

BLOCK, FROM, TO, LEVEL = "block", "from", "to", "level"
_NAMES = ("name", "nombre", "label", "id", "ref", "denominación")
_NOTES = (
    "notes",
    "note",
    "remarks",
    "remark",
    "comments",
    "comment",
    "notas",
    "nota",
    "observaciones",
    "obs",
    "comentarios",
)
_LAST_RANK = 1000
_SERIES = re.compile(r"\d+R?(?: ?[-/+] ?(?:\d+R?|R)){2,}")  # of blows, as 3-4-6; or a date
_COUNTERS = ("#", "nº", "n°", "no", "no.", "núm.", "row", "fila")


class Meaning(NamedTuple):
    key: str
    unit: str = ""
    rank: int = 0  # of the spelling: of two columns for one key, the lower is read
    is_stated: bool = False  # by the long form


class Column(NamedTuple):
    position: int
    heading: str
    meaning: Meaning
    quantity: Quantity | None


def names_of(quantity: Quantity) -> list[str]:
    """Its declared headers, and its name in each language, also without what follows a comma."""
    titles = [part for title in (quantity.title.en, quantity.title.es) for part in (title, title.partition(",")[0])]
    return [*quantity.spelling.headers, *titles]


class Headers:
    def __init__(self, form: LongForm, vocabulary: Vocabulary, derived: Collection[str]) -> None:
        self.form, self.layout = form, vocabulary.sections[form.table].layout
        self.own = {q.bare_name: q for q in vocabulary.of_section(form.table) if not q.arguments}
        # A result is read only under its exact key: given by mistake, it would take the place of the calculation.
        self.inputs = {k: q for k, q in self.own.items() if q.is_input or q.spelling.headers or q.name not in derived}
        self.quantities = dict(self.own)
        if extent := self.own.get(self.layout.extent):
            for key in (FROM, TO, LEVEL):
                self.quantities.setdefault(
                    key, replace(extent, name=f"{form.table}.{key}", bounds=(), plausible=(-1e3, 1e3))
                )
        self._stated = {" ".join(heading.split()).casefold(): key for heading, key in form.columns.items()}
        self._meanings: dict[str, Meaning | None] = {}

    @cached_property
    def _spellings(self) -> dict[str, list[tuple[str, int]]]:
        words = [(key, [key, q.symbol, *names_of(q)]) for key, q in self.inputs.items()]
        words += [(key, [key, *self.layout.headers.get(key, ())]) for key in (FROM, TO, LEVEL) if self.layout.extent]
        words += [(BLOCK, [self.layout.block_key, *self.layout.headers.get(BLOCK, ())])]
        words += [(ROW_NAME, [*_NAMES[:2], *self.layout.headers.get(ROW_NAME, ()), *_NAMES[2:]])]
        words += [(IGNORE, [*_NOTES, *self.layout.passed_over])]
        found: dict[str, list[tuple[str, int]]] = {}
        for key, spellings in words:
            for rank, spelling in enumerate(spellings, 1):
                found.setdefault(folded(spelling), []).append((key, rank))
        return {spelling: keys for spelling, keys in found.items() if spelling}

    def key_of(self, heading: str) -> str:
        meaning = self.meaning(heading)
        return meaning.key if meaning and meaning.key != IGNORE else ""

    def meaning(self, heading: str) -> Meaning | None:
        if heading not in self._meanings:
            self._meanings[heading] = self._as_stated(heading) or self._as_spelt(heading)
        return self._meanings[heading]

    def _as_stated(self, heading: str, alias: str = "") -> Meaning | None:
        name, unit = split_header(heading)[0], ways_to_split(heading)[-1][1]
        target = next(
            filter(None, (self._stated.get(" ".join(way.split()).casefold()) for way in (alias, heading, name))), None
        )
        if target is None:
            return None
        key, own_unit = split_header(target)
        key = key.removeprefix(f"{self.form.table}.")
        return Meaning(BLOCK if key == self.layout.block_key else key, own_unit or unit, -1, True)

    def _as_spelt(self, heading: str) -> Meaning | None:
        if heading.casefold() in _COUNTERS:
            return Meaning(ROW_NAME, rank=_LAST_RANK)
        if not heading or is_number(heading):
            return None
        unfit = None
        for written, unit in ways_to_split(heading):
            name = re.sub(rf"(?i)^{self.form.table}\.", "", written)
            if name in self.inputs or name == ROW_NAME or (name in self.own and self._fits(name, unit)):
                return Meaning(name, unit)
            named = self._spellings.get(folded(name), [])
            fitting = [(key, rank) for key, rank in named if self._fits(key, unit)]
            if len({key for key, rank in fitting if rank == 1 and key in self.own}) > 1:
                return None  # keys that differ only in case
            if fitting:
                return Meaning(fitting[0][0], unit, fitting[0][1])
            if named and not unfit and (not unit or heading.endswith(("]", ")"))):
                unfit = Meaning(named[0][0], unit, named[0][1])
        return unfit

    def _fits(self, key: str, unit: str) -> bool:
        quantity = self.quantities.get(key)
        if quantity is None or not quantity.is_numeric:
            return key == IGNORE or unit in ("", "-")
        try:
            return _column_unit(unit, quantity).kind == quantity.unit.kind
        except InputError:
            return False

    def holds_a_value(self, heading: str, cell: Any) -> bool:
        """Whether words in this column are a value of it: a choice, or a mark such as R."""
        quantity = self.quantities.get(self.key_of(heading))
        if quantity is None or not isinstance(cell, str) or is_blank(cell):
            return False
        if cell in self.form.values:
            return True
        return number_meant(cell, quantity) is not None if quantity.is_numeric else reads(cell, quantity)

    def takes_numbers(self, heading: str) -> bool:
        quantity = self.quantities.get(self.key_of(heading))
        return quantity is not None and quantity.is_numeric

    def names_a_row(self, heading: str, cell: Any) -> bool:
        return self.key_of(heading) == ROW_NAME and names_a_row(str(cell), self.layout)

    def columns(self, table: Table, rows: Sequence[list[Any]], unknown: list[str] | None) -> list[Column]:
        """Those to be read. The others are noted in the table. Unknown headings go to `unknown`, or are refused."""
        faults, found, strangers = Faults(), [], []
        for at, heading in enumerate(table.header):
            cells = [row[at] for row in rows if not is_blank(row[at])]
            label = heading or f"column {at + 1}"
            meaning = self._as_stated(heading, f"column {at + 1}") or self.meaning(heading)
            if meaning is None and at == 0 and not heading and not any(map(is_number, cells)):
                meaning = Meaning(ROW_NAME, rank=_LAST_RANK - 1)
            is_guessed = meaning is None or (meaning.rank > 0 and meaning.key in self.quantities)
            if is_guessed and 2 * sum(bool(_SERIES.fullmatch(str(cell))) for cell in cells[:20]) > len(cells[:20]):
                meaning = Meaning(IGNORE)
            if meaning and meaning.key != IGNORE:
                with faults.at(Place(table.file, table.header_line, at + 1)):
                    found += [self._column(at, label, meaning)] if cells or meaning.rank <= 0 else []
            elif cells and meaning is None and self._may_matter(cells, table.header):
                strangers.append((at, label))
            elif cells:
                table.left_out.append(Text('the column "{x}"', 'la columna "{x}"').fill(x=brief(label)))
        if strangers and unknown is None:
            faults.add(
                self._unknown([label for _, label in strangers]),
                Place(table.file, table.header_line, strangers[0][0] + 1),
            )
        for _, label in strangers if unknown is not None else ():
            table.left_out.append(Text('the unknown column "{x}"', 'la columna desconocida "{x}"').fill(x=brief(label)))
            assert unknown is not None
            unknown.append(label)
        self._require_stated(table, faults)
        columns = self._without_repeats(found, table, faults)
        faults.stop_if_any()
        return columns

    def _column(self, position: int, heading: str, meaning: Meaning) -> Column:
        quantity = self.quantities.get(meaning.key)
        if quantity is None and meaning.key not in (ROW_NAME, BLOCK):
            message = Text('"{key}" is not a key of {table}.{hint}', '"{key}" no es una clave de {table}.{hint}')
            raise refuse(
                message.fill(key=brief(meaning.key), table=self.form.table, hint=suggest(meaning.key, self.quantities))
            )
        if quantity is None or not quantity.is_numeric:
            return Column(position, heading, meaning._replace(unit=""), quantity)
        unit = _column_unit(meaning.unit, quantity)
        if unit.text:
            require_unit(unit, quantity, heading)
        return Column(position, heading, meaning._replace(unit=unit.text), quantity)

    def _may_matter(self, cells: list[Any], header: list[str]) -> bool:
        """A column of words that no missing column could hold is one of notes."""
        lacking = [q for key, q in self.inputs.items() if not q.is_numeric and key not in map(self.key_of, header)]
        numbers = sum(is_number(cell) and len(str(cell).split()) < 3 for cell in cells)
        return 2 * numbers >= len(cells) or any(all(reads(cell, q) for cell in cells[:20]) for q in lacking)

    def _unknown(self, headings: list[str]) -> Text:
        message = Text(
            "{table} has no column {x}. Paste this in the design, and where a column is to be read, put its key in the "
            "place of ignore:\n  {form}\nThe keys are: {keys}.",
            "{table} no tiene columna {x}. Pegue esto en el proyecto y, donde deba leerse una columna, ponga su "
            "clave en "
            "lugar de ignore:\n  {form}\nLas claves son: {keys}.",
        )
        keys = [ROW_NAME, *self.inputs, *((FROM, TO, LEVEL) if self.layout.extent else ()), self.layout.block_key]
        return message.fill(
            table=self.form.table,
            x=", ".join(f'"{brief(heading)}"' for heading in headings),
            form=self.form.with_keys(columns=dict.fromkeys(headings, IGNORE)),
            keys=", ".join(keys),
        )

    def _require_stated(self, table: Table, faults: Faults) -> None:
        ways = [way for at, h in enumerate(table.header, 1) for way in (h, split_header(h)[0], f"column {at}")]
        present = {" ".join(way.split()).casefold() for way in ways}
        for heading, key in self.form.columns.items():
            if key != IGNORE and " ".join(heading.split()).casefold() not in present:
                message = Text(
                    '"columns" names "{x}", which is not here.{hint}', '"columns" cita "{x}", que no está aquí.{hint}'
                )
                faults.add(
                    message.fill(x=brief(heading), hint=suggest(heading, table.header)),
                    Place(table.file, table.header_line),
                )

    def _without_repeats(self, found: Iterable[Column], table: Table, faults: Faults) -> list[Column]:
        """Of two columns of words the better heading wins. Between two of numbers, the user chooses."""
        best: dict[str, Column] = {}
        for column in sorted(found, key=lambda column: column.meaning.rank):
            first = best.setdefault(column.meaning.key, column)
            is_numeric = column.quantity is not None and column.quantity.is_numeric
            if first is column:
                continue
            if first.meaning.rank == column.meaning.rank or (is_numeric and not first.meaning.is_stated):
                message = Text(
                    '{key} is given twice, by "{a}" and "{b}". To read the first:',
                    '{key} aparece dos veces, en "{a}" y "{b}". Para leer la primera:',
                ).fill(key=column.meaning.key, a=brief(first.heading), b=brief(column.heading))
                label = f"column {column.position + 1}" if first.heading == column.heading else column.heading
                place = Place(table.file, table.header_line, column.position + 1)
                faults.add(join("\n  ", [message, self.form.with_keys(columns={label: IGNORE})]), place)
            else:
                text = Text('the column "{b}", as "{a}" is read', 'la columna "{b}", pues se lee "{a}"')
                table.left_out.append(text.fill(a=brief(first.heading), b=brief(column.heading)))
        return sorted(best.values(), key=lambda column: column.position)


def _column_unit(text: str, quantity: Quantity) -> Unit:
    unit = unit_for(text, quantity)
    is_weight = quantity.spelling.may_be_weighed and unit.kind == parse_unit("N").kind
    return unit_for(f"{text}/g", quantity) if is_weight else unit


def reads(cell: Any, quantity: Quantity) -> bool:
    try:
        read_value(cell, quantity)
    except InputError:
        return False
    return True
