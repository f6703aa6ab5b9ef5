"""Plain building blocks for the terminal. Text is never read as markup or as control codes."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import IO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from ...text import Language, Text, same

STYLES = {
    **dict.fromkeys(["pass", "confirmed", "justified"], "green"),
    **dict.fromkeys(["incomplete", "undetermined", "missing_input", "out_of_range"], "yellow"),
    **dict.fromkeys(["not_applicable", "informative"], "dim"),
    "fail": "bold red",
    "doubtful": "bold yellow",
    "manual": "cyan",
}
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
_WIDTH_IN_A_FILE = 120
_GAP = 2
Cell = str | Text | Styled
_Piece = tuple[int, Styled, slice]  # of a line: spaces, and then a part of a cell


class Screen:
    def __init__(self, language: Language, file: IO[str] | None = None) -> None:
        self.language: Language = language
        self.console = Console(file=file, highlight=False, markup=False, emoji=False, force_jupyter=False)
        if not self.console.is_terminal:
            self.console.width = _WIDTH_IN_A_FILE

    @classmethod
    def in_memory(cls, language: Language) -> "Screen":
        return cls(language, io.StringIO())

    def contents(self) -> str:
        assert isinstance(self.console.file, io.StringIO)
        return self.console.file.getvalue()

    def styled(self, words: Cell, style: str = "") -> Styled:
        if isinstance(words, Styled):
            return words
        return Styled(_CONTROL.sub(" ", same(words).say(self.language)), style=STYLES.get(style, style))

    def line(self, words: Cell = "", style: str = "", indent: int = 0) -> None:
        self._print([[self.styled(words, style)]], [max(self.console.width - indent, 1)], indent, ())

    def _print(self, rows: list[list[Styled]], widths: list[int], gap: int, right: Sequence[int]) -> None:
        """Laid out here, since rich's tables would take longer than the check that they show."""
        lines = [line for row in rows for line in _lines_of(row, widths, gap, right)]
        if not self.console.is_terminal:
            texts = ("".join(" " * spaces + cell.plain[span] for spaces, cell, span in line) for line in lines)
            self.console.file.write("".join(text.rstrip() + "\n" for text in texts))
            return
        for line in lines:
            whole = Styled()
            for spaces, cell, span in line:
                whole.append(" " * spaces).append(cell.plain[span] and cell.divide([span.start, span.stop])[1])
            whole.rstrip()
            self.console.print(whole, soft_wrap=True)

    def unbroken(self, words: Cell) -> None:
        """For a line that will be copied or searched."""
        self.console.print(self.styled(words), soft_wrap=True)

    def heading(self, words: Cell) -> None:
        self.line()
        self.line(words, "bold")

    def table(self, rows: Iterable[Sequence[Cell]], header: Sequence[Cell] = (), right: Sequence[int] = ()) -> None:
        """The widest columns wrap; names and numbers are never cut."""
        cells = [[self.styled(cell) for cell in row] for row in rows]
        if not cells:
            return
        if header:
            cells.insert(0, [self.styled(title, "underline") for title in header])
        natural = [max(map(_width, column)) for column in zip_longest(*cells, fillvalue=Styled())]
        self._print(cells, _fitted(natural, self.console.width - _GAP * len(natural)), _GAP, right)


def _width(cell: Styled) -> int:
    return max(map(cell_len, cell.plain.split("\n")))


def _fitted(widths: list[int], room: int) -> list[int]:
    """The widest columns give way, until all fit."""
    for done, width in enumerate(sorted(widths)):
        share = room // (len(widths) - done)
        if width > share:
            return [min(own, max(share, 1)) for own in widths]
        room -= width
    return widths


def _wrapped(text: str, width: int) -> Iterator[slice]:
    start = 0
    for paragraph in text.split("\n"):
        end = start + len(paragraph)
        while end - start > width and cell_len(text[start:end]) > width:
            space = text.rfind(" ", start + 1, start + width + 1)
            cut = space if space > 0 else start + width
            yield slice(start, cut)
            start = end - len(text[cut:end].lstrip(" "))
        yield slice(start, end)
        start = end + 1


def _lines_of(row: list[Styled], widths: list[int], gap: int, right: Sequence[int]) -> Iterator[list[_Piece]]:
    wrapped = [_wrapped(cell.plain, width) for cell, width in zip(row, widths, strict=False)]
    for spans in zip_longest(*wrapped, fillvalue=slice(0, 0)):
        line, spaces = [], gap
        for position, (cell, span) in enumerate(zip(row, spans, strict=True)):
            spare = widths[position] - cell_len(cell.plain[span])
            line.append((spaces + spare * (position in right), cell, span))
            spaces = gap + spare * (position not in right)
        yield line
