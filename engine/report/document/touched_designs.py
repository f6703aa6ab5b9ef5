"""What a change of rules does to each design: a page for each, or in a workbook a sheet for them all."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any, NamedTuple

from ...catalogue.names import YES_OR_NO, choice_name, is_worded, short
from ...catalogue.vocabulary import Quantity
from ...changes.comparison import ClauseMove, ValueMove
from ...changes.signed import Signed
from ...changes.touched import Touched
from ...changes.usage import JUDGED
from ...expression.numbers import format_number
from ...expression.printing import decimal
from ...text import NO_TEXT, Language, Text, join
from .. import impact as words
from .. import labels
from ..revisions import AFTER, BEFORE
from ..typeset.layout import Layout
from ..typeset.symbols import unit_text
from .composing import Composer, Content
from .context import math
from .model import Document, Paragraph
from .rule_changes import MORE

RULE = Text("Rule", "Regla")
SHORT_UTILISATION = Text("Util.", "Aprov.")
_KIND = Text("Design touched by the change", "Proyecto afectado por el cambio")
_HEADINGS = {
    "check": Text("Check", "Comprobación"),
    "guard": Text("Doubt", "Duda"),
    "requirement": Text("Manual requirement", "Requisito manual"),
}
_MODE, _VALUE = Text("Failure mode", "Modo de fallo"), Text("Value", "Valor")
_CHANGE = Text("Change, %", "Cambio, %")
_ROWS_ON_A_PAGE, _FEWEST_ROWS = 32, 3
_NEVER_LEFT_OUT = ("fail", "doubtful", "justified", "manual")
_DIGITS, _DIGITS_IN_A_SHEET = (4, 7, 12), 6


class RuleNumbers(NamedTuple):
    """The report cites each rule that changed by its number on the first page."""

    rules: Mapping[str, tuple[int, Text]]

    def of(self, causes: Iterable[str]) -> str:
        return ", ".join(str(number) for number, _ in self.named(causes))

    def named(self, causes: Iterable[str]) -> list[tuple[int, Text]]:
        return sorted((self.rules[cause] for cause in causes if cause in self.rules), key=lambda rule: rule[0])


def margin(utilisation: float | None, sign: str = "\u00a0%") -> Text:
    if utilisation is None:
        return NO_TEXT
    share = (1 - utilisation) * 100
    digits = (f"{share:.0f}" if abs(share) >= 1 or abs(share) < 1e-7 else f"{share:.1g}").replace("-", "−")
    return Text(digits + sign, decimal(digits, "es") + sign)


def needs_sentence(design: Touched) -> Text:
    needs = join("; ", [join(" ", [short(title), f"({name})"]) for name, title in design.needs.items()])
    return Text("Now needs: {x}.", "Ahora necesita: {x}.").fill(x=needs) if design.needs else NO_TEXT


def design_page(
    design: Touched, file: str, signed: Signed | None, names: list[str], numbers: RuleNumbers, language: Language
) -> Document:
    page = Composer(language, design.title or file, _KIND, design.title_block)
    verdicts = join(" → ", [labels.VERDICT[design.before], labels.VERDICT[design.after]])
    between = Text("{file}, from {a} to {b}.", "{file}, de {a} a {b}.").fill(file=file, a=names[0], b=names[1])
    detail = join(" ", [between, _governing(design), needs_sentence(design)])
    page.add(Paragraph(page.styled(verdicts, "strong") + page.styled(detail, "detail"), design.after))
    if signed:
        stored = Text("Stored as {x}.", "Guardado como {x}.").fill(x=words.as_signed(signed))
        page.paragraph(join(" ", [stored, words.reproduction(signed)]), "small" if signed.is_reproduced else "notice")
    causes = join("; ", [name for _, name in numbers.named(design.causes)])
    page.paragraph(join(": ", [words.CAUSE, causes]) if causes.en else NO_TEXT)
    uncovered = join("; ", dict.fromkeys(mode.title for mode in design.not_covered))
    not_covered = Text("{x}: {y}.", "{x}: {y}.").fill(x=labels.COVERAGE["not_covered"], y=uncovered)
    page.paragraph(join(" ", [not_covered if uncovered.en else NO_TEXT, *words.remarks(design, names)]), "small")
    _movements(page, design, numbers)
    return page.document()


def _governing(design: Touched) -> Text:
    if design.utilisation_after is None:
        return NO_TEXT
    sentence = Text(
        "Highest utilisation: {used}, a margin of {margin} ({title}).",
        "Mayor aprovechamiento: {used}, con un margen del {margin} ({title}).",
    )
    before, after = (design.utilisation_before, design.before), (design.utilisation_after, design.after)
    used = join(" → ", [words.ratio(*before), words.ratio(*after)])
    return sentence.fill(used=used, margin=margin(design.utilisation_after), title=design.governing)


def _movements(page: Composer, design: Touched, numbers: RuleNumbers) -> None:
    """About a page. A failure, a doubt or a new requirement is never left out."""
    judged = [move for move in design.clauses if move.kind in JUDGED]
    others = [move for move in judged if move.after not in _NEVER_LEFT_OUT or move.before == move.after == "manual"]
    room = _ROWS_ON_A_PAGE // 2 - (len(judged) - len(others)) - len(design.modes) // 2
    left_out = others[max(room, _FEWEST_ROWS) :]
    shown = [move for move in judged if move not in left_out]
    columns = ("text", "label", "label", "label")
    for kind, heading in _HEADINGS.items():
        rows = [_clause_row(page, move, numbers) for move in shown if move.kind == kind]
        page.table([heading, BEFORE, AFTER, RULE], rows, columns)
    page.paragraph(MORE.fill(n=len(left_out)) if left_out else NO_TEXT, "small")
    page.table([_MODE, BEFORE, AFTER, RULE], _mode_rows(page, design, numbers), columns)
    values = words.telling_values(design)
    most = max(_ROWS_ON_A_PAGE - 3 * len(shown) // 2 - min(len(design.modes), 4), _FEWEST_ROWS)
    rows = [_value_row(page, move, numbers) for move in values[:most]]
    page.table([_VALUE, BEFORE, AFTER, _CHANGE, RULE], rows, ("text", "number", "number", "number", "label"))
    page.paragraph(MORE.fill(n=len(values) - most) if values[most:] else NO_TEXT, "small")


def _clause_row(page: Composer, move: ClauseMove, numbers: RuleNumbers) -> list[Content]:
    before, after = words.standings(move)
    title = page.styled(move.title) + page.styled(f" ({move.citation})", "muted")
    subject = title + page.styled(words.explanation(move), "detail")
    return [subject, page.styled(before, move.before), page.styled(after, move.after), numbers.of(move.causes)]


def _mode_rows(page: Composer, design: Touched, numbers: RuleNumbers) -> Iterator[list[Content]]:
    """Modes that move alike share a row."""
    alike: dict[tuple[str, str, str], dict[Text, None]] = {}
    for mode in design.modes:
        alike.setdefault((mode.before, mode.after, numbers.of(mode.causes)), {})[mode.title] = None
    for (before, after, rules), titles in alike.items():
        tone = "incomplete" if after == "not_covered" else ""
        yield [join("; ", titles), words.MODE[before], page.styled(words.MODE[after], tone), rules]


def _value_row(page: Composer, move: ValueMove, numbers: RuleNumbers) -> list[Content]:
    """Of a column, the row that moves most."""
    quantity, cells = move.quantity, list(words.moved_cells("", move.before, move.after))
    place, before, after = max(cells, key=words.size_of_change, default=("", None, None))
    name = page.styled(short(quantity.title))
    if not is_worded(quantity):
        name += (*page.styled(", "), math(Layout({}, page.language).symbol(quantity)))
    in_row = Text("row {x}", "fila {x}").fill(x=place[1:].replace(".", ", ")) if place else NO_TEXT
    others = Text("and {n} more", "y {n} más").fill(n=len(cells) - 1) if cells[1:] else NO_TEXT
    where = join(" ", [words.arguments(move), in_row, others]).map(lambda text: text and f" ({text})")
    share = words.percentage(before, after).map(lambda digits: digits.replace("-", "−"))
    shown = _told_apart(before, after, quantity, page.language)
    return [name + page.styled(where, "muted"), *shown, share, numbers.of(move.causes)]


def _told_apart(before: Any, after: Any, quantity: Quantity, language: Language) -> list[str]:
    """With as many digits as that takes."""

    def shown(value: Any, digits: int) -> str:
        unit = unit_text(quantity.unit, language) if isinstance(value, float) else ""
        return f"{_bare(value, quantity, language, digits) or '–'}\u00a0{unit}".strip().replace("-", "−")

    pairs = [[shown(before, digits), shown(after, digits)] for digits in _DIGITS]
    return next((pair for pair in pairs if pair[0] != pair[1]), pairs[0])


def movement_sheets(page: Composer, designs: Mapping[str, Touched], numbers: RuleNumbers) -> None:
    page.heading(Text("Every movement", "Todos los cambios"))
    used = SHORT_UTILISATION
    about = [Text("Kind", "Tipo"), Text("Clause", "Cláusula")]
    page.table(
        [words.DESIGN, *about, BEFORE, used, AFTER, used, Text("Remark", "Observación"), RULE],
        (row for file, design in designs.items() for row in _clause_lines(page, file, design, numbers)),
        ("text", "label", "text", "label", "number", "label", "number", "text", "label"),
        sheet=Text("Clauses", "Cláusulas"),
    )
    page.table(
        [words.DESIGN, Text("Key", "Clave"), _VALUE, BEFORE, AFTER, Text("Unit", "Unidad"), _CHANGE, RULE],
        (row for file, design in designs.items() for row in _value_lines(page.language, file, design, numbers)),
        ("text", "text", "text", "number", "number", "label", "number", "label"),
        sheet=Text("Values", "Valores"),
    )


def _clause_lines(page: Composer, file: str, design: Touched, numbers: RuleNumbers) -> Iterator[list[Content]]:
    for move in design.clauses:
        sides = ((move.before, move.utilisation_before), (move.after, move.utilisation_after))
        before, after = ((page.styled(words.status(move, state), state), words.ratio(u, state)) for state, u in sides)
        about = (labels.KIND[move.kind], join(": ", [move.citation, move.title]))
        yield [file, *about, *before, *after, words.explanation(move), numbers.of(move.causes)]
    for mode in design.modes:
        states = (words.MODE[mode.before], "", words.MODE[mode.after], "")
        yield [file, _MODE.map(str.lower), mode.title, *states, "", numbers.of(mode.causes)]


def _value_lines(language: Language, file: str, design: Touched, numbers: RuleNumbers) -> Iterator[list[Content]]:
    for move in words.telling_values(design):
        unit, rules = move.quantity.unit, numbers.of(move.causes)
        for name, *sides in words.moved_cells(words.value_name(move).say(language), move.before, move.after):
            shown = [_bare(side, move.quantity, language, _DIGITS_IN_A_SHEET) for side in sides]
            share = words.percentage(*sides).map(lambda digits: digits.removeprefix("+"))
            yield [file, name, short(move.quantity.title), *shown, unit_text(unit, language), share, rules]


def _bare(value: Any, quantity: Quantity, language: Language, digits: int) -> str:
    """Without its unit, so that a sheet takes it for a number."""
    if isinstance(value, bool):
        return YES_OR_NO[value].say(language)
    if isinstance(value, str):
        return choice_name(quantity, value).say(language)
    return "" if value is None else decimal(format_number(value / quantity.unit.factor, digits), language)
