"""Random variations of a design's inputs."""

import math

from samples import EXAMPLES, TOY, beam

from clausewise.design.reader import read_design
from clausewise.design.variation import Address, cell_name
from clausewise.expression.nodes import ORDERINGS
from clausewise.expression.parser import constant_value

NAMES = [path.stem for path in EXAMPLES] + ["toy"]


def source(name):
    """The design and its clause folders."""
    return (beam(), [TOY]) if name == "toy" else (next(path for path in EXAMPLES if path.stem == name), [])


def design_named(name):
    design, folders = source(name)
    return read_design(design, folders=folders)


def inputs_of(design):
    """The address and value of each input, matrices aside."""
    quantities = design.rulebook.vocabulary.quantities
    return {
        Address(cell_name(name, index), quantities[name], *index): value
        for (name, index), value in sorted(design.values.items())
        if quantities[name].type not in ("matrix", "polyline")
    }


def is_optional(address, derivation):
    """Whether a value was found by asking if the design has this input, so that one without it gets another."""
    branches = {step.branch for column in derivation.columns.values() for step in column.values() if step.branch}
    formulas = [formula for branch in branches for formula in (branch.when, branch.then) if formula]
    nodes = [node for formula in formulas for node in formula.walk()]
    asked = [node if node.op == "given" else node.args[0] for node in nodes if node.op in ("given", "known")]
    return any(node.name == address.quantity.name for node in asked)


def thresholds(design):
    """For each quantity, the numbers that a condition or a table compares it with."""
    found = {}
    for node in (
        node for clause in design.rulebook.clauses for formula in clause.formulas() for node in formula.walk()
    ):
        if node.op == "interpolate":
            found.setdefault(node.args[0].name, set()).update(node.value.xs)
        for side, other in (node.args, node.args[::-1]) if node.op in ORDERINGS else ():
            if side.op == "quantity" and constant_value(other) is not None:
                found.setdefault(side.name, set()).add(constant_value(other))
    return {name: sorted(values) for name, values in found.items()}


def random_value(chance, quantity, usual, edges=(), decades=0.4):
    """Within the quantity's declared range: near the usual value, or on or just beside a threshold."""
    if quantity.type in ("boolean", "choice"):
        return chance.choice(list(quantity.choices) or [True, False])
    edges = [*edges, *(bound.limit for bound in quantity.bounds)]
    for _ in range(50):
        value = (usual or quantity.unit.factor) * 10 ** chance.uniform(-decades, decades)
        if edges and chance.random() < 0.35:
            value = chance.choice(edges) * (1 + chance.choice([0, 0, 5e-10, -5e-10, 2e-9, -2e-9]))
        value = float(round(value)) if quantity.type == "integer" else value
        if quantity.admits(value) and math.isfinite(value):
            return value
    return usual
