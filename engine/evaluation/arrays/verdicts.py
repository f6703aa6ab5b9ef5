"""How clauses stand over a whole array of designs: their worst rows, the check that governs, and the verdict."""

import math
from collections.abc import Collection
from functools import cache, cached_property, reduce
from typing import NamedTuple

import numpy as np

from ...catalogue.clause import Clause
from ...design.design import Index
from ...expression.values import Unknown
from ..outcomes import outcome_of
from ..statuses import STATUSES, status_of
from ..steps import frame_of
from ..verdict import verdict_of
from .lanes import Lane
from .program import Mask, Numbers
from .stager import Stager

RANK = {status: float(rank) for rank, status in enumerate(STATUSES)}
_WORSE_THAN_ANY, _BETTER_THAN_ANY = 1e308, -1.0


class Standing(NamedTuple):
    rank: Numbers
    utilisation: Numbers = math.nan


class Judge:
    def __init__(self, stager: Stager) -> None:
        self.stager, self.tape = stager, stager.tape
        self.standing = cache(self._standing)

    def rank_of(self, lane: Lane) -> Numbers:
        lack = self.tape.where(lane.beyond, RANK["out_of_range"], RANK["missing_input"])
        return self.tape.where(self.stager.lacking(lane), lack, RANK["computed"])

    def _standing(self, clause: Clause) -> Standing:
        s = self.stager
        if not s.plan.may_apply(clause) or not {clause.id, *(d.target for d in clause.definitions)} & s.varying:
            outcome = outcome_of(clause, s.evaluator)
            return Standing(RANK[outcome.status], math.nan if outcome.utilisation is None else outcome.utilisation)
        shape = s.shape(clause.axes)
        if isinstance(shape, Unknown):
            return self._row(clause, (), s.every([s.applicability(clause, ()).value, s.constant(shape)]))
        rows = [self._row(clause, index, s.applicability(clause, index).value) for index in np.ndindex(shape)]
        return self._worst(rows)[1] if rows else Standing(RANK["not_applicable"])

    def _row(self, clause: Clause, index: Index, applies: Lane) -> Standing:
        s, frame = self.stager, frame_of(clause, index)
        if applies.yes is not False and clause.check:
            result = s.holds(clause, frame)
            ratio = self.tape.where(applies.yes, s.utilisation(clause, result, frame).number, math.nan)
            return Standing(status_of(s, clause, index, applies, lambda: result).number, ratio)

        def values() -> Lane:
            lanes = [s.read(d.target, index, []) for d in clause.definitions if not d.arguments]
            return s.if_known(lanes, s.constant(True))

        return Standing(status_of(s, clause, index, applies, values).number)

    def _worst(self, rows: list[Standing]) -> tuple[Numbers, Standing]:
        tape = self.tape
        if len(rows) == 1:
            return 0.0, rows[0]
        keys = []
        for row in rows:
            without_ratio = tape.where(self._is(row, ["fail"]), _WORSE_THAN_ANY, _BETTER_THAN_ANY)
            keys += [row.rank, tape.where(tape.lacks(row.utilisation), without_ratio, row.utilisation)]
        position = tape.emit("worst", *keys)
        ratio = tape.choose([(tape.emit("==", position, float(at)), row.utilisation) for at, row in enumerate(rows)])
        return position, Standing(reduce(lambda a, b: tape.emit("fmin", a, b), (row.rank for row in rows)), ratio)

    def _is(self, standing: Standing, statuses: Collection[str]) -> Mask:
        return self.tape.any(*(self.tape.emit("==", standing.rank, RANK[status]) for status in sorted(statuses)))

    @cached_property
    def checks(self) -> list[Clause]:
        clauses = [clause for clause in self.stager.rulebook.clauses if clause.is_check]
        return [clause for clause in clauses if self.standing(clause).rank != RANK["not_applicable"]]

    def governing(self) -> tuple[Numbers, Standing]:
        """The position of the worst among `checks`, and how it stands."""
        if not self.checks:
            return math.nan, Standing(RANK["not_applicable"])
        position, standing = self._worst([self._as_margin(clause) for clause in self.checks])
        return self.tape.where(self._is(standing, ["not_applicable"]), math.nan, position), standing

    def _as_margin(self, clause: Clause) -> Standing:
        """A rule of choice that is met governs nothing."""
        standing = self.standing(clause)
        if not clause.is_rule_of_choice:
            return standing
        is_met = self._is(standing, ["pass"])
        rank = self.tape.where(is_met, RANK["not_applicable"], standing.rank)
        return Standing(rank, self.tape.where(is_met, math.nan, standing.utilisation))

    def verdict(self, strict: bool) -> Lane:
        """An impossible input leaves a row incomplete even if nothing reads it."""
        s = self.stager

        def has(clause: Clause, statuses: Collection[str]) -> Lane:
            return s.truth(self._is(self.standing(clause), statuses))

        is_impossible = s.truth(s.beyond_any(s.given(*cell) for cell in s.slots))
        clauses = [clause for clause in (*s.rulebook.clauses, *s.input_guards.values()) if s.plan.may_apply(clause)]
        return verdict_of(s, clauses, has, strict, is_impossible)

    @cached_property
    def guards(self) -> list[Clause]:
        own = [clause for clause in self.stager.rulebook.clauses if clause.is_guard]
        return [*self.stager.input_guards.values(), *own]

    def first_doubt(self) -> Numbers:
        """The position among `guards` of the first that is doubtful."""
        position: Numbers = math.nan
        for at, guard in reversed(list(enumerate(self.guards))):
            position = self.tape.where(self._is(self.standing(guard), ["doubtful"]), float(at), position)
        return position
