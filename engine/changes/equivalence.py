"""Whether two formulas are one formula, rearranged. In doubt they differ."""

from functools import lru_cache

from ..catalogue.fingerprint import structure
from ..catalogue.rulebook import names_in
from ..catalogue.vocabulary import Vocabulary
from ..expression.nodes import Node

_LITERALS = {"number", "word", "truth"}


def _vocabulary_of(formula: Node) -> set[str]:
    """No rearrangement changes the quantities and the choices that a formula names."""
    return {*names_in([formula]), *(node.value for node in formula.walk() if node.op == "word")}


@lru_cache(maxsize=65_536)
def equivalent(first: Node | None, second: Node | None, vocabulary: Vocabulary) -> bool:
    if first is second or structure(first) == structure(second):
        return True
    if first is None or second is None or {first.op, second.op} <= _LITERALS:
        return False
    if _vocabulary_of(first) != _vocabulary_of(second):
        return False
    from .algebra import have_one_form  # sympy is slow to load, and most changes are of a number

    return have_one_form(first, second, vocabulary)
