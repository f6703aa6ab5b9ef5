"""Why a clause has its status, in a sentence."""

from ..catalogue.clause import Clause
from ..design.design import Design, Index
from ..expression.nodes import Node
from ..expression.printing import both_languages, value_text
from ..expression.values import Unknown
from ..text import NO_TEXT, Text, join, same
from .evaluator import Evaluator
from .outcomes import Outcome, offers_inputs
from .steps import Frame
from .wording import display_unit, state_of


def row_label(design: Design, table: str, row: int) -> Text:
    section = design.rulebook.vocabulary.sections[table]
    if section.situations and table not in design.row_names:
        return section.situations[row]
    return same((design.row_names[table][row] if table in design.row_names else "") or f"{table} {row + 1}")


def index_label(design: Design, axes: tuple[str, ...], index: Index) -> Text:
    return join(", ", (row_label(design, table, row) for table, row in zip(axes, index, strict=False)))


def saying_of(outcome: Outcome, evaluator: Evaluator) -> Text | None:
    clause, row = outcome.clause, outcome.worst.row
    if not clause.says or outcome.status not in ("fail", "doubtful", "justified", "manual"):
        return None
    frame = Frame(clause, dict(zip(clause.axes, row, strict=False)))
    values = {field: _value_said(formula, evaluator, frame) for field, formula in clause.says.formulas.items()}
    return join(": ", [index_label(evaluator.design, clause.axes, row), clause.says.filled(values)])


def _value_said(formula: Node, evaluator: Evaluator, frame: Frame) -> Text:
    value = evaluator.value(formula, frame)
    if isinstance(value, Unknown):
        return Text("an unknown value", "un valor desconocido")
    unit = display_unit(formula, formula, evaluator, frame)
    return Text(value_text(value, unit, "en"), value_text(value, unit, "es"))


def reason_for(outcome: Outcome, evaluator: Evaluator) -> Text:
    if outcome.status != "fail" and (saying := saying_of(outcome, evaluator)):
        return saying
    clause, worst = outcome.clause, outcome.worst
    alike = outcome.status != "pass" and all(row.status == outcome.status for row in outcome.rows)
    names_its_row = not alike or outcome.status in ("fail", "out_of_range")
    row = index_label(evaluator.design, clause.axes, worst.row) if names_its_row else NO_TEXT
    return join(
        ": ", [row, _reason(outcome, evaluator, Frame(clause, dict(zip(clause.axes, worst.row, strict=False))))]
    )


def _reason(outcome: Outcome, evaluator: Evaluator, frame: Frame) -> Text:
    clause, worst = outcome.clause, outcome.worst
    if worst.unknown is not None:
        if worst.unknown.out_of_range:
            return worst.unknown.out_of_range
        needs = Unknown(frozenset(outcome.missing)).cause
        return join("; ", [_undecided(outcome, evaluator, frame), needs]) if outcome.status == "undetermined" else needs
    if outcome.status == "not_applicable":
        return _not_applicable(outcome, evaluator, frame)
    if clause.kind == "requirement" and outcome.status in ("confirmed", "fail"):
        return same(evaluator.design.answers[clause.id].words)
    if clause.check:
        return state_of(clause.check, evaluator, frame)
    binding = Text("made binding by annex {x}", "obligatorio por el anejo {x}")
    given = [step.name for step in worst.steps if step.is_given]
    return join(
        "; ",
        [
            Text("the design gives {x}", "el proyecto da {x}").fill(x=", ".join(given)) if given else "",
            _applies(clause, evaluator, frame) if not given and outcome.status != "informative" else "",
            _replaces(clause, evaluator),
            binding.fill(x=clause.annex) if clause.is_made_binding else "",
        ],
    )


def _applies(clause: Clause, evaluator: Evaluator, frame: Frame) -> Text:
    if clause.applies.op != "truth":
        return Text("applies as {x}", "se aplica porque {x}").fill(x=state_of(clause.applies, evaluator, frame))
    if clause.part:
        return Text("the design has the section {x}", "el proyecto tiene la sección {x}").fill(x=clause.part)
    return Text("applies to every design", "se aplica a todo proyecto")


def _replaces(clause: Clause, evaluator: Evaluator) -> Text:
    clauses = evaluator.rulebook.catalogue.clauses
    citations = ", ".join(dict.fromkeys(clauses[name].citation for name in clause.replaces if name in clauses))
    return Text("replaces {x}", "sustituye a {x}").fill(x=citations) if citations else NO_TEXT


def _undecided(outcome: Outcome, evaluator: Evaluator, frame: Frame) -> Text:
    clause = outcome.clause
    if evaluator.value(clause.applies, frame) is not True:
        return Text("applies if {x}", "se aplica si {x}").fill(x=state_of(clause.applies, evaluator, frame))
    others = [other for other in evaluator.rulebook.replacers.get(clause.id, ()) if evaluator.may_apply(other)]
    replaced = Text("replaced by {x} if {condition}", "sustituida por {x} si {condition}")
    return join("; ", (replaced.fill(x=other.citation, condition=both_languages(other.applies)) for other in others))


def _not_applicable(outcome: Outcome, evaluator: Evaluator, frame: Frame) -> Text:
    clause = outcome.clause
    if clause.is_withdrawn:
        return Text("withdrawn by annex {x}", "retirada por el anejo {x}").fill(x=clause.annex)
    if not evaluator.may_apply(clause):
        return Text("the design has no section {x}", "el proyecto no tiene la sección {x}").fill(x=clause.part)
    applicability = evaluator.applicability(clause, outcome.worst.row)
    if other := applicability.replaced_by:
        return Text("replaced by {x}", "sustituida por {x}").fill(x=other.citation or other.id)
    if applicability.value is not False and offers_inputs(clause, evaluator.vocabulary):
        targets = ", ".join(definition.target for definition in clause.definitions)
        return Text("nothing in this design needs {x}", "nada en este proyecto necesita {x}").fill(x=targets)
    if applicability.value is not False:
        return Text("{x} has no rows", "{x} no tiene filas").fill(x=", ".join(clause.axes))
    return Text("applies only if {x}", "solo se aplica si {x}").fill(x=state_of(clause.applies, evaluator, frame))
