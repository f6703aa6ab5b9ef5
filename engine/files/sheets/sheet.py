"""What every format comes down to: sheets of numbered rows."""

import io
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from ...text import Text
from ..decoding import require_file, unreadable

Row = tuple[int, list[Any]]  # the line, and its cells: text, or numbers and booleans from a workbook
KeyOf = Callable[[str], str]  # what a heading stands for; "" if it is not known


class Percentage(str):
    """A workbook's number, with the sign that it is shown with. Its point is decimal, unlike that of typed text."""


@dataclass(frozen=True)
class TableFile:
    name: str
    content: bytes | None = None  # of pasted text or an upload; otherwise `name` is a path

    def open(self) -> IO[bytes]:
        if self.content is not None:
            return io.BytesIO(self.content)
        path = Path(self.name)
        require_file(path)
        try:
            return path.open("rb")
        except OSError as error:
            raise unreadable(path, error) from None


@dataclass(frozen=True)
class Sheet:
    name: str
    rows: Callable[[], Iterator[Row]]  # without the empty ones; a long file is read again rather than kept
    delimiter: str = ""
    is_hidden: bool = False
    hidden_lines: Collection[int] = ()
    hidden_columns: Collection[int] = ()  # counted from 0
    merged: Collection[tuple[int, int]] = ()  # line and column of the cells that repeat the one above
    has_decimal_points: bool = False  # by the rules of its format
    left_out: tuple[Text, ...] = ()
    readings: tuple[Text, ...] = ()


def kept(rows: list[Row]) -> Callable[[], Iterator[Row]]:
    filled = [row for row in rows if row[1].count("") < len(row[1])]
    return lambda: iter(filled)
