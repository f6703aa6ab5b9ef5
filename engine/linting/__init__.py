"""Checks of the catalogue itself."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from ..catalogue.annex import RECOMMENDED, annex_chain, chain_ending_in, opened
from ..catalogue.clause import Clause
from ..catalogue.loader import assemble, check_catalogue, places_of
from ..catalogue.rulebook import Catalogue
from ..catalogue.sources import SHIPPED, Source, shipped_annexes, shipped_codes, unchecked_source, user_folders
from ..catalogue.twins import left_twins, twin_note
from ..catalogue.validation import validate
from ..errors import Fault, Faults, InputError
from ..files.folders import inside
from ..files.located import listed, place_of
from .cases import check_cases, check_definers
from .examples import check_examples
from .mending import mended

_MOST_ROUNDS = 12


@dataclass(frozen=True)
class LintReport:
    faults: tuple[Fault, ...]
    clauses: int
    examples: int
    notes: tuple[Fault, ...] = ()  # worth a look, but nothing is wrong


def lint(path: Path | None, folders: Iterable[Path] = ()) -> LintReport:
    """Lints a file or folder; without one, the shipped catalogue."""
    linter = _Linter(path or SHIPPED)
    try:
        linter.run(list(folders))
    except InputError as error:
        linter.faults.found += error.faults
    examples = sum(len(clause.examples) for clause in linter.done)
    return LintReport(InputError(linter.faults.found).faults, len(linter.done), examples, tuple(linter.notes))


class _Linter:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.is_ours = inside(path, SHIPPED)
        self.faults = Faults()
        self.notes: list[Fault] = []
        self.done: list[Clause] = []
        self.has_set_aside = False

    def run(self, folders: list[Path]) -> None:
        under_test = user_folders([self.path], partial(unchecked_source, faults=self.faults))
        self.files = {str(name) for source in under_test for name in (source.path, source.path.resolve())}
        others = tuple(source for source in user_folders(folders) if str(source.path.resolve()) not in self.files)
        annexes = tuple(source for source in under_test if source.kind == "annex")
        rules = tuple(source for source in under_test if source.kind != "annex")
        sound = self._in_rounds(rules, partial(self._rules, others)) if rules else ()
        if sound is not None:
            named = tuple(source for source in annexes if _fits_its_schema(source))
            own = others if self.is_ours else (*others, *sound, *named)
            for source in annexes:
                self._in_rounds((source,), partial(self._annex, own))

    def _in_rounds(
        self, sources: tuple[Source, ...], check: Callable[[tuple[Source, ...]], None]
    ) -> tuple[Source, ...] | None:
        """Some faults stop the reading. Each round sets them aside and reads on. Returns what is left, if it loads."""
        for _ in range(_MOST_ROUNDS):
            try:
                _validate(sources)
                check(sources)
                return sources
            except InputError as error:
                self.faults.found += error.faults
                left = tuple(mended(source, error.faults) for source in sources)
                if left == sources:
                    break
                sources, self.has_set_aside = left, True
        return None

    def _rules(self, others: tuple[Source, ...], sources: tuple[Source, ...]) -> None:
        # A shipped code alone is linted without the others, which is quicker while it is being written.
        codes = frozenset(str(source.raw["code"]) for source in sources if "code" in source.raw)
        needed = codes | _codes_in_examples(sources) if self.is_ours and len(codes) == 1 else None
        own = others if self.is_ours else (*others, *sources)
        self._catalogue(assemble(annex_chain(RECOMMENDED, Path(), own), own, needed), "")

    def _annex(self, own: tuple[Source, ...], sources: tuple[Source, ...]) -> None:
        (source,) = sources
        if self.is_ours and source.path.stem in shipped_annexes():
            chain = annex_chain(source.path.stem, source.path.parent, own)
        else:
            chain = chain_ending_in(opened(source), own)
        catalogue = assemble(chain, tuple(other for other in own if other.kind != "annex"), None)
        self._catalogue(catalogue, chain[-1].name)
        places = {str(change["clause"]): place_of(change) for change in source.raw.get("change", ())}
        self.notes += [
            Fault(places[twin.changed.id], twin_note(twin.left, twin.changed, catalogue))
            for twin in left_twins(catalogue)
            if twin.changed.id in places and not self.has_set_aside
        ]

    def _catalogue(self, catalogue: Catalogue, annex: str) -> None:
        if self.is_ours:  # the user's files were checked as they were loaded
            static = Faults()
            check_catalogue(catalogue, static, with_shipped=True)
            static.stop_if_any()
        annex_file = str(catalogue.annexes[-1].source.path)
        changed = {change["clause"] for change in catalogue.annexes[-1].raw.get("change", ())}
        clauses = [clause for clause in catalogue.clauses.values() if self._is_under_test(clause, annex, annex_file)]
        for clause in clauses:
            is_new = all(p.file == clause.place.file for p in places_of(clause)) and clause.place.file in self.files
            is_set = not clause.refs and clause.kind == "parameter"
            every_branch = is_new and not is_set and clause.id not in changed
            check_examples(clause, catalogue, self.faults, every_branch, is_whole=not self.has_set_aside)
            for definition in clause.definitions:
                check_cases(clause, definition, catalogue.vocabulary, self.faults)
        for rulebook in catalogue.widest_rulebooks():
            check_definers(rulebook, {clause.id for clause in clauses}, self.faults)
        self.done += clauses

    def _is_under_test(self, clause: Clause, annex: str, annex_file: str) -> bool:
        if not annex:
            return clause.place.file in self.files
        # Only an annex's own examples are in a tuple: the shipped ones would each be read from disk.
        examples = clause.examples if isinstance(clause.examples, tuple) else ()
        return any(place.file == annex_file for place in (*places_of(clause), *map(place_of, examples)))


def _validate(sources: tuple[Source, ...]) -> None:
    faults = Faults()
    for source in sources:
        validate(source.raw, source.kind, str(source.path), faults)
    faults.stop_if_any()


def _fits_its_schema(source: Source) -> bool:
    try:
        _validate((source,))
    except InputError:
        return False
    return True


def _codes_in_examples(sources: tuple[Source, ...]) -> frozenset[str]:
    clauses = [clause for source in sources for clause in source.raw.get("clauses", ())]
    named = [name for clause in clauses for e in clause.get("examples", ()) for name in listed(e.get("codes"))]
    named += [name.partition("/")[0] for clause in clauses for name in listed(clause.get("replaces"))]
    return frozenset(named) & set(shipped_codes())
