"""What a change of rules does to one design."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..design.alternatives import each_alternative
from ..design.design import Design
from ..design.title_block import TitleBlock
from ..evaluation.derivation import Derivation, governing_of
from ..evaluation.outcomes import UNDECIDED
from ..evaluation.reuse import Case, Precedents
from ..evaluation.verdict import Coverage
from ..evaluation.worst import MILDEST_FIRST
from ..expression.notation import Notation
from ..text import NO_TEXT, Text
from .comparison import ClauseMove, Comparison, ModeMove, ValueMove
from .usage import JUDGED

_OPEN = UNDECIDED | {"doubtful"}


@dataclass(frozen=True)
class Touched:
    file: str
    title: str
    title_block: TitleBlock
    own_annex: str
    before: str
    after: str
    utilisation_before: float | None  # of the governing check; None where it would not tell the whole story
    utilisation_after: float | None
    governing: Text  # the title of that check afterwards
    clauses: tuple[ClauseMove, ...]
    values: tuple[ValueMove, ...]
    modes: tuple[ModeMove, ...]
    not_covered: tuple[Coverage, ...]  # afterwards
    needs: dict[str, Text]  # the inputs that its checks and guards have come to lack, with their titles
    alternative: str  # of several boreholes, the one whose movements these are

    @property
    def now_fails(self) -> bool:
        return self.after == "fail" and self.before != "fail"

    @property
    def is_now_incomplete(self) -> bool:
        return self.after == "incomplete" and self.before != "incomplete"

    @property
    def new_failures(self) -> list[ClauseMove]:
        return [move for move in self.clauses if move.after == "fail" and move.before != "fail"]

    @property
    def newly_open(self) -> list[ClauseMove]:
        """The checks and guards that have come to hold back the pass, and formulas that have left their range."""
        moves = [move for move in self.clauses if move.after in _OPEN and move.before not in _OPEN]
        checks = [move for move in moves if move.kind in ("check", "guard")]
        return checks or [move for move in moves if move.after == "out_of_range"]

    @property
    def moving_utilisation(self) -> tuple[float | None, float | None]:
        """The highest among the checks that move. What is left after some became undecided would flatter."""
        checks = [move for move in self.clauses if move.is_check]
        before = max((m.utilisation_before for m in checks if m.utilisation_before is not None), default=None)
        after = max((m.utilisation_after for m in checks if m.utilisation_after is not None), default=None)
        has_lost_one = any(move.is_check for move in self.newly_open) and (after or 0) < (before or 0)
        return before, None if self.is_now_incomplete or has_lost_one else after

    @property
    def causes(self) -> list[str]:
        """Every edited rule that moves something."""
        return sorted({cause for moves in (self.clauses, self.values, self.modes) for m in moves for cause in m.causes})

    @property
    def main_causes(self) -> list[str]:
        """Those behind the new verdict; or else behind the checks, guards and requirements that move."""
        deciding = self.new_failures if self.now_fails else self.newly_open if self.is_now_incomplete else []
        moves = deciding or [move for move in self.clauses if move.kind in JUDGED]
        return sorted({cause for move in moves for cause in move.causes}) or self.causes

    @property
    def severity(self) -> tuple[object, ...]:
        """Worst first: designs that get worse, by their new verdict; then by utilisation."""
        before, after = MILDEST_FIRST.index(self.before), MILDEST_FIRST.index(self.after)
        return after <= before, -after, -(self.utilisation_after or 0), self.file


def compared(
    cases: Sequence[tuple[str, Case]], notation: Notation, precedents: Precedents
) -> Iterator[tuple[str, Touched | None]]:
    """For each file's case, the new verdict and what moved: None if nothing that the design uses differs."""
    alternatives = [_alternatives(case) for _, case in cases]
    derivations = iter(precedents.evaluate([one for several in alternatives for one in several.values()]))
    for (file, case), names in zip(cases, alternatives, strict=True):
        befores, afters = {}, {}
        for name in names:
            befores[name], afters[name] = next(derivations)
        yield _touched(file, case, befores, afters, notation)


