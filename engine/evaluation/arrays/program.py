"""A straight list of array operations: how it is recorded, and how it runs."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np

from ...expression.operations import operation, value_or_nan
from ...expression.values import Array, Stack
from .kernels import KERNELS

# Small enough that a block's arrays stay in the processor's cache, and below the size at which malloc maps new pages.
BLOCK = 12_000


@dataclass(frozen=True, slots=True)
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
        self._recorded: dict[tuple[Any, ...], Slot] = {}

    def emit(self, kernel: str, *operands: Any) -> Any:
        if Slot not in map(type, operands):
            return self._folded(kernel, operands)
        key = (kernel, *operands)
        if key not in self._recorded:
            self._recorded[key] = Slot(self.inputs + len(self.operations))
            self.operations.append((kernel, operands))
        return self._recorded[key]

    def operate(self, name: str, operands: Sequence[Numbers]) -> Any:
        if Slot in map(type, operands):
            return self.emit(name, *operands)
        return value_or_nan(operation(name), tuple(operands))

    def _folded(self, kernel: str, operands: tuple[Any, ...]) -> Any:
        """Runs it on arrays of one row. Tuples are settings of the kernel, not operands."""
        with strict_floats():
            result = execute(kernel, [x if isinstance(x, tuple) else np.array([x]) for x in operands])
        return np.asarray(result).item()

    def _logic(self, kernel: str, masks: tuple[Mask, ...]) -> Mask:
        decisive = kernel == "or"
        if decisive in masks:
            return decisive
        slots = list(dict.fromkeys(mask for mask in masks if type(mask) is Slot))
        result: Mask = slots[0] if slots else not decisive
        for slot in slots[1:]:
            result = self.emit(kernel, result, slot)
        return result

    def all(self, *masks: Mask) -> Mask:
        return self._logic("and", masks)

    def any(self, *masks: Mask) -> Mask:
        return self._logic("or", masks)

    def negated(self, mask: Mask) -> Mask:
        if type(mask) is not Slot:
            return not mask
        kernel, operands = self.operations[mask.number - self.inputs]
        opposite: Mask = operands[0] if kernel == "not" else self.emit("not", mask)
        return opposite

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
        steps = []
        for number in reversed(range(self.inputs, self.inputs + len(self.operations))):
            if number in needed:
                kernel, operands = self.operations[number - self.inputs]
                last_uses = {operand.number for operand in operands if type(operand) is Slot} - needed
                steps.append((number, kernel, operands, tuple(last_uses)))
                needed |= last_uses
        return Program(tuple(reversed(steps)), dict(outputs))


@dataclass(frozen=True)
class Program:
    """Plain data, so that it can be pickled."""

    steps: tuple[tuple[int, str, tuple[Any, ...], tuple[int, ...]], ...]
    outputs: dict[Any, Any]

    def run(self, inputs: Sequence[Any], size: int) -> dict[Any, Any]:
        results = {key: np.empty(size) for key in self.outputs}
        with strict_floats():
            for start in range(0, size, BLOCK):
                block = slice(start, start + BLOCK)
                slots = {number: values[block] for number, values in enumerate(inputs)}
                for number, kernel, operands, last_uses in self.steps:
                    slots[number] = execute(kernel, [slots[x.number] if type(x) is Slot else x for x in operands])
                    for done in last_uses:
                        del slots[done]
                for key, output in self.outputs.items():
                    results[key][block] = slots[output.number] if type(output) is Slot else output
        return results
