"""Finds where along one input a condition is just met.

A compiled scan finds every change of state that is wider than its step, and bisection with ordinary
evaluations pins each one down. Nothing assumes that the condition is smooth or monotonic.
"""

import math
from dataclasses import dataclass
from decimal import ROUND_CEILING, ROUND_FLOOR, Context
from itertools import pairwise
from typing import Any

import numpy as np

from ..catalogue.typecheck import BOOLEAN, Checker
from ..catalogue.vocabulary import Scope
from ..design.alternatives import require_one_table
from ..design.design import Design
from ..design.variation import Address, varied
from ..errors import Faults, Place, refuse
from ..evaluation.arrays.compiled import Job, Output, compile_job
from ..evaluation.derivation import evaluate
from ..evaluation.evaluator import Evaluator
from ..evaluation.steps import Frame
from ..expression.nodes import Node
from ..expression.parser import parse_formula
from ..expression.values import Unknown
from ..text import NO_TEXT, Text, join

SCAN_POINTS = 20_001
_POINTS_WITH_SERIES = 501
_MOST_CHANGES = 40
_NARROW = 1e-7  # of the interval, or of its ends
MET, NOT_MET, UNKNOWN, BELOW, ABOVE = "met", "not_met", "unknown", "below", "above"
_BY_VERDICT = {"pass": MET, "fail": NOT_MET, "incomplete": UNKNOWN}


@dataclass(frozen=True)
class Stretch:
    start: float
    end: float
    state: str
    cause: Text = NO_TEXT  # why it is unknown, or which check fails


@dataclass(frozen=True)
class Root:
    value: float
    rounded: float  # to six digits of the input's unit, on the side where the condition holds
    verdict: str  # of an ordinary check at `rounded`


@dataclass(frozen=True)
class Answer:
    address: Address
    condition: Node | None
    roots: tuple[Root, ...]
    stretches: tuple[Stretch, ...]
    jumps: tuple[float, ...]  # where the two sides of an equation cross without meeting


def read_condition(text: str, address: Address, design: Design) -> Node:
    faults, vocabulary = Faults(), design.rulebook.vocabulary
    with faults.at(Place("--until")):
        condition = parse_formula(text, Scope(vocabulary, address.quantity.scope))
        Checker(vocabulary).expect(condition, BOOLEAN)
    faults.stop_if_any()
    return condition


def solve(design: Design, address: Address, condition: Node | None, low: float, high: float, strict: bool) -> Answer:
    """Without a condition, the goal is that the design passes."""
    search = _Search(design, address, condition, strict)
    stretches = search.stretches(low, high)
    narrow = _NARROW * max(high - low, abs(low), abs(high))
    points, jumps = [], []
    for stretch in stretches:
        if search.is_equation and stretch.state == MET and stretch.end - stretch.start <= narrow:
            points.append(((stretch.start + stretch.end) / 2, 0))
    for left, right in pairwise(stretches):
        if {left.state, right.state} == {BELOW, ABOVE}:
            if search.meets_between(left.end, right.start, (high - low) / SCAN_POINTS):
                points.append((left.end, 0))
            else:
                jumps.append(left.end)
        for side, edge, inward in ((left, left.end, -1), (right, right.start, 1)):
            if side.state == MET and not (search.is_equation and side.end - side.start <= narrow):
                points.append((edge, inward))
    roots = tuple(search.root(value, inward) for value, inward in sorted(points))
    wide = [s for s in stretches if s.end - s.start > narrow or (s.state == MET and not search.is_equation)]
    return Answer(address, condition, roots, tuple(search.explained(stretch) for stretch in wide), tuple(jumps))


