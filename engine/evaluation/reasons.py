"""Why a clause has its status, in a sentence."""

from ..catalogue.clause import Clause
from ..catalogue.names import short
from ..expression.notation import AS_DECLARED, Notation
from ..text import NO_TEXT, Text, join, same
from .display import index_label
from .evaluator import Evaluator
from .outcomes import Outcome, offers_inputs
from .steps import Frame
from .wording import Fact, Witness, listed


def _witness(outcome: Outcome, evaluator: Evaluator, notation: Notation) -> Witness:
    rows = dict(zip(outcome.clause.axes, outcome.worst.row, strict=False))
    return Witness(evaluator, Frame(outcome.clause, rows), notation)


def saying_of(outcome: Outcome, evaluator: Evaluator, notation: Notation = AS_DECLARED) -> Text | None:
    clause = outcome.clause
    if not clause.says or outcome.status not in ("fail", "doubtful", "justified", "manual"):
        return None
    witness = _witness(outcome, evaluator, notation)
    values = {field: witness.shown(formula) for field, formula in clause.says.formulas.items()}
    return join(": ", [index_label(evaluator.design, clause.axes, outcome.worst.row), clause.says.filled(values)])


def reason_for(outcome: Outcome, evaluator: Evaluator, notation: Notation = AS_DECLARED) -> Text:
    if outcome.status != "fail" and (saying := saying_of(outcome, evaluator, notation)):
        return saying
    alike = outcome.status != "pass" and all(row.status == outcome.status for row in outcome.samples)
    names_its_row = not alike or outcome.status in ("fail", "out_of_range")
    row = index_label(evaluator.design, outcome.clause.axes, outcome.worst.row) if names_its_row else NO_TEXT
    return join(": ", [row, _reason(outcome, evaluator, _witness(outcome, evaluator, notation))])


def _reason(outcome: Outcome, evaluator: Evaluator, witness: Witness) -> Text:
    clause, worst = outcome.clause, outcome.worst
    if worst.unknown is not None:
        if worst.unknown.out_of_range:
            return worst.unknown.out_of_range
        needs = Text("needs {x}", "necesita {x}").fill(x=_with_keys(outcome.missing, evaluator))
        return join("; ", [_undecided(clause, evaluator, witness) if outcome.status == "undetermined" else "", needs])
    if outcome.status == "not_applicable":
        return _not_applicable(outcome, evaluator, witness)
    if clause.kind == "requirement" and outcome.status in ("confirmed", "fail"):
        return same(evaluator.design.answers[clause.id].words)
    if clause.check:
        return listed(witness.facts(clause.check))
    binding = Text("made binding by annex {x}", "obligatorio por el anejo {x}")
    given = [step.name for step in worst.steps if step.is_given]
    return join(
        "; ",
        [
            Text("given: {x}", "se da: {x}").fill(x=_with_keys(given, evaluator)) if given else "",
            _applies(clause, evaluator, witness) if not given and outcome.status != "informative" else "",
            _replaces(clause, evaluator),
            binding.fill(x=clause.annex) if clause.is_made_binding else "",
        ],
    )


def _with_keys(names: list[str], evaluator: Evaluator) -> Text:
    """Inputs by their names, each with the key under which a design gives it."""
    named = (join(" ", [short(evaluator.vocabulary.title_of(name)), f"({name})"]) for name in names)
    return join(", ", named)


def _applies(clause: Clause, evaluator: Evaluator, witness: Witness) -> Text:
    facts = witness.facts(clause.applies)
    if facts and not all(fact.is_evident for fact in facts):
        return _telling(facts)
    if facts:
        return Text("applies to every design of this kind", "se aplica a todo proyecto de este tipo")
    if clause.part:
        part = short(evaluator.vocabulary.title_of(clause.part))
        return Text("{x}: applies in every case", "{x}: se aplica en todos los casos").fill(x=part)
    return Text("applies to every design", "se aplica a todo proyecto")


def _replaces(clause: Clause, evaluator: Evaluator) -> Text:
    clauses = evaluator.rulebook.catalogue.clauses
    citations = ", ".join(dict.fromkeys(clauses[name].citation for name in clause.replaces if name in clauses))
    return Text("replaces {x}", "sustituye a {x}").fill(x=citations) if citations else NO_TEXT


def _undecided(clause: Clause, evaluator: Evaluator, witness: Witness) -> Text:
    if witness.value(clause.applies) is not True:
        return Text("applies if {x}", "se aplica si {x}").fill(x=witness.demand(clause.applies))
    others = evaluator.plan.replacers.get(clause, [])
    replaced = Text("replaced by {x} if {condition}", "sustituida por {x} si {condition}")
    return join("; ", (replaced.fill(x=other.citation, condition=witness.demand(other.applies)) for other in others))


def _not_applicable(outcome: Outcome, evaluator: Evaluator, witness: Witness) -> Text:
    clause, vocabulary = outcome.clause, evaluator.vocabulary
    if clause.is_withdrawn:
        return Text("withdrawn by annex {x}", "retirada por el anejo {x}").fill(x=clause.annex)
    if not evaluator.plan.may_apply(clause):
        return Text("{x}: none in this design", "{x}: no hay").fill(x=short(vocabulary.title_of(clause.part)))
    applicability = evaluator.applicability(clause, outcome.worst.row)
    if applicability.value is False and (other := _replacer(clause, evaluator, witness)):
        return Text("replaced by {x}", "sustituida por {x}").fill(x=other.citation or other.id)
    if applicability.value is not False and offers_inputs(clause, vocabulary):
        return Text("nothing in this design needs it", "nada en este proyecto la necesita")
    if applicability.value is not False:
        tables = join(", ", (short(vocabulary.title_of(axis)) for axis in clause.axes))
        return Text("{x}: no rows", "{x}: sin filas").fill(x=tables)
    return _telling(witness.facts(clause.applies)) if clause.applies.op != "truth" else Text("never", "nunca")


def _replacer(clause: Clause, evaluator: Evaluator, witness: Witness) -> Clause | None:
    """None where the clause's own condition rules it out."""
    others = evaluator.plan.replacers.get(clause, []) if witness.value(clause.applies) is not False else []
    return next((other for other in others if witness.value(other.applies) is True), None)


def _telling(facts: list[Fact]) -> Text:
    """Which parts the design has is said only where nothing else decides."""
    return listed([fact for fact in facts if not fact.is_evident] or facts)
