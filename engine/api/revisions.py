"""Two revisions of a design: what `diff` gives for designs and stored results."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..design.finding import DESIGN, RESULT, kind_of
from ..design.reader import DesignSource, PathLike, read_design
from ..evaluation.derivation import evaluate
from ..expression.units import si_name
from ..files.runs import one_run
from ..report.data import FORMAT, result_data
from ..report.terminal import Screen
from ..text import Language, Text
from .results import View

if TYPE_CHECKING:
    from ..changes.revisions import Effect, InputChange, Revision, Revisions


class DesignDiff(View):
    """The inputs that differ between two designs or stored results, and what they did."""

    def __init__(self, revisions: "Revisions") -> None:
        self._revisions = revisions

    @property
    def verdicts(self) -> tuple[str, str]:
        return self._revisions.effect.verdicts

    @property
    def inputs(self) -> tuple[str, ...]:
        """The names of what changed."""
        return tuple(change.name for change in self._revisions.inputs)

    def write_report(self, path: PathLike, lang: Language = "en") -> None:
        """The format follows the ending: .pdf, .docx, .html, .md or .xlsx."""
        from ..report.document.revisions import revisions_report
        from ..report.writer import write_document

        sides = (self._revisions.before, self._revisions.after)
        with one_run(*(file for side in sides for file in (side.name, *side.derivation.design.files))):
            write_document(revisions_report(self._revisions, lang), Path(path))

    def to_dict(self, lang: Language = "en") -> dict[str, Any]:
        before, after = self._revisions.before, self._revisions.after
        return {
            "format": FORMAT,
            "from": before.name,
            "to": after.name,
            "reproduced": [before.is_reproduced, after.is_reproduced],
            "inputs": [_input_data(change, lang) for change in self._revisions.inputs],
            **_effect_data(self._revisions.effect, lang),
        }

    def _show(self, screen: Screen) -> None:
        from ..report.terminal.revisions import show_revisions

        show_revisions(screen, self._revisions)


def _input_data(change: "InputChange", lang: Language) -> dict[str, Any]:
    before, after = (v.say(lang) or None if isinstance(v, Text) else v for v in (change.before, change.after))
    return {
        "name": change.name,
        "title": change.title.say(lang),
        "unit": si_name(change.quantity.unit) if change.quantity else None,
        "before": before,
        "after": after,
        "alone": _effect_data(change.effect, lang) if change.effect else None,
    }


def _effect_data(effect: "Effect", lang: Language) -> dict[str, Any]:
    checks = [
        {
            "id": name,
            "title": after.title.say(lang),
            "kind": after.kind,
            "before": before.status,
            "after": after.status,
            "utilisation_before": before.utilisation,
            "utilisation_after": after.utilisation,
        }
        for name, before, after in effect.checks
    ]
    values = [
        {"name": quantity.name, "unit": si_name(quantity.unit), "before": before, "after": after}
        for quantity, before, after in effect.values
    ]
    return {"verdicts": list(effect.verdicts), "checks": checks, "values": values}


def is_a_revision(source: DesignSource) -> bool:
    """Whether it is a design or a stored result, and not an annex."""
    return isinstance(source, Mapping) or (os.path.isfile(source) and kind_of(Path(source)) in (DESIGN, RESULT))


def diff_of_designs(before: DesignSource, after: DesignSource, folders: list[Path]) -> DesignDiff:
    from ..changes.revisions import Revisions

    return DesignDiff(Revisions(_revision(before, "A", folders), _revision(after, "B", folders)))


def _revision(source: DesignSource, letter: str, folders: list[Path]) -> "Revision":
    from ..changes import verify
    from ..changes.discrepancies import discrepancies
    from ..changes.revisions import Revision, snapshot_of, stored_snapshot

    name = letter if isinstance(source, Mapping) else os.fspath(source)
    if isinstance(source, Mapping) or kind_of(Path(source)) != RESULT:
        derivation = evaluate(read_design(source, None, folders))
        return Revision(name, derivation, snapshot_of(derivation))
    stored = verify.read_result(Path(source))
    now = verify.run_again(stored, Path(source), None, folders)
    return Revision(name, now, stored_snapshot(stored, now), not discrepancies(stored, now, result_data(now)))
