"""Finds the tables on a sheet, and tells their rows from titles, totals and remarks."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import chain, islice
from typing import Any

from ..errors import Place, brief, refuse
from ..text import Text
from .headings import folded, header_with_row_below, is_number, require_same_units
from .sheets import AgsGroups, KeyOf, Row, Sheet
from .table_record import lines_text

_LINES_ABOVE_HEADER = 60
_TOTAL = re.compile(
    r"(?:sub|grand? )?(?:total(?:e?s)?|sum|suma|sumatorio|Σ|∑|average|promedio)\b\W*(.*)", re.IGNORECASE
)
_SUMMING = re.compile(r"\b(?:(?:sub)?total(?:e?s)?|sum|suma|sumatorio|average|promedio)\b|[Σ∑]", re.IGNORECASE)
_STATISTIC = re.compile(
    r"(?:valor )?(?:mean|avg|medi[ao]|m[aá]x|m[ií]n|m[aá]xim(?:um|[ao])|m[ií]nim(?:um|[ao]))\b", re.IGNORECASE
)
_REMARK = re.compile(r"#|//|\*|(?:notes?|notas?|source|fuente|page|página)\b", re.IGNORECASE)
_RULE = re.compile(r"[-=_:+ ]{3,}|sep=.?|```\w*")
TITLE, TOTAL, REMARK = Text("a title", "un título"), Text("a total", "un total"), Text("a remark", "un comentario")
_SUMMARY = Text("a summary", "un resumen")
_ASKED = Text("as asked", "a petición")
_REPEATED = Text("the header again", "la cabecera repetida")


@dataclass(frozen=True)
class Expected:
    """What the caller knows of the table that it wants."""

    key_of: KeyOf
    holds_a_value: Callable[[str, Any], bool] = lambda heading, cell: False  # for cells that are not numbers
    remarks: tuple[str, ...] = ()  # folded beginnings of rows that are no data
    ags_groups: AgsGroups | None = None
    rows_stand_alone: bool = False  # as in a sweep, where a row too many spoils no other
    leave_out: frozenset[int] = frozenset()
    keep: frozenset[int] = frozenset()
    join: bool = False  # blocks under equal headers are one table
    names_a_row: Callable[[str, Any], bool] = lambda heading, cell: False  # as "Roof" does, without numbers
    takes_numbers: Callable[[str], bool] = lambda heading: False


@dataclass
class Block:
    sheet: Sheet
    header_line: int
    header: list[str]
    as_written: list[Any]  # the header's first row
    start: int  # the position of its first row among the sheet's
    title: str = ""
    end: int = 0
    size: int = 0
    skipped: set[int] = field(default_factory=set)  # positions
    left_out: list[Text] = field(default_factory=list)
    last: tuple[int, Row] | None = None  # its last row of data, with the position

    def rows(self) -> Iterator[Row]:
        rows = islice(self.sheet.rows(), self.start, self.end)
        return (row for at, row in enumerate(rows, self.start) if at not in self.skipped) if self.skipped else rows

    def leave_out(self, position: int, row: Row, why: Text) -> None:
        self.skipped.add(position)
        self.left_out.append(row_text(row, why))


def row_text(row: Row, why: Text) -> Text:
    return Text('{line} ("{x}"), {why}', '{line} ("{x}"), {why}').fill(
        line=lines_text([row[0]]), x=brief(_words(row[1])), why=why
    )


def _words(cells: list[Any]) -> str:
    return " ".join(" ".join(str(cell) for cell in cells).split())


def blocks_of(sheet: Sheet, expected: Expected, file: str) -> list[Block]:
    """One pass, which keeps no rows of data."""
    rows = sheet.rows()
    start = list(islice(rows, _LINES_ABOVE_HEADER))
    if not start:
        return []
    finder = _Finder(sheet, expected, file, start)
    for position, row in enumerate(chain(start, rows)):
        finder.take(position, row)
    finder.close()
    return finder.blocks


class _Finder:
    def __init__(self, sheet: Sheet, expected: Expected, file: str, start: list[Row]) -> None:
        self.sheet, self.expected, self.file = sheet, expected, file
        self.blocks: list[Block] = []
        self.waiting: list[tuple[int, Row]] = []  # rows without data: what they are depends on what follows
        self.totals: list[tuple[int, Row]] = []  # above any row of data
        self.statistics: list[tuple[int, Row]] = []  # "Media" is a mean at the end, and a row's name before it
        self.read: list[int] = []  # the known columns of the open block
        counts = [self._known(cells) for _, cells in start]
        self.needed = max(min(2, max(counts)), (max(counts) + 2) // 3)
        self.first = (
            next(at for at, count in enumerate(counts) if count >= self.needed) if max(counts) else _guess(start)
        )

    def _known(self, cells: list[Any]) -> int:
        """How many different things the row names, if it can be a header."""
        known = len({self.expected.key_of(cell) for cell in cells if isinstance(cell, str)} - {""})
        return known if known > 2 * sum(map(is_number, cells)) or known > 3 else 0

    def take(self, position: int, row: Row) -> None:
        line, cells = row
        if position <= self.first:
            self.waiting.append((position, row))
            if position == self.first:
                self._open(position, self.waiting.pop()[1])
            return
        block = self.blocks[-1]
        if line in self.expected.leave_out:
            block.leave_out(position, row, _ASKED)
        elif line in self.expected.keep:
            self._data(position, row)
        elif self._has_number(cells):
            why = self._labelled(cells)
            is_remark = why is REMARK and sum(map(is_number, cells)) < 2
            if why and (is_remark or why is TOTAL) and not self._holds_values(cells, 1):
                block.leave_out(position, row, why)
                self.totals += [(position, row)] if why is TOTAL and not block.size else []
            elif block.size > 1 and self._is_a_statistic(cells):
                self.statistics.append((position, row))
            else:
                self._data(position, row)
        elif not self._continues_header(position, row):
            self._wordy(position, row)

    def _has_number(self, cells: list[Any]) -> bool:
        """In a column that is read. A name such as "2nd floor" alone does not count."""
        for at in self.read:
            if at < len(cells) and is_number(cells[at]):
                return at > 0 or len(str(cells[0]).split()) < 3 or any(cell != "" for cell in cells[1:])
        return False

    def _labelled(self, cells: list[Any]) -> Text | None:
        label = cells[0] if cells[0] != "" else next(cell for cell in cells if cell != "")
        if not isinstance(label, str) or label[:1].isdigit():
            return None
        if (total := _TOTAL.match(label)) and not total[1]:
            return TOTAL
        if not self.expected.rows_stand_alone and _SUMMING.search(label):  # in a sweep, Total may be the client
            return TOTAL
        if self.expected.remarks and folded(label).startswith(self.expected.remarks):
            return REMARK
        return REMARK if label.startswith(("# ", "// ")) else None

    def _is_a_statistic(self, cells: list[Any]) -> bool:
        if self.expected.rows_stand_alone or self.waiting or not _STATISTIC.match(_words(cells)):
            return False
        return not self._holds_values(cells)

    def _continues_header(self, position: int, row: Row) -> bool:
        block = self.blocks[-1]
        if block.size or position != block.start or self._holds_values(row[1]):
            return False
        of_numbers = [at for at, heading in enumerate(block.header) if self.expected.takes_numbers(heading)]
        place = Place(self.file, row[0])
        header = header_with_row_below(block.header, row[1], self.expected.key_of, place, of_numbers)
        if header is not None:
            block.header, block.start = header, position + 1
            self._note_columns(header)
        return header is not None

    def _wordy(self, position: int, row: Row) -> None:
        block, cells = self.blocks[-1], row[1]
        is_repeat = _words(cells) == _words(block.as_written)
        again = self.expected.join or self.expected.rows_stand_alone
        if again and block.size and (is_repeat or self._repeats_units(position, cells)):
            self._settle(REMARK)
            block.leave_out(position, row, _REPEATED)
        elif all(_RULE.fullmatch(cell) for cell in cells if cell):
            block.skipped.add(position)
        elif self._labelled(cells) is REMARK and not self._holds_values(cells, 1):
            block.leave_out(position, row, REMARK)
        elif self._holds_values(cells) and not is_repeat and self._known(cells) < max(self.needed, 3):
            self._data(position, row)
        elif is_repeat or (self.needed and self._known(cells) >= max(self.needed, 2)):
            self._open(position, row)
        elif why := self._labelled(cells) or (REMARK if _REMARK.match(_words(cells)) else None):
            block.leave_out(position, row, why)
        else:
            require_same_units(block.header, cells, Place(self.file, row[0]))
            if self.expected.rows_stand_alone and not self._is_a_sentence(cells):
                self._data(position, row)
            else:
                self.waiting.append((position, row))

    def _holds_values(self, cells: list[Any], start: int = 0) -> bool:
        pairs = zip(self.blocks[-1].header[start:], cells[start:], strict=False)
        return any(self.expected.holds_a_value(*pair) for pair in pairs)

    def _repeats_units(self, position: int, cells: list[Any]) -> bool:
        block = self.blocks[-1]
        if position - 1 not in block.skipped:
            return False
        top = [str(cell) for cell in block.as_written]
        return header_with_row_below(top, cells, self.expected.key_of, Place(self.file)) == block.header

    def _is_a_sentence(self, cells: list[Any]) -> bool:
        is_alone = not any(cell != "" for cell in cells[1:])
        return is_alone and (len(str(cells[0]).split()) > 2 or str(cells[0]).endswith((".", ":")))

    def _data(self, position: int, row: Row) -> None:
        block = self.blocks[-1]
        if self.statistics:
            block.size += len(self.statistics)
            block.last = self.statistics[-1]
            block.end, self.statistics = block.last[0] + 1, []
        if self.waiting:
            block = self._divided(block)
        block.size += 1
        block.end, block.last = position + 1, (position, row)

    def _divided(self, block: Block) -> Block:
        """Words between rows of data may head another table, as a borehole's name does."""
        if self.expected.rows_stand_alone or self.expected.join:
            self._settle(REMARK)
            return block
        position, (line, cells) = self.waiting[-1]
        is_header = sum(cell != "" for cell in cells) > max(2, len(self.read) - 1)
        if is_header and block.size:
            self.waiting.pop()
            self._open(position, (line, cells))
        elif block.size:
            self._settle(TITLE, keep_last=True)
            self.blocks.append(Block(self.sheet, block.header_line, block.header, block.as_written, position + 1))
        if self.waiting:
            self.blocks[-1].title = _words(self.waiting[-1][1][1])
            self._settle(TITLE)
        return self.blocks[-1]

    def _settle(self, why: Text, keep_last: bool = False) -> None:
        held = self.waiting[-1:] if keep_last else []
        for position, row in self.waiting[: len(self.waiting) - len(held)]:
            self.blocks[-1].leave_out(position, row, why)
        self.waiting = held

    def _settle_statistics(self) -> None:
        for position, row in self.statistics:
            self.blocks[-1].leave_out(position, row, _SUMMARY)
        self.statistics = []

    def _open(self, position: int, row: Row) -> None:
        line, cells = row
        if self.blocks:
            self._settle_statistics()
            self._settle(REMARK, keep_last=True)
        header = [str(cell) for cell in cells]
        self.blocks.append(block := Block(self.sheet, line, header, cells, position + 1))
        self._note_columns(header)
        self.waiting = [(at, above) for at, above in self.waiting if not _RULE.fullmatch(_words(above[1]))]
        for _, above in self.waiting:
            self._require_no_data(above)
        block.title = _words(self.waiting[-1][1][1]) if self.waiting else ""
        self._settle(TITLE)
        block.skipped.clear()

    def _note_columns(self, header: list[str]) -> None:
        known = [at for at, heading in enumerate(header) if self.expected.key_of(heading)]
        # Where little is known, the numbers may all stand under headings that the user has yet to name.
        self.read = known if len(known) > 2 else list(dict.fromkeys([*known, *range(len(header))]))

    def _require_no_data(self, row: Row) -> None:
        """Rows like the table's own are never a title."""
        line, cells = row
        numbers = sum(at < len(cells) and is_number(cells[at]) for at in self.read)
        words = sum(cell != "" and not is_number(cell) for cell in cells)
        if numbers > max(1, words) and 3 * numbers >= len(self.read) and line not in self.expected.leave_out:
            message = Text(
                "this row holds numbers, but stands above the header of line {n}. Give it a header that is known, "
                'or write "leave_out: [{line}]" in the long form.',
                "esta fila tiene números, pero está sobre la cabecera de la línea {n}. Póngale una cabecera conocida, "
                'o escriba "leave_out: [{line}]" en la forma larga.',
            )
            raise refuse(message.fill(n=self.blocks[-1].header_line, line=line), Place(self.file, line))

    def close(self) -> None:
        header = self.blocks[-1].header
        while self.waiting and any(map(self.expected.names_a_row, header, self.waiting[0][1][1])):
            (position, row), *rest = self.waiting
            self.waiting = []
            self._data(position, row)
            self.waiting = rest
        self._settle_statistics()
        self._settle(REMARK)
        block = self.blocks[-1]
        if not block.size and len(self.totals) == len(self.blocks) == 1:  # the only row is a total of nothing
            position, row = self.totals[0]
            block.skipped.remove(position)
            block.left_out.remove(row_text(row, TOTAL))
            self._data(position, row)


def _guess(start: list[Row]) -> int:
    """With no heading known, the header is the widest row of words above the first row with numbers."""
    numeric = next((at for at, (_, cells) in enumerate(start) if sum(map(is_number, cells)) > 1), len(start))
    return max(range(max(numeric, 1)), key=lambda at: sum(cell != "" for cell in start[at][1]))


def begins_as_a_total(label: Any) -> bool:
    return isinstance(label, str) and _TOTAL.match(label) is not None
