"""When the rules change: `diff`, `impact` and `verify`."""

import os
from collections.abc import Callable, Iterator, Mapping
from itertools import zip_longest
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..design.finding import DESIGN
from ..design.reader import DesignSource, PathLike, Paths, as_paths
from ..errors import Place, refuse
from ..expression.units import si_name
from ..report.data import FORMAT, result_data
from ..report.terminal import Screen
from ..report.terminal import changes as changes_text
from ..text import Language, Text
from ..version import VERSION
from .catalogue import catalogue_under
from .jobs import files_among
from .results import View
from .revisions import DesignDiff, diff_of_designs, is_a_revision

if TYPE_CHECKING:
    from ..catalogue.vocabulary import Quantity
    from ..changes.diff import ClauseChange
    from ..changes.discrepancies import Discrepancy
    from ..changes.impact import Findings, Touched

Progress = Callable[[int, int], None]


class Diff(View):
    """The rules that differ between two annexes."""

    def __init__(self, names: list[str], changes: list["ClauseChange"], inputs: list[list[str]]) -> None:
        self._names, self._changes, self._inputs = names, changes, inputs

    @property
    def clauses(self) -> tuple[str, ...]:
        """The ids of the clauses that differ."""
        return tuple(change.clause.id for change in self._changes)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        changes = [
            {
                "id": change.clause.id,
                "code": change.clause.code,
                "refs": list(change.clause.refs),
                "deviation": change.is_deviation,
                "differences": [
                    {
                        "what": what,
                        "subject": subject,
                        "row": row or None,
                        "before": before.say(lang) if before else None,
                        "after": after.say(lang) if after else None,
                    }
                    for what, subject, row, before, after in change.differences
                ],
                "checks": [check.id for check in change.checks],
            }
            for change in self._changes
        ]
        inputs = {"no_longer_asked": self._inputs[0], "now_asked": self._inputs[1]}
        return {"format": FORMAT, "from": self._names[0], "to": self._names[1], "changes": changes, "inputs": inputs}

    def _show(self, screen: Screen) -> None:
        changes_text.show_diff(screen, self._names, self._changes, self._inputs)


class Impact(View):
    """The designs that a change of rules touches, worst first."""

    def __init__(self, names: list[str], findings: "Findings") -> None:
        self._names, self._findings = names, findings

    @property
    def verdicts(self) -> dict[str, tuple[str, str]]:
        """Before and after, for each file that is touched."""
        return {design.file: (design.before, design.after) for design in self._findings.touched}

    @property
    def untouched(self) -> int:
        return self._findings.untouched

    @property
    def errors(self) -> tuple[str, ...]:
        return tuple(map(str, self._findings.faults))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        return {
            "format": FORMAT,
            "from": self._names[0],
            "to": self._names[1],
            "designs": [_design_data(design) for design in self._findings.touched],
            "untouched": self.untouched,
            "errors": [
                {**fault.place._asdict(), "message": fault.message.say(lang)} for fault in self._findings.faults
            ],
        }

    def _rows(self, lang: Language) -> Iterator[list[Any]]:
        yield ["file", "title", "what", "name", "before", "after", "unit", "causes"]
        for design in self._findings.touched:
            start = [design.file, design.title]
            yield [*start, "verdict", "", design.before, design.after, "", ""]
            for move in design.clauses:
                causes = " ".join(move.causes)
                if move.what != "utilisation":
                    yield [*start, move.what, move.id, move.before, move.after, "", causes]
                if move.utilisation_before != move.utilisation_after:
                    yield [*start, "utilisation", move.id, move.utilisation_before, move.utilisation_after, "", causes]
            for value in design.values:
                for name, before, after in _cells(value.quantity.name, value.before, value.after):
                    yield [*start, "value", name, before, after, si_name(value.quantity.unit), " ".join(value.causes)]
        for fault in self._findings.faults:
            yield [fault.place.file, "", "error", "", "", "", "", fault.say(lang)]

    def _show(self, screen: Screen) -> None:
        changes_text.show_impact(screen, self._names, self._findings)


def _cells(name: str, before: Any, after: Any) -> Iterator[tuple[str, Any, Any]]:
    if isinstance(before, list) or isinstance(after, list):
        for row, pair in enumerate(zip_longest(before or (), after or ()), 1):
            yield from _cells(f"{name}.{row}", *pair)
    elif before != after:
        yield name, before, after


