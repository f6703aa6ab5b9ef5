"""What each piece of an evaluation asked for, and so which pieces a change of inputs or of rules leaves standing."""

from collections.abc import Collection, Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, TypeVar

from ..catalogue.clause import Clause
from ..catalogue.plan import Plan
from ..design.design import Design
from .outcomes import Outcome
from .steps import Applicability

K = TypeVar("K")
ALWAYS_ANEW = ""  # a fact that counts as changed


class Record:
    """Of a column, a call, a count of rows, a condition or an outcome."""

    __slots__ = ("asked", "result", "subject", "wanted")

    def __init__(self, subject: str) -> None:
        self.subject = subject  # a quantity, a table or a clause's id
        self.asked: dict[Hashable, None] = {}  # in order: the keys of other records, and facts of the design
        self.wanted: set[str] = set()
        self.result: Any = None

    def include(self, other: "Record") -> None:
        self.asked |= other.asked
        self.wanted |= other.wanted


Records = dict[Hashable, Record]  # each after those that it asked for


def outcome_key(clause: Clause) -> Hashable:
    return clause, "outcome"


def given_key(name: str) -> Hashable:
    return name, "given"


def unaffected(records: Records, changed: Collection[Hashable]) -> Records:
    affected, standing = {ALWAYS_ANEW, *changed}, {}
    for key, record in records.items():
        if record.subject in affected or not affected.isdisjoint(record.asked):
            affected.add(key)
        else:
            standing[key] = record
    return standing


@dataclass(frozen=True)
class Settled:
    """The conditions and outcomes that hold for a whole kind of design, as most do. They are shared all at once."""

    conditions: dict[Clause, Applicability] = field(default_factory=dict)
    outcomes: dict[Clause, Outcome] = field(default_factory=dict)
    behind: Record = field(default_factory=lambda: Record(""))  # what they asked for
    others: Records = field(default_factory=dict)


def settled_among(records: Records, plan: Plan, changed: Collection[Hashable]) -> Settled:
    """Only what every evaluation is sure to ask for. Calls keep their order, so nothing that makes one is settled."""
    quantities = plan.rulebook.vocabulary.quantities
    functions = [name for name in plan.definers if quantities[name].arguments]
    standing, settled = unaffected(records, [*changed, *functions]), Settled(others=dict(records))

    def settle(key: Hashable) -> Any:
        settled.behind.include(standing[key])
        return settled.others.pop(key).result

    for clause in plan.in_order:
        if outcome_key(clause) in standing:
            settled.outcomes[clause] = settle(outcome_key(clause))
        is_asked = not clause.axes or clause in settled.behind.asked
        if is_asked and clause in standing and clause not in plan.by_row:
            settled.conditions[clause] = settle(clause)
    for clause in settled.conditions:
        settled.behind.asked.pop(clause, None)
    return settled


def other_facts(first: Design, second: Design) -> Iterator[Hashable]:
    yield from (name for name, _ in _differing(first.values, second.values))
    yield from (given_key(name) for name, _ in first.values.keys() ^ second.values.keys())
    yield from _differing(first.row_names, second.row_names)
    yield from _differing(first.answers, second.answers)
    yield from _differing(first.justifications, second.justifications)


@lru_cache(maxsize=256)
def other_rules(first: Plan, second: Plan) -> frozenset[Hashable]:
    """The quantities, tables and clauses that are not declared, defined or replaced by the very same rules."""
    old, new = first.rulebook.vocabulary, second.rulebook.vocabulary
    clauses = [*(first.clauses ^ second.clauses), *(first.by_row ^ second.by_row)]
    clauses += _differing(first.replacers, second.replacers)
    names = [*_differing(old.quantities, new.quantities), *_differing(old.sections, new.sections)]
    defined = _differing(first.definers, second.definers)
    return frozenset([*names, *map(given_key, names), *defined, *(clause.id for clause in clauses)])


def _differing(first: Mapping[K, Any], second: Mapping[K, Any]) -> list[K]:
    return [key for key in first.keys() | second.keys() if first.get(key) != second.get(key)]
