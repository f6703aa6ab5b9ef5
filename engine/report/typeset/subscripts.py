"""Symbols in running text, which the catalogue types as k_v or γ_Rd."""

import re

# One letter and a short index. A file's name, a key and a quoted heading stay as they are typed.
_SYMBOL = re.compile(r"(?<![\w.“«\\-])([^\W\d_]|Δ\w)_([^\W_]{1,4})(?!\w|\.\w)")


def runs_of(text: str) -> list[tuple[str, bool]]:
    """The text in pieces, each with whether it is a subscript."""
    runs, start = [], 0
    for found in _SYMBOL.finditer(text):
        runs += [(text[start : found.end(1)], False), (found[2], True)]
        start = found.end()
    return [*runs, (text[start:], False)]