class _Search:
    def __init__(self, design: Design, address: Address, condition: Node | None, strict: bool) -> None:
        self.design, self.address, self.condition, self.strict = design, address, condition, strict
        if condition:
            require_one_table(design)
        self.tests: dict[str, Node] = {MET: condition} if condition else {}
        numeric = (
            condition
            and condition.op == "=="
            and Checker(design.rulebook.vocabulary).type(condition.args[0]).kind == "number"
        )
        self.is_equation = bool(numeric)
        if condition and numeric:
            self.tests[BELOW] = Node("<", condition.args)

    def at(self, x: float) -> Design:
        return varied(self.design, {self.address: x})

    def state(self, x: float) -> str:
        if not self.condition:
            return _BY_VERDICT[evaluate(self.at(x), self.strict).verdict]
        evaluator = Evaluator(self.at(x))
        found = {name: evaluator.value(test, Frame()) for name, test in self.tests.items()}
        if isinstance(found[MET], Unknown):
            return UNKNOWN
        return MET if found[MET] else NOT_MET if not self.is_equation else BELOW if found[BELOW] else ABOVE

    def _scan(self, low: float, high: float) -> tuple[Any, Any]:
        """The points, and for each a number that differs where the state does."""
        outputs: dict[str, Output] = {**self.tests} or {"verdict": "verdict"}
        program = compile_job(Job(self.design, (self.address,), outputs, self.strict))
        count = SCAN_POINTS if program.is_elementary else _POINTS_WITH_SERIES
        xs = np.linspace(low, high, count)
        if low > 0:  # a wide interval needs as fine a look at its small end
            xs = np.union1d(xs, np.geomspace(low, high, count)[1:-1])
        results = program.run([xs], len(xs), False)
        if not self.condition:
            return xs, results["verdict"]
        return xs, np.nan_to_num(results[MET] + 2 * results.get(BELOW, 0), nan=-1)

    def stretches(self, low: float, high: float) -> list[Stretch]:
        xs, states = self._scan(low, high)
        changes = np.flatnonzero(states[1:] != states[:-1]).tolist()
        if len(changes) > _MOST_CHANGES:
            message = Text(
                "the condition changes more than {n} times in the interval. Narrow it.",
                "la condición cambia más de {n} veces en el intervalo. Redúzcalo.",
            )
            raise refuse(message.fill(n=_MOST_CHANGES))
        found, start, state = [], low, self.state(low)
        for at in changes:
            left, right = float(xs[at]), float(xs[at + 1])
            for _ in range(_MOST_CHANGES):
                if self.state(right) == state:
                    break
                end, left = self._bisect(left, right, state)
                found.append(Stretch(start, end, state))
                start, state = left, self.state(left)
        return [*found, Stretch(start, high, state)]

    def _bisect(self, left: float, right: float, state: str) -> tuple[float, float]:
        for _ in range(80):
            if right - left <= 1e-12 * max(abs(left), abs(right)):
                break
            middle = (left + right) / 2
            left, right = (middle, right) if self.state(middle) == state else (left, middle)
        return left, right

    def meets_between(self, left: float, right: float, step: float) -> bool:
        """A root closes the gap between the two sides as it is approached; a jump does not."""

        def gap(x: float) -> float:
            assert self.condition
            value = Evaluator(self.at(x)).value(Node("-", self.condition.args), Frame())
            return math.nan if isinstance(value, Unknown) else float(abs(value))

        return any(max(gap(left), gap(right)) <= 1e-3 * gap(x) for x in (left - step, right + step))

    def root(self, value: float, inward: int) -> Root:
        factor = self.address.quantity.unit.factor
        for digits in range(6, 18):
            nearest = float(f"{value / factor:.{digits}g}")
            context = Context(prec=digits, rounding=ROUND_CEILING if inward > 0 else ROUND_FLOOR)
            candidates = [x * factor for x in (nearest, float(context.create_decimal_from_float(value / factor)))]
            holding = [x for x in candidates if not inward or self.state(x) == MET]
            if holding:
                break
        rounded = holding[0] if holding else value
        return Root(value, rounded, evaluate(self.at(rounded), self.strict).verdict)

    def explained(self, stretch: Stretch) -> Stretch:
        design, cause = self.at((stretch.start + stretch.end) / 2), NO_TEXT
        if self.condition and stretch.state == UNKNOWN:
            lack = Evaluator(design).value(self.condition, Frame())
            if isinstance(lack, Unknown):
                cause = lack.cause
        elif not self.condition and stretch.state != MET:
            derivation = evaluate(design, self.strict)
            beyond = [outcome for outcome in derivation.outcomes if outcome.status == "out_of_range"]
            doubts = [outcome for outcome in derivation.doubts if outcome.status != "justified"]
            for worst in [*(o for o in derivation.checks if o.status != "pass"), *doubts, *beyond][:1]:
                reason = derivation.reason(worst) if stretch.state == UNKNOWN else worst.clause.title
                lack = worst.worst.unknown
                cause = (lack is not None and lack.out_of_range) or join(": ", [worst.clause.citation, reason])
        return Stretch(stretch.start, stretch.end, stretch.state, cause)
