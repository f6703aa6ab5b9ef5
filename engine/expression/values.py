"""What an expression can evaluate to."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..text import Text


class Array:
    """A read-only vector, matrix or polyline. It is hashable, so a function of it can be cached."""

    __slots__ = ("_hash", "data")

    def __init__(self, data: "ArrayLike | Sequence[Array]") -> None:
        self.data = np.array(_stacked(data), dtype=float)
        self.data.flags.writeable = False
        self._hash = hash(self.data.tobytes())

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Array) and np.array_equal(self.data, other.data))

    def __reduce__(self) -> tuple[Any, ...]:
        return Array, (self.data,)


def _stacked(data: Any) -> Any:
    """In a column of polylines, the shorter ones repeat their last point."""
    if not isinstance(data, list | tuple) or not data or not isinstance(data[0], Array):
        return data
    longest = max(len(line.data) for line in data)
    return [line.data.take(range(longest), axis=0, mode="clip") for line in data]


class Stack:
    """An Array for each of many designs. As in an Array, `data` holds the numbers; its first axis is the design."""

    def __init__(self, arrays: "NDArray[np.float64] | list[Array | float]") -> None:
        """In a list, NaN stands for a design that has no Array."""
        self._arrays = arrays

    @cached_property
    def data(self) -> NDArray[np.float64]:
        """Raises ValueError where the Arrays differ in size."""
        if isinstance(self._arrays, np.ndarray):
            return self._arrays
        blank = np.nan * self._any_array().data
        return np.array([array.data if isinstance(array, Array) else blank for array in self._arrays])

    def _any_array(self) -> Array:
        for array in self._arrays:
            if isinstance(array, Array):
                return array
        raise ValueError("no design has a value")

    @cached_property
    def lacking(self) -> NDArray[np.bool_]:
        if isinstance(self._arrays, list):
            return np.array([not isinstance(array, Array) for array in self._arrays])
        return np.asarray(np.isnan(self._arrays).any(axis=tuple(range(1, self._arrays.ndim))))

    def tolist(self) -> "list[Array | float]":
        if isinstance(self._arrays, np.ndarray):
            self._arrays = [np.nan if lacks else Array(row) for row, lacks in zip(self.data, self.lacking, strict=True)]
        return self._arrays


@dataclass(frozen=True, slots=True)
class Unknown:
    """No value: inputs are missing, or a rule is outside its range."""

    missing: frozenset[str] = frozenset()
    out_of_range: Text | None = None

    @property
    def cause(self) -> Text:
        return self.out_of_range or Text("needs {x}", "necesita {x}").fill(x=", ".join(sorted(self.missing)))

    def __bool__(self) -> bool:
        raise TypeError("an unknown is neither true nor false")


Known: TypeAlias = float | bool | str | Array
Value: TypeAlias = Known | Unknown


def unknown_among(values: Any) -> Unknown | None:
    """All the unknowns among the values, as one."""
    found: Unknown | None = None
    for value in values:
        if type(value) is Unknown and value is not found:
            if found is None:
                found = value
            else:
                found = Unknown(found.missing | value.missing, found.out_of_range or value.out_of_range)
    return found
