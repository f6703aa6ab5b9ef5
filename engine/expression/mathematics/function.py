"""How a mathematical function is offered to formulas."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...text import Text

_ARRAYS = ("column ", "matrix ", "polyline ", "polylines ")


@dataclass(frozen=True)
class Function:
    """A function of SI numbers. It raises ValueError, with a Text as the cause, where it has no value.

    Each of `takes`, and `gives`, is a unit ("" for a pure number), or "*" for any unit, the same wherever
    it stands. "column ", "matrix ", "polyline " or "polylines " (a column of them) before it asks for an Array.

    `on_arrays` takes many cases at once and gives NaN for those without a value. Each number may then be a NumPy
    array, and each Array a Stack.
    """

    compute: Callable[..., Any]
    takes: tuple[str, ...] = ("",)
    gives: str = ""
    takes_more: bool = False
    on_arrays: Callable[..., Any] | None = None  # without it, a sweep calls `compute` row by row
    meaning: Text | None = None  # for what a calculator lacks: printed beside the steps that use it
    in_sympy: str = ""  # its name there; without one, sympy gets a function that calls this one

    @property
    def gives_array(self) -> bool:
        return self.gives.startswith(_ARRAYS)

    @property
    def takes_arrays(self) -> bool:
        return any(kind.startswith(_ARRAYS) for kind in self.takes)
