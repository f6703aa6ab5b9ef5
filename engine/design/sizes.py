"""A guard for each input against a value far outside its plausible range."""

from dataclasses import replace
from functools import lru_cache

from ..catalogue.clause import Clause
from ..catalogue.sayings import Saying
from ..catalogue.vocabulary import Quantity, Vocabulary
from ..expression.nodes import Node, number
from ..expression.numbers import ALL_DIGITS, format_number
from ..text import Text
from .design import Design

CODE = "inputs"
_FAR = 0.25  # beyond a bound, as a share of that bound
_TITLE = Text("{name} is of a plausible size", "{name} tiene un valor verosímil")
_SAYS = Text(
    "{name} ({title}) is given as {{value}}, far from the usual {low} to {high}.",
    "{name} ({title}) viene dado como {{value}}, lejos de lo usual, de {low} a {high}.",
)


def size_guard_id(name: str) -> str:
    return f"{CODE}/{name}"


def trusted_range(quantity: Quantity) -> tuple[float, float]:
    assert quantity.plausible
    low, high = quantity.plausible
    return low - _FAR * abs(low), high + _FAR * abs(high)


def size_guards(design: Design) -> list[Clause]:
    """Only those that the design breaks, so that an audit is not buried under the others; and the reader's doubts."""
    vocabulary = design.rulebook.vocabulary
    far: dict[str, None] = {}
    for (name, _), value in design.values.items():
        quantity = vocabulary.quantities[name]
        if quantity.plausible and isinstance(value, float):
            low, high = trusted_range(quantity)
            if not low <= value <= high:
                far[name] = None
    guards = [*design.doubts, *(size_guard(vocabulary.quantities[name], vocabulary) for name in far)]
    return list({guard.id: guard for guard in guards}.values())


@lru_cache(maxsize=1024)
def size_guard(quantity: Quantity, vocabulary: Vocabulary) -> Clause:
    assert quantity.plausible
    unit, value = quantity.unit, Node("quantity", name=quantity.name)
    low, high = (number(format_number(limit / unit.factor, ALL_DIGITS), unit) for limit in trusted_range(quantity))
    usual_low, usual_high = map(quantity.text, quantity.plausible)
    words = _SAYS.fill(name=quantity.name, title=plain_title(quantity), low=usual_low, high=usual_high)
    return replace(
        guard_of(quantity, vocabulary, _TITLE, Text("Size of the inputs", "Valor de los datos")),
        check=Node("and", (Node("<=", (low, value)), Node("<=", (value, high))), "chain"),
        says=Saying(words, {"value": value}),
    )


def plain_title(quantity: Quantity) -> Text:
    """Without the braces that a saying would read as a formula."""
    return quantity.title.map(lambda words: words.replace("{", "(").replace("}", ")"))


def guard_of(quantity: Quantity, vocabulary: Vocabulary, title: Text, topic: Text) -> Clause:
    """A guard that applies where the quantity is given, still without its condition."""
    return Clause(
        id=size_guard_id(quantity.name),
        code=CODE,
        scope=quantity.scope,
        refs=(),
        title=title.fill(name=quantity.name),
        topic=topic,
        kind="guard",
        basis="derived",
        part=vocabulary.part_of(quantity.scope),
        axes=vocabulary.axes_of(quantity.name),
        applies=Node("given", name=quantity.name),
        place=quantity.place,
    )
