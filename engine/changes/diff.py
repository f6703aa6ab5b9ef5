"""What differs between the catalogue under one annex and under another."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass

from ..catalogue.clause import Clause
from ..catalogue.graph import downstream
from ..catalogue.rulebook import Catalogue, Rulebook, names_in
from ..catalogue.vocabulary import Vocabulary
from .differences import Difference
from .pairing import Pair, RulePairs, differences_in, paired


@dataclass(frozen=True)
class ClauseChange:
    clause: Clause  # as it is afterwards, unless it was removed
    differences: tuple[Difference, ...]
    checks: tuple[Clause, ...]  # that may depend on it
    is_deviation: bool


@dataclass(frozen=True)
class RuleChanges:
    changes: list[ClauseChange]
    sides: tuple[Catalogue, Catalogue]

    @property
    def vocabularies(self) -> list[Vocabulary]:
        return [side.vocabulary for side in self.sides]

    @property
    def own_inputs(self) -> tuple[list[str], list[str]]:
        """Those that only the first side asks for, and those that only the second does."""
        old, new = ({name for name, q in side.quantities.items() if q.is_input} for side in self.vocabularies)
        return sorted(old - new), sorted(new - old)


def diff(before: Catalogue, after: Catalogue) -> RuleChanges:
    olds, news = _clauses(before), _clauses(after)
    rulebooks = [rulebook for side in (before, after) for rulebook in _rulebooks(side)]
    pairs = [part for pair in paired(olds.values(), news.values()) for part in _within_a_code(pair, after)]
    changes = [change for pair in pairs for change in _change(pair, olds, after.vocabulary, rulebooks)]
    return RuleChanges(sorted(changes, key=_in_order), (before, after))


def diff_of_editions(before: Rulebook, after: Rulebook, only: Collection[str]) -> RuleChanges:
    """Two editions differ in hundreds of clauses, so `only` names those that are wanted."""
    pairs = [(old, new) for old, new in RulePairs(before, after).pairs if any(c.id in only for c in (old, new) if c)]
    changes = [change for pair in pairs for change in _change(pair, before.catalogue.clauses, after.vocabulary, [])]
    return RuleChanges(sorted(changes, key=_in_order), (before.catalogue, after.catalogue))


def tables_of(catalogues: Iterable[Catalogue]) -> list[str]:
    """The spreadsheets of their annexes, which no report may replace."""
    return [table.name for catalogue in catalogues for annex in catalogue.annexes for table in annex.tables]


def _within_a_code(pair: Pair, catalogue: Catalogue) -> list[Pair]:
    """An annex's own clause is the same under another annex's name. Under another code it binds other designs."""
    old, new = pair
    if old and new and old.code != new.code and {old.code, new.code} & catalogue.codes.keys():
        return [(old, None), (None, new)]
    return [pair]


def _in_order(change: ClauseChange) -> tuple[object, ...]:
    return change.clause.code, change.clause.order


def _rulebooks(catalogue: Catalogue) -> list[Rulebook]:
    """Some of an annex's values are clauses only where a code is used alone."""
    stand_ins = {clause for name, clause in _clauses(catalogue).items() if name not in catalogue.clauses}
    alone = [catalogue.rulebook([code]) for code in catalogue.codes] if stand_ins else []
    return [*catalogue.widest_rulebooks(), *(one for one in alone if stand_ins.intersection(one.clauses))]


def _clauses(catalogue: Catalogue) -> dict[str, Clause]:
    """With each value that an annex sets for a code that reads the quantity and has no clause to define it."""
    found = dict(catalogue.clauses)
    for code in catalogue.codes if catalogue.fallbacks else ():
        clauses = catalogue.rulebook([code]).clauses
        standing_in = {name: clause for name, clause in catalogue.fallbacks.items() if clause in clauses}
        readers = [clause for clause in clauses if clause.id in catalogue.clauses]
        for reader in readers:
            readers += [standing_in.pop(name) for name in set(names_in(reader.formulas())) if name in standing_in]
            found[reader.id] = reader
    return found


def _change(
    pair: Pair, earlier: dict[str, Clause], vocabulary: Vocabulary, rulebooks: list[Rulebook]
) -> Iterator[ClauseChange]:
    if found := differences_in(pair, earlier, vocabulary):
        sides = [clause for clause in pair if clause]
        checks = _checks_downstream(sides[-1], [difference.subject for difference in found], rulebooks)
        yield ClauseChange(sides[-1], tuple(found), checks, any(clause.is_deviation for clause in sides))


def _checks_downstream(clause: Clause, subjects: list[str], rulebooks: list[Rulebook]) -> tuple[Clause, ...]:
    found: dict[str, Clause] = {}
    for rulebook in rulebooks:
        if any(other.id == clause.id for other in rulebook.clauses):
            replacers = rulebook.replacers.get(clause.id, ())
            overruled = any(not other.part and other.applies.value is True for other in replacers)
            # Where another code always replaces the clause, it reaches only the designs without that code.
            spared = {other.code for other in replacers} - {clause.code} if overruled else ()
            reached = downstream(rulebook, list(dict.fromkeys(subjects)))
            found |= {c.id: c for c in rulebook.clauses if c.check and c.id in reached and c.code not in spared}
    return tuple(sorted(found.values(), key=lambda check: (check.code, check.order)))
