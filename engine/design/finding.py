"""Tells designs from the other files that lie in an office's folder."""

import os
import re
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from ..catalogue.schemas import SCHEMAS
from ..catalogue.vocabulary import Vocabulary
from ..errors import InputError
from ..files.decoding import read_text
from ..files.folders import files_under, relative_path
from ..files.located import listed
from ..files.yaml_reader import read_yaml
from ..limits import EXTENDED_DESIGNS, RESULT_BYTES, YAML_BYTES

DESIGN, RESULT, RULES, SHARED = "design", "result", "rules", "shared"
_KEYS_OF_RULES = {key for schema in SCHEMAS.values() for key in schema["properties"]}
_KEYS_OF_BOTH = {"format", "title", "annex", "extends"}
_NAMES_CODES = re.compile(r"^codes:\s", re.MULTILINE)
_OTHER_SIGNS = re.compile(r"""(extends|fingerprints|\$schema)["' ]*:""")


class Found(NamedTuple):
    path: Path
    kind: str  # design; a stored result; rules (an annex, clauses or a schema); or shared, as a site


def kind_of(path: Path) -> str:
    """What cannot be read counts as a design, so that its fault is reported."""
    return _kind(path, _top(path))


def files_in(paths: Iterable[Path], vocabulary: Vocabulary) -> list[Found]:
    """A file with no part of its own is shared if another extends it, unless it was named itself."""
    files: dict[str, Path] = {}
    named = set()
    for path in paths:
        for file in files_under(path, confined=False) if os.path.isdir(path) else [path]:
            files.setdefault(os.path.realpath(file), file)
        named.add(os.path.realpath(path))
    tops = {real: _top(file) for real, file in files.items() if not _is_plainly_a_design(file)}
    bases = {os.path.realpath(base) for real, top in tops.items() for base in _bases(files[real], top)}
    parts = {name for name, section in vocabulary.sections.items() if section.kind == "part"}
    found = []
    for real, file in files.items():
        kind = _kind(file, tops[real]) if real in tops else DESIGN
        is_shared = kind == DESIGN and real in bases and real not in named and not parts & _top(file).keys()
        found.append(Found(file, SHARED if is_shared else kind))
    return found


def _is_plainly_a_design(path: Path) -> bool:
    """It names its codes and extends nothing. That is seen without parsing, which is left to whoever reads it."""
    try:
        text = "" if path.suffix.lower() == ".json" else read_text(path, YAML_BYTES)
    except InputError:
        return False
    return bool(_NAMES_CODES.search(text)) and not _OTHER_SIGNS.search(text)


def _top(path: Path) -> Mapping[str, Any]:
    try:
        if path.suffix.lower() == ".json" and '"fingerprints":' in read_text(path, RESULT_BYTES):
            return {"fingerprints": None}
        raw = read_yaml(path)
    except InputError:
        return {}
    return raw if isinstance(raw, Mapping) else {}


def _bases(path: Path, top: Mapping[str, Any]) -> list[Path]:
    return [relative_path(path.parent, name) for name in listed(top.get("extends")) if isinstance(name, str)]


def _kind(path: Path, top: Mapping[str, Any]) -> str:
    for _ in range(EXTENDED_DESIGNS):
        if "fingerprints" in top:
            return RESULT
        own_keys = top.keys() - _KEYS_OF_BOTH
        if "$schema" in top or (own_keys & _KEYS_OF_RULES and "codes" not in top):
            return RULES
        if own_keys or "annex" not in top:
            return DESIGN
        # With only a name and what it extends, it is of the same kind as that.
        path = next((base for base in _bases(path, top) if os.path.isfile(base)), Path())
        if not path.name:
            return RULES
        top = _top(path)
    return DESIGN
