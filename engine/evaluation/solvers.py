"""What went into a search, an eigenproblem or a series, and what came out, for a checker who cannot repeat it."""

from collections.abc import Iterator
from typing import NamedTuple

from ..expression.mathematics import FUNCTIONS
from ..expression.nodes import Node
from ..expression.values import Known, Unknown
from .evaluator import Evaluator
from .steps import Frame, Step


class Solved(NamedTuple):
    name: str
    inputs: tuple[tuple[Node, Known], ...]
    found: Known


def solvers_in(step: Step, evaluator: Evaluator) -> Iterator[Solved]:
    """The functions of a step's formula that no calculator has, innermost first. Those inside sums are left out."""
    if step.formula and step.is_known:
        yield from _solved(step.formula, evaluator, step.frame())


def _solved(node: Node, evaluator: Evaluator, frame: Frame) -> Iterator[Solved]:
    for operand in node.args if node.op != "rows" else ():
        yield from _solved(operand, evaluator, frame)
    if node.op == "apply" and FUNCTIONS[node.name].meaning:
        found = evaluator.value(node, frame)
        if not isinstance(found, Unknown):
            yield Solved(node.name, tuple((operand, evaluator.value(operand, frame)) for operand in node.args), found)
