"""Two evaluations of one design, and whether a quantity or a clause comes out the same in both."""

import math
from collections.abc import Iterable
from typing import Any

from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..evaluation.statuses import IDLE
from ..evaluation.steps import Step
from ..expression.arithmetic import EQUAL_WITHIN
from ..expression.values import Array, Unknown
from .pairing import Pair, paired, rule_pairs

ABSENT = "not_applicable"  # the status of a clause that one side lacks
RAISED = ("doubtful", "justified")


def same_value(first: Any, second: Any) -> bool:
    if type(first) is float and type(second) is float:
        return math.isclose(first, second, rel_tol=EQUAL_WITHIN)
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same_value, first, second))
    if all(isinstance(x, int | float) and not isinstance(x, bool) for x in (first, second)):
        return math.isclose(first, second, rel_tol=EQUAL_WITHIN)
    return type(first) is type(second) and bool(first == second)


def plain_value(step: Step) -> Any:
    if isinstance(step.value, Array):
        return step.value.data.tolist()
    return step.value if step.is_known else None


def lacks_of(steps: Iterable[Step]) -> set[object]:
    """Why some of the steps have no value: the inputs that are missing, or a range that is left."""
    unknowns = (step.value for step in steps if isinstance(step.value, Unknown))
    return {"out_of_range" if unknown.out_of_range else unknown.missing for unknown in unknowns}


def speaks_of_numbers(outcome: Outcome) -> bool:
    return outcome.status in RAISED or (outcome.status == "manual" and outcome.clause.says is not None)


class Sides:
    def __init__(self, before: Derivation, after: Derivation) -> None:
        self.before, self.after = self.both = before, after
        self.rules = rule_pairs(before.design.rulebook, after.design.rulebook)
        own_guards = ([c for c in side.judged if c not in side.design.rulebook.positions] for side in self.both)
        self._own_pairs = paired(*own_guards)
        old, new = before.all_columns, after.all_columns
        own_old = [name for name, column in old.items() if new.get(name) is not column]
        own_new = [name for name, column in new.items() if old.get(name) is not column]
        had_a_value = [name for name in own_old if old[name].has_a_value]
        self.worked_out_twice = list(dict.fromkeys([*had_a_value, *own_new, *own_old]))
        self._shared = old.keys() - self.worked_out_twice
        self._values: dict[str, tuple[Any, Any]] = {}
        self._moved: dict[str, bool] = {}

    def outcomes(self, pair: Pair) -> tuple[Outcome | None, Outcome | None]:
        old, new = pair
        return self.before.outcome(old) if old else None, self.after.outcome(new) if new else None

    def values(self, name: str) -> tuple[Any, Any]:
        if name not in self._values:
            self._values[name] = self.before.value_if_any(name), self.after.value_if_any(name)
        return self._values[name]

    def has_moved(self, name: str) -> bool:
        """Whether its value differs, or the reason for its having none."""
        if name not in self._moved:
            self._moved[name] = name not in self._shared and (
                not same_value(*self.values(name)) or self._lacks_differ(name)
            )
        return self._moved[name]

    def pairs_that_may_move(self) -> list[Pair]:
        """Those in play on either side. An outcome that both sides share can differ only in what it says."""
        before, after = self.before.judged, self.after.judged
        may_move = {
            outcome.clause
            for side, other in ((self.before, after), (self.after, before))
            for outcome in side.in_play
            if other.get(outcome.clause) is not outcome or speaks_of_numbers(outcome)
        }
        return self.rules.pairs_of(may_move) + [pair for pair in self._own_pairs if not may_move.isdisjoint(pair)]

    def _lacks_differ(self, name: str) -> bool:
        before, after = self.before.leads_of(name), self.after.leads_of(name)
        if before and after:
            return lacks_of(before) != lacks_of(after)
        return "out_of_range" in lacks_of([*before, *after])  # one side never asked for it

    def applies_alike(self, pair: Pair) -> bool:
        """Whether the clause applies to the same rows, and is undetermined in the same."""

        def rows(outcome: Outcome | None) -> dict[object, bool]:
            in_play = (row for row in outcome.rows if row.status not in IDLE) if outcome else ()
            return {row.row: row.status == "undetermined" for row in in_play}

        before, after = self.outcomes(pair)
        return rows(before) == rows(after)
