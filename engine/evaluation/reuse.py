"""Evaluations that take over from an earlier one whatever no changed input or rule can reach.

Each column, call, condition and outcome is recorded with all that it asked for. If none of that differs, working it
out again would ask for the same things and give the same result. So the trace is the one that `evaluate` gives.
"""

from collections.abc import Callable, Hashable
from functools import lru_cache, partial
from typing import Any, TypeVar

from ..catalogue.clause import Clause
from ..catalogue.plan import Plan, plan_for
from ..design.design import Design
from ..expression.nodes import Node
from ..expression.values import Known, Unknown
from .batches import Cells, is_batch
from .columns import Column
from .derivation import Derivation, concluded, evaluate
from .evaluator import Evaluator
from .outcomes import Outcome, outcome_of
from .records import (
    ALWAYS_ANEW,
    Record,
    Records,
    Settled,
    given_key,
    other_facts,
    other_rules,
    outcome_key,
    settled_among,
    unaffected,
)
from .steps import Applicability, Frame, Reads, Step
from .walker import Terms

T = TypeVar("T")
_PRECEDENTS_KEPT = 32
_KINDS_KEPT = 16  # for each precedent


class Precedents:
    """Evaluates many designs under two sets of rules."""

    def __init__(self) -> None:
        self._first: dict[Plan, _Precedent] = {}  # the last used comes last

    def evaluate(self, old: Design, new: Design, strict: bool) -> tuple[Derivation, Derivation]:
        """Neither has alternatives. `old` follows the first design that had its rules and sections, and `new` it."""
        if old.sections != new.sections:
            return evaluate(old, strict), evaluate(new, strict)
        old_plan, new_plan = (plan_for(design.rulebook, design.sections) for design in (old, new))
        to_new = other_rules(old_plan, new_plan).union(other_facts(old, new))
        precedent, settled, to_old = self._first.pop(old_plan, None), Settled(), set()
        if precedent:
            to_old = set(other_facts(precedent.design, old))
            settled = precedent.settled(to_new.union(to_old, precedent.numbers))
        first = _Reevaluator(old, unaffected(settled.others, to_old), settled)
        before = first.derivation(strict)
        self._first[old_plan] = precedent or _Precedent(first)
        if len(self._first) > _PRECEDENTS_KEPT:
            del self._first[next(iter(self._first))]
        return before, _Reevaluator(new, unaffected(first.records, to_new), settled).derivation(strict)


class _Precedent:
    def __init__(self, evaluator: "_Reevaluator") -> None:
        self.design = design = evaluator.design
        # These count as changed in any case, so that designs which differ only in numbers are of one kind.
        self.numbers = {name for (name, _), value in design.values.items() if isinstance(value, float)}
        self.settled = lru_cache(_KINDS_KEPT)(partial(settled_among, dict(evaluator.records), evaluator.plan))


class _Reevaluator(Evaluator):
    def __init__(self, design: Design, standing: Records, settled: Settled) -> None:
        super().__init__(design)
        self.records: Records = {}
        self._standing, self._settled = standing, settled
        self._open = Record("")  # of the work in progress
        self._behind_terms: dict[int, Record] = {}

    def derivation(self, strict: bool) -> Derivation:
        self.walk_the_plan()
        self.wanted |= self._settled.behind.wanted
        for key in self._settled.behind.asked:
            self._ask(key)
        return concluded(self, self._outcome, strict)

    def _ask(self, key: Hashable) -> Record | None:
        """None if it has yet to be worked out."""
        self._open.asked[key] = None
        record = self.records.get(key)
        if record is None and key in self._standing:
            self._take_over(key)
            return self.records[key]
        return record

    def _take_over(self, key: Hashable) -> None:
        """First what it asked for, as working it out would have done."""
        records, standing, pending = self.records, self._standing, [key]
        while pending:
            record = standing[pending[-1]]
            for other in record.asked:
                if other not in records and other in standing:
                    pending.append(other)
                    break
            else:
                records[pending.pop()] = record
                self.wanted |= record.wanted
                kind = type(record.result)
                if kind is Column:
                    self.columns[record.subject] = record.result
                if kind is Column or kind is Step:
                    self.done.append(record.result)

    def _recorded(self, key: Hashable, subject: str, work: Callable[..., T], *arguments: Any) -> T:
        outer, record = self._open, Record(subject)
        self._open = record
        try:
            record.result = result = work(*arguments)
        finally:
            self._open = outer
        self.records[key] = record
        return result

    def _outcome(self, clause: Clause) -> Outcome:
        if clause in self._settled.outcomes:
            return self._settled.outcomes[clause]
        key = outcome_key(clause)
        record = self._ask(key)
        outcome: Outcome = record.result if record else self._recorded(key, clause.id, outcome_of, clause, self)
        return outcome

    def applicability(self, clause: Clause, cells: Cells) -> Applicability:
        if settled := self._settled.conditions.get(clause):
            return settled
        cells = cells if cells and self.applies_by_row(clause) else ()
        if cells and is_batch(cells):
            self._open.asked[clause.id] = None
            return self._decided(clause, cells)
        key = (clause, cells) if cells else clause
        record = self._ask(key)
        found: Applicability = record.result if record else self._recorded(key, clause.id, self._decided, clause, cells)
        return found

    def column(self, name: str) -> Column:
        self._open.asked[name] = None
        if name in self.columns or self._ask(name):
            return self.columns[name]
        return super().column(name)

    def _new_column(self, name: str) -> Column:
        return self._recorded(name, name, super()._new_column, name)

    def call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        record = self._ask((name, arguments))
        step: Step = record.result if record else super().call(name, arguments)
        return step

    def _new_call(self, name: str, arguments: tuple[Known, ...]) -> Step:
        return self._recorded((name, arguments), name, super()._new_call, name, arguments)

    def rows_of(self, table: str) -> tuple[int | Unknown, Reads]:
        record = self._ask(table)
        rows: tuple[int | Unknown, Reads] = record.result if record else super().rows_of(table)
        return rows

    def _count_rows(self, table: str) -> tuple[int | Unknown, Reads]:
        return self._recorded(table, table, super()._count_rows, table)

    def _quantity(self, node: Node, frame: Frame) -> Any:
        name = node.name
        self._open.wanted.add(name)
        step = self._scalars.get(name)
        if step is None:
            return super()._quantity(node, frame)
        self._open.asked[name] = None
        self.wanted.add(name)
        frame.reads.append(step)
        return step.value

    def is_given(self, name: str, cells: Cells) -> bool:
        self._open.asked[given_key(name)] = None
        return super().is_given(name, cells)

    def read_derived(self, name: str, cells: Cells, reads: Reads) -> Any:
        """It may withdraw what it wanted, which a record cannot tell."""
        self._open.asked[ALWAYS_ANEW] = None
        return super().read_derived(name, cells, reads)

    def terms(self, formula: Node, table: str, size: int, frame: Frame) -> Terms[Any]:
        """Terms are worked out once, so each of their users is charged with what the first asked for."""
        outer, record = self._open, Record(table)
        self._open = record
        try:
            terms = super().terms(formula, table, size, frame)
        finally:
            self._open = outer
        outer.include(self._behind_terms.setdefault(id(terms), record))
        return terms
