"""How a mathematical function is offered to formulas."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from ...text import Text


@dataclass(frozen=True)
class Function:
    """A function of SI numbers. It raises ValueError, with a Text as the cause, where it has no value.

    Each of `takes`, and `gives`, is a unit ("" for a pure number), or "*" for any unit, the same wherever
    it stands. "column ", "matrix ", "polyline " or "polylines " (a column of them) before it asks for an Array.
    """

    compute: Callable[..., Any]
    takes: tuple[str, ...] = ("",)
    gives: str = ""
    takes_more: bool = False
    on_arrays: Callable[..., Any] | None = None  # without it, a sweep calls `compute` row by row
    meaning: Text | None = None  # for what a calculator lacks: printed beside the steps that use it
