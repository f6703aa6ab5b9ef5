"""The terminal's view of `check` and `audit`."""

import itertools
import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import partial

from ...design import sizes
from ...evaluation.derivation import Derivation
from ...evaluation.notices import BASIS_NAMES
from ...evaluation.outcomes import STATUSES, UNDECIDED, Outcome
from ...expression.printing import decimal, value_text
from ...expression.values import Unknown
from ...text import Language, Text, join
from .. import labels
from ..verdict_words import coverage_sentence, doubt_sentence, verdict_cause
from .screen import Cell, Screen

_MOST_SHOWN = 8


def utilisation_text(outcome: Outcome, language: Language) -> str:
    """A strict inequality can fail at exactly one, and even that must not read 1.00."""
    text = ratio_text(outcome.utilisation, language)
    return "≥ 1" if outcome.status == "fail" and text == ratio_text(1.0, language) else text


def ratio_text(ratio: float | None, language: Language) -> str:
    """Rounded up where rounding would make a failure read 1.00."""
    if ratio is None:
        return ""
    return decimal(f"{math.ceil(ratio * 100 - 1e-7) / 100 if 1 < ratio < 1.01 else ratio:.2f}", language)


def show_verdict(screen: Screen, derivation: Derivation) -> None:
    design = derivation.design
    screen.line(join("  ", [labels.VERDICT[derivation.verdict], design.title]), derivation.verdict)
    screen.line(verdict_cause(derivation))
    if uncovered := coverage_sentence(derivation).say(screen.language):
        screen.line(uncovered, "yellow")
    chain = " > ".join(annex.name for annex in design.rulebook.catalogue.annexes)
    screen.line(Text("{codes}; annex {x}", "{codes}; anejo {x}").fill(codes=", ".join(design.codes), x=chain), "dim")
    if derivation.doubts:
        screen.heading(Text("Doubts", "Dudas"))
        screen.table(_doubt_row(screen, derivation, outcome) for outcome in derivation.doubts)


def _doubt_row(screen: Screen, derivation: Derivation, outcome: Outcome) -> list[Cell]:
    name = outcome.clause.id.removeprefix(f"{sizes.CODE}/")
    remedy = Text(
        'Mend the input, or answer under "justify" as {x}.', 'Corrija el dato, o responda en "justify" a {x}.'
    )
    words = screen.styled(doubt_sentence(derivation, outcome))
    if outcome.status == "justified":
        words.append("\n").append(screen.styled(derivation.note(outcome)))
    elif outcome.status == "doubtful":
        words.append("\n").append(screen.styled(remedy.fill(x=name), "dim"))
    return [screen.styled(labels.STATUS[outcome.status], outcome.status), words]


def show_check(screen: Screen, derivation: Derivation) -> None:
    show_verdict(screen, derivation)
    show_checks(screen, derivation)
    _show_results_and_gaps(screen, derivation)


def show_checks(screen: Screen, derivation: Derivation) -> None:
    choices = [o for o in derivation.checks if o.clause.is_rule_of_choice and o.status == "pass"]
    decided = [o for o in derivation.checks if o.status not in UNDECIDED and o not in choices]
    undecided = [outcome for outcome in derivation.checks if outcome.status in UNDECIDED]
    if decided or undecided:
        screen.heading(Text("Checks", "Comprobaciones"))
        screen.table((_check_row(screen, outcome) for outcome in decided + undecided[:_MOST_SHOWN]), right=[1])
        _show_rest(screen, len(undecided) - _MOST_SHOWN)
    if choices:
        screen.heading(Text("Rules of choice that are met", "Condiciones de elección que se cumplen"))
        screen.table([" ".join([o.clause.code, *o.clause.refs[:1]]), o.clause.title] for o in choices)
    if derivation.findings:
        screen.heading(Text("Findings", "Observaciones"))
        screen.table(
            [
                screen.styled(labels.STATUS[o.status], o.status),
                o.clause.citation,
                join(" ", [derivation.saying(o), derivation.note(o)]),
            ]
            for o in derivation.findings
        )
    if derivation.ranges_left:
        screen.heading(Text("Out of range", "Fuera de rango"))
        screen.table([cause] for cause in derivation.ranges_left)


