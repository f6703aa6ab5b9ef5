"""A straight list of array operations: how it is recorded, and how it runs."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from ...expression.kernels import lower, upper
from ...expression.operations import operation, value_or_nan
from ...expression.values import Array, Stack
from .kernels import KERNELS

# Small enough that a block's arrays stay in the processor's cache, and below the size at which malloc maps new pages.
BLOCK = 16_000
_MOST_BYTES = 400_000_000  # held at once: a design with long tables is run in smaller blocks
_GIVE_MASKS = frozenset({"<", "<=", ">", ">=", "==", "and", "or", "not", "lacks"})
_PLAIN: dict[str, Callable[..., Any]] = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "==": operator.eq,
    "upper": upper, "lower": lower,
}  # fmt: skip


@dataclass(frozen=True, slots=True, eq=False)
class Slot:
    """An array that is known only when the program runs. Anything else in its place is a constant."""

    number: int


Mask: TypeAlias = bool | Slot
Numbers: TypeAlias = float | Array | Slot


def execute(kernel: str, operands: Sequence[Any]) -> Any:
    """An infinity becomes NaN at once, so that 1/(1/0) has no value. Runs under `strict_floats`."""
    try:
        return KERNELS[kernel](*operands)
    except FloatingPointError:
        with np.errstate(all="ignore"):
            result = KERNELS[kernel](*operands)
        return result if isinstance(result, Stack) else np.where(np.isinf(result), np.nan, result)


def strict_floats() -> np.errstate:
    return np.errstate(divide="raise", over="raise", invalid="ignore", under="ignore")


class Recorder:
    """Folds constants and never records one operation twice."""

    def __init__(self, inputs: int) -> None:
        self.inputs = inputs
        self.operations: list[tuple[str, tuple[Any, ...]]] = []
        self._positive: set[Slot] = set()  # those that are above zero wherever they have a value
        self._opposites: dict[Slot, Slot] = {}
        self._recorded: dict[tuple[Any, ...], Slot] = {}

    def emit(self, kernel: str, *operands: Any) -> Any:
        if Slot not in map(type, operands):
            return self._folded(kernel, operands)
        key = (kernel, *operands)
        slot = self._recorded.get(key)
        if slot is None:
            slot = self._recorded[key] = Slot(self.inputs + len(self.operations))
            self.operations.append((kernel, operands))
            if self._gives_positive(kernel, operands):
                self._positive.add(slot)
        return slot

    def _is_positive(self, number: Any) -> bool:
        return number in self._positive if type(number) is Slot else type(number) is float and number > 0

    def _gives_positive(self, kernel: str, operands: tuple[Any, ...]) -> bool:
        if kernel in ("add", "*", "/", "sqrt", "min", "max"):
            return all(map(self._is_positive, operands))
        if kernel == "choose":
            return all(map(self._is_positive, operands[1::2]))
        if kernel in ("bounded", "between"):
            return bool(min(operands[-1]) > 0)
        return kernel == "**" and self._is_positive(operands[0]) and operands[1] in (2.0, 3.0, 0.5)

    def bounded(self, number: Numbers, low: float, high: float) -> Numbers:
        """NaN outside the limits. Most quantities need only be positive, and most are so by their formula."""
        if low <= math.ulp(0.0) and high == math.inf and self._is_positive(number):
            return number
        inside: Numbers = self.emit("bounded", number, (low, high))
        return inside

    def operate(self, name: str, operands: Sequence[Numbers]) -> Any:
        if Slot in map(type, operands):
            cannot_cancel = name == "+" and all(map(self._is_positive, operands))
            return self.emit("add" if cannot_cancel else name, *operands)
        return value_or_nan(operation(name), tuple(operands))

    def _folded(self, kernel: str, operands: tuple[Any, ...]) -> Any:
        """Runs it on arrays of one row. Tuples are settings of the kernel, not operands."""
        if kernel in _PLAIN:
            return _PLAIN[kernel](*operands)
        with strict_floats():
            result = execute(kernel, [x if isinstance(x, tuple) else np.array([x]) for x in operands])
        return np.asarray(result).item()

    def _logic(self, kernel: str, masks: tuple[Mask, ...]) -> Mask:
        decisive = kernel == "or"
        if decisive in masks:
            return decisive
        result: Mask = not decisive
        for mask in masks:
            if type(mask) is not Slot or mask is result:
                continue
            if type(result) is not Slot:
                result = mask
            elif self._opposites.get(result) is mask:
                return decisive
            else:
                result = self.emit(kernel, result, mask)
        return result

    def all(self, *masks: Mask) -> Mask:
        return self._logic("and", masks)

    def any(self, *masks: Mask) -> Mask:
        return self._logic("or", masks)

    def negated(self, mask: Mask) -> Mask:
        if type(mask) is not Slot:
            return not mask
        if mask not in self._opposites:
            opposite = self.emit("not", mask)
            self._opposites |= {mask: opposite, opposite: mask}
        return self._opposites[mask]

    def lacks(self, number: Numbers) -> Mask:
        lacking: Mask = self.emit("lacks", number) if type(number) is Slot else number != number
        return lacking

    def where(self, mask: Mask, yes: Numbers, no: Numbers) -> Numbers:
        chosen: Numbers = self.emit("where", mask, yes, no) if type(mask) is Slot else yes if mask else no
        return chosen

    def choose(self, options: Sequence[tuple[Mask, Numbers]]) -> Numbers:
        """Of exclusive masks, each with its value. NaN where none is set."""
        live = [(mask, value) for mask, value in options if mask is not False and self.lacks(value) is not True]
        for mask, value in live:
            if mask is True:
                return value
        chosen: Numbers = self.emit("choose", *(item for option in live for item in option)) if live else math.nan
        return chosen

    def program(self, outputs: Mapping[Any, Any]) -> "Program":
        """Only what the outputs need."""
        needed = {output.number for output in outputs.values() if type(output) is Slot}
        steps, held, most_held = [], sum(map(self._bytes_of, needed)), 1
        for number in reversed(range(self.inputs, self.inputs + len(self.operations))):
            if number in needed:
                kernel, operands = self.operations[number - self.inputs]
                last_uses = {x.number for x in operands if type(x) is Slot and x.number not in needed}
                steps.append((number, kernel, operands, tuple(last_uses)))
                needed |= last_uses
                held += sum(map(self._bytes_of, last_uses)) - self._bytes_of(number)
                most_held = max(most_held, held)
        return Program(tuple(reversed(steps)), dict(outputs), min(BLOCK, _MOST_BYTES // most_held + 1))

    def _bytes_of(self, slot: int) -> int:
        """For each design."""
        return 1 if slot >= self.inputs and self.operations[slot - self.inputs][0] in _GIVE_MASKS else 8


@dataclass(frozen=True)
class Program:
    """Plain data, so that it can be pickled."""

    steps: tuple[tuple[int, str, tuple[Any, ...], tuple[int, ...]], ...]
    outputs: dict[Any, Any]
    block: int

    def run(self, inputs: Sequence[Any], size: int) -> dict[Any, Any]:
        results = {key: np.empty(size) for key in self.outputs}
        with strict_floats():
            for start in range(0, size, self.block):
                block = slice(start, start + self.block)
                slots = {number: values[block] for number, values in enumerate(inputs)}
                for number, kernel, operands, last_uses in self.steps:
                    slots[number] = execute(kernel, [slots[x.number] if type(x) is Slot else x for x in operands])
                    for done in last_uses:
                        del slots[done]
                for key, output in self.outputs.items():
                    results[key][block] = slots[output.number] if type(output) is Slot else output
        return results
