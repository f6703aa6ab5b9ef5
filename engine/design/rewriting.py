"""The text of a design with some inputs changed, and everything else as it was typed."""

import os
from collections.abc import Mapping
from pathlib import Path

from ..files.folders import relative_path
from ..files.located import plain
from ..files.yaml_editing import Key, set_value, value_at
from ..files.yaml_reader import parse_yaml
from .design import Design
from .inheritance import files_named
from .variation import Address


def with_inputs(text: str, design: Design, changes: Mapping[Address, str]) -> str:
    """A table that another file gave is written into the design, and that file stays as it is."""
    copied: set[str] = set()
    for address, typed in changes.items():
        section, key = address.quantity.scope, address.quantity.bare_name
        path: list[Key] = [section, key] if address.row is None else [section, address.row, key]
        if address.row is not None and not isinstance(value_at(parse_yaml(text, ""), [section]), list):
            table = plain(design.written[section])
            text = text if section in copied else set_value(text, [section], table)
            copied.add(section)
            path[1:1] = ["rows"] if isinstance(table, dict) else []  # they come with their order
        text = set_value(text, path, typed)
    return text


def moved_to(text: str, folder: Path, new_folder: Path) -> str:
    """The files that the design names stay the same ones when it is saved in another folder."""
    if os.path.realpath(folder) == os.path.realpath(new_folder):
        return text
    for path, name in files_named(parse_yaml(text, "")):
        if not os.path.isabs(name):
            text = set_value(text, path, _path_from(new_folder, relative_path(folder, name)))
    return text


def _path_from(folder: Path, file: Path) -> str:
    try:
        return Path(os.path.relpath(os.path.realpath(file), os.path.realpath(folder))).as_posix()
    except ValueError:  # on another drive
        return file.resolve().as_posix()
