"""The first pages: what was checked against what, the verdict, and what a signer must be told."""

from collections.abc import Iterator
from pathlib import PurePath

from ...catalogue.clause import Note
from ...catalogue.fingerprint import joint_fingerprint
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.outcomes import UNDECIDED, Outcome
from ...evaluation.steps import Step
from ...text import Text, join
from ...version import VERSION
from .. import labels
from ..verdict_words import coverage_sentence, doubt_sentence, verdict_cause
from .context import NO_VALUE, Context, doubt
from .model import Block, Gauge, Inline, Paragraph, Row, Section, Span, Table
from .tables import STATUS, UTILISATION

CLAUSE = Text("Clause", "Cláusula")
_VALUES_LISTED = 4
_UNUSUAL_LISTED = 15
_REQUIREMENTS_LISTED = 12  # with their titles; more are only cited


def cover(context: Context, with_signatures: bool) -> Section:
    design = context.derivation.design
    notes = str(design.written.get("notes") or "").split("\n\n")
    blocks: list[Block] = [Paragraph(context.cell(note.strip())) for note in notes if note.strip()]
    facts = (Row((context.cell(name, "muted"), content)) for name, content in _facts(context))
    blocks.append(Table(("label", "text"), (), tuple(facts), "facts"))
    if with_signatures:
        header = context.cells("", Text("Name", "Nombre"), Text("Date", "Fecha"), Text("Signature", "Firma"))
        signers = (Text("Author", "Autor"), Text("Checker", "Revisor"))
        rows = tuple(Row(context.cells(signer, "", "", "")) for signer in signers)
        blocks.append(Table(("label", "text", "text", "text"), header, rows, "signatures"))
    return Section("cover", "", 1, (*blocks, Paragraph(context.cell(labels.DISCLAIMER), "small")))


def _facts(context: Context) -> Iterator[tuple[Text | str, Inline]]:
    design = context.derivation.design
    for position, code in enumerate(design.rulebook.codes):
        name = Span(f"{code.name}:{code.edition}" if code.edition else code.name, "strong")
        yield "" if position else Text("Codes", "Normas"), (name, context.span(join("", [" ", code.title])))
    for position, annex in enumerate(design.rulebook.catalogue.annexes):
        edition = Text("edition: {x}", "edición: {x}").fill(x=annex.edition) if annex.edition else ""
        about = context.span(join("", [" ", join("; ", [annex.title, edition])]))
        name = Span(f"→ {annex.name}" if position else annex.name, "strong")
        sources = context.cell("; ".join(annex.sources), "detail")
        yield "" if position else Text("Annex chain", "Cadena de anejos"), (name, about, *sources)
    if design.folders:
        yield (
            Text("Own clauses", "Cláusulas propias"),
            context.cell(", ".join(PurePath(f).name for f in design.folders)),
        )
    fingerprint = joint_fingerprint(context.derivation.clauses_used)
    yield Text("Fingerprint of the rules", "Huella de las reglas"), context.cell(fingerprint, "code")
    if design.file:
        yield Text("Design file", "Archivo del proyecto"), context.cell(PurePath(design.file).name)
    yield Text("Program", "Programa"), context.cell(f"Clausewise {VERSION}")


def verdict_section(context: Context) -> Section:
    derivation = context.derivation
    strict = Text("Open requirements withhold a pass.", "Con requisitos abiertos no se da por cumplido.")
    cause = join(" ", [verdict_cause(derivation), strict if derivation.strict else ""])
    verdict = (context.span(labels.VERDICT[derivation.verdict], "strong"), context.span(cause, "detail"))
    blocks: list[Block] = [Paragraph(verdict, derivation.verdict)]
    for part in (_coverage, _doubts, _checks, _out_of_range, _missing, _requirements, _key_results):
        blocks += part(context)
    return Section("verdict", context.say(Text("Verdict", "Dictamen")), 1, tuple(blocks))


def _label(context: Context, words: Text) -> Paragraph:
    return Paragraph(context.cell(words), "label")


