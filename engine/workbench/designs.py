"""Opening and editing one design."""

import hashlib
import json
import math
import os
import time
from collections.abc import Iterable
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any

from .. import Result, check
from ..api.declarations import declarations
from ..api.form import clause_rows, derivation_page, form_data, rules_of, verdict_data
from ..catalogue.rulebook import Rulebook
from ..catalogue.sources import shipped_codes
from ..errors import Fault, Faults, InputError, refuse
from ..files.access import drafted, watched
from ..files.folders import inside
from ..files.located import plain
from ..files.yaml_editing import Key, remove_value, set_value, value_at
from ..files.yaml_reader import parse_yaml
from ..text import Language
from .calls import MALFORMED, Call, answers
from .fault_paths import KeyPath, paths_by_place
from .folder import Folder
from .ordered_rows import as_lists, path_in_browser, path_in_file

_ROUNDS = 4  # of leaving out faulty values, since one fault can hide another


@answers("open")
def open_design(call: Call) -> dict[str, Any]:
    """A design with a fault has no verdict. Its form still shows, from the values that can be read."""
    folder, path = call.folder, call.path()
    version = folder.read(path)
    raw = _parsed(version.text, path)
    faults: tuple[Fault, ...] = ()
    started = time.time_ns()
    with watched() as read, drafted(path, version.text):
        try:
            result: Result | None = check(path, clauses=call.clauses)
        except InputError as error:
            result, faults = _without_faulty_values(call, path, raw), error.faults
    paths = paths_by_place(raw)
    others = sorted(folder.name(file) for file in read if file != path and _is_served(file, folder))
    return {
        "mark": version.mark,
        "text": version.text,
        "own": as_lists(plain(raw), rules_of(result).vocabulary) if result else plain(raw),
        "rests_on": others,
        "stamp": _stamp(folder, others, started),
        "faults": [_fault_data(fault, paths.get(fault.place), call) for fault in faults],
        "form": _form(result, raw, call) if result else None,
        "outcome": verdict_data(result, call.lang) if result and not faults else None,
        **(_declarations_if_new(rules_of(result), call) if result else {}),
    }


def _form(result: Result, raw: dict[str, Any] | None, call: Call) -> dict[str, Any]:
    """A file that names no code, as a shared site, is asked nothing and has nothing derived."""
    form = form_data(result, call.lang)
    if raw and (raw.get("codes") or raw.get("extends")):
        return form
    return {**form, "stated": {**form["stated"], "codes": []}, "questions": [], "offers": [], "values": {}}


def _parsed(text: str, path: Path) -> dict[str, Any] | None:
    with suppress(InputError):
        raw = parse_yaml(text, str(path), Faults())
        return {} if raw is None else raw if isinstance(raw, dict) else None
    return None


def _fault_data(fault: Fault, path: KeyPath | None, call: Call) -> dict[str, Any]:
    message = call.folder.shortened(fault.message.say(call.lang))
    return {"path": path and path_in_browser(path), "message": message, "text": call.folder.say(fault, call.lang)}


def _without_faulty_values(call: Call, path: Path, raw: dict[str, Any] | None) -> Result | None:
    data = plain(raw)
    for _ in range(0 if raw is None else _ROUNDS):
        if not data.get("codes") and not data.get("extends"):
            data["codes"] = list(shipped_codes())[:1]  # any code brings the declarations of the fields
        text = json.dumps(data, indent=1, ensure_ascii=False)
        try:
            with drafted(path, text):
                return check(path, clauses=call.clauses)
        except InputError as error:
            paths = paths_by_place(_parsed(text, path))
            for fault in error.faults:
                _leave_out(data, paths.get(fault.place), Path(fault.place.file).name)
    return None


def _leave_out(data: dict[str, Any], path: KeyPath | None, file: str) -> None:
    """A fault in another file costs the key that names that file, or else all that is inherited."""
    if path is None:
        naming = [key for key, value in data.items() if key != "title" and file and file in str(value)]
        for key in naming or ["extends"]:
            data.pop(key, None)
        return
    while isinstance(path[-1], int):
        path = path[:-1]
    holder = value_at(data, path[:-1])
    if isinstance(holder, dict):
        holder.pop(path[-1], None)


def _declarations_if_new(rulebook: Rulebook, call: Call) -> dict[str, Any]:
    mark = _declarations_mark(rulebook, call.lang)
    is_held = mark == call.text("declarations", "")
    return {} if is_held else {"declarations": {**declarations(rulebook, call.lang), "mark": mark}}


@lru_cache(maxsize=32)
def _declarations_mark(rulebook: Rulebook, lang: Language) -> str:
    return hashlib.sha256(json.dumps(declarations(rulebook, lang)).encode()).hexdigest()[:16]


def _is_served(path: Path, folder: Folder) -> bool:
    place = Path(os.path.abspath(path))
    return any(place.is_relative_to(root) and inside(place, root) for root in (folder.root, *folder.clauses))


def _stamp(folder: Folder, names: Iterable[str], read_since: float = math.inf) -> str:
    """Changes when any of these files does, or when a clause file is added. Empty if one changed while it was read."""
    paths = [folder.root / name for name in names]
    paths += [Path(place) for root in folder.clauses for place, _, _ in os.walk(root)]
    marks = []
    for path in paths:
        with suppress(OSError, ValueError):
            if _is_served(path, folder):
                status = path.stat()
                if read_since <= status.st_mtime_ns <= time.time_ns():
                    return ""
                marks.append(f"{path} {status.st_mtime_ns} {status.st_size}")
    return hashlib.sha256(ascii(marks).encode()).hexdigest()[:16]


@answers("watch")
def watch(call: Call) -> dict[str, Any]:
    """What the browser compares with its own, to learn that its answer is out of date."""
    return {"mark": call.folder.read(call.path()).mark, "stamp": _stamp(call.folder, call.texts("rests_on"))}


@answers("edit")
def edit(call: Call) -> dict[str, Any]:
    """Values are saved as typed, faulty or not, so nothing is lost. An edit without a path is the whole text."""
    path, mark = call.path(), call.text("mark")
    text = call.folder.require(path, mark).text
    for change in call.parts("edits"):
        keys = _key_path(change)
        keys = path_in_file(keys, _parsed(text, path)) if "rows" in text else keys
        if not keys:
            text = change.text("value")
        elif "value" in change.given:
            text = set_value(text, keys, change.given["value"])
        else:
            text = remove_value(text, keys)
    call.folder.replace(path, mark, text)
    return open_design(call)


def _key_path(change: Call) -> list[Key]:
    keys = change.take("path", list)
    if len(keys) > 8 or not all(type(key) in (str, int) for key in keys):
        raise refuse(MALFORMED.fill(x="path"))
    return keys


def checked(call: Call) -> Result:
    """Of the version that the browser shows, and of no other."""
    path = call.path()
    with drafted(path, call.folder.require(path, call.text("mark")).text):
        return check(path, clauses=call.clauses)


def readable_part(call: Call) -> Result | None:
    """The design, less any faulty values. Its verdict is never shown."""
    try:
        return checked(call)
    except InputError:
        path = call.path()
        return _without_faulty_values(call, path, _parsed(call.folder.read(path).text, path))


@answers("clauses")
def clauses(call: Call) -> dict[str, Any]:
    result = readable_part(call)
    return {"clauses": clause_rows(result, call.lang) if result else []}


@answers("explain")
def explain(call: Call) -> dict[str, Any]:
    return derivation_page(checked(call), call.text("subject"), call.lang)
