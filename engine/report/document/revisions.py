"""The report of what changed from one revision of a design to another."""

from pathlib import PurePath

from ...catalogue.names import is_worded, symbol_of
from ...catalogue.vocabulary import Quantity
from ...changes.revisions import InputChange, Revisions
from ...text import Language, Text, join
from .. import labels
from .. import revisions as words
from ..typeset.symbols import symbol_box
from ..verdict_words import coverage_sentence
from .composing import Composer, Content
from .context import math
from .letterhead import LABELS
from .messages import without_keys
from .model import Document, Inline, Span

_KIND = Text("Changes between revisions", "Cambios entre revisiones")
_HEADING_KEYS = {f"document.{key}": label for key, label in LABELS.items()} | {
    "document.office": Text("Office", "Oficina"),
    "document.logo": Text("Logo", "Logotipo"),
    "title": Text("Title", "Título"),
    "notes": Text("Notes", "Notas"),
}


def revisions_report(revisions: Revisions, language: Language) -> Document:
    before, after = revisions.before, revisions.after
    design = after.derivation.design
    page = Composer(language, design.title or PurePath(after.name).name, _KIND, design.document)
    compared = Text(
        "{new}, against {old}, which was: {verdict}.", "{new}, frente a {old}, cuyo dictamen era: {verdict}."
    )
    names = {"new": PurePath(after.name).name, "old": PurePath(before.name).name}
    page.verdict(after.snapshot.verdict, compared.fill(verdict=labels.VERDICT[before.snapshot.verdict], **names))
    page.paragraph(coverage_sentence(after.derivation))
    for remark in words.remarks(revisions):
        page.paragraph(remark, "notice")
    page.disclaimer()
    _Changes(page, revisions).write()
    return page.document()


class _Changes:
    """By names, symbols and paragraphs. Keys are English words, so only an English page adds them."""

    def __init__(self, page: Composer, revisions: Revisions) -> None:
        self.page, self.revisions = page, revisions
        self.vocabulary = revisions.after.derivation.design.rulebook.vocabulary
        sides = (revisions.before, revisions.after)
        self.clauses = {outcome.clause.id: outcome.clause for side in sides for outcome in side.derivation.outcomes}

    def write(self) -> None:
        revisions, effect = self.revisions, self.revisions.effect
        inputs = [self._row(self._input(change), self._symbol(change.quantity)) for change in revisions.inputs]
        self._table(words.INPUTS, Text("Input", "Dato"), inputs)
        checks = [self._row(words.check_row(change), self._citation(change.id)) for change in effect.checks]
        self._table(words.CHECKS, Text("Check", "Comprobación"), checks)
        if len(revisions.calculated) > 1:
            self._each_alone()
        values = [
            self._row(self._with_units(words.value_row(change)), self._symbol(change.quantity))
            for change in effect.values
        ]
        self._table(words.VALUES, Text("Value", "Valor"), values)

    def _input(self, change: InputChange) -> list[Text]:
        """What the engineer wrote in words stays as it is."""
        if change.quantity:
            return self._with_units(words.input_row(change))
        key, title, before, after = words.input_row(change)
        answered = change.name.partition(" ")[2]  # after "confirm" or "justify"
        if clause := self.clauses.get(answered):
            title = join(": ", [title, clause.title])
        else:
            title = join(": ", [title, answered]) if title.en else _HEADING_KEYS.get(change.name, key)
        return [key, title, before, after]

    def _with_units(self, cells: list[Text]) -> list[Text]:
        return [*cells[:2], *map(self._plainly, cells[2:])]

    def _each_alone(self) -> None:
        self.page.heading(words.ALONE)
        rows: list[list[Content]] = []
        for change in self.revisions.calculated:
            _, title, old, new = self._input(change)
            rows.append([join(": ", [self._plainly(title), words.arrow(old, new)])])
            rows += [["", self._plainly(line)] for line in words.effect_lines(change.effect, by_key=False)]
        self.page.table((), rows, ("label", "text"))

    def _table(self, heading: Text, subject: Text, rows: list[list[Content]]) -> None:
        if rows:
            self.page.heading(heading)
            self.page.table((subject, words.BEFORE, words.AFTER), rows, ("text", "text", "text"), sheet=subject)

    def _row(self, cells: list[Text], mark: Inline) -> list[Content]:
        key, title, before, after = cells
        title = title if title.en else key
        shows_key = self.page.language == "en" and title != key
        name = self.page.styled(self._plainly(title)) + mark + self.page.styled(key if shows_key else "", "detail")
        return [name, before, after]

    def _symbol(self, quantity: Quantity | None) -> Inline:
        if quantity is None or is_worded(quantity):
            return ()
        return Span(", "), math(symbol_box(symbol_of(quantity, self.page.language)))

    def _citation(self, name: str) -> Inline:
        clause = self.clauses.get(name)
        return self.page.styled(f" ({clause.citation})" if clause and clause.refs else "", "muted")

    def _plainly(self, text: Text) -> Text:
        return without_keys(text, self.vocabulary)
