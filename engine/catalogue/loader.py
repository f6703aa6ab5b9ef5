"""Puts a catalogue together: shipped codes, the user's folders, then each annex of the chain."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..cache import kept, one_at_a_time
from ..errors import Faults, Place, brief, refuse, suggest
from ..files.located import listed, place_of
from ..text import Text, same
from .annex import RECOMMENDED, Annex, annex_chain
from .clause import Clause, Code
from .clause_reader import Entry, entries_of, read_clauses, read_code, resolve_same_as
from .drawing_reader import Drawing, check_drawing, read_drawings
from .graph import check_graph
from .overlay import Overlay, with_declared_inputs, with_tables
from .plot_reader import Plot, read_plots
from .quantity_reader import extend_vocabulary
from .renaming import Exchange
from .rulebook import Catalogue, Rulebook, with_drawn_on
from .seniority import names_taken, with_precedence
from .sources import Source, is_ours, shipped_codes, shipped_folder, user_folders
from .typecheck import ANY_NUMBER, BOOLEAN, NUMBER, Checker, check_clause, check_plot
from .vocabulary import Vocabulary


def load_catalogue(
    annex: str = RECOMMENDED,
    folders: Iterable[Path] = (),
    codes: Iterable[str] | None = None,
) -> Catalogue:
    """With `codes`, the clauses of codes that they do not need are left unread."""
    own = user_folders(folders)
    chain = annex_chain(annex, Path(), own)
    return assemble(chain, own, None if codes is None else frozenset(codes))


def _folded(name: object) -> str:
    return re.sub(r"^UNE|[-_\s‐‑–−]", "", str(name)).casefold()


def find_code(written: object, codes: Iterable[str]) -> str:
    """Spaces, hyphens and letter case do not count, so EN 1998-4 is EN1998-4."""
    known = list(codes)
    for name in known:
        if _folded(name) == _folded(written):
            return name
    message = Text(
        '"{name}" is not a known code. Known: {known}.{hint}',
        '"{name}" no es una norma conocida. Conocidas: {known}.{hint}',
    ).fill(name=brief(written), known=", ".join(known), hint=suggest(written, known))
    raise refuse(message, place_of(written))


@kept
def _shipped_vocabulary() -> Vocabulary:
    return extend_vocabulary(Vocabulary(), [source.raw for source in shipped_folder("quantities")], Faults())


@kept
def _shipped_entries(code: str) -> dict[str, Entry]:
    faults = Faults()
    entries: dict[str, Entry] = {}
    for source in shipped_folder(code):
        _gather(entries, entries_of(source.raw), faults)
    faults.stop_if_any()
    return entries


def _gather(into: dict[str, Entry], entries: list[Entry], faults: Faults) -> None:
    for entry in entries:
        if entry.id in into:
            first = place_of(into[entry.id].raw["id"])
            faults.add(
                Text(
                    "the id {id} is taken, at {first}. Choose another, or use `change` in an annex.",
                    "el id {id} ya se usa, en {first}. Elija otro, o use `change` en un anejo.",
                ).fill(id=entry.id, first=first),
                place_of(entry.raw["id"]),
            )
        into[entry.id] = entry


def shipped_entry(name: str) -> Entry | None:
    code = name.partition("/")[0]
    return _shipped_entries(str(code)).get(name) if code in shipped_codes() else None


@kept
def _shipped_clauses(code: str) -> list[Clause]:
    faults = Faults()
    clauses = read_clauses(list(_shipped_entries(code).values()), _shipped_vocabulary(), shipped_entry, faults)
    faults.stop_if_any()
    return [replace(clause, examples=_ShippedExamples(clause)) if clause.examples else clause for clause in clauses]


class _ShippedExamples(Sequence[Any]):
    """Most of a clause's text, and no part of a check: after a start from the cache they are read when asked for."""

    def __init__(self, clause: Clause) -> None:
        self._id, self._count = clause.id, len(clause.examples)

    def __len__(self) -> int:
        return self._count

    def __getitem__(self, position: Any) -> Any:
        entry = shipped_entry(self._id)
        assert entry
        return resolve_same_as(entry, shipped_entry).raw["examples"][position]


