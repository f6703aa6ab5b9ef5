"""The verdict, and what a signer must be told beside it at every level of detail."""

from collections.abc import Iterator

from ...catalogue.clause import Note
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.outcomes import UNDECIDED, Outcome
from ...evaluation.steps import Step
from ...text import Text, join
from .. import labels
from ..verdict_words import coverage_sentence, doubt_sentence, verdict_cause
from .clauses import citation
from .context import NO_VALUE, Context, doubt
from .model import Block, Gauge, Paragraph, Row, Section, Table
from .tables import CLAUSE, STATUS, UTILISATION

_VALUES_LISTED = 4
_UNUSUAL_LISTED = 15
_OF_THE_CATALOGUE = ("assumption", "erratum")  # notes that any design of this kind would get


def _verdict(context: Context) -> Iterator[Paragraph]:
    derivation = context.derivation
    strict = Text("Open requirements withhold a pass.", "Con requisitos abiertos no se da por cumplido.")
    cause = join(" ", [verdict_cause(derivation), strict if derivation.strict else ""])
    verdict = (context.span(labels.VERDICT[derivation.verdict], "strong"), context.span(cause, "detail"))
    yield Paragraph(verdict, derivation.verdict)
    if uncovered := context.cell(coverage_sentence(derivation), "strong"):
        yield Paragraph(uncovered)


def verdict_section(context: Context, starts_page: bool = False) -> Section:
    parts = (_verdict, _doubts, _covered, _checks, _out_of_range, _missing, _key_results)
    blocks = tuple(block for part in parts for block in part(context))
    return Section("verdict", context.say(Text("Verdict", "Dictamen")), 1, blocks, starts_page)


def _label(context: Context, words: Text) -> Paragraph:
    return Paragraph(context.cell(words), "label")


def _covered(context: Context) -> Iterator[Block]:
    sentences = (coverage_sentence(context.derivation, status) for status in ("checked", "confirmed"))
    if covered := context.cell(join(" ", sentences)):
        yield Paragraph(covered, "small")


def _doubts(context: Context) -> Iterator[Block]:
    derivation, rows = context.derivation, []
    for outcome in (*derivation.doubts, *derivation.findings):
        words = context.cell(context.plainly(doubt_sentence(derivation, outcome)))
        if outcome in derivation.findings:  # its numbers mean nothing without what is required of them
            words = (context.span(join("", [context.plainly(outcome.clause.title), " — "]), "strong"), *words)
        if note := derivation.note(outcome):
            words += context.cell(Text("Engineer's note: {x}", "Nota del ingeniero: {x}").fill(x=note), "detail")
        rows.append(Row((words, citation(context, outcome), (context.status(outcome.status),))))
    if rows:
        yield _label(context, Text("Doubts and findings", "Dudas y observaciones"))
        yield Table(("text", "label", "label"), (), tuple(rows))


def _checks(context: Context) -> Iterator[Block]:
    """A rule of choice has no margin of strength, so it stands apart and without a ratio."""
    checks = context.derivation.checks
    rows = [_check_row(context, outcome) for outcome in checks if not outcome.clause.is_rule_of_choice]
    if choices := [_check_row(context, outcome) for outcome in checks if outcome.clause.is_rule_of_choice]:
        heading = Text(
            "Rules of choice, which are no margins of strength",
            "Condiciones de elección, que no son márgenes de resistencia",
        )
        rows += [Row((context.cell(heading),)), *choices]
    if rows:
        header = context.cells(Text("Check", "Comprobación"), CLAUSE, UTILISATION, STATUS)
        yield Table(("text", "label", "number", "label"), header, tuple(rows))


def _check_row(context: Context, outcome: Outcome) -> Row:
    clause, anchor = outcome.clause, context.anchors.get(outcome.clause.id, "")
    place = context.place(clause.axes, outcome.worst.row) if len(outcome.rows) > 1 else ""
    title = context.cell(context.plainly(clause.title), link=anchor)
    has_no_ratio = clause.is_rule_of_choice or not context.utilisation(outcome)
    if outcome.status in UNDECIDED or (has_no_ratio and outcome.status == "fail"):
        title += context.cell(context.reason(outcome), "detail")
    elif place:
        title += context.cell(f" ({place})", "muted")
    ratio = () if clause.is_rule_of_choice else context.cell(context.utilisation(outcome))
    if ratio and outcome.utilisation is not None:
        ratio += (Gauge(min(outcome.utilisation, 1.0), outcome.status),)
    return Row((title, citation(context, outcome), ratio, (context.status(outcome.status),)), chain=anchor)