def _show_results_and_gaps(screen: Screen, derivation: Derivation) -> None:
    if derivation.key_results:
        screen.heading(Text("Key results", "Resultados principales"))
        screen.table(_result_row(screen, derivation, name) for name in derivation.key_results)
    if derivation.missing:
        screen.heading(Text("Missing inputs", "Datos que faltan"))
        urgent = sorted(derivation.missing, key=lambda item: -item.checks)[:_MOST_SHOWN]
        screen.table([item.name, item.title] for item in urgent)
        _show_rest(screen, len(derivation.missing) - _MOST_SHOWN)
    if derivation.warnings:
        screen.heading(Text("Warnings", "Avisos"))
        screen.table([labels.NOTE[note.kind], note.text] for note in derivation.warnings)


def _show_rest(screen: Screen, count: int) -> None:
    if count > 0:
        text = Text("and {n} more: see `clausewise audit`", "y {n} más: véase `clausewise audit`")
        screen.line(text.fill(n=count), "dim", 2)


def _check_row(screen: Screen, outcome: Outcome) -> list[Cell]:
    clause = outcome.clause
    status = screen.styled(labels.STATUS[outcome.status], outcome.status)
    return [status, utilisation_text(outcome, screen.language), " ".join([clause.code, *clause.refs[:1]]), clause.title]


def _result_row(screen: Screen, derivation: Derivation, name: str) -> list[Cell]:
    quantity, steps = derivation.quantity(name), list(derivation.columns[name].values())
    numbers = [step.value for step in steps if isinstance(step.value, float)]
    written = partial(value_text, unit=quantity.unit, language=screen.language, digits=derivation.notation.digits)
    shown = ["-" if isinstance(step.value, Unknown) else written(step.value) for step in steps]
    if len(shown) > 4 and numbers:
        shown = [" ... ".join(written(end) for end in (min(numbers), max(numbers)))]
    basis = derivation.weakest_basis(steps)
    origin = labels.GIVEN if all(step.is_given for step in steps) else BASIS_NAMES[basis]
    return [name, "; ".join(shown), quantity.title, screen.styled(origin, "dim")]


def section_of(outcome: Outcome) -> str:
    """The code and chapter under which an audit lists a clause."""
    clause = outcome.clause
    chapter = re.match(r"\w*", clause.refs[0] if clause.refs else "")
    return f"{clause.code} {chapter[0] if chapter else ''}".strip()


def show_audit(screen: Screen, derivation: Derivation, outcomes: Sequence[Outcome]) -> None:
    show_verdict(screen, derivation)
    for section, group in itertools.groupby(outcomes, section_of):
        screen.heading(section)
        screen.table(_audit_row(screen, derivation, outcome) for outcome in group)
    counts = Counter(outcome.status for outcome in outcomes)
    screen.heading(join(", ", (join(" ", [str(counts[s]), labels.STATUS[s]]) for s in STATUSES if counts[s])))
    screen.heading(
        Text("Missing inputs", "Datos que faltan")
        if derivation.missing
        else Text("No input is missing.", "No falta ningún dato.")
    )
    header: list[Cell] = [
        Text("input", "dato"),
        Text("clauses waiting", "cláusulas en espera"),
        Text("for it alone", "solo por él"),
        "",
    ]
    screen.table(([m.name, str(m.clauses), str(m.alone), m.title] for m in derivation.missing), header, right=[1, 2])


def _audit_row(screen: Screen, derivation: Derivation, outcome: Outcome) -> list[Cell]:
    words, reason = screen.styled(outcome.clause.title), derivation.reason(outcome)
    if reason.en:
        words.append("\n").append(screen.styled(reason, "dim"))
    status = join(" ", [labels.STATUS[outcome.status], utilisation_text(outcome, screen.language)])
    refs = "\n".join(", ".join(outcome.clause.refs[at : at + 2]) for at in range(0, len(outcome.clause.refs), 2))
    return [refs, screen.styled(status, outcome.status), words]
