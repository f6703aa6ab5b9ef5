"""One design under two sets of rules: what moves, and which edited rule is behind each movement."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from ..catalogue.clause import Clause
from ..catalogue.rulebook import names_in
from ..catalogue.vocabulary import Quantity
from ..evaluation.derivation import Derivation
from ..evaluation.outcomes import Outcome
from ..evaluation.statuses import IDLE
from ..text import NO_TEXT, Text
from .causes import Causes
from .pairing import Pair, latest
from .sides import ABSENT, RAISED, Sides, plain_value, same_value, speaks_of_numbers
from .usage import JUDGED, Usage

__all__ = ["ABSENT", "IDLE", "ClauseMove", "Comparison", "ModeMove", "ValueMove", "same_value"]

_SPEAKING = ("fail", "out_of_range", *RAISED)


class ClauseMove(NamedTuple):
    id: str
    citation: str
    title: Text
    kind: str
    what: str  # flips, starts, stops, utilisation, status, needs, rows or numbers
    before: str
    after: str
    utilisation_before: float | None
    utilisation_after: float | None
    causes: tuple[str, ...]
    missing: tuple[str, ...]  # the inputs that it needs afterwards
    text: Text = NO_TEXT  # what it says afterwards, with the design's numbers
    note: str = ""  # with which the design answers it

    @property
    def is_check(self) -> bool:
        return self.kind == "check"


class ValueMove(NamedTuple):
    quantity: Quantity
    before: Any
    after: Any
    causes: tuple[str, ...]
    arguments: tuple[Any, ...] = ()  # of a function


class ModeMove(NamedTuple):
    id: str
    part: str
    title: Text
    before: str  # checked, confirmed, not_covered, or not_applicable where the design cannot fail in this way
    after: str
    causes: tuple[str, ...]


class Comparison:
    def __init__(self, before: Derivation, after: Derivation) -> None:
        self._sides = Sides(before, after)
        self._causes = Causes(self._sides)
        self._usages = [Usage(side, self._sides.worked_out_twice) for side in (after, before)]
        self.values = [*self._values(), *self._calls()]
        self.clauses = [move for pair in self._sides.pairs_that_may_move() if (move := self._clause(pair))]
        self.modes = list(self._modes())

    def __bool__(self) -> bool:
        """That another formula gives the same number, or one that the design overrides, is no difference."""
        telling = (move.kind in JUDGED or "out_of_range" in (move.before, move.after) for move in self.clauses)
        return bool(self.values or self.modes or any(telling))

    def _is_used(self, name: str) -> bool:
        return name in self._usages[0] or name in self._usages[1]

    def _values(self) -> Iterator[ValueMove]:
        sides = self._sides
        for name in sides.worked_out_twice:
            before, after = sides.values(name)
            if same_value(before, after) or not self._is_used(name):
                continue
            side = sides.after if name in sides.after.columns else sides.before
            # An input that only one annex declares is absent on the other side, and has not moved for that.
            if not all(step.is_given for step in side.leads_of(name)):
                yield ValueMove(side.quantity(name), before, after, tuple(sorted(self._causes.of_value(name))))

    def _calls(self) -> Iterator[ValueMove]:
        """Of each edited function, the first call that has another answer."""
        for name in self._sides.rules.edited_functions:
            before, after = (side.leads_of(name) for side in self._sides.both)
            earlier = {call.arguments: call for call in before}
            pairs = ((earlier[call.arguments], call) for call in after if call.arguments in earlier)
            moved = next((pair for pair in pairs if not same_value(*map(plain_value, pair))), None)
            if moved and self._is_used(name):
                old, new = moved
                causes = tuple(sorted(self._causes.of_calls(name, [old], [new])))
                quantity = self._sides.after.quantity(name)
                yield ValueMove(quantity, plain_value(old), plain_value(new), causes, new.arguments)

    def _clause(self, pair: Pair) -> ClauseMove | None:
        old, new = self._sides.outcomes(pair)
        before, after = old.status if old else ABSENT, new.status if new else ABSENT
        clause = latest(pair)
        if before != after:
            what = _change_of_status(before, after, clause)
        else:
            what = self._change_within(pair, old, new) if old and new and clause.kind in JUDGED else ""
        if not what:
            return None
        causes = tuple(sorted(self._causes.of_clause(pair)))
        if clause.kind not in JUDGED and not (causes and self._matters(clause, {before, after})):
            return None
        if what == "needs" and not causes:  # an annex only asks for the same thing by another name
            return None
        now = self._sides.after
        speaks = new and clause.kind in JUDGED and (after in _SPEAKING or (after == "manual" and clause.says))
        return ClauseMove(
            clause.id,
            clause.citation,
            clause.title,
            clause.kind,
            what,
            before,
            after,
            old.utilisation if old else None,
            new.utilisation if new else None,
            causes,
            tuple(new.missing if new else ()),
            now.saying(new) if new and speaks else NO_TEXT,
            now.design.justifications.get(clause.id, "") if clause.is_guard else now.note(new) if new else "",
        )

    def _matters(self, clause: Clause, statuses: set[str]) -> bool:
        """A formula out of range holds back the verdict, whether or not something reads it."""
        return "out_of_range" in statuses or any(self._is_used(d.target) for d in clause.definitions)

    def _change_within(self, pair: Pair, old: Outcome, new: Outcome) -> str:
        """Of a check, a guard or a requirement that keeps its status."""
        if not same_value(old.utilisation, new.utilisation):
            return "utilisation"
        if old.worst.unknown is not None and old.missing != new.missing:
            return "needs"
        rules, clause = self._sides.rules, new.clause
        if clause.axes and (rules.edits(pair) or rules.edited_replacers(pair)) and not _same_rows(old, new):
            return "rows"
        return "numbers" if self._says_other_numbers(pair, old, new) else ""

    def _says_other_numbers(self, pair: Pair, old: Outcome, new: Outcome) -> bool:
        """A note under `justify` was written for the numbers that its author saw."""
        clause = new.clause
        if new.status in RAISED and "check" in self._sides.rules.edits(pair):
            return True
        if not speaks_of_numbers(new):
            return False
        formulas = [*(clause.says.formulas.values() if clause.says else ()), *clause.formulas()]
        if not any(map(self._sides.has_moved, names_in(formulas))):
            return False
        return self._sides.before.saying(old) != self._sides.after.saying(new)

    def _modes(self) -> Iterator[ModeMove]:
        sides = self._sides
        changed = {move.id: move.causes for move in self.clauses if move.before != move.after and move.kind in JUDGED}
        if not changed and not sides.rules.covering_anew and not any(map(sides.has_moved, sides.rules.mode_names)):
            return
        renamed = sides.rules.renamed
        before, after = ({renamed.get(mode.id, mode.id): mode for mode in side.failure_modes} for side in sides.both)
        for name, mode in (before | after).items():
            old, new = before.get(name), after.get(name)
            statuses = [side.status if side else ABSENT for side in (old, new)]
            if statuses[0] != statuses[1]:
                covering = {renamed.get(one, one) for side in (old, new) if side for one in side.clauses}
                causes = {cause for one in covering for cause in changed.get(one, ())} or self._causes.of_mode(name)
                yield ModeMove(name, mode.part, mode.title, statuses[0], statuses[1], tuple(sorted(causes)))


def _change_of_status(before: str, after: str, clause: Clause) -> str:
    if before in IDLE:
        return "starts"
    if after in IDLE:
        return "stops"
    return "flips" if clause.check else "status"


def _same_rows(old: Outcome, new: Outcome) -> bool:
    before, after = ([[row.status, row.utilisation] for row in outcome.rows] for outcome in (old, new))
    return same_value(before, after)
