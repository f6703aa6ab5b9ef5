"""Clauses that stand in for each other, so that an annex that changes one may have meant both."""

from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ..text import Text
from .clause import Clause
from .rulebook import Catalogue


class LeftTwin(NamedTuple):
    annex: str
    changed: Clause
    left: Clause


def are_twins(one: Clause, other: Clause) -> bool:
    """They share their formulas; or they define one quantity, in two codes or with one in the place of the other."""
    if one is other or other.is_withdrawn:
        return False
    if one.same_as == other.id or other.same_as == one.id:
        return True
    is_shared = {d.target for d in one.definitions} & {d.target for d in other.definitions}
    return bool(is_shared) and (one.code != other.code or one.id in other.replaces or other.id in one.replaces)


def twins_of(clause: Clause, catalogue: Catalogue) -> list[Clause]:
    return [other for other in catalogue.clauses.values() if are_twins(clause, other)]


@lru_cache(maxsize=64)
def left_twins(catalogue: Catalogue) -> tuple[LeftTwin, ...]:
    return tuple(_left_twins(catalogue))


def _left_twins(catalogue: Catalogue) -> Iterator[LeftTwin]:
    """For the user's annexes. What a shipped one leaves is what it has no value for."""
    own = [annex for annex in catalogue.annexes if not annex.source.is_shipped]
    changes = {str(change["clause"]): annex.name for annex in own for change in annex.raw.get("change", ())}
    names = {annex.name for annex in own}
    for name, annex in changes.items():
        for twin in twins_of(catalogue.clauses[name], catalogue) if name in catalogue.clauses else ():
            origins = {twin.annex, *(branch.annex for d in twin.definitions for branch in d.branches)}
            if twin.id not in changes and not origins & names:
                yield LeftTwin(annex, catalogue.clauses[name], twin)


def where_it_governs(twin: Clause, changed: Clause, catalogue: Catalogue) -> Text:
    if twin.code == changed.code or twin.code not in catalogue.codes:
        return Text("where its own condition holds", "donde se cumple su propia condición")
    users = [code for code in catalogue.codes.values() if twin.code in (code.name, *code.draws_on)]
    hidden_by = {clause.code for clause in catalogue.clauses.values() if twin.id in clause.replaces}
    names = [code.name for code in users if not hidden_by & {code.name, *code.draws_on} - {twin.code}]
    return Text("in designs to {x}", "en los proyectos según {x}").fill(x=", ".join(names or [twin.code]))


def twin_note(twin: Clause, changed: Clause, catalogue: Catalogue) -> Text:
    text = Text(
        'A change to {changed} does not reach {twin} ("{title}"), which still governs {where}. '
        "Change it too if that is meant.",
        'Un cambio en {changed} no alcanza a {twin} ("{title}"), que sigue rigiendo {where}. '
        "Cámbiela también si es lo que quiere.",
    )
    return text.fill(
        changed=changed.id, twin=twin.id, title=twin.title, where=where_it_governs(twin, changed, catalogue)
    )