@kept
def _shipped_plots(code: str) -> list[Plot]:
    faults = Faults()
    plots = [plot for source in shipped_folder(code) for plot in read_plots(source.raw, _shipped_vocabulary(), faults)]
    faults.stop_if_any()
    return plots


@kept
def _shipped_drawings() -> list[Drawing]:
    faults, vocabulary = Faults(), _shipped_vocabulary()
    drawings = [found for file in shipped_folder("drawings") for found in read_drawings(file.raw, vocabulary, faults)]
    faults.stop_if_any()
    return drawings


def drawings_in(catalogue: Catalogue) -> list[Drawing]:
    """Ours are read only when one is wanted. One of the user's takes the place of ours with the same id."""
    ours = Exchange(catalogue.names_taken)(_shipped_drawings())
    return list({drawing.id: drawing for drawing in (*ours, *catalogue.own_drawings)}.values())


@lru_cache(maxsize=64)
def known_codes(own: tuple[Source, ...]) -> dict[str, Code]:
    faults = Faults()
    codes = {name: read_code(source.raw) for name, source in shipped_codes().items()}
    declared = [read_code(source.raw) for source in own if source.kind == "code"]
    for code in declared:
        if code.name in codes:
            faults.add(
                Text("the code {name} is declared already.", "la norma {name} ya está declarada.").fill(name=code.name),
                code.place,
            )
        codes[code.name] = code
    for name in [str(source.raw["code"]) for source in own if source.kind == "clause"]:
        codes.setdefault(name, Code(name, same(name)))
    for written in [source.raw["code"] for source in own if "code" in source.raw]:
        if (first := find_code(written, codes)) != written:
            faults.add(
                Text('write the code as "{first}".', 'escriba la norma como "{first}".').fill(first=first),
                place_of(written),
            )
    for code in declared:
        for name in {*code.draws_on, *code.supersedes} - set(codes):
            faults.add(
                Text('"{name}" is not a known code.{hint}', '"{name}" no es una norma conocida.{hint}').fill(
                    name=name, hint=suggest(name, codes)
                ),
                code.place,
            )
    faults.stop_if_any()
    return codes


def _codes_touched(sources: Iterable[Source], codes: Mapping[str, Code]) -> set[str]:
    """The user's changes are checked even where the design does not need them."""
    names = set()
    for raw in [source.raw for source in sources if not source.is_shipped]:
        ids = [change["clause"] for change in raw.get("change", ())]
        ids += [name for clause in raw.get("clauses", ()) for name in listed(clause.get("replaces"))]
        names |= {name.partition("/")[0] for name in ids} | {
            item.get("code") for item in (raw, *raw.get("clauses", ()))
        }
    return {name for name in codes if name in names}


@one_at_a_time
@lru_cache(maxsize=64)
def assemble(chain: tuple[Annex, ...], own: tuple[Source, ...], needed: frozenset[str] | None) -> Catalogue:
    faults, codes = Faults(), known_codes(own)
    sources = [*own, *(annex.source for annex in chain)]
    wanted = set(codes) if needed is None else needed | _codes_touched(sources, codes)
    loaded = frozenset(with_drawn_on(wanted, codes))
    files = [source.raw for source in own if source.kind != "annex"]
    ours = [code for code in shipped_codes() if code in loaded]
    shipped = {clause.id: clause for code in ours for clause in _shipped_clauses(code)}
    taken = tuple(names_taken(sources, _shipped_vocabulary(), shipped))
    exchange = Exchange(taken)
    vocabulary, shipped = extend_vocabulary(exchange(_shipped_vocabulary()), files, faults), exchange(shipped)

    related = [name for name in shipped_codes() if {name, *codes[name].supersedes} & loaded]
    plots = exchange([plot for code in related for plot in _shipped_plots(code)])
    plots += [plot for file in files for plot in read_plots(file, vocabulary, faults)]
    entries = {name: entry for code in ours for name, entry in _shipped_entries(code).items()} if files else {}
    entries = {name: entry for name, entry in entries.items() if name not in taken}
    own_entries = [entry for file in files for entry in entries_of(file)]
    _gather(entries, own_entries, faults)

    def find(name: str) -> Entry | None:
        return entries.get(name) or shipped_entry(name)

    clauses = shipped | {clause.id: clause for clause in read_clauses(own_entries, vocabulary, find, faults)}
    fallbacks: dict[str, Clause] = {}

    def overlaid(annexes: Iterable[Annex], vocabulary: Vocabulary) -> Vocabulary:
        for annex in annexes:
            vocabulary, tabled = with_tables(extend_vocabulary(vocabulary, [annex.raw], faults), annex, faults)
            vocabulary = with_declared_inputs(vocabulary, annex, faults)
            overlay = Overlay(annex, clauses, vocabulary, codes, loaded, faults)
            overlay.apply(find, tabled)
            fallbacks.update(overlay.fallbacks)
        return vocabulary

    # Our annexes come first in the chain, and know our quantities by their own names.
    clauses = exchange(clauses)
    vocabulary = overlaid([annex for annex in chain if annex.source.is_shipped], exchange(vocabulary))
    beneath, fallbacks = exchange(clauses), exchange(fallbacks)
    clauses = dict(beneath)
    vocabulary = overlaid([annex for annex in chain if not annex.source.is_shipped], exchange(vocabulary))
    is_all_ours = all(source.is_shipped for source in sources)
    clauses = clauses if is_all_ours else with_precedence(clauses, beneath)
    drawings = tuple(drawing for file in files for drawing in read_drawings(file, vocabulary, faults))
    catalogue = Catalogue(vocabulary, codes, clauses, tuple(plots), chain, fallbacks, is_all_ours, drawings, taken)
    if not is_all_ours:
        check_catalogue(catalogue, faults, with_shipped=False)
    faults.stop_if_any()
    return catalogue


