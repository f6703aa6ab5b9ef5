"""A quantity as an expression of the inputs, with the conditions under which it holds.

Where the design's numbers decide a condition, the form follows that branch and records the condition.
Where they are lacking, it has cases.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any, NamedTuple

import sympy

from ...catalogue.clause import Clause, Definition
from ...design.design import Design, Index
from ...design.variation import cell_name
from ...errors import refuse
from ...evaluation.evaluator import Evaluator
from ...evaluation.steps import Frame
from ...expression import symbolic
from ...expression.arithmetic import interval_of
from ...expression.nodes import TRUE, Node, conjunction, summed_rows
from ...expression.values import Array, Unknown
from ...text import Text

_LARGEST_INLINE = 120  # nodes; a larger term keeps its name and is listed under "where"
_MOST_TERMS = 3_000


class NoForm(Exception):
    def __init__(self, cause: Text) -> None:
        self.cause = cause


class Term(NamedTuple):
    value: Any  # a sympy object, or a plain value where nothing in it is a symbol
    conditions: tuple[Any, ...] = ()

    @property
    def is_constant(self) -> bool:
        return isinstance(self.value, float | bool | str | Array)


@dataclass(frozen=True)
class Place:
    frame: Frame  # with the design's numbers, which may be unknown
    arguments: dict[str, Term] = field(default_factory=dict)

    def at(self, table: str, row: int) -> "Place":
        return Place(self.frame.at(table, row), self.arguments)


def _gathered(terms: Iterable[Term], *more: Any) -> tuple[Any, ...]:
    return tuple(dict.fromkeys([*(condition for term in terms for condition in term.conditions), *more]))


class Expander:
    """`keep` names the quantities that stay symbols; None keeps every numeric input. What is lacking always does."""

    def __init__(self, design: Design, keep: set[str] | None) -> None:
        self.design, self.keep = design, keep
        self.evaluator = Evaluator(design)
        self.quantities = design.rulebook.vocabulary.quantities
        self.symbols: dict[Any, tuple[str, Index]] = {}
        self.where: dict[Any, Any] = {}  # named terms, each after those that it uses
        self.origins: dict[Any, tuple[str, Index]] = {}
        self.choices: dict[str, Any] = {}
        self._known: dict[tuple[Any, ...], Term] = {}

    def subject(self, name: str, index: Index) -> Term:
        if index not in self.evaluator.column(name):
            raise NoForm(Text("the design has no such row", "el proyecto no tiene esa fila"))
        return self.cell(name, index)

    def cell(self, name: str, index: Index, arguments: tuple[Term, ...] = (), numbers: tuple[Any, ...] = ()) -> Term:
        key = (name, index, arguments, numbers)
        if key not in self._known:
            if len(self._known) > _MOST_TERMS:
                raise refuse(Text("the closed form is too large to write.", "la forma cerrada es demasiado grande."))
            self._known[key] = self._resolve(name, index, arguments, numbers)
        return self._known[key]

    def _symbol(self, name: str, index: Index) -> Term:
        symbol = sympy.Symbol(cell_name(name, index))
        self.symbols[symbol] = name, index
        return Term(symbol)

    def _resolve(self, name: str, index: Index, arguments: tuple[Term, ...], numbers: tuple[Any, ...]) -> Term:
        if not arguments:
            step, quantity = self.evaluator.cell(name, index), self.quantities[name]
            kept = (
                {name, cell_name(name, index)} & self.keep
                if self.keep is not None
                else step.is_given and quantity.type == "number"
            )
            if kept or (
                isinstance(step.value, Unknown) and step.value.missing == {name} and not step.value.out_of_range
            ):
                return self._symbol(name, index)
            if step.is_given:
                if quantity.type not in ("number", "matrix", "polyline"):
                    self.choices[cell_name(name, index)] = step.value
                return Term(step.value)
        options = []
        for clause, definition in self.design.rulebook.definers.get(name, ()):
            if self.evaluator.may_apply(clause):
                rows = dict(zip(clause.axes, index, strict=True))
                frame = Frame(clause, rows, dict(zip(definition.arguments, numbers, strict=True)))
                place = Place(frame, dict(zip(definition.arguments, arguments, strict=True)))
                options.append((self._in_force(clause), place, definition))
        decided = [option for option in options if self.number(option[0], option[1]) is True]
        cases = [
            (condition, place, lambda d=d, p=place: self._defined(d, p)) for condition, place, d in decided or options
        ]
        try:
            return self._named(self._cases(cases, name, in_order=False), name, index, bool(arguments))
        except NoForm as error:
            value = None if arguments else self.evaluator.cell(name, index).value
            raise NoForm((isinstance(value, Unknown) and value.out_of_range) or error.cause) from None

    def _in_force(self, clause: Clause) -> Node:
        others = self.design.rulebook.replacers.get(clause.id, ())
        return conjunction(
            [clause.applies, *(Node("not", (o.applies,)) for o in others if self.evaluator.may_apply(o))]
        )

    def _defined(self, definition: Definition, place: Place) -> Term:
        clause = place.frame.clause
        assert clause
        branches = [
            (b.when or TRUE, place, lambda b=b: self._formula(b.then, definition, place)) for b in definition.branches
        ]
        return self._cases(
            [(clause.valid or TRUE, place, lambda: self._cases(branches, definition.target))], definition.target
        )

    def _formula(self, formula: Node | None, definition: Definition, place: Place) -> Term:
        if formula is None:
            raise NoForm(Text("its table has no {x} here", "su tabla no da {x} aquí").fill(x=definition.target))
        return self.term(formula, place)

    def _cases(self, cases: Sequence[tuple[Node, Place, Any]], name: str, in_order: bool = True) -> Term:
        """Each case is a condition, its place, and a function that gives its term."""
        standing: list[Any] = []
        open_cases: list[tuple[Any, Any]] = []
        failure = NoForm(
            Text("no rule gives {x} for this design", "ninguna regla da {x} para este proyecto").fill(x=name)
        )
        for condition, place, expand in cases:
            holds = self.number(condition, place)
            if holds is False:
                standing += self.as_found(condition, place) if in_order else ()
                continue
            if holds is True and not open_cases:
                term = expand()
                return Term(term.value, _gathered([term], *standing, *self.as_found(condition, place)))
            try:
                test, term = self.term(condition, place), expand()
            except NoForm as error:
                if in_order and condition is not cases[-1][0]:  # later cases must not take its place
                    test = self.term(condition, place)
                    open_cases.append((sympy.nan, symbolic.constant(test.value)))
                failure = error
                continue
            if term.conditions and in_order and len(cases) > 1:
                term = Term(symbolic.piecewise([(term.value, sympy.And(*term.conditions))]))
            standing += test.conditions
            open_cases.append((term.value, sympy.And(symbolic.constant(test.value), *term.conditions)))
            if holds is True:
                break
        if all(value is sympy.nan for value, _ in open_cases):
            raise failure
        if len(open_cases) == 1:
            value, condition = open_cases[0]
            return Term(value, tuple(dict.fromkeys([*standing, *sympy.And.make_args(condition)])))
        return Term(symbolic.piecewise(open_cases), tuple(dict.fromkeys(standing)))

    def _named(self, term: Term, name: str, index: Index, is_call: bool) -> Term:
        if term.is_constant:
            return term
        is_large = next(islice(sympy.preorder_traversal(term.value), _LARGEST_INLINE, None), None) is not None
        if not is_large and not term.value.has(sympy.Piecewise):
            return term
        calls = sum(origin == name for origin, _ in self.origins.values())
        index = (calls,) if is_call else index
        symbol = sympy.Symbol(cell_name(name, index))
        self.where[symbol], self.origins[symbol] = term.value, (name, index)
        return Term(symbol, term.conditions)

    def number(self, node: Node, place: Place) -> Any:
        return self.evaluator.value(node, place.frame.aside())

    def as_found(self, condition: Node, place: Place) -> tuple[Any, ...]:
        """Simple conditions under which a decided one keeps the truth that it has in the design."""
        holds = self.number(condition, place)
        if condition.op in ("and", "or", "not"):
            deciding = [part for part in condition.args if self.number(part, place) is holds]
            one_is_enough = condition.op != "not" and holds is (condition.op == "or")
            parts = deciding[:1] if one_is_enough else condition.args
            return tuple(found for part in parts for found in self.as_found(part, place))
        term = self.term(condition, place)
        return (
            term.conditions if term.is_constant else _gathered([term], term.value if holds else sympy.Not(term.value))
        )

    def term(self, node: Node, place: Place) -> Term:
        op = node.op
        if op == "constant" and node.name == "pi" and self.keep is None:
            return Term(sympy.pi)
        if op in ("number", "constant", "word", "truth", "has", "given", "known"):
            return Term(self.number(node, place))
        if op == "argument":
            return place.arguments[node.name]
        if op == "quantity":
            axes = self.design.rulebook.vocabulary.axes_of(node.name)
            return self.cell(node.name, tuple(place.frame.rows[axis] for axis in axes))
        if op == "if":
            sides = zip((node.args[0], TRUE), node.args[1:], strict=True)
            return self._cases([(test, place, lambda side=side: self.term(side, place)) for test, side in sides], "if")
        if op == "rows":
            return self._rows(node, place)
        if op in ("and", "or") and not isinstance(holds := self.number(node, place), Unknown):
            return Term(holds, self.as_found(node, place))
        operands = [self.term(operand, place) for operand in node.args]
        if op == "call":
            numbers = tuple(self.number(operand, place) for operand in node.args)
            result = self.cell(node.name, (), tuple(Term(operand.value) for operand in operands), numbers)
            return Term(result.value, _gathered([*operands, result]))
        if op == "interpolate" and not operands[0].is_constant:
            return self._interpolation(node, operands[0], place)
        return self._combined(node, operands)

    def _combined(self, node: Node, operands: list[Term]) -> Term:
        if all(operand.is_constant for operand in operands):
            value = self.evaluator.value(
                node.with_args([Node("number", value=o.value, name="…") for o in operands]), Frame()
            )
            if isinstance(value, Unknown):
                raise NoForm(value.out_of_range or Text("it has no value", "no tiene valor"))
        else:
            value = symbolic.operation(node.op, node.name, [operand.value for operand in operands])
        return Term(value, _gathered(operands))

    def _interpolation(self, node: Node, key: Term, place: Place) -> Term:
        xs, ys, x = node.value.xs, node.value.ys, key.value

        def line(at: int) -> tuple[Any, Any, Any]:
            start, end = symbolic.constant(xs[at]), symbolic.constant(xs[at + 1])
            slope = (ys[at + 1] - ys[at]) / (xs[at + 1] - xs[at])
            value = symbolic.constant(ys[at] - slope * xs[at]) + symbolic.constant(slope) * x
            return value, symbolic.operation(">=", "", [x, start]), symbolic.operation("<=", "", [x, end])

        here = self.number(node.args[0], place)
        at = None if isinstance(here, Unknown) else interval_of(here, xs)
        if at is not None:
            return Term(line(at)[0], _gathered([key], *line(at)[1:]))
        if not isinstance(here, Unknown):
            raise NoForm(self.number(node, place).out_of_range)
        lines = map(line, range(len(xs) - 1))
        return Term(symbolic.piecewise([(value, sympy.And(*ends)) for value, *ends in lines]), key.conditions)

    def _rows(self, node: Node, place: Place) -> Term:
        name, table = node.name, node.value
        size = self.evaluator.size(table, [])
        if isinstance(size, Unknown):
            raise NoForm(size.cause)
        count = self.design.rulebook.vocabulary.sections[table].count
        same_size = Term(
            None, self.as_found(Node("==", (count, Node("number", value=float(size)))), Place(Frame())) if count else ()
        )
        if name in ("count", "row"):
            return Term(self.number(node, place), same_size.conditions)
        if name in ("first", "last", "at", "previous", "next"):
            row = self.evaluator.chosen_row(node, place.frame)
            if isinstance(row, Unknown):
                raise NoForm(row.cause)
            term = self.term(node.args[0], place.at(table, row)) if 0 <= row < size else self.term(node.args[1], place)
            which = Node("==", (node.args[1], Node("number", value=row + 1.0))) if name == "at" else TRUE
            return Term(term.value, _gathered([term, same_size], *self.as_found(which, place)))
        rows = range(size)[summed_rows(name, place.frame.rows.get(table, 0), size)]
        terms = [self.term(node.args[-1], place.at(table, row)) for row in rows]
        result = self._at_extreme(node, terms, place) if name.startswith("at_") else self._over_rows(name, terms)
        return Term(result.value, _gathered([*terms, result, same_size]))

    def _over_rows(self, name: str, terms: list[Term]) -> Term:
        values, constant = [term.value for term in terms], all(term.is_constant for term in terms)
        if name == "column":
            return Term(Array(values) if constant else symbolic.array_of(values))
        if name.startswith("sum"):
            return Term(float(sum(values)) if constant else sympy.Add(*map(symbolic.constant, values)))
        if len(terms) == 1:
            return terms[0]
        if name in ("any", "all"):
            return self._combined(Node("or" if name == "any" else "and"), terms)
        return self._combined(Node("apply", name="max" if name == "largest" else "min"), terms)

    def _at_extreme(self, node: Node, keys: list[Term], place: Place) -> Term:
        sign = ">=" if node.name == "at_largest" else "<="
        chosen = self.evaluator.chosen_row(node, place.frame)
        cases = []
        for row in range(len(keys)) if isinstance(chosen, Unknown) else [chosen]:
            tests = [self._combined(Node(sign), [keys[row], other]) for at, other in enumerate(keys) if at != row]
            term = self.term(node.args[0], place.at(node.value, row))
            cases.append(Term(term.value, _gathered([term], *(test.value for test in tests if test.value is not True))))
        if len(cases) == 1:
            return cases[0]
        return Term(symbolic.piecewise([(case.value, sympy.And(*case.conditions)) for case in cases]))
