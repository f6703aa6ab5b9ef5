"""Reports, kept revisions and the comparison with one."""

import json
from collections.abc import Callable
from datetime import date
from functools import partial
from pathlib import Path
from typing import Any

from .. import DesignDiff, check_all, diff
from ..api.changes_shown import revision_data
from ..api.form import rules_of
from ..errors import refuse
from ..text import Language, Text
from .calls import MALFORMED, Call, Download, answers
from .designs import checked
from .folder import file_stem
from .listing import design_paths

REVISIONS = "revisions"


@answers("report")
def report(call: Call) -> Download:
    result = checked(call)
    if call.text("format") == "json":
        return Download(f"{call.path().stem}.json", json.dumps(result.to_dict(call.lang), indent=1).encode())
    detail, units, digits = call.text("detail", "standard"), call.text("units", "SI"), call.take("digits", int, 4)
    return written(call, call.path().stem, partial(result.write_report, detail=detail, units=units, digits=digits))


def written(call: Call, stem: str, write_report: Callable[[Path, Language], None]) -> Download:
    """A report in the format that the call asks for."""
    ending = call.text("format")
    if not (ending.isascii() and ending.isalnum()):
        raise refuse(MALFORMED.fill(x="format"))
    with call.folder.scratch(f".{ending}") as path:
        write_report(path, call.lang)
        return Download(f"{stem}.{ending}", path.read_bytes())


@answers("keep_revision")
def keep_revision(call: Call) -> dict[str, Any]:
    """As a stored result, which holds the design whole, with what it takes from other files."""
    path, stored = call.path(), json.dumps(checked(call).to_dict(call.lang), indent=1)
    title = f"{path.stem[:36]} {call.text('label', '').strip() or date.today().isoformat()}"
    return {"file": call.folder.name(call.folder.create(path.parent / REVISIONS, title, ".json", stored.encode()))}


def _compared(call: Call) -> DesignDiff:
    call.folder.require(call.path(), call.text("mark"))
    found = diff(call.path("earlier"), call.path(), clauses=call.clauses)
    assert isinstance(found, DesignDiff)
    return found


@answers("compare")
def compare(call: Call) -> dict[str, Any]:
    return revision_data(_compared(call), rules_of(checked(call)).catalogue, call.lang)


@answers("comparison_report")
def comparison_report(call: Call) -> Download:
    stem = Text("{x} changes", "{x} cambios").fill(x=call.path().stem).say(call.lang)
    return written(call, stem, _compared(call).write_report)


@answers("folder_report")
def folder_report(call: Call) -> Download:
    """The table of verdicts, and a summary of each design."""
    job = check_all(design_paths(call.folder), clauses=call.clauses, progress=call.job.report)
    return written(call, file_stem(call.folder.root.name), partial(job.write_report, detail="summary"))
