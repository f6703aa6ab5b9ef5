"""An evaluation that takes over from an earlier one whatever no changed input or rule can reach.

Each column, call, condition and outcome is recorded with all that it asked for. If none of that differs, working it
out again would ask for the same things and give the same result. So the trace is the one that `evaluate` gives.
"""

from collections.abc import Callable, Hashable, Iterator, Mapping
from functools import lru_cache
from typing import Any, TypeVar

from ..catalogue.clause import Clause
from ..catalogue.plan import Plan, plan_for
from ..design.design import Design
from ..expression.nodes import Node
from ..expression.values import Known, Unknown
from .batches import Cells, is_batch
from .columns import Column
from .derivation import Derivation, concluded
from .evaluator import Evaluator
from .outcomes import Outcome, not_applicable, outcome_of
from .steps import Applicability, Frame, Reads, Step
from .walker import Terms

K = TypeVar("K")
T = TypeVar("T")
_KINDS_KEPT = 32
_ALWAYS_ANEW = ""  # a fact that counts as changed


def evaluate_after(earlier: Derivation | None, design: Design, strict: bool) -> Derivation:
    """Of a design without alternatives. `earlier` helps if it came from here and its design has the same sections."""
    evaluator = _Reevaluator(design, earlier._evaluator if earlier else None)
    evaluator.walk_the_plan()
    return concluded(evaluator, evaluator.outcome, strict)


class Precedents:
    """Evaluates many designs, each after the first that had the same rules and sections."""

    def __init__(self) -> None:
        self._first: dict[Plan, Derivation] = {}

    def evaluate(self, design: Design, strict: bool) -> Derivation:
        plan = plan_for(design.rulebook, design.sections)
        earlier = self._first.pop(plan, None)
        found = evaluate_after(earlier, design, strict)
        self._first[plan] = earlier or found
        if len(self._first) > _KINDS_KEPT:
            del self._first[next(iter(self._first))]
        return found


class _Record:
    __slots__ = ("asked", "result", "subject", "wanted")

    def __init__(self, subject: str) -> None:
        self.subject = subject  # a quantity, a table or a clause's id
        self.asked: dict[Hashable, None] = {}  # in order: the keys of other records, and facts of the design
        self.wanted: set[str] = set()
        self.result: Any = None


class _Reevaluator(Evaluator):
    def __init__(self, design: Design, earlier: Evaluator | None) -> None:
        super().__init__(design)
        self._records: dict[Hashable, _Record] = {}  # each after those that it asked for
        self._standing = earlier._unaffected_in(self) if isinstance(earlier, _Reevaluator) else {}
        self._open = _Record("")  # of the work in progress
        self._behind_terms: dict[int, _Record] = {}

    def _unaffected_in(self, later: Evaluator) -> dict[Hashable, _Record]:
        if self.design.sections != later.design.sections:
            return {}
        affected = {_ALWAYS_ANEW, *_other_rules(self.plan, later.plan), *_other_facts(self.design, later.design)}
        standing = {}
        for key, record in self._records.items():
            if record.subject in affected or not affected.isdisjoint(record.asked):
                affected.add(key)
            else:
                standing[key] = record
        return standing

    def _ask(self, key: Hashable) -> _Record | None:
        """None if it has yet to be worked out."""
        self._open.asked[key] = None
        record = self._records.get(key)
        if record is None and key in self._standing:
            self._take_over(key)
            return self._records[key]
        return record

    def _take_over(self, key: Hashable) -> None:
        """First what it asked for, as working it out would have done."""
        records, standing, pending = self._records, self._standing, [key]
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
        outer, record = self._open, _Record(subject)
        self._open = record
        try:
            record.result = result = work(*arguments)
        finally:
            self._open = outer
        self._records[key] = record
        return result

    def outcome(self, clause: Clause) -> Outcome:
        if not clause.axes and self.applicability(clause, ()).value is False:  # too common to be worth a record
            return not_applicable(clause)
        key = (clause, "outcome")
        record = self._ask(key)
        outcome: Outcome = record.result if record else self._recorded(key, clause.id, outcome_of, clause, self)
        return outcome

    def applicability(self, clause: Clause, cells: Cells) -> Applicability:
        cells = cells if cells and self.applies_by_row(clause) else ()
        if cells and is_batch(cells):
            self._open.asked[clause.id] = None
            return self._decided(clause, cells)
        key = (clause, cells) if cells else clause
        record = self._ask(key)
        found: Applicability = record.result if record else self._recorded(key, clause.id, self._decided, clause, cells)
        return found

    def column(self, name: str) -> Column:
        record = self._ask(name)
        column: Column = record.result if record else super().column(name)
        return column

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
        self._open.asked[name, "given"] = None
        return super().is_given(name, cells)

    def read_derived(self, name: str, cells: Cells, reads: Reads) -> Any:
        """It may withdraw what it wanted, which a record cannot tell."""
        self._open.asked[_ALWAYS_ANEW] = None
        return super().read_derived(name, cells, reads)

    def terms(self, formula: Node, table: str, size: int, frame: Frame) -> Terms[Any]:
        """Terms are worked out once, so each of their users is charged with what the first asked for."""
        outer, record = self._open, _Record(table)
        self._open = record
        try:
            terms = super().terms(formula, table, size, frame)
        finally:
            self._open = outer
        record = self._behind_terms.setdefault(id(terms), record)
        outer.asked |= record.asked
        outer.wanted |= record.wanted
        return terms


def _other_facts(first: Design, second: Design) -> Iterator[Hashable]:
    yield from (name for name, _ in _differing(first.values, second.values))
    yield from ((name, "given") for name, _ in first.values.keys() ^ second.values.keys())
    yield from _differing(first.row_names, second.row_names)
    yield from _differing(first.answers, second.answers)
    yield from _differing(first.justifications, second.justifications)


@lru_cache(maxsize=256)
def _other_rules(first: Plan, second: Plan) -> frozenset[Hashable]:
    """The quantities, tables and clauses that are not declared, defined or replaced by the very same rules."""
    old, new = first.rulebook.vocabulary, second.rulebook.vocabulary
    clauses = [*(first.clauses ^ second.clauses), *(first.by_row ^ second.by_row)]
    clauses += _differing(first.replacers, second.replacers)
    names = [*_differing(old.quantities, new.quantities), *_differing(old.sections, new.sections)]
    given = [(name, "given") for name in names]
    return frozenset([*names, *given, *_differing(first.definers, second.definers), *(one.id for one in clauses)])


def _differing(first: Mapping[K, Any], second: Mapping[K, Any]) -> list[K]:
    return [key for key in first.keys() | second.keys() if first.get(key) != second.get(key)]
