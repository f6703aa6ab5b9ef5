"""Picks from real choices the cheapest that pass."""

from collections.abc import Sequence
from operator import attrgetter
from typing import Any, NamedTuple

import numpy as np

from .. import limits
from ..catalogue.typecheck import ANY_NUMBER, Checker
from ..catalogue.vocabulary import Scope
from ..design.design import Design
from ..design.values import read_value
from ..design.variation import Address, cell_name, input_address
from ..errors import Faults, Place, refuse
from ..evaluation.arrays.compiled import Job, compile_job, input_codes
from ..evaluation.arrays.function import distinct_inputs, encoded
from ..expression.nodes import Node
from ..expression.parser import parse_formula
from ..expression.values import Known
from ..text import Text
from .choice_search import Numbers, Points, Space, cheapest

_NO_RATIO = 1e6  # stands for the utilisation of a failure that has none
_DIGITS_OF_A_COST = 9  # so that two sums of the same plates are equal


class Option(NamedTuple):
    typed: str
    value: Known


class Variable(NamedTuple):
    """One `--vary`. A column has a cell for each row, and each is chosen on its own."""

    address: Address
    cells: list[Address]
    options: list[Option]  # the cheapest first


class Picks(NamedTuple):
    chosen: dict[Address, Option]
    passes: bool
    is_proven: bool
    trials: int
    combinations: int


def read_variables(written: Sequence[str], design: Design) -> list[Variable]:
    faults, variables = Faults(), []
    for text in written:
        with faults.at(Place("--vary")):
            variables.append(_variable(text, design))
    faults.stop_if_any()
    with faults.at(Place("--vary")):
        count = len(distinct_inputs([cell.name for variable in variables for cell in variable.cells], design))
        if not 0 < count <= limits.SIZED_VALUES:
            message = Text("choose from 1 to {n} values at once.", "elija de 1 a {n} valores a la vez.")
            raise refuse(message.fill(n=limits.SIZED_VALUES))
    faults.stop_if_any()
    return variables


def _variable(text: str, design: Design) -> Variable:
    name, _, listed = (part.strip() for part in text.partition("="))
    address = input_address(name, design)
    quantity = address.quantity
    typed = [item.strip() for item in listed.split(";") if item.strip()]
    if not typed:
        message = Text(
            'list the choices with ";" between them, as "courses.s=5 mm;6 mm;8 mm".',
            'enumere las opciones con ";" entre ellas, como "courses.s=5 mm;6 mm;8 mm".',
        )
        raise refuse(message)
    options = [Option(words, value) for value, words in {read_value(w, quantity): w for w in typed}.items()]
    if quantity.is_numeric:
        options.sort(key=attrgetter("value"), reverse=quantity.adverse == "high")
    cells = [input_address(cell_name(quantity.name, index), design) for index in address.indices(design)]
    return Variable(address, cells, options)


def read_cost(text: str, design: Design) -> Node:
    faults, vocabulary = Faults(), design.rulebook.vocabulary
    with faults.at(Place("--minimise")):
        formula = parse_formula(text, Scope(vocabulary))
        Checker(vocabulary).expect(formula, ANY_NUMBER)
    faults.stop_if_any()
    return formula


def pick(design: Design, variables: list[Variable], to_minimise: Node | None, strict: bool) -> Picks:
    problem = _Problem(design, variables, to_minimise, strict)
    sizes = [len(options) for options in problem.options]
    choice = cheapest(Space(sizes, problem.groups, problem.costs, problem.excess))
    if to_minimise and not np.isfinite(problem.costs(np.array([choice.point]))[0, 0]):
        raise refuse(Text("it has no value in this design.", "no tiene valor en este proyecto."), Place("--minimise"))
    chosen = {cell: options[at] for cell, options, at in zip(problem.cells, problem.options, choice.point, strict=True)}
    return Picks(chosen, choice.passes, choice.is_proven, choice.trials, int(np.prod(sizes, dtype=object)))


class _Problem:
    def __init__(self, design: Design, variables: list[Variable], to_minimise: Node | None, strict: bool) -> None:
        self.variables = variables
        self.cells = tuple(cell for variable in variables for cell in variable.cells)
        self.options = [variable.options for variable in variables for _ in variable.cells]
        self.groups = [[self.cells.index(cell) for cell in variable.cells] for variable in variables]
        codes = input_codes(self.cells)
        self._numbers = [np.array([encoded(option.value, codes) for option in options]) for options in self.options]
        declared = design.rulebook.vocabulary.costs
        formulas = {v.address.name: declared[q] for v in variables if (q := v.address.quantity.name) in declared}
        formulas |= {"": to_minimise} if to_minimise else {}
        self._pricing = compile_job(Job(design, self.cells, formulas)) if formulas else None
        self._judging = compile_job(
            Job(design, self.cells, {name: name for name in ("verdict", "utilisation")}, strict)
        )

    def _inputs(self, points: Points) -> list[Numbers]:
        return [numbers[points[:, at]] for at, numbers in enumerate(self._numbers)]

    def excess(self, points: Points) -> Numbers:
        """An incomplete design comes nearer than one that fails."""
        found = self._judging.run(self._inputs(points), len(points), False)
        ratio = np.nan_to_num(found["utilisation"].astype(float), nan=_NO_RATIO)
        return np.select([found["verdict"] == "pass", found["verdict"] == "fail"], [0.0, 1.0 + ratio], 1.0)

    def costs(self, points: Points) -> Numbers:
        inputs = self._inputs(points)
        priced: dict[str, Any] = self._pricing.run(inputs, len(points), False) if self._pricing else {}
        columns = [priced[""]] if "" in priced else []
        plain = [
            self._plain_cost(v, group, points, inputs) for v, group in zip(self.variables, self.groups, strict=True)
        ]
        columns += [priced.get(v.address.name, own) for v, own in zip(self.variables, plain, strict=True)]
        return _rounded(np.column_stack(columns + plain))

    @staticmethod
    def _plain_cost(variable: Variable, group: list[int], points: Points, inputs: list[Numbers]) -> Numbers:
        """Less is cheaper, except where more is the weaker, as with the spacing of bars. Words go as listed."""
        quantity = variable.address.quantity
        if not quantity.is_numeric:
            return np.asarray(points[:, group].sum(axis=1), dtype=float)
        total = np.sum([inputs[at] for at in group], axis=0)
        return np.asarray(-total if quantity.adverse == "high" else total)


def _rounded(costs: Numbers) -> Numbers:
    mantissa, exponent = np.frexp(np.where(np.isnan(costs), np.inf, costs))
    return np.ldexp(np.round(mantissa, _DIGITS_OF_A_COST), exponent)
