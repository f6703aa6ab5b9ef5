"""Editing an annex. The changes are a draft, tried on the folder's designs, until they are saved."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple

from .. import Diff, Impact, diff, impact
from ..api.catalogue import catalogue_under, lint_report
from ..api.changes_shown import diff_data, impact_data
from ..api.national_choices import national_choices, rules_matching, typeset
from ..catalogue.annex import names_a_file
from ..catalogue.sources import shipped_annexes
from ..errors import Fault, InputError, refuse
from ..files.access import drafted
from ..files.yaml_editing import set_value, value_at
from ..files.yaml_reader import parse_yaml
from ..text import Text
from .annex_draft import with_change
from .calls import Call, Download, answers
from .fault_paths import paths_by_place
from .handover import written
from .listing import design_paths


class Draft(NamedTuple):
    base: str  # the annex that was picked: a shipped name or a path
    path: Path  # where the draft is read, though no file is there
    text: str


def _annex(call: Call, key: str = "annex") -> str:
    name = call.text(key)
    return str(call.folder.path(name)) if names_a_file(name) else name


@answers("choices")
def choices(call: Call) -> dict[str, Any]:
    annex = _annex(call)
    mark = call.folder.read(Path(annex)).mark if names_a_file(annex) else ""
    return {"mark": mark, "rules": national_choices(annex, call.clauses, call.lang)}


@answers("find_rules")
def find_rules(call: Call) -> dict[str, Any]:
    return {"rules": rules_matching(call.text("words"), _annex(call), call.clauses, call.lang)}


@answers("typeset")
def typeset_formula(call: Call) -> dict[str, Any]:
    formula, clause, defines = call.text("formula"), call.text("clause"), call.text("defines", "")
    try:
        return {"math": typeset(formula, clause, defines, _annex(call), call.clauses, call.lang)}
    except InputError as error:
        return {"fault": error.say(call.lang)}


@contextmanager
def _drafting(call: Call) -> Iterator[Draft]:
    """An office's own annex is changed in place. A shipped one gets a new annex on top."""
    base = _annex(call)
    if names_a_file(base):
        place, text = Path(base).parent, call.folder.require(Path(base), call.text("mark")).text
    else:
        place, text = call.folder.root, set_value(set_value("", ["annex"], _name(call)), ["extends"], base)
    for change in call.parts("changes"):
        text = with_change(text, change)
    if source := call.text("source", "").strip():
        earlier = value_at(parse_yaml(text, ""), ["sources"]) or []
        text = set_value(text, ["sources"], [*([earlier] if isinstance(earlier, str) else earlier), source])
    title = Text("{x} (draft)", "{x} (borrador)").fill(x=Path(base).stem if names_a_file(base) else _name(call))
    path = call.folder.unused(place, title.say(call.lang), ".yaml")
    with drafted(path, text):
        yield Draft(base, path, text)


def _name(call: Call) -> str:
    name = call.text("name", "").strip() or Text("OFFICE", "OFICINA").say(call.lang)
    if name.upper() in shipped_annexes():
        message = Text(
            '"{x}" is a shipped annex. Choose another name.', '"{x}" es un anejo incluido. Elija otro nombre.'
        )
        raise refuse(message.fill(x=name))
    return name


@answers("review_annex")
def review_annex(call: Call) -> dict[str, Any]:
    """Faults that stop the annex from loading, or else its differences."""
    with _drafting(call) as draft:
        try:
            found = diff(draft.base, draft.path, clauses=call.clauses)
        except InputError as error:
            return {"faults": _faults(error.faults, draft, call), "differences": []}
        assert isinstance(found, Diff)
        catalogue = catalogue_under(draft.path, call.clauses)
        return {"faults": [], "differences": diff_data(found, catalogue, call.lang)}


@answers("lint_annex")
def lint_annex(call: Call) -> dict[str, Any]:
    """The slower checks: gaps and overlaps between cases, and the annex's own examples."""
    with _drafting(call) as draft:
        return {"faults": _faults(lint_report(draft.path, call.clauses).faults, draft, call)}


def _faults(faults: tuple[Fault, ...], draft: Draft, call: Call) -> list[dict[str, Any]]:
    raw = parse_yaml(draft.text, str(draft.path))
    paths = paths_by_place(raw)
    return [
        {
            "clause": value_at(raw, [*paths.get(fault.place, ())[:2], "clause"]),
            "message": call.folder.shortened(fault.message.say(call.lang)),
        }
        for fault in faults
    ]


def _impact_of(draft: Draft, call: Call) -> Impact:
    before = _annex(call, "against") if call.text("against", "") else draft.base
    after = draft.path if call.parts("changes") else draft.base
    return impact(design_paths(call.folder), before, after, clauses=call.clauses, progress=call.job.report)


@answers("impact")
def impact_on_designs(call: Call) -> dict[str, Any]:
    with _drafting(call) as draft:
        data = impact_data(_impact_of(draft, call), catalogue_under(draft.path, call.clauses), call.lang)
    for design in data["designs"]:
        design["file"] = call.folder.name(design["file"])
    return {**data, "errors": [call.folder.shortened(error) for error in data["errors"]]}


@answers("impact_report")
def impact_report(call: Call) -> Download:
    with _drafting(call) as draft:
        return written(call, Text("impact", "efecto").say(call.lang), _impact_of(draft, call).write_report)


@answers("save_annex")
def save_annex(call: Call) -> dict[str, Any]:
    folder = call.folder
    with _drafting(call) as draft:
        catalogue_under(draft.path, call.clauses)  # an annex that does not load would stop every design that names it
    if names_a_file(draft.base):
        folder.replace(Path(draft.base), call.text("mark"), draft.text)
        return {"file": folder.name(Path(draft.base))}
    return {"file": folder.name(folder.create(folder.root, _name(call), ".yaml", draft.text.encode()))}
