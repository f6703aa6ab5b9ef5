"""The report of a change of rules: what changed and what now fails, and then a page for each design that is touched."""

import os
from collections import Counter
from pathlib import Path

from ...changes.comparison import ClauseMove
from ...changes.diff import ClauseChange
from ...changes.impact import Findings
from ...changes.touched import Touched
from ...text import NO_TEXT, Language, Text, join
from .. import impact as words
from .. import labels
from ..revisions import AFTER, BEFORE
from .composing import Composer, Content
from .job import shared_title_block
from .model import Document, Inline, Paragraph
from .rule_changes import rule_name, title_of, write_rules
from .touched_designs import RULE, SHORT_UTILISATION, RuleNumbers, design_page, margin, movement_sheets, needs_sentence

_KIND = Text("Impact of a change of rules", "Efecto de un cambio de reglas")
_FIRST_FAILURES, _FIRST_INCOMPLETE = 8, 4  # rows of each list, so that the rules start on the first page too
_TOUCHED = Text("Every design that is touched", "Todos los proyectos afectados")
_MORE_BELOW = Text(
    "And {n} more: see the list of every design, and each design's page.",
    "Y {n} más: véanse la lista de todos los proyectos y la página de cada uno.",
)
_LIMIT = Text(
    "A pass covers only what is checked: see each design for the forces that move and what is not covered.",
    "Cumplir solo cubre lo comprobado: véanse en cada proyecto los esfuerzos que cambian y lo no cubierto.",
)
_MARGIN = Text("Margin", "Margen")
_MEANING = Text(
    "Utilisation is demand over capacity, and the margin is the share of the capacity that is left. An incomplete "
    "design has neither.",
    "El aprovechamiento es la solicitación entre la capacidad, y el margen, la parte de la capacidad que queda. Un "
    "proyecto incompleto no tiene ninguno de los dos.",
)


def impact_report(names: list[str], findings: Findings, language: Language, is_workbook: bool) -> Document:
    return _Report(names, findings, language, is_workbook).document()