def _out_of_range(context: Context) -> Iterator[Block]:
    if causes := context.derivation.ranges_left:
        yield _label(context, Text("Out of range", "Fuera de rango"))
        yield Table(("text",), (), tuple(Row(context.cells(context.plainly(cause))) for cause in causes))


def _missing(context: Context) -> Iterator[Block]:
    if missing := sorted(context.derivation.missing, key=lambda item: -item.checks):
        yield _label(context, Text("Missing inputs", "Datos que faltan"))
        header = context.cells(
            Text("Input", "Dato"),
            Text("Key", "Clave"),
            Text("Clauses waiting", "Cláusulas en espera"),
            Text("Checks", "Comprobaciones"),
        )
        rows = (
            Row((context.cell(m.title), context.cell(m.name, "code"), *context.cells(str(m.clauses), str(m.checks))))
            for m in missing
        )
        yield Table(("text", "label", "number", "number"), header, tuple(rows))


def _key_results(context: Context) -> Iterator[Block]:
    in_order = context.anchors if context.outline.topics else _in_order(context)
    made = {name: position for position, name in enumerate(in_order)}
    if names := sorted(context.derivation.key_results, key=lambda name: made.get(name, 0)):
        yield _label(context, Text("Key results", "Resultados principales"))
        header = context.cells(
            Text("Symbol", "Símbolo"), Text("Result", "Resultado"), Text("Value", "Valor"), "", labels.NOTE["basis"]
        )
        rows = tuple(_result_row(context, name) for name in names)
        yield Table(("label", "text", "number", "label", "label"), header, rows)


def _in_order(context: Context) -> dict[str, None]:
    return dict.fromkeys(step.name for step in context.derivation.steps)


def _result_row(context: Context, name: str) -> Row:
    derivation, anchor = context.derivation, context.anchors.get(name, "")
    quantity, steps = derivation.quantity(name), list(derivation.columns[name].values())
    basis = derivation.weakest_basis(steps)
    is_given = all(step.is_given for step in steps)
    cells = (
        context.symbol(quantity, anchor),
        context.cell(quantity.title, link=anchor),
        context.cell(_values(context, steps), "strong"),
        context.cell(context.unit(quantity)),
        context.cell(labels.GIVEN if is_given else BASIS_NAMES[basis], doubt(basis) or "muted"),
    )
    return Row(cells, chain="" if is_given else anchor)


def _values(context: Context, steps: list[Step]) -> Text | str:
    """Of a long column, only its range."""
    quantity = context.derivation.quantity(steps[0].name)
    texts = {step.value: context.value(step.value, quantity, step.is_given) for step in steps if step.is_known}
    if len(steps) <= _VALUES_LISTED:
        return "; ".join(texts.get(step.value, NO_VALUE) for step in steps)
    numbers = [value for value in texts if isinstance(value, float)]
    if len(numbers) > 1:
        return Text("{low} to {high}", "{low} a {high}").fill(low=texts[min(numbers)], high=texts[max(numbers)])
    return "; ".join(texts.values())


def warnings_section(context: Context) -> Section:
    notes = list(context.derivation.warnings)
    unusual = [note for note in notes if note.kind == "implausible"]
    if len(unusual) > 2 * _UNUSUAL_LISTED:  # one slip of a unit may run through every row of a table
        rest = Text("{n} more, which the JSON result lists.", "Otros {n}, que figuran en el resultado en JSON.")
        notes[notes.index(unusual[_UNUSUAL_LISTED])] = Note("implausible", rest.fill(n=len(unusual) - _UNUSUAL_LISTED))
        left_out = set(unusual[_UNUSUAL_LISTED:])
        notes = [note for note in notes if note not in left_out]
    shown = [note for note in notes if context.detail != "summary" or note.kind not in _OF_THE_CATALOGUE]
    rows = tuple(
        Row((context.cell(labels.NOTE[note.kind], "strong"), context.cell(context.plainly(note.text))))
        for note in shown
    )
    blocks: list[Block] = [Table(("label", "text"), (), rows, "notes")] if rows else []
    if len(shown) < len(notes):
        rest = Text(
            "The calculation also rests on assumptions and corrected errata ({n}), which the standard report states.",
            "El cálculo se apoya además en hipótesis y erratas corregidas ({n}), que figuran en el informe normal.",
        )
        blocks.append(Paragraph(context.cell(rest.fill(n=len(notes) - len(shown))), "small"))
    none = Paragraph(context.cell(Text("None.", "Ninguno.")))
    return Section("warnings", context.say(Text("Warnings", "Avisos")), 1, tuple(blocks) or (none,))
