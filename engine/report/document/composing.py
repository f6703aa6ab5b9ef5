"""A document of any kind, written from the top down. `writer.write_document` saves it in any format."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import TypeAlias

from ...catalogue.vocabulary import Vocabulary
from ...design.title_block import TitleBlock
from ...expression.nodes import Node
from ...text import Language, Text, same
from .. import labels
from ..typeset.boxes import EQUALS, printable, row
from ..typeset.layout import Layout
from .context import math
from .cover import title_block_table
from .letterhead import letterhead_of
from .model import Block, Document, Inline, Paragraph, Row, Section, Span, Table

Words: TypeAlias = str | Text
Content: TypeAlias = Words | Inline  # or what `styled` and `formula` give, added together


class Composer:
    def __init__(self, language: Language, title: Words, label: Words, title_block: TitleBlock | None = None) -> None:
        """`label` says what kind of document this is. What comes before the first heading is the cover."""
        self.language: Language = language
        letterhead = letterhead_of(title_block or TitleBlock(), language)
        self._document = Document(language, self._say(title), (), label=self._say(label), letterhead=letterhead)
        self._sections = [Section("cover", "", 1, tuple(title_block_table(letterhead)))]

    def styled(self, words: Words, style: str = "") -> Inline:
        """`style` is strong, muted, code, detail (small, on a line of its own), a status or a verdict."""
        return (Span(self._say(words), style),) if self._say(words) else ()

    def formula(self, formula: Node, vocabulary: Vocabulary, subject: str = "") -> Inline:
        """Typeset; with the name of a quantity, as that quantity's definition."""
        quantity = vocabulary.quantities.get(subject)
        arguments = quantity.arguments if quantity else ()
        layout = Layout(vocabulary.quantities, self.language, arguments, sections=vocabulary.sections)
        box = layout.condition(formula) if formula.op not in ("quantity", "argument", "truth") else layout.box(formula)
        return (math(row(layout.symbol(quantity), EQUALS, box) if quantity else box),)

    def heading(self, title: Words, level: int = 1, new_page: bool = False) -> None:
        self._sections.append(Section(f"section-{len(self._sections)}", self._say(title), level, (), new_page))

    def page_break(self) -> None:
        self.heading("", new_page=True)

    def paragraph(self, content: Content, style: str = "") -> None:
        """`style` is small, label (a bold line), notice (boxed) or formula (indented)."""
        if inline := self._inline(content):
            self.add(Paragraph(inline, style))

    def verdict(self, verdict: str, cause: Words) -> None:
        self.add(
            Paragraph((Span(self._say(labels.VERDICT[verdict]), "strong"), Span(self._say(cause), "detail")), verdict)
        )

    def table(
        self,
        header: Sequence[Content],
        rows: Iterable[Sequence[Content]],
        columns: Sequence[str] = (),
        sheet: Words = "",
    ) -> None:
        """A column is text (it wraps; the default), label or number. A row of one cell is a subheading.

        With `sheet`, a workbook gives the table a sheet of that name, which can be sorted and filtered.
        """
        body = tuple(Row(tuple(map(self._inline, cells))) for cells in rows)
        if body:
            kinds = tuple(columns) or ("text",) * (len(header) or max(len(line.cells) for line in body))
            self.add(Table(kinds, tuple(map(self._inline, header)), body, sheet=self._say(sheet)))

    def disclaimer(self) -> None:
        self.paragraph(labels.DISCLAIMER, "notice")

    def add(self, *blocks: Block) -> None:
        self._sections[-1] = replace(self._sections[-1], blocks=(*self._sections[-1].blocks, *blocks))

    def document(self, followers: Iterable[Document] = (), has_contents: bool = False) -> Document:
        """`followers` are bound after it, each from a new page and under its own title block."""
        sections = tuple(self._sections)
        return replace(self._document, sections=sections, has_contents=has_contents, followers=tuple(followers))

    def _say(self, words: Words) -> str:
        return printable(same(words).say(self.language))

    def _inline(self, content: Content) -> Inline:
        return content if isinstance(content, tuple) else self.styled(content)
