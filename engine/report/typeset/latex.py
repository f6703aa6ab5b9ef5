"""Boxes as LaTeX that MathJax and KaTeX read too. No text can close the mathematics or open Markdown."""

import re
import unicodedata

from .boxes import ACCENTS, EMPTY, Box

_GREEK = {
    letter: unicodedata.name(letter).split()[-1].lower().replace("lamda", "lambda")
    for letter in "αβγδζηθικλμνξπρστυχψωΓΔΘΛΞΠΣΦΨΩ"
}
_COMMANDS = {letter: name.capitalize() if letter.isupper() else name for letter, name in _GREEK.items()}
_COMMANDS |= {"ε": "varepsilon", "φ": "varphi", "ϕ": "phi", "µ": "mu", "·": "cdot", "×": "times", "√": "surd"}
_COMMANDS |= {"±": "pm", "∓": "mp", "⇒": "Rightarrow", "→": "to", "ℓ": "ell", "ℱ": "mathcal{F}", "∞": "infty"}
_COMMANDS |= {"≤": "le", "≥": "ge", "≠": "ne", "<": "lt", ">": "gt", "∈": "in", "|": "vert", "*": "ast"}
_COMMANDS |= {"{": "lbrace", "}": "rbrace", "[": "lbrack", "]": "rbrack", "\\": "backslash", "~": "sim", "^": "wedge"}
_COMMANDS |= {"⌊": "lfloor", "⌋": "rfloor", "⌈": "lceil", "⌉": "rceil"}
_SIGNS = {character: f"\\{name} " for character, name in _COMMANDS.items()}
_SIGNS |= {character: f"\\{character}" for character in "#$%&_"}
_SIGNS |= {"−": "-", "′": "'", "″": "''", "`": r"\grave{}", "°": r"{}^{\circ}"}
_SIGN_OR_WORDS = re.compile(f"([{re.escape(''.join(_SIGNS))}])|([^{re.escape(''.join(_SIGNS))}]+)")


def latex(box: Box) -> str:
    parts = [latex(part) for part in box.parts]
    match box.kind:
        case "number":
            return box.text.replace(",", "{,}")
        case "variable":
            return _signs(box.text) if len(box.text) == 1 else rf"\mathit{{{_signs(box.text)}}}"
        case "text" | "unit" | "function":
            return _upright(box.text)
        case "word":
            return _upright(f" {box.text} ")
        case "space":
            return r"\thinspace "
        case "tall":
            return rf"\Big{_signs(box.text)}"
        case "fenced":
            return rf"\left{_signs(box.text[0])}{parts[0]}\right{_signs(box.text[1])}"
        case "fraction":
            return rf"\dfrac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{{{parts[0]}}}"
        case "accent":
            return rf"\{ACCENTS[box.text][1]}{{{parts[0]}}}"
        case "sum":
            return rf"\sum_{{{parts[0]}}}"
        case "strong":
            return rf"\boxed{{{parts[0]}}}"
        case "script":
            scripts = (f"{mark}{{{parts[at]}}}" for at, mark in ((1, "_"), (2, "^")) if box.parts[at] != EMPTY)
            return f"{{{parts[0]}}}{''.join(scripts)}"
    return "".join(parts) if box.parts else _signs(box.text)


def _signs(text: str) -> str:
    return "".join(_SIGNS.get(character, character) for character in text)


def _upright(text: str) -> str:
    """Special characters stand outside \\text, where every renderer knows them."""
    found = _SIGN_OR_WORDS.findall(text)
    return "".join(f"{{{_SIGNS[special]}}}" if special else rf"\text{{{words}}}" for special, words in found)
