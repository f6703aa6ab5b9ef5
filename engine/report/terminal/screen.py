"""Plain building blocks for the terminal. Text is never read as markup or as control codes."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import IO

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text as Styled

from ...text import Language, Text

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
_Piece = tuple[int, str, slice]  # spaces, then a text, and where that lies in its cell
_Line = tuple[int, list[_Piece]]  # the number of its row, and a piece of each cell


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
        return words if isinstance(words, Styled) else Styled(self._plain(words), style=STYLES.get(style, style))

    def _plain(self, words: Cell) -> str:
        if isinstance(words, Styled):
            return words.plain
        return _CONTROL.sub(" ", words if isinstance(words, str) else words.say(self.language))

    def line(self, words: Cell = "", style: str = "", indent: int = 0) -> None:
        cell = self.styled(words, style)
        self._print([[cell]], _lines_of([[cell.plain]], [max(self.console.width - indent, 1)], indent, ()))

    def _print(self, rows: Sequence[Sequence[Cell]], lines: Iterable[_Line]) -> None:
        if not self.console.is_terminal:
            texts = ("".join([" " * spaces + text for spaces, text, _ in pieces]) for _, pieces in lines)
            self.console.file.write("".join([text.rstrip() + "\n" for text in texts]))
            return
        for row, pieces in lines:
            whole = Styled()
            for cell, (spaces, text, span) in zip(rows[row], pieces, strict=True):
                whole.append(" " * spaces).append(text and self.styled(cell).divide([span.start, span.stop])[1])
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
        cells = list(rows)
        if not cells:
            return
        if header:
            cells.insert(0, [self.styled(title, "underline") for title in header])
        texts = [[self._plain(cell) for cell in row] for row in cells]
        natural = [max(map(cell_len, "\n".join(column).split("\n"))) for column in zip_longest(*texts, fillvalue="")]
        self._print(cells, _lines_of(texts, _fitted(natural, self.console.width - _GAP * len(natural)), _GAP, right))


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


def _lines_of(rows: list[list[str]], widths: list[int], gap: int, right: Sequence[int]) -> Iterator[_Line]:
    """Laid out here, since rich's tables would take longer than the check that they show."""
    for number, row in enumerate(rows):
        for spans in zip_longest(*map(_wrapped, row, widths), fillvalue=slice(0, 0)):
            pieces, spaces = [], gap
            for position, span in enumerate(spans):
                text = row[position][span]
                spare = widths[position] - (len(text) if text.isascii() else cell_len(text))
                pieces.append((spaces + spare if position in right else spaces, text, span))
                spaces = gap if position in right else gap + spare
            yield number, pieces