@one_at_a_time
@lru_cache(maxsize=256)
def checked_rulebook(catalogue: Catalogue, codes: tuple[str, ...], has_own_files: bool) -> Rulebook:
    """The user's editions can be combined in more ways than loading tries."""
    rulebook, faults = catalogue.rulebook(codes), Faults()
    if has_own_files:
        check_graph(rulebook, faults)
    faults.stop_if_any()
    return rulebook


def places_of(clause: Clause) -> list[Place]:
    """Where its parts were written: in several files, once an annex has changed it."""
    return [clause.place, *(branch.place for definition in clause.definitions for branch in definition.branches)]


def is_shipped(clause: Clause) -> bool:
    return all(map(is_ours, places_of(clause)))


def check_catalogue(catalogue: Catalogue, faults: Faults, with_shipped: bool) -> None:
    """What must hold before any design is evaluated."""
    vocabulary = catalogue.vocabulary
    for clause in catalogue.clauses.values():
        if with_shipped or not is_shipped(clause):
            check_clause(clause, vocabulary, faults)
            for name in clause.replaces:
                if name not in catalogue.clauses and shipped_entry(name):
                    continue  # of a code that is not loaded
                if name not in catalogue.clauses:
                    hint = suggest(name, catalogue.clauses)
                    faults.add(
                        Text(
                            "{id} replaces {name}, which does not exist.{hint}",
                            "{id} sustituye a {name}, que no existe.{hint}",
                        ).fill(id=clause.id, name=name, hint=hint),
                        clause.place,
                    )
                elif not set(catalogue.clauses[name].axes) >= set(clause.axes):
                    faults.add(
                        Text(
                            "{id} applies row by row, and {name} does not.", "{id} se aplica fila a fila, y {name} no."
                        ).fill(id=clause.id, name=name),
                        clause.place,
                    )
    for plot in catalogue.plots:
        check_plot(plot, vocabulary, faults)
    for drawing in drawings_in(catalogue) if with_shipped else catalogue.own_drawings:
        check_drawing(drawing, vocabulary, faults)
    for section in vocabulary.sections.values():
        if section.count:
            with faults.at(section.place):
                Checker(vocabulary).expect(section.count, NUMBER)
    for mode in vocabulary.failure_modes.values():
        with faults.at(mode.place):
            Checker(vocabulary).expect(mode.applies, BOOLEAN)
    for name, cost in vocabulary.costs.items():
        with faults.at(vocabulary.quantities[name].place, Text("the cost of {x}", "el coste de {x}").fill(x=name)):
            Checker(vocabulary).expect(cost, ANY_NUMBER)
    if not faults.found:
        for rulebook in catalogue.widest_rulebooks():
            check_graph(rulebook, faults)
