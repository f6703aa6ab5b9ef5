"""Whether the mark in 1.800 or 1,800 is decimal or groups thousands: decided from evidence, or not at all."""

import math
import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from ..errors import Faults, Place, brief
from ..text import Text
from .sheets import Row

IsPlausible = Callable[[str], bool]  # of a cell written with a decimal point
_OTHER = {".": ",", ",": "."}
_START, _END = r"^[<>≤≥]? ?[-+−–]?", r"(?![\d.,]|[eE][-+]?\d)"
_BATCH, _SAMPLES = 20_000, 200
_NEAR = 10  # a number within this factor of its column's others is of their size
_LEADING = re.compile(r"[<>≤≥]? ?[-+−–]?([\d.,]+)")


def _for_each_mark(pattern: str) -> dict[str, re.Pattern[str]]:
    """In the pattern, M is the mark and O the other one."""
    return {
        mark: re.compile(_START + pattern.replace("M", f"[{mark}]").replace("O", f"[{other}]"), re.MULTILINE)
        for mark, other in _OTHER.items()
    }


_AMBIGUOUS = _for_each_mark(r"[1-9]\d{0,2}M\d{3}" + _END + ".*")
_DECIMAL = _for_each_mark(r"(?![1-9]\d{0,2}M\d{3}" + _END + r")\d*M\d+(?![\d.,])")
_GROUPING = _for_each_mark(r"[1-9]\d{0,2}(?:(?:M\d{3}){2,}(?:O\d+)?|M\d{3}O\d+)(?![\d.,])")
_MARK_NAMES = {".": Text("point", "punto"), ",": Text("comma", "coma")}


def in_either_notation(cell: Any) -> tuple[float, float]:
    """The size of a cell's number if points are decimal, and if commas are."""
    if not isinstance(cell, str):
        return abs(float(cell)), abs(float(cell))
    digits = match[1] if (match := _LEADING.match(cell)) else ""

    def read(decimal: str) -> float:
        groups = _AMBIGUOUS[_OTHER[decimal]].match(digits) or _GROUPING[_OTHER[decimal]].match(digits)
        try:
            return float((digits.replace(_OTHER[decimal], "") if groups else digits).replace(",", "."))
        except ValueError:
            return math.nan

    return read("."), read(",")


@dataclass
class _Evidence:
    """What one column shows."""

    decimal: set[str] = field(default_factory=set)  # the marks that some cell can only mean as decimal
    grouping: set[str] = field(default_factory=set)
    ambiguous: dict[str, list[str]] = field(default_factory=dict)  # some cells, by their mark
    sizes: list[float] = field(default_factory=list)  # of some cells that leave no doubt

    def add(self, cells: list[Any]) -> None:
        text = "\n".join([cell for cell in cells if type(cell) is str])
        for mark in [mark for mark in _OTHER if mark in text]:
            if _DECIMAL[mark].search(text):
                self.decimal.add(mark)
            if _GROUPING[mark].search(text):
                self.grouping.add(mark)
                self.decimal.add(_OTHER[mark])
            if found := [match[0] for match in islice(_AMBIGUOUS[mark].finditer(text), _SAMPLES)]:
                self.ambiguous.setdefault(mark, found)
        if not self.sizes:
            self.sizes = [a for a, b in map(in_either_notation, cells[:_SAMPLES]) if a == b and a > 0]

    def by_range(self, mark: str, is_plausible: IsPlausible) -> bool | None:
        """Whether the mark groups thousands, as far as the plausible range tells."""
        cells = self.ambiguous[mark]
        small, large = (sum(is_plausible(cell.replace(mark, new, 1)) for cell in cells) for new in (".", ""))
        return False if small > large else True if small < large == len(cells) else None

    def by_neighbours(self, mark: str) -> bool | None:
        if not self.sizes:
            return None
        low, high = min(self.sizes) / _NEAR, max(self.sizes) * _NEAR
        values = [min(in_either_notation(cell)) for cell in self.ambiguous[mark]]
        small, large = (all(low <= value * scale <= high for value in values) for scale in (1, 1000))
        # Beside a bare 5, a decimal 1.800 would have been written 1.8.
        is_padded = any(round(value * 1000) % 10 == 0 for value in values)
        return True if large and not small else False if small and not large and not is_padded else None


