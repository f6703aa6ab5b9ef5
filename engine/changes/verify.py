"""Reads a stored result, and runs its design again."""

import json
import os
from collections.abc import Mapping
from pathlib import Path, PureWindowsPath
from typing import Any

from ..catalogue.fingerprint import digest
from ..design.reader import read_design
from ..errors import Fault, InputError, Place, refuse
from ..evaluation.derivation import Derivation, evaluate
from ..files.decoding import read_text
from ..limits import RESULT_BYTES
from ..text import Text

_DAMAGED = Text(
    "this is not a stored result: {cause}. Write one with `clausewise check DESIGN --format json`.",
    "no es un resultado guardado: {cause}. Escriba uno con `clausewise check PROYECTO --format json`.",
)
_ITEM = {
    "type": "object",
    "required": ["id", "status", "utilisation"],
    "properties": {"id": {"type": "string"}, "status": {"type": "string"}},
}
_ANNEX = {
    "type": "object",
    "required": ["name", "file"],
    "properties": {"name": {"type": "string"}, "file": {"type": ["string", "null"]}},
}
_STEP = {
    "type": "object",
    "required": ["name", "row", "arguments", "value"],
    "properties": {"name": {"type": "string"}, "row": {"type": "array"}, "arguments": {"type": "array"}},
}
_VALUE = {
    "type": "object",
    "required": ["value", "unit"],
    "properties": {"from": {"type": "array", "items": {"type": "string"}}, "clause": {"type": ["string", "null"]}},
}
_NEEDED = {
    "verdict": {"type": "string"},
    "version": {"type": "string"},
    "strict": {"type": "boolean"},
    "design": {"type": "object"},
    "annexes": {"type": "array", "minItems": 1, "items": _ANNEX},
    "clause_folders": {"type": "array", "items": {"type": "string"}},
    "fingerprint": {"type": "string"},
    "steps": {"type": "array", "items": _STEP},
    "fingerprints": {"type": "object"},
    "values": {"type": "object", "additionalProperties": _VALUE},
    "warnings": {"type": "array", "items": {"type": "object", "properties": {"kind": {"type": "string"}}}},
    "clauses": {"type": "array", "items": _ITEM},
}


def read_result(path: Path) -> Mapping[str, Any]:
    """It gains the key `is_as_written`: whether its checksum holds, or None where it has none."""
    return _checked(*_parsed(path), path)


def read_results(path: Path) -> dict[str, Mapping[str, Any]]:
    """By name: the one result of a file, or each of those that `check` wrote for several designs."""
    stored, as_written = _parsed(path)
    designs = stored.get("designs") if isinstance(stored, dict) else None
    if not isinstance(designs, list) or not all(isinstance(one, dict) and "file" in one for one in designs):
        return {str(path): _checked(stored, as_written, path)}
    pairs = zip(designs, as_written["designs"], strict=True)
    return {f"{path} ({written.pop('file')})": _checked(one, written, path) for one, written in pairs}


def _parsed(path: Path) -> tuple[Any, Any]:
    """With every number as a float, and as written."""
    text = read_text(path, RESULT_BYTES)
    try:
        return json.loads(text, parse_int=float, parse_constant=str), json.loads(text)
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise refuse(_DAMAGED.fill(cause=getattr(error, "msg", "it is nested too deeply")), place) from None


def _checked(stored: Any, as_written: Any, path: Path) -> Mapping[str, Any]:
    import jsonschema

    if isinstance(stored, dict) and stored.get("format", 1) != 1:
        message = Text(
            "it is of a later format. Install a later release.", "es de un formato posterior. Actualice el programa."
        )
        raise refuse(message, Place(str(path)))
    schema = {"type": "object", "required": list(_NEEDED), "properties": _NEEDED}
    for fault in jsonschema.Draft202012Validator(schema).iter_errors(stored):
        cause = fault.message if fault.validator == "required" else f"{fault.json_path} is damaged"
        raise refuse(_DAMAGED.fill(cause=cause), Place(str(path)))
    ids = [entry["id"] for entry in stored["clauses"]]
    if digest(stored["fingerprints"]) != stored["fingerprint"] or len(set(ids)) < len(ids):
        raise refuse(_DAMAGED.fill(cause="its list of clauses has been edited"), Place(str(path)))
    if "checksum" in as_written:
        stored["is_as_written"] = as_written.pop("checksum") == digest(as_written)
    else:
        stored["is_as_written"] = None
    return dict(stored)


def _relocated(stored: str, beside: Path) -> Path:
    """A stored path starts from the design's folder, which is looked for around the result and the current folder."""
    beside, name = beside.absolute(), PureWindowsPath(stored).name
    if os.path.isabs(stored) or PureWindowsPath(stored).is_absolute():
        candidates = [Path(stored), beside / name]
    else:
        candidates = [beside / stored, beside / name, beside.parent / stored, Path(stored)]
    return next(filter(os.path.exists, candidates), beside / stored)


def rules_of(
    stored: Mapping[str, Any], path: Path, annex: str | None, folders: list[Path]
) -> tuple[str | None, list[Path]]:
    """The annex and the clause folders to run it with: those given, or else its own."""
    last = stored["annexes"][-1]
    held = stored["design"].get("annex")
    if not annex and not (isinstance(held, dict) and not last["file"] and held.get("annex") == last["name"]):
        annex = str(_relocated(last["file"], path.parent).absolute()) if last["file"] else last["name"]
    return annex, folders or [_relocated(folder, path.parent) for folder in stored["clause_folders"]]


def run_again(stored: Mapping[str, Any], path: Path, annex: str | None, folders: list[Path]) -> Derivation:
    annex, folders = rules_of(stored, path, annex, folders)
    try:
        return evaluate(read_design(stored["design"], annex, folders), stored["strict"])
    except InputError as error:
        raise InputError(
            fault if fault.place.file else Fault(Place(str(path)), fault.message) for fault in error.faults
        ) from None
