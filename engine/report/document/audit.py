"""Every clause of the design's codes: its status, the reason, and the engineer's note."""

import itertools
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ...design.answers import OPEN, STATES, Answer
from ...design.sizes import CODE as INPUTS
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.outcomes import STATUSES, Outcome
from ...expression.nodes import Node
from ...text import Text, join
from .. import labels
from .context import Context
from .model import Paragraph, Row, Section, Span, Table
from .tables import CLAUSE, STATUS


class Finding(NamedTuple):
    """One row of the compliance matrix."""

    id: str
    code: str
    refs: str
    title: str
    kind: str
    status: str
    status_name: str
    utilisation: str
    reason: str
    note: str
    basis: str
    is_of_an_absent_part: bool


def finding(context: Context, outcome: Outcome) -> Finding:
    derivation, clause, say = context.derivation, outcome.clause, context.say
    confirmed = Text("confirmed in the design file", "confirmada en el archivo del proyecto")
    return Finding(
        id=say(clause.id),
        code=say(clause.code),
        refs=say(", ".join(clause.refs)),
        title=say(context.plainly(clause.title)),
        kind=say(labels.KIND[clause.kind]),
        status=outcome.status,
        status_name=say(labels.STATUS[outcome.status]),
        utilisation="" if clause.is_rule_of_choice else context.utilisation(outcome),
        reason=say(confirmed if outcome.status == "confirmed" else context.reason(outcome)),
        note=say(derivation.note(outcome)),
        basis=say(BASIS_NAMES[derivation.outcome_basis(outcome)]),
        is_of_an_absent_part=is_of_an_absent_part(context, outcome),
    )


def is_of_an_absent_part(context: Context, outcome: Outcome) -> bool:
    """By its section, or by a condition that asks for such a part."""
    present, sections = context.derivation.design.sections, context.vocabulary.sections

    def asks_for_one(condition: Node) -> bool:
        if condition.op in ("and", "or"):
            return (any if condition.op == "and" else all)(map(asks_for_one, condition.args))
        return condition.op == "has" and condition.name not in present and sections[condition.name].kind == "part"

    clause = outcome.clause
    return bool(clause.part and clause.part not in present) or asks_for_one(clause.applies)


class Requirement(NamedTuple):
    """One row of the sheet of manual requirements."""

    citation: str
    title: str
    state: str
    note: str
    name: str
    id: str


def requirements_of(context: Context) -> list[Requirement]:
    derivation, rows = context.derivation, []
    for outcome in derivation.outcomes:
        clause = outcome.clause
        if clause.kind == "requirement" and outcome.status != "not_applicable":
            answer = derivation.design.answers.get(clause.id, Answer(OPEN))
            has_more_to_say = outcome.status == "undetermined" or (clause.says and outcome.status == "manual")
            title = join(" — ", [context.plainly(clause.title), context.reason(outcome) if has_more_to_say else ""])
            words: tuple[str | Text, ...] = (
                clause.citation,
                title,
                STATES[answer.state],
                answer.note,
                answer.name,
                clause.id,
            )
            rows.append(Requirement(*map(context.say, words)))
    return rows


def audit_sections(context: Context) -> Iterator[Section]:
    outcomes = context.derivation.outcomes
    counts = Counter(outcome.status for outcome in outcomes)
    tally = join("; ", (join(": ", [labels.STATUS[s], str(counts[s])]) for s in STATUSES if counts[s]))
    summary = Text("{n} clauses ({tally}).", "{n} cláusulas ({tally}).").fill(n=len(outcomes), tally=tally)
    title = context.say(Text("Audit of the clauses", "Auditoría de las cláusulas"))
    yield Section("audit", title, 1, (Paragraph(context.cell(summary)),), starts_page=True)
    for number, (code, group) in enumerate(itertools.groupby(outcomes, lambda outcome: outcome.clause.code), 1):
        heading = Text("Inputs", "Datos") if code == INPUTS else code
        yield Section(f"audit-{number}", context.say(heading), 2, (audit_table(context, group),))


def audit_table(context: Context, outcomes: Iterable[Outcome], with_code: bool = False) -> Table:
    header = context.cells(CLAUSE, Text("Subject and reason", "Asunto y motivo"), STATUS)
    rows = tuple(_row(context, outcome, with_code) for outcome in outcomes)
    return Table(("reference", "text", "label"), header, rows, "audit")


def _row(context: Context, outcome: Outcome, with_code: bool) -> Row:
    found, clause = finding(context, outcome), outcome.clause
    made = (context.outline.entry_of.get(step) for step in outcome.steps)
    anchor = next((entry.anchor for entry in made if entry), "")
    note = context.say(Text("Note: {x}", "Nota: {x}").fill(x=found.note)) if found.note else ""
    reason = "" if outcome.status == "confirmed" or found.reason == found.note else found.reason
    subject = (Span(found.title, link=anchor), *context.cell(reason, "detail"), *context.cell(note, "detail"))
    status = (context.status(outcome.status), *context.cell(found.utilisation and f" {found.utilisation}"))
    cited = context.cell((clause.citation if with_code else found.refs) or clause.id)
    if clause.code == INPUTS:  # our own doubt about an input, which its title names
        cited = ()
    return Row((cited, subject, status), context.clause_anchors.get(clause.id, ""), outcome.status)
