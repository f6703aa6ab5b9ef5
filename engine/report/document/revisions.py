"""The report of what changed from one revision of a design to another."""

from pathlib import PurePath

from ...changes.revisions import Revisions
from ...text import Language, Text, join
from .. import labels
from .. import revisions as words
from ..verdict_words import coverage_sentence
from .composing import Composer, Content
from .model import Document

_KIND = Text("Changes between revisions", "Cambios entre revisiones")


def revisions_report(revisions: Revisions, language: Language) -> Document:
    before, after, effect = revisions.before, revisions.after, revisions.effect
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
    _changes(page, words.INPUTS, Text("Input", "Dato"), list(map(words.input_row, revisions.inputs)))
    _changes(page, words.CHECKS, Text("Check", "Comprobación"), list(map(words.check_row, effect.checks)))
    if len(revisions.calculated) > 1:
        page.heading(words.ALONE)
        rows: list[list[Content]] = []
        for change in revisions.calculated:
            name, title, old, new = words.input_row(change)
            rows.append([join(": ", [title if title.en else name, words.arrow(old, new)])])
            rows += [["", line] for line in words.effect_lines(change.effect)]
        page.table((), rows, ("label", "text"))
    _changes(page, words.VALUES, Text("Value", "Valor"), list(map(words.value_row, effect.values)))
    return page.document()


def _changes(page: Composer, heading: Text, subject: Text, rows: list[list[Text]]) -> None:
    if rows:
        page.heading(heading)
        cells: list[list[Content]] = [
            [page.styled(title) + page.styled(key, "detail" if title.en else ""), *pair] for key, title, *pair in rows
        ]
        page.table((subject, words.BEFORE, words.AFTER), cells, ("text", "text", "text"), sheet=subject)
