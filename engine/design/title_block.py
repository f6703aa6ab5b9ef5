"""`document`: what the title block of a report says."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields
from pathlib import Path
from typing import Any

from ..errors import Faults, brief, suggest
from ..files.folders import relative_path
from ..files.located import place_of
from ..text import Text

LOGO_SUFFIXES = (".png", ".jpg", ".jpeg")


@dataclass(frozen=True)
class TitleBlock:
    job: str = ""
    client: str = ""
    revision: str = ""
    date: str = ""
    author: str = ""
    checker: str = ""
    office: str = ""
    logo: Path | None = None  # opened only when a report is written, so a stored result opens without it


KEYS = tuple(field.name for field in fields(TitleBlock))


def read_title_block(raw: Any, folder: Path, faults: Faults) -> TitleBlock:
    if raw is not None and not isinstance(raw, Mapping):
        message = Text('"document" takes the keys {keys}.', '"document" lleva las claves {keys}.')
        faults.add(message.fill(keys=", ".join(KEYS)), place_of(raw))
        return TitleBlock()
    words = {}
    for key, value in (raw or {}).items():
        if key not in KEYS:
            message = Text(
                '"{x}" is not a key of document. These are: {keys}.{hint}',
                '"{x}" no es una clave de document. Lo son: {keys}.{hint}',
            )
            faults.add(message.fill(x=brief(key), keys=", ".join(KEYS), hint=suggest(key, KEYS)), place_of(key))
        elif isinstance(value, list | dict | bool):
            faults.add(Text('"{x}" takes text.', '"{x}" admite un texto.').fill(x=key), place_of(value, key))
        elif value is not None:
            words[str(key)] = str(value)
    logo = words.pop("logo", "")
    if logo and not logo.lower().endswith(LOGO_SUFFIXES):
        message = Text("the logo is a PNG or JPEG file.", "el logotipo es un archivo PNG o JPEG.")
        faults.add(message, place_of((raw or {})["logo"]))
    return TitleBlock(**words, logo=Path(os.path.normpath(relative_path(folder, logo))) if logo else None)
