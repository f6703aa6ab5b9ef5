"""The files of the folder, and the verdict of each design."""

import hashlib
import os
import re
from contextlib import suppress
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from .. import check, limits
from ..api.catalogue import catalogue_under
from ..api.declarations import starting_points
from ..api.form import summary_data
from ..catalogue.schemas import SCHEMAS
from ..errors import InputError
from ..files.decoding import decode
from ..files.folders import files_under, inside, relative_path
from ..files.located import listed
from ..files.yaml_reader import parse_yaml
from ..version import VERSION
from .calls import Call, answers
from .folder import Folder

_TOP_KEY = re.compile(r"^([\w-]+) *:", re.MULTILINE)
_HEADING = re.compile(r"^(?:title|codes|annex|extends) *:.*(?:\n(?:[ -].*)?$)*", re.MULTILINE)
_STORED_RESULT = re.compile(r'"(verdict|fingerprint)"\s*:')
_KEYS_OF_RULES = {"code", "scope", "clauses", "quantities", "$schema"}


class Heading(NamedTuple):
    kind: str  # design, annex, result, or rules for any other file of a catalogue
    title: str = ""
    codes: tuple[str, ...] = ()
    annex: str = ""
    extends: tuple[str, ...] = ()
    keys: frozenset[str] = frozenset()

    @property
    def shown(self) -> dict[str, Any]:
        return {"title": self.title, "codes": self.codes, "annex": self.annex}


@answers("about")
def about(call: Call) -> dict[str, Any]:
    root = call.folder.root
    return {
        **starting_points(call.clauses, call.lang),
        "folder": {"name": root.name, "id": hashlib.sha256(bytes(root)).hexdigest()[:16]},
        "version": VERSION,
        "upload_bytes": limits.UPLOAD_BYTES,
    }


@answers("files")
def files(call: Call) -> dict[str, Any]:
    return {**folder_stamp(call), "files": entries(call.folder)}


@answers("folder_stamp")
def folder_stamp(call: Call) -> dict[str, Any]:
    """Changes when any file does, since a verdict may rest on a table, an annex or a shared site."""
    digest = hashlib.sha256()
    for root in (call.folder.root, *call.clauses):
        for place, folders, names in os.walk(root):
            folders[:] = sorted(name for name in folders if not name.startswith("."))
            for name in sorted(name for name in names if not name.startswith(".")):
                with suppress(OSError):
                    digest.update(f"{name!a} {os.lstat(os.path.join(place, name)).st_mtime_ns}".encode())
    return {"stamp": digest.hexdigest()[:16]}


def entries(folder: Folder) -> list[dict[str, Any]]:
    """Designs, annexes, stored results, and the shared parts that designs extend."""
    found = {}
    for path in files_under(folder.root, confined=True):
        if path.is_file() and (not path.is_symlink() or inside(path, folder.root)):
            status = path.stat()
            heading = heading_of(path, status.st_mtime_ns, status.st_size)
            if heading.kind != "rules":
                found[path] = heading, status.st_mtime
    extended = {base for heading, _ in found.values() for base in heading.extends}
    sections = catalogue_under(None, folder.clauses).vocabulary.sections
    parts = {name for name, section in sections.items() if section.kind == "part"}

    def kind(path: Path, heading: Heading) -> str:
        is_a_base = os.path.normpath(path) in extended and not heading.keys & parts
        return "shared" if heading.kind == "design" and is_a_base else heading.kind

    return [
        {**heading.shown, "file": folder.name(path), "kind": kind(path, heading), "changed": changed}
        for path, (heading, changed) in found.items()
    ]


def design_paths(folder: Folder) -> list[Path]:
    return [folder.root / entry["file"] for entry in entries(folder) if entry["kind"] == "design"]


@lru_cache(maxsize=20_000)
def heading_of(path: Path, changed: int = 0, size: int = 0) -> Heading:
    """Only the lines of the heading are parsed, so that hundreds of files are listed at once."""
    try:
        with path.open("rb") as file:
            text = decode(file.read(limits.YAML_BYTES), str(path))
        is_json = text.lstrip().startswith("{")
        if is_json and _STORED_RESULT.search(text[:5000]):
            return Heading("result")
        raw = parse_yaml(text if is_json else "\n".join(_HEADING.findall(text)), str(path)) or {}
        keys = set(raw) if is_json else set(_TOP_KEY.findall(text))
    except (InputError, OSError):
        raw, keys = {}, {"codes"}  # listed as a design, so that its fault is seen
    title = raw.get("title")
    return Heading(
        kind=_kind(keys),
        title=str(title.get("en", "") if isinstance(title, dict) else title or ""),
        codes=tuple(str(code) for code in listed(raw.get("codes"))),
        annex=str(raw.get("annex") or ""),
        extends=tuple(os.path.normpath(relative_path(path.parent, str(base))) for base in listed(raw.get("extends"))),
        keys=frozenset(keys),
    )


def _kind(keys: set[str]) -> str:
    if "annex" in keys and keys <= SCHEMAS["annex"]["properties"].keys():
        return "annex"
    return "rules" if "codes" not in keys and keys & _KEYS_OF_RULES else "design"


@answers("verdicts")
def verdicts(call: Call) -> dict[str, Any]:
    return {name: _verdict(call, name) for name in call.texts("files")}


def _verdict(call: Call, name: str) -> dict[str, Any]:
    try:
        return summary_data(check(call.folder.path(name), clauses=call.clauses), call.lang)
    except InputError as error:
        return {"verdict": "bad_input", "fault": call.folder.say(error.faults[0], call.lang)}
