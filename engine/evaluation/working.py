"""A step as it is printed: the same tree that gave the number, with numbers in place of names."""

from dataclasses import dataclass
from functools import partial, reduce
from typing import Any

from ..expression import arithmetic
from ..expression.mathematics import FUNCTIONS
from ..expression.nodes import COMPARISON, OPPOSITE, ORDERINGS, TRUE, Node, conjunction, number, summed_rows
from ..expression.notation import AS_DECLARED, Notation
from ..expression.numbers import ALL_DIGITS, DIGITS, format_number, last_digit
from ..expression.units import Unit, parse_unit
from ..expression.values import Array, Unknown
from .display import display_unit
from .evaluator import Evaluator
from .steps import Frame, Step

_TERMS_WRITTEN_OUT = 10
_TYPED_DIGITS = 7
_CHOOSING_THE_WORST = ("largest", "smallest", "at_largest", "at_smallest")


@dataclass(frozen=True)
class Working:
    """subject = formula = substitution = result. Any of the last three is None where there is none to print."""

    subject: Node  # the quantity, or the call with its arguments' values; for a check, its formula
    formula: Node | None
    substitution: Node | None
    sides: Node | None  # of a check: each side of its comparisons as one number
    result: Node | None  # None for a matrix and for a value that is unknown
    condition: Node | None  # what selected the clause and the case
    condition_substitution: Node | None  # of its inequalities
    governing: tuple[tuple[str, int], ...]  # the table and row of each worst case taken


def literal(value: Any, unit: Unit, digits: int = DIGITS) -> Node:
    if isinstance(value, bool | str):
        return Node("truth" if isinstance(value, bool) else "word", value=value)
    return number(format_number(value / unit.factor, digits), unit)


def working_of(
    step: Step, evaluator: Evaluator, notation: Notation = AS_DECLARED, formula: Node | None = None
) -> Working:
    """`formula` is the part of the step's own that is to be shown."""
    quantity = evaluator.vocabulary.quantities.get(step.name)
    formula, frame = formula or step.formula, step.frame()
    if quantity is None:
        assert formula
        subject, unit = formula, formula.unit
    else:
        pairs = zip(step.arguments, quantity.arguments, strict=False)
        shown = tuple(literal(value, notation.unit(kind.unit), notation.digits) for value, kind in pairs)
        subject, unit = Node("call" if step.arguments else "quantity", shown, step.name), quantity.unit
    digits = notation.digits
    if isinstance(step.value, float) and (step.is_given or (formula is not None and formula.op == "number")):
        digits = notation.digits_as_typed(step.value, unit)
    printable = step.is_known and not isinstance(step.value, Array)
    result = literal(step.value, notation.unit(unit), digits) if printable else None
    whole = partial(_faithful, evaluator=evaluator, frame=frame, notation=notation)
    substitution = whole(formula, result) if formula and result else None
    conditions = [step.clause.applies if step.clause else TRUE, case_of(step)]
    selecting = [node for node in conditions if node.op != "truth"]
    parts = [part for node in selecting for part in (node.args if node.op == "and" and not node.name else [node])]
    condition = conjunction(parts) if parts else None
    numeric = [part for part in parts if any(node.op in ORDERINGS for node in part.walk())]
    return Working(
        subject=subject,
        formula=formula,
        substitution=substitution,
        sides=whole(formula, result, form=_Sides) if formula and result and not quantity else None,
        result=result,
        condition=condition,
        condition_substitution=whole(conjunction(numeric), TRUE) if numeric else None,
        governing=tuple(dict.fromkeys(_governing(formula, evaluator, frame))) if formula and step.is_known else (),
    )


def sides_of(comparison: Node, step: Step, evaluator: Evaluator, notation: Notation) -> Node:
    """A comparison that holds in the step, with each side as one number."""
    return _faithful(comparison, TRUE, evaluator, step.frame(), notation, _Sides)


def case_of(step: Step) -> Node:
    """For an "otherwise", that none of the cases before it holds."""
    if not step.branch or not step.definition:
        return TRUE
    earlier = step.definition.branches[: step.definition.branches.index(step.branch)]
    return step.branch.when or conjunction([_denied(branch.when) for branch in earlier if branch.when])


def _denied(condition: Node) -> Node:
    if condition.op in OPPOSITE:
        return Node(OPPOSITE[condition.op], condition.args)
    return condition.args[0] if condition.op == "not" else Node("not", (condition,))


def _governing(node: Node, evaluator: Evaluator, frame: Frame) -> list[tuple[str, int]]:
    if node.op != "rows":
        return [found for operand in node.args for found in _governing(operand, evaluator, frame)]
    row = _chosen_row(node, evaluator, frame) if node.name in _CHOOSING_THE_WORST else None
    return [] if row is None else [(node.value, row)]


def _chosen_row(node: Node, evaluator: Evaluator, frame: Frame) -> int | None:
    """The row that a row function takes its value from. For previous and next it may lie past the table's end."""
    name, table = node.name, node.value
    size = evaluator.size(table, [])
    if isinstance(size, Unknown) or not size:
        return None
    if name in ("previous", "next"):
        return int(frame.rows[table]) + (1 if name == "next" else -1)
    seeking = Node("rows", node.args, f"at_{name}", table) if name in ("largest", "smallest") else node
    wanted = evaluator.wanted_row(seeking, size, frame)
    return None if isinstance(wanted, Unknown) else round(wanted) - 1


