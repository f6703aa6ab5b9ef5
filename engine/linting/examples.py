"""Runs the examples written inside a clause, and finds the branches that none of them reaches."""

import itertools
import math
from collections.abc import Iterator, Mapping
from typing import Any

from ..catalogue.clause import Branch, Clause
from ..catalogue.fields import read_names
from ..catalogue.loader import find_code
from ..catalogue.rulebook import Catalogue
from ..catalogue.vocabulary import Quantity, Scope
from ..design.design import Design, Index
from ..design.values import read_value
from ..errors import Faults, brief, refuse, suggest
from ..evaluation.evaluator import Evaluator
from ..evaluation.outcomes import STATUSES, outcome_of
from ..evaluation.steps import Step
from ..expression.arithmetic import equal
from ..expression.numbers import parse_measure
from ..expression.printing import formula_text
from ..expression.values import Array, Known, Unknown
from ..files.located import place_of

TOLERANCE = 5e-4  # what four significant digits always meet
NO_VALUE = ("out_of_range", "missing_input")
_RATIO = Quantity("utilisation")


def check_examples(clause: Clause, catalogue: Catalogue, faults: Faults, every_branch: bool = True) -> None:
    reached: set[object] = set()
    before = len(faults.found)
    for example in clause.examples:
        with faults.at(place_of(example, clause), clause.id):
            reached |= run_example(clause, example, catalogue)
    if every_branch and len(faults.found) == before:
        gaps = [name for goal, name in _goals(clause) if goal not in reached]
        if gaps:
            faults.add(f"{clause.id}: no example reaches {'; '.join(gaps[:8])}. Add one.", clause.place)


def _goals(clause: Clause) -> Iterator[tuple[object, str]]:
    if clause.is_check:
        yield from (("pass", "a pass"), ("fail", "a failure"))
    if clause.is_guard:
        yield from (("computed", "the status computed, where the guard holds"), ("doubtful", "a doubt"))
    if clause.valid:
        yield "out_of_range", "a value outside its range"
    for definition in clause.definitions:
        for branch in definition.branches:
            case = f" where {formula_text(branch.when, scope=clause.scope)}" if branch.when else ""
            case = case or (" otherwise" if len(definition.branches) > 1 else "")
            if branch.then and branch.then.op == "interpolate":
                curve = branch.then.value
                for knot in curve.xs:
                    yield (branch, knot), f"{definition.target}{case} in the row {knot / curve.x_unit.factor:g}"
            elif branch.then:
                yield branch, f"{definition.target}{case}"


def run_example(clause: Clause, example: Mapping[str, Any], catalogue: Catalogue) -> set[object]:
    """Raises InputError where the example is not met, and else returns what it reached."""
    expect = example["expect"]
    design = example_design(clause, example, catalogue)
    run = _Run(
        clause, Evaluator(design, None if expect.get("status") in ("undetermined", "not_applicable") else clause)
    )
    if "tolerance" in example:
        size, unit = parse_measure(str(example["tolerance"]))
        run.tolerance = size * unit.factor
    faults = Faults()
    for key, wanted in expect.items():
        with faults.at(place_of(wanted, key)):
            run.expect(key, wanted)
    faults.stop_if_any()
    return run.reached


def example_design(clause: Clause, example: Mapping[str, Any], catalogue: Catalogue) -> Design:
    """Bare columns make a table of one row."""
    vocabulary, scope = catalogue.vocabulary, Scope(catalogue.vocabulary, clause.scope)
    values: dict[tuple[str, Index], Known] = {}
    rows: dict[str, int] = {}

    def give(key: str, written: Any, within: Scope, row: int) -> None:
        quantity = _quantity(key, within)
        axes = vocabulary.axes_of(quantity.name)
        cells = [((), written)] if not axes else [((row,), written)] if len(axes) == 1 else _grid_cells(written)
        for index, cell in cells:
            values[quantity.name, index] = read_value(cell, quantity)
            rows.update({axis: max(rows.get(axis, 0), at + 1) for axis, at in zip(axes, index, strict=True)})

    for key, written in example.get("given", {}).items():
        if key in scope.tables() and isinstance(written, list) and all(isinstance(row, Mapping) for row in written):
            rows[key] = len(written)
            for position, row in enumerate(written):
                for column, cell in row.items():
                    give(column, cell, Scope(vocabulary, key), position)
        else:
            give(key, written, scope, 0)
    for axis in clause.axes:
        if vocabulary.sections[axis].is_given:
            rows.setdefault(axis, 1)
    scopes = {clause.scope, *(vocabulary.quantities[name].scope for name, _ in values)}
    parts = {vocabulary.part_of(name) for name in scopes} | set(read_names(example.get("parts")))
    codes = [clause.code] * (clause.code in catalogue.codes)
    codes += [find_code(name, catalogue.codes) for name in read_names(example.get("codes"))]
    row_names = {table: ("",) * count for table, count in rows.items()}
    return Design(catalogue.rulebook(codes), sections=frozenset({*parts, *rows}), values=values, row_names=row_names)


