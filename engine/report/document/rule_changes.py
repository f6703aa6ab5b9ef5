"""The rules that differ between two annexes, typeset before and after."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import groupby, zip_longest

from ...catalogue.names import YES_OR_NO, choice_name, is_worded, quantity_name
from ...catalogue.rulebook import Catalogue
from ...catalogue.table_reader import ANY
from ...catalogue.vocabulary import Quantity, Vocabulary
from ...changes.cells import ANY_OTHER
from ...changes.diff import ClauseChange, RuleChanges
from ...changes.differences import Difference, Line
from ...expression.nodes import Node
from ...expression.printing import both_languages, decimal
from ...text import NO_TEXT, Language, Text, join, same
from .. import impact as words
from ..typeset.boxes import EQUALS, row
from ..typeset.layout import Layout
from .composing import Composer, Content
from .context import math
from .model import Document, Inline, text_of

RULES = Text("What changes in the rules", "Qué cambia en las reglas")
MORE = Text(
    "And {n} more, which a report as a workbook (.xlsx) lists.",
    "Y {n} más, que figuran en el informe en libro (.xlsx).",
)
_CLAUSE = Text("Clause", "Cláusula")
_SHORT_LABEL = 8  # letters: such rows run on in one line
_MOST_CITED = 12
_MOST_LINES, _FIRST_LINES = 60, 10  # of one clause; a table of places has thousands


def diff_report(names: list[str], found: RuleChanges, language: Language, is_workbook: bool) -> Document:
    page = Composer(language, title_of(names), Text("Changes in the rules", "Cambios en las reglas"))
    page.paragraph(
        Text("Clauses that differ: {n}.", "Cláusulas que difieren: {n}.").fill(n=len(found.changes)), "label"
    )
    reach = {change.clause.id: _downstream(change, is_workbook) for change in found.changes}
    write_rules(page, names, found, found.changes, reach, is_workbook)
    page.disclaimer()
    return page.document()


def _downstream(change: ClauseChange, is_workbook: bool) -> Text:
    if is_workbook or len(change.checks) <= _MOST_CITED:
        return words.downstream(change)
    codes = ", ".join(dict.fromkeys(check.code for check in change.checks))
    count = Text("Checks downstream: {n}, in {x}.", "Comprobaciones que dependen: {n}, de {x}.")
    return count.fill(n=len(change.checks), x=codes)


def title_of(names: list[str]) -> Text:
    return Text("From {a} to {b}", "De {a} a {b}").fill(a=names[0], b=names[1])


def rule_name(number: int, change: ClauseChange) -> Text:
    return join(" ", [f"[{number}]", change.clause.title, f"({change.clause.citation})"])


def write_rules(
    page: Composer,
    names: list[str],
    found: RuleChanges,
    changes: Sequence[ClauseChange],
    reach: Mapping[str, Text],
    is_workbook: bool,
) -> None:
    """Numbered in the order of `changes`. `reach` says, by id, what each bears on."""
    page.heading(RULES)
    page.paragraph(join(" ", map(_about_a_side, names, found.sides, found.own_inputs)), "small")
    if not changes:
        page.paragraph(Text("No rule differs.", "Ninguna regla difiere."))
    listing: list[list[Content]] = []
    for number, change in enumerate(changes, 1):
        setter = _Setter(page, change, found.vocabularies, packs_tables=not is_workbook)
        page.paragraph(rule_name(number, change), "label")
        if is_workbook:
            listing += [[rule_name(number, change), *cells] for cells in setter.rows()]
        else:
            _write_table(page, names, setter.rows(), setter.has_only_numbers)
        deviation = words.DEVIATION if change.is_deviation else NO_TEXT
        page.paragraph(join(" ", [deviation, reach.get(change.clause.id, NO_TEXT)]), "small")
    page.table([_CLAUSE, Text("What", "Qué"), *names], listing, sheet=Text("Rules", "Reglas"))


def _about_a_side(name: str, catalogue: Catalogue, own_inputs: list[str]) -> Text:
    annex = catalogue.annexes[-1]
    edition = Text("edition {x}", "edición {x}").fill(x=annex.edition_words) if annex.edition else NO_TEXT
    sources = join("; ", annex.source_words) if not annex.source.is_shipped else NO_TEXT
    known_as = join(", ", [annex.name if annex.name != name else "", annex.title, edition, sources])
    is_an_annex = not any(code.casefold() == "".join(name.split()).casefold() for code in catalogue.codes)
    sentences = [join(": ", [name, known_as]) if known_as.en and is_an_annex else NO_TEXT]
    sentences.append(words.only_asks(name, own_inputs) if own_inputs else NO_TEXT)
    return join(" ", [sentence.map(lambda text: text.rstrip(".") + ".") for sentence in sentences if sentence.en])


def _write_table(page: Composer, names: list[str], rows: Iterable[list[Inline]], has_only_numbers: bool) -> None:
    """Formulas need half the page each, so what they define stands above them."""
    every = list(rows)
    shown = every if len(every) <= _MOST_LINES else every[:_FIRST_LINES]
    if has_only_numbers:
        page.table(["", *names], shown)
    else:
        lines: list[list[Inline]] = []
        for subject, same_subject in groupby(shown, key=lambda cells: cells[0]):
            lines += [[page.styled(text_of(subject))], *(cells[1:] for cells in same_subject)]
        page.table(names, lines)
    page.paragraph(MORE.fill(n=len(every) - len(shown)) if len(every) > len(shown) else NO_TEXT, "small")


def _label(line: Line) -> str:
    return line.case.en if isinstance(line.case, Text) else ""


def _key_name(key: Node, vocabulary: Vocabulary) -> Text:
    return quantity_name(vocabulary.quantities[key.name]) if key.op == "quantity" else both_languages(key)


def _row_in_words(label: str, keys: tuple[Node, ...], vocabulary: Vocabulary) -> Text:
    """ "steel | timber, any" reads "Material: steel, timber"."""
    parts = label.split(", ") if len(keys) > 1 else [label]
    if len(parts) != len(keys):
        return same(label)
    said = []
    for key, part in zip(keys, parts, strict=True):
        quantity = vocabulary.quantities.get(key.name) or Quantity("")
        values = [choice_name(quantity, one) if one in quantity.choices else _value(one) for one in part.split(" | ")]
        said.append(join(": ", [_key_name(key, vocabulary), join(", ", values)]) if part != ANY else NO_TEXT)
    return join("; ", said) if any(part.en for part in said) else Text("in any other case", "en cualquier otro caso")


def _value(written: str) -> Text:
    known = {"true": YES_OR_NO[True], "false": YES_OR_NO[False], ANY_OTHER: Text(ANY_OTHER, "cualquier otro")}
    return known.get(written) or Text(written, decimal(written, "es") if written[:1].isdigit() else written)


class _Setter:
    """Typesets the differences of one clause."""

    def __init__(self, page: Composer, change: ClauseChange, sides: list[Vocabulary], packs_tables: bool) -> None:
        self.page, self.change, self.sides, self.packs_tables = page, change, sides, packs_tables

    @property
    def has_only_numbers(self) -> bool:
        lines = (line for one in self.change.differences for line in (*one.before, *one.after))
        return all(not case and (isinstance(what, Text) or not what.args) for what, case, *_ in lines)

    def rows(self) -> Iterator[list[Inline]]:
        """What differs, a line of it before, and a line of it after."""
        for difference in self.change.differences:
            subject, sides = self._subject(difference), (difference.before, difference.after)
            columns = [self._side(*side, difference.subject) for side in zip(sides, self.sides, strict=True)]
            yield from ([subject, *pair] for pair in zip_longest(*columns, fillvalue=()))

    def _subject(self, difference: Difference) -> Inline:
        page, clause = self.page, self.change.clause
        if difference.subject == clause.id:
            return page.styled(words.PART_OF_A_CLAUSE[difference.what].map(str.capitalize))
        vocabulary = next(side for side in reversed(self.sides) if difference.subject in side.quantities)
        name = page.styled(quantity_name(vocabulary.quantities[difference.subject]))
        if difference.what != "cell":
            return name
        table = next(one for one in clause.definitions if one.target == difference.subject)
        return name + page.styled(_row_in_words(difference.row, table.keys, vocabulary), "detail")

    def _side(self, lines: tuple[Line, ...], vocabulary: Vocabulary, subject: str) -> list[Inline]:
        quantity = vocabulary.quantities.get(subject)
        arguments = quantity.arguments if quantity else ()
        layout = Layout(vocabulary.quantities, self.page.language, arguments, sections=vocabulary.sections)
        is_a_small_table = len(lines) > 1 and all(line.keys and len(_label(line)) <= _SHORT_LABEL for line in lines)
        if is_a_small_table and self.packs_tables:
            keys = join(", ", [_key_name(key, vocabulary) for key in lines[0].keys])
            cells = [self._muted("; ") + self._line(line, layout, None) for line in lines[:_MOST_LINES]]
            rest = self._muted(f"; … (+{len(lines) - _MOST_LINES})" if lines[_MOST_LINES:] else "")
            return [self._muted(join("", ["(", keys, ") "])) + sum(cells, ())[1:] + rest]
        worded = [
            line._replace(case=_row_in_words(_label(line), line.keys, vocabulary)) if line.keys else line
            for line in lines
        ]
        return [self._line(line, layout, quantity) for line in worded] or [self.page.styled("–")]

    def _line(self, line: Line, layout: Layout, quantity: Quantity | None) -> Inline:
        content, case, remark, _ = line
        if quantity and isinstance(content, Node) and content.op == "word":
            content = choice_name(quantity, content.value)
        if isinstance(content, Text):
            shown = self.page.styled(content)
        elif quantity and not is_worded(quantity):
            shown = (math(row(layout.symbol(quantity), EQUALS, layout.box(content))),)
        else:
            is_a_fact = content.op == "quantity" and layout.quantities[content.name].type == "boolean"
            shown = (math(layout.condition(content) if is_a_fact or content.op == "not" else layout.box(content)),)
        if isinstance(case, Node):
            shown += (*self._muted(Text("\u2003if ", "\u2003si ")), math(layout.condition(case)))
        elif case:
            shown = self._muted(case.map(lambda text: f"{text}:\u00a0")) + shown
        return shown + self._muted(remark.map(lambda text: text and f" {text}"))

    def _muted(self, text: Text | str) -> Inline:
        return self.page.styled(text, "muted")
