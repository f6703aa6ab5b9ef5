"""Checks of the catalogue itself."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

from ..catalogue.annex import RECOMMENDED, annex_chain
from ..catalogue.clause import Clause
from ..catalogue.loader import assemble, check_catalogue, places_of
from ..catalogue.rulebook import Catalogue
from ..catalogue.sources import SHIPPED, Source, shipped_annexes, shipped_codes, user_folders
from ..errors import Fault, Faults, InputError, Place
from ..files.folders import inside
from ..files.located import listed, place_of
from .cases import check_cases, check_definers
from .examples import check_examples


@dataclass(frozen=True)
class LintReport:
    faults: tuple[Fault, ...]
    clauses: int
    examples: int


def lint(path: Path | None, folders: Iterable[Path] = ()) -> LintReport:
    """Lints a file or folder; without one, the shipped catalogue."""
    linter = _Linter(path or SHIPPED)
    try:
        linter.run(list(folders))
    except InputError as error:
        linter.faults.found += error.faults
    examples = sum(len(clause.examples) for clause in linter.done)
    return LintReport(InputError(linter.faults.found).faults, len(linter.done), examples)


class _Linter:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults = Faults()
        self.done: list[Clause] = []

    def run(self, folders: list[Path]) -> None:
        under_test = user_folders([self.path])
        is_ours = inside(self.path, SHIPPED)
        own = user_folders(folders if is_ours else [*folders, self.path])
        self.files = {str(name) for source in under_test for name in (source.path, source.path.resolve())}
        # A shipped code alone is linted without the others, which is quicker while it is being written.
        codes = frozenset(str(source.raw["code"]) for source in under_test if "code" in source.raw)
        needed = codes | _codes_in_examples(under_test) if is_ours and len(codes) == 1 else None
        if any(source.kind != "annex" for source in under_test):
            self._catalogue(assemble(annex_chain(RECOMMENDED, Path(), own), own, needed), "")
        for source in [source for source in under_test if source.kind == "annex"]:
            with self.faults.at(Place(str(source.path))):
                reference = (
                    source.path.stem if is_ours and source.path.stem in shipped_annexes() else f"./{source.path.name}"
                )
                chain = annex_chain(reference, source.path.parent, own)
                self._catalogue(assemble(chain, own, None), chain[-1].name)

    def _catalogue(self, catalogue: Catalogue, annex: str) -> None:
        static = Faults()
        check_catalogue(catalogue, static, with_shipped=True)
        static.stop_if_any()
        annex_file = str(catalogue.annexes[-1].source.path)
        clauses = [clause for clause in catalogue.clauses.values() if self._is_under_test(clause, annex, annex_file)]
        for clause in clauses:
            is_new = all(p.file == clause.place.file for p in places_of(clause)) and clause.place.file in self.files
            is_set = not clause.refs and clause.kind == "parameter"
            changed = annex and any(
                change["clause"] == clause.id for change in catalogue.annexes[-1].raw.get("change", ())
            )
            check_examples(clause, catalogue, self.faults, every_branch=is_new and not is_set and not changed)
            for definition in clause.definitions:
                check_cases(clause, definition, catalogue.vocabulary, self.faults)
        for rulebook in catalogue.widest_rulebooks():
            check_definers(rulebook, {clause.id for clause in clauses}, self.faults)
        self.done += clauses

    def _is_under_test(self, clause: Clause, annex: str, annex_file: str) -> bool:
        if not annex:
            return clause.place.file in self.files
        places = [*places_of(clause), *(place_of(example) for example in clause.examples)]
        return any(place.file == annex_file for place in places)


def _codes_in_examples(sources: tuple[Source, ...]) -> frozenset[str]:
    clauses = [clause for source in sources for clause in source.raw.get("clauses", ())]
    named = [name for clause in clauses for e in clause.get("examples", ()) for name in listed(e.get("codes"))]
    named += [name.partition("/")[0] for clause in clauses for name in listed(clause.get("replaces"))]
    return frozenset(named) & set(shipped_codes())