def _touched(
    file: str, case: Case, befores: dict[str, Derivation], afters: dict[str, Derivation], notation: Notation
) -> tuple[str, Touched | None]:
    old, new, _ = case
    before, after = _governing(old, befores), _governing(new, afters)
    comparisons = _like_with_like(befores, afters, after, notation)
    first = next(comparisons)
    name, found = first if first[1] else next((other for other in comparisons if other[1]), first)
    if before.verdict == after.verdict and not found:
        return after.verdict, None
    clauses = sorted(found.clauses, key=_most_telling_first)
    needs = _new_needs(befores[name], afters[name], clauses)
    return after.verdict, Touched(
        file,
        new.title,
        new.document,
        _own_annex(new),
        before.verdict,
        after.verdict,
        _utilisation(before),
        None if _hides_a_worse_one(before, after, clauses) else _utilisation(after),
        after.governing.clause.title if after.governing else NO_TEXT,
        tuple(clauses),
        tuple(found.values),
        tuple(found.modes),
        tuple(mode for mode in after.failure_modes if mode.status == "not_covered"),
        {name: new.rulebook.vocabulary.title_of(name) for name in sorted(needs)},
        name,
    )


def _alternatives(case: Case) -> dict[str, Case]:
    if not case.new.alternatives:
        return {"": case}
    olds = dict(each_alternative(case.old))
    return {name: Case(olds[name], new, case.strict) for name, new in each_alternative(case.new)}


def _governing(design: Design, each: dict[str, Derivation]) -> Derivation:
    return governing_of(design, each) if design.alternatives else each[""]


def _like_with_like(
    befores: dict[str, Derivation], afters: dict[str, Derivation], worst: Derivation, notation: Notation
) -> Iterator[tuple[str, Comparison]]:
    """Another borehole may come to govern, and its data are no movement. The one that now governs is first."""
    governing = [standing.name for standing in worst.design.standings if standing.governs]
    for name in dict.fromkeys([*governing, *afters]):
        yield name, Comparison(befores[name].shown_in(notation), afters[name].shown_in(notation))


def _new_needs(before: Derivation, after: Derivation, clauses: list[ClauseMove]) -> set[str]:
    """For a value that the rules gave before, what they now lack to give it."""
    asked = list({name for move in clauses if move.kind in ("check", "guard") for name in move.missing})
    needs = set()
    for name in asked:
        lacks = [step.lacks for step in after.leads_of(name) if step.lacks is not None and name in before.columns]
        behind = {other for lack in lacks for other in lack.missing} - {name}
        asked += behind.difference(asked)
        needs |= set() if behind else {name}
    return needs - {name for outcome in (*before.checks, *before.doubts) for name in outcome.missing}


def _own_annex(design: Design) -> str:
    annex = design.written.get("annex") or ""
    return str(annex.get("annex", "") if isinstance(annex, dict) else annex)


def _utilisation(derivation: Derivation) -> float | None:
    """An incomplete design has none: the check that would govern may be the one left open."""
    governing = derivation.governing
    return governing.utilisation if governing and governing.status == derivation.verdict else None


def _hides_a_worse_one(before: Derivation, after: Derivation, clauses: list[ClauseMove]) -> bool:
    """A design that still fails would seem to improve when its worst check is no longer decided."""
    has_fallen = (_utilisation(after) or 0) < (_utilisation(before) or 0)
    return has_fallen and any(move.before == "fail" and move.after in UNDECIDED for move in clauses)


def _most_telling_first(move: ClauseMove) -> tuple[object, ...]:
    kind = JUDGED.index(move.kind) if move.kind in JUDGED else len(JUDGED)
    is_news = move.before != move.after
    return move.after != "fail", move.after != "doubtful", kind, not is_news, -(move.utilisation_after or 0)
