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
from ..expression.printing import both_languages
from ..expression.values import Array, Known, Unknown
from ..files.located import place_of
from ..text import NO_TEXT, Text, join
from .assuming import Assuming

TOLERANCE = 5e-4  # what four significant digits always meet
NO_VALUE = ("out_of_range", "missing_input")
_RATIO = Quantity("utilisation")


def check_examples(
    clause: Clause, catalogue: Catalogue, faults: Faults, every_branch: bool = True, is_whole: bool = True
) -> None:
    """Unless the catalogue `is_whole`, a missing value is no fault: its rule may have been set aside."""
    reached: set[object] = set()
    before = len(faults.found)
    for example in clause.examples:
        with faults.at(place_of(example, clause), clause.id):
            reached |= run_example(clause, example, catalogue, is_whole)
    if every_branch and is_whole and len(faults.found) == before:
        gaps = [name for goal, name in _goals(clause) if goal not in reached]
        if gaps:
            faults.add(
                Text("{id}: no example reaches {all}. Add one.", "{id}: ningún ejemplo llega a {all}. Añada uno.").fill(
                    id=clause.id, all=join("; ", gaps[:8])
                ),
                clause.place,
            )


def _goals(clause: Clause) -> Iterator[tuple[object, Text]]:
    if clause.is_check:
        yield "pass", Text("a pass", "un cumplimiento")
        yield "fail", Text("a failure", "un incumplimiento")
    if clause.is_guard:
        yield "computed", Text("the status computed, where the guard holds", "un estado computed, sin duda")
        yield "doubtful", Text("a doubt", "una duda")
    if clause.valid:
        yield "out_of_range", Text("a value outside its range", "un valor fuera de su intervalo")
    for definition in clause.definitions:
        for branch in definition.branches:
            case = Text("otherwise", "en otro caso") if len(definition.branches) > 1 else NO_TEXT
            if branch.when:
                case = Text("where {x}", "con {x}").fill(x=both_languages(branch.when, clause.scope))
            name = join(" ", [definition.target, case])
            if branch.then and branch.then.op == "interpolate":
                curve, row = branch.then.value, Text("{name} in the row {x:g}", "{name} en la fila {x:g}")
                yield from (((branch, knot), row.fill(name=name, x=knot / curve.x_unit.factor)) for knot in curve.xs)
            elif branch.then:
                yield branch, name


def run_example(clause: Clause, example: Mapping[str, Any], catalogue: Catalogue, is_whole: bool = True) -> set[object]:
    """Raises InputError where the example is not met, and else returns what it reached."""
    expect = example["expect"]
    design = example_design(clause, example, catalogue)
    is_about_applying = expect.get("status") in ("undetermined", "not_applicable")
    run = _Run(clause, Evaluator(design) if is_about_applying else Assuming(design, clause))
    run.is_whole = is_whole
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
        raise refuse(
            Text(
                "a quantity of a grid is given as a list of lists.",
                "una magnitud de una retícula se da como lista de listas.",
            ),
            place_of(written),
        )
    return [((i, j), cell) for i, row in enumerate(rows) for j, cell in enumerate(row)]


def _quantity(key: str, scope: Scope) -> Quantity:
    name = scope.quantity(key)
    if not name:
        raise refuse(
            Text('"{x}" is not a known quantity.{hint}', '"{x}" no es una magnitud conocida.{hint}').fill(
                x=brief(key), hint=suggest(key, scope.spellings())
            ),
            place_of(key),
        )
    return scope.vocabulary.quantities[name]


class _Run:
    def __init__(self, clause: Clause, evaluator: Evaluator) -> None:
        self.clause, self.evaluator = clause, evaluator
        self.tolerance = TOLERANCE
        self.is_whole = True
        self.reached: set[object] = set()

    def expect(self, key: str, wanted: Any) -> None:
        if key in ("status", "utilisation"):
            return self._expect_outcome(key, wanted)
        name, _, written = key.partition("(")
        quantity = _quantity(name.strip(), Scope(self.evaluator.vocabulary, self.clause.scope))
        texts = [text.strip() for text in written.rstrip(") ").split(",")] if written else []
        if len(texts) != len(quantity.arguments):
            raise refuse(
                Text("{name} takes {n} arguments.", "{name} toma {n} argumentos.").fill(
                    name=quantity.name, n=len(quantity.arguments)
                )
            )
        if texts:
            arguments = tuple(itertools.starmap(read_value, zip(texts, quantity.arguments, strict=True)))
            steps = [self.evaluator.call(quantity.name, arguments)]
        else:
            steps = list(self.evaluator.column(quantity.name).values()) or [self.evaluator.cell(quantity.name, (0,))]
        cells = _flattened(wanted) if not quantity.is_array else wanted if steps[0].index else [wanted]
        if len(cells) != len(steps) and steps[0].is_known:
            raise refuse(
                Text(
                    "{key} has {n} values, and the example expects {m}.",
                    "{key} tiene {n} valores, y el ejemplo espera {m}.",
                ).fill(key=key, n=len(steps), m=len(cells))
            )
        for step, cell in zip(steps, cells, strict=False):
            if step.is_given:
                raise refuse(
                    Text(
                        "{key} is both given and expected, which tests nothing.",
                        "{key} se da y se espera a la vez, lo que no prueba nada.",
                    ).fill(key=key)
                )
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
        elif outcome.status != wanted and (self.is_whole or outcome.status not in ("missing_input", "undetermined")):
            unknown = outcome.worst.unknown
            cause = NO_TEXT if unknown is None else unknown.cause.map(lambda words: f" ({words})")
            hint = NO_TEXT if wanted in STATUSES else suggest(wanted, STATUSES)
            raise refuse(
                Text(
                    "the status is {status}{cause}, and the example expects {x}.{hint}",
                    "el estado es {status}{cause}, y el ejemplo espera {x}.{hint}",
                ).fill(status=outcome.status, cause=cause, x=brief(wanted), hint=hint)
            )
        self.reached.add(outcome.status)

    def _compare(self, key: str, found: Any, wanted: Any, quantity: Quantity) -> None:
        if isinstance(found, Unknown):
            if not self.is_whole and not found.out_of_range:
                return
            if wanted is None or wanted == ("out_of_range" if found.out_of_range else "missing_input"):
                return
            raise refuse(
                Text(
                    "{key} has no value ({cause}), and the example expects {x}.",
                    "{key} no tiene valor ({cause}), y el ejemplo espera {x}.",
                ).fill(key=key, cause=found.cause, x=brief(wanted))
            )
        if wanted is None or wanted in NO_VALUE or not self._agrees(found, read_value(wanted, quantity)):
            shown = found.data.tolist() if isinstance(found, Array) else quantity.text(found)
            raise refuse(
                Text(
                    "{key} is {shown}, and the example expects {x}.", "{key} es {shown}, y el ejemplo espera {x}."
                ).fill(key=key, shown=shown, x=brief(wanted))
            )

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
