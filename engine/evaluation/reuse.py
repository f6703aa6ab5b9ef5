"""Many designs under two sets of rules, with the work that they have in common done once.

The tasks of the plan are tried in three stages: for all designs with the same rules and sections, for one design under
both sets of rules, and for each set. A task that asks for something that differs at its stage is put off to the next.
Until then it did only what any of those evaluations would do, so each gets the steps and outcomes of `evaluate`.
"""

from collections.abc import Hashable, Iterable, Sequence
from contextlib import suppress
from typing import Any

from ..catalogue.clause import Clause
from ..catalogue.plan import Plan, plan_for
from ..design.design import Design
from ..expression.values import Unknown
from .batches import Cells
from .columns import Column
from .derivation import Derivation, Task, carry_out, concluded, evaluate, tasks_of
from .evaluator import Evaluator
from .facts import Facts, other_inputs, other_rules, whether_given
from .outcomes import Outcome
from .steps import Applicability, Frame, Reads

_FAMILIES_KEPT = 32


class Precedents:
    def __init__(self) -> None:
        self._families: dict[tuple[Plan, Plan], _Family] = {}  # the last used comes last

    def evaluate(self, old: Design, new: Design, strict: bool) -> tuple[Derivation, Derivation]:
        """Neither has alternatives."""
        if old.sections != new.sections:
            return evaluate(old, strict), evaluate(new, strict)
        plans = plan_for(old.rulebook, old.sections), plan_for(new.rulebook, new.sections)
        edited = other_rules(*plans) | other_inputs(old, new)
        family = self._families.pop(plans, None) or _Family(old, new, edited, frozenset())
        self._families[plans] = family = family.with_room_for(old, new, edited)
        if len(self._families) > _FAMILIES_KEPT:
            del self._families[next(iter(self._families))]
        return family.evaluate(old, new, strict)


class _Family:
    """Designs that differ from the first only in the `varying` facts, and from side to side only in the `edited`."""

    def __init__(self, old: Design, new: Design, edited: Facts, varying: Facts) -> None:
        self._edited, self._varying = edited, varying
        on_both_sides = set(tasks_of(old)) & set(tasks_of(new))
        self._base = _Stage(old, edited | varying)
        self._base.attempt(task for task in tasks_of(old) if task in on_both_sides)
        self._worth_trying = on_both_sides - self._base.finished if varying else set()

    def with_room_for(self, old: Design, new: Design, edited: Facts) -> "_Family":
        varying = self._varying | other_inputs(self._base.design, old)
        is_member = varying == self._varying and edited <= self._edited
        return self if is_member else _Family(old, new, edited | self._edited, varying)

    def evaluate(self, old: Design, new: Design, strict: bool) -> tuple[Derivation, Derivation]:
        shared = _Stage(old, self._edited, self._base)
        shared.attempt(filter(self._worth_trying.__contains__, tasks_of(old)))
        self._worth_trying &= shared.finished
        return shared.conclude(old, strict), shared.conclude(new, strict)


class _PutOff(Exception):
    pass


class _Stage(Evaluator):
    """An evaluation that may not know the `withheld` facts."""

    def __init__(self, design: Design, withheld: Facts, earlier: "_Stage | None" = None) -> None:
        super().__init__(design)
        self._withheld = withheld
        self.finished: set[Task] = set(earlier.finished if earlier else ())
        self.judged: dict[Clause, Outcome] = dict(earlier.judged if earlier else {})
        if earlier:
            earlier.hand_over(self)

    def attempt(self, tasks: Iterable[Task]) -> None:
        for task in tasks:
            with suppress(_PutOff):
                self._need(task if isinstance(task, str) else task.id)
                carry_out(task, self, self.judged)
                self.finished.add(task)

    def conclude(self, design: Design, strict: bool) -> Derivation:
        evaluator = Evaluator(design)
        self.hand_over(evaluator)
        left = [task for task in tasks_of(design) if task not in self.finished]
        return concluded(evaluator, dict(self.judged), left, strict)

    def hand_over(self, later: Evaluator) -> None:
        later.columns |= self.columns
        later.decided |= self.decided
        later.memo.known |= self.memo.known
        later.wanted |= self.wanted
        later.done += self.done

    def _need(self, fact: Hashable) -> None:
        if fact in self._withheld:
            raise _PutOff

    def new_column(self, name: str) -> Column:
        self._need(name)
        return super().new_column(name)

    def derive(self, name: str, cells: Cells, arguments: Sequence[Any], frame: Frame) -> Any:
        self._need(name)
        return super().derive(name, cells, arguments, frame)

    def decide(self, clause: Clause, cells: Cells) -> Applicability:
        self._need(clause.id)
        return super().decide(clause, cells)

    def size(self, table: str, reads: Reads) -> int | Unknown:
        self._need(table)
        return super().size(table, reads)

    def is_given(self, name: str, cells: Cells) -> bool:
        self._need(whether_given(name))
        return super().is_given(name, cells)
