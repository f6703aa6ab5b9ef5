"""Where a stored result disagrees with itself. No release wrote that, whatever its rules were, so it was edited."""

from collections.abc import Iterator, Mapping
from typing import Any

from ..catalogue.clause import BASES
from ..evaluation.statuses import UNDECIDED
from .comparison import same_value

Data = Mapping[str, Any]
Contradiction = tuple[str, str, Any, Any]  # what, of which name, what the file says, and what it says elsewhere


def contradictions(stored: Data) -> Iterator[Contradiction]:
    yield from _of_the_verdict(stored)
    yield from _of_the_steps(stored)
    values = stored["values"]
    for name, entry in values.items():
        for used in entry.get("from", ()):
            if used not in values:
                yield "value", used, None, f"used by {name}"
            elif not isinstance(values[used]["value"], list) and _rank(entry) < _rank(values[used]):
                yield "basis", name, entry.get("basis"), values[used].get("basis")


def _of_the_verdict(stored: Data) -> Iterator[Contradiction]:
    checks = [entry for entry in stored["clauses"] if entry.get("kind") == "check"]
    has_a_failure = any(entry["status"] == "fail" for entry in stored["clauses"])
    is_open = any(entry["status"] in UNDECIDED for entry in checks)
    if has_a_failure != (stored["verdict"] == "fail") or (is_open and stored["verdict"] == "pass"):
        yield "verdict", "", stored["verdict"], "fail" if has_a_failure else "incomplete" if is_open else "not fail"
    is_weak = any(entry["status"] in ("pass", "fail") and _rank(entry) for entry in checks)
    if is_weak and not any(note.get("kind") == "basis" for note in stored["warnings"]):
        yield "warnings", "", None, "basis"


def _of_the_steps(stored: Data) -> Iterator[Contradiction]:
    values, entries = stored["values"], {entry["id"]: entry for entry in stored["clauses"]}
    for step in stored["steps"]:
        name, value = step["name"], step["value"]
        if name in entries:
            if value is False and entries[name]["status"] == "pass":
                yield "status", name, "pass", "fail"
        elif not step["arguments"] and name not in values:
            yield "value", name, None, value
        elif not step["arguments"] and value is not None:
            cell = _cell(values[name]["value"], step["row"])
            if not same_value(cell, value):
                yield "value", name, cell, value
            elif _rank(values[name]) < _rank(step):
                yield "basis", name, values[name].get("basis"), step.get("basis")
    worked = {step["name"] for step in stored["steps"]}
    for name, entry in values.items():
        if entry.get("clause") and name not in worked:
            yield "step", name, None, entry["clause"]


def _cell(value: Any, rows: list[Any]) -> Any:
    for row in rows:
        has_row = isinstance(value, list) and isinstance(row, float) and 1 <= row <= len(value)
        value = value[int(row) - 1] if has_row else None
    return value


def _rank(entry: Data) -> int:
    return BASES.index(entry["basis"]) if entry.get("basis") in BASES else 0
