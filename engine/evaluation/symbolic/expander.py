"""The rules in the arithmetic of closed forms: a quantity as an expression of the inputs."""

from collections.abc import Sequence
from functools import partial
from itertools import count, islice
from typing import Any

import sympy

from ...catalogue.clause import Clause
from ...catalogue.vocabulary import Quantity
from ...design.design import Design, Index
from ...design.variation import cell_name
from ...errors import refuse
from ...expression.nodes import Node
from ...expression.values import Unknown, unknown_among
from ...text import Text
from ..evaluator import Evaluator
from ..rules import Rules
from ..steps import Applicability, Frame, Reads
from ..walker import Case
from .terms import Choice, Term, Terms, conditions_of

_LARGEST_INLINE = 120  # nodes; a larger term keeps its name and is listed under "where"
_MOST_TERMS = 3_000


class Expander(Terms, Rules[Term]):
    """`keep` names the quantities that stay symbols; None keeps every numeric input. What is lacking always does."""

    def __init__(self, design: Design, keep: set[str] | None, supposed: frozenset[str] = frozenset()) -> None:
        super().__init__(design)
        self.supposed = supposed  # lacking inputs for which the form has a symbol, and so stands for a value
        self.keep, self.evaluator = keep, Evaluator(design)
        self.symbols: dict[Any, tuple[str, Index]] = {}
        self.where: dict[Any, Any] = {}  # named terms, each after those that it uses
        self.origins: dict[Any, tuple[str, Index]] = {}
        self._same_sizes: list[Any] = []  # the conditions under which tables keep their number of rows
        self._count = count()

    def subject(self, name: str, index: Index) -> Term:
        if index not in self.evaluator.column(name):
            cause = Text("the design has no such row", "el proyecto no tiene esa fila")
            return self.constant(Unknown(out_of_range=cause))
        return self.read(name, index, []).under(self._same_sizes)

    def _literal(self, node: Node, frame: Frame) -> Term:
        is_pi = node.op == "constant" and node.name == "pi" and self.keep is None
        return Term(sympy.pi if is_pi else node.value, node.value)

    def is_given(self, name: str, cells: Index) -> Term:
        return self.constant(self.evaluator.is_given(name, cells))

    def _known(self, node: Node, frame: Frame) -> Term:
        number = self.value(node.args[0], frame).number
        lacking = number.missing if isinstance(number, Unknown) and not number.out_of_range else frozenset()
        return self.constant(True) if lacking and lacking <= self.supposed else super()._known(node, frame)

    def size(self, table: str, reads: Reads) -> int | Unknown:
        size, rows = self.evaluator.size(table, []), self.vocabulary.sections[table].count
        if rows and isinstance(size, int):
            is_same = Node("==", (rows, Node("number", value=float(size))))
            self.memo.get(table, table, lambda: self._same_sizes.extend(self.value(is_same, Frame()).as_found()))
        return size

    def read(self, name: str, cells: Index, reads: Reads) -> Term:
        return self.memo.get(name, (name, cells), partial(self._resolve, name, cells))

    def read_call(self, name: str, arguments: Sequence[Term], reads: Reads) -> Term:
        for argument in arguments:
            if not argument.has_form:
                return argument
        bare = [Term(argument.value, argument.number) for argument in arguments]
        result = self.memo.get(name, (name, (), *bare), partial(self._derive, name, (), bare))
        unknown = unknown_among(argument.number for argument in arguments)
        number = result.number if unknown is None else unknown
        return Term(result.value, number).under(conditions_of([*arguments, result]))

    def _resolve(self, name: str, index: Index) -> Term:
        step, quantity = self.evaluator.cell(name, index), self.vocabulary.quantities[name]
        number, label = step.value, cell_name(name, index)
        is_kept = step.is_given and quantity.type == "number" if self.keep is None else {name, label} & self.keep
        if is_kept or number == Unknown(frozenset([name])):
            self.symbols[sympy.Symbol(label)] = name, index
            return Term(sympy.Symbol(label), number)
        if step.is_given:
            is_a_choice = quantity.type != "number" and not quantity.is_array
            return self.constant(number).under([Choice(label, number)] if is_a_choice else [])
        term = self._derive(name, index, ())
        is_explained = not term.has_form and self.evaluator.is_out_of_range(number)
        return Term(number if is_explained else term.value, number, term.conditions)

    def decide(self, clause: Clause, cells: Index) -> Applicability:
        is_ruled_out = self.evaluator.applicability(clause, cells).value is False
        return Applicability(self.constant(False), []) if is_ruled_out else super().decide(clause, cells)

    def _derive(self, name: str, index: Index, arguments: Sequence[Term]) -> Term:
        if next(self._count) >= _MOST_TERMS:
            raise refuse(Text("the closed form is too large to write.", "la forma cerrada es demasiado grande."))
        return self._named(self.derive(name, index, arguments, Frame()), name, index, bool(arguments))

    def _named(self, term: Term, name: str, index: Index, is_call: bool) -> Term:
        if term.is_constant or not term.has_form:
            return term
        is_large = next(islice(sympy.preorder_traversal(term.value), _LARGEST_INLINE, None), None) is not None
        if not is_large and not term.value.has(sympy.Piecewise):
            return term
        calls = sum(origin == name for origin, _ in self.origins.values())
        index = (calls,) if is_call else index
        symbol = sympy.Symbol(cell_name(name, index))
        self.where[symbol], self.origins[symbol] = term.value, (name, index)
        return term._replace(value=symbol)

    def within_range(self, value: Term, quantity: Quantity, frame: Frame) -> Term:
        return value._replace(number=self.evaluator.within_range(value.number, quantity, frame))

    def from_one_row(self, node: Node, size: int, frame: Frame) -> Term:
        """The extreme row is the one whose key none exceeds, which reads better than a number of a row."""
        if not node.name.startswith("at_") or not size:
            return super().from_one_row(node, size, frame)
        keys = self.in_every_row(node.args[-1], node.value, size, frame)
        beats = Node(">=" if node.name == "at_largest" else "<=")
        wanted = self.evaluator.operate(node, [key.number for key in keys], frame)

        def case(row: int) -> Case[Term]:
            rivals = keys[:row] + keys[row + 1 :]
            is_extreme = self.every(self.operate(beats, (keys[row], rival), frame) for rival in rivals)
            return is_extreme, partial(self.value, node.args[0], frame.at(node.value, row))

        return self.one_of([*map(case, range(size) if isinstance(wanted, Unknown) else [int(wanted) - 1])])
