"""The files of the catalogue: ours, read once, and the user's, read whenever their text changes."""

import os
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from itertools import islice
from pathlib import Path
from typing import Any

from .. import limits
from ..cache import SHIPPED, one_at_a_time
from ..errors import Faults, Place, refuse
from ..files.decoding import read_text
from ..files.folders import files_under, inside
from ..files.yaml_reader import parse_yaml, read_yaml
from ..text import Text
from .validation import kind_of_file, validate

__all__ = [
    "SHIPPED",
    "Source",
    "is_ours",
    "shipped_annexes",
    "shipped_codes",
    "shipped_folder",
    "unchecked_source",
    "user_folders",
    "user_source",
]

FIRST_RELEASE = SHIPPED / "first_release.yaml"


@dataclass(frozen=True, eq=False)
class Source:
    path: Path
    kind: str
    raw: Mapping[str, Any]
    is_shipped: bool


def is_ours(place: Place) -> bool:
    return place.file.startswith(str(SHIPPED))


@one_at_a_time
@cache
def shipped_source(path: Path) -> Source:
    """Not held against its schema here, for speed: lint does that before each release."""
    raw = read_yaml(path)
    return Source(path, kind_of_file(raw), raw, is_shipped=True)


@cache
def shipped_folder(name: str) -> tuple[Source, ...]:
    return tuple(shipped_source(path) for path in sorted((SHIPPED / name).rglob("*.yaml")))


@cache
def shipped_codes() -> dict[str, Source]:
    return {path.parent.name: shipped_source(path) for path in sorted(SHIPPED.glob("*/code.yaml"))}


@cache
def shipped_annexes() -> dict[str, Callable[[], Source]]:
    return {path.stem: partial(shipped_source, path) for path in sorted((SHIPPED / "annexes").glob("*.yaml"))}


def user_source(path: Path, kind: str = "") -> Source:
    return source_from_text(path, read_text(path, limits.YAML_BYTES), kind)


@one_at_a_time
@lru_cache(maxsize=2 * limits.CATALOGUE_FILES)
def source_from_text(path: Path, text: str, kind: str) -> Source:
    faults = Faults()
    source = _parsed(path, text, kind, faults)
    validate(source.raw, source.kind, str(path), faults)
    faults.stop_if_any()
    return source


def unchecked_source(path: Path, faults: Faults) -> Source:
    """Not yet held against its schema."""
    return _parsed(path, read_text(path, limits.YAML_BYTES), "", faults)


def _parsed(path: Path, text: str, kind: str, faults: Faults) -> Source:
    raw = parse_yaml(text, str(path), faults)
    if isinstance(raw, dict) and "codes" in raw:
        raise refuse(
            Text(
                "this is a design, not an annex or a clause file. Use `clausewise check` on it.",
                "esto es un proyecto, no un anejo ni un archivo de cláusulas. Use `clausewise check` con él.",
            ),
            Place(str(path)),
        )
    kind = kind or kind_of_file(raw)
    if kind == "annex" and isinstance(raw, dict):  # a heading left empty, as in a new annex, states nothing
        for key in [key for key, value in raw.items() if value is None and key != "annex"]:
            del raw[key]
    return Source(path, kind, raw, is_shipped=False)


def user_folders(folders: Iterable[Path], read: Callable[[Path], Source] = user_source) -> tuple[Source, ...]:
    faults, sources = Faults(), {}
    for folder in folders:
        most = limits.CATALOGUE_FILES
        paths = list(islice(files_under(folder, confined=True), most + 1)) if os.path.isdir(folder) else [folder]
        if len(paths) > most:
            raise refuse(
                Text(
                    "the folder holds more than {most} files, the limit.",
                    "la carpeta contiene más de {most} archivos, el límite.",
                ).fill(most=most),
                Place(str(folder)),
            )
        if not paths:
            faults.add(
                Text("the folder holds no clause files.", "la carpeta no contiene archivos de cláusulas."),
                Place(str(folder)),
            )
        for path in paths:
            with faults.at(Place(str(path))):
                if path != folder and not inside(path, folder):
                    raise refuse(
                        Text(
                            "this is a link that leads outside the folder. Put a copy in its place.",
                            "es un enlace que sale de la carpeta. Ponga una copia en su lugar.",
                        )
                    )
                if not path.name.endswith(".schema.json") and path.resolve() != FIRST_RELEASE:
                    sources[os.path.realpath(path)] = read(path)
    faults.stop_if_any()
    return tuple(sources.values())
