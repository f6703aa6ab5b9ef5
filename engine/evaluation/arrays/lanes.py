"""Values and three-valued logic for a whole array of designs, as operations of a program."""

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

from ...catalogue.vocabulary import Quantity
from ...expression.values import Unknown, Value
from .kernels import lower, upper
from .program import Recorder, Slot

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Number(NamedTuple):
    """Also a choice, by its code. NaN where unknown; `beyond` tells out of range from missing."""

    value: Any
    beyond: Any = False


class Truth(NamedTuple):
    """Neither `yes` nor `no` where unknown."""

    yes: Any
    no: Any
    beyond: Any = False


Lane = Any  # a Number or a Truth


class Algebra(Recorder):
    def __init__(self, inputs: int) -> None:
        super().__init__(inputs)
        self.words: dict[str, float] = {}

    def code_of(self, word: str) -> float:
        return self.words.setdefault(word, float(len(self.words)))

    def constant(self, value: Value, is_boolean: bool = False) -> Lane:
        if isinstance(value, Unknown):
            return self.unknown(bool(value.out_of_range), is_boolean)
        if isinstance(value, bool):
            return Truth(value, not value)
        return Number(self.code_of(value) if isinstance(value, str) else value)

    def unknown(self, beyond: Any, is_boolean: bool) -> Lane:
        return Truth(False, False, beyond) if is_boolean else Number(math.nan, beyond)

    def is_unknown(self, lane: Lane) -> Any:
        return self.negated(self.any(lane.yes, lane.no)) if isinstance(lane, Truth) else self.lacks(lane.value)

    def beyond_any(self, lanes: Sequence[Lane]) -> Any:
        return self.any(*(lane.beyond for lane in lanes))

    def derived(self, value: Any, operands: Sequence[Lane]) -> Number:
        """A value that is lost although its operands are known is out of range."""
        lost = self.all(self.lacks(value), self.negated(self.any(*map(self.is_unknown, operands))))
        return Number(value, self.any(self.beyond_any(operands), lost))

    def compute(self, kernel: str, operands: Sequence[Number], *leading: Any) -> Number:
        if any(self.lacks(operand.value) is True for operand in operands):
            return Number(math.nan, self.beyond_any(operands))
        return self.derived(self.emit(kernel, *leading, *(operand.value for operand in operands)), operands)

    def within_range(self, number: Number, quantity: Quantity) -> Number:
        low, high = -math.inf, math.inf
        for sign, limit in quantity.bounds:
            edge = upper(limit) if sign in (">", "<=") else lower(limit)
            if sign[0] == ">":
                low = max(low, edge if sign == ">=" else math.nextafter(edge, math.inf))
            else:
                high = min(high, edge if sign == "<=" else math.nextafter(edge, -math.inf))
        if not quantity.bounds or not quantity.is_numeric:
            return number
        return self.derived(self.emit("bounded", number.value, (low, high)), [number])

    def compare(self, sign: str, left: Lane, right: Lane) -> Truth:
        beyond = self.beyond_any([left, right])
        if isinstance(left, Truth):
            alike = self.any(self.all(left.yes, right.yes), self.all(left.no, right.no))
            unlike = self.any(self.all(left.yes, right.no), self.all(left.no, right.yes))
            return Truth(alike, unlike, beyond) if sign == "==" else Truth(unlike, alike, beyond)
        a, b = left.value, right.value
        if self.lacks(a) is True or self.lacks(b) is True:
            return Truth(False, False, beyond)
        if type(a) is not Slot:  # the tolerance goes on the constant, where it costs nothing
            a, b, sign = b, a, _MIRRORED[sign]
        top, bottom = self.emit("upper", b), self.emit("lower", b)
        at_most, above = self.emit("<=", a, top), self.emit(">", a, top)
        at_least, below = self.emit(">=", a, bottom), self.emit("<", a, bottom)
        equal, unequal = self.all(at_most, at_least), self.any(above, below)
        pairs = {"<=": (at_most, above), ">=": (at_least, below), "==": (equal, unequal)}
        pairs |= {">": (above, at_most), "<": (below, at_least), "!=": (unequal, equal)}
        return Truth(*pairs[sign], beyond)

    def opposite(self, truth: Truth) -> Truth:
        return Truth(truth.no, truth.yes, truth.beyond)

    def every(self, truths: Sequence[Truth]) -> Truth:
        no = self.any(*(truth.no for truth in truths))
        return Truth(
            self.all(*(truth.yes for truth in truths)), no, self.all(self.beyond_any(truths), self.negated(no))
        )

    def some(self, truths: Sequence[Truth]) -> Truth:
        return self.opposite(self.every([self.opposite(truth) for truth in truths]))

    def merged(self, options: Sequence[tuple[Any, Lane]], beyond: Any, is_boolean: bool) -> Lane:
        """One lane from exclusive masks. Under none it is unknown, and out of range where `beyond` says so."""
        beyond = self.any(beyond, *(self.all(mask, lane.beyond) for mask, lane in options))
        if is_boolean:
            yes, no = (self.any(*(self.all(mask, lane[side]) for mask, lane in options)) for side in (0, 1))
            return Truth(yes, no, beyond)
        return Number(self.choose([(mask, lane.value) for mask, lane in options]), beyond)

    def provided(self, lane: Lane, valid: Truth) -> Lane:
        """The lane where a clause's range is met."""
        beyond = self.any(valid.no, valid.beyond, lane.beyond)
        return self.merged([(valid.yes, lane)], beyond, isinstance(lane, Truth))
