"""A guard for each given value that may only err on one side of what the rules derive."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import lru_cache

from ..catalogue.clause import Clause
from ..catalogue.sayings import Saying
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..expression.nodes import Node, number
from ..text import Text
from .design import Design
from .sizes import guard_of, plain_title, size_guard, size_guards

_ROUNDING = number("0.02")  # of the derived value: room for a number that was rounded by hand
_TITLE = Text("The given {name} agrees with the rules", "El valor dado de {name} concuerda con las reglas")
_TOPIC = Text("Given values that the rules also derive", "Valores dados que las reglas también deducen")
_SAYS = Text(
    "{name} ({title}) is given as {{given}}, but the design's other data lead to {{derived}}.",
    "{name} ({title}) viene dado como {{given}}, pero los demás datos del proyecto llevan a {{derived}}.",
)


def input_guards(design: Design) -> list[Clause]:
    """At most one for each quantity, whose name justifies it. A size that is implausible comes first."""
    vocabulary = design.rulebook.vocabulary
    given = (vocabulary.quantities[name] for name in design.given)
    guards = [override_guard(quantity, vocabulary) for quantity in given if is_held_to_rules(quantity, design)]
    return list({guard.id: guard for guard in (*guards, *size_guards(design))}.values())


def is_held_to_rules(quantity: Quantity, design: Design) -> bool:
    return quantity.if_given not in ("", "any") and quantity.name in design.rulebook.definers


@lru_cache(maxsize=1024)
def override_guard(quantity: Quantity, vocabulary: Vocabulary) -> Clause:
    given = Node("quantity", name=quantity.name)
    derived = Node("by_rules", (given,))
    guard = guard_of(quantity, vocabulary, _TITLE, _TOPIC)
    words = _SAYS.fill(name=quantity.name, title=plain_title(quantity))
    return replace(
        guard,
        applies=Node("and", (guard.applies, Node("!=", (given, derived)))),
        check=_agreement(quantity, given, derived),
        says=Saying(words, {"given": given, "derived": derived}),
    )


def guards_of_varying(design: Design, inputs: Sequence[str], varying: Collection[str]) -> list[Clause]:
    """For a sweep, those to be decided row by row: of its inputs, and of given values whose derivation varies."""
    vocabulary, found = design.rulebook.vocabulary, []
    for name in dict.fromkeys([*inputs, *(name for name in design.given if name in varying)]):
        quantity = vocabulary.quantities[name]
        guards = [override_guard(quantity, vocabulary)] if is_held_to_rules(quantity, design) else []
        if quantity.plausible and (guards or name in inputs):
            guards.append(size_guard(quantity, vocabulary))
        if guards:
            found.append(_as_one(guards))
    return found


def _as_one(guards: Sequence[Clause]) -> Clause:
    """The guard of a quantity's size and that of its agreement share an id."""
    if len(guards) == 1:
        return guards[0]
    agreement, size = guards
    assert agreement.check and size.check
    agrees = Node("or", (Node("not", (agreement.applies,)), agreement.check))
    return replace(size, check=Node("and", (size.check, agrees)))


def _agreement(quantity: Quantity, given: Node, derived: Node) -> Node:
    if quantity.type == "boolean" and quantity.if_given != "same":
        return given if quantity.if_given == "at_least" else Node("not", (given,))
    if not quantity.is_numeric:
        return Node("==", (given, derived))
    room = Node("*", (_ROUNDING, Node("apply", (derived,), "abs")))
    at_least = Node(">=", (given, Node("-", (derived, room))))
    at_most = Node("<=", (given, Node("+", (derived, room))))
    return {"at_least": at_least, "at_most": at_most, "same": Node("and", (at_least, at_most))}[quantity.if_given]
