"""What every part of a document is written from: the derivation, the language and the anchors."""

from collections.abc import Sequence

from ...catalogue.names import YES_OR_NO, is_worded
from ...catalogue.vocabulary import Quantity
from ...evaluation.derivation import Derivation
from ...evaluation.display import row_label
from ...evaluation.outcomes import Outcome, RowOutcome
from ...evaluation.steps import Step
from ...evaluation.working import Working
from ...expression.numbers import ALL_DIGITS, DIGITS, format_number
from ...expression.values import Array, Unknown
from ...text import Language, Text, same
from .. import labels
from ..terminal.summary import utilisation_text
from ..typeset.boxes import Box, linked, printable
from ..typeset.layout import Layout
from ..typeset.symbols import number_text, symbol_box, unit_text
from ..typeset.wrapping import pieces_of
from .model import Inline, Math, Span
from .outline import Outline

NO_VALUE = "–"


def math(box: Box) -> Math:
    return Math(pieces_of(box))


def doubt(basis: str) -> str:
    """The style in which a basis is named."""
    return "undetermined" if basis == "unconfirmed" else ""


class Context:
    def __init__(self, derivation: Derivation, language: Language, steps: Sequence[Step], has_audit: bool) -> None:
        self.derivation = derivation
        self.language: Language = language
        self.vocabulary = derivation.design.rulebook.vocabulary
        self.layout = Layout(self.vocabulary.quantities, language)
        self.outline = Outline(steps, derivation.key_results)
        self.outcomes = {outcome.clause.id: outcome for outcome in derivation.outcomes}
        # Of a column that is partly given, the formula.
        self.anchors = {entry.first.name: entry.anchor for entry in self.outline.entries}
        self.clause_anchors = {name: self.outline.anchor(f"clause-{name}") for name in self.outcomes if has_audit}
        self._workings: dict[Step, Working] = {}

    def say(self, words: str | Text) -> str:
        return printable(same(words).say(self.language))

    def span(self, words: str | Text, style: str = "", link: str = "") -> Span:
        return Span(same(words).say(self.language), style, link)

    def cell(self, words: str | Text, style: str = "", link: str = "") -> Inline:
        span = self.span(words, style, link)
        return (span,) if span.text else ()

    def cells(self, *words: str | Text) -> tuple[Inline, ...]:
        return tuple(map(self.cell, words))

    def working(self, step: Step) -> Working:
        if step not in self._workings:
            self._workings[step] = self.derivation.working(step)
        return self._workings[step]

    def symbol(self, quantity: Quantity, anchor: str = "") -> Inline:
        return () if is_worded(quantity) else (math(linked(symbol_box(quantity.symbol), anchor)),)

    def unit(self, quantity: Quantity) -> str:
        return unit_text(quantity.unit, self.language)

    def heading(self, quantity: Quantity, anchor: str = "") -> Inline:
        """Of a column."""
        name = self.symbol(quantity, anchor) or self.cell(
            quantity.title.say(self.language) or quantity.name, "", anchor
        )
        return (*name, *self.cell(f" [{self.unit(quantity)}]" if quantity.unit.text else "", "muted"))

    def value(self, value: object, quantity: Quantity, is_given: bool = False) -> str:
        """In the quantity's unit, without it."""
        if isinstance(value, bool):
            return self.say(YES_OR_NO[value])
        if isinstance(value, str):
            return value
        if isinstance(value, Array):
            return " × ".join(map(str, value.data.shape))
        if value is None or isinstance(value, Unknown):
            return NO_VALUE
        assert isinstance(value, int | float)
        digits = format_number(value / quantity.unit.factor, ALL_DIGITS if is_given else DIGITS)
        return number_text(digits, self.language)

    def row_name(self, table: str, row: int) -> str:
        """Its name, or else its number."""
        label = self.say(row_label(self.derivation.design, table, row))
        return str(row + 1) if label == f"{table} {row + 1}" else label

    def place(self, axes: Sequence[str], index: Sequence[int]) -> str:
        """A row, or a cell with the tables that cross in it."""
        if len(index) == 1:
            name = self.row_name(axes[0], index[0])
            if self.vocabulary.sections[axes[0]].kind == "envelope":
                return name
            return self.say(Text("row", "fila")) + (" " if name.isdigit() else ": ") + name
        return "; ".join(f"{self.table_name(a)}: {self.row_name(a, row)}" for a, row in zip(axes, index, strict=False))

    def table_name(self, table: str) -> str:
        """Without what follows a comma, as "from the bottom up"."""
        return self.say(self.vocabulary.sections[table].title).partition(",")[0]

    def row_heading(self, table: str) -> Inline:
        is_envelope = self.vocabulary.sections[table].kind == "envelope"
        return self.cell(Text("Situation", "Situación") if is_envelope else Text("Row", "Fila"))

    def status(self, status: str) -> Span:
        return self.span(labels.STATUS[status], status)

    def utilisation(self, outcome: Outcome, row: RowOutcome | None = None) -> str:
        row = row or outcome.worst
        return utilisation_text(Outcome(outcome.clause, (row,), row), self.language)
