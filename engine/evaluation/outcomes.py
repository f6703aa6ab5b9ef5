"""The status of each clause, and the verdict that follows."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.vocabulary import Vocabulary
from ..design.design import Design, Index
from ..expression.nodes import Node
from ..expression.values import Unknown, unknown_among
from .evaluator import Evaluator
from .steps import Frame, Step

# Worst first: a clause has the status of its worst row.
STATUSES = (
    "fail",
    "doubtful",
    "out_of_range",
    "missing_input",
    "undetermined",
    "manual",
    "justified",
    "pass",
    "confirmed",
    "computed",
    "informative",
    "not_applicable",
)
UNDECIDED = frozenset({"out_of_range", "missing_input", "undetermined"})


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
    rows: tuple[RowOutcome, ...]
    worst: RowOutcome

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
        unknowns = [row.unknown for row in self.rows if row.unknown is not None and not row.unknown.out_of_range]
        return sorted({name for unknown in unknowns for name in unknown.missing})


def outcome_of(clause: Clause, evaluator: Evaluator) -> Outcome:
    indices = evaluator.indices(clause.axes) if evaluator.may_apply(clause) else ()
    if isinstance(indices, Unknown):
        applies = evaluator.applicability(clause, ()).value
        rows = [_row(clause, (), evaluator, False if applies is False else unknown_among([indices, applies]))]
    else:
        rows = [_row(clause, index, evaluator, evaluator.applicability(clause, index).value) for index in indices]
    rows = rows or [RowOutcome((), "not_applicable")]
    return Outcome(clause, tuple(rows), min(rows, key=_severity) if len(rows) > 1 else rows[0])


def _severity(row: RowOutcome) -> tuple[int, float]:
    """A failure without a ratio has lost its capacity altogether."""
    without_ratio = float("inf") if row.status == "fail" else -1.0
    return STATUSES.index(row.status), -(without_ratio if row.utilisation is None else row.utilisation)


def _row(clause: Clause, index: Index, evaluator: Evaluator, applies: bool | Unknown | None) -> RowOutcome:
    if applies is False:
        return RowOutcome(index, "not_applicable")
    if clause.kind == "informative":
        return RowOutcome(index, "informative")
    if clause.kind == "requirement" and (answered := evaluator.design.answered_status(clause.id)):
        return RowOutcome(index, answered)
    values = evaluator.design.values
    all_given = clause.definitions and all((d.target, index) in values for d in clause.definitions)
    if isinstance(applies, Unknown) and not all_given:
        # A requirement that may apply is open either way, and is no reason to withhold a verdict.
        blocked = applies.out_of_range and clause.kind != "requirement"
        return RowOutcome(index, "out_of_range" if blocked else "undetermined", applies)
    if clause.kind == "requirement":
        return RowOutcome(index, "manual")
    if clause.check:
        step = evaluator.check(clause, index)
        holds, breaks = statuses_of(clause, evaluator.design)
        return _settled(index, [step], [step.value], holds if step.value is True else breaks)
    steps = [evaluator.cell(d.target, index) for d in clause.definitions if not d.arguments]
    lacks = [step.lacks for step in steps] + [_lacked_by_functions(clause, evaluator)]
    return _settled(index, steps, lacks, "computed")


def statuses_of(clause: Clause, design: Design) -> tuple[str, str]:
    """Of a check or a guard, where its condition holds and where it does not."""
    if clause.is_check:
        return "pass", "fail"
    return "computed", "justified" if clause.id in design.justifications else "doubtful"


def _settled(index: Index, steps: list[Step], values: Iterable[object], status: str) -> RowOutcome:
    unknown = unknown_among(values)
    if unknown is not None:
        status = "out_of_range" if unknown.out_of_range else "missing_input"
    return RowOutcome(index, status, unknown, tuple(steps))


def _lacked_by_functions(clause: Clause, evaluator: Evaluator) -> Unknown | None:
    """A function is ready when what it reads, besides its arguments, is known. Its calls answer for their ranges."""
    read = (node for node in _read_by_functions(clause) if not evaluator.vocabulary.axes_of(node.name))
    lacks = [evaluator.value(node, Frame(clause)) for node in read]
    return unknown_among(lack for lack in lacks if isinstance(lack, Unknown) and not lack.out_of_range)


@lru_cache(maxsize=8192)
def _read_by_functions(clause: Clause) -> list[Node]:
    formulas = [formula for d in clause.definitions if d.arguments for formula in d.formulas()]
    return list({node.name: node for formula in formulas for node in formula.walk() if node.op == "quantity"}.values())


def in_hindsight(outcome: Outcome, calls: list[Step], evaluator: Evaluator) -> Outcome:
    """What is known only once the whole design is evaluated: a function's calls, and which inputs were wanted."""
    if calls:
        steps = [*outcome.worst.steps, *calls]
        row = _settled((), steps, [step.lacks for step in steps], "computed")
    elif outcome.status in UNDECIDED and _is_idle(outcome.clause, evaluator):
        row = RowOutcome((), "not_applicable")
    else:
        return outcome
    return Outcome(outcome.clause, (row,), row)


def _is_idle(clause: Clause, evaluator: Evaluator) -> bool:
    """Whether the clause only offers another way to an input that nothing needs."""
    return offers_inputs(clause, evaluator.vocabulary) and all(
        d.target not in evaluator.wanted for d in clause.definitions
    )


def offers_inputs(clause: Clause, vocabulary: Vocabulary) -> bool:
    """Such a clause bears on the verdict only through what uses it."""
    return bool(clause.definitions) and all(vocabulary.quantities[d.target].is_input for d in clause.definitions)
