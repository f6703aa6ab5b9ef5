"""The unit in which a value is shown, and the label of its row."""

from functools import lru_cache

from ..catalogue.clause import Clause
from ..catalogue.names import row_noun
from ..catalogue.typecheck import Checker
from ..catalogue.vocabulary import Vocabulary
from ..design.design import Design, Index
from ..expression.nodes import Node
from ..expression.units import NO_DIMENSION, NO_UNIT, Unit, parse_unit, si_name
from ..text import Text, join, same

_USUAL_UNITS = ("kN", "kN/m", "kN*m", "kPa", "kN/m3")


def row_label(design: Design, table: str, row: int) -> Text:
    section = design.rulebook.vocabulary.sections[table]
    if section.situations and table not in design.row_names:
        return section.situations[row]
    name = design.row_names[table][row] if table in design.row_names else ""
    return same(name) if name else Text(f"{table} {row + 1}", f"{row_noun(section)} {row + 1}")


def index_label(design: Design, axes: tuple[str, ...], index: Index) -> Text:
    return join(", ", (row_label(design, table, row) for table, row in zip(axes, index, strict=False)))


def declared_unit(node: Node, vocabulary: Vocabulary, clause: Clause | None) -> Unit | None:
    """The unit in which a leaf is shown."""
    quantities = vocabulary.quantities
    if node.op in ("quantity", "call"):
        return quantities[node.name].unit
    if node.op == "by_rules":
        return quantities[node.args[0].name].unit
    if node.op == "argument" and clause:
        declared = (argument for d in clause.definitions for argument in quantities[d.target].arguments)
        return next(argument.unit for argument in declared if argument.name == node.name)
    return node.unit if node.op == "number" and node.unit.text else None


@lru_cache(maxsize=4096)
def display_unit(node: Node, context: Node, vocabulary: Vocabulary, clause: Clause | None) -> Unit:
    """A unit for the value of a formula: that of a like term in `context`, or else the one an engineer would use."""
    if own := declared_unit(node, vocabulary, clause):
        return own
    definitions = clause.definitions if clause else ()
    arguments = [argument for d in definitions for argument in vocabulary.quantities[d.target].arguments]
    found = Checker(vocabulary, tuple(vocabulary.sections), arguments=arguments).type(node)
    dimension = found.dimension or NO_DIMENSION
    for leaf in context.walk():
        unit = declared_unit(leaf, vocabulary, clause)
        if (
            unit
            and unit.dimension == dimension
            and (dimension != NO_DIMENSION or (unit.is_angle and found.mark == "deg"))
        ):
            return unit
    if usual := next((unit for unit in map(parse_unit, _USUAL_UNITS) if unit.dimension == dimension), None):
        return usual
    si = Unit("", 1.0, dimension)
    return si._replace(text=si_name(si)) if dimension != NO_DIMENSION else NO_UNIT
