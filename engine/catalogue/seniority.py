"""Lets the user's files keep their meaning as the catalogue grows: what it gained later gives way to them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from ..cache import kept
from ..files.yaml_reader import read_yaml
from .clause import Clause
from .sources import FIRST_RELEASE, SHIPPED, Source, is_ours
from .vocabulary import Vocabulary

ASIDE = "_shipped"  # ends the name of something of ours whose own name the user has taken


@kept
def first_names() -> frozenset[str]:
    """Of the sections, quantities, clauses and annexes of the first release."""
    raw = read_yaml(FIRST_RELEASE)
    names = {str(section) for section in raw["quantities"]}
    names |= {f"{section}.{name}" for section, bare_names in raw["quantities"].items() for name in bare_names}
    names |= {f"{code}/{name}" for code, ids in raw["clauses"].items() for name in ids}
    return frozenset(names | {str(annex) for annex in raw["annexes"]})


def names_taken(sources: Iterable[Source], vocabulary: Vocabulary, clause_ids: Iterable[str]) -> list[str]:
    """Our later sections, quantities and clauses whose names the user's files declare."""
    declared = {name for source in sources if not source.is_shipped for name in _declared(source)}
    if not declared:
        return []
    taken = declared & {*vocabulary.sections, *vocabulary.quantities, *clause_ids}
    hiding = {name for name in vocabulary.quantities if _hides_one_of(declared, name, vocabulary)}
    later = (taken | hiding) - first_names()
    going_with_their_section = {name for name in later if "." in name and name.partition(".")[0] in later}
    return sorted(later - going_with_their_section)


def _declared(source: Source) -> Iterator[str]:
    raw = source.raw
    if "section" in raw:
        yield str(raw["scope"])
    for name in raw.get("quantities", ()):
        yield str(name) if "." in name else f"{raw.get('scope')}.{name}"
    for clause in raw.get("clauses") or ():
        yield f"{clause.get('code', raw.get('code'))}/{clause['id']}"


def _hides_one_of(declared: set[str], name: str, vocabulary: Vocabulary) -> bool:
    """In a formula on courses, a bare x that meant the user's tank.x would now find our courses.x."""
    section, _, bare_name = name.partition(".")
    is_hiding = any(f"{outer}.{bare_name}" in declared for outer in vocabulary.surroundings(section)[1:])
    return is_hiding and section in first_names()


def later_definers(target: str, clauses: Iterable[Clause]) -> list[Clause]:
    """Our clauses that have learnt to compute a quantity of the first release, unless they are a rule's exception."""
    released = first_names()
    if target not in released:
        return []
    later = [clause for clause in clauses if clause.id not in released and not clause.replaces]
    ours = [clause for clause in later if is_ours(clause.place) and not _is_in_an_annex(clause.place.file)]
    return [clause for clause in ours if any(definition.target == target for definition in clause.definitions)]


def with_precedence(clauses: Mapping[str, Clause], beneath: Mapping[str, Clause]) -> dict[str, Clause]:
    """The user's own rule for a quantity replaces our later ones.

    `beneath` are the clauses before the user's annexes. To restate one of ours is not to write a rule.
    """
    ranked = dict(clauses)
    for clause in clauses.values():
        original = beneath.get(clause.id)
        restated = {d.target for d in original.definitions} if original and is_ours(original.place) else set()
        written = [d.target for d in clause.definitions if not is_ours(d.branches[0].place)]
        targets = [target for target in written if target not in restated]
        later = [other for target in targets for other in later_definers(target, clauses.values())]
        yielding = [other.id for other in later if set(other.axes) >= set(clause.axes)]
        if yielding:
            ranked[clause.id] = replace(clause, replaces=tuple(dict.fromkeys([*clause.replaces, *yielding])))
    return ranked


def _is_in_an_annex(file: str) -> bool:
    return file.startswith(str(SHIPPED / "annexes"))