def _grid_cells(written: Any) -> list[tuple[Index, Any]]:
    rows = written if isinstance(written, list) else [[written]]
    if not all(isinstance(row, list) for row in rows):
        raise refuse("a quantity of a grid is given as a list of lists.", place_of(written))
    return [((i, j), cell) for i, row in enumerate(rows) for j, cell in enumerate(row)]


def _quantity(key: str, scope: Scope) -> Quantity:
    name = scope.quantity(key)
    if not name:
        raise refuse(f'"{brief(key)}" is not a known quantity.{suggest(key, scope.spellings()).en}', place_of(key))
    return scope.vocabulary.quantities[name]


class _Run:
    def __init__(self, clause: Clause, evaluator: Evaluator) -> None:
        self.clause, self.evaluator = clause, evaluator
        self.tolerance = TOLERANCE
        self.reached: set[object] = set()

    def expect(self, key: str, wanted: Any) -> None:
        if key in ("status", "utilisation"):
            return self._expect_outcome(key, wanted)
        name, _, written = key.partition("(")
        quantity = _quantity(name.strip(), Scope(self.evaluator.vocabulary, self.clause.scope))
        texts = [text.strip() for text in written.rstrip(") ").split(",")] if written else []
        if len(texts) != len(quantity.arguments):
            raise refuse(f"{quantity.name} takes {len(quantity.arguments)} arguments.")
        if texts:
            arguments = tuple(itertools.starmap(read_value, zip(texts, quantity.arguments, strict=True)))
            steps = [self.evaluator.call(quantity.name, arguments)]
        else:
            steps = list(self.evaluator.column(quantity.name).values()) or [self.evaluator.cell(quantity.name, (0,))]
        cells = _flattened(wanted) if not quantity.is_array else wanted if steps[0].index else [wanted]
        if len(cells) != len(steps) and steps[0].is_known:
            raise refuse(f"{key} has {len(steps)} values, and the example expects {len(cells)}.")
        for step, cell in zip(steps, cells, strict=False):
            if step.is_given:
                raise refuse(f"{key} is both given and expected, which tests nothing.")
            if cell != "any" or cell in quantity.choices:
                self._compare(key, step.value, cell, quantity)
                self._note(step)
            elif quantity.type == "polyline":
                self._note(step)  # the points that a search finds are judged by the numbers that follow from them

    def _expect_outcome(self, key: str, wanted: Any) -> None:
        outcome = outcome_of(self.clause, self.evaluator)
        if key == "utilisation":
            found = outcome.worst.unknown if outcome.utilisation is None else outcome.utilisation
            self._compare(key, Unknown() if found is None else found, wanted, _RATIO)
        elif outcome.status != wanted:
            cause = "" if outcome.worst.unknown is None else f" ({outcome.worst.unknown.cause.en})"
            hint = "" if wanted in STATUSES else suggest(wanted, STATUSES).en
            raise refuse(f"the status is {outcome.status}{cause}, and the example expects {brief(wanted)}.{hint}")
        self.reached.add(outcome.status)

    def _compare(self, key: str, found: Any, wanted: Any, quantity: Quantity) -> None:
        if isinstance(found, Unknown):
            if wanted is None or wanted == ("out_of_range" if found.out_of_range else "missing_input"):
                return
            raise refuse(f"{key} has no value ({found.cause.en}), and the example expects {brief(wanted)}.")
        if wanted is None or wanted in NO_VALUE or not self._agrees(found, read_value(wanted, quantity)):
            shown = found.data.tolist() if isinstance(found, Array) else quantity.text(found).en
            raise refuse(f"{key} is {shown}, and the example expects {brief(wanted)}.")

    def _agrees(self, found: Any, wanted: Any) -> bool:
        if isinstance(found, Array):
            pairs = zip(found.data.flat, wanted.data.flat, strict=False)
            return found.data.shape == wanted.data.shape and all(self._agrees(float(a), float(b)) for a, b in pairs)
        if isinstance(found, float):
            return math.isclose(found, wanted, rel_tol=self.tolerance, abs_tol=0 if wanted else 1e-12)
        return bool(found == wanted)

    def _note(self, step: Step) -> None:
        branch: Branch | None = step.branch
        if isinstance(step.value, Unknown):
            self.reached |= {"out_of_range"} if step.value.out_of_range else set()
        elif branch and branch.then and branch.then.op == "interpolate":
            x, knots = self.evaluator.value(branch.then.args[0], step.frame()), branch.then.value.xs
            near = [k for k in knots if equal(k, x)] or [max(k for k in knots if k < x), min(k for k in knots if k > x)]
            self.reached |= {(branch, knot) for knot in near}
        else:
            self.reached.add(branch)


def _flattened(value: Any) -> list[Any]:
    return [cell for item in value for cell in _flattened(item)] if isinstance(value, list) else [value]
