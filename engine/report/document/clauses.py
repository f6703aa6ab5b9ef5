"""The standard report's account of the clauses: what is left to the engineer, and what does not apply and why."""

from collections.abc import Collection, Iterable, Iterator, Mapping

from ...catalogue.names import short
from ...evaluation.outcomes import UNDECIDED, Outcome
from ...text import Text, join
from .audit import is_of_an_absent_part
from .context import Context
from .model import Block, Inline, Paragraph, Row, Section, Table
from .tables import CLAUSE, STATUS

_REQUIREMENT = Text("Requirement", "Requisito")
_IDLE = Text(
    "Do not apply, and why (* only a part of that paragraph)", "No se aplican, y por qué (* solo una parte del párrafo)"
)
_UNUSED = Text("Calculated, but no check rests on them", "Calculadas, sin que las use ninguna comprobación")
_NO_DOUBT = Text("Guards that raise no doubt", "Salvaguardas que no plantean dudas")


def requirements_section(context: Context) -> Iterator[Section]:
    requirements = [outcome for outcome in context.derivation.outcomes if outcome.clause.kind == "requirement"]
    answered = [o for o in requirements if o.status != "not_applicable" and context.derivation.note(o)]
    blocks: list[Block] = []
    if answered:
        rows = (
            Row(
                (
                    citation(context, o),
                    (*_title(context, o), *_note(context, o)),
                    (context.status(o.status),),
                )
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
            listed = tuple(Row((citation(context, o), _title(context, o))) for o in found)
            blocks += [Paragraph(context.cell(heading), "label"), Table(("label", "text"), (), listed, "narrow")]
    if blocks:
        yield Section("requirements", context.say(Text("Manual requirements", "Requisitos manuales")), 1, tuple(blocks))


def citation(context: Context, outcome: Outcome) -> Inline:
    clause = outcome.clause
    words = " ".join([clause.code, *clause.refs[:1]]) if clause.refs or not clause.is_guard else ""
    return context.cell(words, link=context.clause_anchors.get(clause.id, ""))


def _title(context: Context, outcome: Outcome) -> Inline:
    return context.cell(context.plainly(outcome.clause.title))


def _note(context: Context, outcome: Outcome) -> Inline:
    return context.cell(context.derivation.note(outcome), "detail")


def clauses_section(context: Context) -> Section:
    outcomes = [o for o in context.derivation.outcomes if not is_of_an_absent_part(context, o)]
    rules = [outcome for outcome in outcomes if outcome.clause.kind not in ("requirement", "check", "guard")]
    in_force = {_paragraph(o) for o in outcomes if o.status not in ("not_applicable", "informative")}
    # Most formulas that do not apply are only other cases of a paragraph that does.
    idle = [o for o in outcomes if o.status == "not_applicable" and not o.clause.is_guard]
    idle = [o for o in idle if o.clause.kind in ("requirement", "check") or _paragraph(o) not in in_force]
    undecided = [outcome for outcome in rules if outcome.status in UNDECIDED]
    blocks = [
        *_listing(context, _IDLE, _by_reason(context, idle), in_force),
        *_listing(context, Text("Not calculated", "Sin calcular"), _by_reason(context, undecided)),
        *_listing(context, Text("The rest", "Las demás"), _unremarkable(context, outcomes)),
    ]
    title = context.say(Text("Other clauses", "Otras cláusulas"))
    return Section("clauses", title, 1, (_opening(context), *blocks))


def _paragraph(outcome: Outcome) -> tuple[str, str]:
    return outcome.clause.code, "".join(outcome.clause.refs[:1])


def _unremarkable(context: Context, outcomes: list[Outcome]) -> dict[Text, list[Outcome]]:
    worked = {entry.first.clause for entry in context.outline.entries}
    cited = {_paragraph(outcome) for outcome in outcomes if outcome.clause in worked}
    computed = [outcome for outcome in outcomes if outcome.status == "computed"]
    return {
        _UNUSED: [o for o in computed if not o.clause.is_guard and _paragraph(o) not in cited],
        _NO_DOUBT: [outcome for outcome in computed if outcome.clause.is_guard],
        Text("Informative", "Informativas"): [outcome for outcome in outcomes if outcome.status == "informative"],
    }


def _by_reason(context: Context, outcomes: list[Outcome]) -> dict[Text, list[Outcome]]:
    groups: dict[Text, list[Outcome]] = {}
    for outcome in outcomes:
        groups.setdefault(_briefly(context, outcome), []).append(outcome)
    return groups


def _listing(
    context: Context, heading: Text, groups: Mapping[Text, list[Outcome]], starred: Collection[tuple[str, str]] = ()
) -> Iterator[Block]:
    rows = tuple(Row(context.cells(words, _paragraphs(group, starred))) for words, group in groups.items() if group)
    if rows:
        yield Paragraph(context.cell(heading), "label")
        yield Table(("text", "text"), (), rows, "notes")


def _briefly(context: Context, outcome: Outcome) -> Text:
    if not outcome.missing:
        return context.reason(outcome)
    names = join("; ", (short(context.vocabulary.title_of(name)) for name in outcome.missing))
    return Text("Needs: {x}", "Necesita: {x}").fill(x=names)


def _paragraphs(outcomes: Iterable[Outcome], starred: Collection[tuple[str, str]]) -> str:
    by_code: dict[str, list[str]] = {}
    for code, ref in dict.fromkeys(map(_paragraph, outcomes)):
        by_code.setdefault(code, []).append(f"{ref}*" if (code, ref) in starred else ref)
    return "; ".join(f"{code} {', '.join(refs)}".strip() for code, refs in by_code.items())


def _opening(context: Context) -> Paragraph:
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
