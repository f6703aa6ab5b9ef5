"""Cuts a formula into pieces that each fit on a line. A line may break between any two."""

import textwrap
from collections.abc import Iterable, Iterator

from .boxes import EMPTY, SPACE, Box, fenced, is_tall, row, width

PIECE = 31.0  # ems
_BREAK = Box("break")


def pieces_of(box: Box, limit: float = PIECE) -> tuple[Box, ...]:
    """Pieces break at the loosest signs first. A fraction or root that is too wide is written along the line."""
    pieces: list[list[Box]] = [[]]
    for part in _opened(box, limit):
        if part is _BREAK:
            pieces.append([])
        elif part != EMPTY:
            pieces[-1].append(part)
    return tuple(row(*piece) for piece in pieces if piece)


def lines_of(pieces: tuple[Box, ...], limit: float) -> list[Box]:
    """For a format that cannot wrap by itself."""
    lines: list[list[Box]] = []
    room = 0.0
    for piece in pieces:
        if not lines or width(piece) > room:
            lines.append([])
            room = limit
        lines[-1].append(piece)
        room -= width(piece)
    return [row(*line) for line in lines]


def run_on(lines: Iterable[tuple[Box, ...]], limit: float) -> list[tuple[Box, ...]]:
    """The lines of one working, each joined to the one before where both fit."""
    joined: list[tuple[Box, ...]] = []
    for line in lines:
        if joined and sum(map(width, (*joined[-1], *line))) <= limit:
            joined[-1] += line
        else:
            joined.append(line)
    return joined


def _opened(box: Box, limit: float) -> Iterator[Box]:
    if width(box) <= limit:
        yield box
    elif box.kind == "row":
        for position, part in enumerate(box.parts):
            if position and part.kind in ("operator", "relation", "word"):
                yield _BREAK
            yield from _opened(part, limit)
            if part.kind == "separator":
                yield _BREAK
    elif box.kind == "fenced":
        if box.text == "||":  # lone bars would not show which opens and which closes
            yield Box("function", "abs")
        kind = "tall" if is_tall(box) else "bracket"
        opening, closing = (Box(kind, bracket) for bracket in box.text.replace("||", "()"))
        yield from (opening, *_opened(box.parts[0], limit), closing)
    elif box.kind == "fraction":
        above, below = (part if part.kind in ("number", "variable", "link") else fenced(part) for part in box.parts)
        yield from (*_opened(above, limit), _BREAK, Box("operator", "/"), *_opened(below, limit))
    elif box.kind == "root":
        yield Box("mark", "√")
        yield from _opened(fenced(box.parts[0]), limit)
    elif box.kind == "script" and box.parts[0].kind == "fenced":
        base = fenced(box.parts[0]) if box.parts[0].text == "||" else box.parts[0]
        *before, closing = _opened(base, limit)
        yield from (*before, box._replace(parts=(closing, *box.parts[1:])))
    elif box.kind in ("link", "strong"):
        for part in _opened(box.parts[0], limit):
            yield part if part is _BREAK else box._replace(parts=(part,))
    elif box.kind == "text":
        for position, words in enumerate(textwrap.wrap(box.text, int(limit))):
            yield from (SPACE, _BREAK) if position else ()
            yield Box("text", words)
    else:
        yield box
