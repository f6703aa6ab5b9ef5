"""A step without its logic: the arithmetic that was done, and the facts that chose it."""

import math
from dataclasses import dataclass

from ..expression.nodes import OPPOSITE, TRUE, Node
from ..expression.notation import Notation
from ..expression.values import Unknown
from .evaluator import Evaluator
from .steps import Step
from .wording import Fact, Witness
from .working import Working, case_of, sides_of, working_of


@dataclass(frozen=True)
class Grounds:
    working: Working  # its formula is TRUE where facts alone gave the value
    scope: tuple[Fact, ...]  # why the clause applies
    case: tuple[Fact, ...]  # why this formula of it, or this yes or no
    numbers: dict[Fact, Node]  # of each comparison among the facts


def grounds_of(step: Step, evaluator: Evaluator, notation: Notation) -> Grounds:
    assert step.clause and step.formula
    witness = Witness(evaluator, step.frame(), notation)
    conditions = [case_of(step)]
    formula: Node | None = step.formula
    if step.clause.check:
        formula = _comparisons(step.formula, witness, conditions)
    elif isinstance(step.value, bool):
        formula = None
        conditions.append(step.formula)
    case = witness.facts(*conditions)
    scope = [fact for fact in witness.facts(step.clause.applies) if fact.words not in {own.words for own in case}]
    numbers = {f: sides_of(f.comparison, step, evaluator, notation) for f in (*scope, *case) if f.comparison}
    return Grounds(working_of(step, evaluator, notation, formula or TRUE), tuple(scope), tuple(case), numbers)


def _comparisons(check: Node, witness: Witness, conditions: list[Node]) -> Node | None:
    """The comparisons of numbers that decided a check. Its other facts go to `conditions`."""
    if isinstance(witness.value(check), Unknown):
        return None
    if witness.is_numeric(check):
        return check
    if check.op == "not" and check.args[0].op in OPPOSITE and witness.is_numeric(check.args[0]):
        return Node(OPPOSITE[check.args[0].op], check.args[0].args)
    if check.op not in ("and", "or"):
        conditions.append(check)
        return None
    parts = list(check.args)
    if check.op == "or" and witness.value(check):
        parts = [min((part for part in parts if witness.value(part) is True), key=lambda part: _ratio(part, witness))]
    kept = [found for part in parts if (found := _comparisons(part, witness, conditions))]
    return Node(check.op, tuple(kept)) if len(kept) > 1 else next(iter(kept), None)


def _ratio(check: Node, witness: Witness) -> float:
    """Of several ways to pass, the one shown is that which gave the utilisation."""
    ratio = witness.interpreter.ratio(check, witness.frame)
    return math.inf if isinstance(ratio, Unknown) else float(ratio)
