"""Sets aside what is faulty in a file, so that one run of lint can go on to the faults behind it."""

import copy
import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import Any

from ..catalogue.sources import Source
from ..errors import Fault, Place
from ..files.located import Map, place_of, placed

_MISSPELT = re.compile(r'"([^"]+)"[^"]* Did you mean "([^"]+)"\?')
_LISTS_OF_RULES = ("change", "clauses")
# The keys whose items stand alone: with one of them gone, the others can still be checked.
_HOLDERS = {*_LISTS_OF_RULES, "set", "quantities", "tables", "informative_annexes", "inputs", "plots", "drawings"}
_HOLDERS |= {"failure_modes", "defines", "table", "rows", "examples"}
_NEEDED = {"annex", "extends", "code", "scope", "section", "clause", "id", "by", "columns"}
Path = list[tuple[Any, Any]]  # from the top of the file: each container, and the key or position taken in it


def mended(source: Source, faults: Iterable[Fault]) -> Source:
    """The same object if nothing could be set aside."""
    raw, changed = copy.deepcopy(source.raw), False
    own = [fault for fault in faults if fault.place.file == str(source.path) and fault.place.line]
    if not isinstance(raw, dict):
        return source
    left = [fault for fault in own if not _respell(raw, fault)]
    # A misspelt key also shows as a missing one, so the other faults wait for the next round.
    if len(left) < len(own):
        return replace(source, raw=raw)
    for path in [_path_to(raw, fault.place) for fault in left]:
        changed |= _set_aside(raw, path)
    _sweep(raw)
    return replace(source, raw=raw) if changed else source


def _items(container: Any) -> Iterator[tuple[Any, Any]]:
    if isinstance(container, dict | list):
        yield from list(container.items() if isinstance(container, dict) else enumerate(container))


def _respell(container: Any, fault: Fault) -> bool:
    """Takes the fault's own suggestion, where the misspelt word is a whole key or value."""
    misspelt = _MISSPELT.search(fault.message.en)
    for key, value in _items(container) if misspelt else ():
        assert misspelt
        meant = placed(misspelt[2], fault.place)
        if key == misspelt[1] and place_of(key) == fault.place and meant not in container:
            renamed = {meant if other is key else other: item for other, item in container.items()}
            container.clear()
            container.update(renamed)
            return True
        if value == misspelt[1] and place_of(value) == fault.place:
            container[key] = meant
            return True
        if _respell(value, fault):
            return True
    return False


def _path_to(raw: Any, place: Place) -> Path:
    """To the smallest item that stands alone and holds the place."""
    path: Path = []
    container = raw
    while True:
        before = [(key, value) for key, value in _items(container) if Place() < place_of(key, value) <= place]
        if not before:
            return path
        key, value = max(before, key=lambda item: place_of(*item))
        is_a_rule = bool(path) and path[-1][1] in _LISTS_OF_RULES
        path.append((container, key))
        if place_of(key, value) == place or not (is_a_rule or key in _HOLDERS):
            return path
        container = value


class _Gone:
    """Holds an item's position until all the paths have been followed."""


def _set_aside(raw: Any, path: Path) -> bool:
    is_in_a_rule = len(path) > 2 and path[0][1] in _LISTS_OF_RULES and isinstance(path[2][0], dict)
    if is_in_a_rule and path[2][1] != "examples":
        rule = path[2][0]
        rule.pop("examples", None)  # they would fail for what is no longer there
        if path[-1][1] in _NEEDED or ("id" in rule and len(path) == 3 and path[2][1] in ("check", "guard")):
            path = path[:2]
    if not path or path[-1][1] in _NEEDED:
        return False
    container, key = path[-1]
    container[key] = _Gone()
    if len(path) == 2 and path[0][1] == "quantities":
        _set_aside_users(raw, str(key).rpartition(".")[2])
    return True


def _set_aside_users(raw: Any, name: str) -> None:
    """Else each rule that names a faulty quantity would be told that it does not exist."""
    for section in (*_LISTS_OF_RULES, "set"):
        for key, rule in _items(raw.get(section)):
            if re.search(rf"\b{re.escape(name)}\b", f"{key} {rule}"):
                raw[section][key] = _Gone()


def _sweep(container: Any) -> bool:
    """Removes what is gone, and what that leaves empty. Says whether the container itself is left so."""
    gone = [key for key, value in _items(container) if isinstance(value, _Gone) or _sweep(value)]
    for key in reversed(gone):
        del container[key]
    if not gone:
        return False
    is_new_rule = isinstance(container, Map) and "id" in container
    has_lost_its_rule = is_new_rule and bool({"defines", "table"} & set(gone))
    return not container or has_lost_its_rule or ("rows" in gone and "clause" not in container)
