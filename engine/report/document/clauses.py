"""The standard report's account of the clauses: what is left to the engineer, and what does not apply and why."""

from collections.abc import Iterable, Iterator

from ...catalogue.names import short
from ...evaluation.outcomes import UNDECIDED, Outcome
from ...text import Text, join
from .audit import is_of_an_absent_part
from .context import Context
from .model import Block, Inline, Paragraph, Row, Section, Table
from .tables import CLAUSE, STATUS

_REQUIREMENT, _REASON = Text("Requirement", "Requisito"), Text("Reason", "Motivo")
_PARAGRAPHS = Text("Paragraphs", "Párrafos")


def requirements_section(context: Context) -> Iterator[Section]:
    requirements = [outcome for outcome in context.derivation.outcomes if outcome.clause.kind == "requirement"]
    answered = [o for o in requirements if o.status != "not_applicable" and context.derivation.note(o)]
    blocks: list[Block] = []
    if answered:
        rows = (
            Row(
                (citation(context, o), (*context.cell(o.clause.title), *_note(context, o)), (context.status(o.status),))
            )
            for o in answered
        )
        blocks.append(
            Table(("label", "text", "label"), context.cells(CLAUSE, _REQUIREMENT, STATUS), tuple(rows), "notes")
        )
    headings = {
        "manual": Text("Open: the engineer must verify these", "Abiertos: debe verificarlos el ingeniero"),
        "undetermined": Text(
            "May apply: the design does not say enough", "Pueden aplicarse: faltan datos para saberlo"
        ),
    }
    for status, heading in headings.items():
        if found := [o for o in requirements if o.status == status and o not in answered]:
            listed = tuple(Row((citation(context, o), context.cell(o.clause.title))) for o in found)
            blocks += [Paragraph(context.cell(heading), "label"), Table(("label", "text"), (), listed, "narrow")]
    if blocks:
        yield Section("requirements", context.say(Text("Manual requirements", "Requisitos manuales")), 1, tuple(blocks))


def citation(context: Context, outcome: Outcome) -> Inline:
    clause = outcome.clause
    words = " ".join([clause.code, *clause.refs[:1]]) if clause.refs or not clause.is_guard else ""
    return context.cell(words, link=context.clause_anchors.get(clause.id, ""))


def _note(context: Context, outcome: Outcome) -> Inline:
    return context.cell(context.derivation.note(outcome), "detail")


def clauses_section(context: Context) -> Section:
    outcomes = [o for o in context.derivation.outcomes if not is_of_an_absent_part(context, o)]
    worked = {entry.first.clause for entry in context.outline.entries} | {o.clause for o in context.derivation.doubts}
    rules = [outcome for outcome in outcomes if outcome.clause.kind not in ("requirement", "check", "guard")]
    idle = [o for o in outcomes if o.status == "not_applicable" and not o.clause.is_guard]
    blocks = [
        *_by_reason(context, Text("Do not apply", "No se aplican"), idle),
        *_by_reason(context, Text("Not calculated", "Sin calcular"), [o for o in rules if o.status in UNDECIDED]),
    ]
    computed = [o for o in outcomes if o.status == "computed" and o.clause not in worked]
    others = {
        Text("Calculated, but no check rests on them", "Calculadas, sin que las use ninguna comprobación"): [
            outcome for outcome in computed if not outcome.clause.is_guard
        ],
        Text("Guards that raise no doubt", "Salvaguardas que no plantean dudas"): [
            outcome for outcome in computed if outcome.clause.is_guard
        ],
        Text("Informative", "Informativas"): [outcome for outcome in outcomes if outcome.status == "informative"],
    }
    rows = tuple(Row(context.cells(name, _paragraphs(found))) for name, found in others.items() if found)
    if rows:
        blocks += [
            Paragraph(context.cell(Text("The rest", "Las demás")), "label"),
            Table(("text", "text"), (), rows, "notes"),
        ]
    title = context.say(Text("Other clauses", "Otras cláusulas"))
    return Section("clauses", title, 1, (*blocks, _closing(context)))


def _by_reason(context: Context, heading: Text, outcomes: list[Outcome]) -> Iterator[Block]:
    groups: dict[Text, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(_briefly(context, outcome), []).append(outcome)
    if groups:
        rows = tuple(Row(context.cells(reason, _paragraphs(group))) for reason, group in groups.items())
        yield Paragraph(context.cell(heading), "label")
        yield Table(("text", "text"), context.cells(_REASON, _PARAGRAPHS), rows, "narrow")


def _briefly(context: Context, outcome: Outcome) -> Text:
    if not outcome.missing:
        return context.reason(outcome)
    names = join("; ", (short(context.vocabulary.title_of(name)) for name in outcome.missing))
    return Text("Needs: {x}", "Necesita: {x}").fill(x=names)


def _paragraphs(outcomes: Iterable[Outcome]) -> str:
    by_code: dict[str, dict[str, None]] = {}
    for clause in (outcome.clause for outcome in outcomes):
        by_code.setdefault(clause.code, {}).update(dict.fromkeys(clause.refs[:1]))
    return "; ".join(f"{code} {', '.join(refs)}".strip() for code, refs in by_code.items())


def _closing(context: Context) -> Paragraph:
    absent = [outcome for outcome in context.derivation.outcomes if is_of_an_absent_part(context, outcome)]
    left_out = Text(
        "{n} clauses concern parts that this design does not have, and are left out.",
        "Se omiten {n} cláusulas sobre elementos que este proyecto no tiene.",
    )
    rest = Text(
        "The full report works every step and gives each clause a line.",
        "El informe completo desarrolla todos los pasos y dedica una línea a cada cláusula.",
    )
    return Paragraph(context.cell(join(" ", [left_out.fill(n=len(absent)) if absent else "", rest])), "small")
