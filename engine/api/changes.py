"""When the rules change: `diff` and `verify`."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..design.reader import DesignSource, PathLike, Paths, as_paths
from ..errors import Place, refuse
from ..files.runs import one_run
from ..report.data import FORMAT, result_data
from ..report.terminal import Screen
from ..report.terminal import changes as changes_text
from ..text import Language, Text
from ..version import VERSION
from .catalogue import catalogue_under
from .results import View
from .revisions import DesignDiff, diff_of_designs, is_a_revision

if TYPE_CHECKING:
    from ..catalogue.vocabulary import Quantity
    from ..changes.diff import ClauseChange, RuleChanges
    from ..changes.discrepancies import Discrepancy

Progress = Callable[[int, int], None]


class Diff(View):
    """The rules that differ between two annexes."""

    def __init__(self, names: list[str], found: "RuleChanges") -> None:
        self._names, self._found = names, found

    @property
    def clauses(self) -> tuple[str, ...]:
        """The ids of the clauses that differ."""
        return tuple(change.clause.id for change in self._found.changes)

    def write_report(self, path: PathLike, lang: Language = "en") -> None:
        """The format follows the ending: .pdf, .docx, .html, .md or .xlsx."""
        from ..changes.diff import tables_of
        from ..report.document.rule_changes import diff_report
        from ..report.writer import require_format, write_document

        is_workbook = require_format(Path(path)) == ".xlsx"
        names = [Path(name).name for name in self._names]
        with one_run(*tables_of(self._found.sides)):
            write_document(diff_report(names, self._found, lang, is_workbook), Path(path))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        changes = [_change_data(change, lang) for change in self._found.changes]
        inputs = dict(zip(("no_longer_asked", "now_asked"), self._found.own_inputs, strict=True))
        return {"format": FORMAT, "from": self._names[0], "to": self._names[1], "changes": changes, "inputs": inputs}

    def _show(self, screen: Screen) -> None:
        from ..report.terminal.impact import show_diff

        show_diff(screen, self._names, self._found)


def _change_data(change: "ClauseChange", lang: Language) -> dict[str, Any]:
    from ..changes.differences import text_of

    clause = change.clause
    differences = [
        {
            "what": what,
            "subject": subject,
            "row": row or None,
            "before": text_of(before, clause.scope).say(lang) or None,
            "after": text_of(after, clause.scope).say(lang) or None,
        }
        for what, subject, row, before, after in change.differences
    ]
    return {
        "id": clause.id,
        "code": clause.code,
        "refs": list(clause.refs),
        "deviation": change.is_deviation,
        "differences": differences,
        "checks": [check.id for check in change.checks],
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

    found = analysis.diff(catalogue_under(before, folders), catalogue_under(after, folders))
    return Diff([os.fspath(before), os.fspath(after)], found)


def verify(path: PathLike, annex: PathLike | None = None, *, clauses: Paths = ()) -> Verification:
    """Run a stored JSON result again. `annex` and `clauses` say where its own files are, if they have moved."""
    from ..changes import verify as analysis
    from ..changes.discrepancies import discrepancies

    stored = analysis.read_result(Path(path))
    now = analysis.run_again(stored, Path(path), os.fspath(annex) if annex else None, as_paths(clauses))
    found = discrepancies(stored, now, result_data(now))
    return Verification(found, now.design.rulebook.vocabulary.quantities, stored["version"])
