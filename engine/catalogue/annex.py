"""Finds an annex and the ones it extends."""

import json
import os
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from .. import limits
from ..errors import NOWHERE, Place, brief, refuse, suggest
from ..files.folders import SUFFIXES, inside, relative_path
from ..files.located import listed, place_of, plain
from ..files.table_reader import TableFile
from ..text import Text
from .clause import Note
from .fields import read_notes, read_words
from .seniority import first_names
from .sources import Source, shipped_annexes, source_from_text, user_source

RECOMMENDED = "EN"
AnnexSource = str | os.PathLike[str] | Mapping[str, Any]
_NO_FILE = "(annex)"


class InlineAnnex(str):
    """An annex that was given as a mapping, as JSON."""


def annex_reference(annex: AnnexSource) -> str:
    return InlineAnnex(json.dumps(plain(annex))) if isinstance(annex, Mapping) else os.fspath(annex)


@dataclass(frozen=True)
class Annex:
    source: Source
    tables: tuple[TableFile, ...] = ()  # with their content, so that an edited one makes another annex

    @property
    def raw(self) -> Mapping[str, Any]:
        return self.source.raw

    @property
    def name(self) -> str:
        return str(self.raw["annex"])

    @property
    def file(self) -> str | None:
        """None for a shipped annex, and for one given as a mapping."""
        has_none = self.source.is_shipped or self.source.path.name == _NO_FILE
        return None if has_none else str(self.source.path.resolve())

    @property
    def title(self) -> Text:
        return read_words(self.raw.get("title"))

    @property
    def edition(self) -> str:
        return self.edition_words.en

    @property
    def edition_words(self) -> Text:
        return read_words(self.raw.get("edition"))

    @property
    def sources(self) -> tuple[str, ...]:
        return tuple(source.en for source in self.source_words)

    @property
    def source_words(self) -> tuple[Text, ...]:
        return tuple(read_words(source) for source in listed(self.raw.get("sources")))

    @property
    def basis(self) -> str:
        return str(self.raw.get("basis", "text"))

    @property
    def notes(self) -> tuple[Note, ...]:
        return read_notes(self.raw)


def names_a_file(reference: str) -> bool:
    return reference.lower().endswith(SUFFIXES) or "/" in reference or "\\" in reference


def annex_chain(reference: str, folder: Path, own: tuple[Source, ...]) -> tuple[Annex, ...]:
    """The annex and its ancestors, the recommended values first. `own` are the files of the user's folders."""
    return chain_ending_in(opened(_find(reference, folder, own, NOWHERE)), own)


def chain_ending_in(last: Annex, own: tuple[Source, ...]) -> tuple[Annex, ...]:
    chain = [last]
    while not (chain[-1].source.is_shipped and chain[-1].name == RECOMMENDED):
        child = chain[-1]
        written = child.raw.get("extends", RECOMMENDED)
        place, folder = place_of(written, child.raw), child.source.path.parent
        if names_a_file(written):
            _require_inside(written, folder, place)
        parent = opened(_find(str(written), folder, own, place))
        if any(parent.source.path.resolve() == annex.source.path.resolve() for annex in chain):
            names = " -> ".join(annex.name for annex in [*chain, parent])
            raise refuse(
                Text(
                    "the annexes extend each other in a circle: {names}. End the chain at a shipped one.",
                    "los anejos se amplían unos a otros en círculo: {names}. Acabe la cadena en uno incluido.",
                ).fill(names=names),
                place,
            )
        if len(chain) >= limits.ANNEX_CHAIN:
            raise refuse(
                Text(
                    "the chain of annexes is over the limit of {n}.", "la cadena de anejos supera el límite de {n}."
                ).fill(n=limits.ANNEX_CHAIN),
                place,
            )
        chain.append(parent)
    return tuple(reversed(chain))


def opened(source: Source) -> Annex:
    return Annex(
        source, tuple(_table_file(table["file"], source.path.parent) for table in source.raw.get("tables", ()))
    )


def _table_file(written: str, folder: Path) -> TableFile:
    _require_inside(written, folder, place_of(written))
    path = relative_path(folder, written)
    with TableFile(str(path)).open() as file:
        content = file.read(limits.ANNEX_TABLE_BYTES + 1)
    if len(content) > limits.ANNEX_TABLE_BYTES:
        message = Text("the file is over the limit of {n} bytes.", "el archivo supera el límite de {n} bytes.")
        raise refuse(message.fill(n=limits.ANNEX_TABLE_BYTES), Place(str(path)))
    return TableFile(str(path), content)


def _require_inside(written: str, folder: Path, place: Place) -> None:
    if not inside(relative_path(folder, written), folder):
        raise refuse(
            Text(
                '"{x}" is outside the folder of this annex. Put the two together.',
                '"{x}" está fuera de la carpeta de este anejo. Ponga los dos juntos.',
            ).fill(x=brief(written)),
            place,
        )


def _find(reference: str, folder: Path, sources: tuple[Source, ...], place: Place) -> Source:
    own = {str(source.raw["annex"]).casefold(): source for source in sources if source.kind == "annex"}
    if isinstance(reference, InlineAnnex):
        return source_from_text(folder / _NO_FILE, str(reference), "annex")
    if not names_a_file(reference):
        shipped = {name.casefold(): load for name, load in shipped_annexes().items()}
        name = reference.strip().casefold()
        is_taken = name in own and name.upper() not in first_names()
        if name in shipped and not is_taken:
            return shipped[name]()
        if name in own:
            return own[name]
        known = [*shipped_annexes(), *(str(source.raw["annex"]) for source in own.values())]
        message = Text(
            'there is no annex "{name}". On file: {known}. Give any other as a path, like ./acme.yaml.{hint}',
            'no hay ningún anejo "{name}". Disponibles: {known}. Indique otro con su ruta, como ./acme.yaml.{hint}',
        )
        raise refuse(message.fill(name=brief(reference), known=", ".join(known), hint=suggest(reference, known)), place)
    return user_source(relative_path(folder, reference), "annex")
