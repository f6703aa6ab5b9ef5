"""Finds clauses by the ways in which people cite them."""

from collections.abc import Iterable
from functools import lru_cache

from .clause import Clause


def _folded(reference: str) -> str:
    joined = "".join(reference.split())
    return (joined[:-1] if joined.endswith(")P") else joined).casefold()  # a principle is printed as 2.1(1)P


@lru_cache(maxsize=8192)
def _names_of(clause: Clause) -> frozenset[str]:
    names = [clause.id, clause.id.partition("/")[2], *clause.refs, *(clause.code + ref for ref in clause.refs)]
    return frozenset(map(_folded, names))


@lru_cache(maxsize=32)
def _by_name(clauses: tuple[Clause, ...]) -> dict[str, list[Clause]]:
    found: dict[str, list[Clause]] = {}
    for clause in clauses:
        for name in _names_of(clause):
            found.setdefault(name, []).append(clause)
    return found


def clauses_named(reference: str, clauses: Iterable[Clause]) -> list[Clause]:
    """The clauses that an id or a paragraph names, with or without its code."""
    wanted = _folded(reference)
    return list(_by_name(tuple(clauses)).get(wanted, ()))
