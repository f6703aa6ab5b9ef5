"""Which values a design uses. A national choice that nothing in it reads is no part of its calculation."""

from collections.abc import Iterable, Iterator
from typing import Any

from ..catalogue.rulebook import names_in
from ..evaluation.derivation import Derivation
from ..evaluation.steps import Seen, Step, steps_in

JUDGED = ("check", "guard", "requirement")


def is_a_result(step: Step) -> bool:
    return step.is_known and step.clause is not None and step.clause.kind != "parameter"


class Usage:
    """It searches only as far as each question needs, beginning with the quantities that are the `likely` readers."""

    def __init__(self, derivation: Derivation, likely: Iterable[str]) -> None:
        self._derivation = derivation
        self._used: set[str] = set()
        self._search = _names_read(derivation, likely)

    def __contains__(self, name: str) -> bool:
        steps = self._derivation.leads_of(name)
        if name in self._used or any(is_a_result(step) and not step.arguments for step in steps):
            return True
        for found in self._search if steps else ():
            self._used.add(found)
            if found == name:
                return True
        return False


def _names_read(derivation: Derivation, likely: Iterable[str]) -> Iterator[str]:
    seen: Seen = {}
    for start in _starts(derivation, likely):
        pending = [start]
        while pending:
            for step in steps_in(pending.pop(), seen, leads_only=True):
                yield step.name
                pending.append([step.reads])


def _starts(derivation: Derivation, likely: Iterable[str]) -> Iterator[list[Any]]:
    for name in (*likely, *derivation.columns):
        yield [step for step in derivation.leads_of(name) if is_a_result(step)]
    for outcome in derivation.in_play:
        clause = outcome.clause
        if clause.kind in JUDGED:
            quoted = names_in(clause.says.formulas.values()) if clause.says else ()
            yield [*outcome.leads, *derivation.read_by_conditions(outcome), *map(derivation.leads_of, quoted)]
