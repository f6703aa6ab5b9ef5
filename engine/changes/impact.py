"""Which of many designs a change of annex, or of edition, touches."""

import gc
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from ..catalogue.loader import find_code, known_codes, load_catalogue
from ..catalogue.sources import user_folders
from ..design.reader import read_design
from ..errors import Fault, InputError, Place, refuse
from ..evaluation.derivation import Derivation, evaluate
from ..text import Text
from .comparison import ClauseMove, Comparison, ValueMove

_RARE_COLLECTIONS = 50_000  # objects made between two runs of the cycle collector, in a worker
_WORTH_A_POOL = 80  # files; each process must first load the catalogue
_GRAVITY = {"pass": 0, "incomplete": 1, "fail": 2}


@dataclass(frozen=True)
class Side:
    annex: str | None = None  # None leaves each design its own
    edition: str = ""


@dataclass(frozen=True)
class Touched:
    file: str
    title: str
    own_annex: str
    before: str
    after: str
    utilisation_before: float | None
    utilisation_after: float | None
    clauses: tuple[ClauseMove, ...]
    values: tuple[ValueMove, ...]

    @property
    def severity(self) -> tuple[object, ...]:
        """Worst first: designs that get worse, by their new verdict; then new failures, and utilisation."""
        failures = sum(move.after == "fail" != move.before for move in self.clauses)
        worse = _GRAVITY[self.after] > _GRAVITY[self.before]
        return not worse, -_GRAVITY[self.after], -failures, -(self.utilisation_after or 0), self.file


@dataclass(frozen=True)
class Findings:
    touched: tuple[Touched, ...]
    untouched: int
    faults: tuple[Fault, ...]
    unreadable: int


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
    files: list[Path],
    sides: tuple[Side, Side],
    folders: list[Path],
    progress: Callable[[int, int], None] | None,
    processes: int,
) -> Findings:
    # A fault in an annex is raised here, once, and not for each design.
    declared = [set(load_catalogue(s.annex, folders, ()).vocabulary.quantities) if s.annex else set() for s in sides]
    compare = partial(_compare, sides, folders, [declared[1] - declared[0], declared[0] - declared[1]])
    touched, faults, unreadable = [], [], 0
    for done, (file, found) in enumerate(zip(files, _mapped(compare, files, processes), strict=True), 1):
        if isinstance(found, InputError):
            unreadable += 1
            faults += [fault if fault.place.file == str(file) else _about(file, fault) for fault in found.faults]
        elif found:
            touched.append(found)
        if progress:
            progress(done, len(files))
    untouched = len(files) - len(touched) - unreadable
    return Findings(tuple(sorted(touched, key=lambda design: design.severity)), untouched, tuple(faults), unreadable)


def _mapped(compare: Callable[[Path], Any], files: list[Path], processes: int) -> Iterator[Any]:
    if processes < 2 or len(files) < _WORTH_A_POOL:
        yield from map(compare, files)
    else:
        # Unlike multiprocessing, loky neither forks the caller's threads nor runs the caller's script again.
        from loky import ProcessPoolExecutor

        with ProcessPoolExecutor(processes, initializer=gc.set_threshold, initargs=(_RARE_COLLECTIONS,)) as pool:
            yield from pool.map(compare, files, chunksize=10)


def _compare(
    sides: tuple[Side, Side], folders: list[Path], ignored: list[set[str]], file: Path
) -> Touched | InputError | None:
    try:
        return _touched(file, *_derivations(file, sides, folders, ignored))
    except InputError as error:
        return error


def _about(file: Path, fault: Fault) -> Fault:
    return Fault(Place(str(file)), Text(fault.say("en"), fault.say("es")))


def _derivations(
    file: Path, sides: tuple[Side, Side], folders: list[Path], ignored: list[set[str]]
) -> Iterator[Derivation]:
    for side, other, unknown in zip(sides, sides[::-1], ignored, strict=True):
        editions = {other.edition: side.edition} if side.edition else None
        yield evaluate(read_design(file, side.annex, folders, editions, unknown))


def _touched(file: Path, before: Derivation, after: Derivation) -> Touched | None:
    comparison = Comparison(before, after)
    clauses, values = comparison.clauses(), comparison.values()
    if before.verdict == after.verdict and not clauses and not values:
        return None
    clauses.sort(key=lambda move: (not move.is_check, move.what == "utilisation", -(move.utilisation_after or 0)))
    ratios: list[Any] = [(m.utilisation_before, m.utilisation_after) for m in clauses if m.is_check]
    peaks = [max((pair[side] for pair in ratios if pair[side] is not None), default=None) for side in (0, 1)]
    own_annex = str(after.design.written.get("annex") or "")
    return Touched(
        str(file),
        after.design.title,
        own_annex,
        before.verdict,
        after.verdict,
        peaks[0],
        peaks[1],
        tuple(clauses),
        tuple(values),
    )
