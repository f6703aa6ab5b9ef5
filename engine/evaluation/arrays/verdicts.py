"""Statuses, utilisations and the verdict, recorded for a whole array of designs."""

import math
from functools import cached_property, reduce
from typing import Any, NamedTuple

from ...catalogue.clause import Clause
from ...design.design import Index
from ...evaluation.evaluator import demand_and_capacity
from ...evaluation.outcomes import STATUSES, outcome_of, statuses_of
from ...expression.nodes import Node
from ...expression.values import Unknown
from ..verdict import holding_back, parts_checked_by, parts_to_check
from .lanes import Lane, Number, Truth
from .stager import Place, Stager, place_in

VERDICTS = ("pass", "fail", "incomplete")
RANK = {status: float(rank) for rank, status in enumerate(STATUSES)}
_WORSE_THAN_ANY, _BETTER_THAN_ANY = 1e308, -1.0


class Standing(NamedTuple):
    rank: Any
    utilisation: Any = math.nan


class Judge:
    def __init__(self, stager: Stager) -> None:
        self.stager = stager
        self._standings: dict[str, Standing] = {}

    def rank_of(self, lane: Lane, settled: Any = RANK["computed"]) -> Any:
        s = self.stager
        return s.where(s.is_unknown(lane), s.where(lane.beyond, RANK["out_of_range"], RANK["missing_input"]), settled)

    def standing(self, clause: Clause) -> Standing:
        if clause.id not in self._standings:
            self._standings[clause.id] = self._standing(clause)
        return self._standings[clause.id]

    def _standing(self, clause: Clause) -> Standing:
        s = self.stager
        if not s.evaluator.may_apply(clause) or not {clause.id, *(d.target for d in clause.definitions)} & s.varying:
            outcome = outcome_of(clause, s.evaluator)
            return Standing(RANK[outcome.status], math.nan if outcome.utilisation is None else outcome.utilisation)
        indices = s.indices(clause.axes)
        if isinstance(indices, Unknown):
            return self._row(clause, (), s.every([s.applicability(clause, ()), s.constant(indices, is_boolean=True)]))
        rows = [self._row(clause, index, s.applicability(clause, index)) for index in indices]
        return self._worst(rows)[1] if rows else Standing(RANK["not_applicable"])

    def _worst(self, rows: list[Standing]) -> tuple[Any, Standing]:
        s = self.stager
        if len(rows) == 1:
            return 0.0, rows[0]
        keys = []
        for row in rows:
            without_ratio = s.where(s.emit("==", row.rank, RANK["fail"]), _WORSE_THAN_ANY, _BETTER_THAN_ANY)
            keys += [row.rank, s.where(s.lacks(row.utilisation), without_ratio, row.utilisation)]
        position = s.emit("worst", *keys)
        ratio = s.choose([(s.emit("==", position, float(at)), row.utilisation) for at, row in enumerate(rows)])
        return position, Standing(reduce(lambda a, b: s.emit("fmin", a, b), (row.rank for row in rows)), ratio)

    def _row(self, clause: Clause, index: Index, applies: Truth) -> Standing:
        s = self.stager
        if applies.no is True:
            return Standing(RANK["not_applicable"])
        is_manual = clause.kind == "requirement"
        answered = s.design.answered_status(clause.id) if is_manual else ""
        if clause.kind == "informative" or answered:
            return Standing(s.where(applies.no, RANK["not_applicable"], RANK[answered or "informative"]))
        undecided = s.where(s.all(applies.beyond, not is_manual), RANK["out_of_range"], RANK["undetermined"])
        if clause.definitions:
            undecided = s.where(
                s.all(*(s.is_given(d.target, index) for d in clause.definitions)), RANK["computed"], undecided
            )
        own = Standing(RANK["manual"]) if is_manual or applies.yes is False else self._applied(clause, index)
        rank = s.where(applies.yes, own.rank, s.where(applies.no, RANK["not_applicable"], undecided))
        return Standing(rank, s.where(applies.yes, own.utilisation, math.nan))

    def _applied(self, clause: Clause, index: Index) -> Standing:
        s, place = self.stager, place_in(clause, index)
        if not clause.check:
            ranks = [self.rank_of(s.cell(d.target, index)) for d in clause.definitions if not d.arguments]
            return Standing(reduce(lambda a, b: s.emit("fmin", a, b), ranks, RANK["computed"]))
        holds = s.in_range(clause, s.lane(clause.check, place), place)
        if_it_holds, if_not = statuses_of(clause, s.design)
        rank = self.rank_of(holds, s.where(holds.yes, RANK[if_it_holds], RANK[if_not]))
        if clause.is_guard:
            return Standing(rank)
        ratio, one = Number(self._ratio(clause.check, place)), Number(1.0)
        agrees = s.any(
            s.all(holds.yes, s.compare("<=", ratio, one).yes), s.all(holds.no, s.compare(">=", ratio, one).yes)
        )
        return Standing(rank, s.where(agrees, ratio.value, math.nan))

    def _ratio(self, check: Node, place: Place) -> Any:
        s = self.stager
        if check.op in ("and", "or"):
            kernel = "fmax" if check.op == "and" else "fmin"
            return reduce(lambda a, b: s.emit(kernel, a, b), (self._ratio(part, place) for part in check.args))
        sides = demand_and_capacity(check)
        if sides is None:
            return math.nan
        demand, capacity = (s.lane(side, place).value for side in sides)
        return s.where(s.emit(">", capacity, 0.0), s.emit("/", s.emit("apply", "max", demand, 0.0), capacity), math.nan)

    @cached_property
    def checks(self) -> list[Clause]:
        clauses = [clause for clause in self.stager.rulebook.clauses if clause.is_check]
        return [clause for clause in clauses if self.standing(clause).rank != RANK["not_applicable"]]

    def governing(self) -> tuple[Any, Standing]:
        """The position of the worst among `checks`, and how it stands."""
        if not self.checks:
            return math.nan, Standing(RANK["not_applicable"])
        position, standing = self._worst([self._as_margin(clause) for clause in self.checks])
        return self.stager.where(self._is(standing, "not_applicable"), math.nan, position), standing

    def _as_margin(self, clause: Clause) -> Standing:
        """A rule of choice that is met governs nothing."""
        standing = self.standing(clause)
        if not clause.is_rule_of_choice:
            return standing
        s, is_met = self.stager, self._is(standing, "pass")
        rank = s.where(is_met, RANK["not_applicable"], standing.rank)
        return Standing(rank, s.where(is_met, math.nan, standing.utilisation))

    def _is(self, standing: Standing, *statuses: str) -> Any:
        return self.stager.any(*(self.stager.emit("==", standing.rank, RANK[status]) for status in statuses))

    def verdict(self, strict: bool) -> Any:
        """Its position in VERDICTS. An impossible input leaves a row incomplete even if nothing reads it."""
        s = self.stager
        open_points = [s.negated(self._decided(self.checks)), *(s.given(*key).beyond for key in s.slots)]
        for clause in (*s.rulebook.clauses, *s.size_guards.values()):
            if statuses := holding_back(clause, s.vocabulary, strict):
                open_points.append(self._is(self.standing(clause), *sorted(statuses)))
        for part in parts_to_check(s.design):
            covering = [clause for clause in self.checks if part in parts_checked_by(clause, s.vocabulary)]
            open_points.append(s.negated(self._decided(covering)))
        unmet = [clause for clause in s.rulebook.clauses if s.design.answered_status(clause.id) == "fail"]
        fails = s.any(*(self._is(self.standing(clause), "fail") for clause in self.checks + unmet))
        passed, failed, incomplete = map(float, range(len(VERDICTS)))
        return s.where(fails, failed, s.where(s.any(*open_points), incomplete, passed))

    def _decided(self, checks: list[Clause]) -> Any:
        return self.stager.any(*(self._is(self.standing(clause), "pass", "fail") for clause in checks))

    @cached_property
    def guards(self) -> list[Clause]:
        own = [clause for clause in self.stager.rulebook.clauses if clause.is_guard]
        return [*self.stager.size_guards.values(), *own]

    def first_doubt(self) -> Any:
        """The position among `guards` of the first that is doubtful."""
        position: Any = math.nan
        for at, guard in reversed(list(enumerate(self.guards))):
            position = self.stager.where(self._is(self.standing(guard), "doubtful"), float(at), position)
        return position
