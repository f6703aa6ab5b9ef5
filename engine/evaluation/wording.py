"""A condition in words, with the design's values."""

from collections.abc import Iterable, Iterator

from ..catalogue.typecheck import Checker
from ..expression.nodes import COMPARISON, Node
from ..expression.printing import both_languages, value_text
from ..expression.units import NO_DIMENSION, NO_UNIT, Unit, si_name
from ..expression.values import Unknown
from ..text import Text, join
from .interpreter import Interpreter
from .steps import Frame

_FIXED = ("number", "constant", "word", "truth", "has", "given")


def state_of(condition: Node, interpreter: Interpreter, frame: Frame) -> Text:
    """The part of a condition that decides it, and the values that it meets."""
    frame = frame.aside()
    condition = _deciding(condition, interpreter, frame)
    values = values_in([condition], interpreter, frame)
    here = Text("here {x}", "aquí {x}").fill(x=values) if values.en else ""
    return join("; ", [both_languages(condition), here])


def _deciding(condition: Node, interpreter: Interpreter, frame: Frame) -> Node:
    if condition.op not in ("and", "or") or condition.name:
        return condition
    values = [(part, interpreter.value(part, frame)) for part in condition.args]
    enough = [part for part, value in values if value is (condition.op == "or")]
    undecided = [part for part, value in values if isinstance(value, Unknown)]
    narrowed = (_deciding(part, interpreter, frame) for part in enough[:1] or undecided or condition.args)
    parts = list({both_languages(part): part for part in narrowed}.values())
    return condition.with_args(parts) if len(parts) > 1 else parts[0]


def values_in(conditions: Iterable[Node], interpreter: Interpreter, frame: Frame) -> Text:
    frame = frame.aside()
    found: dict[Text, None] = {}
    for side, comparison in (pair for condition in conditions for pair in _sides(condition)):
        value = interpreter.value(side, frame)
        if not isinstance(value, Unknown):
            unit = display_unit(side, comparison, interpreter, frame)
            shown = Text(value_text(value, unit, "en", 6), value_text(value, unit, "es", 6))
            found[join(" = ", [both_languages(side), shown])] = None
    return Text(", ".join(text.en for text in found), "; ".join(text.es for text in found))


def _sides(condition: Node) -> Iterator[tuple[Node, Node]]:
    if condition.op in ("and", "or", "not"):
        for part in condition.args:
            yield from _sides(part)
    elif condition.op != "known":
        for side in condition.args if condition.op in COMPARISON or condition.op == "in" else [condition]:
            if any(leaf.op not in _FIXED and (not leaf.args or leaf.op == "call") for leaf in side.walk()):
                yield side, condition


def declared_unit(node: Node, interpreter: Interpreter, frame: Frame) -> Unit | None:
    """The unit in which a leaf is shown."""
    quantities = interpreter.vocabulary.quantities
    if node.op in ("quantity", "call"):
        return quantities[node.name].unit
    if node.op == "argument" and frame.clause:
        declared = (argument for d in frame.clause.definitions for argument in quantities[d.target].arguments)
        return next(argument.unit for argument in declared if argument.name == node.name)
    return node.unit if node.op == "number" and node.unit.text else None


def display_unit(node: Node, context: Node, interpreter: Interpreter, frame: Frame) -> Unit:
    """A unit for the value of a formula: that of a like term in `context`, or else the SI unit."""
    if own := declared_unit(node, interpreter, frame):
        return own
    vocabulary = interpreter.vocabulary
    definitions = frame.clause.definitions if frame.clause else ()
    arguments = [argument for d in definitions for argument in vocabulary.quantities[d.target].arguments]
    found = Checker(vocabulary, tuple(vocabulary.sections), arguments=arguments).type(node)
    dimension = found.dimension or NO_DIMENSION
    for leaf in context.walk():
        unit = declared_unit(leaf, interpreter, frame)
        if (
            unit
            and unit.dimension == dimension
            and (dimension != NO_DIMENSION or (unit.is_angle and found.mark == "deg"))
        ):
            return unit
    si = Unit("", 1.0, dimension)
    return si._replace(text=si_name(si)) if dimension != NO_DIMENSION else NO_UNIT