def _design_data(design: "Touched") -> dict[str, Any]:
    return {
        "file": design.file,
        "title": design.title,
        "verdict": {"before": design.before, "after": design.after},
        "utilisation": {"before": design.utilisation_before, "after": design.utilisation_after},
        "clauses": [
            {
                "id": move.id,
                "change": move.what,
                "check": move.is_check,
                "status": {"before": move.before, "after": move.after},
                "utilisation": {"before": move.utilisation_before, "after": move.utilisation_after},
                "causes": list(move.causes),
                "missing": list(move.missing),
            }
            for move in design.clauses
        ],
        "values": [
            {
                "name": m.quantity.name,
                "before": m.before,
                "after": m.after,
                "unit": si_name(m.quantity.unit),
                "causes": list(m.causes),
            }
            for m in design.values
        ],
    }


class Verification(View):
    """Whether a stored result comes out again."""

    def __init__(self, found: list["Discrepancy"], quantities: dict[str, "Quantity"], version: str) -> None:
        self._found, self._quantities, self._version = found, quantities, version

    @property
    def reproduced(self) -> bool:
        return not self._found

    @property
    def edited(self) -> bool:
        """Whether some difference comes from a change to the file, and not from one to the rules."""
        return any(item.cause == "edit" for item in self._found)

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        differences = [item._asdict() for item in self._found]
        versions = {"stored": self._version, "now": VERSION}
        return {
            "format": FORMAT,
            "reproduced": self.reproduced,
            "edited": self.edited,
            "version": versions,
            "differences": differences,
        }

    def _show(self, screen: Screen) -> None:
        versions = Text("Stored by version {a}, run by {b}.", "Guardado con la versión {a}, ejecutado con la {b}.")
        changes_text.show_verification(screen, self._found, self._quantities, versions.fill(a=self._version, b=VERSION))


def diff(before: DesignSource, after: DesignSource, *, clauses: Paths = ()) -> Diff | DesignDiff:
    """What differs between two annexes; or between two designs or stored results."""
    folders = as_paths(clauses)
    if is_a_revision(before) and is_a_revision(after):
        return diff_of_designs(before, after, folders)
    for design, other in ((before, after), (after, before)):
        if is_a_revision(design):
            message = Text(
                "this is not a design or a stored result, as the other is. To try an annex on a design, use `impact`.",
                "no es un proyecto ni un resultado guardado, como el otro. Para probar un anejo, use `impact`.",
            )
            raise refuse(message, Place(str(other)))
    assert not isinstance(before, Mapping) and not isinstance(after, Mapping)
    return _diff_of_annexes(before, after, folders)


def _diff_of_annexes(before: PathLike, after: PathLike, folders: list[Path]) -> Diff:
    from ..changes import diff as analysis

    first, second = catalogue_under(before, folders), catalogue_under(after, folders)
    old, new = analysis.asked_inputs(first), analysis.asked_inputs(second)
    return Diff(
        [os.fspath(before), os.fspath(after)], analysis.diff(first, second), [sorted(old - new), sorted(new - old)]
    )


def impact(
    paths: Paths,
    before: PathLike,
    after: PathLike,
    *,
    clauses: Paths = (),
    progress: Progress | None = None,
    processes: int = 1,
) -> Impact:
    """Check design files and folders under two annexes, or two editions of a code. `progress` gets done and total."""
    from ..changes import impact as analysis

    folders, names = as_paths(clauses), [os.fspath(before), os.fspath(after)]
    sides = analysis.sides_named(names[0], names[1], folders)
    files = [item.path for item in files_among(paths, None, folders) if item.kind == DESIGN]
    files = [file for file in files if os.path.realpath(file) not in map(os.path.realpath, names)]
    if not files:
        raise refuse(Text("no design file was found there.", "no se ha encontrado ahí ningún proyecto."))
    return Impact(names, analysis.impact(files, sides, folders, progress, processes))


def verify(path: PathLike, annex: PathLike | None = None, *, clauses: Paths = ()) -> Verification:
    """Run a stored JSON result again. `annex` and `clauses` say where its own files are, if they have moved."""
    from ..changes import verify as analysis
    from ..changes.discrepancies import discrepancies

    stored = analysis.read_result(Path(path))
    now = analysis.run_again(stored, Path(path), os.fspath(annex) if annex else None, as_paths(clauses))
    found = discrepancies(stored, now, result_data(now))
    return Verification(found, now.design.rulebook.vocabulary.quantities, stored["version"])
