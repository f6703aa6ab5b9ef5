"""Reads a design file or mapping, and finds the rules that it names."""

import os
from collections.abc import Collection, Iterable, Mapping
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..catalogue.annex import RECOMMENDED, Annex, AnnexSource, annex_chain, annex_reference, names_a_file
from ..catalogue.clause import Code
from ..catalogue.loader import assemble, checked_rulebook, find_code, known_codes
from ..catalogue.quantity_reader import DESIGN_KEYS
from ..catalogue.rulebook import Rulebook, with_drawn_on
from ..catalogue.sources import Source, user_folders
from ..errors import Faults, InputError, Place, brief, refuse, suggest
from ..files.located import listed, place_of
from ..files.yaml_reader import read_yaml
from ..text import Text
from .confirmations import read_confirmations
from .design import Design
from .inheritance import with_bases
from .justifications import read_justifications
from .omissions import omissions
from .python_values import as_typed
from .sections import Sections
from .title_block import read_title_block

PathLike = str | os.PathLike[str]
DesignSource = PathLike | Mapping[str, Any]
Paths = PathLike | Iterable[PathLike]
Chain = tuple[Annex, ...]  # an annex that is already read, after those that it extends


def as_paths(paths: Paths) -> list[Path]:
    return [Path(paths)] if isinstance(paths, str | os.PathLike) else [Path(path) for path in paths]


def read_design(source: DesignSource, annex: AnnexSource | None = None, folders: Paths = ()) -> Design:
    """`annex` overrides the design's own."""
    return DesignReader(source, folders).read(annex)


class DesignReader:
    """A design as it is written, to be read under one set of rules or several."""

    def __init__(self, source: DesignSource, folders: Paths = ()) -> None:
        self._faults = faults = Faults()
        self._file = file = "" if isinstance(source, Mapping) else os.fspath(source)
        raw = as_typed(source) if isinstance(source, Mapping) else read_yaml(Path(file), faults)
        self._top, self._folder = Place(file, 1 if file else 0), Path(file).parent
        if not isinstance(raw, Mapping):
            message = Text(
                "this is not a design: it needs keys such as codes and site. `clausewise new` writes one.",
                "esto no es un proyecto: necesita claves como codes y site. `clausewise new` escribe uno.",
            )
            raise refuse(message, self._top)
        self._raw, self._bases = with_bases(raw, Path(file), faults)
        _check_heading(self._raw, faults)
        self._document = read_title_block(self._raw.get("document"), self._folder, faults)
        self._paths = as_paths(folders)
        self._own = user_folders(self._paths)
        self._last: tuple[Rulebook, Sections] | None = None  # of a reading without faults

    def read(
        self,
        annex: AnnexSource | Chain | None,
        editions: Mapping[str, str] | None = None,
        ignored: Collection[str] = (),
    ) -> Design:
        """For comparisons, `editions` swaps codes that it names for others, and `ignored` are quantities that only
        the other side declares. With `editions`, even an empty one, a note on a clause that these rules lack is passed
        over.
        """
        raw, path, faults = self._raw, Path(self._file), Faults()
        faults.found += self._faults.found
        if isinstance(annex, Mapping):  # it goes with the design, so that a stored result holds it
            raw, annex = {**raw, "annex": as_typed(annex)}, None
        codes = _codes(raw.get("codes"), known_codes(self._own), editions or {}, faults, self._top)
        rulebook = self._rulebook(raw, annex, codes, faults)
        if self._last and self._last[1].ignored == ignored and _take_the_same_inputs(self._last[0], rulebook):
            sections = self._last[1]
        else:
            sections = _sections(raw, Sections(rulebook.vocabulary, self._folder, faults, ignored, rulebook.definers))
        if not codes:
            faults.stop_if_any()
        confirmations = read_confirmations(raw.get("confirm"), rulebook, path, faults, editions is not None)
        justifications = read_justifications(raw.get("justify"), rulebook, path, faults, editions is not None)
        faults.stop_if_any()
        self._last = rulebook, sections
        notes = {"confirm": confirmations.written, "justify": justifications}
        return Design(
            rulebook=rulebook,
            title=str(raw.get("title") or ""),
            file=self._file,
            folders=tuple(str(folder.resolve()) for folder in self._paths),
            codes=codes,
            sections=frozenset(sections.written),
            values=sections.values,
            row_names=sections.row_names,
            answers=confirmations.answers,
            justifications=justifications,
            tables=tuple(sections.tables),
            doubts=sections.doubts,
            alternatives=sections.alternatives,
            warnings=(*sections.warnings, *confirmations.warnings, *omissions(sections.written, self._own, rulebook)),
            written={**raw, **sections.written, **{key: lines for key, lines in notes.items() if raw.get(key)}},
            bases=tuple(map(str, self._bases)),
            document=self._document,
        )

    def _rulebook(
        self, raw: Mapping[str, Any], annex: PathLike | Chain | None, codes: tuple[str, ...], faults: Faults
    ) -> Rulebook:
        own = self._own
        try:
            if annex is None:
                annex = _own_annex(raw, self._folder, own, faults)
            chain = annex if isinstance(annex, tuple) else annex_chain(annex_reference(annex), Path(), own)
            return checked_rulebook(
                assemble(chain, own, frozenset(codes)), codes, bool(own) or not chain[-1].source.is_shipped
            )
        except InputError as error:
            raise InputError([*faults.found, *error.faults]) from None


