"""Finds the value of a file that a fault points at."""

from collections.abc import Iterator
from typing import Any

from ..errors import Place
from ..files.located import place_of
from ..files.yaml_editing import Key

KeyPath = tuple[Key, ...]


def paths_by_place(raw: Any) -> dict[Place, KeyPath]:
    """A section starts where its first key does, and then the key is meant."""
    return {place: path for place, path in _places(raw, ()) if place.file}


def _places(raw: Any, path: KeyPath) -> Iterator[tuple[Place, KeyPath]]:
    items = raw.items() if isinstance(raw, dict) else enumerate(raw) if isinstance(raw, list) else ()
    for key, value in items:
        own = (*path, key if isinstance(key, int) else str(key))
        yield place_of(key), own
        yield place_of(value), own
        yield from _places(value, own)
