"""How each clause stands in a traced evaluation."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache, partial
from typing import Any, NamedTuple

import numpy as np

from ..catalogue.clause import Clause
from ..design.design import Index
from ..expression.nodes import Node
from ..expression.values import Unknown, unknown_among
from .batches import Cells, in_batches, index_at, is_batch
from .evaluator import Evaluator
from .statuses import STATUSES, UNDECIDED, offers_inputs, status_of, statuses_of
from .steps import Frame, Step, lead_of

__all__ = [
    "STATUSES",
    "UNDECIDED",
    "Outcome",
    "RowOutcome",
    "in_hindsight",
    "not_applicable",
    "offers_inputs",
    "outcome_of",
    "statuses_of",
]


class RowOutcome(NamedTuple):
    row: Index
    status: str
    unknown: Unknown | None = None
    steps: tuple[Step, ...] = ()

    @property
    def utilisation(self) -> float | None:
        return self.steps[0].utilisation if self.steps else None


@dataclass(frozen=True, eq=False)
class Outcome:
    clause: Clause
    samples: tuple[RowOutcome, ...]  # every row; but of a batch, or of rows that are all alike, only the worst
    worst: RowOutcome
    leads: tuple[Step, ...] = ()  # the steps, with one for each batch
    _every_row: Callable[[], Iterable[RowOutcome]] | None = None

    @cached_property
    def rows(self) -> tuple[RowOutcome, ...]:
        return tuple(self._every_row()) if self._every_row else self.samples

    @property
    def status(self) -> str:
        return self.worst.status

    @property
    def utilisation(self) -> float | None:
        return self.worst.utilisation

    @property
    def steps(self) -> list[Step]:
        return [step for row in self.rows for step in row.steps]

    @property
    def missing(self) -> list[str]:
        """Where a rule is out of range no input would help, so none is asked for."""
        unknowns = [row.unknown for row in self.samples if row.unknown is not None and not row.unknown.out_of_range]
        return sorted({name for unknown in unknowns for name in unknown.missing})


def _of_one_row(clause: Clause, row: RowOutcome) -> Outcome:
    return Outcome(clause, (row,), row, row.steps)


@lru_cache(maxsize=8192)
def not_applicable(clause: Clause) -> Outcome:
    return _of_one_row(clause, RowOutcome((), "not_applicable"))


def outcome_of(clause: Clause, evaluator: Evaluator) -> Outcome:
    if not evaluator.plan.may_apply(clause):
        return not_applicable(clause)
    shape = evaluator.shape(clause.axes) if clause.axes else ()
    if not isinstance(shape, Unknown) and (0 in shape or (shape and evaluator.plan.applies_by_row(clause))):
        return _of_rows(clause, shape, evaluator)
    applies = evaluator.applicability(clause, ()).value
    if applies is False:
        return not_applicable(clause)
    if isinstance(shape, Unknown):
        return _of_one_row(clause, _row(clause, evaluator, (), evaluator.every([shape, applies])))
    if applies is True and clause.definitions and (computed := _if_all_computed(clause, shape, evaluator)):
        return computed
    return _of_rows(clause, shape, evaluator) if shape else _of_one_row(clause, _row(clause, evaluator, (), applies))


def _if_all_computed(clause: Clause, shape: Index, evaluator: Evaluator) -> Outcome | None:
    """Of a formula that applies everywhere. If it lacks nothing, as is usual, its first row stands for all."""
    corner = (0,) * len(shape)
    leads: list[Step] = []
    first: list[Step] = []
    for definition in clause.definitions:
        if definition.arguments:
            return None
        column = evaluator.column(definition.target)
        if column.lacks_something:
            return None
        leads += column.leads
        first.append(column[corner])
    row = RowOutcome(corner, "computed", None, tuple(first))
    return Outcome(clause, (row,), row, tuple(leads), partial(_every_row, clause, shape, evaluator, [row]))


def _of_rows(clause: Clause, shape: Index, evaluator: Evaluator) -> Outcome:
    rule = partial(_row_where_it_applies, clause, evaluator)
    found = in_batches(shape, rule)
    if not found:
        return not_applicable(clause)
    samples = sorted((rule(_worst_in(row)) if is_batch(cells) else row for cells, row in found), key=lambda r: r.row)
    leads = tuple(dict.fromkeys(step for _, row in found for step in _leads(row)))
    every_row = partial(_every_row, clause, shape, evaluator, samples)
    return Outcome(clause, tuple(samples), min(samples, key=_severity), leads, every_row)


def _every_row(clause: Clause, shape: Index, evaluator: Evaluator, samples: list[RowOutcome]) -> Iterable[RowOutcome]:
    known = {row.row: row for row in samples}
    return (known.get(index) or _row_where_it_applies(clause, evaluator, index) for index in np.ndindex(shape))


def _worst_in(batch: RowOutcome) -> Index:
    return index_at(batch.row, 0 if batch.utilisation is None else int(np.argmax(batch.utilisation)))


def _leads(row: RowOutcome) -> Iterable[Step]:
    for step in row.steps:
        yield replace(step, index=index_at(step.index), utilisation=None) if is_batch(step.index) else lead_of(step)


def _severity(row: RowOutcome) -> tuple[int, float]:
    """A failure without a ratio has lost its capacity altogether."""
    without_ratio = float("inf") if row.status == "fail" else -1.0
    return STATUSES.index(row.status), -(without_ratio if row.utilisation is None else row.utilisation)


def _row_where_it_applies(clause: Clause, evaluator: Evaluator, cells: Cells) -> RowOutcome:
    applies = evaluator.applicability(clause, cells).value
    return RowOutcome(cells, "not_applicable") if applies is False else _row(clause, evaluator, cells, applies)


def _row(clause: Clause, evaluator: Evaluator, cells: Cells, applies: bool | Unknown) -> RowOutcome:
    steps: list[Any] = []
    deciding: list[Any] = [applies]

    def result() -> Any:
        if clause.check:
            steps.append(evaluator.check(clause, cells))
            deciding[0] = steps[0].value
        else:
            for definition in clause.definitions:
                if not definition.arguments:
                    evaluator.read(definition.target, cells, steps)
            if cells and is_batch(cells):
                steps[:] = map(lead_of, steps)
            lacks = [step.lacks for step in steps if step.lacks is not None] + _lacked_by_functions(clause, evaluator)
            deciding[0] = unknown_among(lacks) if lacks else None
        return deciding[0]

    status = status_of(evaluator, clause, cells, applies, result)
    return RowOutcome(cells, status, deciding[0] if status in UNDECIDED else None, tuple(steps))


def _lacked_by_functions(clause: Clause, evaluator: Evaluator) -> list[Unknown]:
    """A function is ready when what it reads, besides its arguments, is known. Its calls answer for their ranges."""
    if not _read_by_functions(clause):
        return []
    values = [
        evaluator.value(node, Frame(clause)) for node in _read_by_functions(clause) if not evaluator.axes[node.name]
    ]
    return [value for value in values if isinstance(value, Unknown) and not value.out_of_range]


@lru_cache(maxsize=8192)
def _read_by_functions(clause: Clause) -> list[Node]:
    formulas = [formula for d in clause.definitions if d.arguments for formula in d.formulas()]
    return list({node.name: node for formula in formulas for node in formula.walk() if node.op == "quantity"}.values())


def in_hindsight(outcome: Outcome, calls: list[Step], evaluator: Evaluator) -> Outcome:
    """What is known only once the whole design is evaluated: a function's calls, and which inputs were wanted."""
    if calls:
        steps = (*outcome.worst.steps, *calls)
        unknown = unknown_among(step.lacks for step in steps)
        status = "computed" if unknown is None else "out_of_range" if unknown.out_of_range else "missing_input"
        return _of_one_row(outcome.clause, RowOutcome((), status, unknown, steps))
    if outcome.status in UNDECIDED and _is_idle(outcome.clause, evaluator):
        return not_applicable(outcome.clause)
    return outcome


def _is_idle(clause: Clause, evaluator: Evaluator) -> bool:
    """Whether the clause only offers another way to an input that nothing needs."""
    is_wanted = any(definition.target in evaluator.wanted for definition in clause.definitions)
    return offers_inputs(clause, evaluator.vocabulary) and not is_wanted
