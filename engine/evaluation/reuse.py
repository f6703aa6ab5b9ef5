"""Many designs under two sets of rules, with the work that they have in common done once.

The tasks of the plan are tried in three stages: for all designs with the same rules and sections, for one design under
both sets of rules, and for each set. A task that asks for something that differs at its stage is put off to the next.
Until then it did only what any of those evaluations would do, so each gets the steps and outcomes of `evaluate`.
"""

from collections.abc import Hashable, Iterable, Sequence
from itertools import filterfalse, zip_longest
from typing import NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.plan import Plan, plan_for
from ..design.design import Design
from ..expression.values import Known, Unknown
from .batches import Cells
from .columns import Column
from .derivation import Derivation, Task, carry_out, concluded, tasks_of
from .evaluator import Evaluator
from .facts import Facts, other_inputs, other_rules, whether_given
from .outcomes import Outcome
from .steps import Applicability, Reads, Step

_FAMILIES_KEPT = 32
_NOTHING: Facts = frozenset()


class Case(NamedTuple):
    """A design, as each set of rules reads it."""

    old: Design
    new: Design
    strict: bool = False


class Precedents:
    def __init__(self) -> None:
        self._families: dict[tuple[Plan, Plan], _Family] = {}  # the last used comes last

    def evaluate(self, cases: Sequence[Case]) -> list[tuple[Derivation, Derivation]]:
        """None of them has alternatives."""
        families = [self._family_of(case.old, case.new) for case in cases]
        shared = _in_step([family.stage_of(case.old) for family, case in zip(families, cases, strict=True)])
        befores, afters = [], []
        for case, family, stage in zip(cases, families, shared, strict=True):
            family.worth_trying &= stage.finished
            befores.append(_Stage(case.old, tasks_of(case.old), _NOTHING, stage))
            afters.append(_Stage(case.new, tasks_of(case.new), _NOTHING, stage))
        _in_step(befores + afters)
        sides = zip(cases, befores, afters, strict=True)
        return [(before.derivation(case.strict), after.derivation(case.strict)) for case, before, after in sides]

    def _family_of(self, old: Design, new: Design) -> "_Family":
        plans = plan_for(old.rulebook, old.sections), plan_for(new.rulebook, new.sections)
        edited = other_rules(*plans) | other_inputs(old, new)
        family = self._families.pop(plans, None) or _Family(old, new, edited, _NOTHING)
        self._families[plans] = family = family.with_room_for(old, new, edited)
        if len(self._families) > _FAMILIES_KEPT:
            del self._families[next(iter(self._families))]
        return family


class _Family:
    """Designs that differ from the first only in the `varying` facts, and from side to side only in the `edited`."""

    def __init__(self, old: Design, new: Design, edited: Facts, varying: Facts) -> None:
        self._first, self._edited, self._varying = old, edited, varying
        in_the_new = set(tasks_of(new) if old.sections == new.sections else ())
        common = [task for task in tasks_of(old) if task in in_the_new and _subject(task) not in edited]
        self._base = _Stage(old, [task for task in common if _subject(task) not in varying], edited | varying)
        _in_step([self._base])
        self.worth_trying = set(common if varying else ())  # for both sides at once, until it is put off there

    def with_room_for(self, old: Design, new: Design, edited: Facts) -> "_Family":
        varying = self._varying | other_inputs(self._first, old)
        is_member = varying == self._varying and edited <= self._edited
        return self if is_member else _Family(old, new, edited | self._edited, varying)

    def stage_of(self, old: Design) -> "_Stage":
        return _Stage(old, filter(self.worth_trying.__contains__, tasks_of(old)), self._edited, self._base)


def _subject(task: Task) -> str:
    return task if isinstance(task, str) else task.id


class _Stage:
    """Those of the tasks that an earlier stage has left, to be done without the `withheld` facts."""

    def __init__(self, design: Design, tasks: Iterable[Task], withheld: Facts, earlier: "_Stage | None" = None) -> None:
        self.evaluator = own = _Withholding(design, withheld) if withheld else Evaluator(design)
        self.finished: set[Task] = set(earlier.finished if earlier else ())
        self.judged: dict[Clause, Outcome] = dict(earlier.judged if earlier else {})
        self.tasks = list(filterfalse(self.finished.__contains__, tasks))
        if earlier:
            own.columns |= earlier.evaluator.columns
            own.decided |= earlier.evaluator.decided
            own.chosen |= earlier.evaluator.chosen
            own.memo.known |= earlier.evaluator.memo.known
            own.wanted |= earlier.evaluator.wanted
            own.done += earlier.evaluator.done

    def derivation(self, strict: bool) -> Derivation:
        return concluded(self.evaluator, self.judged, strict)


def _in_step(stages: list[_Stage]) -> list[_Stage]:
    """A task of each in turn. Like designs then run the same rule while the processor still holds it in its cache."""
    for tasks in zip_longest(*(stage.tasks for stage in stages)):
        for stage, task in zip(stages, tasks, strict=True):
            try:
                if task is not None:
                    carry_out(task, stage.evaluator, stage.judged)
                    stage.finished.add(task)
            except _Withheld:
                pass
    return stages


class _Withheld(Exception):
    pass


class _Withholding(Evaluator):
    def __init__(self, design: Design, withheld: Facts) -> None:
        super().__init__(design)
        self._withheld = withheld

    def _need(self, fact: Hashable) -> None:
        if fact in self._withheld:
            raise _Withheld

    def new_column(self, name: str) -> Column:
        self._need(name)
        return super().new_column(name)

    def call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        self._need(name)
        return super().call(name, arguments)

    def decide(self, clause: Clause, cells: Cells) -> Applicability:
        self._need(clause.id)
        return super().decide(clause, cells)

    def size(self, table: str, reads: Reads) -> int | Unknown:
        self._need(table)
        return super().size(table, reads)

    def is_given(self, name: str, cells: Cells) -> bool:
        self._need(whether_given(name))
        return super().is_given(name, cells)