@lru_cache(maxsize=64)
def _take_the_same_inputs(first: Rulebook, second: Rulebook) -> bool:
    old, new = ((r.vocabulary.sections, r.vocabulary.quantities, r.definers.keys()) for r in (first, second))
    return old == new


def _own_annex(raw: Mapping[str, Any], folder: Path, own: tuple[Source, ...], faults: Faults) -> tuple[Annex, ...]:
    """A wrong name is one more fault of the design. A fault inside an annex file stops the reading."""
    written = raw.get("annex")
    if isinstance(written, Mapping):
        return annex_chain(annex_reference(written), folder, own)
    if isinstance(written, str) and names_a_file(written):
        return annex_chain(written, folder, own)
    with faults.at(place_of(written)):
        if isinstance(written, str):
            return annex_chain(written, folder, own)
    return annex_chain(RECOMMENDED, folder, own)


def _check_heading(raw: Mapping[str, Any], faults: Faults) -> None:
    for key, value in raw.items():
        is_no_annex = key == "annex" and not isinstance(value, str | dict | None)
        if is_no_annex or (key in ("title", "notes") and isinstance(value, list | dict)):
            faults.add(Text('"{x}" takes text.', '"{x}" admite un texto.').fill(x=key), place_of(value, key))
        if key == "format" and str(value) != "1":
            message = Text(
                "this program reads format 1. Install a later release.",
                "este programa lee el formato 1. Instale una versión posterior.",
            )
            faults.add(message, place_of(value, key))


def _codes(
    raw: Any, known: Mapping[str, Code], editions: Mapping[str, str], faults: Faults, top: Place
) -> tuple[str, ...]:
    if not listed(raw):
        message = Text(
            'the design names no code. Add "codes: [...]" with some of: {known}.',
            'el proyecto no cita ninguna norma. Añada "codes: [...]" con alguna de: {known}.',
        )
        faults.add(message.fill(known=", ".join(known)), top)
    names = []
    for written in listed(raw):
        with faults.at(place_of(written, raw)):
            name = find_code(written, known)
            names.append(editions.get(name, name))
    in_force = with_drawn_on(names, known)
    for name in in_force:
        for earlier in set(known[name].supersedes) & set(in_force):
            message = Text(
                "{a} and {b} are editions of one code. Name one; `clausewise impact` compares them.",
                "{a} y {b} son ediciones de una misma norma. Cite una; `clausewise impact` las compara.",
            )
            faults.add(message.fill(a=earlier, b=name), place_of(raw))
    return tuple(dict.fromkeys(names))


def _sections(raw: Mapping[str, Any], sections: Sections) -> Sections:
    faults = sections.faults
    known = [name for name, section in sections.vocabulary.sections.items() if section.is_given]
    tables = [name for name in known if sections.vocabulary.sections[name].axes]
    for key, value in sorted(raw.items(), key=lambda item: item[0] in tables):
        if key in known:
            with faults.at(place_of(key)):
                sections.read(key, value)
        elif key not in DESIGN_KEYS:
            message = Text(
                '"{key}" is not a section of a design.{hint}', '"{key}" no es una sección del proyecto.{hint}'
            )
            faults.add(message.fill(key=brief(key), hint=suggest(key, [*known, *DESIGN_KEYS])), place_of(key))
    return sections
