"""`extends`: what a design does not state comes from the file that it names."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from .. import limits
from ..catalogue.annex import names_a_file
from ..errors import Faults, Place, refuse
from ..files.folders import relative_path
from ..files.located import Map, listed, place_of, placed
from ..files.yaml_reader import read_yaml
from ..text import Text

_WORDS = ("format", "title", "notes", "codes")  # any other key whose value is text names a file
_WHOLE = ("file", "rows", "each")  # each says where a whole table comes from
_KEYS_OF_FILES = ("file", "logo")


class Inherited(NamedTuple):
    raw: Mapping[str, Any]  # without `extends`
    files: tuple[Path, ...]


def with_bases(raw: Mapping[str, Any], file: Path, faults: Faults) -> Inherited:
    """`file` is the design's own, against whose folder all paths are then to be read."""
    return _with_bases(raw, file.parent, (file,), faults)


def _with_bases(raw: Mapping[str, Any], folder: Path, trail: tuple[Path, ...], faults: Faults) -> Inherited:
    if "extends" not in raw:
        return Inherited(raw, ())
    merged: Mapping[str, Any] = {}
    files: list[Path] = []
    for written in listed(raw["extends"]):
        path = _base_path(written, folder, trail, place_of(written, raw))
        base = _with_bases(_read_base(path, written, faults), path.parent, (*trail, path), faults)
        merged = _over(merged, _seen_from_above(base.raw, relative_path(Path(), written).parent))
        files += [*base.files, path]
        if len(files) > limits.EXTENDED_DESIGNS:
            message = Text("it extends over {n} files, the limit.", "amplía más de {n} archivos, el límite.")
            raise refuse(message.fill(n=limits.EXTENDED_DESIGNS), place_of(written))
    own = _over(merged, raw)
    del own["extends"]
    return Inherited(own, tuple(dict.fromkeys(files)))


def _base_path(written: Any, folder: Path, trail: tuple[Path, ...], place: Place) -> Path:
    if not isinstance(written, str) or not written.strip():
        message = Text(
            '"extends" takes the name of a file, as site.yaml.', '"extends" lleva un archivo, como sitio.yaml.'
        )
        raise refuse(message, place)
    path = relative_path(folder, written)
    if os.path.realpath(path) in map(os.path.realpath, trail) or len(trail) > limits.EXTENDED_DESIGNS:
        message = Text(
            "these files extend each other in a circle, or too many times: {x}. Break the chain.",
            "estos archivos se amplían en círculo, o demasiadas veces: {x}. Rompa la cadena.",
        )
        raise refuse(message.fill(x=" -> ".join(link.name for link in (*trail, path))), place)
    return path


def _read_base(path: Path, written: str, faults: Faults) -> Mapping[str, Any]:
    base = read_yaml(path, faults)
    if not isinstance(base, Mapping):
        message = Text(
            "{x} holds no part of a design. It needs keys such as site.",
            "{x} no contiene ninguna parte de un proyecto. Necesita claves como site.",
        )
        raise refuse(message.fill(x=written), place_of(written))
    return base


def _over(base: Mapping[str, Any], own: Mapping[str, Any]) -> Map:
    """Sections merge key by key. A table is taken whole from one file, and a key left empty states nothing."""
    merged = _copy(own)
    for key, inherited in base.items():
        stated = own.get(key)
        if key == "confirm" and isinstance(stated, Mapping) and isinstance(inherited, str):
            inherited = {"file": inherited}
        if _is_empty(stated):
            merged[key] = inherited
        elif isinstance(stated, Mapping) and isinstance(inherited, Mapping) and not any(map(stated.get, _WHOLE)):
            merged[key] = section = _copy(stated)
            section.update({name: value for name, value in inherited.items() if _is_empty(stated.get(name))})
    return merged


def _is_empty(value: Any) -> bool:
    return value is None or value == ""


def _copy(mapping: Mapping[str, Any]) -> Map:
    copy = Map(mapping)
    copy.place = place_of(mapping)
    return copy


def files_named(raw: Mapping[str, Any]) -> Iterator[tuple[tuple[str | int, ...], str]]:
    """Each name of a file in a design, with the keys that lead to it."""
    for key, value in raw.items():
        if isinstance(value, Mapping):
            yield from (((key, inner), value[inner]) for inner in _KEYS_OF_FILES if _is_text(value.get(inner)))
        elif key == "extends" and isinstance(value, list):
            yield from (((key, at), name) for at, name in enumerate(value))
        elif _is_text(value) and key not in _WORDS and (key != "annex" or names_a_file(value)):
            yield (key,), value


def _is_text(value: Any) -> bool:
    return isinstance(value, str) and bool(value)


def _seen_from_above(base: Mapping[str, Any], folder: Path) -> Map:
    """The base with the files that it names reached from the design that extends it."""
    result = _copy(base)
    for (key, *inner), name in files_named(base):
        moved = placed(os.path.join(folder, relative_path(Path(), name)), place_of(name))
        result[str(key)] = _over(result[str(key)], {str(inner[0]): moved}) if inner else moved
    return result
