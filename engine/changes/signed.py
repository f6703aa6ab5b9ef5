"""Whether a stored result among the designs of an impact still comes out as it was signed."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..errors import InputError
from ..evaluation.derivation import Derivation
from ..text import NO_TEXT, Text
from .discrepancies import discrepancies
from .verify import run_again

AsStored = Callable[[Derivation], Mapping[str, Any]]  # writes an evaluation as a result is stored


class Signed(NamedTuple):
    file: str
    title: str
    annex: str
    version: str
    verdict: str
    verdict_today: str | None  # under its own annex; None if it cannot be run
    causes: tuple[str, ...] = ()  # of its differences: rule, edit or release
    rules: tuple[str, ...] = ()  # the clauses that have changed since
    fault: Text = NO_TEXT  # why it cannot be run

    @property
    def is_reproduced(self) -> bool:
        return self.verdict_today is not None and not self.causes


def standing_of(name: str, stored: Mapping[str, Any], path: Path, folders: list[Path], as_stored: AsStored) -> Signed:
    annex, title = stored["annexes"][-1]["name"], str(stored.get("title") or "")
    signed = Signed(name, title, annex, stored["version"], stored["verdict"], None)
    try:
        now = run_again(stored, path, None, folders)
    except InputError as error:
        return signed._replace(fault=Text(error.say("en"), error.say("es")))
    found = discrepancies(stored, now, as_stored(now))
    causes = tuple(sorted({item.cause for item in found}))
    rules = tuple(item.name for item in found if item.what == "rule")
    return signed._replace(verdict_today=now.verdict, causes=causes, rules=rules)