class _Report:
    def __init__(self, names: list[str], findings: Findings, language: Language, is_workbook: bool) -> None:
        self.names, self.findings, self.is_workbook = names, findings, is_workbook
        block = shared_title_block([design.title_block for design in findings.touched])
        self.page = Composer(language, title_of(names), _KIND, block)
        self.rules = findings.rule_changes()
        self.reach = Counter(cause for design in findings.touched for cause in design.causes)
        deciding = {cause for design in findings.touched if design.now_fails for cause in design.main_causes}
        weight = Counter(
            cause
            for d in findings.touched
            for moves in (d.clauses, d.values)
            for move in moves
            for cause in move.causes
        )
        self.changes = sorted(self.rules.changes, key=lambda c: (c.clause.id not in deciding, -weight[c.clause.id]))
        self.numbers = RuleNumbers({c.clause.id: (n, rule_name(n, c)) for n, c in enumerate(self.changes, 1)})
        self.folder = _shared_folder(findings)

    def document(self) -> Document:
        page, touched = self.page, self.findings.touched
        self._headline()
        self._failures(touched)
        self._incomplete([design for design in touched if design.is_now_incomplete])
        reach = {change.clause.id: self._reach(change) for change in self.changes}
        write_rules(page, self.names, self.rules, self.changes, reach, self.is_workbook)
        self._overview()
        self._stored()
        self._others()
        page.disclaimer()
        files = [self._short(design.file) for design in touched]
        if self.is_workbook:
            movement_sheets(page, dict(zip(files, touched, strict=True)), self.numbers)
            return page.document()
        signed = {one.file: one for one in self.findings.signed}
        return page.document(
            design_page(design, file, signed.get(design.file), self.names, self.numbers, page.language)
            for file, design in zip(files, touched, strict=True)
        )

    def _short(self, file: str) -> str:
        return os.path.relpath(file, self.folder) if self.folder else file

    def _design(self, design: Touched) -> Inline:
        file = self._short(design.file)
        return self.page.styled(design.title or file) + self.page.styled(file if design.title else "", "detail")

    def _headline(self) -> None:
        findings, page = self.findings, self.page
        failing = sum(design.now_fails for design in findings.touched)
        incomplete = sum(design.is_now_incomplete for design in findings.touched)
        better = sum(design.after == "pass" and design.before != "pass" for design in findings.touched)
        is_clear = all(design.after == "pass" for design in findings.touched)
        tone = "incomplete" if findings.verdict == "pass" and not is_clear else findings.verdict
        news = Text("No design comes to fail", "Ningún proyecto deja de cumplir")
        if failing:
            news = Text("Designs that now fail: {n}", "Proyectos que dejan de cumplir: {n}").fill(n=failing)
        elif incomplete:
            news = Text("Designs now incomplete: {n}", "Proyectos que quedan incompletos: {n}").fill(n=incomplete)
        elif findings.verdict != "pass":
            news = Text("Some files need attention", "Algunos archivos requieren atención")
        totals = Text("Touched: {a}. Untouched: {b}.", "Afectados: {a}. Sin cambios: {b}.")
        tallies = {
            Text("Now incomplete: {n}.", "Quedan incompletos: {n}."): incomplete if failing else 0,
            Text("Now pass: {n}.", "Pasan a cumplir: {n}."): better,
            Text("Failed already: {n}.", "Incumplían ya antes: {n}."): findings.staying("fail"),
            Text("Incomplete already: {n}.", "Incompletos ya antes: {n}."): findings.staying("incomplete"),
            Text("Could not be read: {n}.", "No se pudieron leer: {n}."): findings.unreadable,
        }
        counted = [totals.fill(a=len(findings.touched), b=len(findings.untouched))]
        counted += [tally.fill(n=count) for tally, count in tallies.items() if count]
        detail = join(" ", [*counted, words.reproduction_count(findings), _LIMIT if findings.touched else ""])
        page.add(Paragraph(page.styled(news, "strong") + page.styled(detail, "detail"), tone))

    def _failures(self, designs: tuple[Touched, ...]) -> None:
        """With the new failures of designs that failed already."""
        page = self.page
        rows = [self._failure(design, design.new_failures) for design in designs if design.new_failures]
        header = [words.DESIGN, Text("What now fails", "Lo que deja de cumplir"), BEFORE, AFTER, _MARGIN, RULE]
        self._first_rows(header, rows, ("text", "text", "number", "number", "number", "label"), _FIRST_FAILURES)
        page.paragraph(_MEANING if rows else NO_TEXT, "small")

    def _failure(self, design: Touched, moves: list[ClauseMove]) -> list[Content]:
        page, worst = self.page, moves[0]
        more = Text("and {n} more", "y {n} más").fill(n=len(moves) - 1) if moves[1:] else NO_TEXT
        before = words.ratio(worst.utilisation_before)
        after = words.ratio(worst.utilisation_after, "fail")
        return [
            self._design(design),
            page.styled(worst.title) + page.styled(join("; ", [worst.citation, more]), "detail"),
            before if before.en else words.status(worst, worst.before),
            page.styled(after if after.en else labels.STATUS["fail"], "fail"),
            margin(worst.utilisation_after),
            self.numbers.of(design.main_causes),
        ]

    def _incomplete(self, designs: list[Touched]) -> None:
        """Designs that lack the same inputs share a row."""
        alike: dict[tuple[Text, str], list[Touched]] = {}
        for design in designs:
            alike.setdefault((_why_incomplete(design), self.numbers.of(design.main_causes)), []).append(design)
        rows: list[list[Content]] = [
            [self._design(some[0]) if len(some) == 1 else words.few([self._short(d.file) for d in some], 6), why, rules]
            for (why, rules), some in alike.items()
        ]
        header = [Text("Now incomplete", "Quedan incompletos"), Text("Why", "Motivo"), RULE]
        self._first_rows(header, rows, ("text", "text", "label"), _FIRST_INCOMPLETE)

    def _first_rows(self, header: list[Text], rows: list[list[Content]], columns: tuple[str, ...], most: int) -> None:
        most = len(rows) if self.is_workbook else most
        self.page.table(header, rows[:most], columns)
        self.page.paragraph(_MORE_BELOW.fill(n=len(rows) - most) if rows[most:] else NO_TEXT, "small")

    def _reach(self, change: ClauseChange) -> Text:
        count = self.reach[change.clause.id]
        if not count:
            return Text("It touches none of these designs.", "No afecta a ninguno de estos proyectos.")
        return Text("Designs that it touches: {n}.", "Proyectos a los que afecta: {n}.").fill(n=count)

    def _overview(self) -> None:
        page = self.page
        if not self.findings.touched:
            return
        page.heading(_TOUCHED)
        rows: list[list[Content]] = []
        for design in self.findings.touched:
            sides = ((design.before, design.utilisation_before), (design.after, design.utilisation_after))
            cells = [
                (page.styled(labels.VERDICT[verdict], verdict), words.ratio(used, verdict)) for verdict, used in sides
            ]
            last = (margin(design.utilisation_after, ""), self.numbers.of(design.causes))
            rows.append([self._design(design), *cells[0], *cells[1], *last])
        header = [words.DESIGN, BEFORE, SHORT_UTILISATION, AFTER, SHORT_UTILISATION, join(", ", [_MARGIN, "%"]), RULE]
        columns = ("text", "label", "number", "label", "number", "number", "label")
        page.table(header, rows, columns, sheet=Text("Designs", "Proyectos"))

    def _stored(self) -> None:
        page, signed = self.page, sorted(self.findings.signed, key=lambda one: one.is_reproduced)
        if signed:
            page.heading(words.STORED)
            rows: list[list[Content]] = [
                [
                    page.styled(self._short(one.file)) + page.styled(one.title, "detail"),
                    words.as_signed(one),
                    page.styled(words.reproduction(one), "" if one.is_reproduced else "incomplete"),
                ]
                for one in signed
            ]
            page.table([Text("File", "Archivo"), Text("As stored", "Guardado"), Text("Today", "Hoy")], rows)

    def _others(self) -> None:
        page, findings = self.page, self.findings
        if findings.untouched:
            page.heading(Text("Untouched", "Sin cambios"))
            for verdict in ("fail", "incomplete", "pass"):
                files = [self._short(file) for file, own in findings.untouched.items() if own == verdict]
                if files:
                    page.paragraph(page.styled(labels.VERDICT[verdict], verdict) + page.styled(f": {', '.join(files)}"))
        if findings.faults:
            page.heading(words.UNREADABLE)
            for fault in findings.faults:
                page.paragraph(
                    fault.say(page.language).replace(fault.place.file, self._short(fault.place.file)), "small"
                )


def _why_incomplete(design: Touched) -> Text:
    spoken = dict.fromkeys(words.explanation(move) for move in design.newly_open if move.text.en)
    unchecked = [mode.title for mode in design.modes if mode.before == "checked"]
    lost = Text("No longer checked: {x}.", "Ya no se comprueba: {x}.").fill(x=join("; ", unchecked))
    why = join(" ", [needs_sentence(design), *list(spoken)[:2]])
    return why if why.en or not unchecked else lost


def _shared_folder(findings: Findings) -> str:
    """A page that is sent out does not show where the office keeps its files."""
    files = [*(d.file for d in findings.touched), *findings.untouched, *(f.place.file for f in findings.faults)]
    try:
        return os.path.commonpath([Path(file).absolute().parent for file in files])
    except ValueError:  # on different drives
        return ""
