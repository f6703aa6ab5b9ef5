"""The arithmetic of a sweep: values and three-valued logic for a whole array of designs, recorded as a program."""

import math
from collections.abc import Collection, Iterable, Sequence
from typing import NamedTuple

from ...catalogue.vocabulary import Quantity
from ...expression.nodes import COMPARISON, OPPOSITE, Node
from ...expression.operations import operation_name
from ...expression.values import Unknown, Value
from ..steps import Frame
from ..walker import Arithmetic, Case
from .program import Mask, Numbers, Recorder, Slot

_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<=", "==": "==", "!=": "!="}


class Lane(NamedTuple):
    """One value in every design. It is unknown where `number` is NaN and neither `yes` nor `no` is set."""

    number: Numbers = math.nan  # also a word, by its code
    yes: Mask = False
    no: Mask = False
    beyond: Mask = False  # tells out of range from missing


class Lanes(Arithmetic[Lane]):
    tape: Recorder
    words: dict[str, float]

    def constant(self, value: Value) -> Lane:
        if isinstance(value, Unknown):
            return Lane(beyond=value.out_of_range is not None)
        if isinstance(value, bool):
            return Lane(yes=value, no=not value)
        return Lane(self.words.setdefault(value, float(len(self.words))) if isinstance(value, str) else value)

    def truth(self, mask: Mask) -> Lane:
        return Lane(yes=mask, no=self.tape.negated(mask))

    def lacking(self, *lanes: Lane) -> Mask:
        """Where any of them is unknown."""
        return self.tape.any(*map(self._lacking, lanes))

    def _lacking(self, lane: Lane) -> Mask:
        tape = self.tape
        if lane.yes is False and lane.no is False:
            return tape.lacks(lane.number)
        return tape.all(tape.lacks(lane.number), tape.negated(tape.any(lane.yes, lane.no)))

    def beyond_any(self, lanes: Iterable[Lane]) -> Mask:
        return self.tape.any(*[lane.beyond for lane in lanes])

    def is_unknown(self, value: Lane) -> Lane:
        return self.truth(self.lacking(value))

    def is_out_of_range(self, value: Lane) -> Lane:
        return self.truth(value.beyond)

    def derived(self, number: Numbers, operands: Sequence[Lane]) -> Lane:
        """A value that is lost although its operands are known is out of range."""
        lost = self.tape.all(self.tape.lacks(number), self.tape.negated(self.lacking(*operands)))
        return Lane(number, beyond=self.tape.any(self.beyond_any(operands), lost))

    def operate(self, node: Node, operands: Sequence[Lane], frame: Frame) -> Lane:
        if self.lacking(*operands) is True:
            return Lane(beyond=self.beyond_any(operands))
        if node.op in COMPARISON:
            return self._compare(node.op, *operands)
        if node.op == "in":
            is_one = self.some(self._compare("==", operands[0], option) for option in operands[1:])
            return self.if_known(operands, is_one)
        numbers = [operand.number for operand in operands]
        if node.op == "interpolate":  # the columns of one table share their first two steps
            index = self.tape.emit("interval", numbers[0], node.value.xs)
            along = self.tape.emit("share", numbers[0], index, node.value.xs)
            return self.derived(self.tape.emit("between", index, along, node.value.ys), operands)
        return self.derived(self.tape.operate(operation_name(node), numbers), operands)

    def _compare(self, sign: str, left: Lane, right: Lane) -> Lane:
        tape, beyond = self.tape, self.beyond_any([left, right])
        if left.yes is not False or left.no is not False:
            alike = tape.any(tape.all(left.yes, right.yes), tape.all(left.no, right.no))
            unlike = tape.any(tape.all(left.yes, right.no), tape.all(left.no, right.yes))
            return Lane(math.nan, *((alike, unlike) if sign == "==" else (unlike, alike)), beyond)
        a, b = left.number, right.number
        if type(a) is not Slot:  # the tolerance goes on the constant, where it costs nothing
            a, b, sign = b, a, _MIRRORED[sign]
        top, bottom = tape.emit("upper", b), tape.emit("lower", b)
        masks = {"<=": tape.emit("<=", a, top), ">": tape.emit(">", a, top)}
        masks |= {">=": tape.emit(">=", a, bottom), "<": tape.emit("<", a, bottom)}
        masks |= {"==": tape.all(masks["<="], masks[">="]), "!=": tape.any(masks[">"], masks["<"])}
        return Lane(math.nan, masks[sign], masks[OPPOSITE[sign]], beyond)

    def opposite(self, truth: Lane) -> Lane:
        return Lane(yes=truth.no, no=truth.yes, beyond=truth.beyond)

    def joined(self, decisive: bool, truths: Iterable[Lane]) -> Lane:
        if decisive:
            return self.opposite(self.joined(False, map(self.opposite, truths)))
        tape, read = self.tape, []
        for truth in truths:
            if truth.no is True:
                return self.constant(False)
            read.append(truth)
        yes, no = tape.all(*(truth.yes for truth in read)), tape.any(*(truth.no for truth in read))
        return Lane(yes=yes, no=no, beyond=tape.all(self.beyond_any(read), tape.negated(no)))

    def first(self, cases: Iterable[Case[Lane]]) -> Lane:
        tape, options = self.tape, []
        beyond: Mask = False
        still_open: Mask = True
        for condition, value in cases:
            chosen = tape.all(still_open, condition.yes)
            if chosen is not False:
                options.append((chosen, value()))
            beyond = tape.any(beyond, tape.all(still_open, condition.beyond))
            still_open = tape.all(still_open, condition.no)
            if still_open is False:
                break
        return self.merged(options, beyond)

    def one_of(self, cases: Collection[Case[Lane]]) -> Lane:
        options = [(condition.yes, value()) for condition, value in cases if condition.yes is not False]
        none = self.tape.negated(self.tape.any(*(mask for mask, _ in options)))
        return self.merged(options, self.tape.all(none, self.beyond_any(condition for condition, _ in cases)))

    def merged(self, options: Sequence[tuple[Mask, Lane]], beyond: Mask) -> Lane:
        """One lane from exclusive masks. Under none it is unknown, and out of range where `beyond` says so."""
        tape = self.tape
        return Lane(
            number=tape.choose([(mask, lane.number) for mask, lane in options]),
            yes=tape.any(*(tape.all(mask, lane.yes) for mask, lane in options)),
            no=tape.any(*(tape.all(mask, lane.no) for mask, lane in options)),
            beyond=tape.any(beyond, *(tape.all(mask, lane.beyond) for mask, lane in options)),
        )

    def if_known(self, operands: Sequence[Lane], lane: Lane) -> Lane:
        return self.merged([(self.tape.negated(self.lacking(*operands)), lane)], self.beyond_any(operands))

    def within_range(self, value: Lane, quantity: Quantity, frame: Frame) -> Lane:
        is_bounded = quantity.bounds and quantity.is_numeric
        inside = self.tape.bounded(value.number, *quantity.limits) if is_bounded else value.number
        return value if inside is value.number else self.derived(inside, [value])
