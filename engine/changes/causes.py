"""The edited rules that a movement can be traced back to, along what each evaluation actually read."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.rulebook import names_in
from ..evaluation.outcomes import Outcome
from ..evaluation.statuses import IDLE
from ..evaluation.steps import Step, steps_in
from ..expression.nodes import Node
from .equivalence import equivalent
from .pairing import Pair, latest
from .sides import Sides, lacks_of, plain_value, same_value

Ids = frozenset[str]
_NONE: Ids = frozenset()
_SWITCHING = frozenset({"condition", "standing", "added", "removed"})  # the edits that decide where a clause applies


class _Read(NamedTuple):
    """What some steps read of one quantity or function, on each side."""

    name: str
    before: list[Step]
    after: list[Step]

    @property
    def is_a_call(self) -> bool:
        return bool((self.before or self.after)[0].arguments)


def _are_known(steps: Sequence[Step]) -> bool:
    return bool(steps) and all(step.is_known for step in steps)


def _comes_or_goes(before: Sequence[Step], after: Sequence[Step]) -> bool:
    """Whether a value, or that of some rows, is had on one side only."""
    return {step.is_known for step in before} != {step.is_known for step in after}


@lru_cache(maxsize=4096)
def _reads_all_it_names(formula: Node) -> bool:
    return not any(node.op in ("call", "if", "and", "or", "rows") for node in formula.walk())


def _ids(pairs: Iterable[Pair]) -> Ids:
    return frozenset(latest(pair).id for pair in pairs)


class Causes:
    def __init__(self, sides: Sides) -> None:
        self._sides, self._rules = sides, sides.rules
        self._vocabulary = sides.after.design.rulebook.vocabulary
        self._found: dict[object, Ids] = {}

    def of_value(self, name: str) -> Ids:
        if name not in self._found:
            self._found[name] = _NONE  # two editions may derive a pair of quantities in opposite orders
            if self._sides.has_moved(name):
                before, after = (side.leads_of(name) for side in self._sides.both)
                found = self._of_plain_arithmetic(name, before, after) or self._of_steps(name, before, after)
                self._found[name] = found | self._of_rows(self._axes(name))
        return self._found[name]

    def _of_plain_arithmetic(self, name: str, before: list[Step], after: list[Step]) -> Ids:
        """One unedited formula that reads all it names, as most do, needs no search of what was read."""
        formulas = {step.formula if step.is_known else None for step in (*before, *after)}
        formula = formulas.pop() if before and after and len(formulas) == 1 else None
        if formula and _reads_all_it_names(formula) and not self._rules.edited_definers(name):
            return self.of_names(names_in([formula]))
        return _NONE

    def of_calls(self, name: str, before: list[Step], after: list[Step]) -> Ids:
        """What changed in the function itself. Its arguments are the caller's matter."""
        key = (*before, None, *after)
        if key not in self._found:
            self._found[key] = _NONE
            alike = same_value([*map(plain_value, before)], [*map(plain_value, after)])
            if before and after and not (alike and lacks_of(before) == lacks_of(after)):
                self._found[key] = self._of_steps(name, before, after)
        return self._found[key]

    def of_names(self, names: Iterable[str]) -> Ids:
        return _NONE.union(*map(self.of_value, set(names)))

    def of_clause(self, pair: Pair) -> Ids:
        clause, (before, after) = latest(pair), self._sides.outcomes(pair)
        deciding = [other for other in (pair, *self._rules.edited_replacers(pair)) if self._switches(other)]
        found = _ids(deciding) | self._of_rows(clause.axes)
        statuses = {outcome.status if outcome else IDLE[0] for outcome in (before, after)}
        is_switched = len(statuses) > 1 and not statuses.isdisjoint([*IDLE, "undetermined"])
        if before and after and (is_switched or "undetermined" in statuses):
            found |= self._of_conditions(before, after)
        if before and after and not is_switched:
            found |= self._of_results(pair, before, after)
        return found or self._of_the_last_resort(pair)

    def of_mode(self, name: str) -> Ids:
        """Of a failure mode whose clauses keep their statuses."""
        mode = self._vocabulary.failure_modes.get(name)
        anew = [p for p in self._rules.covering_anew if any(name in (c.id, *c.covers) for c in p if c)]
        return _ids(anew) | self.of_names(names_in([mode.applies] if mode else []))

    def _reads(self, before: Iterable[Any], after: Iterable[Any]) -> list[_Read]:
        """The calls, and the quantities that moved."""
        found: dict[str, _Read] = {}
        for side, reads in enumerate((before, after)):
            for step in steps_in(reads, leads_only=True):
                if step.arguments or self._sides.has_moved(step.name):
                    if step.name not in found:
                        found[step.name] = _Read(step.name, [], [])
                    (found[step.name].after if side else found[step.name].before).append(step)
        return list(found.values())

    def _reads_of(self, before: Sequence[Step], after: Sequence[Step]) -> list[_Read]:
        return self._reads([step.reads for step in before], [step.reads for step in after])

    def _of_conditions(self, before: Outcome, after: Outcome) -> Ids:
        conditions = self._sides.before.read_by_conditions(before), self._sides.after.read_by_conditions(after)
        reads = self._reads(*conditions)
        return self._through_lost(reads) or self._through(reads)

    def _of_results(self, pair: Pair, before: Outcome, after: Outcome) -> Ids:
        clause = after.clause
        if not clause.check:
            return self._through(self._reads(before.leads, after.leads)) | self._of_saying(clause)
        reads = self._reads_of(before.leads, after.leads)
        if lost := self._through_lost(reads):
            return lost
        own = _ids([pair]) if self._rules.edits(pair) & {"check", "range", "standing"} else _NONE
        if _are_known(before.leads) and _are_known(after.leads) and not clause.axes:
            named = set(names_in([clause.check]))
            reads = [read for read in reads if read.name in named]
        return own | self._through(reads) or self._of_saying(clause)

    def _of_saying(self, clause: Clause) -> Ids:
        return self.of_names(names_in(clause.says.formulas.values())) if clause.says else _NONE

    def _of_the_last_resort(self, pair: Pair) -> Ids:
        """A condition reads no further than it must, so the side that decides may not have been read on both."""
        formulas = (formula for clause in pair if clause for formula in clause.formulas())
        return self.of_names(names_in(formulas)) or (_ids([pair]) if self._rules.edits(pair) else _NONE)

    def _switches(self, pair: Pair) -> bool:
        return bool(self._rules.edits(pair) & _SWITCHING) and not self._sides.applies_alike(pair)

    def _axes(self, name: str) -> tuple[str, ...]:
        return self._vocabulary.axes.get(name, ())

    def _of_rows(self, tables: tuple[str, ...]) -> Ids:
        """Where the rules decide how many rows there are."""
        counts = [count for table in tables if (count := self._vocabulary.sections[table].count)]
        return self.of_names(names_in(counts)) if counts else _NONE

    def _through(self, reads: Iterable[_Read]) -> Ids:
        found = _NONE
        for read in reads:
            found |= self.of_calls(*read) if read.is_a_call else self.of_value(read.name)
        return found

    def _through_lost(self, reads: list[_Read]) -> Ids:
        """A value that comes or goes explains all: what else moved beside it did not take the answer away."""
        on_both_sides = (read for read in reads if read.before and read.after)
        return self._through(read for read in on_both_sides if _comes_or_goes(read.before, read.after))

    def _of_steps(self, name: str, before: list[Step], after: list[Step]) -> Ids:
        reads, edited = self._reads_of(before, after), self._rules.edited_definers(name)
        if _comes_or_goes(before, after) and (lost := self._through_lost(reads)):
            return lost
        if _are_known(before) and _are_known(after) and self._take_one_formula(name, before, after, bool(edited)):
            named = set(names_in(step.formula for step in after if step.formula))
            if found := self._through(read for read in reads if read.name in named):
                return found
        elif edited:
            switching = [pair for pair in edited if self._switches(pair)]
            own = self._rewritten(name, after, 0) or _ids(switching) or self._rewritten(name, before, 1)
            if own and _comes_or_goes(before, after) and "out_of_range" not in lacks_of([*before, *after]):
                reads = [read for read in reads if lacks_of([*read.before, *read.after])]  # it is these that lack
            if found := own | self._through(reads):
                return found
        return self._through(reads) or self._unexplained(name, edited, [*before, *after])

    def _unexplained(self, name: str, edited: list[Pair], steps: list[Step]) -> Ids:
        """Nothing that it read moved, so an edit decided: to its range, its cases or where it applies."""
        if steps and steps[0].arguments and not self._answers_twice(steps):
            return _NONE
        taken = [self._rules.pair_of(step.clause) for step in steps if step.clause]
        at_work = [pair for pair in edited if self._switches(pair) or pair in taken]
        definers = (clause for side in self._rules.sides for clause, _ in side.definers.get(name, ()))
        return _ids(at_work) or self.of_names(names_in(clause.applies for clause in definers)) or _ids(edited)

    @staticmethod
    def _answers_twice(calls: list[Step]) -> bool:
        """Whether the function gave two answers to the same arguments."""
        answers: dict[object, Step] = {}
        return any(not same_value(plain_value(answers.setdefault(c.arguments, c)), plain_value(c)) for c in calls)

    def _take_one_formula(self, name: str, before: list[Step], after: list[Step], is_edited: bool) -> bool:
        if not is_edited:
            return {step.formula for step in before} == {step.formula for step in after}
        if not before[0].arguments:  # an edit may move the limit between two cases by a single row
            before, after = (side.steps_of(name) for side in self._sides.both)
        return len(before) == len(after) and all(
            equivalent(old.formula, new.formula, self._vocabulary) for old, new in zip(before, after, strict=True)
        )

    def _rewritten(self, name: str, steps: list[Step], other_side: int) -> Ids:
        """The edited clauses that answered with a case which the other side does not have."""
        taken = {(step.clause, step.branch) for step in steps if step.clause and step.branch}
        new = (clause for clause, case in taken if not self._rules.offers(other_side, name, case))
        return _ids(pair for pair in map(self._rules.pair_of, new) if self._rules.edits(pair))
