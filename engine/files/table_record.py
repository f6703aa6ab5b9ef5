"""How a table in a file was understood: what a checker needs to hold the rows against the file."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..text import NO_TEXT, Language, Text, join

_SPANS_SHOWN = 12


class ColumnRead(NamedTuple):
    header: str  # as in the file
    key: str  # a column of the table, or name, from, to or level
    unit: str


@dataclass(frozen=True)
class TableRecord:
    table: str  # the design's section
    file: str  # without its folder, since results are passed around
    path: str = ""  # empty for pasted text
    sheet: str = ""
    block: str = ""  # the borehole or block, where the file names one
    header_line: int = 0
    lines: tuple[int, ...] = ()  # of the file, for each row of the table
    columns: tuple[ColumnRead, ...] = ()
    is_reversed: bool = False
    left_out: tuple[Text, ...] = ()  # each a phrase, as 'line 6 ("Total"), a total'
    readings: tuple[Text, ...] = ()  # each a sentence on something that was not taken as it stands

    @property
    def source(self) -> Text:
        """As "logs.xlsx, sheet P-2"."""
        sheet = Text("sheet {x}", "hoja {x}").fill(x=self.sheet) if self.sheet else NO_TEXT
        return join(", ", [self.file, sheet, "" if self.block == self.sheet else self.block])

    def to_dict(self, language: Language = "en") -> dict[str, Any]:
        return {
            "table": self.table,
            "file": self.file,
            "sheet": self.sheet or None,
            "block": self.block or None,
            "header_line": self.header_line,
            "lines": list(self.lines),
            "columns": [column._asdict() for column in self.columns],
            "reversed": self.is_reversed,
            "left_out": [text.say(language) for text in self.left_out],
            "readings": [text.say(language) for text in self.readings],
        }


def lines_text(lines: Iterable[int]) -> Text:
    """As "line 4", or "lines 4-7, 12"."""
    numbers = sorted(set(lines))
    spans: list[list[int]] = []
    for number in numbers:
        if spans and spans[-1][1] == number - 1:
            spans[-1][1] = number
        else:
            spans.append([number, number])
    words = ", ".join(str(first) if first == last else f"{first}-{last}" for first, last in spans[:_SPANS_SHOWN])
    if len(spans) > _SPANS_SHOWN:
        return Text("lines {x}... ({n} in all)", "líneas {x}... ({n} en total)").fill(x=words, n=len(numbers))
    return (Text("line {x}", "línea {x}") if len(numbers) == 1 else Text("lines {x}", "líneas {x}")).fill(x=words)
