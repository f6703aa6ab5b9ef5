"""One design under two sets of rules: what moves, and which changed rule is behind each movement."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..catalogue.clause import Branch, Clause
from ..catalogue.fingerprint import digest, structure
from ..catalogue.rulebook import names_in
from ..catalogue.vocabulary import Quantity
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..evaluation.steps import Step, steps_in
from ..expression.arithmetic import EQUAL_WITHIN
from ..expression.nodes import Node
from ..text import Text

IDLE = ("not_applicable", "informative")
ABSENT = "not_applicable"  # the status of a clause that one side lacks


@dataclass(frozen=True)
class ClauseMove:
    id: str
    citation: str
    title: Text
    what: str  # flips, starts, stops, utilisation or status
    is_check: bool
    before: str
    after: str
    utilisation_before: float | None
    utilisation_after: float | None
    causes: tuple[str, ...]
    missing: tuple[str, ...]  # the inputs that it needs afterwards


@dataclass(frozen=True)
class ValueMove:
    quantity: Quantity
    before: Any
    after: Any
    causes: tuple[str, ...]


def same_value(first: Any, second: Any) -> bool:
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(same_value, first, second))
    if all(isinstance(x, int | float) and not isinstance(x, bool) for x in (first, second)):
        return math.isclose(first, second, rel_tol=EQUAL_WITHIN)
    return type(first) is type(second) and bool(first == second)


@lru_cache(maxsize=65_536)
def _form(node: Node | None) -> str:
    return digest(structure(node))


def _rule(branch: Branch | None) -> tuple[str, str] | None:
    return (_form(branch.when), _form(branch.then)) if branch else None


def _conditions(clause: Clause) -> tuple[Any, ...]:
    standing = (
        clause.is_withdrawn,
        clause.kind == "requirement",
        clause.part,
        frozenset(name.partition("/")[2] for name in clause.replaces),
    )
    return _form(clause.applies), _form(clause.valid), _form(clause.check), *standing


class Comparison:
    def __init__(self, before: Derivation, after: Derivation) -> None:
        self.sides = (before, after)
        self._causes: dict[str, frozenset[str]] = {}
        self._moved: dict[str, bool] = {}
        self._pairs = _paired(before.outcomes, after.outcomes)
        self._pair_of = {outcome.clause.id: pair for pair in self._pairs for outcome in pair if outcome}

    def values(self) -> list[ValueMove]:
        moves = []
        for name in {**self.sides[0].columns, **self.sides[1].columns}:
            if self._has_moved(name):
                quantity = next(side.quantity(name) for side in self.sides if name in side.columns)
                before, after = self._values(name)
                moves.append(ValueMove(quantity, before, after, tuple(sorted(self._behind(name)))))
        return moves

    def clauses(self) -> list[ClauseMove]:
        moves = []
        for pair in self._pairs:
            before, after = (outcome.status if outcome else ABSENT for outcome in pair)
            first, second = (outcome.utilisation if outcome else None for outcome in pair)
            if (before == after or {before, after} <= set(IDLE)) and same_value(first, second):
                continue
            clause = [outcome.clause for outcome in pair if outcome][-1]
            what = _movement(before, after, clause)
            causes = tuple(sorted(self._behind_clause(pair)))
            is_check, missing = clause.is_check, tuple(pair[1].missing if pair[1] else ())
            moves.append(
                ClauseMove(
                    clause.id,
                    clause.citation,
                    clause.title,
                    what,
                    is_check,
                    before,
                    after,
                    first,
                    second,
                    causes,
                    missing,
                )
            )
        return moves

    def _values(self, name: str) -> list[Any]:
        return [side.value(name) if name in side.columns else None for side in self.sides]

    def _has_moved(self, name: str) -> bool:
        if name not in self._moved:
            steps = [[(s.arguments, s.value) for s in side.steps_of(name)] for side in self.sides]
            is_function = any(arguments for side in steps for arguments, _ in side)
            self._moved[name] = steps[0] != steps[1] and (is_function or not same_value(*self._values(name)))
        return self._moved[name]

    def _through(self, names: Iterable[str]) -> frozenset[str]:
        return frozenset(cause for name in set(names) if self._has_moved(name) for cause in self._behind(name))

    def _behind(self, name: str) -> frozenset[str]:
        """The changed rules that a moved quantity can be traced back to, along what was actually read."""
        if name not in self._causes:
            self._causes[name] = frozenset()  # two editions may derive a pair of quantities in opposite orders
            self._causes[name] = self._trace(name)
        return self._causes[name]

    def _trace(self, name: str) -> frozenset[str]:
        before, after = (side.steps_of(name) for side in self.sides)
        steps = [*before, *after]
        if all(step.is_known for step in steps) and {_rule(s.branch) for s in before} == {
            _rule(s.branch) for s in after
        }:
            return self._through(names_in(step.formula for step in steps if step.formula)) or self._through(
                _read(steps)
            )
        definers = [side.design.rulebook.definers.get(name, []) for side in self.sides]
        offered = [{_rule(branch) for _, d in side for branch in d.branches} for side in definers]
        rewritten = [
            s
            for side, other in zip((before, after), offered[::-1], strict=True)
            for s in side
            if s.branch and _rule(s.branch) not in other
        ]
        own = {step.clause.id for step in [s for s in after if s.branch and rewritten] or rewritten if step.clause}
        found = own or {c.id for side in definers for c, _ in side if self._is_rewritten(c) and self._flips(c)}
        found |= self._through(_read(steps))
        return frozenset(found or {step.clause.id for step in steps if step.clause})

    def _is_rewritten(self, clause: Clause) -> bool:
        old, new = self._pair_of[clause.id]
        return not old or not new or _conditions(old.clause) != _conditions(new.clause)

    def _flips(self, clause: Clause) -> bool:
        return len({outcome.status if outcome else ABSENT for outcome in self._pair_of[clause.id]}) > 1

    def _behind_clause(self, pair: tuple[Outcome | None, ...]) -> frozenset[str]:
        present = [(side, outcome) for side, outcome in zip(self.sides, pair, strict=True) if outcome]
        clause = present[-1][1].clause
        found = {clause.id} if self._is_rewritten(clause) else set()
        if len(present) == 1:
            return frozenset(found)
        names: set[str] = set()
        for side, outcome in present:
            replacers = side.design.rulebook.replacers.get(outcome.clause.id, [])
            found |= {other.id for other in replacers if self._is_rewritten(other) and self._flips(other)}
            names |= set(names_in(c.applies for c in [outcome.clause, *replacers]))
            names |= _read(outcome.steps) if clause.check else {step.name for step in outcome.steps}
        return frozenset(found | self._through(names))


def _movement(before: str, after: str, clause: Clause) -> str:
    if before in IDLE:
        return "starts"
    if after in IDLE:
        return "stops"
    if before == after:
        return "utilisation"
    return "flips" if clause.check else "status"


def _read(steps: Iterable[Step]) -> set[str]:
    seen: set[int] = set()
    return {used.name for step in steps for used in steps_in(step.reads, seen)}


def _paired(before: tuple[Outcome, ...], after: tuple[Outcome, ...]) -> list[tuple[Outcome | None, Outcome | None]]:
    """By id; and between editions by shared formulas, or by the same name."""
    left, right = list(before), list(after)
    pairs: list[tuple[Outcome | None, Outcome | None]] = []
    for key in (lambda c: c.id, lambda c: c.same_as or c.id, lambda c: (c.id.partition("/")[2], c.check is None)):
        waiting = {key(outcome.clause): outcome for outcome in right}
        matches = [(outcome, waiting.pop(key(outcome.clause), None)) for outcome in left]
        pairs += [pair for pair in matches if pair[1]]
        taken = {partner for _, partner in matches}
        left, right = [outcome for outcome, partner in matches if not partner], [o for o in right if o not in taken]
    return pairs + [(outcome, None) for outcome in left] + [(None, outcome) for outcome in right]
