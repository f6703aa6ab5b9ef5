"""The catalogue under one annex, and the part of it that a design's codes bring into force."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import chain

from .. import limits
from ..errors import refuse
from ..expression.nodes import Node
from ..text import Text
from .annex import Annex
from .clause import Clause, Code, Definition
from .drawing_reader import Drawing
from .plot_reader import Plot
from .vocabulary import Vocabulary


def with_drawn_on(names: Iterable[str], codes: Mapping[str, Code]) -> list[str]:
    found = list(dict.fromkeys(names))
    for name in found:
        found += [other for other in codes[name].draws_on if other not in found]
    return found


def names_in(formulas: Iterable[Node]) -> Iterator[str]:
    """The quantities and tables that the formulas read."""
    return chain.from_iterable(map(_names_in, formulas))


@lru_cache(maxsize=16_384)
def _names_in(formula: Node) -> tuple[str, ...]:
    reading = (node for node in formula.walk() if node.op in ("quantity", "call", "rows"))
    return tuple(node.value if node.op == "rows" else node.name for node in reading)


@dataclass(frozen=True, eq=False)
class Catalogue:
    vocabulary: Vocabulary
    codes: dict[str, Code]
    clauses: dict[str, Clause]
    plots: tuple[Plot, ...]
    annexes: tuple[Annex, ...]
    fallbacks: dict[str, Clause]
    is_shipped: bool = False  # no file of the user's has a part in it
    own_drawings: tuple[Drawing, ...] = ()
    names_taken: tuple[str, ...] = ()  # ours that the user's files also declare, so that ours are set aside
    _rulebooks: dict[tuple[str, ...], "Rulebook"] = field(default_factory=dict, init=False)

    def rulebook(self, codes: Iterable[str]) -> "Rulebook":
        named = tuple(codes)
        if named not in self._rulebooks:
            in_force = with_drawn_on(named, self.codes)
            rank = {name: position for position, name in enumerate(in_force)}
            clauses = [c for c in self.clauses.values() if c.code in rank or c.code not in self.codes]
            giving_way = {name for fallback in self.fallbacks.values() for name in fallback.replaces}
            defined = {d.target for clause in clauses if clause.id not in giving_way for d in clause.definitions}
            clauses += [clause for target, clause in self.fallbacks.items() if target not in defined]
            clauses.sort(key=lambda clause: (rank.get(clause.code, len(rank)), clause.order))
            self._rulebooks[named] = Rulebook(self, tuple(self.codes[name] for name in in_force), tuple(clauses))
        return self._rulebooks[named]

    def widest_rulebooks(self) -> list["Rulebook"]:
        """Every code at once, with each set of editions that a design may name together."""
        earlier = {name for code in self.codes.values() for name in code.supersedes}
        current = [name for name in self.codes if name not in earlier]
        editions = [[old if name == code.name else name for name in current]
                    for code in self.codes.values() for old in code.supersedes if old in self.codes]  # fmt: skip
        return [self.rulebook(names) for names in (current, *editions)]


@dataclass(frozen=True, eq=False)
class Rulebook:
    catalogue: Catalogue
    codes: tuple[Code, ...]
    clauses: tuple[Clause, ...]
    order: list[str] = field(default_factory=list, init=False)  # filled by `order_of`

    @property
    def vocabulary(self) -> Vocabulary:
        return self.catalogue.vocabulary

    @cached_property
    def positions(self) -> dict[Clause, int]:
        return {clause: position for position, clause in enumerate(self.clauses)}

    @cached_property
    def definers(self) -> dict[str, list[tuple[Clause, Definition]]]:
        found: dict[str, list[tuple[Clause, Definition]]] = {}
        for clause in self.clauses:
            for definition in clause.definitions:
                found.setdefault(definition.target, []).append((clause, definition))
        return found

    @cached_property
    def replacers(self) -> dict[str, list[Clause]]:
        """For each clause, those that replace it, and those that replace them in turn."""
        found: dict[str, list[Clause]] = {}
        for clause in self.clauses:
            replaced = list(clause.replaces)
            for name in replaced:
                found.setdefault(name, []).append(clause)
                if len(replaced) > limits.REPLACED:
                    raise refuse(
                        Text(
                            "{id} replaces over {n} clauses, the limit.",
                            "{id} sustituye a más de {n} cláusulas, el límite.",
                        ).fill(id=clause.id, n=limits.REPLACED),
                        clause.place,
                    )
                earlier = self.catalogue.clauses.get(name)
                replaced += [other for other in (earlier.replaces if earlier else ()) if other not in replaced]
        return found

    @cached_property
    def parts(self) -> frozenset[str]:
        """Those that some clause is for."""
        return frozenset(clause.part for clause in self.clauses)

    @cached_property
    def plots(self) -> list[Plot]:
        return [plot for plot in self.catalogue.plots if any(code.name in plot.codes for code in self.codes)]

    def is_asked_for(self, name: str) -> bool:
        """Whether a design is expected to give this quantity."""
        quantity = self.vocabulary.quantities[name]
        return not quantity.arguments and (quantity.is_input or name not in self.definers)
