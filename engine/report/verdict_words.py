"""The sentences that stand beside a verdict in every view."""

from collections import Counter

from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import UNDECIDED, Outcome
from ..text import NO_TEXT, Text, join
from . import labels

_CHECKS = Text(
    "Checks: {passed} pass, {failed} fail, {open} undecided.",
    "Comprobaciones que cumplen: {passed}; que no cumplen: {failed}; sin decidir: {open}.",
)
_DOUBTS = Text("Doubts: {open} open, {done} justified.", "Dudas abiertas: {open}; justificadas: {done}.")
_RANGES = Text("Clauses out of range: {n}.", "Cláusulas fuera de rango: {n}.")
_MANUAL = Text(
    "Manual requirements: {open} open, {maybe} that may apply, {done} confirmed.",
    "Requisitos manuales abiertos: {open}; que pueden aplicarse: {maybe}; confirmados: {done}.",
)
_UNMET = Text("Declared not met: {n}.", "Declarados como no cumplidos: {n}.")
_UNCHECKED = Text("No failure mode is checked for: {x}.", "No se comprueba ningún modo de fallo de: {x}.")


def verdict_cause(derivation: Derivation) -> Text:
    counts = Counter("open" if o.status in UNDECIDED else o.status for o in derivation.checks)
    justified = sum(outcome.status == "justified" for outcome in derivation.doubts)
    beyond = sum(outcome.status == "out_of_range" for outcome in derivation.outcomes)
    parts = [derivation.design.rulebook.vocabulary.title_of(part) for part in derivation.unchecked_parts]
    manual = _MANUAL.fill(
        open=derivation.requirements("manual"),
        maybe=derivation.requirements("undetermined"),
        done=derivation.requirements("confirmed"),
    )
    sentences = [
        _CHECKS.fill(passed=counts["pass"], failed=counts["fail"], open=counts["open"]),
        _DOUBTS.fill(open=len(derivation.doubts) - justified, done=justified) if derivation.doubts else NO_TEXT,
        _UNCHECKED.fill(x=join(", ", parts)) if parts else NO_TEXT,
        _RANGES.fill(n=beyond) if beyond else NO_TEXT,
        manual,
        _UNMET.fill(n=derivation.requirements("fail")) if derivation.requirements("fail") else NO_TEXT,
    ]
    return join(" ", sentences)


def coverage_sentence(derivation: Derivation, status: str = "not_covered") -> Text:
    """As "Not covered: bearing capacity; strength of the skirt." With several parts, each mode names its own."""
    modes = [mode for mode in derivation.failure_modes if mode.status == status]
    if not modes:
        return NO_TEXT
    title_of = derivation.design.rulebook.vocabulary.title_of
    has_several_parts = len({mode.part for mode in derivation.failure_modes}) > 1
    sentences = []
    for part in dict.fromkeys(mode.part for mode in modes):
        names = join("; ", [mode.title for mode in modes if mode.part == part])
        template = Text("{label} ({part}): {x}.", "{label} ({part}): {x}.")
        if not has_several_parts:
            template = Text("{label}: {x}.", "{label}: {x}.")
        sentences.append(template.fill(label=labels.COVERAGE[status], part=title_of(part), x=names))
    return join(" ", sentences)


def doubt_sentence(derivation: Derivation, outcome: Outcome) -> Text:
    """A guard that could not be decided has no numbers to give, so it gives its title and what it needs."""
    if outcome.status in UNDECIDED:
        return join(": ", [outcome.clause.title, derivation.reason(outcome)])
    return derivation.saying(outcome)
