"""Two evaluations of one design, and whether a quantity or a clause comes out the same in both."""

import math
from collections.abc import Iterable
from typing import Any

from ..catalogue.clause import Clause
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..evaluation.statuses import IDLE
from ..evaluation.steps import Step
from ..expression.arithmetic import EQUAL_WITHIN
from ..expression.values import Array, Unknown
from .pairing import Pair, paired, rule_pairs

ABSENT = "not_applicable"  # the status of a clause that one side lacks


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


class Sides:
    def __init__(self, before: Derivation, after: Derivation) -> None:
        self.before, self.after = self.both = before, after
        self.rules = rule_pairs(before.design.rulebook, after.design.rulebook)
        own_guards = [[o.clause for o in side.outcomes[len(side.design.rulebook.clauses) :]] for side in self.both]
        self._outcomes: list[dict[Clause | None, Outcome]] = [
            dict(zip([*side.design.rulebook.clauses, *guards], side.outcomes, strict=True))
            for side, guards in zip(self.both, own_guards, strict=True)
        ]
        self.pairs = [*self.rules.pairs, *paired(*own_guards)]
        self._columns = before.columns, after.columns
        self._values: dict[str, tuple[Any, Any]] = {}
        self._moved: dict[str, bool] = {}

    def outcomes(self, pair: Pair) -> tuple[Outcome | None, Outcome | None]:
        old, new = pair
        return self._outcomes[0].get(old), self._outcomes[1].get(new)

    def values(self, name: str) -> tuple[Any, Any]:
        if name not in self._values:
            old, new = self._columns
            before = self.before.value(name) if name in old else None
            self._values[name] = before, self.after.value(name) if name in new else None
        return self._values[name]

    def has_moved(self, name: str) -> bool:
        """Whether its value differs, or the reason for its having none."""
        if name not in self._moved:
            self._moved[name] = not self.is_shared(name) and (
                not same_value(*self.values(name)) or self._lacks_differ(name)
            )
        return self._moved[name]

    def is_shared(self, name: str) -> bool:
        """Whether the second evaluation took its value over from the first."""
        old, new = self._columns
        return name in old and old[name] is new.get(name)

    def pairs_in_play(self) -> list[Pair]:
        """On either side."""
        in_play = {outcome.clause for side in self.both for outcome in side.in_play}
        return [pair for pair in self.pairs if not in_play.isdisjoint(pair)]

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
