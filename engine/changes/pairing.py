"""Which clause of one set of rules stands for which of another, and which of them were edited."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from functools import cached_property, lru_cache

from ..catalogue.clause import Branch, Clause
from ..catalogue.rulebook import Rulebook, names_in
from ..catalogue.vocabulary import Vocabulary
from .differences import Difference, added, differences, removed, same_case

Pair = tuple[Clause | None, Clause | None]


def differences_in(pair: Pair, earlier: Mapping[str, Clause], vocabulary: Vocabulary) -> list[Difference]:
    old, new = pair
    if old and new:
        return differences(old, new, vocabulary)
    if new:
        return added(new, [earlier[name] for name in new.replaces if name in earlier])
    return removed(old) if old else []


class RulePairs:
    """What does not depend on a design, and so is worked out once for many."""

    def __init__(self, before: Rulebook, after: Rulebook) -> None:
        self.sides = (before, after)
        self.pairs = paired(before.clauses, after.clauses)
        self._places = {clause: place for place, pair in enumerate(self.pairs) for clause in pair if clause}
        self._edits: dict[Pair, frozenset[str]] = {}
        self._deciding: dict[str, list[Pair]] = {}
        self._offered: dict[tuple[int, Branch], bool] = {}

    def pair_of(self, clause: Clause) -> Pair:
        """A guard that a design brings with it belongs to neither side."""
        return self.pairs[self._places[clause]] if clause in self._places else (clause, clause)

    def pairs_of(self, clauses: Iterable[Clause]) -> list[Pair]:
        """In the order of the standards."""
        return [self.pairs[place] for place in sorted({self._places[c] for c in clauses if c in self._places})]

    def edits(self, pair: Pair) -> frozenset[str]:
        """The kinds of difference that `diff` shows for it, and the quantities whose definitions differ."""
        if pair not in self._edits:
            found = differences_in(pair, {}, self.sides[1].vocabulary)
            self._edits[pair] = frozenset(word for one in found for word in (one.what, one.subject))
        return self._edits[pair]

    def edited_replacers(self, pair: Pair) -> list[Pair]:
        sides = zip(self.sides, pair, strict=True)
        return self._edited(other for side, own in sides if own for other in side.replacers.get(own.id, ()))

    def edited_definers(self, name: str) -> list[Pair]:
        """With the edited clauses that replace a definer."""
        if name not in self._deciding:
            definers = [clause for side in self.sides for clause, _ in side.definers.get(name, ())]
            replacers = [other for clause in definers for other in self.edited_replacers(self.pair_of(clause))]
            self._deciding[name] = list(dict.fromkeys([*self._edited(definers), *replacers]))
        return self._deciding[name]

    def offers(self, side: int, name: str, case: Branch) -> bool:
        """Whether some definition of the quantity on that side has this case."""
        if (side, case) not in self._offered:
            own = (branch for _, one in self.sides[side].definers.get(name, ()) for branch in one.branches)
            self._offered[side, case] = any(same_case(case, branch, self.sides[1].vocabulary) for branch in own)
        return self._offered[side, case]

    @cached_property
    def renamed(self) -> dict[str, str]:
        return {old.id: new.id for old, new in self.pairs if old and new}

    @cached_property
    def edited_functions(self) -> list[str]:
        quantities = self.sides[1].vocabulary.quantities
        return [name for name in self.sides[1].definers if quantities[name].arguments and self.edited_definers(name)]

    @cached_property
    def covering_anew(self) -> list[Pair]:
        """The clauses that cover other failure modes than they did."""
        sides = ((old, new) for old, new in self.pairs if old and new)
        return [(a, b) for a, b in sides if (a.covers, a.is_rule_of_choice) != (b.covers, b.is_rule_of_choice)]

    @cached_property
    def mode_names(self) -> frozenset[str]:
        """The quantities that decide whether a design can fail in some way."""
        return frozenset(names_in(mode.applies for mode in self.sides[1].vocabulary.failure_modes.values()))

    def _edited(self, clauses: Iterable[Clause]) -> list[Pair]:
        return [pair for pair in dict.fromkeys(map(self.pair_of, clauses)) if self.edits(pair)]


@lru_cache(maxsize=64)
def rule_pairs(before: Rulebook, after: Rulebook) -> RulePairs:
    return RulePairs(before, after)


def latest(pair: Pair) -> Clause:
    clause = pair[1] or pair[0]
    assert clause
    return clause


def paired(before: Iterable[Clause], after: Iterable[Clause]) -> list[Pair]:
    """By id; and between editions or annexes by shared formulas, or by the same name."""
    keys: list[Callable[[Clause], Hashable]] = [
        lambda clause: clause.id,
        lambda clause: clause.same_as or clause.id,
        lambda clause: (clause.id.partition("/")[2], clause.check is None),
    ]
    left, right = list(before), list(after)
    pairs: list[Pair] = []
    for key in keys:
        waiting = {key(clause): clause for clause in right}
        matches = [(clause, waiting.pop(key(clause), None)) for clause in left]
        pairs += [pair for pair in matches if pair[1]]
        taken = {partner for _, partner in matches}
        left, right = [clause for clause, partner in matches if not partner], [c for c in right if c not in taken]
    return pairs + [(clause, None) for clause in left] + [(None, clause) for clause in right]
