"""Reads designs and stored results under two sets of rules, and compares them a few at a time."""

import gc
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..catalogue.annex import annex_chain
from ..catalogue.sources import user_folders
from ..design.design import Design
from ..design.finding import RESULT, Found
from ..design.reader import Chain, DesignReader, DesignSource
from ..errors import Fault, InputError, Place
from ..evaluation.reuse import Case, Precedents
from ..expression.notation import Notation
from ..text import Text
from .signed import AsStored, Signed, standing_of
from .touched import Touched, compared
from .verify import read_results, rules_of

_IN_STEP = 10  # designs that are evaluated together
_RARE_ENOUGH = 100_000  # objects made between two runs of the cycle collector


@dataclass(frozen=True)
class Side:
    annex: str | None = None  # None leaves each design its own
    edition: str = ""


class Finding(NamedTuple):
    name: str
    verdict: str = ""
    touched: Touched | None = None
    signed: Signed | None = None
    faults: tuple[Fault, ...] = ()
    files_read: tuple[str, ...] = ()


class _Reading(NamedTuple):
    position: int  # of its file
    finding: Finding  # still without its comparison
    case: Case | None = None  # None if it cannot be read


@dataclass(frozen=True)
class Trial:
    sides: tuple[Side, Side]
    folders: list[Path]
    ignored: tuple[set[str], set[str]]  # on each side, the quantities that only the other declares
    notation: Notation
    as_stored: AsStored
    precedents: Precedents = field(default_factory=Precedents)

    def of_files(self, files: Sequence[Found]) -> list[list[Finding]]:
        """A file of stored results may hold many designs."""
        found: list[list[Finding]] = [[] for _ in files]
        readings = (reading for position, file in enumerate(files) for reading in self._readings(position, file))
        # Where the collector runs often, as it does by default, keeping ten designs alive costs more than it saves.
        at_once = _IN_STEP if gc.get_threshold()[0] >= _RARE_ENOUGH else 1
        while some := list(islice(readings, at_once)):
            for reading, finding in zip(some, self._findings(some), strict=True):
                found[reading.position].append(finding)
        return found

    def _findings(self, readings: list[_Reading]) -> list[Finding]:
        """One by one if a fault must be told apart, or if many boreholes would fill the memory."""
        if all(reading.case and not reading.case.new.alternatives for reading in readings):
            with suppress(InputError):
                return self._compared(readings)
        return [self._finding(reading) for reading in readings]

    def _finding(self, reading: _Reading) -> Finding:
        try:
            return self._compared([reading])[0] if reading.case else reading.finding
        except InputError as error:
            return _unreadable(reading.finding.name, error)._replace(signed=reading.finding.signed)

    def _compared(self, readings: list[_Reading]) -> list[Finding]:
        cases = [(reading.finding.name, reading.case) for reading in readings if reading.case]
        pairs = zip(readings, compared(cases, self.notation, self.precedents), strict=True)
        return [reading.finding._replace(verdict=verdict, touched=touched) for reading, (verdict, touched) in pairs]

    def _readings(self, position: int, found: Found) -> Iterator[_Reading]:
        path = found.path
        if found.kind != RESULT:
            yield _Reading(position, *self._read(str(path), path, None, self.folders, strict=False))
            return
        try:
            results = read_results(path)
        except InputError as error:
            yield _Reading(position, _unreadable(str(path), error))
            return
        for name, stored in results.items():
            annex, folders = rules_of(stored, path, None, self.folders)
            finding, case = self._read(name, stored["design"], annex, folders, stored["strict"])
            signed = standing_of(name, stored, path, self.folders, self.as_stored)
            yield _Reading(position, finding._replace(signed=signed), case)

    def _read(
        self, name: str, source: DesignSource, own_annex: str | None, folders: list[Path], strict: bool
    ) -> tuple[Finding, Case | None]:
        def read(side: int, editions: dict[str, str] | None = None) -> Design:
            this, other = self.sides[side], self.sides[1 - side]
            editions = {other.edition: this.edition} if this.edition else editions
            chain = self._chains[side] if folders == self.folders else this.annex
            return reader.read(chain or own_annex, editions, self.ignored[side])

        try:
            reader = DesignReader(source, folders)
            new = read(1)
            try:
                old = read(0)
            except InputError:  # the design may already answer a guard or a requirement that is new
                old = read(0, {})
        except InputError as error:
            return _unreadable(name, error), None
        return Finding(name, files_read=new.files), Case(old, new, strict)

    @cached_property
    def _chains(self) -> list[Chain]:
        """Each side's annexes, read once in each process. An edition has none."""
        own = user_folders(self.folders)
        return [annex_chain(side.annex, Path(), own) if side.annex else () for side in self.sides]


def _unreadable(name: str, error: InputError) -> Finding:
    def placed(fault: Fault) -> Fault:
        return fault if fault.place.file == name else Fault(Place(name), Text(fault.say("en"), fault.say("es")))

    return Finding(name, faults=tuple(map(placed, error.faults)))
