"""Which designs a change of rules touches: `impact`."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..design.finding import DESIGN, RESULT
from ..design.reader import PathLike, Paths, as_paths
from ..errors import refuse
from ..expression.notation import notation_of
from ..expression.units import si_name
from ..files.runs import one_run
from ..report.data import FORMAT, result_data
from ..report.terminal import Screen
from ..text import Language, Text
from .changes import Progress
from .jobs import files_among
from .results import View

if TYPE_CHECKING:
    from ..changes.comparison import ClauseMove, ValueMove
    from ..changes.impact import Findings
    from ..changes.signed import Signed
    from ..changes.touched import Touched


class Impact(View):
    """The designs that a change of rules touches, worst first."""

    def __init__(self, names: list[str], findings: "Findings") -> None:
        self._names, self._findings = names, findings

    def __repr__(self) -> str:
        before, after = self._names
        return f"<Impact {before!r} to {after!r}: {len(self._findings.touched)} touched, {self.untouched} untouched>"

    @property
    def verdicts(self) -> dict[str, tuple[str, str]]:
        """Before and after, for each file that is touched."""
        return {design.file: (design.before, design.after) for design in self._findings.touched}

    @property
    def untouched(self) -> int:
        return len(self._findings.untouched)

    @property
    def reproduced(self) -> dict[str, bool]:
        """For each stored result, whether its own annex still gives it."""
        return {signed.file: signed.is_reproduced for signed in self._findings.signed}

    @property
    def errors(self) -> tuple[str, ...]:
        return tuple(map(str, self._findings.faults))

    def write_report(self, path: PathLike, lang: Language = "en") -> None:
        """The format follows the ending: .pdf, .docx, .html, .md or .xlsx."""
        from ..report.document.impact import impact_report
        from ..report.writer import require_format, write_document

        is_workbook = require_format(Path(path)) == ".xlsx"
        names = [Path(name).name for name in self._names]
        with one_run(*self._findings.files_read):
            write_document(impact_report(names, self._findings, lang, is_workbook), Path(path))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        findings = self._findings
        return {
            "format": FORMAT,
            "from": self._names[0],
            "to": self._names[1],
            "designs": [_design_data(design, lang) for design in findings.touched],
            "untouched": self.untouched,
            "stored": [_signed_data(signed, lang) for signed in findings.signed],
            "errors": [{**fault.place._asdict(), "message": fault.message.say(lang)} for fault in findings.faults],
        }

    def _rows(self, lang: Language) -> Iterator[list[Any]]:
        yield ["file", "title", "what", "name", "before", "after", "unit", "causes"]
        for design in self._findings.touched:
            yield from ([design.file, design.title, *row] for row in _design_rows(design))
        for signed in self._findings.signed:
            what = "reproduced" if signed.is_reproduced else "not_reproduced"
            verdicts = [signed.verdict, signed.verdict_today]
            yield [signed.file, signed.title, what, signed.annex, *verdicts, "", " ".join(signed.rules)]
        for fault in self._findings.faults:
            yield [fault.place.file, "", "error", "", "", "", "", fault.say(lang)]

    def _show(self, screen: Screen) -> None:
        from ..report.terminal.impact import show_impact

        show_impact(screen, self._names, self._findings)


def _design_rows(design: "Touched") -> Iterator[list[Any]]:
    from ..report.impact import moved_cells, value_name

    yield ["verdict", "", design.before, design.after, "", ""]
    for move in design.clauses:
        causes = " ".join(move.causes)
        if move.what != "utilisation":
            yield [move.what, move.id, move.before, move.after, "", causes]
        if move.utilisation_before != move.utilisation_after:
            yield ["utilisation", move.id, move.utilisation_before, move.utilisation_after, "", causes]
    for mode in design.modes:
        yield ["failure_mode", mode.id, mode.before, mode.after, "", " ".join(mode.causes)]
    for value in design.values:
        for cell in moved_cells(value_name(value).en, value.before, value.after):
            yield ["value", *cell, si_name(value.quantity.unit), " ".join(value.causes)]


def _design_data(design: "Touched", lang: Language) -> dict[str, Any]:
    modes = [
        {
            "id": mode.id,
            "part": mode.part,
            "name": mode.title.say(lang),
            "status": {"before": mode.before, "after": mode.after},
            "causes": list(mode.causes),
        }
        for mode in design.modes
    ]
    return {
        "file": design.file,
        "title": design.title,
        "verdict": {"before": design.before, "after": design.after},
        "utilisation": dict(zip(("before", "after"), design.moving_utilisation, strict=True)),
        "governing_utilisation": {"before": design.utilisation_before, "after": design.utilisation_after},
        "causes": design.main_causes,
        "needs": list(design.needs),
        "alternative": design.alternative or None,
        "clauses": [_clause_data(move, lang) for move in design.clauses],
        "failure_modes": modes,
        "values": [_value_data(move) for move in design.values],
    }


def _clause_data(move: "ClauseMove", lang: Language) -> dict[str, Any]:
    return {
        "id": move.id,
        "kind": move.kind,
        "change": move.what,
        "check": move.is_check,
        "status": {"before": move.before, "after": move.after},
        "utilisation": {"before": move.utilisation_before, "after": move.utilisation_after},
        "causes": list(move.causes),
        "missing": list(move.missing),
        "text": move.text.say(lang) or None,
        "note": move.note or None,
    }


def _value_data(move: "ValueMove") -> dict[str, Any]:
    return {
        "name": move.quantity.name,
        "arguments": [x if isinstance(x, float | bool | str) else None for x in move.arguments],
        "before": move.before,
        "after": move.after,
        "unit": si_name(move.quantity.unit),
        "causes": list(move.causes),
    }


def _signed_data(signed: "Signed", lang: Language) -> dict[str, Any]:
    return {
        "file": signed.file,
        "annex": signed.annex,
        "version": signed.version,
        "verdict": {"stored": signed.verdict, "now": signed.verdict_today},
        "reproduced": signed.is_reproduced,
        "edited": "edit" in signed.causes,
        "rules": list(signed.rules),
        "error": signed.fault.say(lang) or None,
    }


def impact(
    paths: Paths,
    before: PathLike,
    after: PathLike,
    *,
    clauses: Paths = (),
    units: str = "SI",
    progress: Progress | None = None,
    processes: int = 1,
) -> Impact:
    """Check designs, stored results and folders under two annexes, or two editions of a code.

    `units` are those of its text and its report. `progress` gets done and total.
    """
    from ..changes import impact as analysis

    folders, names, notation = as_paths(clauses), [os.fspath(before), os.fspath(after)], notation_of(units)
    sides, annexes = analysis.sides_named(names[0], names[1], folders), set(map(os.path.realpath, names))
    found = [item for item in files_among(paths, None, folders) if item.kind in (DESIGN, RESULT)]
    files = [item for item in found if os.path.realpath(item.path) not in annexes]
    if not files:
        message = Text(
            "no design file or stored result was found there.",
            "no se ha encontrado ahí ningún proyecto ni resultado guardado.",
        )
        raise refuse(message)
    return Impact(names, analysis.impact(files, sides, folders, notation, result_data, progress, processes))
