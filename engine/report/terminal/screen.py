"""Plain building blocks for the terminal. Text is never read as markup or as control codes."""

import io
import re
from collections.abc import Iterable, Sequence
from typing import IO

from rich.console import Console, RenderableType
from rich.padding import Padding
from rich.table import Table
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
Cell = str | Text | Styled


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
        self._print(Padding(self.styled(words, style), (0, 0, 0, indent), expand=False))

    def _print(self, block: RenderableType) -> None:
        """Without the spaces that pad each line to the block's width."""
        for segments in self.console.render_lines(block, pad=False):
            line = Styled.assemble(*((segment.text, segment.style or "") for segment in segments))
            line.rstrip()
            self.console.print(line, soft_wrap=True)

    def unbroken(self, words: Cell) -> None:
        """For a line that will be copied or searched."""
        self.console.print(self.styled(words), soft_wrap=True)

    def heading(self, words: Cell) -> None:
        self.console.print()
        self.line(words, "bold")

    def table(self, rows: Iterable[Sequence[Cell]], header: Sequence[Cell] = (), right: Sequence[int] = ()) -> None:
        """The widest columns wrap; names and numbers are never cut."""
        cells = [[self.styled(cell) for cell in row] for row in rows]
        if not cells:
            return
        table = Table(box=None, show_header=bool(header), header_style="underline", padding=(0, 0, 0, 2))
        for position in range(len(cells[0])):
            title = self.styled(header[position]) if header else ""
            table.add_column(title, justify="right" if position in right else "left", overflow="fold")
        for row in cells:
            table.add_row(*row)
        self._print(table)
