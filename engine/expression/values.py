"""What an expression can evaluate to."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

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


def all_of(values: list[Any]) -> bool | Unknown:
    if any(value is False for value in values):
        return False
    unknown = unknown_among(values)
    return True if unknown is None else unknown


def any_of(values: list[Any]) -> bool | Unknown:
    if any(value is True for value in values):
        return True
    unknown = unknown_among(values)
    return False if unknown is None else unknown


def negation(value: Any) -> bool | Unknown:
    return value if isinstance(value, Unknown) else not value
