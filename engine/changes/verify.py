"""Runs a stored result again, and finds what differs."""

import json
import os
from collections.abc import Iterator, Mapping
from pathlib import Path, PureWindowsPath
from typing import Any, NamedTuple

from ..catalogue.fingerprint import digest, fingerprint
from ..design.reader import read_design
from ..errors import Fault, InputError, Place, refuse
from ..evaluation.derivation import Derivation, evaluate
from ..expression.units import si_name
from ..files.decoding import read_text
from ..limits import RESULT_BYTES
from ..text import Text
from .comparison import ABSENT, IDLE, same_value

_ITEM = {"type": "object", "required": ["id", "status", "utilisation"], "properties": {"id": {"type": "string"}}}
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
    "values": {"type": "object", "additionalProperties": {"type": "object", "required": ["value", "unit"]}},
    "clauses": {"type": "array", "items": _ITEM},
}


class Discrepancy(NamedTuple):
    what: str  # rule, annexes, verdict, status, utilisation, value, unit or step
    name: str
    stored: Any
    now: Any


def read_result(path: Path) -> Mapping[str, Any]:
    import jsonschema

    damaged = Text(
        "this is not a stored result: {cause}. Write one with `clausewise check DESIGN --format json`.",
        "no es un resultado guardado: {cause}. Escriba uno con `clausewise check PROYECTO --format json`.",
    )
    text = read_text(path, RESULT_BYTES)
    try:
        stored = json.loads(text, parse_int=float, parse_constant=str)
    except (ValueError, RecursionError) as error:
        place = Place(str(path), getattr(error, "lineno", 0), getattr(error, "colno", 0))
        raise refuse(damaged.fill(cause=getattr(error, "msg", "it is nested too deeply")), place) from None
    if isinstance(stored, dict) and stored.get("format", 1) != 1:
        message = Text(
            "it is of a later format. Install a later release.", "es de un formato posterior. Actualice el programa."
        )
        raise refuse(message, Place(str(path)))
    schema = {"type": "object", "required": list(_NEEDED), "properties": _NEEDED}
    for fault in jsonschema.Draft202012Validator(schema).iter_errors(stored):
        cause = fault.message if fault.validator == "required" else f"{fault.json_path} is damaged"
        raise refuse(damaged.fill(cause=cause), Place(str(path)))
    ids = [entry["id"] for entry in stored["clauses"]]
    if digest(stored["fingerprints"]) != stored["fingerprint"] or len(set(ids)) < len(ids):
        raise refuse(damaged.fill(cause="its list of clauses has been edited"), Place(str(path)))
    return dict(stored)


def _relocated(stored: str, beside: Path) -> Path:
    """Where it was; or else beside the result, as when a project's folder has been sent to a checker."""
    neighbour = beside / PureWindowsPath(stored).name
    return Path(stored) if os.path.exists(stored) or not os.path.exists(neighbour) else neighbour


def run_again(stored: Mapping[str, Any], path: Path, annex: str | None, folders: list[Path]) -> Derivation:
    last = stored["annexes"][-1]
    held = stored["design"].get("annex")
    if not annex and not (isinstance(held, dict) and not last["file"] and held.get("annex") == last["name"]):
        annex = str(_relocated(last["file"], path.parent).absolute()) if last["file"] else last["name"]
    folders = folders or [_relocated(folder, path.parent) for folder in stored["clause_folders"]]
    try:
        return evaluate(read_design(stored["design"], annex, folders), stored["strict"])
    except InputError as error:
        raise InputError(
            fault if fault.place.file else Fault(Place(str(path)), fault.message) for fault in error.faults
        ) from None


def discrepancies(stored: Mapping[str, Any], now: Derivation) -> Iterator[Discrepancy]:
    """Clauses that the result did not use are ignored, unless they now bind the design."""
    outcomes = {outcome.clause.id: outcome for outcome in now.outcomes}
    for name, then in stored["fingerprints"].items():
        current = fingerprint(outcomes[name].clause) if name in outcomes else None
        if current != then:
            yield Discrepancy("rule", name, then, current)
    chains = (
        [link["name"] for link in stored["annexes"]],
        [annex.name for annex in now.design.rulebook.catalogue.annexes],
    )
    if chains[0] != chains[1]:
        yield Discrepancy("annexes", "annexes", *(" > ".join(names) for names in chains))
    if stored["verdict"] != now.verdict:
        yield Discrepancy("verdict", "", stored["verdict"], now.verdict)
    entries = {entry["id"]: entry for entry in stored["clauses"]}
    for name in entries | outcomes:
        entry, outcome = entries.get(name, {"status": ABSENT, "utilisation": None}), outcomes.get(name)
        status, ratio = (outcome.status, outcome.utilisation) if outcome else (ABSENT, None)
        binds = (
            outcome is not None and (outcome.clause.check or status in ("manual", "confirmed")) and status not in IDLE
        )
        if name in stored["fingerprints"] or binds or entry["status"] in ("pass", "fail", "confirmed"):
            if status != entry["status"]:
                yield Discrepancy("status", name, entry["status"], status)
            elif not same_value(entry["utilisation"], ratio):
                yield Discrepancy("utilisation", name, entry["utilisation"], ratio)
    for name, entry in stored["values"].items():
        value = now.value(name) if name in now.columns else None
        if not same_value(entry["value"], value):
            yield Discrepancy("value", name, entry["value"], value)
        elif value is not None and entry["unit"] != (unit := si_name(now.quantity(name).unit)):
            yield Discrepancy("unit", name, entry["unit"], unit)
    yield from _altered_steps(stored, now)


def _altered_steps(stored: Mapping[str, Any], now: Derivation) -> Iterator[Discrepancy]:
    """The working must agree with the stored values, where those still hold."""
    steps = {
        (step.name, repr([row + 1.0 for row in step.index])): step.value for step in now.steps if not step.arguments
    }
    holding = {name for name in now.columns if same_value(stored["values"].get(name, {}).get("value"), now.value(name))}
    for entry in stored["steps"]:
        name = entry["name"]
        value = steps.get((name, repr(entry["row"])))
        if name in holding and entry["value"] is not None and not same_value(entry["value"], value):
            yield Discrepancy("step", name, entry["value"], value)
