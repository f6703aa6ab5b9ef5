"""Which of many designs and stored results a change of annex, or of edition, touches."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from ..catalogue.annex import RECOMMENDED
from ..catalogue.loader import assemble, find_code, known_codes, load_catalogue
from ..catalogue.sources import Source, user_folders
from ..design.finding import Found
from ..design.reader import Chain
from ..errors import Fault, InputError, refuse
from ..expression.notation import Notation
from ..text import Text
from .diff import RuleChanges, diff, diff_of_editions, tables_of
from .parallel import in_parallel
from .signed import AsStored, Signed
from .touched import Touched
from .trial import Finding, Side, Trial


@dataclass(frozen=True)
class Findings:
    sides: tuple[Side, Side]
    chains: tuple[Chain, ...]  # of each side's annexes, as they were read; a report may come much later
    own_rules: tuple[Source, ...]
    touched: tuple[Touched, ...]
    untouched: dict[str, str]  # the verdict of each
    signed: tuple[Signed, ...]
    faults: tuple[Fault, ...]
    unreadable: int
    files_read: frozenset[str]

    @property
    def verdict(self) -> str:
        """The worst news: fail, incomplete for whatever needs attention, or pass."""
        lost = [signed for signed in self.signed if not signed.is_reproduced]
        now_fail = (signed.verdict_today == "fail" and signed.verdict != "fail" for signed in lost)
        if any(design.now_fails for design in self.touched) or any(now_fail):
            return "fail"
        is_open = lost or self.faults or any(design.is_now_incomplete for design in self.touched)
        return "incomplete" if is_open else "pass"

    def staying(self, verdict: str) -> int:
        """How many designs have this verdict on both sides."""
        touched = sum(design.before == design.after == verdict for design in self.touched)
        return touched + list(self.untouched.values()).count(verdict)

    def rule_changes(self) -> RuleChanges:
        before, after = (assemble(chain, self.own_rules, None) for chain in self.chains)
        if not self.sides[0].edition:
            return diff(before, after)
        causes = {cause for design in self.touched for cause in design.causes}
        old, new = (before.rulebook([side.edition]) for side in self.sides)
        return diff_of_editions(old, new, only=causes)


def sides_named(first: str, second: str, folders: list[Path]) -> tuple[Side, Side]:
    """Two annexes, or two editions of a code."""
    codes = known_codes(user_folders(folders))

    def side(name: str) -> Side:
        try:
            return Side(edition=find_code(name, codes))
        except InputError:
            return Side(annex=name)

    before, after = side(first), side(second)
    editions = {frozenset([code.name, earlier]) for code in codes.values() for earlier in code.supersedes}
    if (before.edition or after.edition) and frozenset([before.edition, after.edition]) not in editions:
        known = "; ".join(", ".join(sorted(pair)) for pair in editions)
        message = Text(
            "compare two annexes, or two editions of one code ({known}).",
            "compare dos anejos, o dos ediciones de una misma norma ({known}).",
        )
        raise refuse(message.fill(known=known))
    return before, after


def impact(
    files: list[Found],
    sides: tuple[Side, Side],
    folders: list[Path],
    notation: Notation,
    as_stored: AsStored,
    progress: Callable[[int, int], None] | None,
    processes: int,
) -> Findings:
    # A fault in an annex is raised here, once, and not for each design.
    catalogues = [load_catalogue(side.annex or RECOMMENDED, folders, ()) for side in sides]
    old, new = (catalogue.vocabulary.quantities.keys() for catalogue in catalogues)
    trial = Trial(sides, folders, (new - old, old - new), notation, as_stored)
    found: list[Finding] = []
    for done, findings in enumerate(in_parallel(trial.of_files, files, processes), 1):
        found += findings
        if progress:
            progress(done, len(files))
    return Findings(
        sides,
        tuple(catalogue.annexes for catalogue in catalogues),
        user_folders(folders),
        tuple(sorted((one.touched for one in found if one.touched), key=lambda design: design.severity)),
        {one.name: one.verdict for one in found if not one.touched and not one.faults},
        tuple(one.signed for one in found if one.signed),
        tuple(fault for one in found for fault in one.faults),
        sum(bool(one.faults) for one in found),
        frozenset([*(file for one in found for file in one.files_read), *tables_of(catalogues)]),
    )
