"""What a form asks next, the most useful question first."""

from functools import lru_cache
from typing import Any, NamedTuple

from ..catalogue.clause import Clause
from ..evaluation.derivation import Derivation
from ..expression.nodes import Node
from ..studies.needs import idle_clauses, inputs_awaited, unmet_conditions
from ..text import Text

_TESTS = ("given", "has")
_WORTH_ASKING = 5  # clauses that an optional answer must bring in


class Question(NamedTuple):
    name: str  # a quantity or a table
    clauses: list[str]  # that wait for it, or that it would bring in
    holds_back_a_check: bool
    is_optional: bool = False
    may_follow: bool = False  # from the answers to other questions


def questions(derivation: Derivation) -> list[dict[str, Any]]:
    """First those that hold back a check, the structure's before its site's, by how many clauses they settle."""
    part_of = derivation.design.rulebook.vocabulary.part_of
    found = _needed(derivation)
    if any(question.holds_back_a_check and part_of(_section(question.name)) for question in found):
        found += [question for question in _optional(derivation) if all(question.name != one.name for one in found)]

    def rank(question: Question) -> tuple[bool, bool, bool, int]:
        can_wait = not question.holds_back_a_check and not question.is_optional
        return can_wait, not part_of(_section(question.name)), question.may_follow, -len(question.clauses)

    return [question._asdict() for question in sorted(found, key=rank)]


def _section(name: str) -> str:
    return name.partition(".")[0]


def _needed(derivation: Derivation) -> list[Question]:
    waiting: dict[str, list[str]] = {}
    derivable = set()
    for outcome in derivation.outcomes:
        missing = outcome.missing
        for name in missing:
            waiting.setdefault(name, []).append(outcome.clause.id)
        if missing:
            derivable |= {definition.target for definition in outcome.clause.definitions}
    return [
        Question(item.name, waiting[item.name], item.checks > 0, may_follow=item.name in derivable)
        for item in derivation.missing
    ]


def _optional(derivation: Derivation) -> list[Question]:
    """No rule waits for these, yet they decide how a structure is computed: a slope's strata, a wall's section."""
    part_of, sections = derivation.design.rulebook.vocabulary.part_of, derivation.design.sections
    opened: dict[str, list[str]] = {}
    for clause in idle_clauses(derivation):
        names = {_way_in(condition, derivation) for condition in unmet_conditions(clause, derivation)}
        if len(names) == 1 and (name := names.pop()) and part_of(_section(name)) in sections:
            opened.setdefault(name, []).append(clause.id)
    return [Question(name, ids, False, is_optional=True) for name, ids in opened.items() if len(ids) >= _WORTH_ASKING]


def _way_in(condition: Node, derivation: Derivation) -> str | None:
    """The one input that would meet it: something not given, or a choice that was left to its default."""
    if condition.op in _TESTS:
        return condition.name
    design = derivation.design
    names = {node.name for node in condition.walk() if node.name in design.rulebook.vocabulary.quantities}
    if len(names) != 1:
        return None
    quantity = design.rulebook.vocabulary.quantities[names.pop()]
    is_a_default = quantity.is_input and quantity.type == "choice" and (quantity.name, ()) not in design.values
    return quantity.name if is_a_default and not design.rulebook.vocabulary.axes_of(quantity.name) else None


def offers(derivation: Derivation) -> list[str]:
    """Inputs and tables that nothing asks for, but that the rules in play would use: a water line, bars in a toe."""
    design, rulebook = derivation.design, derivation.design.rulebook
    in_play = [o.clause for o in derivation.outcomes if o.status != "not_applicable" and not o.clause.is_guard]
    tested = {name for clause in in_play for name in _tested_by(clause)} | set(inputs_awaited(derivation))
    given = design.sections | {name for name, _ in design.values}
    part_of = rulebook.vocabulary.part_of
    # An assumed number shows as a derived value. An assumed line has none to show, so its field stays open.
    assumed_lines = {name for name in assumptions(derivation) if rulebook.vocabulary.quantities[name].is_array}
    derived = rulebook.definers.keys() - assumed_lines
    absent = tested - given - derived
    return sorted(name for name in absent if part_of(_section(name)) in design.sections)


def assumptions(derivation: Derivation) -> dict[str, Text]:
    """What the rules assumed in place of an input, by its name."""
    rulebook = derivation.design.rulebook
    return {
        name: note.text
        for name, column in derivation.columns.items()
        if () in column and rulebook.is_asked_for(name)
        for note in column[()].notes
        if note.kind == "assumption"
    }


@lru_cache(maxsize=8192)
def _tested_by(clause: Clause) -> frozenset[str]:
    return frozenset(node.name for formula in clause.formulas() for node in formula.walk() if node.op in _TESTS)
