"""Mathematics once laid out. Every bracket is decided here, so the formats only spell it."""

import re
from typing import NamedTuple

_UNPRINTABLE = re.compile(r"[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


class Box(NamedTuple):
    """A sign, or an arrangement of `parts`.

    kind                         meaning
    number, variable             `text`, upright and in italics
    text, unit, function         `text`, upright
    mark                         a sign with no space round it, as a leading minus
    operator, relation, word     spaced; a line may break before it
    separator                    of a list; a line may break after it
    space                        between a number and its unit
    bracket, tall                one bracket of a pair that spans lines, of ordinary or of double height
    row                          `parts` side by side
    fenced                       its part between the two brackets in `text`
    fraction, root               numerator and denominator; radicand
    script                       base, subscript and superscript, either of which may be EMPTY
    accent                       its part under the combining mark in `text`
    sum                          a large sigma with its part below it
    link, strong                 its part, leading to the anchor in `text`; in bold
    """

    kind: str
    text: str = ""
    parts: tuple["Box", ...] = ()


# Each combining mark that a symbol may carry, as a sign of its own and by its name in LaTeX.
ACCENTS = {"\u0302": ("ˆ", "hat"), "\u0303": ("˜", "tilde"), "\u0304": ("¯", "bar"), "\u0307": ("˙", "dot")}
EMPTY = Box("row")
SPACE = Box("space")
EQUALS = Box("relation", "=")


def printable(text: str) -> str:
    """Control characters, and those that reorder text, become spaces."""
    return _UNPRINTABLE.sub(" ", text)


def sign(kind: str, text: str) -> Box:
    return Box(kind, printable(text))


def row(*parts: Box) -> Box:
    return parts[0] if len(parts) == 1 else Box("row", parts=parts)


def fenced(inside: Box, brackets: str = "()") -> Box:
    return Box("fenced", brackets, (inside,))


def script(base: Box, lower: Box = EMPTY, upper: Box = EMPTY) -> Box:
    return base if lower == upper == EMPTY else Box("script", parts=(base, lower, upper))


def linked(box: Box, anchor: str) -> Box:
    return Box("link", anchor, (box,)) if anchor else box


_ROOM_ROUND = {"operator": 0.75, "relation": 0.9, "word": 0.8, "separator": 0.2, "space": 0.2, "tall": 0.2}
_LETTER = {"variable": 0.62, "unit": 0.6, "function": 0.58, "number": 0.5}


def width(box: Box) -> float:
    """An estimate in ems, on the generous side."""
    if not box.parts:
        return len(box.text) * _LETTER.get(box.kind, 0.52) + _ROOM_ROUND.get(box.kind, 0)
    widths = [width(part) for part in box.parts]
    match box.kind:
        case "fraction":
            return max(widths) + 0.3
        case "script":
            return widths[0] + 0.75 * max(widths[1:]) + 0.05
        case "sum":
            return 1.3 + 0.7 * widths[0]
    return sum(widths) + (1.0 if box.kind in ("fenced", "root") else 0)


def is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "sum") or any(map(is_tall, box.parts))


def plain(box: Box) -> str:
    """On one line of ordinary text."""
    texts = [plain(part) for part in box.parts]
    match box.kind:
        case "operator" | "relation" | "word":
            return f" {box.text} "
        case "separator" | "space":
            return f"{box.text} "
        case "fenced":
            return f"{box.text[0]}{texts[0]}{box.text[1]}"
        case "fraction":
            return f"({texts[0]})/({texts[1]})"
        case "accent":
            return texts[0] + box.text
        case "root":
            return f"√({texts[0]})"
        case "sum":
            return f"Σ_({texts[0]}) "
        case "script":
            lower, upper = (f"({text})" if " " in text or "/" in text else text for text in texts[1:])
            return texts[0] + (lower and f"_{lower}") + (upper and f"^{upper}")
    return "".join(texts) if box.parts else box.text
