"""The table of verdicts of several designs, as the terminal and the report both show it."""

import os
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from ..design.finding import RESULT, RULES, SHARED, Found
from ..errors import InputError
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..text import NO_TEXT, Text, join
from . import labels
from .verdict_words import verdict_cause

_LEFT_OUT = {
    SHARED: Text("shared by other designs", "compartido por otros proyectos"),
    RESULT: Text("a stored result", "un resultado guardado"),
    RULES: Text("rules", "reglas"),
}
_COUNTS = Text(
    "Designs: {passed} pass, {failed} fail, {open} incomplete.",
    "Proyectos que cumplen: {passed}; que no cumplen: {failed}; incompletos: {open}.",
)
_UNREAD = Text("Files that could not be read: {n}.", "Archivos que no se han podido leer: {n}.")
HEADER = (
    Text("Verdict", "Dictamen"),
    Text("Design", "Proyecto"),
    Text("Utilisation", "Aprovechamiento"),
    Text("What decides", "Lo que decide"),
    Text("Open requirements", "Requisitos abiertos"),
)


class JobSummary(NamedTuple):
    derivations: Mapping[str, Derivation]  # by file
    errors: Mapping[str, InputError]
    left_out: Sequence[Found]

    @property
    def verdict(self) -> str:
        verdicts = {derivation.verdict for derivation in self.derivations.values()}
        if "fail" in verdicts:
            return "fail"
        return "pass" if verdicts == {"pass"} and not self.errors else "incomplete"

    @property
    def counts(self) -> Text:
        tally = Counter(derivation.verdict for derivation in self.derivations.values())
        counted = _COUNTS.fill(passed=tally["pass"], failed=tally["fail"], open=tally["incomplete"])
        return join(" ", [counted, _UNREAD.fill(n=len(self.errors)) if self.errors else ""])

    @property
    def passed_over(self) -> Text:
        names = [
            Text("{x} ({why})", "{x} ({why})").fill(x=self.short(str(path)), why=_LEFT_OUT[kind])
            for path, kind in self.left_out
        ]
        return Text("Not designs: {x}.", "No son proyectos: {x}.").fill(x=join(", ", names)) if names else NO_TEXT

    def short(self, file: str) -> str:
        """Without the folders that all the files share."""
        files = [*self.derivations, *self.errors, *(str(found.path) for found in self.left_out)]
        try:
            return os.path.relpath(file, os.path.commonpath([Path(other).absolute().parent for other in files]))
        except ValueError:  # on different drives
            return file


def deciding(derivation: Derivation) -> Outcome | None:
    """What a reader should look at first: a failure, then what holds back the pass, then the least margin."""
    governing = derivation.governing
    if derivation.verdict == "pass" or (governing and governing.status == "fail"):
        return governing
    unmet = [outcome for outcome in derivation.findings if outcome.status == "fail"]
    doubts = [outcome for outcome in derivation.doubts if outcome.status != "justified"]
    undecided = [outcome for outcome in derivation.checks if outcome.status != "pass"]
    beyond = [outcome for outcome in derivation.outcomes if outcome.status == "out_of_range"]
    return next(iter(unmet + doubts + undecided + beyond), None)


def deciding_words(derivation: Derivation) -> Text:
    outcome = deciding(derivation)
    if outcome is None:
        return verdict_cause(derivation)
    return join(": ", [labels.STATUS[outcome.status] if outcome.status != "pass" else "", outcome.clause.title])