@dataclass(frozen=True)
class Notation:
    grouping: Mapping[int, frozenset[str]]  # by column, the marks that group thousands
    doubtful: Mapping[int, frozenset[str]]  # of those, the marks that do so even in 1.800
    readings: tuple[Text, ...]

    def plain(self, rows: Iterator[Row]) -> Iterator[Row]:
        """The rows without their thousands marks. A comma that is left is decimal."""
        return (self._plain(row) for row in rows) if self.grouping else rows

    def _plain(self, row: Row) -> Row:
        cells = list(row[1])
        for at, marks in self.grouping.items():
            for mark in marks if type(cells[at]) is str else ():
                if _GROUPING[mark].match(cells[at]) or (
                    mark in self.doubtful[at] and _AMBIGUOUS[mark].match(cells[at])
                ):
                    cells[at] = re.sub(rf"(?<=\d)[{mark}](?=\d{{3}})", "", cells[at])
                    break
        return row[0], cells


def notation_of(
    rows: Callable[[], Iterable[Row]], columns: Mapping[int, IsPlausible], file: str, stated: str, likely: str
) -> Notation:
    """`stated` is the decimal mark if the user or the format fixes it; `likely` is what the delimiter suggests."""
    evidence = {at: _Evidence() for at in columns}
    remaining = iter(rows())
    while batch := list(islice(remaining, _BATCH)):
        for at, column in evidence.items():
            column.add([cells[at] for _, cells in batch])
    shown = {mark for column in evidence.values() for mark in column.decimal}
    open_ones = [(at, mark) for at, column in evidence.items() for mark in column.ambiguous]
    groups = {
        (at, mark): mark != stated if stated else _groups(evidence[at], mark, columns[at], shown or {mark} & {likely})
        for at, mark in open_ones
    }
    faults, readings = Faults(), []
    for at, mark in open_ones:
        column = evidence[at]
        others = {decided for (_, other), decided in groups.items() if other == mark and decided is not None}
        decided = groups[at, mark]
        if decided is None and not shown and len(others) == 1:
            decided = others.pop()
        cell = column.ambiguous[mark][0]
        if decided is None:
            line = next(line for line, cells in rows() if cell in str(cells[at]).split("\n"))
            faults.add(_undecided(cell, mark), Place(file, line, at + 1))
        elif decided or not (stated or mark in shown or mark == likely):
            text = Text('"{x}" and its like are read as {y}.', '"{x}" y sus semejantes se leen como {y}.')
            whole = cell.replace(mark, "", 1)
            small = _LEADING.sub(lambda m: m[0].replace(",", ".").rstrip("0").rstrip("."), cell, count=1)
            readings.append(text.fill(x=brief(cell), y=whole if decided else Text(small, small.replace(".", ","))))
        column.ambiguous[mark] = [cell] if decided else []
    faults.stop_if_any()
    doubtful = {
        at: frozenset(mark for mark, cells in column.ambiguous.items() if cells) for at, column in evidence.items()
    }
    grouping = {at: marks for at, column in evidence.items() if (marks := doubtful[at] | column.grouping)}
    return Notation(grouping, doubtful, tuple(readings))


def _groups(column: _Evidence, mark: str, is_plausible: IsPlausible, shown: set[str]) -> bool | None:
    """Whether the mark groups thousands in this column. None where the evidence is silent, or divided."""
    if column.decimal == {mark}:
        return False
    marks = column.decimal or shown
    by_file = mark not in marks if len(marks) == 1 else None
    by_range = column.by_range(mark, is_plausible)
    if by_range is False:
        return False
    votes = {by_file, by_range, None if by_range else column.by_neighbours(mark)} - {None}
    return votes.pop() if len(votes) == 1 else None


def _undecided(cell: str, mark: str) -> Text:
    message = Text(
        '"{x}" is ambiguous: the {mark} may mark thousands or decimals. Write {whole} or {part}; or name the decimal '
        'mark, as "decimal: {a}" or "decimal: {b}" in the table\'s long form, or with --decimal in a sweep.',
        '"{x}" es ambiguo: el signo "{sign}" puede separar miles o decimales. Escriba {whole} o {part}; o indique el '
        'signo decimal, con "decimal: {a}" o "decimal: {b}" en la forma larga de la tabla, o con --decimal en un '
        "barrido.",
    )
    part = _LEADING.sub(lambda number: number[0] + "0", cell, count=1)
    whole = cell.replace(mark, "", 1)
    return message.fill(x=brief(cell), mark=_MARK_NAMES[mark], sign=mark, whole=whole, part=part, a="point", b="comma")
