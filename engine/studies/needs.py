"""What a design that is only begun will be asked for, found by answering its questions on trial."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.graph import order_of
from ..catalogue.vocabulary import Quantity
from ..design.design import Design
from ..design.variation import Address
from ..evaluation.derivation import Derivation, evaluate
from ..expression.nodes import Node
from ..expression.values import Known


class Needs(NamedTuple):
    required: frozenset[str]  # quantities and tables
    offered: frozenset[str]  # those that would bring a further calculation


def needs_of(design: Design, model: Design | None) -> Needs:
    """The trial answers are the model's; or else the first choice, no, and a middling number. None is ever shown."""
    chosen = {name for name, _ in design.values}
    model = model or design
    in_the_model = {name for name, _ in model.values} | model.sections
    derived = set(evaluate(model).columns) - in_the_model
    required: set[str] = set()
    names = list(design.row_names)
    while True:
        for name in (*names, *_columns_of(names, model)):
            required.add(name)
            design = _with_trial_answer(design, name, model)
        derivation = evaluate(design)
        asked = _asked(derivation, chosen, derived) - required
        names = [name for name in _defaults_overridden(derivation, model) if name not in required]
        names = names or _to_answer_next(asked & in_the_model, design) or _to_answer_next(asked, design)
        if not names:
            return Needs(frozenset(required), frozenset(inputs_awaited(derivation)) - required)


def _defaults_overridden(derivation: Derivation, model: Design) -> Iterator[str]:
    """The rules never ask for a choice that has a default, but the model found it worth stating."""
    for (name, index), value in model.values.items():
        is_defaulted = name in derivation.columns and (name, index) not in derivation.design.values
        if is_defaulted and not index and isinstance(value, bool | str) and derivation.value(name) != value:
            yield name


def _columns_of(tables: list[str], model: Design) -> set[str]:
    """A table is asked for whole, as the model has it."""
    return {name for name, index in model.values if index and name.partition(".")[0] in tables}


def _asked(derivation: Derivation, chosen: set[str], derived: set[str]) -> set[str]:
    """By what decides the verdict. An input is derived if the model derives it, or the user's choice opens the way."""
    deciding = [outcome for outcome in derivation.outcomes if outcome.clause.check or outcome.clause.covers]
    asked = [name for outcome in deciding for name in outcome.missing]
    routes = {
        definition.target: outcome.missing
        for outcome in derivation.outcomes
        if outcome.status == "missing_input"
        for definition in outcome.clause.definitions
        if definition.target in derived or chosen & {node.name for node in outcome.clause.applies.walk()}
    }
    for name in asked:
        asked += [other for other in routes.get(name, ()) if other not in asked]
    return {name for name in asked if name not in routes and _can_be_given(name, derivation.design)}


def _to_answer_next(asked: set[str], design: Design) -> list[str]:
    """One question at a time, since each may spare others. What a rule could derive from the rest comes last."""
    rulebook, vocabulary = design.rulebook, design.rulebook.vocabulary
    quantities = [quantity for name, quantity in vocabulary.quantities.items() if name in asked]
    quantities.sort(key=lambda quantity: not vocabulary.part_of(quantity.scope))
    own = [quantity for quantity in quantities if quantity.name not in rulebook.definers]
    questions = [quantity.name for quantity in own if not quantity.is_numeric]
    tables = sorted(asked & vocabulary.sections.keys())
    numbers = [quantity.name for quantity in own if quantity.is_numeric]
    derivable = [name for name in order_of(rulebook) if name in asked and name in rulebook.definers]
    return questions[:1] or tables or numbers or derivable[:1]


def _with_trial_answer(design: Design, name: str, model: Design) -> Design:
    vocabulary = design.rulebook.vocabulary
    if name in vocabulary.sections:
        rows = model.row_names.get(name, ("",))
        return replace(design, sections=design.sections | {name}, row_names={**design.row_names, name: rows})
    quantity = vocabulary.quantities[name]
    answers = {key: value for key, value in model.values.items() if key[0] == name}
    if not answers and (value := _trial_value(quantity)) is not None:
        answers = {(name, index): value for index in Address(name, quantity).indices(design)}
    return replace(design, values={**design.values, **answers})


def _trial_value(quantity: Quantity) -> Known | None:
    if quantity.choices or quantity.type == "boolean":
        return next(iter(quantity.choices), False)
    if not quantity.plausible:
        return None
    low, high = quantity.plausible
    if low <= 0:
        return 0.0 if quantity.admits(0.0) else high / 2
    middle = math.sqrt(low * high)
    return float(round(middle)) if quantity.type == "integer" else middle


def _can_be_given(name: str, design: Design) -> bool:
    vocabulary = design.rulebook.vocabulary
    section = vocabulary.sections[name.partition(".")[0]]
    part = vocabulary.part_of(section.name)
    is_function = name in vocabulary.quantities and vocabulary.quantities[name].arguments
    return section.is_given and not is_function and (not part or part in design.sections)


def inputs_awaited(derivation: Derivation) -> Iterator[str]:
    """What the design could give so that a clause would apply."""
    for clause in idle_clauses(derivation):
        tests = [part for part in _conditions(clause) if part.op in ("given", "has")]
        absent = [test for test in tests if _is_false(test, derivation)]
        if absent and not any(_is_false(part, derivation) for part in _conditions(clause) if part not in tests):
            yield from (test.name for test in absent if _can_be_given(test.name, derivation.design))


def idle_clauses(derivation: Derivation) -> Iterator[Clause]:
    """Those on a part of this design that do not apply, guards aside."""
    for outcome in derivation.outcomes:
        clause = outcome.clause
        is_idle = outcome.status == "not_applicable" and not clause.is_guard
        if is_idle and _can_be_given(clause.scope, derivation.design):
            yield clause


def unmet_conditions(clause: Clause, derivation: Derivation) -> list[Node]:
    return [part for part in _conditions(clause) if _is_false(part, derivation)]


def _conditions(clause: Clause) -> tuple[Node, ...]:
    return clause.applies.args if clause.applies.op == "and" else (clause.applies,)


def _is_false(condition: Node, derivation: Derivation) -> bool:
    if any(node.op == "call" for node in condition.walk()):
        return True
    return derivation.value_of(condition, dict.fromkeys(derivation.design.row_names, 0), {}) is False
