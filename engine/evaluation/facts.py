"""What differs between two designs, or between two sets of rules."""

from collections.abc import Hashable, Mapping
from functools import lru_cache
from typing import Any, TypeVar

from ..catalogue.plan import Plan
from ..design.design import Design

K = TypeVar("K")
Facts = frozenset[Hashable]  # quantities, tables, the ids of clauses, and whether a quantity is given


def whether_given(name: str) -> Hashable:
    return name, "given"


def other_inputs(first: Design, second: Design) -> Facts:
    values = [name for name, _ in _differing(first.values, second.values)]
    given = [whether_given(name) for name, _ in first.values.keys() ^ second.values.keys()]
    notes = [*_differing(first.answers, second.answers), *_differing(first.justifications, second.justifications)]
    return frozenset([*values, *given, *notes, *_differing(first.row_names, second.row_names)])


@lru_cache(maxsize=256)
def other_rules(first: Plan, second: Plan) -> Facts:
    """The quantities, tables and clauses that are not declared, defined or replaced by the very same rules."""
    old, new = first.rulebook.vocabulary, second.rulebook.vocabulary
    clauses = [*(first.clauses ^ second.clauses), *(first.by_row ^ second.by_row)]
    clauses += _differing(first.replacers, second.replacers)
    names = [*_differing(old.quantities, new.quantities), *_differing(old.sections, new.sections)]
    defined = _differing(first.definers, second.definers)
    return frozenset([*names, *map(whether_given, names), *defined, *(clause.id for clause in clauses)])


def _differing(first: Mapping[K, Any], second: Mapping[K, Any]) -> list[K]:
    return [] if first is second else [key for key in first.keys() | second.keys() if first.get(key) != second.get(key)]
