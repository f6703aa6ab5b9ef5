"""The tree of a formula, in its author's order of terms. Numbers, print and sympy all come from it."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from .units import NO_UNIT, Unit


@dataclass(frozen=True, slots=True, eq=False)
class Node:
    """One operation.

    op                    meaning
    number                `value` in SI; `name` holds the digits to print, in `unit`
    constant              g, pi or a bare unit: `name`, `value`, `unit`
    word, truth           a choice or a boolean in `value`
    quantity, argument    `name`
    neg + - * / **        arithmetic on `args`
    < <= > >= == !=       comparison of two `args`
    in                    args[0] is one of args[1:]
    and, or, not          logic; an `and` named "chain" was written a < b < c
    if                    args[1] if args[0] else args[2]
    has                   the design has the part `name`
    given                 the design states the quantity `name`
    known                 args[0] has a value; false where it lacks inputs
    apply                 the mathematical function `name`
    call                  the catalogue's function `name`
    rows                  the row function `name` over the table `value`
    interpolate           the Curve in `value` at args[0]; `name` is the table's number
    """

    op: str
    args: tuple["Node", ...] = ()
    name: str = ""
    value: Any = None
    unit: Unit = NO_UNIT

    def __reduce__(self) -> tuple[Any, ...]:
        return Node, (self.op, self.args, self.name, self.value, self.unit)

    def walk(self) -> Iterator["Node"]:
        pending = [self]
        while pending:
            node = pending.pop()
            yield node
            pending.extend(reversed(node.args))

    def with_args(self, args: "list[Node] | tuple[Node, ...]") -> "Node":
        return Node(self.op, tuple(args), self.name, self.value, self.unit)


class Curve(NamedTuple):
    """The knots of a linear interpolation, in SI, and the units in which its table prints them."""

    xs: tuple[float, ...]
    ys: tuple[float, ...]
    x_unit: Unit
    y_unit: Unit


TRUE = Node("truth", value=True)
ARITHMETIC = frozenset({"+", "-", "*", "/", "**"})
ORDERINGS = frozenset({"<", "<=", ">", ">="})
COMPARISON = ORDERINGS | {"==", "!="}
OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}

# Operands before the table's name, and after it.
ROW_FUNCTIONS = {
    **dict.fromkeys(["sum", "sum_before", "sum_to", "sum_from", "sum_after"], (1, 0)),
    **dict.fromkeys(["largest", "smallest", "any", "all", "first", "last", "column"], (1, 0)),
    **dict.fromkeys(["at_largest", "at_smallest"], (2, 0)),
    **dict.fromkeys(["previous", "next", "at"], (1, 1)),
    **dict.fromkeys(["count", "row"], (0, 0)),
}
NEED_CURRENT_ROW = frozenset({"sum_before", "sum_to", "sum_from", "sum_after", "previous", "next", "row"})


def summed_rows(function: str, current: int, count: int) -> slice:
    """The rows that one of the sums runs over."""
    start = {"sum_from": current, "sum_after": current + 1}.get(function, 0)
    return slice(start, {"sum_before": current, "sum_to": current + 1}.get(function, count))


def number(digits: str, unit: Unit = NO_UNIT) -> Node:
    return Node("number", name=digits, value=float(digits) * unit.factor, unit=unit)


def conjunction(conditions: list[Node]) -> Node:
    if len(conditions) == 1:
        return conditions[0]
    return Node("and", tuple(conditions)) if conditions else TRUE