def _citation(context: Context, outcome: Outcome) -> Inline:
    clause = outcome.clause
    return context.cell(" ".join([clause.code, *clause.refs[:1]]), link=context.clause_anchors.get(clause.id, ""))


def _coverage(context: Context) -> Iterator[Block]:
    if sentence := context.cell(coverage_sentence(context.derivation), "strong"):
        yield Paragraph(sentence)


def _doubts(context: Context) -> Iterator[Block]:
    derivation, rows = context.derivation, []
    for outcome in (*derivation.doubts, *derivation.findings):
        words = (*context.cell(doubt_sentence(derivation, outcome)), *context.cell(derivation.note(outcome), "detail"))
        rows.append(Row((words, _citation(context, outcome), (context.status(outcome.status),))))
    if rows:
        yield _label(context, Text("Doubts and findings", "Dudas y observaciones"))
        yield Table(("text", "label", "label"), (), tuple(rows))


def _checks(context: Context) -> Iterator[Block]:
    if rows := tuple(_check_row(context, outcome) for outcome in context.derivation.checks):
        header = context.cells(Text("Check", "Comprobación"), CLAUSE, UTILISATION, STATUS)
        yield Table(("text", "label", "number", "label"), header, rows)


def _check_row(context: Context, outcome: Outcome) -> Row:
    clause, anchor = outcome.clause, context.anchors.get(outcome.clause.id, "")
    detail: Text | str = context.place(clause.axes, outcome.worst.row) if len(outcome.rows) > 1 else ""
    if outcome.status in UNDECIDED:
        detail = context.derivation.reason(outcome)
    title = (context.span(clause.title, link=anchor), *context.cell(detail, "detail"))
    ratio = context.cell(context.utilisation(outcome))
    if outcome.utilisation is not None:
        ratio += (Gauge(min(outcome.utilisation, 1.0), outcome.status),)
    return Row((title, _citation(context, outcome), ratio, (context.status(outcome.status),)), chain=anchor)


def _out_of_range(context: Context) -> Iterator[Block]:
    if causes := context.derivation.ranges_left:
        yield _label(context, Text("Out of range", "Fuera de rango"))
        yield Table(("text",), (), tuple(Row(context.cells(cause)) for cause in causes))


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


def _requirements(context: Context) -> Iterator[Block]:
    if not (manual := [outcome for outcome in context.derivation.outcomes if outcome.status == "manual"]):
        return
    yield _label(context, Text("Open manual requirements", "Requisitos manuales abiertos"))
    if len(manual) <= _REQUIREMENTS_LISTED:
        rows = (Row((_citation(context, outcome), context.cell(outcome.clause.title))) for outcome in manual)
        yield Table(("label", "text"), (), tuple(rows))
        return
    by_code: dict[str, list[Span]] = {}
    for clause in (outcome.clause for outcome in manual):
        cited = Span(clause.refs[0] if clause.refs else clause.id, link=context.clause_anchors.get(clause.id, ""))
        by_code.setdefault(clause.code, []).extend([Span(", "), cited])
    rows = (Row((context.cell(code), tuple(spans[1:]))) for code, spans in by_code.items())
    yield Table(("label", "text"), (), tuple(rows))


def _key_results(context: Context) -> Iterator[Block]:
    made = {name: position for position, name in enumerate(context.anchors)}
    if names := sorted(context.derivation.key_results, key=lambda name: made.get(name, 0)):
        yield _label(context, Text("Key results", "Resultados principales"))
        header = context.cells(
            Text("Symbol", "Símbolo"), Text("Result", "Resultado"), Text("Value", "Valor"), "", Text("Basis", "Base")
        )
        rows = tuple(_result_row(context, name) for name in names)
        yield Table(("label", "text", "number", "label", "label"), header, rows)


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
    rows = tuple(Row((context.cell(labels.NOTE[note.kind], "strong"), context.cell(note.text))) for note in notes)
    block = Table(("label", "text"), (), rows) if rows else Paragraph(context.cell(Text("None.", "Ninguno.")))
    return Section("warnings", context.say(Text("Warnings", "Avisos")), 1, (block,))
