"""Of the evaluations of a design with several boreholes, the one that governs, with a word on each."""

from collections.abc import Mapping
from dataclasses import replace
from typing import NamedTuple

from ..catalogue.clause import Note
from ..design.design import Design, Standing
from ..expression.numbers import format_number
from ..text import Text, join
from .outcomes import UNDECIDED, Outcome

MILDEST_FIRST = ("pass", "incomplete", "fail")
_VERDICTS = {
    "pass": Text("passes", "cumple"),
    "incomplete": Text("is incomplete", "está incompleto"),
    "fail": Text("fails", "no cumple"),
}
_OPEN = UNDECIDED | {"fail", "doubtful", "manual"}


class Judged(NamedTuple):
    """One of the evaluations."""

    design: Design
    verdict: str
    outcomes: tuple[Outcome, ...]


def worst_of(design: Design, derivations: Mapping[str, Judged]) -> tuple[str, Design]:
    """Its name, and its design with the standing of each."""
    ratios = {name: _ratios(derivation) for name, derivation in derivations.items()}
    # A check that the table does not touch says nothing about which table is the worst.
    common = set.intersection(*(set(own.items()) for own in ratios.values()))
    own = {
        name: sorted((r for c, r in found.items() if (c, r) not in common), reverse=True)
        for name, found in ratios.items()
    }
    name = max(derivations, key=lambda name: (MILDEST_FIRST.index(derivations[name].verdict), own[name]))
    worst = derivations[name]
    shown = {(outcome.clause.id, outcome.status) for outcome in worst.outcomes}
    standings = tuple(
        Standing(
            other,
            derivation.verdict,
            next(iter(own[other]), None),
            other == name,
            tuple(
                o.clause.id
                for o in derivation.outcomes
                if _binds(o.status, o.clause.kind) and (o.clause.id, o.status) not in shown
            ),
        )
        for other, derivation in derivations.items()
    )
    return name, replace(worst.design, alternatives=design.alternatives, standings=standings)


def _binds(status: str, kind: str) -> bool:
    return status in _OPEN and kind in ("check", "guard", "requirement")


def _ratios(derivation: Judged) -> dict[str, float]:
    margins = [o for o in derivation.outcomes if o.clause.is_check and not o.clause.is_rule_of_choice]
    return {outcome.clause.id: outcome.utilisation for outcome in margins if outcome.utilisation is not None}


def standings_note(design: Design) -> list[Note]:
    if not design.standings:
        return []
    text = Text(
        "Each table of {tables} was checked, and the result shown is that of {worst}. {all}.",
        "Se ha comprobado cada tabla de {tables}, y el resultado mostrado es el de {worst}. {all}.",
    )
    worst = next(standing.name for standing in design.standings if standing.governs)
    each = join(". ", map(_standing_text, design.standings))
    return [Note("alternatives", text.fill(tables=", ".join(design.alternatives), worst=worst, all=each))]


def _standing_text(standing: Standing) -> Text:
    ratio = "" if standing.utilisation is None else format_number(standing.utilisation, 3)
    usage = Text(f"(utilisation {ratio})", f"(aprovechamiento {ratio.replace('.', ',')})") if ratio else ""
    more = Text("and also leaves open or fails {x}", "y además deja abierto o incumple {x}")
    also = more.fill(x=", ".join(standing.also_open)) if standing.also_open else ""
    return join(" ", [standing.name, _VERDICTS[standing.verdict], usage, also])