def _faithful(
    formula: Node,
    result: Node,
    evaluator: Evaluator,
    frame: Frame,
    notation: Notation,
    form: "type[_Substitution] | None" = None,
) -> Node:
    """The substitution with the fewest digits that still give the printed result."""
    for digits in range(notation.digits, 18):
        substitution = (form or _Substitution)(evaluator, Notation(notation.system, digits), formula).of(formula, frame)
        again = evaluator.value(substitution, frame.aside())
        if formula.op == "truth":
            break
        if result.op != "number" or isinstance(again, Unknown):
            if again == result.value:
                break
        elif abs(again - result.value) <= last_digit(float(result.name), notation.digits) * result.unit.factor:
            break
    return substitution


class _Substitution:
    def __init__(self, evaluator: Evaluator, notation: Notation, whole: Node) -> None:
        self.evaluator, self.notation, self.whole = evaluator, notation, whole

    def _written(self, value: float, unit: Unit, most: int = ALL_DIGITS) -> Node:
        """A number that someone typed."""
        return literal(value, self.notation.unit(unit), self.notation.digits_as_typed(value, unit, most))

    def _fixed(self, node: Node) -> Node:
        """A number or a unit of the formula itself. It changes unit with the rest, for the reader's calculator."""
        is_converted = self.notation.unit(node.unit).factor != node.unit.factor
        return self._written(node.value, node.unit) if is_converted else node

    def of(self, node: Node, frame: Frame) -> Node:
        if node.op == "constant" and node.name == "g":
            return self._written(node.value, parse_unit("m/s2"))
        if node.op in ("constant", "number"):
            return self._fixed(node)
        if node.op in ("quantity", "argument", "call", "given", "known", "by_rules") or (
            node.op == "apply" and FUNCTIONS[node.name].meaning
        ):
            return self._value(node, frame)
        if node.op == "rows":
            return self._rows(node, frame)
        if node.op == "interpolate":
            return self._interpolation(node, frame)
        if node.op == "if":
            chosen = self.evaluator.value(node.args[0], frame)
            return node if isinstance(chosen, Unknown) else self.of(node.args[1 if chosen else 2], frame)
        return node.with_args([self.of(operand, frame) for operand in node.args]) if node.args else node

    def _value(self, node: Node, frame: Frame) -> Node:
        """A name without a value stays, as on the idle side of an "or"."""
        frame = frame.aside()
        value = self.evaluator.value(node, frame)
        if isinstance(value, Unknown | Array):
            return node
        unit = display_unit(node, self.whole, self.evaluator.vocabulary, frame.clause)
        if node.op == "quantity" and isinstance(value, float) and frame.reads[0].is_given:
            return self._written(value, unit, _TYPED_DIGITS)
        return literal(value, self.notation.unit(unit), self.notation.digits)

    def _rows(self, node: Node, frame: Frame) -> Node:
        name, table = node.name, node.value
        size = self.evaluator.size(table, [])
        if isinstance(size, Unknown) or isinstance(self.evaluator.value(node, frame), Unknown | Array):
            return node
        rows = range(size)[summed_rows(name, frame.rows.get(table, 0), size)]
        if name.startswith("sum") or name in ("largest", "smallest"):
            if not 0 < len(rows) <= _TERMS_WRITTEN_OUT:
                return self._value(node, frame)
            terms = [self.of(node.args[0], frame.at(table, row)) for row in rows]
            if name.startswith("sum") or len(terms) == 1:
                return reduce(lambda left, right: Node("+", (left, right)), terms)
            return Node("apply", tuple(terms), "max" if name == "largest" else "min")
        if name in ("any", "all", "count", "row"):
            return self._value(node, frame)
        row = _chosen_row(node, self.evaluator, frame)
        assert row is not None
        return self.of(node.args[0], frame.at(table, row)) if 0 <= row < size else self.of(node.args[1], frame)

    def _interpolation(self, node: Node, frame: Frame) -> Node:
        xs, ys, x_unit, y_unit = node.value
        x = self.evaluator.value(node.args[0], frame)
        at = None if isinstance(x, Unknown) else arithmetic.interval_of(x, xs)
        if at is None:
            return node
        x0, x1 = (self._written(knot, x_unit) for knot in xs[at : at + 2])
        y0, y1 = (self._written(cell, y_unit) for cell in ys[at : at + 2])
        if x in (xs[at], xs[at + 1]):
            return y0 if x == xs[at] else y1
        return interpolation(self.of(node.args[0], frame), x0, x1, y0, y1)


class _Sides(_Substitution):
    def of(self, node: Node, frame: Frame) -> Node:
        if node.op in ("and", "or", "not", "in", *COMPARISON):
            return node.with_args([self.of(operand, frame) for operand in node.args])
        if node.op == "number":
            return self._fixed(node)
        return self._value(node, frame) if node.args or node.op in ("quantity", "argument", "rows") else node


def interpolation(x: Node, x0: Node, x1: Node, y0: Node, y1: Node) -> Node:
    share = Node("/", (Node("-", (x, x0)), Node("-", (x1, x0))))
    return Node("+", (y0, Node("*", (share, Node("-", (y1, y0))))))
