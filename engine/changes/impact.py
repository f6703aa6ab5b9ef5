"""Which of many designs and stored results a change of annex, or of edition, touches."""

import gc
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ..catalogue.annex import RECOMMENDED, Annex
from ..catalogue.loader import assemble, find_code, known_codes, load_catalogue
from ..catalogue.sources import Source, user_folders
from ..design.design import Design
from ..design.finding import RESULT, Found
from ..design.reader import DesignReader, DesignSource
from ..errors import Fault, InputError, Place, refuse
from ..evaluation.reuse import Precedents
from ..expression.notation import Notation
from ..text import Text
from .diff import RuleChanges, diff, diff_of_editions, tables_of
from .signed import AsStored, Signed, standing_of
from .touched import Touched, compared
from .verify import read_results, rules_of

_RARE_COLLECTIONS = 50_000  # objects made between two runs of the cycle collector, in a worker
_WORTH_A_POOL = 80  # files; each process must first load the catalogue


@dataclass(frozen=True)
class Side:
    annex: str | None = None  # None leaves each design its own
    edition: str = ""


class _Finding(NamedTuple):
    name: str
    verdict: str = ""
    touched: Touched | None = None
    signed: Signed | None = None
    faults: tuple[Fault, ...] = ()
    files_read: tuple[str, ...] = ()


@dataclass(frozen=True)
class Findings:
    sides: tuple[Side, Side]
    chains: tuple[tuple[Annex, ...], ...]  # of each side's annexes, as they were read; a report may come much later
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
    trial = _Trial(sides, folders, (new - old, old - new), notation, as_stored)
    found: list[_Finding] = []
    for done, findings in enumerate(_mapped(trial.of_file, files, processes), 1):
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


def _mapped(compare: Callable[[Found], list[_Finding]], files: list[Found], processes: int) -> Iterator[list[_Finding]]:
    if processes < 2 or len(files) < _WORTH_A_POOL:
        yield from map(compare, files)
    else:
        # Unlike multiprocessing, loky neither forks the caller's threads nor runs the caller's script again.
        from loky import ProcessPoolExecutor

        with ProcessPoolExecutor(processes, initializer=_Worker.start, initargs=(compare,)) as pool:
            yield from pool.map(_Worker.run, files, chunksize=10)


class _Worker:
    """In a process of the pool. It is handed the trial once, so that its precedents serve all its files."""

    compare: Callable[[Found], list[_Finding]]
    has_catalogue = False

    @classmethod
    def start(cls, compare: Callable[[Found], list[_Finding]]) -> None:
        gc.set_threshold(_RARE_COLLECTIONS)
        cls.compare = compare

    @classmethod
    def run(cls, found: Found) -> list[_Finding]:
        findings = cls.compare(found)
        if not cls.has_catalogue:
            cls.has_catalogue = True
            gc.freeze()  # loky collects every second, and would go through the whole catalogue each time
        return findings


@dataclass(frozen=True)
class _Trial:
    sides: tuple[Side, Side]
    folders: list[Path]
    ignored: tuple[set[str], set[str]]  # on each side, the quantities that only the other declares
    notation: Notation
    as_stored: AsStored
    precedents: Precedents = field(default_factory=Precedents)

    def of_file(self, found: Found) -> list[_Finding]:
        path = found.path
        if found.kind != RESULT:
            return [self._of_design(str(path), path, None, self.folders, strict=False)]
        try:
            results = read_results(path)
        except InputError as error:
            return [_unreadable(str(path), error)]
        return [self._of_result(name, stored, path) for name, stored in results.items()]

    def _of_result(self, name: str, stored: Mapping[str, Any], path: Path) -> _Finding:
        annex, folders = rules_of(stored, path, None, self.folders)
        finding = self._of_design(name, stored["design"], annex, folders, stored["strict"])
        return finding._replace(signed=standing_of(name, stored, path, self.folders, self.as_stored))

    def _of_design(
        self, name: str, source: DesignSource, own_annex: str | None, folders: list[Path], strict: bool
    ) -> _Finding:
        def read(side: int, editions: dict[str, str] | None = None) -> Design:
            this, other = self.sides[side], self.sides[1 - side]
            editions = {other.edition: this.edition} if this.edition else editions
            return reader.read(this.annex or own_annex, editions, self.ignored[side])

        try:
            reader = DesignReader(source, folders)
            new = read(1)
            try:
                old = read(0)
            except InputError:  # the design may already answer a guard or a requirement that is new
                old = read(0, {})
            verdict, touched = compared(name, old, new, strict, self.notation, self.precedents)
            return _Finding(name, verdict, touched, files_read=new.files)
        except InputError as error:
            return _unreadable(name, error)


def _unreadable(name: str, error: InputError) -> _Finding:
    def placed(fault: Fault) -> Fault:
        return fault if fault.place.file == name else Fault(Place(name), Text(fault.say("en"), fault.say("es")))

    return _Finding(name, faults=tuple(map(placed, error.faults)))
