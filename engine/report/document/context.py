"""What every part of a document is written from: the derivation, the language and the anchors."""

from collections.abc import Sequence

from ...catalogue.names import YES_OR_NO, choice_name, is_worded, quantity_name, symbol_of
from ...catalogue.vocabulary import Quantity
from ...evaluation.derivation import Derivation
from ...evaluation.display import row_label
from ...evaluation.grounds import Grounds
from ...evaluation.outcomes import Outcome, RowOutcome
from ...evaluation.steps import Step
from ...evaluation.working import Working
from ...expression.numbers import format_number
from ...expression.values import Array, Unknown
from ...text import Language, Text, same
from .. import labels
from ..terminal.summary import utilisation_text
from ..typeset.boxes import Box, linked, printable
from ..typeset.symbols import number_text, symbol_box, unit_text
from ..typeset.wrapping import pieces_of
from .messages import without_keys
from .model import Inline, Math, Span
from .outline import Outline

NO_VALUE = "–"
_AS_TYPED = ("code", "detail")  # the styles of keys and of the engineer's notes


def math(box: Box) -> Math:
    return Math(pieces_of(box))


def doubt(basis: str) -> str:
    """The style in which a basis is named."""
    return "undetermined" if basis == "unconfirmed" else ""


class Context:
    def __init__(self, derivation: Derivation, language: Language, steps: Sequence[Step], detail: str = "full") -> None:
        self.derivation = derivation
        self.language: Language = language
        self.detail = detail
        self.vocabulary = derivation.design.rulebook.vocabulary
        self.outline = Outline(steps, derivation.key_results)
        self.outcomes = {outcome.clause.id: outcome for outcome in derivation.outcomes}
        # Of a column that is partly given, the formula.
        self.anchors = {entry.first.name: entry.anchor for entry in self.outline.entries}
        self.clause_anchors: dict[str, str] = {}
        self.function_numbers: dict[str, int] = {}  # of series and solvers, in the order in which they are met
        self._grounds: dict[Step, Grounds] = {}
        self._said: set[object] = set()

    @property
    def is_full(self) -> bool:
        return self.detail == "full"

    @property
    def shows_keys(self) -> bool:
        """Keys are English words, and only the full report has room for them."""
        return self.is_full and self.language == "en"

    def anchor_every_clause(self) -> None:
        self.clause_anchors = {name: self.outline.anchor(f"clause-{name}") for name in self.outcomes}

    def is_news(self, remark: object) -> bool:
        """The standard report says a thing once. The full one says it wherever it holds."""
        is_first = remark not in self._said
        self._said.add(remark)
        return is_first or self.is_full

    def plainly(self, words: Text) -> Text:
        return without_keys(words, self.vocabulary)

    def reason(self, outcome: Outcome) -> Text:
        reason = self.derivation.reason(outcome)
        is_a_note = outcome.clause.kind == "requirement" and outcome.status in ("confirmed", "fail")
        return reason if is_a_note else self.plainly(reason)

    def say(self, words: str | Text) -> str:
        return printable(same(words).say(self.language))

    def span(self, words: str | Text, style: str = "", link: str = "") -> Span:
        return Span(same(words).say(self.language), style, link, has_symbols=style not in _AS_TYPED)

    def cell(self, words: str | Text, style: str = "", link: str = "") -> Inline:
        span = self.span(words, style, link)
        return (span,) if span.text else ()

    def cells(self, *words: str | Text) -> tuple[Inline, ...]:
        return tuple(map(self.cell, words))

    def grounds(self, step: Step) -> Grounds:
        if step not in self._grounds:
            self._grounds[step] = self.derivation.grounds(step)
        return self._grounds[step]

    def working(self, step: Step) -> Working:
        return self.grounds(step).working

    def symbol(self, quantity: Quantity, anchor: str = "") -> Inline:
        symbol = symbol_box(symbol_of(quantity, self.language))
        return () if is_worded(quantity) else (math(linked(symbol, anchor)),)

    def unit(self, quantity: Quantity) -> str:
        return unit_text(quantity.unit, self.language)

    def heading(self, quantity: Quantity, anchor: str = "") -> Inline:
        """Of a column."""
        name = self.symbol(quantity, anchor) or self.cell(quantity_name(quantity), "", anchor)
        return (*name, *self.cell(f" [{self.unit(quantity)}]" if quantity.unit.text else "", "muted"))

    def value(self, value: object, quantity: Quantity, is_given: bool = False) -> str:
        """In the quantity's unit, without it."""
        if isinstance(value, bool):
            return self.say(YES_OR_NO[value])
        if isinstance(value, str):
            return self.say(choice_name(quantity, value))
        if isinstance(value, Array) and quantity.type == "polyline":
            return self.say(Text("{n} points", "{n} puntos").fill(n=len(value.data)))
        if isinstance(value, Array):
            return " × ".join(map(str, value.data.shape))
        if value is None or isinstance(value, Unknown):
            return NO_VALUE
        assert isinstance(value, int | float)
        notation, declared = self.derivation.notation, self.vocabulary.quantities.get(quantity.name, quantity).unit
        digits = notation.digits_as_typed(value, declared) if is_given else notation.digits
        return number_text(format_number(value / quantity.unit.factor, digits), self.language)

    def measure(self, step: Step) -> str:
        """The step's value with its unit."""
        quantity = self.derivation.quantity(step.name)
        value, unit = self.value(step.value, quantity, step.is_given), self.unit(quantity)
        return value + unit if unit in ("", "°") else f"{value}\u00a0{unit}"

    def row_name(self, table: str, row: int) -> str:
        """Its name, or else its number."""
        label = row_label(self.derivation.design, table, row)
        return str(row + 1) if label.en == f"{table} {row + 1}" else self.say(label)

    def place(self, axes: Sequence[str], index: Sequence[int]) -> str:
        """A row, or a cell with the tables that cross in it."""
        if len(index) == 1:
            name = self.row_name(axes[0], index[0])
            if self.vocabulary.sections[axes[0]].kind == "envelope":
                return name
            return self.say(Text("row", "fila")) + ("\u00a0" if name.isdigit() else ": ") + name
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
